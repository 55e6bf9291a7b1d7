package io.mapwright.editor.views;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;

/** Brings the text behind a widget up to date. */
public final class Documents {
    private Documents() {}

    /** Replaces only the lines that differ, which keeps the caret and the scrolling, and spares measuring the rest. */
    public static void update(IDocument document, String now) {
        String old = document.get();
        if (old.equals(now)) {
            return;
        }
        int shorter = Math.min(old.length(), now.length());
        int start = 0;
        while (start < shorter && old.charAt(start) == now.charAt(start)) {
            start++;
        }
        // The widget refuses a change that splits a line break or a character, so take whole lines.
        start = old.lastIndexOf('\n', start - 1) + 1;
        int same = 0;
        while (same < shorter - start && old.charAt(old.length() - same - 1) == now.charAt(now.length() - same - 1)) {
            same++;
        }
        int lineEnd = old.indexOf('\n', old.length() - same);
        same = lineEnd < 0 ? 0 : old.length() - lineEnd - 1;

        try {
            document.replace(start, old.length() - same - start, now.substring(start, now.length() - same));
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
    }
}

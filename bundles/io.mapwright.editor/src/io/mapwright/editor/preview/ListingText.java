package io.mapwright.editor.preview;

import io.mapwright.editor.scene.Colors;
import io.mapwright.editor.scene.Look;
import io.mapwright.editor.views.Controls;
import io.mapwright.editor.views.Documents;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IUndoManager;
import org.eclipse.jface.text.TextViewer;
import org.eclipse.jface.text.TextViewerUndoManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.LineBackgroundEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** Shows a listing, lights values up in it, and tells which value is clicked. */
final class ListingText {
    private static final int UNDO_STEPS = 200;

    private final TextViewer viewer;
    private final StyledText text;
    private final IUndoManager history = new TextViewerUndoManager(UNDO_STEPS);
    private Listing listing = Listing.EMPTY;
    private List<Span> lit = List.of();

    /** Null if the text has changed since it was last shaded. */
    private @Nullable List<Span> shaded;

    private boolean replacing;

    /**
     * @param clicked gets the offset of a value that is clicked, or that the caret is moved to
     * @param typed runs after each edit by the user
     */
    ListingText(Composite parent, String name, IntConsumer clicked, Runnable typed) {
        viewer = new TextViewer(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        viewer.setDocument(new Document());
        viewer.setEditable(false);
        viewer.setUndoManager(history);
        history.connect(viewer);
        text = viewer.getTextWidget();
        Look look = Look.of(parent);
        text.setFont(look.code());
        text.setMargins(look.gap(), 0, 0, 0);
        text.setAlwaysShowScrollBars(false);
        Controls.name(text, name);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(text);
        text.addLineBackgroundListener(this::shade);
        text.addListener(SWT.MouseUp, event -> report(clicked, event.button == 1));
        text.addListener(
                SWT.KeyUp, event -> report(clicked, event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN));
        text.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
        viewer.addTextListener(event -> {
            if (!replacing && event.getDocumentEvent() != null) {
                listing = listing.retyped(viewer.getDocument().get());
                lit = List.of();
                shaded = null;
                typed.run();
            }
        });
    }

    StyledText widget() {
        return text;
    }

    Listing listing() {
        return listing;
    }

    /** Keeps the scrolling and the caret where they are. */
    void show(Listing next, boolean editable) {
        viewer.setEditable(editable);
        if (!next.text().equals(listing.text())) {
            int top = text.getTopPixel();
            int left = text.getHorizontalPixel();
            int caretLine = text.getLineAtOffset(text.getCaretOffset());
            lit = List.of();
            shaded = null;
            replacing = true;
            try {
                replaceStyles(text.getStyleRanges(), new StyleRange[0]);
                Documents.update(viewer.getDocument(), next.text());
            } finally {
                replacing = false;
            }
            history.reset();
            text.setCaretOffset(text.getOffsetAtLine(Math.min(caretLine, text.getLineCount() - 1)));
            text.setTopPixel(top);
            text.setHorizontalPixel(left);
        }
        listing = next;
    }

    void goToLine(int line) {
        text.setSelection(text.getOffsetAtLine(Math.min(line, text.getLineCount() - 1)));
    }

    /** Returns whether there was typing to undo or redo. */
    boolean stepBackOrForth(boolean back) {
        boolean possible = back ? history.undoable() : history.redoable();
        if (possible && back) {
            history.undo();
        } else if (possible) {
            history.redo();
        }
        return possible;
    }

    void light(List<Span> spans) {
        lit = spans.stream()
                .distinct()
                .sorted(Comparator.comparingInt(Span::start))
                .toList();
        // A redraw has the widget measure every line in sight.
        if (!lit.equals(shaded)) {
            shaded = lit;
            restyle();
            text.redraw();
        }
    }

    private void restyle() {
        // Setting the styles of the whole text has the widget measure every line again.
        StyleRange[] before = text.getStyleRanges();
        StyleRange[] styles = styles();
        if (!Arrays.equals(before, styles)) {
            replaceStyles(before, new StyleRange[0]);
            replaceStyles(styles, styles);
        }
    }

    private void replaceStyles(StyleRange[] extent, StyleRange[] styles) {
        if (extent.length > 0) {
            StyleRange last = extent[extent.length - 1];
            text.replaceStyleRanges(extent[0].start, last.start + last.length - extent[0].start, styles);
        }
    }

    /** Scrolls to the first lit value, unless one is in sight. */
    void reveal() {
        int top = text.getTopIndex();
        int rows = text.getClientArea().height / text.getLineHeight();
        List<Integer> lines =
                lit.stream().map(span -> text.getLineAtOffset(span.start())).toList();
        if (!lines.isEmpty() && lines.stream().noneMatch(line -> line >= top && line < top + rows - 1)) {
            text.setTopIndex(Math.max(0, lines.get(0) - rows / 3));
        }
    }

    /** A click in the indentation, or past the end of a line, means the value on that line. */
    private void report(IntConsumer clicked, boolean wanted) {
        if (wanted && text.getSelectionCount() == 0 && text.getCharCount() > 0) {
            int line = text.getLineAtOffset(text.getCaretOffset());
            Point content = content(text.getOffsetAtLine(line), text.getLine(line));
            clicked.accept(Math.max(content.x, Math.min(text.getCaretOffset(), content.y)));
        }
    }

    /** The start and end of a line without its indentation and its last comma. */
    private static Point content(int offset, String line) {
        String trimmed = line.stripTrailing();
        return new Point(
                offset + line.length() - line.stripLeading().length(),
                offset + trimmed.length() - (trimmed.endsWith(",") ? 1 : 0));
    }

    private boolean isLitThroughout(int offset, String line) {
        Point content = content(offset, line);
        return lit.stream().anyMatch(span -> span.holds(content.x) && span.holds(content.y));
    }

    private void shade(LineBackgroundEvent event) {
        if (isLitThroughout(event.lineOffset, event.lineText)) {
            event.lineBackground = shade();
        }
    }

    /** Bold type marks the first line of each lit value. */
    private StyleRange[] styles() {
        List<StyleRange> ranges = new ArrayList<>();
        int styledTo = 0;
        for (Span span : lit) {
            int line = text.getLineAtOffset(span.start());
            int lineStart = text.getOffsetAtLine(line);
            String content = text.getLine(line);
            if (span.start() >= styledTo) {
                styledTo = Math.min(span.end(), lineStart + content.length());
                Point whole = content(lineStart, content);
                Color behind = span.holds(whole.x) && span.holds(whole.y) ? null : shade();
                ranges.add(new StyleRange(span.start(), styledTo - span.start(), null, behind, SWT.BOLD));
            }
        }
        return ranges.toArray(StyleRange[]::new);
    }

    private Color shade() {
        Colors colors = Colors.of(text);
        return colors.tint(colors.accent(), 18);
    }
}

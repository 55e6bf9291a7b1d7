package io.mapwright.editor.map;

import io.mapwright.editor.scene.Colors;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.LineStyleListener;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;

/** Colours the names, quoted texts and comments of YAML, JSON and XML, judging each line alone. */
record SourceStyles(StyledText text) implements LineStyleListener {
    private static final int LONGEST_STYLED = 2000;
    private static final String QUOTED = "\"(?:[^\"\\\\]++|\\\\.)*+\"|'[^']*+'";
    private static final Pattern YAML = Pattern.compile("(?<![^\\s{\\[,:])(?:((?:" + QUOTED
            + ")(?=\\s*:)|[\\w$@./-]++(?=:(?:\\s|$)))|(" + QUOTED + "))|(?<!\\S)#.*");
    private static final Pattern XML =
            Pattern.compile("<!--.*?(?:-->|$)|(</?[\\w:.-]++|/?>)|(?<==)(\"[^\"]*+\"|'[^']*+')");

    @Override
    public void lineGetStyle(LineStyleEvent event) {
        if (event.lineText.length() <= LONGEST_STYLED) {
            Colors colors = Colors.of(text);
            event.styles = (isXml() ? XML : YAML)
                    .matcher(event.lineText)
                    .results()
                    .map(token -> new StyleRange(
                            event.lineOffset + token.start(), token.end() - token.start(), color(token, colors), null))
                    .toArray(StyleRange[]::new);
        }
    }

    private boolean isXml() {
        return text.getTextRange(0, Math.min(text.getCharCount(), 80))
                .stripLeading()
                .startsWith("<");
    }

    /** In both patterns the first group is a name, the second a text, and anything else a comment. */
    private static Color color(MatchResult token, Colors colors) {
        if (token.group(1) != null) {
            return colors.accent();
        }
        return token.group(2) != null ? colors.value() : colors.muted();
    }
}

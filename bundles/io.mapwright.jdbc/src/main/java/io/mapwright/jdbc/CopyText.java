package io.mapwright.jdbc;

import static io.mapwright.data.Nothing.NULL;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.mapwright.data.Utf8Buffer;
import java.math.BigDecimal;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Rows in the text format of PostgreSQL's COPY. */
final class CopyText {
    private static final byte[] NULL = {'\\', 'N'};

    private CopyText() {}

    /** The text from which PostgreSQL reads a parameter's value. */
    static String spelling(Object parameter) {
        if (parameter instanceof BigDecimal number) {
            return number.toPlainString();
        }
        return parameter instanceof byte[] binary ? "\\x" + HexFormat.of().formatHex(binary) : parameter.toString();
    }

    static void addRow(@Nullable Object[] parameters, int[] columns, Utf8Buffer text) {
        for (int i = 0; i < columns.length; i++) {
            add(parameters[columns[i]], text);
            text.add(i == columns.length - 1 ? '\n' : '\t');
        }
    }

    static void add(@Nullable Object parameter, Utf8Buffer text) {
        if (parameter == null) {
            text.add(NULL);
        } else if (parameter instanceof Long number) {
            text.addNumber(number);
        } else {
            byte[] spelled = spelling(parameter).getBytes(UTF_8);
            addEscaped(spelled, 0, spelled.length, text);
        }
    }

    /** With every backslash doubled, no text reads as a null or as the end of the data. */
    static void addEscaped(byte[] value, int start, int end, Utf8Buffer text) {
        int copied = start;
        for (int at = start; at < end; at++) {
            byte next = value[at];
            if (next == '\\' || next == '\t' || next == '\n' || next == '\r') {
                text.add(value, copied, at);
                text.add('\\');
                text.add(next == '\t' ? 't' : next == '\n' ? 'n' : next == '\r' ? 'r' : '\\');
                copied = at + 1;
            }
        }
        text.add(value, copied, end);
    }
}

package io.mapwright.jdbc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.mapwright.data.Utf8Buffer;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lines of {@link CopyText}, read by column.
 *
 * @param starts where each line starts
 * @param positions the column of each cell of a line
 */
record CopyCells(Utf8Buffer text, int lines, IntUnaryOperator starts, List<Integer> positions) {
    /** The text of an array for each of the columns, in the table's order. */
    List<String> arrays(BitSet columns) {
        @Nullable Utf8Buffer[] arrays = new Utf8Buffer[positions.size()];
        int cells = 0;
        for (int i = 0; i < arrays.length; i++) {
            if (columns.get(positions.get(i))) {
                arrays[i] = new Utf8Buffer(16 * lines);
                cells = i + 1;
            }
        }
        for (int line = 0; line < lines; line++) {
            addLine(line, arrays, cells);
        }
        return columns.stream()
                .mapToObj(column -> requireNonNull(arrays[positions.indexOf(column)]))
                .map(array -> new String(array.bytes(), 0, array.size(), UTF_8) + "}")
                .toList();
    }

    private void addLine(int line, @Nullable Utf8Buffer[] arrays, int cells) {
        int at = starts.applyAsInt(line);
        for (int i = 0; i < cells; i++) {
            int end = endOfCell(at);
            Utf8Buffer array = arrays[i];
            if (array != null) {
                array.add(line == 0 ? '{' : ',');
                addItem(at, end, array);
            }
            at = end + 1;
        }
    }

    private void addItem(int start, int end, Utf8Buffer array) {
        byte[] bytes = text.bytes();
        if (bytes[start] == '\\' && bytes[start + 1] == 'N') {
            array.addIfPlain("NULL", '"');
            return;
        }
        if (isDigits(bytes, start, end)) {
            array.add(bytes, start, end);
            return;
        }
        array.add('"');
        for (int at = start; at < end; at++) {
            byte b = bytes[at];
            if (b == '\\' || b == '"') {
                // In an array a backslash only says that the next character stands for itself.
                array.add('\\');
                b = b == '"' ? b : bytes[++at];
                array.add(b == 't' ? '\t' : b == 'n' ? '\n' : b == 'r' ? '\r' : (char) b);
            } else {
                array.add((char) b);
            }
        }
        array.add('"');
    }

    private static boolean isDigits(byte[] bytes, int start, int end) {
        int at = start;
        while (bytes[at] >= '-' && bytes[at] <= '9') {
            at++;
        }
        return at == end && end > start;
    }

    /** The positions of the lines that have the key of an earlier one, or of only the first such. */
    BitSet repeats(BitSet key, boolean firstOnly) {
        int[] cells = key.stream().map(positions::indexOf).sorted().toArray();
        Set<String> seen = new HashSet<>();
        BitSet repeats = new BitSet();
        for (int line = 0; line < lines && !(firstOnly && !repeats.isEmpty()); line++) {
            repeats.set(line, !seen.add(cellsOf(line, cells)));
        }
        return repeats;
    }

    /** Each with the tab or line feed after it. */
    private String cellsOf(int line, int[] cells) {
        String joined = "";
        int at = starts.applyAsInt(line);
        for (int i = 0, taken = 0; taken < cells.length; i++) {
            int next = endOfCell(at) + 1;
            if (i == cells[taken]) {
                joined = joined.concat(new String(text.bytes(), at, next - at, StandardCharsets.ISO_8859_1));
                taken++;
            }
            at = next;
        }
        return joined;
    }

    private int endOfCell(int start) {
        byte[] bytes = text.bytes();
        int end = start;
        while (bytes[end] != '\t' && bytes[end] != '\n') {
            end++;
        }
        return end;
    }
}

package io.mapwright.jdbc;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.mapwright.data.Utf8Buffer;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.BitSet;

/** Rows in the binary format of COPY, read by column. A row is its count of cells; then each cell's length and bytes. */
final class CopyCells {
    static final int NULL_LENGTH = -1;

    /** The dimensions, a flag for nulls, the items' type, their count and the first index. */
    private static final int ARRAY_HEADER_BYTES = 5 * Integer.BYTES;

    private static final int BYTES_IN_A_PART = 32 * 1024;
    private static final byte[] NULL_ITEM = "NULL".getBytes(UTF_8);

    private final Utf8Buffer bytes;
    private final int rows;
    private final int width;

    /** For each row, where each of its cells starts, and then where it ends. */
    private final int[] starts;

    /** @param cells how many of each row's first cells will be asked for */
    CopyCells(Utf8Buffer bytes, int[] rowStarts, int cells) {
        this.bytes = bytes;
        rows = rowStarts.length;
        width = cells + 1;
        starts = new int[rows * width];
        for (int row = 0; row < rows; row++) {
            findCells(row * width, rowStarts[row] + Short.BYTES);
        }
    }

    private void findCells(int first, int start) {
        starts[first] = start;
        for (int i = first + 1; i < first + width; i++) {
            starts[i] = starts[i - 1] + Integer.BYTES + Math.max(0, bytes.intAt(starts[i - 1]));
        }
    }

    /** The binary form of an array of the cells in one place. Its items are spelled as cells are. */
    byte[] array(int cell, CellForm type) {
        int size = ARRAY_HEADER_BYTES;
        for (int at = cell; at < starts.length; at += width) {
            size += starts[at + 1] - starts[at];
        }
        Utf8Buffer array = new Utf8Buffer(size);
        for (int word : new int[] {1, 1, type.oid, rows, 1}) {
            array.addInt(word);
        }
        for (int at = cell; at < starts.length; at += width) {
            array.add(bytes.bytes(), starts[at], starts[at + 1]);
        }
        return array.bytes();
    }

    /** The text of an array of the {@link CellForm#SPELLED} cells in one place. */
    String arrayText(int cell) {
        Utf8Buffer array = new Utf8Buffer(16 * rows);
        for (int at = cell; at < starts.length; at += width) {
            array.add(at == cell ? '{' : ',');
            addItem(at, array);
        }
        array.add('}');
        return new String(array.bytes(), 0, array.size(), UTF_8);
    }

    private void addItem(int cell, Utf8Buffer array) {
        if (isNull(cell)) {
            array.add(NULL_ITEM);
            return;
        }
        array.add('"');
        for (int at = starts[cell] + Integer.BYTES; at < starts[cell + 1]; at++) {
            char next = (char) bytes.bytes()[at];
            if (next == '\\' || next == '"') {
                array.add('\\');
            }
            array.add(next);
        }
        array.add('"');
    }

    /** Writes rows of {@link CellForm#SPELLED} cells in the text format of COPY, in parts that the server can start on. */
    void writeAsText(PostgresBulk.Out out) throws SQLException {
        Utf8Buffer text = new Utf8Buffer(2 * BYTES_IN_A_PART);
        for (int first = 0; first < starts.length; first += width) {
            addLine(first, text);
            if (text.size() >= BYTES_IN_A_PART || first + width == starts.length) {
                out.write(text.bytes(), 0, text.size());
                text.cutTo(0);
            }
        }
    }

    private void addLine(int first, Utf8Buffer text) {
        int last = first + width - 2;
        for (int cell = first; cell <= last; cell++) {
            if (isNull(cell)) {
                CopyText.add(null, text);
            } else {
                CopyText.addEscaped(bytes.bytes(), starts[cell] + Integer.BYTES, starts[cell + 1], text);
            }
            text.add(cell == last ? '\n' : '\t');
        }
    }

    private boolean isNull(int cell) {
        return bytes.intAt(starts[cell]) == NULL_LENGTH;
    }

    /** The positions of the rows that have the same bytes in these cells as an earlier one. */
    BitSet repeats(int[] key) {
        int mask = Integer.highestOneBit(rows) * 4 - 1;
        int[] seen = new int[mask + 1];
        Arrays.fill(seen, -1);
        BitSet repeats = new BitSet();
        for (int row = 0; row < rows; row++) {
            int slot = hash(row, key) & mask;
            while (seen[slot] >= 0 && !same(seen[slot], row, key)) {
                slot = (slot + 1) & mask;
            }
            repeats.set(row, seen[slot] >= 0);
            seen[slot] = row;
        }
        return repeats;
    }

    private int hash(int row, int[] key) {
        byte[] all = bytes.bytes();
        int hash = 0;
        for (int cell : key) {
            for (int at = starts[row * width + cell]; at < starts[row * width + cell + 1]; at++) {
                hash = (hash + all[at]) * 0x9E3779B1;
            }
        }
        return hash ^ (hash >>> 15);
    }

    private boolean same(int one, int other, int[] key) {
        byte[] all = bytes.bytes();
        for (int cell : key) {
            int a = one * width + cell;
            int b = other * width + cell;
            if (!Arrays.equals(all, starts[a], starts[a + 1], all, starts[b], starts[b + 1])) {
                return false;
            }
        }
        return true;
    }
}

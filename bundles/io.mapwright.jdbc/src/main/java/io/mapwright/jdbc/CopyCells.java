package io.mapwright.jdbc;

import io.mapwright.data.Utf8Buffer;
import java.util.Arrays;
import java.util.BitSet;

/** Rows in the binary format of COPY, read by column. A row is its count of cells; then each cell's length and bytes. */
final class CopyCells {
    static final int NULL_LENGTH = -1;

    /** The dimensions, a flag for nulls, the items' type, their count and the first index. */
    private static final int ARRAY_HEADER_BYTES = 5 * Integer.BYTES;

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
    byte[] array(int cell, BinaryType type) {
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

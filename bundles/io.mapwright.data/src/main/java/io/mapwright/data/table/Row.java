package io.mapwright.data.table;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row that is not empty. */
final class Row {
    private final long line;
    private final @Nullable String[] texts;
    private final boolean afterGap;

    /** Null in delimited text, whose cells are only their texts. */
    private final @Nullable List<@Nullable Cell> cells;

    /** @param fault why the cell has no value, if a sheet says that it has none */
    record Cell(String text, boolean stored, @Nullable String fault) {
        static Cell of(String text) {
            return new Cell(text, false, null);
        }
    }

    /** @param texts null where a cell is empty */
    Row(long line, @Nullable String[] texts, boolean afterGap) {
        this.line = line;
        this.texts = texts;
        this.afterGap = afterGap;
        cells = null;
    }

    /** @param cells null where one is empty */
    Row(long line, List<@Nullable Cell> cells, boolean afterGap) {
        this.line = line;
        this.cells = cells;
        this.afterGap = afterGap;
        texts = new String[cells.size()];
        for (int i = 0; i < texts.length; i++) {
            Cell cell = cells.get(i);
            texts[i] = cell == null ? null : cell.text;
        }
    }

    long line() {
        return line;
    }

    /** Whether an empty row comes before it. */
    boolean afterGap() {
        return afterGap;
    }

    int width() {
        return texts.length;
    }

    boolean isEmpty(int column) {
        return column >= texts.length || texts[column] == null;
    }

    String text(int column) {
        String text = column < texts.length ? texts[column] : null;
        return text == null ? "" : text;
    }

    /** Whether its sheet holds the cell as a number or a date. */
    boolean isStored(int column) {
        Cell cell = cell(column);
        return cell != null && cell.stored;
    }

    @Nullable
    String fault(int column) {
        Cell cell = cell(column);
        return cell == null ? null : cell.fault;
    }

    private @Nullable Cell cell(int column) {
        return cells != null && column < texts.length ? cells.get(column) : null;
    }

    List<String> texts() {
        return IntStream.range(0, texts.length).mapToObj(this::text).toList();
    }

    /** With one for each delimiter. */
    long characters() {
        long count = texts.length;
        for (int i = 0; i < texts.length; i++) {
            count += text(i).length();
        }
        return count;
    }

    /** How many cells hold more than spaces. */
    int filled() {
        return (int) texts().stream().filter(text -> !text.isBlank()).count();
    }

    boolean isBlankFrom(int column) {
        for (int i = column; i < texts.length; i++) {
            if (!text(i).isBlank()) {
                return false;
            }
        }
        return true;
    }
}

package io.mapwright.data.table;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A row that is not empty.
 *
 * @param cells null where a cell is empty
 * @param afterGap whether an empty row comes before it
 */
record Row(long line, List<@Nullable Cell> cells, boolean afterGap) {
    /** @param fault why the cell has no value, if a sheet says that it has none */
    record Cell(String text, boolean stored, @Nullable String fault) {
        static Cell of(String text) {
            return new Cell(text, false, null);
        }
    }

    @Nullable
    Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : null;
    }

    String text(int column) {
        Cell cell = cell(column);
        return cell == null ? "" : cell.text;
    }

    List<String> texts() {
        return IntStream.range(0, cells.size()).mapToObj(this::text).toList();
    }

    /** With one for each delimiter. */
    long characters() {
        long count = cells.size();
        for (int i = 0; i < cells.size(); i++) {
            count += text(i).length();
        }
        return count;
    }

    /** How many cells hold more than spaces. */
    int filled() {
        return (int) texts().stream().filter(text -> !text.isBlank()).count();
    }

    boolean isBlankFrom(int column) {
        for (int i = column; i < cells.size(); i++) {
            if (!text(i).isBlank()) {
                return false;
            }
        }
        return true;
    }
}

package io.mapwright.data.table;

import io.mapwright.data.DataException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows that are read before their turn. A failure among them waits for its turn too. */
final class LookAhead {
    private static final int MAX_CHARACTERS = 2_000_000;

    private final Rows source;
    private final Deque<Row> rows = new ArrayDeque<>();
    private @Nullable DataException failure;
    private boolean ended;

    LookAhead(Rows source) {
        this.source = source;
    }

    /** The next rows: so many, or fewer if they are very long. */
    List<Row> peek(int count) throws IOException {
        long characters = 0;
        while (rows.size() < count && characters < MAX_CHARACTERS && readOne()) {
            characters += rows.getLast().characters();
        }
        return List.copyOf(rows);
    }

    /** The next row, or null if no more than {@code spared} are left. */
    @Nullable
    Row next(int spared) throws IOException {
        boolean more = true;
        while (more && rows.size() <= spared + 1) {
            more = readOne();
        }
        if (rows.size() > spared) {
            return rows.removeFirst();
        }
        rethrow();
        return null;
    }

    boolean isExhausted() {
        return ended && rows.isEmpty();
    }

    void rethrow() {
        if (failure != null) {
            throw failure;
        }
    }

    private boolean readOne() throws IOException {
        if (ended || failure != null) {
            return false;
        }
        try {
            Row row = source.next();
            ended = row == null;
            return row != null && rows.add(row);
        } catch (DataException e) {
            failure = e;
            return false;
        }
    }
}

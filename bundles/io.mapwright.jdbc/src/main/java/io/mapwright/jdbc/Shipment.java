package io.mapwright.jdbc;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The records of a block, on their way to the database. Most are no more than a line of a draft and two numbers. For as
 * long as all are, only those are kept, which spares the collector, and the database need not wait while each is looked at.
 */
final class Shipment {
    private final List<Bulk.Line> lines = new ArrayList<>();
    private @Nullable List<Waiting> records;
    private @Nullable Waiting first;

    /** The number and the input line of each record, until there are {@link #records}. */
    private long[] places = new long[2 * Bulk.FEWEST_ROWS];

    private int size;

    void add(Waiting record) {
        first = first == null ? record : first;
        if (records != null || !record.isOnlyALineLike(first)) {
            records().add(record);
        } else {
            places = 2 * size < places.length ? places : Arrays.copyOf(places, 2 * places.length);
            places[2 * size] = record.last();
            places[2 * size + 1] = record.inputLine();
        }
        Bulk.Line line = record.line();
        if (line != null && (lines.isEmpty() || line.draft() == lines.get(0).draft())) {
            lines.add(line);
        }
        size++;
    }

    int size() {
        return size;
    }

    List<Waiting> records() {
        if (records == null) {
            records = new ArrayList<>(size);
            for (int i = 0; i < size; i++) {
                records.add(requireNonNull(first).another(places[2 * i], places[2 * i + 1], lines.get(i)));
            }
        }
        return records;
    }

    /** Whether each record is one of the {@link #lines}, and they are enough to repay a statement. */
    boolean isDraftedWhole() {
        return lines.size() == size && size >= Bulk.FEWEST_ROWS;
    }

    List<Bulk.Line> lines() {
        return lines;
    }

    /** Once every verdict has been taken. */
    void release() {
        if (!lines.isEmpty()) {
            lines.get(0).draft().release(lines);
        }
    }

    /** Of a block that is drafted whole. */
    Target target() {
        return requireNonNull(first).useLine();
    }
}

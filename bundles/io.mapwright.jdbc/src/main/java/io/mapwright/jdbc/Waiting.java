package io.mapwright.jdbc;

import static io.mapwright.data.Nothing.ABSENT;
import static java.util.Objects.requireNonNull;

import io.mapwright.data.DataException;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A record that is still to be written: its rows, each followed by those nested in it; or why it has none. */
final class Waiting {
    // The record's parts, since each further object that waits is work for the collector.
    private final long number;
    private final long last;
    private final long inputLine;
    private final Value input;
    private final List<TableRow> given;

    private final @Nullable DataException failure;
    private @Nullable List<BoundRow> rows;
    private final @Nullable Target target;
    private final Bulk.@Nullable Line line;
    private final String table;

    Waiting(LoadRecord record, List<BoundRow> rows, @Nullable DataException failure) {
        this(record, failure, null, null);
        this.rows = rows;
    }

    /** A record of one row, which a draft holds. It is bound only if it has to go by itself after all. */
    Waiting(LoadRecord record, Target target, Bulk.Line line) {
        this(record, null, target, line);
    }

    private Waiting(
            LoadRecord record, @Nullable DataException failure, @Nullable Target target, Bulk.@Nullable Line line) {
        number = record.number();
        last = record.last();
        inputLine = record.line();
        input = record.input();
        given = line == null ? record.rows() : List.of();
        table = line == null ? "" : record.rows().get(0).table();
        this.failure = failure;
        this.target = target;
        this.line = line;
    }

    /** Whether it has nothing of its own but a number, an input line and a line in the same draft as the other's. */
    boolean isOnlyALineLike(Waiting other) {
        return line != null
                && other.line != null
                && line.draft() == other.line.draft()
                && input == ABSENT
                && number == last
                && table.equals(other.table);
    }

    /** A record that {@link #isOnlyALineLike is only a line like} this one. */
    Waiting another(long itsNumber, long itsInputLine, Bulk.Line itsLine) {
        List<TableRow> row = List.of(new TableRow(table, new RecordValue(0)));
        return new Waiting(
                new LoadRecord(itsNumber, itsNumber, itsInputLine, ABSENT, row), requireNonNull(target), itsLine);
    }

    long inputLine() {
        return inputLine;
    }

    LoadRecord record() {
        return new LoadRecord(
                number, last, inputLine, input, line == null ? given : List.of(new TableRow(table, line.fields())));
    }

    long last() {
        return last;
    }

    @Nullable
    DataException failure() {
        return failure;
    }

    List<BoundRow> rows() {
        if (rows == null) {
            rows = new ArrayList<>(1);
            requireNonNull(target).bind(requireNonNull(line).fields(), null, rows);
        }
        return rows;
    }

    int rowCount() {
        return rows == null ? 1 : rows.size();
    }

    /** About the length of its texts and bytes. */
    long characters() {
        if (line != null) {
            return line.length();
        }
        long characters = 0;
        for (BoundRow row : rows()) {
            characters += row.characters();
        }
        return characters;
    }

    Bulk.@Nullable Line line() {
        return line;
    }

    /** Null unless its line is what was last sent. */
    @Nullable
    Target draftedFor() {
        return rows == null ? target : null;
    }

    /** Says that its line is about to be sent, and returns where to. */
    Target useLine() {
        rows = null;
        return requireNonNull(target);
    }

    /** Whether the database pointed at one of its rows. It says so once. */
    boolean takeSuspicion() {
        if (line != null && line.suspect) {
            line.suspect = false;
            return true;
        }
        for (int i = 0; rows != null && i < rows.size(); i++) {
            if (rows.get(i).suspect) {
                rows.get(i).suspect = false;
                return true;
            }
        }
        return false;
    }
}

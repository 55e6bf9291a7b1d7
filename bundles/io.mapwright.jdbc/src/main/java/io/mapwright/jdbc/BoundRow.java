package io.mapwright.jdbc;

import static io.mapwright.data.Nothing.ABSENT;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import java.util.BitSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A row that has passed its columns' checks, and what the latest attempt to write it found out. */
final class BoundRow extends PendingRow {
    final TargetTable target;

    /** The positions of the columns that it gives a value. */
    final BitSet columns = new BitSet();

    /** One for each column of the table. */
    final @Nullable Object[] parameters;

    /** The columns that were read before and after writing. */
    @Nullable
    RecordValue before;

    @Nullable
    RecordValue stored;

    /** The row that this one is nested in, and the foreign key that takes its key. */
    @Nullable
    BoundRow parent;

    @Nullable
    Constraint link;

    /** The row with the key that it has in the table, if it is to get another. */
    @Nullable
    BoundRow formerly;

    /** Values by column that apply only if the row is inserted. */
    Map<Integer, Value> ifNew = Map.of();

    /** The fields whose lists replace the rows of a child table. */
    Set<String> lists = Set.of();

    private @Nullable BitSet provisional;
    private final RecordValue fields;
    private @Nullable RecordValue supplied;

    BoundRow(TargetTable target, RecordValue fields) {
        this.target = target;
        this.fields = fields;
        this.parameters = new Object[target.info().columns().size()];
    }

    /** Gives a column a value that is not the caller's, such as that of a sequence. */
    void supply(int position, Value value) {
        target.set(this, position, value);
        if (supplied == null) {
            supplied = new RecordValue();
        }
        supplied.put(target.column(position).name(), value);
    }

    /** The same, until {@link #forgetAttempt}: the next attempt may find the row. */
    void supplyForNow(int position, Value value) {
        supply(position, value);
        if (provisional == null) {
            provisional = new BitSet();
        }
        provisional.set(position);
    }

    void forgetAttempt() {
        before = null;
        stored = null;
        if (provisional != null) {
            provisional.stream().forEach(at -> {
                columns.clear(at);
                parameters[at] = null;
                requireNonNull(supplied).put(target.column(at).name(), ABSENT);
            });
            provisional = null;
        }
    }

    /** The length of its texts and bytes. */
    long characters() {
        long size = 0;
        for (Object parameter : parameters) {
            size += parameter instanceof String text
                    ? text.length()
                    : parameter instanceof byte[] bytes ? bytes.length : 0;
        }
        return size;
    }

    /** The row whose key finds this one. */
    BoundRow sought() {
        return requireNonNullElse(formerly, this);
    }

    boolean inherits(Constraint key) {
        return key.equals(link);
    }

    /** Whether it was to update a row that is not there, or is nested in such a row. */
    boolean isMissing() {
        return status == RowOutcome.Status.UNCHANGED && before == null;
    }

    void leaveOut() {
        status = RowOutcome.Status.UNCHANGED;
        before = null;
        stored = null;
    }

    /** What one column holds once the row is written; absent if that is not known. */
    Value value(String column) {
        String name = target.column(target.positionOf(column)).name();
        return stored != null && stored.has(name) ? stored.get(name) : offered().get(name);
    }

    /** All that is known of the row, under the names of its columns. */
    RecordValue values() {
        RecordValue row = offered();
        if (stored == null) {
            return row;
        }
        RecordValue known = stored.deepCopy();
        row.forEach((name, value) -> known.put(name, known.has(name) ? known.get(name) : value));
        return known;
    }

    RecordValue offered() {
        RecordValue row = target.byColumn(fields);
        if (supplied != null) {
            supplied.forEach(row::put);
        }
        return row;
    }

    RowOutcome outcome(long record, boolean readBack) {
        return new RowOutcome(record, target.info().name(), status, values(), readBack ? before : null, null);
    }
}

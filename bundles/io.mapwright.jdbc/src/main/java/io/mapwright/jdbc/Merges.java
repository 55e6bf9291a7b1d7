package io.mapwright.jdbc;

import static java.util.Objects.requireNonNull;

import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.jdbc.RowOutcome.Status;
import io.mapwright.jdbc.WriteRule.Mode;
import io.mapwright.jdbc.WriteRule.Strategy;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Upserts and deletes. The keys of many rows are looked up at once, and the writes that follow from them go in
 * batches, with the result of applying the rows one by one.
 */
final class Merges {
    private final Database database;
    private final TargetTable target;
    private final Inserts inserts;
    private final KeyedRows table;
    private final boolean deletes;
    private final boolean refersToItself;
    private final @Nullable FoundRows anyKey;
    private final boolean keyMayRepeat;
    private final @Nullable Bulk bulk;
    private final boolean takesDrafts;
    private Strategy strategy;

    Merges(
            Database database,
            TargetTable target,
            WriteRule rule,
            Inserts inserts,
            KeyedRows table,
            @Nullable FoundRows anyKey,
            @Nullable Bulk bulk) {
        this.bulk = anyKey == null && rule.mode() == Mode.UPSERT ? bulk : null;
        this.anyKey = anyKey;
        this.keyMayRepeat = anyKey != null && anyKey.keyMayRepeat();
        this.database = database;
        this.target = target;
        this.inserts = inserts;
        this.table = table;
        this.deletes = rule.mode() == Mode.DELETE;
        // An insert that is tried first would not be refused where the key is not unique, or is deferred.
        boolean triesInsert = rule.strategy() == Strategy.AUTO || rule.strategy() == Strategy.INSERT_FIRST;
        boolean deferred = target.deferredKeys().stream()
                .anyMatch(key -> key.parent() == null
                        && target.positionsOf(key.columns()).equals(table.key()));
        this.strategy = !triesInsert
                ? rule.strategy()
                : anyKey != null ? Strategy.SELECT_FIRST : deferred ? Strategy.UPDATE_FIRST : rule.strategy();
        this.takesDrafts = this.bulk != null && !triesInsert;
        this.refersToItself = !target.info().foreignKeysTo(target.info().name()).isEmpty();
    }

    void write(List<BoundRow> rows, BitSet wanted) throws SQLException {
        if (!deletes && strategy == Strategy.AUTO) {
            strategy = table.tableIsEmpty() ? Strategy.INSERT_FIRST : Strategy.UPDATE_FIRST;
        }
        if (!deletes && strategy == Strategy.INSERT_FIRST && target.canUndo(database)) {
            // Whatever the refusal, the lookup decides: it finds the duplicate, or the insert is refused again.
            if (database.attempt(() -> inserts.write(rows, wanted)) == null) {
                return;
            }
            rows.forEach(row -> row.stored = null);
        }
        for (int done = 0; done < rows.size(); ) {
            List<BoundRow> distinct = untilKeyRepeats(rows.subList(done, rows.size()));
            int written = wanted.isEmpty() ? writeInBulk(distinct) : 0;
            done += written > 0 ? written : writeDistinct(distinct, wanted);
        }
    }

    /** Returns how many it wrote: those before the first that fills other columns, or none. */
    private int writeInBulk(List<BoundRow> distinct) throws SQLException {
        List<BoundRow> rows = Statements.runs(distinct).get(0);
        BitSet set = strategy == Strategy.INSERT_ONLY ? new BitSet() : table.settable(rows.get(0));
        Bulk.Keyed<BoundRow> keyed =
                bulk == null || rows.size() < Bulk.FEWEST_ROWS ? null : bulk.byKey(table.key(), set, compares());
        if (keyed == null) {
            return 0;
        }
        inserts.write(updateInBulk(rows, set, keyed), new BitSet());
        return rows.size();
    }

    private boolean compares() {
        return strategy == Strategy.SELECT_FIRST;
    }

    /** Whether {@link #writeDrafted} can write its lines. */
    boolean takes(Bulk.Draft draft) {
        return takesDrafts && draft.byKey(table.key(), settable(draft), compares()) != null;
    }

    private BitSet settable(Bulk.Draft draft) {
        BitSet set = strategy == Strategy.INSERT_ONLY
                ? new BitSet()
                : (BitSet) draft.columns().clone();
        set.andNot(table.key());
        return set;
    }

    void writeDrafted(List<Bulk.Line> lines) throws SQLException {
        Bulk.Draft draft = lines.get(0).draft();
        BitSet set = settable(draft);
        Bulk.Keyed<Bulk.Line> keyed = requireNonNull(draft.byKey(table.key(), set, compares()));
        int reach = lines.size();
        for (int done = 0; done < lines.size(); ) {
            List<Bulk.Line> rest = lines.subList(done, Math.min(lines.size(), done + reach));
            BitSet repeats = draft.repeats(rest, table.key());
            List<Bulk.Line> distinct = repeats.isEmpty() ? rest : rest.subList(0, repeats.nextSetBit(0));
            done += distinct.size();
            // Where keys repeat often, the whole rest is not searched again after each.
            reach = Bulk.FEWEST_ROWS + 4 * distinct.size();
            List<Bulk.Line> added = updateInBulk(distinct, set, keyed);
            if (!added.isEmpty()) {
                draft.insert(added);
            }
        }
    }

    /** Returns the rows that are still to be inserted. */
    private <R extends PendingRow> List<R> updateInBulk(List<R> rows, BitSet set, Bulk.Keyed<R> keyed)
            throws SQLException {
        BitSet updated = set.isEmpty() ? new BitSet() : keyed.update(rows);
        List<R> others = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            rows.get(i).status = !updated.get(i) ? Status.UNCHANGED : compares() ? Status.UPDATED : Status.VERIFIED;
            if (!updated.get(i)) {
                others.add(rows.get(i));
            }
        }
        if (strategy == Strategy.UPDATE_ONLY || others.isEmpty()) {
            return List.of();
        }
        // An update that compares nothing has found every row that is there.
        BitSet there = compares() || set.isEmpty() ? keyed.find(others) : new BitSet();
        List<R> added = IntStream.range(0, others.size())
                .filter(i -> !there.get(i))
                .mapToObj(others::get)
                .toList();
        added.forEach(row -> row.status = Status.INSERTED);
        return added;
    }

    private List<BoundRow> untilKeyRepeats(List<BoundRow> rows) {
        Set<List<Object>> seen = new HashSet<>();
        for (int i = 0; i < rows.size(); i++) {
            BoundRow row = rows.get(i);
            if (row.formerly != null) {
                // A row that changes its key goes alone, since others may look for either key.
                return rows.subList(0, Math.max(1, i));
            }
            if (!seen.add(keyOf(row))) {
                return rows.subList(0, i);
            }
        }
        return rows;
    }

    private List<Object> keyOf(BoundRow row) {
        BitSet key = table.key();
        List<Object> values = new ArrayList<>(key.cardinality());
        for (int at = key.nextSetBit(0); at >= 0; at = key.nextSetBit(at + 1)) {
            // Text that differs in trailing spaces is the same key in a padded column.
            values.add(
                    row.parameters[at] instanceof String text
                                    && target.column(at).type().isPadded()
                            ? text.stripTrailing()
                            : Parameters.comparable(row.parameters[at]));
        }
        return values;
    }

    /** Returns how many it wrote: it stops at a key that the collation takes for an earlier one. */
    private int writeDistinct(List<BoundRow> rows, BitSet wanted) throws SQLException {
        BitSet read = (BitSet) wanted.clone();
        read.or(table.key());
        if (!deletes && strategy == Strategy.SELECT_FIRST) {
            rows.forEach(row -> read.or(row.columns));
        }
        List<@Nullable RecordValue> found =
                table.find(rows.stream().map(BoundRow::sought).toList(), read);
        List<ColumnInfo> key = target.columns(table.key());
        Set<List<Value>> seen = new HashSet<>();
        int count = 0;
        for (; count < rows.size(); count++) {
            RecordValue stored = found.get(count);
            if (stored != null
                    && !seen.add(key.stream()
                            .map(column -> stored.get(column.name()))
                            .toList())) {
                break;
            }
            BoundRow row = rows.get(count);
            row.before = stored;
            row.stored = wanted.isEmpty() ? null : stored;
            row.status = decide(row, stored);
        }
        apply(rows.subList(0, count), wanted);
        return count;
    }

    private Status decide(BoundRow row, @Nullable RecordValue stored) {
        if (deletes) {
            return stored == null ? Status.NOT_FOUND : Status.DELETED;
        }
        if (stored == null) {
            return strategy == Strategy.UPDATE_ONLY ? Status.UNCHANGED : Status.INSERTED;
        }
        BitSet settable = table.settable(row);
        if (strategy == Strategy.INSERT_ONLY || settable.isEmpty()) {
            return Status.UNCHANGED;
        }
        if (strategy != Strategy.SELECT_FIRST) {
            return Status.VERIFIED;
        }
        boolean same = settable.stream().allMatch(at -> {
            ColumnInfo column = target.column(at);
            return Parameters.isStored(
                    row.parameters[at], stored.get(column.name()), column.type(), database.dialect());
        });
        return same ? Status.UNCHANGED : Status.UPDATED;
    }

    /**
     * Inserts go ahead of updates. That can only make a unique key refuse more, and a refused block is retried in
     * halves. A table that refers to itself could accept more, so it keeps the input's order.
     */
    private void apply(List<BoundRow> rows, BitSet wanted) throws SQLException {
        List<BoundRow> added = new ArrayList<>();
        List<BoundRow> changed = new ArrayList<>();
        boolean keepsOrder = refersToItself || !target.canUndo(database);
        for (BoundRow row : rows) {
            if (row.status == Status.INSERTED) {
                if (keepsOrder && !changed.isEmpty()) {
                    send(added, changed, wanted);
                }
                added.add(row);
            } else if (row.status != Status.UNCHANGED && row.status != Status.NOT_FOUND) {
                changed.add(row);
            }
        }
        send(added, changed, wanted);
    }

    private void send(List<BoundRow> added, List<BoundRow> changed, BitSet wanted) throws SQLException {
        for (int i = 0; anyKey != null && i < added.size(); i++) {
            anyKey.complete(added.get(i));
        }
        inserts.write(added, wanted);
        if (deletes) {
            table.delete(changed);
        } else {
            table.update(changed);
            if (!wanted.isEmpty()) {
                List<@Nullable RecordValue> after = table.find(changed, wanted);
                IntStream.range(0, changed.size()).forEach(i -> changed.get(i).stored = after.get(i));
            }
        }
        if (keyMayRepeat && !deletes) {
            // Only the database can tell that two new keys are the same by its collation; it is asked for its refusal.
            table.find(
                    Stream.concat(added.stream(), changed.stream().filter(row -> row.formerly != null))
                            .toList(),
                    table.key());
        }
        added.clear();
        changed.clear();
    }
}

package io.mapwright.jdbc;

import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.RecordValue;
import io.mapwright.jdbc.WriteRule.Mode;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes rows to one table, in order and in batches. It neither commits nor ends a transaction; it only undoes its own
 * refused statements, with savepoints, so that the transaction stays usable.
 */
public final class TableWriter implements AutoCloseable {
    private final Database database;
    private final TargetTable target;
    private final WriteRule rule;
    private final Statements statements;
    private final @Nullable Bulk bulk;
    private final Inserts inserts;
    private final List<Sequences.Use> sequences;
    private final BitSet sequenced;
    private final BitSet key;
    private final KeyedRows keyed;
    private final @Nullable FoundRows anyKey;
    private final @Nullable Merges merges;

    /**
     * @throws DataException {@code TABLE-ERROR} if there is no such table, {@code UPSERT-ERROR} if it has no usable key,
     *     {@code COLUMN-ERROR} if the rule names no column of it, {@code MAP-ERROR} for a sequence that cannot be used
     */
    public TableWriter(Database database, String table, WriteRule rule) {
        this.database = database;
        this.target = new TargetTable(database.table(table), database.dialect());
        this.rule = rule;
        this.statements = new Statements(database);
        this.bulk = database.dialect().bulk(database, target, statements);
        this.inserts = new Inserts(target, database.dialect(), statements, bulk);
        try {
            this.sequences = Sequences.resolve(database, target, rule);
        } catch (SQLException e) {
            throw database.failure("cannot list the sequences", e);
        }
        this.sequenced = target.positionsOf(rule.sequences().keySet());
        this.key = rule.mode() == Mode.INSERT ? new BitSet() : chooseKey();
        this.keyed = new KeyedRows(target, database.dialect(), statements, key);
        this.anyKey = rule.parts().findsRows() ? new FoundRows(target, rule.parts(), key) : null;
        this.merges = key.isEmpty() ? null : new Merges(database, target, rule, inserts, keyed, anyKey, bulk);
    }

    private BitSet chooseKey() {
        if (rule.parts().findsRows() && !rule.key().isEmpty()) {
            return target.positionsOf(rule.key());
        }
        List<List<String>> keys = table().uniqueKeys();
        if (keys.isEmpty()) {
            throw new DataException(
                            ErrorCode.UPSERT_ERROR,
                            "the table has no primary or unique key by which to find a row. Give it one, or insert")
                    .inField(table().name());
        }
        BitSet chosen = target.positionsOf(rule.key().isEmpty() ? keys.get(0) : rule.key());
        if (keys.stream().map(target::positionsOf).noneMatch(chosen::equals)) {
            throw new DataException(
                            ErrorCode.UPSERT_ERROR,
                            rule.key() + " is no unique key of the table. Use one of: "
                                    + keys.stream().map(Object::toString).collect(Collectors.joining(", ")))
                    .inField(table().name());
        }
        return chosen;
    }

    public TableInfo table() {
        return target.info();
    }

    /** The columns by which an upsert or a delete finds its row; none for an insert. */
    public List<String> key() {
        return target.columns(key).stream().map(ColumnInfo::name).toList();
    }

    /** Raises what writing the row would raise without asking the database. */
    public void check(RecordValue row) {
        requireKey(bind(row), sequenced);
    }

    /**
     * Writes rows. A column that a row has no field for gets its default, or keeps its value in an update. A
     * column that has a sequence gets its value from that, whatever its field holds.
     *
     * @return an outcome for each row, with the values that it drew from sequences
     * @throws DataException whose record is the position of the bad row, from 1. Rows before it may be written
     */
    public List<RowOutcome> write(List<RecordValue> rows) {
        return write(rows, new BitSet());
    }

    /**
     * As {@link #write}, but each outcome has the row as it was stored, with generated keys and defaults. A database
     * that has no dialect here hands back its identity column only.
     */
    public List<RowOutcome> writeAndReadBack(List<RecordValue> rows) {
        return write(rows, target.everyColumn());
    }

    private List<RowOutcome> write(List<RecordValue> given, BitSet wanted) {
        List<BoundRow> rows = new ArrayList<>(given.size());
        for (RecordValue fields : given) {
            try {
                rows.add(requireKey(bind(fields), sequenced));
            } catch (DataException e) {
                throw e.inRecord(rows.size() + 1L);
            }
        }
        try {
            Sequences.fill(database, rows, row -> sequences);
            writeInHalves(rows, 0, rows.size(), wanted);
        } catch (SQLException e) {
            throw database.failure("cannot write to " + table().name(), e);
        }
        return IntStream.range(0, rows.size())
                .mapToObj(i -> rows.get(i).outcome(i + 1L, !wanted.isEmpty()))
                .toList();
    }

    /** Where a refused batch could not be undone, each row goes alone. */
    private void writeInHalves(List<BoundRow> rows, int from, int to, BitSet wanted) throws SQLException {
        if (to - from == 1 || (to > from && target.canUndo(database))) {
            SQLException refusal = database.attempt(() -> send(rows.subList(from, to), wanted));
            if (refusal == null) {
                return;
            }
            if (to - from == 1) {
                throw explain(rows.get(from), refusal).inRecord(to);
            }
        }
        if (to > from) {
            writeInHalves(rows, from, (from + to) / 2, wanted);
            writeInHalves(rows, (from + to) / 2, to, wanted);
        }
    }

    @Override
    public void close() {
        try {
            statements.close();
        } catch (SQLException e) {
            throw database.failure("cannot release the statements for " + table().name(), e);
        }
    }

    TargetTable target() {
        return target;
    }

    WriteRule rule() {
        return rule;
    }

    List<Sequences.Use> sequences() {
        return sequences;
    }

    BoundRow bind(RecordValue fields) {
        return anyKey == null ? target.bind(fields, sequenced) : anyKey.bind(fields, sequenced);
    }

    Bulk.@Nullable Draft draft() {
        boolean plain =
                anyKey == null && sequences.isEmpty() && target.deferredKeys().isEmpty();
        return bulk != null && plain ? bulk.draft(key, draft -> merges == null || merges.takes(draft)) : null;
    }

    /** One attempt, which the caller undoes if it fails. */
    void sendDrafted(List<Bulk.Line> lines) throws SQLException {
        if (merges == null) {
            lines.get(0).draft().insert(lines);
        } else {
            merges.writeDrafted(lines);
        }
    }

    /** The positions of the lines to insert whose key is taken; null unless that is the table's only unique one. */
    @Nullable
    BitSet duplicates(List<Bulk.Line> lines) throws SQLException {
        List<Constraint> unique = table().constraints().stream()
                .filter(constraint ->
                        constraint.kind() != Constraint.Kind.CHECK && constraint.kind() != Constraint.Kind.FOREIGN_KEY)
                .toList();
        if (merges != null || unique.size() != 1 || unique.get(0).kind() != Constraint.Kind.PRIMARY_KEY) {
            return null;
        }
        BitSet primary = target.positionsOf(unique.get(0).columns());
        Bulk.Draft draft = lines.get(0).draft();
        Bulk.Keyed<Bulk.Line> stored =
                bulk != null && bulk.mayRead() ? draft.byKey(primary, new BitSet(), false) : null;
        if (stored == null) {
            return null;
        }
        BitSet taken = stored.find(lines);
        taken.or(draft.repeats(lines, primary));
        return taken;
    }

    /** Whether the database would refuse one of the {@link #duplicates} for its key, and for nothing else. */
    boolean refusesForItsKey(Bulk.Line duplicate) throws SQLException {
        return bulk != null && duplicate.plainlyFits() && bulk.checksKeyFirst();
    }

    /** Asks the database now what {@link #draft} has to know. */
    void prepareDrafts() throws SQLException {
        if (bulk != null) {
            bulk.prepare();
        }
    }

    /** The stored row for each given one, or null. */
    List<@Nullable RecordValue> find(List<BoundRow> rows, BitSet wanted) throws SQLException {
        return keyed.find(rows, wanted);
    }

    /** @param supplied the columns that get their values later */
    BoundRow requireKey(BoundRow row, BitSet supplied) {
        for (int at = key.nextSetBit(0); at >= 0; at = key.nextSetBit(at + 1)) {
            if (row.parameters[at] == null && !supplied.get(at)) {
                throw new DataException(
                                anyKey == null ? ErrorCode.UPSERT_ERROR : ErrorCode.MISSING_INPUT,
                                (row.columns.get(at) ? "null" : "no value")
                                        + " for a column of the key by which the row is found. Fill it in")
                        .inField(table().name() + "." + target.column(at).name());
            }
        }
        return row;
    }

    /** One attempt, which the caller undoes if it fails. */
    void send(List<BoundRow> rows, BitSet wanted) throws SQLException {
        rows.forEach(BoundRow::forgetAttempt);
        if (merges == null) {
            inserts.write(rows, wanted);
        } else {
            merges.write(rows, wanted);
        }
    }

    DataException explain(BoundRow refused, SQLException refusal) throws SQLException {
        return Refusals.explain(refused, refusal, database);
    }

    void cancel() throws SQLException {
        if (bulk != null) {
            bulk.cancel();
        }
        statements.cancel();
    }
}

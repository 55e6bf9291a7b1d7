package io.mapwright.jdbc;

import static java.util.Objects.requireNonNull;

import io.mapwright.data.DataException;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets a load reject the records that break deferred constraints. Records are written as usual, but also kept, and
 * their verdicts held back. If the constraints then fail, all is undone and written again without those at fault.
 */
final class Probation implements AutoCloseable {
    /** A round finds the records that referred to those of the round before, so a long chain would take for ever. */
    private static final int MOST_ROUNDS = 20;

    private final Database database;
    private final Targets targets;
    private final Block block;
    private final Tally tally;
    private final Function<LoadRecord, Waiting> binder;
    private final Map<String, List<DeferredKey>> keys = new LinkedHashMap<>();
    private final RecordSpool records = new RecordSpool();
    private final Map<Long, DataException> refused = new HashMap<>();
    private Database.@Nullable Work check;
    private @Nullable Savepoint start;

    Probation(Database database, Targets targets, Block block, Tally tally, Function<LoadRecord, Waiting> binder) {
        this.database = database;
        this.targets = targets;
        this.block = block;
        this.tally = tally;
        this.binder = binder;
    }

    /** Finds the deferred constraints that writing a table and its children can break. Without any, it does nothing. */
    void watch(Target target) throws SQLException {
        String query = database.dialect().deferringTablesQuery();
        if (query == null) {
            return;
        }
        Catalog catalog = new Catalog(database.connection());
        Catalog.Entry written = catalog.find(target.name());
        for (List<String> row : Catalog.ask(database.connection(), query, written.schema(), written.table())) {
            Catalog.Entry entry = new Catalog.Entry(written.schema() == null ? null : row.get(0), row.get(1));
            if (entry.equals(written) || target.writer.rule().mode() != WriteRule.Mode.INSERT) {
                keys.computeIfAbsent(catalog.nameOf(entry), this::keysOf);
            }
        }
        if (check == null && !keys.isEmpty()) {
            check = database.dialect().deferredCheck(database.connection());
        }
        for (Target child : target.children.values()) {
            watch(child);
        }
    }

    private List<DeferredKey> keysOf(String name) {
        TableInfo table = database.table(name);
        return table.constraints().stream()
                .filter(Constraint::deferred)
                .map(constraint -> new DeferredKey(database, table, constraint))
                .toList();
    }

    /** Called before the record goes into the block. */
    void admit(Waiting waiting) throws SQLException {
        if (check == null) {
            return;
        }
        if (start == null) {
            block.write();
            start = database.connection().setSavepoint();
            tally.hold();
        }
        long position = records.add(waiting.record());
        DataException failure = waiting.failure();
        if (failure != null) {
            refused.put(position, failure);
        }
    }

    /**
     * Settles the records so far, which must all be written.
     *
     * @param often whether this may happen for every record, which rules out SQLite's check of whole tables
     */
    void judge(boolean often) throws SQLException {
        Savepoint before = start;
        if (before == null) {
            return;
        }
        if (!(often && database.dialect().isEmbedded() && allHaveParents())) {
            leaveOutCulprits(before, requireNonNull(check));
        }
        database.dialect().release(database.connection(), before);
        close();
        tally.release();
    }

    private boolean allHaveParents() throws SQLException {
        boolean[] all = {true};
        forEachRow((position, row) -> {
            all[0] &= !targets.of(row).deletes();
            for (DeferredKey key : keys.getOrDefault(row.target.info().name(), List.of())) {
                all[0] = all[0] && key.holdsFor(row);
            }
        });
        return all[0];
    }

    private void leaveOutCulprits(Savepoint before, Database.Work constraints) throws SQLException {
        List<DeferredKey> all = keys.values().stream().flatMap(List::stream).toList();
        for (int round = 1; ; round++) {
            SQLException refusal = database.attempt(constraints);
            if (refusal == null) {
                return;
            }
            Culprits culprits = new Culprits(database, targets, all, refusal);
            database.connection().rollback(before);
            tally.undo();
            forEachRow(culprits::consider);
            Map<Long, DataException> found = culprits.found();
            refused.putAll(found);
            if (found.isEmpty() || round == MOST_ROUNDS) {
                writeChecked(constraints);
                return;
            }
            writeAgain();
        }
    }

    /** For what no value can be blamed for, as a trigger: the constraints become part of each attempt to write. */
    private void writeChecked(Database.Work constraints) throws SQLException {
        // What is broken without any of these records would get them all refused.
        constraints.run();
        block.checkEachWrite(constraints);
        writeAgain();
        block.checkEachWrite(() -> {});
    }

    private void writeAgain() throws SQLException {
        records.forEach((position, record) -> {
            DataException failure = refused.get(position);
            block.add(failure == null ? binder.apply(record) : new Waiting(record, List.of(), failure));
            if (block.isFull()) {
                block.write();
            }
        });
        block.write();
    }

    private interface RowVisitor {
        void visit(long position, BoundRow row) throws SQLException;
    }

    private void forEachRow(RowVisitor visitor) throws SQLException {
        records.forEach((position, record) -> {
            if (!refused.containsKey(position)) {
                for (BoundRow row : binder.apply(record).rows()) {
                    visitor.visit(position, row);
                }
            }
        });
    }

    /** Forgets the records. */
    @Override
    public void close() {
        start = null;
        refused.clear();
        records.close();
    }
}

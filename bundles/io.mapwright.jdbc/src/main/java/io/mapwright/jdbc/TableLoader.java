package io.mapwright.jdbc;

import static java.util.Objects.requireNonNull;

import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * Writes records into one or more tables in one transaction.
 *
 * <pre>{@code
 * try (TableLoader loader = new TableLoader(database, LoadOptions.DEFAULT)) {
 *     loader.add(new LoadRecord(1, List.of(new TableRow("stock", fields))));
 *     LoadCounts counts = loader.finish();
 * }
 * }</pre>
 *
 * <p>Rows wait in a block, so a failure may be that of an earlier record; its {@link DataException} says which. After
 * any exception the loader can only be closed, which rolls back what is not committed. Only {@link #cancel} may be
 * called from another thread.
 */
public final class TableLoader implements AutoCloseable {
    private final Database database;
    private final LoadOptions options;
    private final Targets targets;
    private final Transaction transaction;
    private final Tally tally;
    private final Block block;
    private final Probation probation;
    private long taken;
    private long lastNumber;
    private long committedThrough;
    private boolean inBackground;
    private boolean usable = true;
    private volatile boolean cancelled;

    /** Begins the transaction. The database serves no other loader until this one is closed. */
    public TableLoader(Database database, LoadOptions options) {
        this.database = database;
        this.options = options;
        this.targets = new Targets(database);
        this.transaction = new Transaction(database, options.dryRun());
        this.tally = new Tally(targets, transaction, options);
        this.block = new Block(database, targets, tally, options, this::stopIfCancelled);
        this.probation = new Probation(database, targets, block, tally, this::bind);
    }

    /**
     * Says how the rows under a name are written. Those under any other name are inserted into the table of that name.
     *
     * @throws DataException if the plan does not fit the tables, or a dry run could not be undone in one of them
     */
    public TableInfo declare(String name, TablePlan plan) {
        Target target;
        try {
            block.awaitWrites();
            target = targets.declare(name, plan);
            if (options.rejects() != null) {
                probation.watch(target);
            }
        } catch (SQLException e) {
            throw failure(e);
        }
        if (options.dryRun() && !targets.rollBack()) {
            throw new DataException(
                    ErrorCode.TABLE_ERROR,
                    String.join(" and ", tablesWithoutRollback())
                            + " cannot roll back, so a dry run would change it. Convert it with ALTER TABLE … ENGINE=InnoDB");
        }
        try {
            target.writer.prepareDrafts();
        } catch (SQLException e) {
            throw failure(e);
        }
        return target.writer.table();
    }
    /** Describes a table and makes it part of the load, so that it is counted even if it gets no row. */
    public TableInfo table(String name) {
        return target(name).writer.table();
    }

    /** The tables that keep every row at once, whatever becomes of the load. */
    public List<String> tablesWithoutRollback() {
        return targets.ordered().stream()
                .filter(target -> !target.writer.table().rollsBack())
                .map(Target::name)
                .toList();
    }

    /**
     * Takes the next record. The caller must not change its rows afterwards.
     *
     * @throws DataException if the database fails, a field has no column, or a record is bad and nobody takes rejects
     * @throws CancellationException after {@link #cancel}
     */
    public void add(LoadRecord record) {
        step(() -> {
            Waiting drafted = record.rows().size() == 1
                    ? block.draft(record, target(record.rows().get(0).table()))
                    : null;
            enqueue(drafted != null ? drafted : bind(record));
        });
    }

    /** Takes a record that failed before it got here, so that it is counted and reported in its turn. */
    public void reject(LoadRecord record, DataException failure) {
        step(() -> {
            record.rows().forEach(row -> target(row.table()));
            enqueue(new Waiting(record, List.of(), failure));
        });
    }

    /**
     * Lets full blocks be written on another thread while the next records are added. The caller must then not use the
     * connection, except right after {@link #flush}. Rejects and progress are still told on the caller's thread.
     */
    public void writeInBackground() {
        inBackground = true;
    }

    /** If not, nobody looks at a record's input. */
    public boolean takesRejects() {
        return options.rejects() != null;
    }

    /** Raises the failure of a block that is being written. Being earlier, it outranks one that the caller has met. */
    public void awaitWrites() {
        if (usable) {
            step(block::awaitWrites);
        }
    }

    /** Writes what is waiting, so that a query on the same connection sees it, and sees no row that is later rejected. */
    public void flush() {
        step(() -> {
            block.write();
            probation.judge(true);
        });
    }

    /** Writes what is waiting, then commits. A dry run checks what a commit would check, and rolls back. */
    public LoadCounts finish() {
        step(() -> {
            block.write();
            probation.judge(false);
            if (options.dryRun()) {
                transaction.check();
                transaction.rollBack();
            } else if (taken == 0 || committedThrough != lastNumber) {
                commit();
            }
        });
        usable = false;
        return counts();
    }

    public LoadCounts counts() {
        return tally.counts(committedThrough);
    }

    /** Whether the failure leaves it unknown if the last commit went through. Any other one was rolled back. */
    public static boolean leavesCommitInDoubt(Exception failure) {
        return failure.getCause() instanceof SQLException cause
                && Transaction.RESOLUTION_UNKNOWN.equals(cause.getSQLState());
    }

    /** Stops the load, even in the middle of a statement: the loading thread gets a {@link CancellationException}. */
    public void cancel() {
        cancelled = true;
        for (Target target : targets.ordered()) {
            try {
                target.writer.cancel();
            } catch (SQLException e) {
                // The statement has ended already, and the flag stops the next one.
            }
        }
    }

    /** Rolls back whatever is not committed. */
    @Override
    public void close() {
        usable = false;
        try (Transaction ending = transaction;
                Probation kept = probation) {
            block.close(this::cancel);
            targets.ordered().forEach(target -> target.writer.close());
        }
    }

    private void step(Database.Work step) {
        if (!usable) {
            throw new IllegalStateException("The load has ended");
        }
        usable = false;
        try {
            stopIfCancelled();
            step.run();
        } catch (SQLException e) {
            throw failure(e);
        }
        usable = true;
    }

    private DataException failure(SQLException cause) {
        usable = false;
        stopIfCancelled();
        return database.failure("cannot write the rows", cause);
    }

    private void stopIfCancelled() {
        if (cancelled) {
            throw new CancellationException("The load was cancelled");
        }
    }

    private Target target(String name) {
        Target known = targets.named(name);
        if (known != null) {
            return known;
        }
        declare(name, new TablePlan(name, WriteRule.INSERT));
        return requireNonNull(targets.named(name));
    }

    private Waiting bind(LoadRecord record) {
        List<TableRow> given = record.rows();
        given.forEach(row -> target(row.table()));
        if (given.size() > 1) {
            // A child's current value of a sequence is the one that its parent drew.
            given = given.stream()
                    .sorted(Comparator.comparingInt(row -> targets.ordered().indexOf(target(row.table()))))
                    .toList();
        }
        List<BoundRow> rows = new ArrayList<>(given.size());
        try {
            given.forEach(row -> target(row.table()).bind(row.fields(), null, rows));
        } catch (DataException e) {
            if (e.code() == ErrorCode.COLUMN_ERROR) {
                throw new DataException(ErrorCode.MAP_ERROR, e.reason())
                        .inField(requireNonNull(e.field()))
                        .inRecord(record.number())
                        .atLine(record.line(), 0);
            }
            return new Waiting(record, List.of(), e);
        }
        return new Waiting(record, rows, null);
    }

    private void enqueue(Waiting waiting) throws SQLException {
        probation.admit(waiting);
        block.add(waiting);
        lastNumber = waiting.last();
        taken++;
        boolean commitDue = !options.dryRun() && options.commitEvery() > 0 && taken % options.commitEvery() == 0;
        boolean stops = waiting.failure() != null && options.rejects() == null;
        if (commitDue || stops || block.isFull()) {
            if (inBackground && !commitDue && !stops) {
                block.startWriting();
            } else {
                block.write();
            }
            options.progress().written(counts());
        }
        if (commitDue) {
            probation.judge(false);
            commit();
        }
    }

    private void commit() throws SQLException {
        transaction.check();
        stopIfCancelled();
        options.progress().committing(lastNumber);
        transaction.commit();
        committedThrough = lastNumber;
        options.progress().committed(lastNumber);
    }
}

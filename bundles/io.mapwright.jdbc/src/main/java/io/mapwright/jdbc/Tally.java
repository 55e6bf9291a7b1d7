package io.mapwright.jdbc;

import static java.util.Objects.requireNonNull;

import io.mapwright.data.DataException;
import io.mapwright.data.RecordValue;
import io.mapwright.jdbc.RowOutcome.Status;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Counts what became of records, and tells those who take rejects and outcomes. */
final class Tally implements Sender.Verdicts {
    /** The counts as they were, and what has not been told since. */
    private record Held(long loaded, long rejected, Map<String, long[]> rowsByStatus, List<Runnable> news) {}

    private final Targets targets;
    private final Transaction transaction;
    private final LoadOptions options;
    private final Map<String, long[]> rowsByStatus = new HashMap<>();
    private long loaded;
    private long rejected;
    private @Nullable Held held;

    Tally(Targets targets, Transaction transaction, LoadOptions options) {
        this.targets = targets;
        this.transaction = transaction;
        this.options = options;
    }

    LoadCounts counts(long committedThrough) {
        Map<String, Map<Status, Long>> outcomes = new LinkedHashMap<>();
        for (Target target : targets.ordered()) {
            Map<Status, Long> counts = new EnumMap<>(Status.class);
            long[] rows = rowsByStatus(target.name());
            for (Status status : Status.values()) {
                if (rows[status.ordinal()] > 0) {
                    counts.put(status, rows[status.ordinal()]);
                }
            }
            outcomes.put(target.name(), Collections.unmodifiableMap(counts));
        }
        return new LoadCounts(loaded, rejected, Collections.unmodifiableMap(outcomes), committedThrough);
    }

    private long[] rowsByStatus(String table) {
        return rowsByStatus.computeIfAbsent(table, unused -> new long[Status.values().length]);
    }

    /** From now on nobody is told anything until {@link #release}, since the records may yet be undone. */
    void hold() {
        Map<String, long[]> rows = new HashMap<>();
        rowsByStatus.forEach((table, counts) -> rows.put(table, counts.clone()));
        held = new Held(loaded, rejected, rows, new ArrayList<>());
    }

    /** Forgets all since {@link #hold}, and goes on holding. */
    void undo() {
        Held start = requireNonNull(held);
        loaded = start.loaded();
        rejected = start.rejected();
        rowsByStatus.clear();
        rowsByStatus.putAll(start.rowsByStatus());
        hold();
    }

    void release() {
        List<Runnable> news = requireNonNull(held).news();
        held = null;
        news.forEach(Runnable::run);
    }

    @Override
    public void takeWhole(Shipment written) {
        Target target = written.target();
        long[] rows = rowsByStatus(target.name());
        loaded += written.lines().size();
        if (target.writer.rule().mode() == WriteRule.Mode.INSERT) {
            rows[Status.INSERTED.ordinal()] += written.lines().size();
        } else {
            written.lines().forEach(line -> rows[line.status.ordinal()]++);
        }
    }

    /** Lets the sender go on, unless it throws the failure. */
    @Override
    public boolean take(Waiting record, @Nullable DataException failure) {
        if (failure != null) {
            refuse(record.record(), failure);
            return true;
        }
        loaded++;
        Target drafted = record.draftedFor();
        if (drafted != null) {
            rowsByStatus(drafted.name())[requireNonNull(record.line()).status.ordinal()]++;
            return true;
        }
        for (BoundRow row : record.rows()) {
            rowsByStatus(row.target.info().name())[row.status.ordinal()]++;
            if (held == null) {
                transaction.wrote(row, record.record());
            }
            if (options.listener() != null) {
                tell(row.outcome(record.record().number(), true));
            }
        }
        return true;
    }

    private void refuse(LoadRecord record, DataException failure) {
        failure.inRecord(record.number()).atLine(record.line(), 0);
        if (options.listener() != null) {
            if (record.rows().isEmpty()) {
                tell(new RowOutcome(record.number(), null, Status.REJECTED, new RecordValue(), null, failure));
            }
            for (TableRow row : record.rows()) {
                requireNonNull(targets.named(row.table()))
                        .unnest(
                                row.fields(),
                                (table, fields) -> tell(new RowOutcome(
                                        record.number(), table, Status.REJECTED, fields, null, failure)));
            }
        }
        BiConsumer<LoadRecord, DataException> rejects = options.rejects();
        if (rejects == null) {
            throw failure;
        }
        rejected++;
        tell(() -> rejects.accept(record, failure));
    }

    private void tell(RowOutcome outcome) {
        tell(() -> requireNonNull(options.listener()).accept(outcome));
    }

    private void tell(Runnable news) {
        if (held == null) {
            news.run();
        } else {
            held.news().add(news);
        }
    }
}

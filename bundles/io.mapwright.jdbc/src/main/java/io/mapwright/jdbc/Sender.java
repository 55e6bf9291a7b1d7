package io.mapwright.jdbc;

import static java.util.Objects.requireNonNull;

import io.mapwright.data.DataException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sends records to the database, in as few statements as it will take, and finds those that it refuses. */
final class Sender {
    /** Told of each record in turn. */
    interface Verdicts {
        /** @return false if no more records are to be sent */
        boolean take(Waiting record, @Nullable DataException failure);

        /** In the place of {@link #take}, if all of a block was drafted and is written. */
        void takeWhole(Shipment written);
    }

    private static final int WARY_BLOCKS = 4;

    private final Database database;
    private final Targets targets;
    private final LoadOptions options;
    private final Runnable stopIfCancelled;

    /** The most records to try at once. It shrinks where refusals are frequent, since each undoes a whole attempt. */
    private int span = Integer.MAX_VALUE;

    /** For how many more blocks duplicate keys are looked up first. */
    private int waryBlocks;

    private boolean stopped;
    private Database.Work check = () -> {};

    Sender(Database database, Targets targets, LoadOptions options, Runnable stopIfCancelled) {
        this.database = database;
        this.targets = targets;
        this.options = options;
        this.stopIfCancelled = stopIfCancelled;
    }

    void checkEachWrite(Database.Work work) {
        check = work;
    }

    boolean sharesBatches() {
        return options.listener() == null && targets.shareBatches();
    }

    /** Does nothing once it has failed or been told to stop. */
    void send(Shipment shipment, Verdicts verdicts) throws SQLException {
        boolean ended = false;
        try {
            if (!stopped) {
                sendAll(shipment, verdicts);
            }
            ended = true;
        } finally {
            stopped |= !ended;
        }
    }

    private void sendAll(Shipment shipment, Verdicts verdicts) throws SQLException {
        boolean draws = targets.ordered().stream()
                .anyMatch(target -> !target.writer.sequences().isEmpty());
        if (draws) {
            // Drawn once, so that a row keeps its number when its block is tried again.
            Sequences.fill(
                    database,
                    rowsOf(shipment.records()),
                    row -> targets.of(row).writer.sequences());
        }
        boolean together = sharesBatches();
        if (together && waryBlocks > 0) {
            waryBlocks--;
            List<Bulk.Line> lines = shipment.isDraftedWhole() ? shipment.lines() : linesOf(shipment.records());
            if (acceptedAroundDuplicates(shipment.records(), lines, verdicts)) {
                return;
            }
        }
        if (!together || draws || !shipment.isDraftedWhole() || span < shipment.size()) {
            sendInSpans(shipment.records(), 0, together, verdicts);
        } else if (acceptedWhole(shipment, verdicts)) {
            widenSpan();
        } else {
            narrowSpan();
            sendInSpans(shipment.records(), narrowDown(shipment.records(), verdicts), true, verdicts);
        }
    }

    private void sendInSpans(List<Waiting> records, int sent, boolean together, Verdicts verdicts) throws SQLException {
        for (int start = sent; start < records.size() && !stopped; ) {
            List<Waiting> part = records.subList(start, start + Math.min(together ? span : 1, records.size() - start));
            part = part.subList(0, untilDraftEnds(part));
            if (together && accepted(part, verdicts)) {
                widenSpan();
                start += part.size();
            } else if (part.size() > 1) {
                narrowSpan();
                start += narrowDown(part, verdicts);
            } else {
                span += sendAlone(part.get(0), verdicts) && span == 1 ? 1 : 0;
                start++;
            }
        }
    }

    private void widenSpan() {
        span = (int) Math.min(Integer.MAX_VALUE, span + span / 4L + 1);
    }

    private void narrowSpan() {
        span = Math.max(1, Math.min(span, options.blockSize()) / 2);
    }

    private boolean acceptedWhole(Shipment shipment, Verdicts verdicts) throws SQLException {
        TableWriter writer = shipment.target().writer;
        if (attempt(() -> writer.sendDrafted(shipment.lines())) != null) {
            return false;
        }
        verdicts.takeWhole(shipment);
        return true;
    }

    private boolean accepted(List<Waiting> records, Verdicts verdicts) throws SQLException {
        List<Bulk.Line> lines = linesOf(records);
        List<BoundRow> rows = lines.isEmpty() ? rowsOf(records) : List.of();
        Database.Work writes = lines.isEmpty()
                ? () -> sendInBatches(rows)
                : () -> useLines(records).sendDrafted(lines);
        if (lines.size() + rows.size() < 2 || attempt(writes) != null) {
            return false;
        }
        for (int i = 0; i < records.size() && !stopped; i++) {
            stopped = !verdicts.take(records.get(i), records.get(i).failure());
        }
        return true;
    }

    /**
     * Sends the first of some records that were refused together, as far as a bad one, and returns how many. That is
     * the one that the database has pointed at; else they are halved until it stands alone.
     */
    private int narrowDown(List<Waiting> refused, Verdicts verdicts) throws SQLException {
        if (refused.size() == 1) {
            sendAlone(refused.get(0), verdicts);
            return 1;
        }
        int suspect = takeSuspect(refused);
        List<Waiting> before = refused.subList(0, suspect >= 0 ? suspect : refused.size() / 2);
        if (before.size() == 1 && before.get(0).rowCount() < 2) {
            if (!sendAlone(before.get(0), verdicts)) {
                return 1;
            }
        } else if (!before.isEmpty() && !accepted(before, verdicts)) {
            return narrowDown(before, verdicts);
        }
        int end = suspect >= 0 ? suspect + 1 : refused.size();
        return before.size() + (stopped ? 0 : narrowDown(refused.subList(before.size(), end), verdicts));
    }

    private static int takeSuspect(List<Waiting> records) {
        for (int i = 0; i < records.size(); i++) {
            if (records.get(i).takeSuspicion()) {
                return i;
            }
        }
        return -1;
    }

    private static TableWriter useLines(List<Waiting> records) {
        Target target = null;
        for (Waiting record : records) {
            target = record.line() == null ? target : record.useLine();
        }
        return requireNonNull(target).writer;
    }

    /**
     * Where duplicate keys have turned up, asks which records have one, and sends the others together. One of those
     * is sent alone only if the database might refuse it for another reason. False if it wrote nothing.
     */
    private boolean acceptedAroundDuplicates(List<Waiting> records, List<Bulk.Line> lines, Verdicts verdicts)
            throws SQLException {
        if (lines.isEmpty()) {
            return false;
        }
        TableWriter writer = useLines(records);
        BitSet taken = writer.duplicates(lines);
        if (taken == null) {
            return false;
        }
        List<Bulk.Line> others = new ArrayList<>(lines.size());
        for (int start = taken.nextClearBit(0); start < lines.size(); ) {
            int end = taken.nextSetBit(start) < 0 ? lines.size() : taken.nextSetBit(start);
            others.addAll(lines.subList(start, end));
            start = taken.nextClearBit(end);
        }
        if (!others.isEmpty() && attempt(() -> writer.sendDrafted(others)) != null) {
            return false;
        }
        int position = 0;
        for (int i = 0; i < records.size() && !stopped; i++) {
            Waiting record = records.get(i);
            Bulk.Line line = record.line();
            if (line == null || !taken.get(position++)) {
                stopped = !verdicts.take(record, record.failure());
            } else if (writer.refusesForItsKey(line)) {
                waryBlocks = WARY_BLOCKS;
                stopped = !verdicts.take(record, Refusals.takenKey(record.rows().get(0)));
            } else {
                sendAlone(record, verdicts);
            }
        }
        return true;
    }

    /** So that rows which are spelled already need not be bound for the sake of those after them. */
    private static int untilDraftEnds(List<Waiting> records) {
        int end = 0;
        while (end < records.size()
                && (records.get(end).line() != null || records.get(end).rowCount() == 0)) {
            end++;
        }
        return end < Bulk.FEWEST_ROWS ? records.size() : end;
    }

    /** None unless all their rows are in a draft, and are enough to repay its statement. */
    private static List<Bulk.Line> linesOf(List<Waiting> records) {
        List<Bulk.Line> lines = new ArrayList<>(records.size());
        for (Waiting record : records) {
            Bulk.Line line = record.line();
            if (line != null && (lines.isEmpty() || line.draft() == lines.get(0).draft())) {
                lines.add(line);
            } else if (record.rowCount() > 0) {
                return List.of();
            }
        }
        return lines.size() < Bulk.FEWEST_ROWS ? List.of() : lines;
    }

    private static List<BoundRow> rowsOf(List<Waiting> records) {
        List<BoundRow> rows = new ArrayList<>(records.size());
        for (Waiting record : records) {
            for (int i = 0; i < record.rows().size(); i++) {
                rows.add(record.rows().get(i));
            }
        }
        return rows;
    }

    private void sendInBatches(List<BoundRow> rows) throws SQLException {
        for (Target target : targets.ordered()) {
            List<BoundRow> own = targets.ordered().size() == 1
                    ? rows
                    : rows.stream()
                            .filter(row -> row.target == target.writer.target())
                            .toList();
            // One record may have any number of rows.
            for (int start = 0; start < own.size(); start += options.blockSize()) {
                stopIfCancelled.run();
                target.send(own.subList(start, (int) Math.min(own.size(), (long) start + options.blockSize())), false);
            }
        }
    }

    /** False if the database refused it. */
    private boolean sendAlone(Waiting record, Verdicts verdicts) throws SQLException {
        List<BoundRow> rows = new ArrayList<>(record.rows());
        rows.sort(Comparator.comparingInt(row -> targets.ordered().indexOf(targets.of(row))));
        int[] sent = {0};
        SQLException refusal = rows.isEmpty()
                ? null
                : attempt(() -> {
                    for (BoundRow row : rows) {
                        stopIfCancelled.run();
                        targets.of(row).send(List.of(row), options.listener() != null);
                        sent[0]++;
                    }
                });
        // A check fails after the last row, and is laid to the first.
        if (refusal != null && Refusals.DUPLICATE.equals(refusal.getSQLState())) {
            waryBlocks = WARY_BLOCKS;
        }
        stopped = !verdicts.take(
                record,
                refusal == null
                        ? record.failure()
                        : Refusals.explain(rows.get(sent[0] % rows.size()), refusal, database));
        return refusal == null;
    }

    private @Nullable SQLException attempt(Database.Work writes) throws SQLException {
        stopIfCancelled.run();
        return database.attempt(() -> {
            writes.run();
            check.run();
        });
    }
}

package io.mapwright.jdbc;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** The records that wait to be written. */
final class Block {

    /** Bounds the memory of rows with long values. */
    private static final int MOST_CHARACTERS = 4_000_000;

    private static final long HEAP = Runtime.getRuntime().maxMemory();

    /** Blocks of drafts start small, so that the server has work soon, and grow, since each costs four waits for it. */
    private static final int FIRST_DRAFTED = 2500;

    private static final int MOST_DRAFTED = (int) Math.min(20_000, HEAP / 3000);

    /** Rejects need each record's input, which the collector has to move for as long as it waits. */
    private static final int MOST_WITH_INPUTS = (int) Math.min(5000, HEAP / 12_000);

    private final Tally tally;
    private final LoadOptions options;
    private final Sender sender;
    private Shipment waiting = new Shipment();
    private int mostDrafted = FIRST_DRAFTED;
    private @Nullable BackgroundSender background;
    private Bulk.@Nullable Draft draft;
    private @Nullable Target drafted;
    private int size;
    private long characters;

    Block(Database database, Targets targets, Tally tally, LoadOptions options, Runnable stopIfCancelled) {
        this.tally = tally;
        this.options = options;
        this.sender = new Sender(database, targets, options, stopIfCancelled);
    }

    void add(Waiting record) {
        waiting.add(record);
        if (record.line() == null && record.rowCount() > 0) {
            draft = null;
        }
        size += Math.max(1, record.rowCount());
        characters += record.characters();
    }

    /** Null unless the record is one row that can be spelled for the database right away, as those before it were. */
    @Nullable
    Waiting draft(LoadRecord record, Target target) {
        if (drafted == null) {
            draft = options.listener() == null && options.blockSize() >= Bulk.FEWEST_ROWS ? target.draft() : null;
            drafted = target;
        }
        Bulk.Line line = draft == null || target != drafted
                ? null
                : draft.add(record.rows().get(0).fields());
        return line == null ? null : new Waiting(record, target, line);
    }

    boolean isFull() {
        int most = draft == null || !options.growsBlocks() ? options.blockSize() : mostDrafted;
        return size >= most || characters >= MOST_CHARACTERS;
    }

    /** Makes some work part of each attempt to write, so that its refusal is pinned to a record. */
    void checkEachWrite(Database.Work check) {
        sender.checkEachWrite(check);
    }

    void write() throws SQLException {
        awaitWrites();
        Shipment shipment = takeWaiting();
        sender.send(shipment, tally);
        shipment.release();
    }

    /** As {@link #write}, but it may return while the connection is still at work. */
    void startWriting() throws SQLException {
        if (!sender.sharesBatches()) {
            write();
            return;
        }
        if (background == null) {
            background = new BackgroundSender(sender, options.rejects() == null);
        }
        background.send(takeWaiting(), tally);
    }

    void awaitWrites() throws SQLException {
        if (background != null) {
            background.awaitAll(tally);
        }
    }

    /** @param cancel breaks off the writes that are under way */
    void close(Runnable cancel) {
        if (background != null) {
            background.close(cancel);
        }
    }

    private Shipment takeWaiting() {
        Shipment taken = waiting;
        waiting = new Shipment();
        mostDrafted =
                Math.min(options.rejects() == null ? MOST_DRAFTED : MOST_WITH_INPUTS, mostDrafted + mostDrafted / 4);
        draft = null;
        drafted = null;
        size = 0;
        characters = 0;
        return taken;
    }
}

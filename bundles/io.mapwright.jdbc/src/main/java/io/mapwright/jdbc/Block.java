package io.mapwright.jdbc;

import io.mapwright.data.DataException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The records that wait to be written. */
final class Block {
    /** A record's rows, each followed by those nested in it; or why it has none. */
    record Waiting(
            LoadRecord record,
            List<BoundRow> rows,
            @Nullable DataException failure) {}

    /** Bounds the memory of rows with long values. */
    private static final int MOST_CHARACTERS = 4_000_000;

    private final Tally tally;
    private final LoadOptions options;
    private final Sender sender;
    private List<Waiting> waiting = new ArrayList<>();
    private @Nullable BackgroundSender background;
    private int size;
    private long characters;

    Block(Database database, Targets targets, Tally tally, LoadOptions options, Runnable stopIfCancelled) {
        this.tally = tally;
        this.options = options;
        this.sender = new Sender(database, targets, options, stopIfCancelled);
    }

    void add(Waiting record) {
        waiting.add(record);
        size += Math.max(1, record.rows().size());
        for (int i = 0; i < record.rows().size(); i++) {
            characters += record.rows().get(i).characters();
        }
    }

    boolean isFull() {
        return size >= options.blockSize() || characters >= MOST_CHARACTERS;
    }

    /** Makes some work part of each attempt to write, so that its refusal is pinned to a record. */
    void checkEachWrite(Database.Work check) {
        sender.checkEachWrite(check);
    }

    void write() throws SQLException {
        awaitWrites();
        sender.send(takeWaiting(), tally::settle);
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
        background.send(takeWaiting(), tally::settle);
    }

    void awaitWrites() throws SQLException {
        if (background != null) {
            background.awaitAll(tally::settle);
        }
    }

    /** @param cancel breaks off the writes that are under way */
    void close(Runnable cancel) {
        if (background != null) {
            background.close(cancel);
        }
    }

    private List<Waiting> takeWaiting() {
        List<Waiting> taken = waiting;
        waiting = new ArrayList<>(taken.size());
        size = 0;
        characters = 0;
        return taken;
    }
}

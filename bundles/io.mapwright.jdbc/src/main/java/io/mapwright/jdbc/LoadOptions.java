package io.mapwright.jdbc;

import io.mapwright.data.DataException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a {@link TableLoader} works. Start from {@link #DEFAULT}.
 *
 * @param dryRun whether to roll everything back at the end; nothing is then committed, whatever {@code commitEvery} says
 * @param commitEvery the number of records between commits, rejected ones included; 0 for one transaction
 * @param blockSize the number of rows sent to the database at once
 * @param growsBlocks whether a block may be larger where its rows take little memory; not once a size is named
 * @param rejects takes each bad record, in input order; without it the first one stops the load
 * @param listener told what became of each row, in input order; rows are then sent one by one
 */
public record LoadOptions(
        boolean dryRun,
        long commitEvery,
        int blockSize,
        boolean growsBlocks,
        @Nullable BiConsumer<LoadRecord, DataException> rejects,
        @Nullable Consumer<RowOutcome> listener,
        LoadProgress progress) {
    public static final LoadOptions DEFAULT = new LoadOptions(false, 0, 1000, true, null, null, LoadProgress.NONE);

    public LoadOptions {
        if (commitEvery < 0 || blockSize < 1) {
            throw new IllegalArgumentException("commitEvery must be at least 0, and blockSize at least 1");
        }
    }

    public LoadOptions withDryRun(boolean value) {
        return new LoadOptions(value, commitEvery, blockSize, growsBlocks, rejects, listener, progress);
    }

    public LoadOptions withCommitEvery(long records) {
        return new LoadOptions(dryRun, records, blockSize, growsBlocks, rejects, listener, progress);
    }

    public LoadOptions withBlockSize(int rows) {
        return new LoadOptions(dryRun, commitEvery, rows, false, rejects, listener, progress);
    }

    public LoadOptions withRejects(@Nullable BiConsumer<LoadRecord, DataException> taker) {
        return new LoadOptions(dryRun, commitEvery, blockSize, growsBlocks, taker, listener, progress);
    }

    public LoadOptions withListener(@Nullable Consumer<RowOutcome> value) {
        return new LoadOptions(dryRun, commitEvery, blockSize, growsBlocks, rejects, value, progress);
    }

    public LoadOptions withProgress(LoadProgress value) {
        return new LoadOptions(dryRun, commitEvery, blockSize, growsBlocks, rejects, listener, value);
    }
}

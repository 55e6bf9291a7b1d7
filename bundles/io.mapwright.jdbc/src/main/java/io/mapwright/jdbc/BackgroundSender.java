package io.mapwright.jdbc;

import io.mapwright.data.DataException;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Sends blocks on a thread of its own, and hands their verdicts back to the loading thread, in order. */
final class BackgroundSender {
    /** One that is being sent and one that is ready, so that the database never waits for the loading thread. */
    private static final int MOST_BLOCKS = 2;

    private static final long MILLISECONDS_BETWEEN_CANCELS = 50;

    /** @param verdicts may be read once it is done */
    private record Sending(CompletableFuture<Void> done, Shipment shipment, Kept verdicts) {}

    private final class Kept implements Sender.Verdicts {
        /** The failure, if any, of each record that got its turn. */
        private final List<@Nullable DataException> failures = new ArrayList<>();

        private boolean whole;

        @Override
        public boolean take(Waiting record, @Nullable DataException failure) {
            failures.add(failure);
            return failure == null || !stopsAtFailure;
        }

        @Override
        public void takeWhole(Shipment written) {
            whole = true;
        }

        void tell(Shipment shipment, Sender.Verdicts taker) {
            if (whole) {
                taker.takeWhole(shipment);
            }
            for (int i = 0; i < failures.size(); i++) {
                taker.take(shipment.records().get(i), failures.get(i));
            }
        }
    }

    private final Sender sender;
    private final boolean stopsAtFailure;
    private final Deque<Sending> underWay = new ArrayDeque<>();
    private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> {
        Thread writer = new Thread(work, "Mapwright loader");
        writer.setDaemon(true);
        return writer;
    });

    BackgroundSender(Sender sender, boolean stopsAtFailure) {
        this.sender = sender;
        this.stopsAtFailure = stopsAtFailure;
    }

    /** @param earlier takes the verdicts of earlier blocks that are due */
    void send(Shipment shipment, Sender.Verdicts earlier) throws SQLException {
        Kept verdicts = new Kept();
        underWay.add(
                new Sending(CompletableFuture.runAsync(() -> sendNow(shipment, verdicts), thread), shipment, verdicts));
        while (!underWay.isEmpty()
                && (underWay.size() > MOST_BLOCKS || underWay.element().done().isDone())) {
            awaitOldest(earlier);
        }
    }

    private void sendNow(Shipment shipment, Kept verdicts) {
        try {
            sender.send(shipment, verdicts);
        } catch (SQLException e) {
            throw new CompletionException(e);
        }
    }

    /** Afterwards the connection is free. */
    void awaitAll(Sender.Verdicts taker) throws SQLException {
        while (!underWay.isEmpty()) {
            awaitOldest(taker);
        }
    }

    private void awaitOldest(Sender.Verdicts taker) throws SQLException {
        Sending oldest = underWay.remove();
        Throwable failure = oldest.done()
                .handle((nothing, thrown) -> thrown == null ? null : thrown.getCause())
                .join();
        oldest.verdicts().tell(oldest.shipment(), taker);
        oldest.shipment().release();
        if (failure instanceof SQLException refusal) {
            throw refusal;
        } else if (failure instanceof Error error) {
            throw error;
        } else if (failure != null) {
            throw (RuntimeException) failure;
        }
    }

    /** Ends the thread. A cancel that falls between two statements misses both, so it is repeated. */
    void close(Runnable cancel) {
        thread.shutdown();
        for (Sending sending : underWay) {
            while (!sending.done().isDone()) {
                cancel.run();
                sending.done()
                        .handle((nothing, thrown) -> true)
                        .completeOnTimeout(false, MILLISECONDS_BETWEEN_CANCELS, TimeUnit.MILLISECONDS)
                        .join();
            }
        }
        underWay.clear();
    }
}

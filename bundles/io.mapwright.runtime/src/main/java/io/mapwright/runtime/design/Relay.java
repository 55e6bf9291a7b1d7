package io.mapwright.runtime.design;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Shares a series of jobs among threads, with the result of doing them in order. Each thread takes a batch, prepares it
 * beside the others, and finishes it in its turn, so a record stays in the cache of one core from reading to writing.
 * Batches are measured in time, which bounds their memory whatever the records are like.
 */
public final class Relay {
    /** A batch that takes so long to take has a large record, and one to prepare has large results. Less in a heap under 32 MB. */
    private static final long OVERRUN_NANOS =
            Math.min(4_000_000, 1 + Runtime.getRuntime().maxMemory() / 8);

    /** What a longer batch allocates would not fit the cache of a core. */
    private static final long BATCH_NANOS = Math.min(100_000, 1 + OVERRUN_NANOS / 8);

    /**
     * How many threads work, the caller's among them.
     *
     * @param aloneMillis for how long the caller's works alone: threads that share code slow each other down until
     *     the JVM has compiled it
     */
    public record Pace(int threads, long aloneMillis) {
        static final Pace ALONE = new Pace(1, 0);

        /** More would only wait for their turns. */
        private static final int MOST_THREADS = 4;

        private static final long WARM_UP_MILLIS = 400;

        /** @param cores how many are needed for other work */
        public static Pace sparing(int cores) {
            int free = Runtime.getRuntime().availableProcessors() - cores;
            return new Pace(Math.max(1, Math.min(MOST_THREADS, free)), WARM_UP_MILLIS);
        }
    }

    interface Job {
        /** May run beside any other job, or not at all. It shows nothing. */
        default void prepare() {}

        void finish() throws IOException;
    }

    interface Jobs {
        /** Null at the end. One thread asks at a time. */
        @Nullable
        Job next() throws IOException;
    }

    /** Takes the place of a finished job, so that its record need not outlive it. */
    private static final Job DONE = () -> {};

    private final Pace pace;
    private final Object taking = new Object();
    private @Nullable List<Job> batchBeingTaken;
    private long batchesTaken;
    private boolean exhausted;
    private long batchesFinished;
    private volatile @Nullable Throwable failure;

    Relay(Pace pace) {
        this.pace = pace;
    }

    /** For what comes up while a job is being taken: it is done after all the jobs before that one. */
    void inTurn(Runnable work) {
        if (batchBeingTaken == null) {
            work.run();
        } else {
            batchBeingTaken.add(work::run);
        }
    }

    /** Returns, or throws the first failure, once every other thread has ended. */
    void run(Jobs jobs) throws IOException {
        if (workAlone(jobs)) {
            return;
        }
        List<Thread> helpers = new ArrayList<>();
        try {
            while (helpers.size() < pace.threads - 1) {
                Thread helper = new Thread(() -> work(jobs), "Mapwright mapper");
                helper.start();
                helpers.add(helper);
            }
        } catch (OutOfMemoryError noMoreThreads) {
            // Those that have started will do.
        }
        work(jobs);
        helpers.forEach(Relay::awaitEnd);
        if (failure != null) {
            rethrow(failure);
        }
    }

    /** True if nothing is left to share. */
    private boolean workAlone(Jobs jobs) throws IOException {
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(pace.aloneMillis);
        while (pace.threads == 1 || System.nanoTime() - end < 0) {
            if (!finishNext(jobs)) {
                return true;
            }
        }
        return false;
    }

    private static boolean finishNext(Jobs jobs) throws IOException {
        Job job = jobs.next();
        if (job != null) {
            job.finish();
        }
        return job != null;
    }

    private void work(Jobs jobs) {
        try {
            boolean more = true;
            while (more) {
                more = workOnBatch(jobs);
            }
        } catch (IOException | RuntimeException | Error e) {
            fail(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            fail(new InterruptedIOException("the run was interrupted"));
        }
    }

    private boolean workOnBatch(Jobs jobs) throws IOException, InterruptedException {
        List<Job> batch = new ArrayList<>();
        long turn;
        synchronized (taking) {
            if (exhausted || failure != null) {
                return false;
            }
            turn = batchesTaken++;
            if (take(jobs, batch) > OVERRUN_NANOS) {
                // No other large record is read until this one is done with.
                return finish(batch, turn);
            }
        }
        prepare(batch);
        return finish(batch, turn);
    }

    /** Returns how long it took. */
    private long take(Jobs jobs, List<Job> batch) {
        batchBeingTaken = batch;
        long start = System.nanoTime();
        long nanos = 0;
        while (!exhausted && nanos < BATCH_NANOS) {
            try {
                Job job = jobs.next();
                exhausted = job == null;
                if (job != null) {
                    batch.add(job);
                }
            } catch (IOException | RuntimeException | Error e) {
                exhausted = true;
                batch.add(() -> rethrow(e));
            }
            nanos = System.nanoTime() - start;
        }
        batchBeingTaken = null;
        return nanos;
    }

    private static void prepare(List<Job> batch) {
        long end = System.nanoTime() + OVERRUN_NANOS;
        try {
            for (int i = 0; i < batch.size() && System.nanoTime() - end < 0; i++) {
                batch.get(i).prepare();
            }
        } catch (RuntimeException | VirtualMachineError metAgainInItsTurn) {
            // The jobs before it are still to be finished.
        }
    }

    private boolean finish(List<Job> batch, long turn) throws IOException, InterruptedException {
        if (!awaitTurn(turn)) {
            return false;
        }
        for (int i = 0; i < batch.size(); i++) {
            batch.set(i, DONE).finish();
        }
        passOn();
        return true;
    }

    private synchronized boolean awaitTurn(long turn) throws InterruptedException {
        while (batchesFinished != turn && failure == null) {
            wait();
        }
        return failure == null;
    }

    private synchronized void passOn() {
        batchesFinished++;
        notifyAll();
    }

    private synchronized void fail(Throwable cause) {
        if (failure == null) {
            failure = cause;
        }
        notifyAll();
    }

    private static void awaitEnd(Thread helper) {
        boolean interrupted = false;
        while (helper.isAlive()) {
            try {
                helper.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static void rethrow(Throwable cause) throws IOException {
        if (cause instanceof RuntimeException unchecked) {
            throw unchecked;
        }
        if (cause instanceof Error error) {
            throw error;
        }
        throw (IOException) cause;
    }
}

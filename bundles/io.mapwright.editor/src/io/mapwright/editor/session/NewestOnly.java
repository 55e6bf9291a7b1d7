package io.mapwright.editor.session;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;

/** Does work on a thread of its own, and answers only the newest request. Use it on the UI thread, where it answers. */
public final class NewestOnly {
    private final Display display = Display.getCurrent();
    private final AtomicLong newest = new AtomicLong();
    private final String name;
    private final ExecutorService worker;
    private long answered;

    public NewestOnly(String name) {
        this.name = name;
        worker = Executors.newSingleThreadExecutor(task -> {
            Thread thread = new Thread(task, "Mapwright " + name);
            thread.setDaemon(true);
            return thread;
        });
    }

    /** @param failed hears of work that crashed, which is also logged */
    public <T> void request(Supplier<T> work, Consumer<T> done, Consumer<RuntimeException> failed) {
        long ticket = newest.incrementAndGet();
        worker.execute(() -> {
            if (ticket != newest.get()) {
                return;
            }
            try {
                T result = work.get();
                answer(ticket, () -> done.accept(result));
            } catch (RuntimeException e) {
                ILog.of(NewestOnly.class).error("The " + name + " failed.", e);
                answer(ticket, () -> failed.accept(e));
            }
        });
    }

    public boolean isPending() {
        return answered != newest.get();
    }

    /** Leaves the last request unanswered. */
    public void cancel() {
        answered = newest.incrementAndGet();
    }

    public void close() {
        cancel();
        worker.shutdown();
    }

    private void answer(long ticket, Runnable answer) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (ticket == newest.get()) {
                    answered = ticket;
                    answer.run();
                }
            });
        }
    }
}

package io.mapwright.cli;

import io.mapwright.jdbc.Database;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Connects to a server while the map is read and checked. A failure shows only when the connection is asked for. */
final class EarlyConnection implements AutoCloseable {
    private final Supplier<Database> connect;
    private @Nullable CompletableFuture<Database> started;

    EarlyConnection(String url, Supplier<Database> connect) {
        this.connect = connect;
        // Any other kind of database might be a file, which connecting makes or locks.
        if (url.startsWith("jdbc:postgresql:") || url.startsWith("jdbc:mariadb:")) {
            started = CompletableFuture.supplyAsync(connect, work -> {
                Thread thread = new Thread(work, "Mapwright connection");
                thread.setDaemon(true);
                thread.start();
            });
        }
    }

    /** The caller closes it. */
    Database take() {
        CompletableFuture<Database> connecting = started;
        started = null;
        try {
            return connecting == null ? connect.get() : connecting.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }

    @Override
    public void close() {
        if (started != null) {
            started.thenAccept(Database::close);
        }
    }
}

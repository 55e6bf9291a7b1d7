package io.mapwright.jdbc.ui.connections;

import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.session.PreviewDatabases;
import io.mapwright.jdbc.Database;
import io.mapwright.runtime.design.PreviewDatabase;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Offers the workspace's connections to the preview of a map. */
public record PreviewConnections(MapSession session) implements PreviewDatabases {
    @Override
    public List<PreviewDatabase> all() {
        return ConnectionStore.ofWorkspace().all().stream()
                .<PreviewDatabase>map(Choice::new)
                .toList();
    }

    /** A test load then goes to the same database. */
    @Override
    public void chosen(PreviewDatabase database) {
        if (database instanceof Choice choice) {
            choice.refusal.set(null);
            ConnectionChoice.chooseForMap(session.file().path(), choice.connection);
        }
    }

    private static final class Choice implements PreviewDatabase {
        private final SavedConnection connection;
        private final AtomicReference<@Nullable IOException> refusal = new AtomicReference<>();

        Choice(SavedConnection connection) {
            this.connection = connection;
        }

        @Override
        public String label() {
            return connection.label();
        }

        /** A password that was not given is not asked for again at every edit. */
        @Override
        public Database open() throws IOException {
            IOException earlier = refusal.get();
            if (earlier != null) {
                throw earlier;
            }
            try {
                return connection.open();
            } catch (IOException e) {
                refusal.set(e);
                throw e;
            }
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Choice choice && connection.id().equals(choice.connection.id());
        }

        @Override
        public int hashCode() {
            return connection.id().hashCode();
        }
    }
}

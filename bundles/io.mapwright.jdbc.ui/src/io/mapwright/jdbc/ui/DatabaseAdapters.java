package io.mapwright.jdbc.ui;

import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.session.PreviewDatabases;
import io.mapwright.editor.wizards.TableChoice;
import io.mapwright.jdbc.ui.connections.PreviewConnections;
import org.eclipse.core.runtime.IAdapterFactory;
import org.jspecify.annotations.Nullable;

/** Gives the editor, which knows nothing of connections, those for its preview and a table for a new map. */
public final class DatabaseAdapters implements IAdapterFactory {
    @Override
    public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
        if (adaptable instanceof MapSession session && type == PreviewDatabases.class) {
            return type.cast(new PreviewConnections(session));
        }
        return type == TableChoice.class ? type.cast((TableChoice) TablePicker::pick) : null;
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {PreviewDatabases.class, TableChoice.class};
    }
}

package io.mapwright.editor.preview;

import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.session.PreviewDatabases;
import io.mapwright.editor.views.Controls;
import io.mapwright.runtime.design.PreviewDatabase;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.jspecify.annotations.Nullable;

/** The choice of a connection for the preview, shown while the map leaves anything to a database. */
final class DatabaseChoice {
    private static final String NAME = "Connection for lookups";

    private final Combo combo;
    private @Nullable MapSession session;
    private @Nullable PreviewDatabases source;
    private List<PreviewDatabase> choices = List.of();

    DatabaseChoice(PaneHeader header) {
        combo = header.add(bar -> new Combo(bar, SWT.READ_ONLY));

        Controls.name(combo, NAME);
        combo.addListener(SWT.Selection, event -> choose(combo.getSelectionIndex()));
        // A connection may have been added since the preview last changed.
        combo.addListener(SWT.MouseEnter, event -> list());
        combo.addListener(SWT.FocusIn, event -> list());
        Controls.setShown(combo, false);
    }

    void show(MapSession map) {
        session = map;
        source = map.preview().connection().isUseful() ? Adapters.adapt(map, PreviewDatabases.class) : null;
        Controls.setShown(combo, source != null);
        list();
    }

    private void list() {
        if (session == null || source == null) {
            return;
        }
        choices = source.all();
        String[] items = Stream.concat(
                        Stream.of("No connection"), choices.stream().map(PreviewDatabase::label))
                .toArray(String[]::new);
        if (!Arrays.equals(items, combo.getItems())) {
            combo.setItems(items);
            combo.requestLayout();
        }
        PreviewDatabase chosen = session.preview().connection().chosen();
        combo.select(chosen == null ? 0 : choices.indexOf(chosen) + 1);
    }

    private void choose(int index) {
        if (session != null && source != null) {
            PreviewDatabase database = index <= 0 ? null : choices.get(index - 1);
            if (database != null) {
                source.chosen(database);
            }
            session.preview().connection().choose(database);
        }
    }
}

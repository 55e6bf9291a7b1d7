package io.mapwright.editor.map;

import io.mapwright.assist.link.StructureEdits;
import io.mapwright.editor.session.MapSelection;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.views.Controls;
import io.mapwright.model.Structure;
import io.mapwright.model.StructureKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** The entries that lead to a map's structures, and add one. Properties takes it from there. */
final class StructureMenu {
    private StructureMenu() {}

    static void fill(MapSession session, Menu menu) {
        for (Structure structure : session.mapping().getStructures()) {
            Controls.addItem(
                    menu,
                    structure.getName() + " (" + structure.getKind() + ")",
                    () -> session.selectStructure(structure));
        }
        if (!session.mapping().getStructures().isEmpty()) {
            new MenuItem(menu, SWT.SEPARATOR);
        }
        for (StructureKind kind : StructureKind.VALUES) {
            Controls.addItem(
                    menu,
                    "Add a " + kind,
                    () -> session.selectStructure(
                            added(session, "Add Structure", () -> StructureEdits.add(session.mapping(), kind))));
        }
    }

    static void addTemplate(MapSession session) {
        session.select(
                MapSelection.of(added(session, "Add Template", () -> StructureEdits.addTemplate(session.mapping()))));
    }

    private static <T> T added(MapSession session, String label, Supplier<T> addition) {
        List<T> added = new ArrayList<>();
        session.edit(label, () -> added.add(addition.get()));
        return added.get(0);
    }
}

package io.mapwright.editor.canvas;

import io.mapwright.assist.link.Sources;
import io.mapwright.editor.session.MapSelection;
import io.mapwright.editor.session.MapSelection.OfAction;
import io.mapwright.editor.session.MapSelection.OfField;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.session.Side;
import io.mapwright.editor.views.Controls;
import io.mapwright.editor.views.SimpleAction;
import io.mapwright.model.Action;
import io.mapwright.model.Port;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;

/** The menu for whatever is selected on the canvas. */
record ContextMenu(
        SceneView view,
        Edits edits,
        ValueEditor valueEditor,
        PortAdder adder,
        NewFields newFields,
        Clips clips,
        Consumer<EObject> showSource) {
    void install() {
        Controls.setMenu(view.canvas(), this::fill);
        view.canvas().addListener(SWT.MenuDetect, event -> {
            if (event.detail == SWT.MENU_KEYBOARD) {
                Point near = edits.nearSelection();
                event.x = view.canvas().toDisplay(near.x, near.y).x;
                event.y = view.canvas().toDisplay(near.x, near.y).y;
            }
        });
    }

    private void fill(IMenuManager menu) {
        MapSession session = view.session();
        MapSelection selection = session.selection();
        OfField row = selection.row();
        if (row != null && row.side() == Side.OUTPUT) {
            add(menu, "&Edit Script or Constant", () -> valueEditor.open(selection));
        }
        fillForFields(menu);
        if (selection instanceof OfAction selected) {
            fillForAction(menu, selected.action());
        }
        menu.add(new Separator());
        if (!edits.selectedActions().isEmpty()) {
            add(menu, "Cut Lin&ks", clips::cut);
            add(menu, "&Copy Links", clips::copy);
        }
        add(menu, "&Paste Links", clips::paste);
        if (row != null) {
            add(menu, "Cop&y Path", () -> Controls.copyToClipboard(row.path().toString()));
            menu.add(new Separator());
            MenuManager filters = new MenuManager("S&how");
            view.searchBar(row.side()).addFilters(filters);
            menu.add(filters);
            add(menu, "&Fold All", () -> foldAll(row.side(), false));
            add(menu, "&Unfold Mapped Fields Only", () -> foldAll(row.side(), true));
        }
        menu.add(new Separator());
        add(menu, "Add &Input…", () -> adder.chooseFile(Side.INPUT));
        add(menu, "Add &Output…", () -> adder.chooseFile(Side.OUTPUT));
        Port port = row == null
                ? null
                : Schemas.named(row.side().ports(session.mapping()), row.path().head());
        if (port != null) {
            String name = port.getName().replace("&", "&&");
            add(menu, "Se&ttings of " + name, () -> showProperties(port));
            add(menu, "&Remove " + name, () -> edits.remove(port));
        }
    }

    private void fillForFields(IMenuManager menu) {
        FieldPath field = edits.selectedOutput();
        if (newFields.holder() != null) {
            add(menu, "&Add Field", newFields::add);
        }
        if (field != null && newFields.canRename(field)) {
            if (edits.selectedActions().isEmpty()) {
                add(menu, "Add Field Inside", () -> newFields.addInside(field));
            }
            add(menu, "Re&name Field", () -> newFields.rename(field));
        }
    }

    private void fillForAction(IMenuManager menu, Action action) {
        List<FieldPath> sources = ActionPaths.sources(action);
        if (sources.size() > 1) {
            MenuManager removals = new MenuManager("Remove &Source");
            for (int i = 0; i < sources.size(); i++) {
                int index = i;
                add(
                        removals,
                        sources.get(i).toString().replace("&", "&&"),
                        () -> edits.carryOut(
                                "Remove Source",
                                new Sources(view.session().mapping()).remove(action, index),
                                edits.nearSelection()));
            }
            menu.add(removals);
        }
        add(
                menu,
                action.getActions().isEmpty() ? "&Delete Link" : "&Delete Loop and Its Links",
                edits::deleteSelection);
        menu.add(new Separator());
        add(menu, "Sho&w in Source", () -> showSource.accept(action));
    }

    /** An output that is written whole has no other way to be selected: its row stands for its link. */
    private void showProperties(Port port) {
        view.session().select(MapSelection.of(port));
    }

    private void foldAll(Side side, boolean exceptMapped) {
        view.scene().pane(side).tree().foldAll(exceptMapped);
        view.refresh();
    }

    private static void add(IMenuManager menu, String text, Runnable step) {
        // JFace reads what follows an @ as an accelerator, and an XML attribute starts with one.
        menu.add(new SimpleAction(text.contains("@") ? text + "\t" : text, step));
    }
}

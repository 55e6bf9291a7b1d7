package io.mapwright.editor.canvas;

import io.mapwright.assist.link.ActionText;
import io.mapwright.assist.link.Proposal;
import io.mapwright.assist.link.Proposal.Choice;
import io.mapwright.assist.link.RefusedException;
import io.mapwright.assist.link.Removals;
import io.mapwright.editor.assist.Assistants;
import io.mapwright.editor.scene.Anchor;
import io.mapwright.editor.scene.Drag;
import io.mapwright.editor.scene.Grip;
import io.mapwright.editor.scene.Pane;
import io.mapwright.editor.session.MapListener.Change;
import io.mapwright.editor.session.MapSelection;
import io.mapwright.editor.session.MapSelection.OfAction;
import io.mapwright.editor.session.MapSelection.OfField;
import io.mapwright.editor.session.MapSelection.OfPort;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.session.Side;
import io.mapwright.editor.tree.Row;
import io.mapwright.editor.views.Background;
import io.mapwright.editor.views.Controls;
import io.mapwright.editor.views.Wording;
import io.mapwright.mapfile.syntax.UnspellableException;
import io.mapwright.model.Action;
import io.mapwright.model.Field;
import io.mapwright.model.Port;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.jspecify.annotations.Nullable;

/** Carries out proposals and deletions, each as one undo step. */
final class Edits {
    private final SceneView view;
    private final MapSession session;
    private @Nullable Menu choices;

    Edits(SceneView view) {
        this.view = view;
        session = view.session();
        // A proposal holds only for the model that it was made for.
        session.addListener(change -> {
            if (change == Change.MODEL && choices != null && !choices.isDisposed() && choices.isVisible()) {
                choices.setVisible(false);
            }
        });
    }

    /** Ends a drag. While a choice is on offer, the line stays to show what it is about. */
    void drop(Grip grip, MapSelection over, Point at) {
        Proposal proposal = grip.dropOn(session.mapping(), over);
        Runnable autoMap = proposal.refusal() == null && grip instanceof Grip.NewLink && over instanceof OfField end
                ? autoMapOf(grip.fixedEnd(), end)
                : null;
        if ((proposal.choices().size() > 1 || autoMap != null) && over instanceof OfField row) {
            view.scene().setDrag(new Drag(grip, view.scene().anchor(row).point(), over, null));
            view.refresh();
        }
        if (autoMap == null) {
            carryOut(grip.undoLabel(), proposal, at);
        } else {
            offer(grip.undoLabel(), proposal.choices(), autoMap, at);
        }
    }

    /** Null unless both ends are objects that list their fields. */
    private @Nullable Runnable autoMapOf(OfField one, OfField other) {
        if (!Stream.of(one, other)
                .map(end -> Schemas.typeAt(end.side().ports(session.mapping()), end.path()))
                .allMatch(
                        type -> Schemas.isObject(type) && !Schemas.fields(type).isEmpty())) {
            return null;
        }
        boolean forwards = one.side() == Side.INPUT;
        return () -> {
            try {
                new Assistants(session, view.canvas().getShell())
                        .autoMap((forwards ? one : other).path(), (forwards ? other : one).path());
            } catch (IOException e) {
                view.refuse(Background.explain(e), nearSelection());
            }
        };
    }

    /** Does the one thing proposed, or offers the choice, or says why not. */
    void carryOut(String undoLabel, Proposal proposal, Point near) {
        if (proposal.refusal() != null) {
            view.refuse(proposal.refusal(), near);
        } else if (proposal.choices().size() == 1) {
            apply(undoLabel, proposal.choices().get(0));
        } else {
            offer(undoLabel, proposal.choices(), null, near);
        }
    }

    private void offer(String undoLabel, List<Choice> offered, @Nullable Runnable autoMap, Point near) {
        if (choices != null) {
            choices.dispose();
        }
        Menu menu = Controls.popUp(view.canvas());
        choices = menu;
        for (Choice choice : offered) {
            Controls.addItem(menu, choice.label(), () -> apply(undoLabel, choice));
        }
        if (autoMap != null) {
            Controls.addItem(menu, "Auto-map their fields…", autoMap);
        }
        menu.addListener(SWT.Hide, event -> {
            view.scene().setDrag(null);
            view.refresh();
        });
        menu.setLocation(view.canvas().toDisplay(near.x, near.y));
        menu.setVisible(true);
    }

    private void apply(String undoLabel, Choice choice) {
        List<Action> changed = new ArrayList<>();
        if (attempt(undoLabel, () -> changed.add(choice.edit().get()))
                && EcoreUtil.isAncestor(session.mapping(), changed.get(0))) {
            // A new field, or a pasted link, may lie out of sight.
            OfField target = new OfField(Side.OUTPUT, ActionPaths.target(changed.get(0)));
            if (view.scene().anchor(target).place() != Anchor.Place.ROW) {
                view.reveal(target);
            }
            showRequiredAttributes(target.path());
            view.selectInPlace(new OfAction(changed.get(0)));
        }
    }

    private void showRequiredAttributes(FieldPath element) {
        Pane pane = view.scene().pane(Side.OUTPUT);
        Row row = pane.tree().row(element);
        if (row != null
                && !row.isGroup()
                && Schemas.fields(row.node().type()).stream().anyMatch(Field::isRequired)) {
            pane.unfold(element);
        }
    }

    /** Returns false after saying why the map's file cannot take the change. */
    boolean attempt(String undoLabel, Runnable change) {
        if (session.sourceError() != null) {
            view.refuse(Wording.MEND_THE_SOURCE, nearSelection());
            return false;
        }
        try {
            session.edit(undoLabel, change);
            return true;
        } catch (IllegalStateException unwritable) {
            if (!(unwritable instanceof UnspellableException || unwritable instanceof RefusedException)) {
                ILog.of(Edits.class).error("An edit was rolled back.", unwritable);
            }
            view.refuse("Nothing was changed. " + unwritable.getMessage(), nearSelection());
            return false;
        }
    }

    void deleteSelection() {
        MapSelection selection = session.selection();
        if (selection instanceof OfAction selected) {
            attempt("Delete Link", () -> Removals.delete(selected.action()));
        } else if (selection instanceof OfPort selected) {
            remove(selected.port());
        } else if (selection instanceof OfField field && field.side() == Side.OUTPUT) {
            view.scene().changeDrafts(drafts -> drafts.removeIf(draft -> draft.startsWith(field.path())));
            view.refresh();
            delete("Delete Links", selectedActions());
        }
    }

    void delete(String undoLabel, List<Action> actions) {
        if (!actions.isEmpty()) {
            attempt(undoLabel, () -> actions.forEach(Removals::delete));
        }
    }

    /** The selected action, or all that write inside the selected output or output field. */
    List<Action> selectedActions() {
        if (session.selection() instanceof OfAction selected) {
            return List.of(selected.action());
        }
        FieldPath field = selectedOutput();
        return field == null ? List.of() : ActionText.within(session.mapping(), field);
    }

    @Nullable
    FieldPath selectedOutput() {
        OfField row = session.selection().row();
        return row == null || row.side() != Side.OUTPUT ? null : row.path();
    }

    /** Asks first if links would go too, as some of them may be out of sight. */
    void remove(Port port) {
        int links = Removals.users(session.mapping(), port).size();
        String label = Side.of(port) == Side.INPUT ? "Remove Input" : "Remove Output";
        String question =
                "Remove " + port.getName() + " and " + (links == 1 ? "its link?" : "its " + links + " links?");
        if (links == 0 || MessageDialog.openConfirm(view.canvas().getShell(), label, question)) {
            attempt(label, () -> Removals.delete(session.mapping(), port));
        }
    }

    /** Where to put a notice or a menu about the selection. */
    Point nearSelection() {
        OfField row = session.selection().row();
        return row == null
                ? view.scene().bounds().getCenter()
                : view.scene().anchor(row).point();
    }
}

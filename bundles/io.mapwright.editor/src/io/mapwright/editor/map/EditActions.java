package io.mapwright.editor.map;

import static java.util.Objects.requireNonNull;

import io.mapwright.editor.canvas.MapCanvas;
import io.mapwright.editor.session.MapListener.Change;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.views.SimpleAction;
import io.mapwright.editor.views.TextActions;
import java.util.ArrayList;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.texteditor.FindReplaceAction;
import org.jspecify.annotations.Nullable;

/** The Edit menu of one map editor. Each entry acts on the text that has the focus, or else on the canvas. */
final class EditActions {
    private static final Map<ActionFactory, Consumer<MapCanvas>> ON_CANVAS = Map.of(
            ActionFactory.CUT, MapCanvas::cut,
            ActionFactory.COPY, MapCanvas::copy,
            ActionFactory.PASTE, MapCanvas::paste,
            ActionFactory.SELECT_ALL, MapCanvas::selectAll,
            ActionFactory.DELETE, MapCanvas::deleteSelection);

    private final List<IAction> actions = new ArrayList<>();
    private final CommandStack commands;
    private final Pages pages;
    private final IAction undo;
    private final IAction redo;
    private @Nullable IAction findInSource;

    EditActions(MapSession session, Pages pages) {
        this.pages = pages;
        commands = session.commands();
        undo = add(ActionFactory.UNDO, () -> {
            if (pages.applyTyping() && commands.canUndo()) {
                commands.undo();
            }
        });
        redo = add(ActionFactory.REDO, () -> {
            if (pages.applyTyping() && commands.canRedo()) {
                commands.redo();
            }
        });
        actions.addAll(TextActions.all(entry -> {
            if (!pages.isSourceShown()) {
                requireNonNull(ON_CANVAS.get(entry)).accept(pages.canvas());
            }
        }));
        add(ActionFactory.FIND, this::find);
        session.addListener(change -> {
            if (change == Change.MODEL) {
                update();
            }
        });
        pages.source().text().addListener(SWT.Modify, event -> undo.setEnabled(true));
        update();
    }

    void contributeTo(IActionBars bars) {
        TextActions.install(actions, bars);
    }

    private IAction add(ActionFactory standard, Runnable step) {
        IAction action = new SimpleAction(standard, "", step);
        actions.add(action);
        return action;
    }

    private void update() {
        undo.setEnabled(commands.canUndo());
        undo.setText(label("&Undo", commands.getUndoCommand()));
        redo.setEnabled(commands.canRedo());
        redo.setText(label("&Redo", commands.getRedoCommand()));
    }

    private static String label(String verb, @Nullable Command command) {
        return command == null ? verb : verb + " " + command.getLabel();
    }

    private void find() {
        if (!pages.isSourceShown()) {
            pages.canvas().startSearch();
            return;
        }
        if (findInSource == null) {
            findInSource = new FindReplaceAction(
                    new NoLabels(),
                    null,
                    pages.source().text().getShell(),
                    pages.source().findTarget());
        }
        findInSource.run();
    }

    /** The platform's action wants a bundle for its label, which is never shown. */
    private static final class NoLabels extends ListResourceBundle {
        @Override
        protected Object[][] getContents() {
            return new Object[0][];
        }
    }
}

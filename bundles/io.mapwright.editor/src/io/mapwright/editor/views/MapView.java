package io.mapwright.editor.views;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.editor.scene.Colors;
import io.mapwright.editor.scene.Look;
import io.mapwright.editor.session.MapListener;
import io.mapwright.editor.session.MapListener.Change;
import io.mapwright.editor.session.MapSession;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** A view of the map in the active editor. While there is none, it says what it is for. */
public abstract class MapView extends ViewPart {
    private static final String PROBLEMS = "io.mapwright.editor.problems";

    private final MapListener listener = this::hear;
    private final IPartListener2 editors = new EditorWatch();
    private @Nullable Widgets widgets;
    private @Nullable MapSession session;

    private record Widgets(StackLayout stack, Composite content, Composite blank, Note message) {}

    /** Makes the controls, in a parent that has a fill layout. */
    protected abstract void createContent(Composite parent);

    /** What stands in place of the content, given the map on show; null for the content itself. */
    protected abstract @Nullable String placeholder(@Nullable MapSession map);

    /** Another map, or none, has come to the front. */
    protected abstract void follow(@Nullable MapSession map);

    protected abstract void changed(MapSession map, Change change);

    /** Lets the view take Undo or Redo for itself. If it returns false, they go to the map. */
    protected boolean stepBackOrForth(boolean back) {
        return false;
    }

    @Override
    public final void createPartControl(Composite parent) {
        StackLayout stack = new StackLayout();
        parent.setLayout(stack);
        Composite blank = new Composite(parent, SWT.NONE);
        int margin = Look.of(parent).line();
        GridLayoutFactory.fillDefaults().margins(margin, margin).applyTo(blank);
        Composite content = new Composite(parent, SWT.NONE);
        content.setLayout(new FillLayout());
        installEditMenu();
        widgets = new Widgets(stack, content, blank, new Note(blank));
        createContent(content);
        getSite().getPage().addPartListener(editors);
        followActiveEditor();
        showPage();
        parent.getDisplay().asyncExec(() -> {
            if (!parent.isDisposed()) {
                wakeProblems();
            }
        });
    }

    /** Its entries act on the text that has the focus, and never on the canvas. */
    private void installEditMenu() {
        List<IAction> actions = new ArrayList<>(TextActions.all(unused -> {}));
        actions.add(new SimpleAction(ActionFactory.UNDO, "", () -> undoOrRedo(true)));
        actions.add(new SimpleAction(ActionFactory.REDO, "", () -> undoOrRedo(false)));
        TextActions.install(actions, getViewSite().getActionBars());
    }

    /** The workbench makes a view only when it is first shown, but the tab of this one must count from the start. */
    private void wakeProblems() {
        IViewReference problems = getSite().getPage().findViewReference(PROBLEMS);
        if (problems != null) {
            problems.getView(true);
        }
    }

    @Override
    public void setFocus() {
        if (widgets != null && !widgets.stack.topControl.setFocus()) {
            widgets.stack.topControl.forceFocus();
        }
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        return type == Control.class && widgets != null
                ? type.cast(widgets.content.getParent())
                : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(editors);
        if (session != null) {
            session.removeListener(listener);
        }
        super.dispose();
    }

    private void undoOrRedo(boolean back) {
        if (stepBackOrForth(back) || session == null) {
            return;
        }
        CommandStack commands = session.commands();
        if (back && commands.canUndo()) {
            commands.undo();
        } else if (!back && commands.canRedo()) {
            commands.redo();
        }
    }

    private void followActiveEditor() {
        IEditorPart editor = getSite().getPage().getActiveEditor();
        MapSession active = editor == null ? null : editor.getAdapter(MapSession.class);
        // The page goes on naming its last editor for a moment after that has closed.
        turnTo(active == null || active.isClosed() ? null : active);
    }

    private void turnTo(@Nullable MapSession next) {
        if (Objects.equals(next, session) || isGone()) {
            return;
        }
        if (session != null) {
            session.removeListener(listener);
        }
        session = next;
        if (next != null) {
            next.addListener(listener);
        }
        follow(next);
        showPage();
    }

    private void hear(Change change) {
        if (change == Change.CLOSED) {
            turnTo(null);
        } else if (session != null && !isGone()) {
            changed(session, change);
            showPage();
        }
    }

    private boolean isGone() {
        return widgets == null || widgets.content.isDisposed();
    }

    private void showPage() {
        Widgets shown = requireNonNull(widgets);
        String message = placeholder(session);
        shown.message.show(requireNonNullElse(message, ""), Colors::muted);
        Control top = message == null ? shown.content : shown.blank;
        if (!top.equals(shown.stack.topControl)) {
            shown.stack.topControl = top;
            top.getParent().layout();
        }
    }

    private final class EditorWatch implements IPartListener2 {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            followActiveEditor();
        }

        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
            followActiveEditor();
        }

        @Override
        public void partOpened(IWorkbenchPartReference part) {
            followActiveEditor();
        }
    }
}

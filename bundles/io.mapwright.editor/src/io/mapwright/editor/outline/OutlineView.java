package io.mapwright.editor.outline;

import static java.util.Objects.requireNonNull;

import io.mapwright.assist.link.Chips;
import io.mapwright.editor.session.MapListener.Change;
import io.mapwright.editor.session.MapSelection;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.session.Side;
import io.mapwright.editor.views.Controls;
import io.mapwright.editor.views.MapView;
import io.mapwright.editor.views.Marks;
import io.mapwright.engine.Problem;
import io.mapwright.model.Action;
import io.mapwright.model.Mapping;
import io.mapwright.model.Port;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** The inputs, the outputs, and the actions in the order that they run. Its selection is that of the canvas. */
public final class OutlineView extends MapView {
    public static final String ID = "io.mapwright.editor.outline";

    private @Nullable TreeViewer viewer;
    private @Nullable MapSession session;
    private boolean stale;
    private boolean selecting;

    @Override
    protected void createContent(Composite parent) {
        TreeViewer tree = new TreeViewer(parent, SWT.VIRTUAL | SWT.H_SCROLL | SWT.V_SCROLL);
        viewer = tree;
        tree.setUseHashlookup(true);
        tree.setContentProvider(new Elements());
        tree.setLabelProvider(LabelProvider.createTextProvider(this::label));
        Controls.name(tree.getTree(), "Outline of the map");
        tree.addSelectionChangedListener(event -> {
            if (!selecting
                    && session != null
                    && event.getStructuredSelection().getFirstElement() instanceof EObject element) {
                session.select(MapSelection.of(element));
            }
        });
        tree.addOpenListener(
                event -> getSite().getPage().activate(getSite().getPage().getActiveEditor()));
        // A hidden outline costs an edit nothing, and catches up when it is shown.
        tree.getTree().addListener(SWT.Paint, event -> {
            if (stale) {
                event.display.asyncExec(this::update);
            }
        });
    }

    @Override
    protected @Nullable String placeholder(@Nullable MapSession map) {
        if (map == null) {
            return "Open a map to see its actions here, in the order that they run.";
        }
        return map.sourceError() == null ? null : "There is no outline until the source text is mended.";
    }

    @Override
    protected void follow(@Nullable MapSession map) {
        session = map;
        requireNonNull(viewer).setInput(null);
        stale = true;
        update();
    }

    @Override
    protected void changed(MapSession map, Change change) {
        if (change == Change.MODEL || change == Change.SELECTION) {
            stale |= change == Change.MODEL || !requireNonNull(viewer).getTree().isVisible();
            update();
        }
    }

    private void update() {
        TreeViewer tree = requireNonNull(viewer);
        if (session == null || tree.getTree().isDisposed() || !tree.getTree().isVisible()) {
            return;
        }
        selecting = true;
        try {
            if (!session.mapping().equals(tree.getInput())) {
                tree.setInput(session.mapping());
            } else if (stale) {
                tree.refresh();
            }
            stale = false;
            MapSelection selection = session.selection();
            List<?> selected = selection instanceof MapSelection.OfPort of
                    ? List.of(of.port())
                    : selection instanceof MapSelection.OfAction of ? List.of(of.action()) : List.of();
            if (!selected.equals(tree.getStructuredSelection().toList())) {
                tree.setSelection(new StructuredSelection(selected), true);
            }
        } finally {
            selecting = false;
        }
    }

    private String label(Object element) {
        Problem problem = session == null
                ? null
                : session.problems().stream()
                        .filter(found -> element.equals(found.element()))
                        .max(Comparator.comparing(Problem::isError))
                        .orElse(null);
        String mark = problem == null ? "" : Marks.of(problem) + " ";
        if (element instanceof Port port) {
            return mark + Side.of(port).noun() + " " + port.getName();
        }
        Action action = (Action) element;
        String from = action.getFrom().isEmpty()
                ? Objects.toString(action.getForeach(), "")
                : String.join(", ", action.getFrom());
        String chip = Chips.text(action);
        return mark
                + Objects.toString(action.getTarget(), "")
                + (from.isEmpty() ? "" : " ← " + from)
                + (chip.isEmpty() ? "" : "  (" + chip + ")");
    }

    private static final class Elements implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            Mapping mapping = (Mapping) input;
            return Stream.of(mapping.getInputs(), mapping.getOutputs(), mapping.getActions())
                    .flatMap(List::stream)
                    .toArray();
        }

        @Override
        public Object[] getChildren(Object parent) {
            return parent instanceof Action action ? action.getActions().toArray() : new Object[0];
        }

        @Override
        public @Nullable Object getParent(Object element) {
            return element instanceof EObject child ? child.eContainer() : null;
        }

        @Override
        public boolean hasChildren(Object element) {
            return element instanceof Action action && !action.getActions().isEmpty();
        }
    }
}

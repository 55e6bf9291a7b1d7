package io.mapwright.editor.structure;

import io.mapwright.editor.scene.Colors;
import io.mapwright.editor.scene.Look;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.session.NewestOnly;
import io.mapwright.editor.views.Controls;
import io.mapwright.editor.views.Marks;
import io.mapwright.editor.views.Note;
import io.mapwright.editor.views.Wording;
import io.mapwright.engine.structure.Assembly;
import io.mapwright.engine.structure.Item;
import io.mapwright.runtime.design.Preview;
import io.mapwright.runtime.design.StructurePreview;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** One structure, made of the whole of the samples off the UI thread, and what had no place in it. */
public final class StructurePane {
    private static final int REASONS_SHOWN = 2;

    private final NewestOnly drawings = new NewestOnly("drawing of a structure");
    private final Composite pane;
    private final Composite stack;
    private final StackLayout layout = new StackLayout();
    private final Text finder;
    private final SheetView sheet;
    private final TreeView tree;
    private final GraphView graph;
    private final Note note;
    private final Runnable arrived;
    private final int line;
    private @Nullable StructurePreview shown;
    private @Nullable String centre;
    private String summary = "";

    /** What the worker leaves for the UI thread to do. */
    private record Picture(String summary, boolean partial, Supplier<@Nullable Control> show) {}

    /** @param arrived runs when the summary has changed */
    public StructurePane(Composite parent, Runnable arrived) {
        this.arrived = arrived;
        Look look = Look.of(parent);
        line = look.line();
        pane = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(pane);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(pane);
        finder = new Text(pane, SWT.SEARCH);
        finder.setMessage("Go to a node");
        finder.setVisible(false);
        GridDataFactory.fillDefaults().exclude(true).applyTo(finder);
        finder.addListener(SWT.Modify, event -> find(finder.getText().strip()));
        stack = new Composite(pane, SWT.NONE);
        stack.setLayout(layout);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(stack);
        sheet = new SheetView(stack);
        tree = new TreeView(stack);
        graph = new GraphView(stack, this::centreOn);
        note = new Note(pane);
        note.cell().horizontalIndent = look.gap();
        pane.addListener(SWT.Dispose, event -> drawings.close());
    }

    public Control control() {
        return pane;
    }

    /** Such as "9 nodes, 10 edges". */
    public String summary() {
        return summary;
    }

    public boolean isPending() {
        return drawings.isPending();
    }

    public void show(MapSession session, String name) {
        Preview preview = Preview.of(session.file());
        Map<String, String> edited = session.preview().editedSamples();
        request(() -> preview.structure(name, edited));
    }

    /** Drops what is on show, and what is on its way. */
    public void clear() {
        drawings.cancel();
        centre = null;
        display(new StructurePreview(null, List.of(), null), new Picture("", false, () -> null));
    }

    private void find(String typed) {
        if (shown != null && shown.structure() instanceof Assembly.Graph whole && !typed.isEmpty()) {
            String wanted = typed.toLowerCase(Locale.ROOT);
            whole.nodes().stream()
                    .map(Item::name)
                    .filter(name -> name.toLowerCase(Locale.ROOT).contains(wanted))
                    .min(Comparator.comparingInt(String::length))
                    .ifPresent(this::centreOn);
        }
    }

    private void centreOn(String node) {
        centre = node;
        StructurePreview current = shown;
        // One that is on its way is newer than the one on show, and must not be overtaken.
        if (current != null && !isPending()) {
            request(() -> current);
        }
    }

    private void request(Supplier<StructurePreview> source) {
        String wanted = centre;
        drawings.request(
                () -> {
                    StructurePreview preview = source.get();
                    return Map.entry(preview, picture(preview.structure(), wanted));
                },
                drawn -> {
                    display(drawn.getKey(), drawn.getValue());
                    if (centre != null && !centre.equals(wanted)) {
                        centreOn(centre);
                    }
                },
                crash -> display(
                        new StructurePreview(null, List.of(), "It could not be drawn: " + crash), picture(null, null)));
    }

    private Picture picture(@Nullable Assembly structure, @Nullable String wanted) {
        if (structure instanceof Assembly.Graph whole) {
            GraphPicture drawn = GraphPicture.of(whole, wanted, line);
            String size = Wording.count(whole.nodes().size(), "node") + ", "
                    + Wording.count(whole.edges().size(), "edge");
            return new Picture(
                    drawn.centre() == null ? size : drawn.boxes().size() + " of " + size,
                    drawn.centre() != null,
                    () -> graph.show(drawn));
        }
        if (structure instanceof Assembly.Tree whole) {
            TreeView.Content content = TreeView.Content.of(whole.root());
            return new Picture(
                    "tree of " + Wording.count(content.records(), "record"), false, () -> tree.show(content));
        }
        if (structure instanceof Assembly.Grid grid) {
            Sheet rows = Sheet.of(grid);
            String size = grid.isContinuous()
                    ? "continuous"
                    : grid.dimensions().stream().map(String::valueOf).collect(Collectors.joining(" × "));
            return new Picture(
                    size + " grid of " + Wording.count(grid.cells().size(), "record"), false, () -> sheet.show(rows));
        }
        if (structure instanceof Assembly.Dataset dataset) {
            Sheet rows = Sheet.of(dataset.records());
            return new Picture(Wording.count(rows.rows(), "record"), false, () -> sheet.show(rows));
        }
        return new Picture("", false, () -> null);
    }

    private void display(StructurePreview preview, Picture picture) {
        shown = preview;
        summary = picture.summary;
        layout.topControl = picture.show.get();
        Controls.setShown(finder, picture.partial);
        String failure = preview.failure();
        if (failure != null) {
            note.showError(failure);
        } else {
            int more = preview.skipped().size() - REASONS_SHOWN;
            note.show(
                    preview.skipped().stream()
                                    .limit(REASONS_SHOWN)
                                    .map(skipped -> Marks.WARNING + " " + skipped.field() + ": " + skipped.reason())
                                    .collect(Collectors.joining("\n"))
                            + (more > 0 ? "\nand " + Wording.count(more, "more report") : ""),
                    Colors::warning);
        }
        // With nothing to draw, the reason takes the place of the picture.
        Controls.setShown(stack, layout.topControl != null);
        pane.layout(true, true);
        if (picture.partial) {
            graph.revealCentre();
        }
        arrived.run();
    }
}

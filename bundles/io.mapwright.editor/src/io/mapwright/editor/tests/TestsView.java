package io.mapwright.editor.tests;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.editor.scene.Colors;
import io.mapwright.editor.scene.Look;
import io.mapwright.editor.session.MapListener.Change;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.views.Background;
import io.mapwright.editor.views.Links;
import io.mapwright.editor.views.MapView;
import io.mapwright.editor.views.Marks;
import io.mapwright.editor.views.Note;
import io.mapwright.runtime.design.UsageException;
import io.mapwright.runtime.testing.TestFile;
import io.mapwright.runtime.testing.TestResult;
import io.mapwright.runtime.testing.TestRunner;
import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.jspecify.annotations.Nullable;

/** Runs the saved tests of the map in front, unsaved edits included, and shows their differences by path. */
public final class TestsView extends MapView {
    public static final String ID = "io.mapwright.editor.tests";

    private static final String NAME = "Tests";
    private static final int PAUSE_MILLIS = 500;

    private final Runnable afterPause = this::run;
    private @Nullable Widgets widgets;
    private @Nullable MapSession session;
    private List<TestResult> results = List.of();
    private boolean stale;
    private boolean running;

    private record Widgets(Tree tree, Note summary) {}

    public static TestsView show(IWorkbenchPage page) throws ExecutionException {
        try {
            return (TestsView) page.showView(ID);
        } catch (PartInitException e) {
            throw new ExecutionException("The Tests view did not open.", e);
        }
    }

    @Override
    protected void createContent(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        Look look = Look.of(area);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(look.gap(), look.gap(), look.gap() / 2, 0)
                .applyTo(area);
        Note summary = new Note(area);
        Link commands = new Link(area, SWT.NONE);
        commands.setText(Links.markup(List.of("Save as test…", "Run", "Accept output", "Delete")));
        List<Runnable> actions = List.of(
                this::saveAsTest,
                this::run,
                () -> changeSelected(TestChanges::accept),
                () -> changeSelected(TestChanges::delete));
        Links.listen(commands, index -> actions.get(index).run());
        GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(commands);
        Composite frame = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(frame);
        TreeColumnLayout layout = new TreeColumnLayout();
        frame.setLayout(layout);
        Tree tree = new Tree(frame, SWT.SINGLE | SWT.FULL_SELECTION);
        tree.setHeaderVisible(true);
        for (String title : List.of("Test", "Expected", "Got")) {
            TreeColumn column = new TreeColumn(tree, SWT.NONE);
            column.setText(title);
            layout.setColumnData(column, new ColumnWeightData(tree.getColumnCount() == 1 ? 2 : 1, look.line() * 4));
        }
        tree.addListener(SWT.Selection, event -> summarize());
        // Tests may be slow, so a hidden view waits until it is seen.
        tree.addListener(SWT.Paint, event -> runIfStale());
        widgets = new Widgets(tree, summary);
    }

    @Override
    protected @Nullable String placeholder(@Nullable MapSession map) {
        return map == null ? "Open a map to run its saved tests." : null;
    }

    @Override
    protected void follow(@Nullable MapSession map) {
        session = map;
        show(List.of());
        outdate();
    }

    @Override
    protected void changed(MapSession map, Change change) {
        if (change == Change.MODEL) {
            outdate();
        }
    }

    @Override
    public void setFocus() {
        super.setFocus();
        runIfStale();
    }

    private void outdate() {
        stale = true;
        setPartName(NAME);
        runIfStale();
    }

    private void runIfStale() {
        Tree tree = requireNonNull(widgets).tree;
        if (stale && tree.isVisible()) {
            tree.getDisplay().timerExec(results.isEmpty() ? 0 : PAUSE_MILLIS, afterPause);
        }
    }

    private void run() {
        MapSession map = session;
        Widgets shown = requireNonNull(widgets);
        if (map == null || running || shown.tree.isDisposed()) {
            return;
        }
        stale = false;
        if (map.sourceError() != null) {
            show(List.of());
            shown.summary.showError("The source text has an error, so no test can run.");
            return;
        }
        running = true;
        try {
            TestFile file = TestFile.of(map.file().path());
            TestRunner runner = TestRunner.ofEdited(file, map.file());
            Background.start(
                    "Running the tests",
                    shown.tree,
                    () -> file.tests().stream().map(runner::run).toList(),
                    done -> ended(map, done, null),
                    failure -> ended(map, List.of(), failure));
        } catch (IOException | UsageException e) {
            ended(map, List.of(), Background.explain(e));
        }
    }

    private void ended(MapSession map, List<TestResult> done, @Nullable String failure) {
        running = false;
        if (map.equals(session)) {
            show(done);
            if (failure != null) {
                requireNonNull(widgets).summary.showError(failure);
            }
        }
        runIfStale();
    }

    private void show(List<TestResult> now) {
        Tree tree = requireNonNull(widgets).tree;
        TestResult selected = selected();
        results = now;
        tree.removeAll();
        for (TestResult result : now) {
            TreeItem item = new TreeItem(tree, SWT.NONE);
            item.setData(result);
            item.setText(
                    (result.passed() ? "✔" : Marks.ERROR) + " " + result.test().name());
            item.setForeground(
                    result.passed() ? Colors.of(tree).value() : Colors.of(tree).error());
            result.message().lines().forEach(line -> new TreeItem(item, SWT.NONE).setText(line));
            result.differences()
                    .forEach(one -> new TreeItem(item, SWT.NONE)
                            .setText(new String[] {one.path(), one.expected(), one.actual()}));
            item.setExpanded(true);
            if (selected != null && selected.test().name().equals(result.test().name())) {
                tree.setSelection(item);
            }
        }
        setPartName(failed() == 0 ? NAME : NAME + " (" + failed() + " failed)");
        summarize();
    }

    private long failed() {
        return results.stream().filter(result -> !result.passed()).count();
    }

    private void summarize() {
        TestResult selected = selected();
        Note summary = requireNonNull(widgets).summary;
        if (selected != null && !selected.message().isEmpty()) {
            summary.showError(selected.message());
        } else {
            summary.show(
                    results.isEmpty()
                            ? "A test keeps the sample with the output that it gives now."
                            : (results.size() - failed()) + " of " + results.size() + " passed",
                    failed() == 0 ? Colors::muted : Colors::error);
        }
    }

    /** The selected test, or the only one. */
    private @Nullable TestResult selected() {
        TreeItem[] selection = requireNonNull(widgets).tree.getSelection();
        if (selection.length == 0) {
            return results.size() == 1 ? results.get(0) : null;
        }
        return (TestResult)
                requireNonNullElse(selection[0].getParentItem(), selection[0]).getData();
    }

    public void saveAsTest() {
        if (session != null && session.applyTyping() && session.sourceError() == null) {
            new TestChanges(session, getSite().getShell()).saveNew();
            outdate();
        }
    }

    private void changeSelected(BiConsumer<TestChanges, String> change) {
        TestResult selected = selected();
        if (selected == null || session == null) {
            requireNonNull(widgets).summary.showError("Select a test first.");
        } else {
            change.accept(
                    new TestChanges(session, getSite().getShell()),
                    selected.test().name());
            outdate();
        }
    }
}

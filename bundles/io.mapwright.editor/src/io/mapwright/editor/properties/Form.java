package io.mapwright.editor.properties;

import static java.util.Objects.requireNonNullElse;

import io.mapwright.assist.script.ScriptHelp;
import io.mapwright.editor.scene.Colors;
import io.mapwright.editor.scene.Look;
import io.mapwright.editor.script.ScriptField;
import io.mapwright.editor.session.MapSelection;
import io.mapwright.editor.session.MapSelection.OfPort;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.views.Controls;
import io.mapwright.editor.views.Links;
import io.mapwright.editor.views.Marks;
import io.mapwright.editor.views.Note;
import io.mapwright.engine.Problem;
import io.mapwright.model.Input;
import io.mapwright.model.ModelPackage;
import io.mapwright.model.Port;
import io.mapwright.model.util.Keys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** A grid of labelled fields that follow the map and change it. */
final class Form {
    private static final int SCRIPT_LINES = 2;

    private final MapSession session;
    private final ScrolledComposite scroller;
    private final Composite grid;
    private final Look look;
    private final Runnable resized;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Runnable> refreshers = new ArrayList<>();
    private final Set<Problem> placed = new HashSet<>();
    private final List<Runnable> lastRefreshers = new ArrayList<>();
    private @Nullable String clickRefusal;
    private boolean changing;

    /** @param resized runs when the form may need another height */
    Form(ScrolledComposite parent, Look look, MapSession session, Runnable resized) {
        this.session = session;
        this.look = look;
        this.resized = resized;
        scroller = parent;
        grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(look.gap() * 3 / 2, look.gap() * 2 / 3)
                .spacing(look.gap(), look.gap() / 2)
                .applyTo(grid);
    }

    MapSession session() {
        return session;
    }

    Composite grid() {
        return grid;
    }

    Look look() {
        return look;
    }

    List<Entry> entries() {
        return entries;
    }

    /** Whether the map is changing because of this form, which must then stay. */
    boolean isChanging() {
        return changing;
    }

    /** Changes the map as one undo step with the others of its burst. Returns the reason if it is refused. */
    @Nullable
    String change(Object burst, String label, Runnable change) {
        clickRefusal = null;
        changing = true;
        try {
            session.retype(burst, label, change);
            return null;
        } catch (Refusal | IllegalStateException refused) {
            return refused.getMessage();
        } finally {
            changing = false;
        }
    }

    /** A change by a click, after whatever is still being typed. A refusal shows beneath the heading. */
    void click(String label, Runnable change) {
        finish();
        clickRefusal = change(new Object(), label, change);
        refresh();
    }

    void finish() {
        entries.forEach(Entry::finish);
    }

    /** Starts on another subject. */
    void restart() {
        clickRefusal = null;
        entries.forEach(Entry::restart);
    }

    void onRefresh(Runnable step) {
        refreshers.add(step);
    }

    void refresh() {
        placed.clear();
        entries.forEach(Entry::refresh);
        refreshers.forEach(Runnable::run);
        lastRefreshers.forEach(Runnable::run);
        resized.run();
    }

    /**
     * The title, links to what holds the subject, and the subject's problems that no field shows.
     *
     * @param holder the input or output that the subject is in
     */
    void heading(Supplier<String> title, @Nullable Port holder, Predicate<Problem> about) {
        Composite line = line();
        GridDataFactory.fillDefaults().span(2, 1).hint(0, SWT.DEFAULT).applyTo(line);
        Label label = new Label(line, SWT.WRAP);
        label.setFont(look.bold());
        fill(label);
        onRefresh(() -> setText(label, title.get()));
        if (holder != null) {
            String noun = holder instanceof Input ? "Input" : "Output";
            Links.create(line, noun, "Properties of " + holder.getName(), () -> session.select(new OfPort(holder)));
        }
        if (!session.selection().equals(MapSelection.NONE)) {
            Links.create(line, "Map", "Properties and options of the map", () -> session.select(MapSelection.NONE));
        }
        pack(line);
        Note refusal = new Note(grid);
        refusal.cell().horizontalSpan = 2;
        onRefresh(() -> refusal.showError(requireNonNullElse(clickRefusal, "")));
        Note rest = new Note(grid);
        rest.cell().horizontalSpan = 2;
        lastRefreshers.add(() -> showProblems(rest, about.and(problem -> !placed.contains(problem))));
    }

    /** Adds rows that are there only while the condition holds. The remarks beneath them show when they have a text. */
    void shownWhile(BooleanSupplier condition, Runnable addRows) {
        int first = grid.getChildren().length;
        addRows.run();
        List<Control> added = Arrays.stream(grid.getChildren()).skip(first).toList();
        added.stream().filter(cell -> cell.getLayoutData() == null).forEach(GridDataFactory.swtDefaults()::applyTo);
        List<Control> cells = added.stream()
                .filter(cell -> !((GridData) cell.getLayoutData()).exclude)
                .toList();
        onRefresh(() -> {
            boolean shown = condition.getAsBoolean();
            cells.forEach(cell -> Controls.setShown(cell, shown));
        });
    }

    void section(String title) {
        Label label = new Label(grid, SWT.NONE);
        label.setFont(look.bold());
        label.setText(title);
        GridDataFactory.fillDefaults().span(2, 1).indent(0, look.gap()).applyTo(label);
    }

    /** Starts a row. The next control made in the grid is its field. */
    Label label(String text, String help) {
        Note label = new Note(grid);
        label.show(text, Colors::muted);
        label.label().setToolTipText(help);
        GridDataFactory.swtDefaults().applyTo(label.label());
        return label.label();
    }

    /** A cell for several controls side by side. Call {@link #pack} when they are all there. */
    Composite line() {
        Composite line = new Composite(grid, SWT.NONE);
        fill(line);
        return line;
    }

    void pack(Composite line) {
        GridLayoutFactory.fillDefaults()
                .numColumns(line.getChildren().length)
                .spacing(look.gap(), 0)
                .applyTo(line);
    }

    static void fill(Control control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(0, SWT.DEFAULT)
                .applyTo(control);
    }

    /** A row that only tells. */
    void fact(String label, Supplier<String> fact) {
        label(label, "");
        Label text = new Label(grid, SWT.WRAP);
        fill(text);
        onRefresh(() -> setText(text, fact.get()));
    }

    Entry entry(Composite parent, String label, String help, Supplier<String> read, Consumer<String> write) {
        return register(new Text(parent, SWT.BORDER), label, help, read, write);
    }

    /** A field of several lines that grows with its text. */
    Entry area(String label, String help, Supplier<String> read, Consumer<String> write) {
        Text text = new Text(grid, SWT.BORDER | SWT.MULTI | SWT.WRAP);
        growWith(text, SCRIPT_LINES, text::getLineCount);
        return register(text, label, help, read, write);
    }

    /**
     * A field for a script, with colours and completion.
     *
     * @param helper makes the help for the map as it is now
     * @param about the problems that are this script's, which it then underlines
     */
    Entry script(
            EAttribute key,
            Supplier<ScriptHelp> helper,
            Predicate<Problem> about,
            Supplier<String> read,
            Consumer<String> write) {
        ScriptField script = new ScriptField(grid, look, helper, () -> null);
        fill(script.text());
        describe(script.text(), Keys.label(key), Keys.help(key));
        growWith(
                script.text(),
                key.equals(ModelPackage.Literals.ACTION__VALUE) ? SCRIPT_LINES : 1,
                script.text()::getLineCount);
        Entry entry = new Entry(this, Keys.label(key), script, read, write);
        entries.add(entry);
        onRefresh(() -> {
            if (!changing && session.problems().stream().anyMatch(about)) {
                script.check();
            }
        });
        return entry;
    }

    private void growWith(Control text, int leastLines, IntSupplier lines) {
        onRefresh(() -> {
            GridData cell = (GridData) text.getLayoutData();
            int wanted = Math.max(leastLines, lines.getAsInt()) * look.line() + look.gap();
            if (cell.heightHint != wanted) {
                cell.heightHint = wanted;
                text.requestLayout();
            }
        });
    }

    private Entry register(Text text, String label, String help, Supplier<String> read, Consumer<String> write) {
        fill(text);
        describe(text, label, help);
        Entry entry = new Entry(this, label, text, read, write);
        entries.add(entry);
        return entry;
    }

    /** Gives a new row the focus, and scrolls until it is the second in sight. It has its place only after this event. */
    void goTo(Control row) {
        row.getDisplay().asyncExec(() -> {
            if (!row.isDisposed()) {
                row.setFocus();
                scroller.setOrigin(0, row.getLocation().y - 2 * look.line());
            }
        });
    }

    Combo combo() {
        Combo combo = new Combo(grid, SWT.READ_ONLY);
        fill(combo);
        // The wheel would otherwise change each choice that passes under the pointer.
        combo.addListener(SWT.MouseWheel, event -> {
            event.doit = false;
            scroller.setOrigin(0, scroller.getOrigin().y - event.count * look.line());
        });
        return combo;
    }

    static Button checkBox(Composite parent, String label, String help) {
        Button box = new Button(parent, SWT.CHECK);
        box.setText(label);
        box.setToolTipText(help);
        return box;
    }

    static void describe(Control control, String name, String help) {
        control.setToolTipText(help);
        Controls.name(control, name);
    }

    /** A line beneath a field, in line with it. */
    Note note() {
        Note note = new Note(grid);
        note.cell().horizontalSpan = 2;
        lastRefreshers.add(() -> note.cell().horizontalIndent = labelWidth());
        return note;
    }

    private int labelWidth() {
        return Arrays.stream(grid.getChildren())
                        .filter(child -> child instanceof Label
                                && child.getLayoutData() instanceof GridData cell
                                && cell.horizontalSpan == 1
                                && !cell.grabExcessHorizontalSpace)
                        .mapToInt(child -> Look.width(((Label) child).getText(), look.plain()))
                        .max()
                        .orElse(0)
                + look.gap();
    }

    /** Says beneath a field why its text was refused, or else what the check makes of it. */
    void remarks(@Nullable Entry entry, Predicate<Problem> about) {
        Note note = note();
        onRefresh(() -> showRemarks(note, entry, about));
    }

    /** Returns whether there is an error to show. */
    boolean showRemarks(Note note, @Nullable Entry entry, Predicate<Problem> about) {
        Entry.Refused refused = entry == null ? null : entry.refused();
        if (refused == null) {
            return showProblems(note, about);
        }
        session.problems().stream().filter(about).forEach(placed::add);
        note.showError(refused.reason());
        return true;
    }

    private boolean showProblems(Note note, Predicate<Problem> about) {
        List<Problem> problems = session.problems().stream().filter(about).toList();
        placed.addAll(problems);
        boolean error = problems.stream().anyMatch(Problem::isError);
        note.show(
                problems.stream()
                        .map(problem -> Marks.of(problem) + " " + problem.message())
                        .collect(Collectors.joining("\n")),
                error ? Colors::error : Colors::warning);
        return error;
    }

    static Predicate<Problem> about(Supplier<? extends @Nullable EObject> element, String key) {
        return problem -> key.equals(problem.key()) && problem.element().equals(element.get());
    }

    private static void setText(Label label, String text) {
        String escaped = text.replace("&", "&&");
        if (!escaped.equals(label.getText())) {
            label.setText(escaped);
            label.requestLayout();
        }
    }
}

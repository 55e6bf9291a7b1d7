package io.mapwright.editor.canvas;

import io.mapwright.assist.script.ScriptHelp;
import io.mapwright.editor.scene.Colors;
import io.mapwright.editor.scene.Look;
import io.mapwright.editor.scene.Scene;
import io.mapwright.editor.script.ScriptField;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.views.Links;
import io.mapwright.editor.views.Note;
import io.mapwright.model.Action;
import io.mapwright.model.MapFormat;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** The widgets of the {@link ValueEditor}. */
final class ValueForm {
    private static final int SCRIPT_LINES = 3;

    private final Scene scene;
    private final Composite form;
    private final ScriptField script;
    private final Note verdict;
    private final Text constant;
    private final WantedValue wanted;
    private final Label hint;
    private final boolean hasSources;
    private final Runnable apply;
    private final Runnable cancel;
    private Runnable resized = () -> {};
    private List<String> atFirst = List.of();
    /** A form that is back after a kill stays open while the workbench moves the focus about. */
    private boolean untouched;

    /** @param action null if the target has none yet */
    ValueForm(SceneView view, FieldPath target, @Nullable Action action, Runnable apply, Runnable cancel) {
        this.apply = apply;
        this.cancel = cancel;
        scene = view.scene();
        MapSession session = view.session();
        List<FieldPath> sources = action == null ? List.of() : ActionPaths.sources(action);
        hasSources = !sources.isEmpty();
        form = new Composite(view.canvas(), SWT.NONE);
        form.addListener(SWT.Paint, this::drawFrame);
        int gap = scene.look().gap();
        GridLayoutFactory.swtDefaults().numColumns(2).margins(gap, gap).applyTo(form);
        GridDataFactory wide = GridDataFactory.fillDefaults().span(2, 1).grab(true, false);
        GridDataFactory field = GridDataFactory.fillDefaults().grab(true, false);
        wide.applyTo(heading(target, session.mapping().getFormat() != MapFormat.POLICY));
        if (hasSources) {
            label(form, "From");
            field.applyTo(label(
                    form,
                    IntStream.range(0, sources.size())
                            .mapToObj(
                                    i -> "$(" + (i + 1) + ") " + sources.get(i).last())
                            .collect(Collectors.joining("    "))));
        }
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label(form, "Script"));
        ScriptHelp help = action == null
                ? ScriptHelp.ofTarget(session.mapping(), target)
                : ScriptHelp.of(session.mapping(), action, "value");
        script = new ScriptField(form, Look.of(form), () -> help, session.preview()::result);
        field.copy().hint(0, SCRIPT_LINES * scene.look().line()).applyTo(script.text());
        verdict = new Note(form);
        verdict.cell().horizontalSpan = 2;
        script.onVerdict((words, error) -> {
            verdict.show(words, error ? Colors::error : Colors::value);
            resized.run();
        });
        label(form, hasSources ? "Default" : "Constant");
        constant = new Text(form, SWT.BORDER);
        field.applyTo(constant);
        label(form, "Wanted");
        wanted = new WantedValue(form, session, target, () -> resized.run(), () -> later(apply));
        Composite foot = new Composite(form, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(gap, 0).applyTo(foot);
        wide.applyTo(foot);
        hint = label(foot, "Ctrl+Space completes, Shift+Enter starts a line.");
        hint.setFont(scene.look().small());
        field.copy().align(SWT.FILL, SWT.CENTER).applyTo(hint);
        Links.create(foot, "Apply", "Enter", () -> later(apply));
        Links.create(foot, "Cancel", "Esc", () -> later(cancel));
    }

    private Composite heading(FieldPath target, boolean hasLibrary) {
        Composite line = new Composite(form, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(line);
        PathTitle.create(line, target, scene.look().bold());
        if (hasLibrary) {
            Links.create(line, "Function…", "Insert a function of the library (Ctrl+Shift+Space)", this::pickFunction);
        }
        return line;
    }

    void pickFunction() {
        script.pickFunction();
    }

    private void drawFrame(Event event) {
        event.gc.setForeground(scene.colors().accent());
        event.gc.drawRectangle(0, 0, form.getSize().x - 1, form.getSize().y - 1);
    }

    private static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(text.replace("&", "&&"));
        return label;
    }

    /** @param place runs now, and whenever the form needs another height */
    void edit(String scriptText, String constantText, Runnable typed, Runnable place) {
        resized = place;
        script.text().setText(scriptText);
        constant.setText(constantText);
        atFirst = List.of(script(), constant());
        place.run();
        script.text().setSelection(scriptText.length());
        constant.setSelection(constantText.length());
        (scriptText.isEmpty() && (!hasSources || !constantText.isEmpty()) ? constant : script.text()).setFocus();
        script.text().addVerifyKeyListener(event -> event.doit = event.doit && !ends(event.keyCode, event.stateMask));
        List<Control> fields = List.of(script.text(), constant, wanted.text());
        for (Control field : fields) {
            field.addListener(SWT.Modify, event -> {
                untouched = false;
                typed.run();
            });
            field.addListener(SWT.Traverse, event -> traverse(event, fields));
            field.addListener(SWT.FocusOut, event -> later(this::applyIfLeft));
        }
        for (Control field : List.of(constant, wanted.text(), wanted.list())) {
            field.addListener(SWT.KeyDown, event -> event.doit = event.doit && !ends(event.keyCode, event.stateMask));
        }
    }

    private void traverse(Event event, List<Control> fields) {
        if (script.isCompleting()) {
            event.doit = false;
        } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
            fields.get(Math.floorMod(
                            fields.indexOf(event.widget) + (event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1),
                            fields.size()))
                    .setFocus();
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = true;
        }
    }

    /** Applies or cancels, if that is what the key does. */
    private boolean ends(int key, int modifiers) {
        boolean enter = (key == SWT.CR || key == SWT.KEYPAD_CR) && (modifiers & SWT.SHIFT) == 0;
        if (enter || key == SWT.ESC) {
            later(enter ? apply : cancel);
        }
        return enter || key == SWT.ESC;
    }

    /** A widget must not be disposed while it handles an event. */
    private void later(Runnable step) {
        form.getDisplay().asyncExec(() -> {
            if (!form.isDisposed()) {
                step.run();
            }
        });
    }

    /** Turning to another window, to copy something from it, is not leaving. */
    private void applyIfLeft() {
        if (!untouched
                && !script.isPicking()
                && !hasFocus()
                && form.getDisplay().getFocusControl() != null) {
            apply.run();
        }
    }

    Composite control() {
        return form;
    }

    String script() {
        return script.text().getText().replace("\r\n", "\n");
    }

    String constant() {
        return constant.getText();
    }

    WantedValue wanted() {
        return wanted;
    }

    /** The script, the constant and the wanted value. */
    List<String> typed() {
        return List.of(script(), constant(), wanted.text().getText());
    }

    void resume(List<String> texts) {
        script.text().setText(texts.get(0));
        constant.setText(texts.get(1));
        wanted.text().setText(texts.get(2));
        untouched = true;
    }

    boolean isChanged() {
        return !atFirst.isEmpty()
                && (!atFirst.equals(List.of(script(), constant()))
                        || !wanted.text().getText().isEmpty());
    }

    boolean hasFocus() {
        return Stream.<@Nullable Control>iterate(
                        form.getDisplay().getFocusControl(), Objects::nonNull, Control::getParent)
                .anyMatch(form::equals);
    }

    void showError(String reason) {
        hint.setText(reason.replace("&", "&&"));
        hint.setForeground(scene.colors().error());
        resized.run();
    }

    void dispose() {
        form.dispose();
    }
}

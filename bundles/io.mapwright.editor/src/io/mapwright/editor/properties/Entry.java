package io.mapwright.editor.properties;

import static java.util.Objects.requireNonNullElse;

import io.mapwright.editor.script.ScriptField;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** A text field that edits the map as it is typed in. All that is typed in one visit is one undo step. */
final class Entry {
    private static final int PAUSE_MILLIS = 150;

    private final Form form;
    private final String label;
    private final Control text;
    private final Supplier<String> shown;
    private final Consumer<String> display;
    private final Supplier<String> read;
    private final Consumer<String> write;
    private final Runnable afterPause = this::apply;
    /** What the model had when last asked. The typed text stays until that changes by other means. */
    private String known;

    private @Nullable Object burst;
    private @Nullable String refusal;
    private boolean unapplied;
    private boolean applying;
    private boolean following;

    /** Text that the map did not take, kept for the next visit. */
    record Refused(String typed, String reason, String inModel) {}

    /** @param write may throw a {@link Refusal} */
    Entry(Form form, String label, Text text, Supplier<String> read, Consumer<String> write) {
        this(
                form,
                label,
                text,
                text::getText,
                value -> {
                    text.setText(value);
                    if (text.isFocusControl()) {
                        text.setSelection(text.getCharCount());
                    }
                },
                read,
                write);
        text.addListener(SWT.DefaultSelection, event -> finish());
        text.addListener(SWT.Traverse, this::traverse);
    }

    Entry(Form form, String label, ScriptField script, Supplier<String> read, Consumer<String> write) {
        this(form, label, script.text(), script.text()::getText, script::show, read, write);
        text.addListener(SWT.Traverse, event -> {
            if (script.isCompleting()) {
                event.doit = false;
            } else {
                traverse(event);
            }
        });
    }

    private Entry(
            Form form,
            String label,
            Control text,
            Supplier<String> shown,
            Consumer<String> display,
            Supplier<String> read,
            Consumer<String> write) {
        this.shown = shown;
        this.display = display;
        this.form = form;
        this.label = label;
        this.text = text;
        this.read = read;
        this.write = write;
        known = read.get();
        display.accept(known);
        text.addListener(SWT.Modify, event -> typed());
        text.addListener(SWT.FocusOut, event -> finish());
    }

    private void traverse(Event event) {
        if (event.detail == SWT.TRAVERSE_ESCAPE) {
            dropRefused();
        }
        event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS;
    }

    Control text() {
        return text;
    }

    /** What a plain field shows while it is empty. */
    void hint(String words) {
        if (text instanceof Text plain && !words.equals(plain.getMessage())) {
            plain.setMessage(words);
        }
    }

    String label() {
        return label;
    }

    @Nullable
    Refused refused() {
        return refusal == null ? null : new Refused(typedText(), refusal, known);
    }

    void restore(Refused earlier) {
        if (earlier.inModel.equals(known)) {
            show(earlier.typed);
            refusal = earlier.reason;
        }
    }

    /** Goes back to what the map has. Returns whether there was refused text. */
    boolean dropRefused() {
        if (refusal == null) {
            return false;
        }
        show(known);
        form.refresh();
        return true;
    }

    /** Forgets what was typed, since the form has another subject now. */
    void restart() {
        known = read.get();
        show(known);
    }

    void refresh() {
        String now = read.get();
        if (!applying && !unapplied && !now.equals(known)) {
            show(now);
        }
        known = now;
    }

    void finish() {
        apply();
        burst = null;
    }

    /** The first key counts at once, so that the map is dirty and can be saved. */
    private void typed() {
        if (following) {
            return;
        }
        unapplied = true;
        if (burst == null || !form.session().isDirty()) {
            apply();
        } else {
            text.getDisplay().timerExec(PAUSE_MILLIS, afterPause);
        }
    }

    private void apply() {
        if (!unapplied || text.isDisposed() || form.session().isClosed()) {
            return;
        }
        unapplied = false;
        burst = requireNonNullElse(burst, new Object());
        String typed = typedText();
        applying = true;
        try {
            refusal = form.change(burst, "Set " + label, () -> write.accept(typed));
            form.refresh();
        } finally {
            applying = false;
        }
    }

    private String typedText() {
        return shown.get().replace("\r\n", "\n");
    }

    private void show(String value) {
        following = true;
        try {
            display.accept(value);
        } finally {
            following = false;
        }
        refusal = null;
        burst = null;
    }
}

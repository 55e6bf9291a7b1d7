package io.mapwright.editor.properties;

import static java.util.Objects.requireNonNullElse;

import io.mapwright.engine.Problem;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** Kinds of row that the forms of templates and structures share. */
final class Rows {
    private Rows() {}

    /** A row with one line of text, which is trimmed. */
    static Entry text(
            Form form,
            String label,
            String help,
            Supplier<@Nullable String> read,
            Consumer<String> write,
            Predicate<Problem> about) {
        form.label(label, help);
        Entry entry = form.entry(
                form.grid(),
                label,
                help,
                () -> requireNonNullElse(read.get(), ""),
                typed -> write.accept(typed.strip()));
        form.remarks(entry, about);
        return entry;
    }

    /** A row for a name that no sibling may have. */
    static void name(
            Form form, String noun, Supplier<String> read, Supplier<List<String>> all, Consumer<String> rename) {
        text(
                form,
                "Name",
                "What the " + noun + " is called. Whatever refers to it follows a new name.",
                read::get,
                typed -> {
                    if (typed.isEmpty()
                            || (!typed.equals(read.get()) && all.get().contains(typed))) {
                        throw new Refusal(
                                typed.isEmpty()
                                        ? "A " + noun + " needs a name."
                                        : "There is already a " + noun + " called " + typed + ".");
                    }
                    rename.accept(typed);
                },
                problem -> false);
    }

    /** Starts a row of small controls, which wraps. */
    static Composite flow(Form form, String label, String help) {
        form.label(label, help);
        Composite line = form.line();
        line.setLayout(RowLayoutFactory.fillDefaults()
                .wrap(true)
                .spacing(form.look().gap())
                .create());
        return line;
    }
}

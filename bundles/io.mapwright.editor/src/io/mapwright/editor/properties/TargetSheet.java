package io.mapwright.editor.properties;

import static java.util.Objects.requireNonNullElse;

import io.mapwright.assist.link.Values;
import io.mapwright.assist.script.ScriptHelp;
import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.Value;
import io.mapwright.editor.scene.Colors;
import io.mapwright.editor.views.Note;
import io.mapwright.model.Action;
import io.mapwright.model.ActionKind;
import io.mapwright.model.LoopPair;
import io.mapwright.model.MapFormat;
import io.mapwright.model.ModelPackage;
import io.mapwright.model.Output;
import io.mapwright.model.SchemaType;
import io.mapwright.model.TypeKind;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.Keys;
import io.mapwright.model.util.Schemas;
import io.mapwright.runtime.design.PreviewResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;

/** The form of an output field and its action. */
final class TargetSheet {
    private static final EAttribute SCRIPT = ModelPackage.Literals.ACTION__VALUE;
    private static final EAttribute DEFAULT = ModelPackage.Literals.ACTION__DEFAULT;
    private static final EAttribute FOREACH = ModelPackage.Literals.ACTION__FOREACH;
    private static final EAttribute MAX_LENGTH = ModelPackage.Literals.FIELD_RULES__MAX_LENGTH;

    private static final List<EAttribute> SEQUENCES =
            List.of(ModelPackage.Literals.FIELD_RULES__SEQUENCE, ModelPackage.Literals.FIELD_RULES__SEQUENCE_CURRENT);

    private final Form form;
    private final Subject.Target target;
    private final Values values;
    private final KeyFields fields;
    private @Nullable Action described;

    TargetSheet(Form form, Subject.Target target) {
        this.form = form;
        this.target = target;
        values = new Values(target.mapping());
        fields = new KeyFields(form, target::action);
    }

    /** All that decides which controls the form has. Null if it can serve no other field. */
    static @Nullable List<Object> outline(Subject.Target target) {
        Action action = target.action();
        Output output =
                Schemas.named(target.mapping().getOutputs(), target.path().head());
        if (output == null
                || TemplateSheet.fits(target.mapping(), target)
                || (action != null
                        && !(action.getPairs().isEmpty() && action.getActions().isEmpty()))) {
            return null;
        }
        return List.of(
                output,
                output.getName(),
                action == null,
                keys(target),
                SEQUENCES.stream().map(key -> mayTakeSequence(target, key)).toList());
    }

    void build() {
        if (TemplateSheet.fits(target.mapping(), target)) {
            TemplateSheet.build(form, target);
            return;
        }
        form.heading(
                this::title,
                Schemas.named(target.mapping().getOutputs(), target.path().head()),
                problem -> problem.element().equals(target.action())
                        || (target.action() == null && target.path().equals(problem.field())));
        new SourceList(form, target).build();
        List<EAttribute> keys = keys(target);
        if (keys.remove(SCRIPT)) {
            script();
        }
        if (keys.remove(DEFAULT)) {
            constant();
        }
        for (EAttribute key : SEQUENCES) {
            if (keys.remove(key) && mayTakeSequence(target, key)) {
                sequence(key);
            }
        }
        new RulePartFields(form, target).build();
        if (keys.remove(MAX_LENGTH)) {
            lengthAndFlags(keys);
        }
        new ParseFields(form, target::action).take(keys);
        section(
                "Type and format",
                keys,
                key -> key.getName()
                        .matches(
                                "type|date.*|numberFormat|.*[tT]imezone|maxBytes|encoding|truncate|required|emptyAsAbsent"));
        section("In the place of a source", keys, key -> key.getName().matches("constant|index|runtime"));
        section("Conditions and loops", keys, key -> key.getEContainingClass() == ModelPackage.Literals.ACTION);
        pairs();
        section("Further rules", keys, key -> true);
    }

    private void section(String title, List<EAttribute> keys, Predicate<EAttribute> belongs) {
        List<EAttribute> own = keys.stream().filter(belongs).toList();
        if (!own.isEmpty()) {
            form.section(title);
            own.forEach(fields::add);
            keys.removeAll(own);
        }
    }

    private String title() {
        Action action = target.action();
        return action == null
                ? target.path().toString()
                : (action.getKind() == ActionKind.CREATE ? "Create " : "Set ") + target.path();
    }

    /** A create with actions of its own has no use for a script or a rule, so those show only to be taken away. */
    private static List<EAttribute> keys(Subject.Target target) {
        Action action = target.action();
        List<EAttribute> keys = new ArrayList<>(
                Keys.of(ModelPackage.Literals.ACTION, target.mapping().getFormat()));

        if (action != null && !action.getActions().isEmpty()) {
            keys.removeIf(key -> shapesOneValue(key) && !action.eIsSet(key));
        } else if (action == null || (action.getKind() == ActionKind.SET && action.getGroupBy() == null)) {
            keys.remove(ModelPackage.Literals.ACTION__GROUP_BY);
        }
        if (action != null && !action.getPairs().isEmpty()) {
            keys.remove(FOREACH);
        }
        return keys;
    }

    private static boolean shapesOneValue(EAttribute key) {
        return key.equals(SCRIPT)
                || key.equals(DEFAULT)
                || key.getEContainingClass() == ModelPackage.Literals.FIELD_RULES;
    }

    private void script() {
        Label label = form.label(Keys.label(SCRIPT), Keys.help(SCRIPT));
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .indent(0, form.look().gap() / 2)
                .applyTo(label);
        Entry entry = form.script(
                SCRIPT,
                this::scriptHelp,
                fields.about(SCRIPT),
                this::scriptText,
                typed -> write(typed, constantText()));
        Note result = form.note();
        result.label().setFont(form.look().code());
        Note remarks = form.note();
        form.onRefresh(() -> {
            if (form.showRemarks(remarks, entry, fields.about(SCRIPT))) {
                result.showError("");
            } else {
                showResult(result);
            }
        });
    }

    private ScriptHelp scriptHelp() {
        Action action = target.action();
        return action == null
                ? ScriptHelp.ofTarget(target.mapping(), target.path())
                : ScriptHelp.of(target.mapping(), action, SCRIPT.getName());
    }

    private void showResult(Note note) {
        PreviewResult preview = form.session().preview().result();
        Action action = target.action();
        if (action == null) {
            boolean filled = ActionPaths.all(target.mapping()).stream()
                    .anyMatch(inner -> ActionPaths.target(inner).startsWith(target.path()));
            note.show(filled ? "mapped field by field" : "no action of its own", Colors::muted);
        } else if (preview == null || (form.session().preview().isPending() && !action.equals(described))) {
            note.show("…", Colors::muted);
        } else if (!form.session().preview().isPending()) {
            described = action;
            String failure = preview.failure(target.path());
            Font font = failure == null ? form.look().code() : form.look().plain();
            if (!font.equals(note.label().getFont())) {
                note.label().setFont(font);
                note.label().requestLayout();
            }
            if (failure != null) {
                note.showError(failure);
            } else {
                note.show("= " + brief(preview.valueOf(action)), Colors::value);
            }
        }
    }

    /** Printing a whole list, only to cut it short, would take long for a large one. */
    static String brief(Value value) {
        if (value instanceof ListValue list && list.items().size() > 3) {
            return list.items().size() + " items";
        }
        return Json.brief(value);
    }

    private void constant() {
        form.label(Keys.label(DEFAULT), Keys.help(DEFAULT));
        Entry entry = form.entry(
                form.grid(),
                Keys.label(DEFAULT),
                Keys.help(DEFAULT),
                this::constantText,
                typed -> write(scriptText(), typed));
        form.onRefresh(
                () -> entry.hint(Schemas.label(Schemas.typeAt(target.mapping().getOutputs(), target.path()))));
        form.remarks(entry, fields.about(DEFAULT));
    }

    private static boolean mayTakeSequence(Subject.Target target, EAttribute key) {
        Output output =
                Schemas.named(target.mapping().getOutputs(), target.path().head());
        SchemaType type = Schemas.typeAt(target.mapping().getOutputs(), target.path());
        Action action = target.action();
        boolean numeric = type == null || type.getKind() == TypeKind.INTEGER || type.getKind() == TypeKind.NUMBER;
        boolean column =
                output != null && (output.getTable() != null || target.mapping().getFormat() == MapFormat.MAPPER);
        return (column && numeric) || (action != null && action.eIsSet(key));
    }

    private void sequence(EAttribute key) {
        form.label(Keys.label(key), Keys.help(key));
        Entry entry = form.entry(
                form.grid(),
                Keys.label(key),
                Keys.help(key),
                () -> {
                    Action action = target.action();
                    return action == null ? "" : Objects.toString(action.eGet(key), "");
                },
                typed -> {
                    if (target.action() != null || !typed.isBlank()) {
                        Refusal.unlessAccepted(values.setSequence(target.action(), target.path(), key, typed.strip()));
                    }
                });
        form.remarks(entry, fields.about(key));
    }

    /** The check boxes share a row with the short number, so that the common fields fit a small view. */
    private void lengthAndFlags(List<EAttribute> keys) {
        form.label(Keys.label(MAX_LENGTH), Keys.help(MAX_LENGTH));
        Composite line = form.line();
        Entry length = fields.text(line, MAX_LENGTH);
        form.onRefresh(() -> {
            SchemaType type = Schemas.typeAt(target.mapping().getOutputs(), target.path());
            length.hint(type != null && type.getMaxLength() > 0 ? Integer.toString(type.getMaxLength()) : "");
        });
        List<EAttribute> flags = keys.stream()
                .filter(key -> key.getName().matches("truncate|required"))
                .toList();
        flags.forEach(flag -> fields.check(line, flag));
        keys.removeAll(flags);
        form.pack(line);
        form.remarks(length, flags.stream().map(fields::about).reduce(fields.about(MAX_LENGTH), Predicate::or));
    }

    private void pairs() {
        Action action = target.action();
        for (LoopPair pair : action == null ? List.<LoopPair>of() : action.getPairs()) {
            pairEnd("For each", "The list to loop over.", pair::getSource, pair::setSource);
            pairEnd("Into", "The list that gets an item at the same position.", pair::getTarget, pair::setTarget);
        }
    }

    private void pairEnd(String label, String help, Supplier<String> read, Consumer<String> write) {
        form.label(label, help);
        Entry entry = form.entry(form.grid(), label, help, read, typed -> {
            if (typed.isBlank()) {
                throw new Refusal("A pair needs the path of a list at both ends.");
            }
            write.accept(typed);
        });
        form.remarks(entry, problem -> false);
    }

    private String scriptText() {
        Action action = target.action();
        return action == null ? "" : requireNonNullElse(action.getValue(), "");
    }

    private String constantText() {
        Action action = target.action();
        return action == null ? "" : values.typedConstant(action);
    }

    private void write(String script, String constant) {
        if (target.action() != null || !script.isBlank() || !constant.isEmpty()) {
            Refusal.unlessAccepted(values.set(target.action(), target.path(), script, constant));
        }
    }
}

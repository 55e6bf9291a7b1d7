package io.mapwright.editor.properties;

import static java.util.Objects.requireNonNull;

import io.mapwright.model.Action;
import io.mapwright.model.Element;
import io.mapwright.model.MapFormat;
import io.mapwright.model.ModelPackage;
import io.mapwright.model.Output;
import io.mapwright.model.util.Keys;
import io.mapwright.model.util.RuleParts;
import io.mapwright.model.util.Schemas;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.jspecify.annotations.Nullable;

/** The rows for an action's lookup, history and child table. One field makes or removes each; its others follow it. */
final class RulePartFields {
    private static final EReference LOOKUP = ModelPackage.Literals.FIELD_RULES__LOOKUP;
    private static final EReference HISTORY = ModelPackage.Literals.FIELD_RULES__HISTORY;
    private static final EReference CHILD = ModelPackage.Literals.FIELD_RULES__CHILD;

    private final Form form;
    private final Subject.Target target;
    private final MapFormat format;

    RulePartFields(Form form, Subject.Target target) {
        this.form = form;
        this.target = target;
        format = target.mapping().getFormat();
    }

    void build() {
        Action action = target.action();
        if ((format != MapFormat.NATIVE && format != MapFormat.FIELDMAPS)
                || (action != null && !action.getActions().isEmpty())) {
            return;
        }
        lead(LOOKUP, ModelPackage.Literals.LOOKUP__MATCH, "Look up by", "no lookup");
        rest(LOOKUP, ModelPackage.Literals.LOOKUP__MATCH);
        history();
        rest(HISTORY, null);
        if (format == MapFormat.NATIVE) {
            EAttribute table = ModelPackage.Literals.CHILD__TABLE;
            form.shownWhile(
                    this::mayHaveChild, () -> lead(CHILD, table, Keys.label(table), "none: stored in its column"));
            rest(CHILD, table);
        }
    }

    private boolean mayHaveChild() {
        Action action = target.action();
        Output output =
                Schemas.named(target.mapping().getOutputs(), target.path().head());
        boolean rows = output != null && output.getTable() != null;
        return action != null
                && (action.getChild() != null || (rows && (action.isMultiValue() || action.getHistory() != null)));
    }

    private @Nullable Element part(EReference kind) {
        Action action = target.action();
        return action == null ? null : RuleParts.of(action, kind);
    }

    private void lead(EReference kind, EAttribute key, String label, String hint) {
        form.label(label, Keys.help(key));
        Entry entry = form.entry(
                form.grid(),
                label,
                Keys.help(key),
                () -> {
                    Element part = part(kind);
                    return part == null ? "" : Objects.toString(part.eGet(key), "");
                },
                typed -> write(kind, key, typed.strip()));
        entry.hint(hint);
        form.onRefresh(() -> entry.text().setEnabled(target.action() != null));
        form.remarks(entry, Form.about(() -> part(kind), key.getName()).or(Form.about(target::action, kind.getName())));
    }

    private void write(EReference kind, EAttribute key, String text) {
        Action action = requireNonNull(target.action());
        Element part = part(kind);
        if (text.isEmpty()) {
            action.eUnset(kind);
        } else {
            (part != null ? part : RuleParts.add(action, kind)).eSet(key, text);
        }
    }

    private void history() {
        form.label(" ", "");
        Button box = Form.checkBox(form.grid(), "History", "The source is a list of dated entries.");
        box.addListener(SWT.Selection, event -> {
            boolean on = box.getSelection();
            form.click("Set History", () -> {
                Action action = requireNonNull(target.action());
                if (on) {
                    RuleParts.add(action, HISTORY);
                } else {
                    action.setHistory(null);
                }
            });
        });
        form.onRefresh(() -> {
            box.setEnabled(target.action() != null);
            box.setSelection(part(HISTORY) != null);
        });
        form.remarks(null, Form.about(target::action, HISTORY.getName()));
    }

    private void rest(EReference kind, @Nullable EAttribute lead) {
        KeyFields fields = new KeyFields(form, () -> part(kind));
        Keys.of(kind.getEReferenceType(), format).stream()
                .filter(key -> !key.equals(lead))
                .forEach(key -> form.shownWhile(() -> part(kind) != null, () -> fields.add(key)));
    }
}

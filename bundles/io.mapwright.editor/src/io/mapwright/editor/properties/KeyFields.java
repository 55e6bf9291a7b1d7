package io.mapwright.editor.properties;

import static java.util.Objects.requireNonNull;

import io.mapwright.assist.script.ScriptHelp;
import io.mapwright.engine.Problem;
import io.mapwright.model.Action;
import io.mapwright.model.Mapping;
import io.mapwright.model.ModelPackage;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.EffectiveOptions;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Keys;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** Makes the field that suits each plain key of a model element. */
final class KeyFields {
    private final Form form;
    private final Supplier<@Nullable EObject> element;

    /** For an element that may come and go. Its fields are disabled while it is gone. */
    KeyFields(Form form, Supplier<@Nullable EObject> element) {
        this.form = form;
        this.element = element;
    }

    /** Adds a row. */
    void add(EAttribute key) {
        if (key.getEType() == EcorePackage.Literals.EBOOLEAN) {
            form.label(" ", "");
            check(form.grid(), key);
            form.remarks(null, about(key));
        } else if (key.getEType() instanceof EEnum choices) {
            List<EEnumLiteral> literals = choices.getELiterals();
            choice(
                    key,
                    () -> literals.stream().map(EEnumLiteral::getLiteral).toList(),
                    () -> String.valueOf(value(key)),
                    index -> set(key, literals.get(index).getInstance()));
        } else if (key.isMany()) {
            lines(key);
        } else if (element.get() instanceof Action action && key.getName().matches("if|where|groupBy")) {
            script(ActionPaths.target(action), key);
        } else {
            form.label(Keys.label(key), Keys.help(key));
            form.remarks(text(form.grid(), key), about(key));
        }
    }

    private void script(FieldPath target, EAttribute key) {
        form.label(Keys.label(key), Keys.help(key));
        Entry entry = form.script(
                key,
                () -> element.get() instanceof Action action
                        ? ScriptHelp.of(form.session().mapping(), action, key.getName())
                        : ScriptHelp.ofTarget(form.session().mapping(), target),
                about(key),
                () -> Objects.toString(value(key), ""),
                typed -> set(key, parse(key, typed)));
        enableWithElement(entry.text());
        form.remarks(entry, about(key));
    }

    private void lines(EAttribute key) {
        String help = Keys.help(key) + " One a line.";
        form.label(Keys.label(key), help);
        Entry entry = form.area(
                Keys.label(key),
                help,
                () -> value(key) instanceof List<?> items
                        ? items.stream().map(Object::toString).collect(Collectors.joining("\n"))
                        : "",
                typed -> set(
                        key,
                        typed.lines()
                                .filter(line -> !line.isBlank())
                                .map(line -> parse(key, line))
                                .toList()));
        enableWithElement(entry.text());
        form.remarks(entry, about(key));
    }

    Predicate<Problem> about(EAttribute key) {
        return Form.about(element, key.getName());
    }

    Entry text(Composite parent, EAttribute key) {
        Entry entry = form.entry(
                parent,
                Keys.label(key),
                Keys.help(key),
                () -> Objects.toString(isSet(key) ? value(key) : null, ""),
                typed -> set(key, parse(key, typed)));
        enableWithElement(entry.text());
        return entry;
    }

    void check(Composite parent, EAttribute key) {
        Button box = Form.checkBox(parent, Keys.label(key), Keys.help(key));
        box.addListener(SWT.Selection, event -> {
            boolean on = box.getSelection();
            form.click(
                    "Set " + Keys.label(key), () -> set(key, key.isUnsettable() && on == inherited(key) ? null : on));
        });
        form.onRefresh(() -> box.setSelection(isSet(key) ? Boolean.TRUE.equals(value(key)) : inherited(key)));
        enableWithElement(box);
    }

    /** A rule that an action does not give is the map's option of that name. */
    private boolean inherited(EAttribute key) {
        EObject owner = element.get();
        if (owner instanceof Action
                && EcoreUtil.getRootContainer(owner) instanceof Mapping mapping
                && ModelPackage.Literals.OPTIONS.getEStructuralFeature(key.getName()) instanceof EAttribute option) {
            return Boolean.TRUE.equals(EffectiveOptions.of(mapping).eGet(option));
        }
        return Boolean.TRUE.equals(key.getDefaultValue());
    }

    /** Adds a row with a list to choose from. */
    void choice(EAttribute key, Supplier<List<String>> choices, Supplier<String> chosen, IntConsumer choose) {
        form.label(Keys.label(key), Keys.help(key));
        Combo combo = form.combo();
        Form.describe(combo, Keys.label(key), Keys.help(key));
        combo.addListener(SWT.Selection, event -> {
            int index = combo.getSelectionIndex();
            form.click("Set " + Keys.label(key), () -> choose.accept(index));
        });
        form.onRefresh(() -> {
            String[] items = choices.get().toArray(String[]::new);
            if (!Arrays.equals(items, combo.getItems())) {
                combo.setItems(items);
            }
            combo.select(combo.indexOf(chosen.get()));
        });
        form.remarks(null, about(key));
    }

    private void enableWithElement(Control control) {
        form.onRefresh(() -> control.setEnabled(element.get() != null));
    }

    private static @Nullable Object parse(EAttribute key, String typed) {
        if (!typed.isEmpty() && key.getEType() == EcorePackage.Literals.EBIG_DECIMAL) {
            if (!typed.strip().matches("-?[0-9]{1,100}(\\.[0-9]{1,100})?")) {
                throw new Refusal(Keys.label(key) + " takes a number, and \"" + typed + "\" is not that.");
            }
            return new BigDecimal(typed.strip());
        }
        if (typed.isEmpty() || key.getEType() != EcorePackage.Literals.EINT) {
            return typed.isEmpty() ? null : typed;
        }
        if (!typed.strip().matches("[1-9][0-9]{0,8}")) {
            throw new Refusal(Keys.label(key) + " takes a whole number above 0, and \"" + typed + "\" is not that.");
        }
        return Integer.valueOf(typed.strip());
    }

    private boolean isSet(EAttribute key) {
        EObject owner = element.get();
        return owner != null && owner.eIsSet(key);
    }

    private @Nullable Object value(EAttribute key) {
        EObject owner = element.get();
        return owner == null ? null : owner.eGet(key);
    }

    private void set(EAttribute key, @Nullable Object value) {
        EObject owner = requireNonNull(element.get());
        if (value == null) {
            owner.eUnset(key);
        } else {
            owner.eSet(key, value);
        }
    }
}

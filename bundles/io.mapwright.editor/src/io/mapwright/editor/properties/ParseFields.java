package io.mapwright.editor.properties;

import static java.util.Objects.requireNonNull;

import io.mapwright.model.Action;
import io.mapwright.model.ModelPackage;
import io.mapwright.model.ParseType;
import io.mapwright.model.util.ParseKeys;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.jspecify.annotations.Nullable;

/** The type that an action parses its sources as, and those of its settings that this type reads. */
final class ParseFields {
    private static final EAttribute PARSE = ModelPackage.Literals.FIELD_RULES__PARSE;
    /** The keys that mean nothing without {@code parse}. */
    private static final List<String> OWN = List.of("unit", "min", "max", "timeFormat", "span", "transform");

    private final Form form;
    private final Supplier<@Nullable Action> action;
    private final KeyFields fields;

    ParseFields(Form form, Supplier<@Nullable Action> action) {
        this.form = form;
        this.action = action;
        fields = new KeyFields(form, action::get);
    }

    /** Adds its rows to the form of a native action, and takes their keys from those that are still to be added. */
    void take(List<EAttribute> keys) {
        if (keys.remove(PARSE)) {
            keys.removeIf(key -> OWN.contains(key.getName()));
            form.shownWhile(() -> action.get() != null, () -> type(ParseType.VALUES, OWN));
            OWN.forEach(this::setting);
        }
    }

    /** @param dropped the keys to unset if the new type does not read them */
    void type(List<ParseType> types, List<String> dropped) {
        fields.choice(
                PARSE, () -> types.stream().map(ParseType::getLiteral).toList(), () -> type().getLiteral(), index -> {
                    Action changed = requireNonNull(action.get());
                    changed.setParse(types.get(index));
                    dropped.stream()
                            .filter(name -> !reads(name))
                            .map(ParseFields::key)
                            .filter(changed::eIsSet)
                            .forEach(changed::eUnset);
                });
    }

    /** One that is set though the type does not read it shows too, to be taken away. */
    void setting(String name) {
        form.shownWhile(
                () -> {
                    Action shown = action.get();
                    return shown != null && (reads(name) || shown.eIsSet(key(name)));
                },
                () -> fields.add(key(name)));
    }

    private boolean reads(String name) {
        return type() != ParseType.NONE
                && (name.equals("transform") || ParseKeys.of(type()).contains(name));
    }

    private ParseType type() {
        Action shown = action.get();
        return shown == null ? ParseType.NONE : shown.getParse();
    }

    private static EAttribute key(String name) {
        return (EAttribute) ModelPackage.Literals.ACTION.getEStructuralFeature(name);
    }
}

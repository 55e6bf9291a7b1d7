package io.mapwright.engine;

import io.mapwright.data.DataException;
import io.mapwright.engine.parse.BadSetting;
import io.mapwright.engine.parse.FieldParser;
import io.mapwright.engine.types.Shape;
import io.mapwright.model.Action;
import io.mapwright.model.ModelPackage;
import io.mapwright.model.ParseType;
import io.mapwright.model.SpanEnd;
import io.mapwright.model.TypeKind;
import io.mapwright.model.util.ParseKeys;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Compiles and checks the actions that have {@code parse}. */
record ParseCompiler(FormulaCompiler formulas, Settings settings, Findings findings) {
    private static final String BAD_RULE = "BAD-RULE";
    /** These mean nothing without {@code parse}. */
    private static final List<String> OWN_KEYS = List.of("transform", "min", "max", "unit", "timeFormat", "span");

    private static final List<String> SHARED_KEYS =
            List.of("parse", "required", "multiValue", "values", "maxLength", "truncate");

    private static final List<EStructuralFeature> ONLY_WITH_PARSE = keys(key -> OWN_KEYS.contains(key.getName()));

    private static final List<EStructuralFeature> NOT_WITH_PARSE =
            keys(key -> key.getEContainingClass() == ModelPackage.Literals.FIELD_RULES
                    ? !OWN_KEYS.contains(key.getName()) && !SHARED_KEYS.contains(key.getName())
                    : List.of("foreach", "pairs", "join").contains(key.getName()));

    private static List<EStructuralFeature> keys(Predicate<EStructuralFeature> wanted) {
        return ModelPackage.Literals.ACTION.getEAllStructuralFeatures().stream()
                .filter(wanted)
                .toList();
    }

    /** Whether the action's keys for parsing, if it has any, go with its others. */
    boolean keysFit(Action action) {
        boolean parses = action.getParse() != ParseType.NONE;
        for (EStructuralFeature key : parses ? NOT_WITH_PARSE : ONLY_WITH_PARSE) {
            if (action.eIsSet(key)) {
                String name = key.getName();
                findings.error(
                        BAD_RULE,
                        "\"" + name
                                + (parses
                                        ? "\" does not go with \"parse\". Keep one"
                                        : "\" needs \"parse\", the type to read the value as"),
                        action,
                        name);
                return false;
            }
        }
        return true;
    }

    @Nullable
    Step compile(int id, Action action, Target target, Scope scope, List<Source> sources) {
        FieldParser parser;
        try {
            parser = new FieldParser(action);
        } catch (BadSetting e) {
            findings.error(BAD_RULE, target.path() + ": " + e.getMessage(), action, e.key());
            return null;
        }
        Formula formula = formulas.formula(
                action, scope, sources.stream().map(Source::unconverted).toList(), false);
        if (formula == null) {
            return null;
        }
        ParseStep step = new ParseStep(
                id, target, formula, Fallback.of(action.getDefault(), settings), parser, action.isRequired(), settings);
        idleKeys(action);
        return fitsTarget(action, target) && defaultFits(action, step) ? step : null;
    }

    private void idleKeys(Action action) {
        for (String name : ParseKeys.SETTINGS) {
            if (action.eIsSet(action.eClass().getEStructuralFeature(name))
                    && !ParseKeys.of(action.getParse()).contains(name)) {
                findings.warning(
                        "NO-EFFECT",
                        "\"" + name + "\" does nothing in a field of the type " + action.getParse(),
                        action,
                        name);
            }
        }
    }

    private boolean fitsTarget(Action action, Target target) {
        Shape to = target.shape().element();
        ParseType type = action.getParse();
        boolean object = type == ParseType.LOCATION
                || action.getSpan() != SpanEnd.NONE
                || (type == ParseType.MEASURE && !to.isNumeric());
        boolean many = action.isMultiValue() && !target.shape().isList();
        if (to.kind() == TypeKind.ANY || (!many && object == to.isObject())) {
            return true;
        }
        String result = many ? "a list" : object ? "an object" : "one plain value";
        findings.error(
                "TYPE-MISMATCH",
                "this action gives " + result + ", and " + target.path() + " is of the type "
                        + target.shape().kind() + ". Change one of them",
                action,
                many ? "multiValue" : "parse");
        return false;
    }

    private boolean defaultFits(Action action, ParseStep step) {
        try {
            if (!step.fallback().template()) {
                step.fitted(step.parser().parseDefault(step.fallback().literal()));
            }
            return true;
        } catch (DataException e) {
            findings.error(
                    "TYPE-MISMATCH",
                    "the default does not fit " + step.target().path() + ": " + e.reason(),
                    action,
                    "default");
            return false;
        }
    }
}

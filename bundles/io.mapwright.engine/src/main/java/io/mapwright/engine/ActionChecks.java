package io.mapwright.engine;

import static io.mapwright.data.Nothing.NULL;
import static io.mapwright.model.util.ActionPaths.isBlank;

import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.engine.types.Shape;
import io.mapwright.model.Action;
import io.mapwright.model.ActionKind;
import io.mapwright.model.ModelPackage;
import io.mapwright.model.TypeKind;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.Keys;
import java.util.List;

/** What can be wrong with one action. Where the map's options tolerate a fault at run time, it is a warning. */
final class ActionChecks {
    private static final String MISMATCH = "TYPE-MISMATCH";
    private static final String NO_EFFECT = "NO-EFFECT";

    private final Settings settings;
    private final Findings findings;

    ActionChecks(Settings settings, Findings findings) {
        this.settings = settings;
        this.findings = findings;
    }

    boolean isRunnable(Action action) {
        if (action.getTarget() == null || action.getTarget().isBlank()) {
            findings.add(
                    settings.strictTypes(),
                    "UNKNOWN-TARGET",
                    "the action has no target. Give it \"set\" or \"create\"",
                    action,
                    null);
            return false;
        }

        return loopKeysFit(action);
    }

    private boolean loopKeysFit(Action action) {
        boolean loops = ActionPaths.loop(action) != null;
        boolean create = action.getKind() == ActionKind.CREATE;
        String key = null;
        String need = "a foreach";
        if (!isBlank(action.getWhere()) && !loops && isBlank(action.getJoin())) {
            key = "where";
            need = "a foreach. For one value, use \"if\"";
        } else if (!isBlank(action.getGroupBy()) && !(loops && create)) {
            key = "groupBy";
            need = "a create with foreach";
        } else if (isBlank(action.getJoin()) != isBlank(action.getBy())) {
            key = !isBlank(action.getJoin()) ? "join" : "by";
            need = "both \"join\", the key field of the list, and \"by\", the value to look for";
        } else if (!isBlank(action.getJoin()) && create && !loops) {
            key = "join";
        }
        if (key != null) {
            findings.error("BAD-RULE", "\"" + key + "\" needs " + need, action, key);
        }
        return key == null;
    }

    void set(Action action, SetStep step, boolean rows) {
        List<Source> sources = step.formula().sources();
        if (action.getKind() == ActionKind.SET && !action.getActions().isEmpty()) {
            findings.add(
                    settings.strictTypes(),
                    NO_EFFECT,
                    "a set runs no nested actions. Make it a create",
                    action,
                    "actions");
        }
        if (step.fallback().exists() && !step.fallback().template()) {
            constant(action, step);
        }
        if (ActionPaths.hasScript(action)) {
            return;
        }
        if (sources.isEmpty() && !step.fallback().exists()) {
            findings.warning(
                    NO_EFFECT,
                    "nothing is written to " + step.target().path() + ". Give the action from, value or default",
                    action,
                    null);
        } else if (step.loop() != null
                && !step.loop().picksOne()
                && !step.target().shape().isList()) {
            findings.warning(
                    NO_EFFECT,
                    "without a script, only the last item reaches "
                            + step.target().path(),
                    action,
                    "foreach");
        } else if (sources.size() > 1 && settings.strictScripts()) {
            findings.warning(
                    NO_EFFECT,
                    "without a script, only the first source that has a value reaches "
                            + step.target().path(),
                    action,
                    "from");
        }
        if (!settings.recordRules() && !ResolutionCompiler.replaces(action)) {
            sources.forEach(source -> copy(action, source, step.target(), rows));
        }
    }

    private void constant(Action action, SetStep step) {
        try {
            if (!settings.recordRules()) {
                step.rules().apply(step.fallback().literal(), true, cut -> {});
            } else if (step.fallback().literal() != NULL) {
                // A record mapper finds out that a default is too long only when it needs it.
                step.rules().typing().apply(step.fallback().literal(), true);
            }
        } catch (DataException e) {
            findings.error(
                    settings.recordRules() ? ErrorCode.MAP_ERROR.toString() : MISMATCH,
                    "the default does not fit " + step.target().path() + ": " + e.reason(),
                    action,
                    "default");
        }
    }

    private void copy(Action action, Source source, Target target, boolean rows) {
        Shape from = source.shape().element();
        Shape to = target.shape().element();
        boolean many = source.shape().isList() || (source.crossesList() && !source.firstOnly());
        String reason = null;
        if (many && !target.shape().isList() && to.kind() != TypeKind.ANY && !rows) {
            reason = source.path() + " gives a list, and " + target.path()
                    + " takes one value. Loop with create and foreach, or choose first, sum, count or join";
        } else if ((from.isObject() && !from.holdsText() && to.isScalar())
                || (from.isScalar() && to.isObject() && !to.holdsText())
                || neverConverts(from, to, action)) {
            reason = source.path() + " (" + from.kind() + ") cannot become " + target.path() + " (" + to.kind()
                    + "). Link another field, or add a script";
        }
        if (reason != null) {
            findings.add(settings.strictTypes(), MISMATCH, reason, action, "from");
        } else if (settings.strictTypes()
                && from.isObject()
                && to.isObject()
                && !from.fieldNames().isEmpty()
                && from.fieldNames().stream().noneMatch(to::admits)) {
            findings.warning(
                    MISMATCH,
                    target.path() + " has none of the fields of " + source.path()
                            + ", and a whole copy keeps their names. Link them one by one",
                    action,
                    "from");
        }
    }

    private static boolean neverConverts(Shape from, Shape to, Action action) {
        boolean plain = from.isNumeric() || from.kind() == TypeKind.BOOLEAN;
        return (plain && to.isTemporal() && action.getDateFormat() == null && action.getDateMask() == null)
                || (from.isTemporal() && (to.isNumeric() || to.kind() == TypeKind.BOOLEAN))
                || (from.kind() == TypeKind.BOOLEAN && to.isNumeric());
    }

    void create(Action action, Target target, boolean needsList) {
        if (needsList && !target.shape().isList() && target.shape().kind() != TypeKind.ANY) {
            findings.add(
                    settings.strictTypes(),
                    MISMATCH,
                    "foreach makes a list, and " + target.path() + " is no list. Use set with $(0) for one result",
                    action,
                    "create");
        }
        if (action.getActions().isEmpty() && !ActionPaths.hasScript(action)) {
            findings.warning(
                    NO_EFFECT,
                    "no field of the new items of " + target.path() + " is mapped, so there will be none",
                    action,
                    "create");
        }
        boolean idleScript =
                ActionPaths.hasScript(action) && !action.getActions().isEmpty();
        boolean idleRule = !ActionPaths.hasScript(action)
                && Keys.of(ModelPackage.Literals.FIELD_RULES).stream().anyMatch(action::eIsSet);
        idleRule |= !ActionPaths.hasScript(action) && ResolutionCompiler.replaces(action);
        if (idleScript || idleRule) {
            findings.add(
                    settings.strictTypes(),
                    NO_EFFECT,
                    "a create with nested actions has no script or field rule of its own. Move it to a set",
                    action,
                    idleScript ? "value" : null);
        }
    }
}

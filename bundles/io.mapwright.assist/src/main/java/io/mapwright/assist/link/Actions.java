package io.mapwright.assist.link;

import io.mapwright.model.Action;
import io.mapwright.model.ActionKind;
import io.mapwright.model.Field;
import io.mapwright.model.LoopPair;
import io.mapwright.model.Mapping;
import io.mapwright.model.ModelFactory;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.ActionTargets;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Finds, adds and removes actions in a mapping's tree of actions. */
final class Actions {
    private Actions() {}

    static List<Action> within(Mapping mapping, @Nullable Action create) {
        return create == null ? mapping.getActions() : create.getActions();
    }

    static boolean isCreate(Action action) {
        return action.getKind() == ActionKind.CREATE;
    }

    /** The last {@code set} of a target, which is the one that counts. */
    static @Nullable Action setting(Mapping mapping, FieldPath target) {
        Action last = null;
        for (Action action : ActionTargets.of(mapping).writing(target)) {
            if (!isCreate(action)) {
                last = action;
            }
        }
        return last;
    }

    /** The full path that a create's own actions read from, or null if it has none of its own. */
    static @Nullable FieldPath scope(Action create) {
        String written = ActionPaths.scopeOf(create);
        return written == null ? null : ActionPaths.sourceOf(create, written);
    }

    /** The scopes of a create and of those around it, innermost first. */
    static List<FieldPath> scopes(@Nullable Action create) {
        List<FieldPath> scopes = new ArrayList<>();
        for (Action at = create; at != null; at = ActionPaths.enclosing(at)) {
            FieldPath scope = scope(at);
            if (scope != null) {
                scopes.add(scope);
            }
        }
        return scopes;
    }

    static Action add(Mapping mapping, @Nullable Action create, ActionKind kind, FieldPath target) {
        Action action = ModelFactory.eINSTANCE.createAction();
        action.setKind(kind);
        insert(mapping, create, action, target);
        return action;
    }

    /** Output fields appear in the order of their actions, so a new action goes where the schema has its field. */
    static void insert(Mapping mapping, @Nullable Action create, Action action, FieldPath target) {
        List<Action> siblings = within(mapping, create);
        Map<FieldPath, Integer> ranks = new HashMap<>();
        int position = 0;
        for (int i = 0; i < siblings.size(); i++) {
            FieldPath other = ActionPaths.target(siblings.get(i));
            if (other.size() > target.size() && other.startsWith(target)) {
                // Written after its own fields, a whole object would replace them.
                break;
            }
            if (!comesAfter(other, target, path -> ranks.computeIfAbsent(path, unused -> rank(mapping, path)))) {
                position = i + 1;
            }
        }
        action.setTarget(ActionPaths.spellTarget(create, target));
        siblings.add(position, action);
    }

    private static boolean comesAfter(FieldPath one, FieldPath other, ToIntFunction<FieldPath> ranks) {
        for (int steps = 1; steps <= Math.min(one.size(), other.size()); steps++) {
            if (!one.first(steps).equals(other.first(steps))) {
                int rank = ranks.applyAsInt(other.first(steps));
                return rank >= 0 && ranks.applyAsInt(one.first(steps)) > rank;
            }
        }
        return false;
    }

    private static int rank(Mapping mapping, FieldPath path) {
        if (path.size() == 1) {
            return mapping.getOutputs().indexOf(Schemas.named(mapping.getOutputs(), path.head()));
        }
        List<Field> fields = Schemas.fields(Schemas.typeAt(mapping.getOutputs(), path.parent()));
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).getName().equals(path.last())) {
                return i;
            }
        }
        return -1;
    }

    /** Removes the creates, from this one outwards, that are left with nothing to do. */
    static void prune(@Nullable Action create) {
        if (create != null
                && create.getActions().isEmpty()
                && ActionPaths.scopeOf(create) == null
                && !ActionPaths.hasScript(create)) {
            Action outer = ActionPaths.enclosing(create);
            EcoreUtil.remove(create);
            prune(outer);
        }
    }

    /** The actions that write a field or something in it, without those that are inside another of them. */
    static List<Action> outermostIn(List<Action> actions, FieldPath field) {
        List<Action> found = new ArrayList<>();
        for (Action action : actions) {
            found.addAll(
                    ActionPaths.target(action).startsWith(field)
                            ? List.of(action)
                            : outermostIn(action.getActions(), field));
        }
        return found;
    }

    /** Changes the full paths that an action writes, those of its loop pairs included. It stays in its loop. */
    static void retarget(Action action, UnaryOperator<FieldPath> change) {
        Action create = ActionPaths.enclosing(action);
        for (LoopPair pair : action.getPairs()) {
            pair.setTarget(ActionPaths.spellTarget(
                    create, change.apply(PairedLists.of(action, pair).target())));
        }
        action.setTarget(ActionPaths.spellTarget(create, change.apply(ActionPaths.target(action))));
    }
}

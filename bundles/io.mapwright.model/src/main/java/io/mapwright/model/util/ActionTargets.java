package io.mapwright.model.util;

import io.mapwright.model.Action;
import io.mapwright.model.Mapping;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Actions in the order they run, each with the full path of its target. An edit asks for them many times. */
public final class ActionTargets {
    private final List<Action> actions = new ArrayList<>();
    private final List<FieldPath> targets = new ArrayList<>();

    /** These, and those nested in them. */
    public ActionTargets(List<Action> outermost) {
        add(outermost);
    }

    /** It holds until the mapping next changes. */
    public static ActionTargets of(Mapping mapping) {
        return Memo.of(mapping, ActionTargets.class).get(mapping, whole -> new ActionTargets(whole.getActions()));
    }

    private void add(List<Action> siblings) {
        for (Action action : siblings) {
            actions.add(action);
            targets.add(ActionPaths.target(action));
            if (!action.getActions().isEmpty()) {
                add(action.getActions());
            }
        }
    }

    public void forEach(BiConsumer<Action, FieldPath> visitor) {
        for (int i = 0; i < actions.size(); i++) {
            visitor.accept(actions.get(i), targets.get(i));
        }
    }

    public List<Action> writing(FieldPath target) {
        List<Action> found = new ArrayList<>();
        for (int i = 0; i < actions.size(); i++) {
            if (targets.get(i).equals(target)) {
                found.add(actions.get(i));
            }
        }
        return found;
    }
}

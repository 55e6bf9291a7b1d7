package io.mapwright.assist.link;

import io.mapwright.assist.References;
import io.mapwright.model.Action;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The full paths that an action reads, kept while the action moves or the loops around it change. */
record Reads(
        Action action, List<FieldPath> sources, @Nullable FieldPath loop) {
    static Reads of(Action action) {
        return new Reads(action, ActionPaths.sources(action), ActionPaths.loop(action));
    }

    /** Of the actions inside a create, outer ones first. */
    static List<Reads> inside(Action create) {
        return create.getActions().stream()
                .<Reads>mapMulti((action, all) -> {
                    all.accept(of(action));
                    inside(action).forEach(all);
                })
                .toList();
    }

    Reads map(UnaryOperator<FieldPath> change) {
        return new Reads(action, sources.stream().map(change).toList(), loop == null ? null : change.apply(loop));
    }

    /** Spells the paths for where the action now is, in its scripts too. Spellings that are still right stay. */
    void respell() {
        Map<String, String> renamed = new HashMap<>();
        for (int i = 0; i < sources.size(); i++) {
            String before = action.getFrom().get(i);
            String after = spell(before, sources.get(i));
            if (!after.equals(before)) {
                action.getFrom().set(i, after);
                renamed.put(before, after);
            }
        }
        if (loop == null) {
            action.setForeach(null);
        } else {
            action.setForeach(spell(action.getForeach(), loop));
        }
        if (!renamed.isEmpty()) {
            References.rewrite(action, name -> renamed.getOrDefault(name, name));
        }
    }

    private String spell(@Nullable String current, FieldPath path) {
        Action create = ActionPaths.enclosing(action);
        return current != null && ActionPaths.sourceOf(action, current).equals(path)
                ? current
                : ActionPaths.spellSource(create, path);
    }
}

package io.mapwright.assist.link;

import io.mapwright.model.Action;
import io.mapwright.model.ActionKind;
import io.mapwright.model.MapFormat;
import io.mapwright.model.Mapping;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where the action for a link belongs: in which loops, of those that exist and those yet to be made.
 *
 * @param loops one for each list around the target, outermost first
 * @param gathered the source's lists that no loop goes through, so that the action reads many values
 */
record Placement(
        Mapping mapping,
        List<Loop> loops,
        List<FieldPath> gathered,
        @Nullable String refusal) {
    /**
     * @param create the action that already makes the items, if any
     * @param source the list to start looping over; null to leave the create as it is, or to make a single item
     */
    record Loop(
            @Nullable Action create,
            FieldPath target,
            @Nullable FieldPath source) {}

    /** In the loops that already fill the target's lists, whatever they go through. */
    static Placement of(Mapping mapping, End source, End target) {
        return plan(mapping, source, target, true);
    }

    /** In loops over the source's own lists, even if that adds a second loop to a list. */
    static Placement inOwnLoops(Mapping mapping, End source, End target) {
        return plan(mapping, source, target, false);
    }

    /** For an action that reads nothing. */
    static Placement ofConstant(Mapping mapping, End target) {
        return of(mapping, new End(FieldPath.EMPTY, null, List.of()), target);
    }

    /** For a source of an action that stays inside {@code create}. */
    static Placement inside(Mapping mapping, @Nullable Action create, End source) {
        List<FieldPath> scopes = Actions.scopes(create);
        return new Placement(mapping, List.of(), unlooped(source, scopes), unreadable(mapping, source, scopes));
    }

    private static Placement plan(Mapping mapping, End source, End target, boolean anyLoop) {
        List<Loop> loops = new ArrayList<>();
        Action create = null;
        for (Action next = existing(mapping, null, source, target, anyLoop);
                next != null;
                next = existing(mapping, next, source, target, anyLoop)) {
            create = next;
            loops.add(new Loop(next, ActionPaths.target(next), null));
        }
        int reached = create == null ? 0 : ActionPaths.target(create).size();
        target.lists().stream()
                .filter(list -> list.size() > reached)
                .forEach(list -> loops.add(new Loop(null, list, null)));

        List<FieldPath> scopes = Actions.scopes(create);
        List<FieldPath> unlooped = new ArrayList<>(unlooped(source, scopes));
        pair(loops, target, unlooped, scopes);
        return new Placement(mapping, loops, unlooped, unreadable(mapping, source, scopes));
    }

    /**
     * Gives the source's lists to the loops that are free, innermost to innermost. Where there are more source lists,
     * the innermost loop takes all that are left, as one list. Updates {@code loops}, and takes from {@code unlooped}
     * what it adds to {@code scopes}.
     */
    private static void pair(List<Loop> loops, End target, List<FieldPath> unlooped, List<FieldPath> scopes) {
        List<Integer> free = new ArrayList<>();
        for (int i = 0; i < loops.size(); i++) {
            Action create = loops.get(i).create();
            if (create != null && ActionPaths.scopeOf(create) != null) {
                free.clear();
            } else if (target.lists().contains(loops.get(i).target())) {
                free.add(i);
            }
        }
        int count = Math.min(free.size(), unlooped.size());
        for (int i = 0; i < count; i++) {
            int index = free.get(free.size() - count + i);
            FieldPath list = unlooped.get(i == count - 1 ? unlooped.size() - 1 : i);
            loops.set(
                    index, new Loop(loops.get(index).create(), loops.get(index).target(), list));
            scopes.add(0, list);
        }
        if (count > 0) {
            unlooped.clear();
        }
    }

    /** The create inside {@code outer} that leads to the target, best one that loops over the source. */
    private static @Nullable Action existing(
            Mapping mapping, @Nullable Action outer, End source, End target, boolean anyLoop) {
        Action fallback = null;
        for (Action action : Actions.within(mapping, outer)) {
            if (!Actions.isCreate(action) || ActionPaths.hasScript(action)) {
                continue;
            }
            FieldPath made = ActionPaths.target(action);
            if (!target.lists().contains(made)
                    && !(target.path().startsWith(made) && target.path().size() > made.size())) {
                continue;
            }
            FieldPath scope = Actions.scope(action);
            if (scope != null && source.path().startsWith(scope)) {
                return action;
            }
            if (fallback == null && (scope == null || anyLoop)) {
                fallback = action;
            }
        }
        return fallback;
    }

    private static List<FieldPath> unlooped(End source, List<FieldPath> scopes) {
        return source.lists().stream()
                .filter(list ->
                        scopes.stream().noneMatch(scope -> source.path().startsWith(scope) && scope.startsWith(list)))
                .toList();
    }

    private static @Nullable String unreadable(Mapping mapping, End source, List<FieldPath> scopes) {
        for (FieldPath list : unlooped(source, scopes)) {
            for (FieldPath scope : scopes) {
                if (scope.startsWith(list)) {
                    return "The loop takes all " + scope.last() + " as one list, so it cannot tell which of "
                            + list.last() + " each came from.";
                }
            }
        }
        boolean fromOuterLoop = !scopes.isEmpty()
                && !source.path().startsWith(scopes.get(0))
                && scopes.stream().anyMatch(scope -> source.path().startsWith(scope));
        return fromOuterLoop && mapping.getFormat() != MapFormat.NATIVE
                ? "In a gateway policy an inner loop cannot read " + source.name() + " from the loop around it."
                : null;
    }

    /** The list that this placement would start to loop over last, if it starts any loop. */
    @Nullable
    FieldPath newLoop() {
        return loops.stream()
                .map(Loop::source)
                .filter(Objects::nonNull)
                .reduce((outer, inner) -> inner)
                .orElse(null);
    }

    /** An item that is a single value has one {@code set}, so each further source needs a create of its own. */
    Placement withNewInnermost() {
        Loop last = loops.get(loops.size() - 1);
        Action create = last.create();
        if (create == null || create.getActions().isEmpty()) {
            return this;
        }
        List<Loop> changed = new ArrayList<>(loops);
        changed.set(
                loops.size() - 1,
                new Loop(null, last.target(), last.source() != null ? last.source() : Actions.scope(create)));
        return new Placement(mapping, changed, gathered, refusal);
    }

    /** Makes the missing loops and returns the innermost, or null for the top level. */
    @Nullable
    Action make() {
        Action outer = null;
        for (Loop loop : loops) {
            Action create = loop.create() != null
                    ? loop.create()
                    : Actions.add(mapping, outer, ActionKind.CREATE, loop.target());
            if (loop.source() != null) {
                List<Reads> inside = Reads.inside(create);
                String written = ActionPaths.spellSource(outer, loop.source());
                create.getFrom().add(written);
                create.setForeach(written);
                inside.forEach(Reads::respell);
            }
            outer = create;
        }
        return outer;
    }

    /** Makes the loops, and in them a {@code set} of the target from the source. */
    Action set(End source, End target) {
        Action create = make();
        Action set = Actions.add(mapping, create, ActionKind.SET, target.path());
        set.getFrom().add(ActionPaths.spellSource(create, source.path()));
        return set;
    }
}

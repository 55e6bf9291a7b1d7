package io.mapwright.assist.repair;

import io.mapwright.assist.link.Proposal;
import io.mapwright.data.RecordValue;
import io.mapwright.model.Action;
import io.mapwright.model.Mapping;
import io.mapwright.model.SchemaType;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import io.mapwright.runtime.design.UsageException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Makes every action that names one path, or anything below it, name another instead: in its keys, its scripts and the
 * loops within it. No action is added or removed, and none moves.
 */
public record Reattachment(Side side, FieldPath from, FieldPath to) {
    /** Why it cannot be done, or null if it can. Changes nothing. */
    public @Nullable String refusal(Mapping mapping) {
        List<PathUse> uses = PathUse.in(mapping).stream().filter(this::moves).toList();
        if (uses.isEmpty()) {
            return "No action names " + from + ".";
        }
        if (Repair.missingPart(side.ports(mapping), to) != null) {
            return "The schema has no " + to + ".";
        }
        SchemaType type = Schemas.element(Schemas.typeAt(side.ports(mapping), to));
        if (Schemas.isScalar(type)
                && Schemas.fields(type).isEmpty()
                && uses.stream()
                        .anyMatch(use -> use.path().size() > from.size()
                                && !use.path().last().equals(RecordValue.TEXT))) {
            return from.last() + " has fields, and " + to.last() + " is a single value.";
        }
        for (PathUse use : uses) {
            Action scope = use.scope();
            FieldPath around = side == Side.OUTPUT && scope != null ? ActionPaths.target(scope) : FieldPath.EMPTY;
            if (!around.startsWith(from) && !to.startsWith(around)) {
                return from.last() + " is written inside the loop for " + around + ", and " + to
                        + " lies outside it. Drag its link instead.";
            }
        }
        return null;
    }

    /** The move as a gesture, which says how many actions follow it. */
    public Proposal propose(Mapping mapping) {
        String refusal = refusal(mapping);
        if (refusal != null) {
            return Proposal.refuse(refusal);
        }
        List<Action> users = PathUse.in(mapping).stream()
                .filter(this::moves)
                .map(PathUse::action)
                .distinct()
                .toList();
        return Proposal.of(
                "Re-attach " + (users.size() == 1 ? "1 action" : users.size() + " actions") + " to " + to.last(),
                () -> {
                    applyTo(mapping);
                    return users.get(0);
                });
    }

    /**
     * One edit.
     *
     * @return the actions that changed
     * @throws UsageException with the {@link #refusal}
     */
    public List<Action> applyTo(Mapping mapping) {
        String refusal = refusal(mapping);
        if (refusal != null) {
            throw new UsageException(refusal);
        }
        Set<Action> changed = new LinkedHashSet<>();
        Map<List<Object>, List<PathUse>> byKey = PathUse.in(mapping).stream()
                .filter(use -> use.side() == side)
                .collect(Collectors.groupingBy(
                        use -> List.of(use.action(), use.key()), LinkedHashMap::new, Collectors.toList()));
        for (List<PathUse> uses : byKey.values()) {
            Map<String, String> spellings = new HashMap<>();
            uses.forEach(use -> spellings.put(use.spelled(), use.spell(moves(use) ? moved(use.path()) : use.path())));
            spellings.entrySet().removeIf(spelling -> spelling.getKey().equals(spelling.getValue()));
            if (!spellings.isEmpty()) {
                PathUse.respell(uses.get(0).action(), uses.get(0).key(), spellings);
                changed.add(uses.get(0).action());
            }
        }
        FieldPath each = Schemas.eachPath(mapping);
        if (side == Side.INPUT && each.startsWith(from)) {
            mapping.setEach(moved(each).toString());
        }
        return List.copyOf(changed);
    }

    private boolean moves(PathUse use) {
        return use.side() == side && use.path().startsWith(from);
    }

    private FieldPath moved(FieldPath path) {
        return to.plus(path.after(from.size()));
    }
}

package io.mapwright.assist.link;

import io.mapwright.assist.link.Proposal.Choice;
import io.mapwright.model.Action;
import io.mapwright.model.MapFormat;
import io.mapwright.model.Mapping;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Keys;
import io.mapwright.model.util.RuleParts;
import io.mapwright.model.util.WrittenPath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Proposes where copied actions go: to the fields that they name, or to the one that is selected. */
public final class Paster {
    private final Mapping mapping;
    private final Mapping copied;
    private final OpenFields fields;

    private Paster(Mapping mapping, Mapping copied) {
        this.mapping = mapping;
        this.copied = copied;
        fields = new OpenFields(mapping);
    }

    /**
     * A choice may throw {@link RefusedException}.
     *
     * @param text as {@link ActionText} spells it
     * @param selected an output field
     */
    public static Proposal propose(Mapping mapping, String text, @Nullable FieldPath selected) {
        Mapping copied;
        try {
            copied = ActionText.read(text);
        } catch (RefusedException e) {
            return Proposal.refuse(String.valueOf(e.getMessage()));
        }
        PortAdoption.adopt(copied, mapping);
        return new Paster(mapping, copied).propose(selected);
    }

    private Proposal propose(@Nullable FieldPath selected) {
        String foreign = mapping.getFormat() == MapFormat.POLICY ? keyUnknownToGateway() : null;
        if (foreign != null) {
            return Proposal.refuse("A gateway policy has no \"" + foreign + "\", and the copied actions use it.");
        }
        List<Choice> choices = new ArrayList<>();
        FieldPath root = selected == null ? null : rootThatFits(selected);
        if (selected != null && root != null) {
            choices.add(new Choice("Paste at " + selected.last(), () -> pasteAt(root, selected)));
        }
        if (choices.isEmpty() || leaves().allMatch(leaf -> fields.isAllowed(ActionPaths.target(leaf)))) {
            choices.addAll(inPlace());
        }
        return choices.isEmpty()
                ? Proposal.refuse("These links are here already. Select an unmapped output field to paste them there.")
                : Proposal.of(choices);
    }

    private List<Choice> inPlace() {
        Map<FieldPath, Action> present = new HashMap<>();
        ActionPaths.all(mapping).forEach(action -> present.put(ActionPaths.target(action), action));
        long fresh = leaves().filter(leaf -> !present.containsKey(ActionPaths.target(leaf)))
                .count();
        long differing = leaves().filter(leaf -> {
                    Action there = present.get(ActionPaths.target(leaf));
                    return there != null && !EcoreUtil.equals(leaf, there);
                })
                .count();
        List<Choice> choices = new ArrayList<>();
        if (fresh > 0) {
            choices.add(new Choice(
                    differing == 0 ? "Paste at the copied fields" : "Paste only at unmapped fields",
                    () -> paste(present, false)));
        }
        if (differing > 0) {
            choices.add(new Choice(
                    "Paste and replace " + (differing == 1 ? "1 link" : differing + " links"),
                    () -> paste(present, true)));
        }
        return choices;
    }

    private Action paste(Map<FieldPath, Action> present, boolean replace) {
        for (Action leaf : leaves().toList()) {
            Action there = present.get(ActionPaths.target(leaf));
            if (there != null && replace && !EcoreUtil.equals(leaf, there)) {
                EcoreUtil.remove(there);
            } else if (there != null) {
                removeWithEmptyLoops(leaf, Set.of());
            }
        }
        Action first = leaves().findFirst().orElseThrow();
        merge(copied.getActions(), null, Set.of());
        return first;
    }

    /** The actions go in where they were, and are then moved as by dragging their ends. */
    private Action pasteAt(FieldPath root, FieldPath destination) {
        Set<Action> own = Set.copyOf(ActionPaths.all(mapping));
        List<Action> moving = Actions.outermostIn(copied.getActions(), root);
        merge(copied.getActions(), null, Set.copyOf(moving));
        for (Action action : moving) {
            Action around = ActionPaths.enclosing(action);
            Proposal move = new Reconnector(mapping)
                    .moveTarget(
                            action, destination.plus(ActionPaths.target(action).after(root.size())));
            if (move.refusal() != null) {
                throw new RefusedException(move.refusal());
            }
            move.choices().get(0).apply();
            removeWithEmptyLoops(around, own);
        }
        return moving.get(0);
    }

    private static void removeWithEmptyLoops(@Nullable Action action, Set<Action> spared) {
        if (action != null && action.getActions().isEmpty() && !spared.contains(action)) {
            Action around = ActionPaths.enclosing(action);
            EcoreUtil.remove(action);
            removeWithEmptyLoops(around, spared);
        }
    }

    /** A loop that the map has already takes the copied loop's actions, unless that is to stay {@code apart}. */
    private void merge(List<Action> actions, @Nullable Action create, Set<Action> apart) {
        for (Action action : List.copyOf(actions)) {
            FieldPath target = ActionPaths.target(action);
            Action same = action.getActions().isEmpty() || apart.contains(action)
                    ? null
                    : Actions.within(mapping, create).stream()
                            .filter(other -> Actions.isCreate(other)
                                    && ActionPaths.target(other).equals(target)
                                    && Objects.equals(Actions.scope(other), Actions.scope(action)))
                            .findFirst()
                            .orElse(null);
            if (same != null) {
                merge(action.getActions(), same, apart);
            } else {
                Actions.insert(mapping, create, action, target);
            }
        }
    }

    /** The deepest field around all copied targets that the destination can stand in for. */
    private @Nullable FieldPath rootThatFits(FieldPath destination) {
        List<FieldPath> targets = leaves().map(ActionPaths::target).toList();
        Coverage coverage = new Coverage(mapping);
        for (FieldPath root = targets.get(0); !root.isEmpty() && !destination.equals(root); root = root.parent()) {
            FieldPath candidate = root;
            boolean fits = targets.stream().allMatch(target -> {
                FieldPath moved = destination.plus(target.after(candidate.size()));
                return target.startsWith(candidate)
                        && fields.isAllowed(moved)
                        && !coverage.isMapped(moved)
                        && haveOneShape(target, moved);
            });
            if (fits && !candidate.startsWith(destination)) {
                return candidate;
            }
        }
        return null;
    }

    private boolean haveOneShape(FieldPath copiedTarget, FieldPath moved) {
        return End.target(mapping, copiedTarget).item().isObject()
                == End.target(mapping, moved).item().isObject();
    }

    private Stream<Action> leaves() {
        return ActionPaths.all(copied).stream()
                .filter(action -> action.getActions().isEmpty());
    }

    private @Nullable String keyUnknownToGateway() {
        for (Action action : ActionPaths.all(copied)) {
            Stream<EStructuralFeature> keys = Stream.concat(
                    Keys.of(action.eClass()).stream().filter(key -> !Keys.isKnownToGateway(key)),
                    RuleParts.ALL.stream());
            String used = keys.filter(action::eIsSet)
                    .map(EStructuralFeature::getName)
                    .findFirst()
                    .orElse(null);
            if (used != null || action.getFrom().stream().anyMatch(from -> from.startsWith(WrittenPath.UP))) {
                return used != null ? used : WrittenPath.UP;
            }
        }
        return null;
    }
}

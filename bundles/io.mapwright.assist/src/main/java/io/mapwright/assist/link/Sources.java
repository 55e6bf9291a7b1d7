package io.mapwright.assist.link;

import io.mapwright.assist.References;
import io.mapwright.engine.script.ScriptText;
import io.mapwright.model.Action;
import io.mapwright.model.Mapping;
import io.mapwright.model.ModelPackage;
import io.mapwright.model.ParseType;
import io.mapwright.model.SpanEnd;
import io.mapwright.model.TypeKind;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.jspecify.annotations.Nullable;

/** Adds a source to an action or takes one away, and keeps its script in step. */
public final class Sources {
    private final Mapping mapping;

    public Sources(Mapping mapping) {
        this.mapping = mapping;
    }

    public Proposal add(Action action, FieldPath sourcePath) {
        End source = End.source(mapping, sourcePath);
        End target = End.target(mapping, ActionPaths.target(action));
        if (Actions.isCreate(action)) {
            return target.isList()
                    ? new Linker(mapping).link(sourcePath, target.path())
                    : Proposal.refuse(target.name() + " is made field by field. Drop on one of its fields.");
        }
        if (ActionPaths.sources(action).contains(sourcePath)) {
            return Proposal.refuse(target.name() + " already reads " + source.name() + ".");
        }
        if (action.getParse() != ParseType.NONE && !ActionPaths.hasScript(action)) {
            String refusal = Placement.inside(mapping, ActionPaths.enclosing(action), source)
                    .refusal();
            return refusal != null ? Proposal.refuse(refusal) : ParseLinks.addSource(action, sourcePath);
        }
        String sequence = action.getSequence() != null ? action.getSequence() : action.getSequenceCurrent();
        if (sequence != null) {
            return Proposal.refuse(target.name() + " takes its value from the sequence " + sequence + ".");
        }
        Recipe known = Recipe.of(action);
        boolean ownScript = ActionPaths.hasScript(action) && (known == null || !known.combines());
        String obstacle = obstacle(action, source, target, ownScript);
        if (obstacle != null) {
            return Proposal.refuse(obstacle);
        }
        int position = action.getFrom().size() + 1;
        Recipe recipe = ownScript || position == 1 ? null : combination(action, source, target, known);
        String label;
        if (ownScript) {
            label = "Add to the script as $(" + position + ")";
        } else if (recipe == null) {
            label = position == 1 ? "Link" : "Use when the others are absent";
        } else {
            label = recipe == Recipe.JOIN ? "Join" : "Sum";
        }
        return Proposal.of(label, () -> {
            action.getFrom().add(ActionPaths.spellSource(ActionPaths.enclosing(action), sourcePath));
            if (recipe != null) {
                action.setValue(recipe.script(position));
            }
            return action;
        });
    }

    private @Nullable String obstacle(Action action, End source, End target, boolean ownScript) {
        Placement placement = Placement.inside(mapping, ActionPaths.enclosing(action), source);
        if (placement.refusal() != null || ownScript) {
            return placement.refusal();
        }
        if (source.isList() || !placement.gathered().isEmpty()) {
            return source.name() + " has many values, and " + target.name()
                    + " is already mapped. Delete its link first.";
        }
        return Linker.mismatch(source, target);
    }

    /** Null where neither a join nor a sum fits the types: the sources are then alternatives. */
    private @Nullable Recipe combination(Action action, End added, End target, @Nullable Recipe known) {
        List<End> terms = new ArrayList<>(List.of(added));
        ActionPaths.sources(action).forEach(path -> terms.add(End.source(mapping, path)));
        if (terms.stream().anyMatch(term -> term.isObject() || term.isList())) {
            return null;
        }
        boolean numbers = target.isNumber()
                ? terms.stream().allMatch(Gathering::mayHoldNumber)
                : target.isUntyped() && terms.stream().allMatch(End::isNumber);
        if (numbers && known != Recipe.JOIN) {
            return Gathering.needsExactSum(mapping, terms) ? Recipe.EXACT_SUM : Recipe.ADD;
        }
        return known != null || target.isUntyped() || target.kind() == TypeKind.STRING ? Recipe.JOIN : null;
    }

    /** Takes away the {@code from} entry at an index, counted from 0. */
    public Proposal remove(Action action, int index) {
        String name = ActionPaths.sources(action).get(index).last();
        Recipe known = Recipe.of(action);
        boolean combined = known != null && known.combines();
        // A script that a gesture wrote is written anew for the sources that are left.
        Stream<EAttribute> kept =
                References.scriptKeys(action).filter(key -> !combined || key != ModelPackage.Literals.ACTION__VALUE);
        if (kept.anyMatch(key -> reads(action, (String) action.eGet(key), index))) {
            return Proposal.refuse("The script reads " + name + ". Take it out of the script first.");
        }
        return Proposal.of("Remove " + name, () -> {
            action.getFrom().remove(index);
            action.setSpan(SpanEnd.NONE);
            References.rewrite(action, ref -> renumbered(ref, index + 1));
            int left = action.getFrom().size();
            if (known != null && combined) {
                action.setValue(left > 1 ? known.script(left) : null);
            }
            return action;
        });
    }

    private static boolean reads(Action action, String script, int index) {
        return ScriptText.of(script).references().stream()
                .anyMatch(reference -> References.sourceIndex(action, reference.text()) == index);
    }

    private static String renumbered(String reference, int removed) {
        return References.isPosition(reference) && Integer.parseInt(reference) > removed
                ? Integer.toString(Integer.parseInt(reference) - 1)
                : reference;
    }
}

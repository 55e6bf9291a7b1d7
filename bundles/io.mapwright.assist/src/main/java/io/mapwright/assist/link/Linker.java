package io.mapwright.assist.link;

import static java.util.Objects.requireNonNull;

import io.mapwright.assist.link.Proposal.Choice;
import io.mapwright.model.Action;
import io.mapwright.model.ActionKind;
import io.mapwright.model.MapFormat;
import io.mapwright.model.Mapping;
import io.mapwright.model.ModelFactory;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import io.mapwright.model.util.WrittenPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Proposes what a new link from an input field to an output field should be. */
public final class Linker {
    private final Mapping mapping;

    public Linker(Mapping mapping) {
        this.mapping = mapping;
    }

    public Proposal link(FieldPath sourcePath, FieldPath targetPath) {
        Proposal parsed = ParseLinks.link(mapping, sourcePath, targetPath);
        if (parsed != null) {
            return parsed;
        }
        End source = End.source(mapping, sourcePath);
        End target = End.target(mapping, targetPath);
        if (target.isList()) {
            return intoList(source, target);
        }
        Action existing = existingSet(source, target);
        if (existing != null && !target.isObject()) {
            return new Sources(mapping).add(existing, sourcePath);
        }
        if (source.isList() && target.isUntyped()) {
            List<Choice> choices =
                    new ArrayList<>(copy("Copy whole", source, target).choices());
            choices.addAll(intoField(source.item(), target).choices());
            return Proposal.of(choices);
        }
        return intoField(source.isList() ? source.item() : source, target);
    }

    /** A list that two loops fill has each field set once in each of them. */
    private @Nullable Action existingSet(End source, End target) {
        List<Placement.Loop> loops =
                Placement.inOwnLoops(mapping, source, target).loops();
        Action own = loops.isEmpty() ? null : loops.get(loops.size() - 1).create();
        if (own == null || source.lists().isEmpty() || ActionPaths.scopeOf(own) == null) {
            return Actions.setting(mapping, target.path());
        }
        return own.getActions().stream()
                .filter(action ->
                        !Actions.isCreate(action) && ActionPaths.target(action).equals(target.path()))
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    private Proposal intoField(End source, End target) {
        Placement placement = Placement.of(mapping, source, target);
        if (placement.refusal() != null) {
            return withOuterLoop(source, target, placement);
        }
        if (!placement.gathered().isEmpty()) {
            return gather(placement, source, target);
        }
        String mismatch = mismatch(source, target);
        if (mismatch != null) {
            return Proposal.refuse(mismatch);
        }
        if (source.isObject() && target.isObject()) {
            return objectToObject(source, target);
        }
        FieldPath loop = placement.newLoop();
        return LookupChoices.around(
                copy(loop == null ? "Link" : "Link for each of " + loop.last(), source, target),
                mapping,
                source,
                target);
    }

    /** A loop through two lists at once becomes one loop in another, so that its items can read the outer one. */
    private Proposal withOuterLoop(End source, End target, Placement refused) {
        Action inner = refused.loops().isEmpty()
                ? null
                : refused.loops().get(refused.loops().size() - 1).create();
        FieldPath scope = inner == null ? null : ActionPaths.loop(inner);
        if (inner == null
                || scope == null
                || mapping.getFormat() != MapFormat.NATIVE
                || refused.gathered().size() != 1
                || !scope.startsWith(refused.gathered().get(0))
                || !target.lists().contains(ActionPaths.target(inner))
                || mismatch(source, target) != null
                || Stream.of(inner.getIf(), inner.getWhere(), inner.getGroupBy(), inner.getDefault())
                        .anyMatch(Objects::nonNull)
                || namesOuterItem(inner)) {
            return Proposal.refuse(requireNonNull(refused.refusal()));
        }
        FieldPath list = refused.gathered().get(0);
        return Proposal.of("Link for each of " + list.last(), () -> {
            List<Reads> reads = new ArrayList<>(List.of(Reads.of(inner)));
            reads.addAll(Reads.inside(inner));
            Action outer = ModelFactory.eINSTANCE.createAction();
            outer.setKind(ActionKind.CREATE);
            outer.setTarget(inner.getTarget());
            outer.setForeach(ActionPaths.spellSource(ActionPaths.enclosing(inner), list));
            outer.getFrom().add(outer.getForeach());
            EcoreUtil.replace(inner, outer);
            outer.getActions().add(inner);
            inner.setTarget(WrittenPath.ITEM);
            reads.forEach(Reads::respell);
            return Placement.of(mapping, source, target).set(source, target);
        });
    }

    /** One more loop would change what such a script or join means. */
    private static boolean namesOuterItem(Action action) {
        return Stream.of(
                                action.getValue(),
                                action.getIf(),
                                action.getWhere(),
                                action.getGroupBy(),
                                action.getJoin(),
                                action.getBy())
                        .anyMatch(text -> text != null && text.contains(WrittenPath.UP))
                || action.getActions().stream().anyMatch(Linker::namesOuterItem);
    }

    private Proposal gather(Placement placement, End source, End target) {
        List<Choice> choices = new ArrayList<>(new Gathering(placement, source, target).choices());
        Placement own = Placement.inOwnLoops(mapping, source, target);
        FieldPath loop = own.newLoop();
        if (loop != null && own.refusal() == null && mismatch(source, target) == null) {
            choices.add(new Choice("Add an item for each of " + loop.last(), () -> own.set(source, target)));
        }
        if (choices.isEmpty()) {
            String mismatch = mismatch(source, target);
            return Proposal.refuse(mismatch != null ? mismatch : target.name() + " cannot hold a list.");
        }
        return Proposal.of(choices);
    }

    private Proposal objectToObject(End source, End target) {
        List<Choice> choices = new ArrayList<>();
        Matches matches = Matches.besides(mapping.getActions(), mapping, source, target);
        if (matches.count() > 0) {
            choices.add(new Choice(
                    "Link " + matches.count() + " matching " + (matches.count() == 1 ? "field" : "fields"),
                    () -> matches.link().get(0)));
        }
        if (Actions.setting(mapping, target.path()) == null) {
            choices.addAll(copy("Copy whole", source, target).choices());
        }
        return choices.isEmpty()
                ? Proposal.refuse(target.name() + " is already copied whole, and no other field matches by name.")
                : Proposal.of(choices);
    }

    private Proposal copy(String label, End source, End target) {
        Placement placement = Placement.of(mapping, source, target);
        return placement.refusal() != null
                ? Proposal.refuse(placement.refusal())
                : Proposal.of(label, () -> placement.set(source, target));
    }

    private Proposal intoList(End whole, End list) {
        End source = whole.isList() ? whole.item() : whole;
        End item = list.item();
        if (source.isUntyped() && !whole.isList() && source.lists().isEmpty()) {
            return Actions.setting(mapping, list.path()) == null
                    ? copy("Copy whole", whole, list)
                    : Proposal.refuse(list.name() + " is already mapped. Delete its link first.");
        }
        if (source.isObject() && item.isScalar()) {
            return Proposal.refuse(
                    list.name() + " is a list of single values. Drag one field of " + source.name() + ".");
        }
        if (!whole.isList() && source.isScalar() && item.isObject()) {
            return Proposal.refuse(list.name() + " is a list of objects. Drop on one of its fields.");
        }
        Placement planned = Placement.inOwnLoops(mapping, source, item);
        if (planned.refusal() != null) {
            return Proposal.refuse(planned.refusal());
        }
        Action filling = planned.loops().get(planned.loops().size() - 1).create();
        // The fields of a single value are its XML attributes.
        boolean byFields = !item.isScalar() && !Schemas.fields(item.type()).isEmpty() && !source.isUntyped();
        Matches matches = Matches.besides(filling == null ? List.of() : filling.getActions(), mapping, source, item);
        if (byFields && filling != null && planned.newLoop() == null && matches.count() == 0) {
            return Proposal.refuse(list.name() + " is already made from " + source.name() + ".");
        }
        if (!byFields && filling != null && readsAlready(list, source)) {
            return Proposal.refuse(list.name() + " already gets " + source.name() + ".");
        }
        boolean hasAttributesOnly = item.isScalar()
                && filling != null
                && filling.getActions().stream().map(ActionPaths::target).noneMatch(list.path()::equals);
        Placement placement = byFields || hasAttributesOnly ? planned : planned.withNewInnermost();
        FieldPath loop = source.lists().isEmpty()
                ? null
                : source.lists().get(source.lists().size() - 1);
        return Proposal.of(loop == null ? "Add as one item" : "For each of " + loop.last(), () -> {
            if (!byFields) {
                Action set = placement.set(source, item);
                return placement.newLoop() == null ? set : requireNonNull(ActionPaths.enclosing(set));
            }
            Action create = requireNonNull(placement.make());
            matches.link();
            return create;
        });
    }

    private boolean readsAlready(End list, End source) {
        return ActionPaths.all(mapping).stream()
                .anyMatch(action -> !Actions.isCreate(action)
                        && ActionPaths.target(action).equals(list.path())
                        && ActionPaths.sources(action).contains(source.path()));
    }

    /** Why a value of the one shape cannot be copied to the other, or null if it can. */
    static @Nullable String mismatch(End source, End target) {
        if (source.isObject() && target.isScalar()) {
            return source.name() + " is an object, and " + target.name() + " takes one value. Drag one of its fields.";
        }
        if (source.isScalar()
                && target.isObject()
                && !Schemas.fields(target.type()).isEmpty()) {
            return target.name() + " is an object. Drop on one of its fields.";
        }
        return null;
    }
}

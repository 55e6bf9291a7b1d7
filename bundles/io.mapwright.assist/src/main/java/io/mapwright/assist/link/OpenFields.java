package io.mapwright.assist.link;

import static java.util.Objects.requireNonNull;

import io.mapwright.assist.link.Proposal.Choice;
import io.mapwright.model.Action;
import io.mapwright.model.Field;
import io.mapwright.model.MapFormat;
import io.mapwright.model.Mapping;
import io.mapwright.model.SchemaType;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Adds and renames the fields of outputs whose schema lets them have any. Such a field exists through its actions alone. */
public final class OpenFields {
    private final Mapping mapping;

    public OpenFields(Mapping mapping) {
        this.mapping = mapping;
    }

    /** Whether an output or one of its fields is an object that can be given new fields. */
    public boolean takesFields(FieldPath path) {
        SchemaType type = Schemas.typeAt(mapping.getOutputs(), path);
        return Schemas.isOpen(type)
                && isAllowed(path)
                && Actions.setting(mapping, path) == null
                && (path.size() == 1 || Schemas.isObject(Schemas.element(type)) || isReached(path));
    }

    /** Whether the field is in no schema, so that its name is the designer's to choose. */
    public boolean isUndeclared(FieldPath path) {
        return path.size() > 1
                && Schemas.field(Schemas.typeAt(mapping.getOutputs(), path.parent()), path.last()) == null;
    }

    /** Whether each step of an output's path is in its schema, or is one that the schema leaves open. */
    boolean isAllowed(FieldPath path) {
        return Schemas.named(mapping.getOutputs(), path.head()) != null
                && IntStream.range(1, path.size())
                        .allMatch(steps -> Schemas.isOpen(Schemas.typeAt(mapping.getOutputs(), path.first(steps)))
                                || !isUndeclared(path.first(steps + 1)));
    }

    /** A field of {@code parent} that does not exist yet, with the wanted name or a numbered one. */
    private FieldPath freeField(FieldPath parent, String wanted) {
        FieldPath path = parent.child(wanted);
        for (int number = 2; isTaken(path); number++) {
            path = parent.child(wanted + number);
        }
        return path;
    }

    public boolean isTaken(FieldPath path) {
        return !isUndeclared(path) || isReached(path);
    }

    /** What {@link Linker#link} proposes, and the new fields that the drop could make. */
    public Proposal link(FieldPath sourcePath, FieldPath targetPath) {
        End source = End.source(mapping, sourcePath);
        End target = End.target(mapping, targetPath);
        if (!takesFields(targetPath) || (source.isList() && target.isList())) {
            return into(source, target);
        }
        Proposal added = newField(source, freeField(targetPath, source.name()));
        List<Choice> choices = new ArrayList<>(eachField(source, target));
        choices.addAll(added.choices());
        boolean mayBeWhole = mapping.getFormat() != MapFormat.MAPPER && !isReached(targetPath);
        if (mayBeWhole && (target.isUntyped() || source.isObject())) {
            for (Choice whole : into(source, target).choices()) {
                choices.add(whole.label().equals("Link") ? new Choice("Copy whole", whole.edit()) : whole);
            }
        }
        return choices.isEmpty() ? added : Proposal.of(choices);
    }

    /** For a drop beside the rows: a new field of the last output that takes one. */
    public Proposal linkToNewField(FieldPath sourcePath) {
        FieldPath output = lastOpenOutput();
        if (output == null) {
            return Proposal.refuse(
                    mapping.getOutputs().isEmpty()
                            ? "Add an output first."
                            : "The schema allows no other fields. Drop on one of the rows.");
        }
        End source = End.source(mapping, sourcePath);
        return sourcePath.size() == 1 && source.isObject()
                ? link(sourcePath, output)
                : newField(source, freeField(output, source.name()));
    }

    public @Nullable FieldPath lastOpenOutput() {
        return mapping.getOutputs().stream()
                .map(output -> FieldPath.of(output.getName()))
                .filter(this::takesFields)
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    /** Every action in the field follows it. The field must have one. */
    public Proposal rename(FieldPath path, String name) {
        FieldPath renamed = path.parent().child(name);
        if (!isUndeclared(path)) {
            return Proposal.refuse("The schema gives " + path.last() + " its name.");
        }
        if (name.isBlank() || isReached(renamed)) {
            return Proposal.refuse(name.isBlank() ? "A field needs a name." : name + " is mapped already.");
        }
        List<Action> outermost = Actions.outermostIn(mapping.getActions(), path);
        return Proposal.of("Rename Field", () -> {
            outermost.forEach(action -> Actions.retarget(
                    action, target -> target.startsWith(path) ? renamed.plus(target.after(path.size())) : target));
            return outermost.get(0);
        });
    }

    private Proposal newField(End source, FieldPath path) {
        Proposal plain = into(source, End.target(mapping, path));
        String label = "New field " + path.last();
        return plain.refusal() != null
                ? plain
                : Proposal.of(plain.choices().stream()
                        .map(choice -> new Choice(
                                plain.choices().size() == 1 ? label : label + ": " + choice.label(), choice.edit()))
                        .toList());
    }

    /** No schema says that an open field is a list, so a loop is one more choice. */
    private Proposal into(End source, End target) {
        Proposal plain = new Linker(mapping).link(source.path(), target.path());
        if (!target.isUntyped()
                || !source.isList()
                || Schemas.fields(source.type()).isEmpty()
                || isReached(target.path())
                || mapping.getFormat() == MapFormat.MAPPER) {
            return plain;
        }
        List<FieldPath> lists = new ArrayList<>(target.lists());
        lists.add(target.path());
        End item = new End(target.path(), null, lists);
        if (Placement.inOwnLoops(mapping, source.item(), item).refusal() != null) {
            return plain;
        }
        List<Choice> choices = new ArrayList<>(plain.choices());
        choices.add(
                0,
                new Choice(
                        "For each of " + source.name(),
                        () -> requireNonNull(
                                ActionPaths.enclosing(linkAll(Schemas.fields(source.type()), source.item(), item)))));
        return Proposal.of(choices);
    }

    private List<Choice> eachField(End source, End target) {
        List<Field> fields = Schemas.fields(source.type()).stream()
                .filter(field -> !isReached(target.path().child(field.getName())))
                .toList();
        Placement placement = Placement.of(mapping, source, target.item());
        return !source.isObject()
                        || fields.isEmpty()
                        || placement.refusal() != null
                        || !placement.gathered().isEmpty()
                ? List.of()
                : List.of(new Choice(
                        fields.size() == 1 ? "Add its field" : "Add its " + fields.size() + " fields",
                        () -> linkAll(fields, source, target)));
    }

    private Action linkAll(List<Field> fields, End source, End target) {
        List<Action> made = new ArrayList<>();
        for (Field field : fields) {
            End from = source.child(field);
            End to = target.child(field);
            made.add(Placement.inOwnLoops(mapping, from, to).set(from, to));
        }
        return made.get(0);
    }

    private boolean isReached(FieldPath path) {
        return !Actions.outermostIn(mapping.getActions(), path).isEmpty();
    }
}

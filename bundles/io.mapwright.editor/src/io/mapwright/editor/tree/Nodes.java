package io.mapwright.editor.tree;

import io.mapwright.assist.link.SampledTypes;
import io.mapwright.data.RecordValue;
import io.mapwright.model.Field;
import io.mapwright.model.Port;
import io.mapwright.model.SchemaType;
import io.mapwright.model.util.Choice;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The whole tree of one side: what the schemas list, what the sample adds where they are open, and whatever else the actions name. */
public final class Nodes {
    private final List<? extends Port> ports;
    private final Map<FieldPath, Set<String>> usedChildren = new HashMap<>();

    private final Set<FieldPath> used;

    /** The ports' names and their declared and sampled types when this was made. */
    private final List<@Nullable Object> origins = new ArrayList<>();

    private Map<FieldPath, Declared> declared = new HashMap<>();

    /** Working out the choices of a large type is slow, and a search meets the same type on many paths. */
    private Map<SchemaType, List<Words>> words = new WeakHashMap<>();

    private record Words(@Nullable String documentation, String rivalry) {}

    private record Declared(SchemaType type, List<Node> nodes, Set<String> names) {}

    /** @param drafts new fields that no action writes yet */
    public Nodes(List<? extends Port> ports, Collection<FieldPath> used, Collection<FieldPath> drafts) {
        this.ports = List.copyOf(ports);
        this.used = new LinkedHashSet<>(used);
        used.forEach(this::use);
        drafts.forEach(this::use);
        for (Port port : ports) {
            origins.add(port.getName());
            origins.add(Schemas.rootType(port));
            origins.add(SampledTypes.sampledAt(ports, FieldPath.of(port.getName())));
        }
    }

    private void use(FieldPath path) {
        if (!path.isEmpty()
                && usedChildren
                        .computeIfAbsent(path.parent(), parent -> new LinkedHashSet<>())
                        .add(path.last())) {
            use(path.parent());
        }
    }

    /**
     * Whether the rows that were made from an earlier tree are those that this one would give, as they are after most edits.
     *
     * @param rows finds the row of a path, if it has one
     */
    boolean keepsRowsOf(Nodes earlier, Function<FieldPath, @Nullable Row> rows) {
        if (!origins.equals(earlier.origins) || !ports.equals(earlier.ports) || !roots().equals(earlier.roots())) {
            return false;
        }
        return Stream.concat(usedChildren.keySet().stream(), earlier.usedChildren.keySet().stream())
                .distinct()
                .filter(parent -> !usedBelow(parent).equals(earlier.usedBelow(parent)))
                .map(rows)
                .allMatch(row -> row == null
                        || (hasChildren(row.node()) == earlier.hasChildren(row.node())
                                && (!row.unfolded() || children(row.node()).equals(earlier.children(row.node())))));
    }

    private List<String> usedBelow(FieldPath parent) {
        return new ArrayList<>(usedChildren.getOrDefault(parent, Set.of()));
    }

    List<Node> roots() {
        List<Node> roots = new ArrayList<>();
        for (Port port : ports) {
            FieldPath path = FieldPath.of(port.getName());
            roots.add(new Node(path, orSampled(Schemas.rootType(port), path), false, true, null, ""));
        }
        return withUnlisted(FieldPath.EMPTY, roots, false);
    }

    /** An edit changes few types, so their nodes are taken over from the tree as it was. */
    void inherit(Nodes earlier) {
        declared = earlier.declared;
        words = earlier.words;
    }

    List<Node> children(Node parent) {
        SchemaType type = parent.type();
        if (type == null || !isUsedBelow(parent.path()) || SampledTypes.sampledAt(ports, parent.path()) != null) {
            return withUnlisted(parent.path(), listedChildren(parent), Schemas.isOpen(type));
        }
        Declared known = declared.get(parent.path());
        if (known == null || !known.type().equals(type)) {
            List<Node> nodes = List.copyOf(listedChildren(parent));
            known = new Declared(type, nodes, nodes.stream().map(Node::name).collect(Collectors.toSet()));
            declared.put(parent.path(), known);
        }
        return known.names().containsAll(usedChildren.getOrDefault(parent.path(), Set.of()))
                ? known.nodes()
                : withUnlisted(parent.path(), new ArrayList<>(known.nodes()), Schemas.isOpen(type));
    }

    private List<Node> listedChildren(Node parent) {
        List<Node> children = new ArrayList<>();
        SchemaType element = Schemas.element(parent.type());
        List<Words> described = element == null ? List.of() : words.computeIfAbsent(element, Nodes::describe);
        for (Field field : Schemas.fields(element)) {
            FieldPath path = parent.path().child(field.getName());
            Words own = described.get(children.size());
            children.add(new Node(
                    path,
                    orSampled(field.getType(), path),
                    field.isRequired(),
                    true,
                    own.documentation(),
                    own.rivalry()));
        }
        SchemaType sampled = SampledTypes.sampledAt(ports, parent.path());
        if (sampled != null && !sampled.equals(parent.type())) {
            Set<String> names = children.stream().map(Node::name).collect(Collectors.toSet());
            Schemas.fields(sampled).stream()
                    .filter(field -> !names.contains(field.getName()))
                    .forEach(field -> children.add(
                            new Node(parent.path().child(field.getName()), field.getType(), false, true, null, "")));
        }
        return children;
    }

    private static List<Words> describe(SchemaType holder) {
        Rivals rivals = new Rivals(Choice.allOf(holder));
        List<Words> described = new ArrayList<>();
        for (Field field : holder.getFields()) {
            SchemaType type = field.getType();
            String documentation = field.getDocumentation() != null || type == null
                    ? field.getDocumentation()
                    : type.getDocumentation();
            described.add(new Words(rivals.explain(field.getName(), documentation), rivals.next(field.getName())));
        }
        return described;
    }

    private @Nullable SchemaType orSampled(@Nullable SchemaType declared, FieldPath path) {
        SchemaType sampled = SampledTypes.isUntyped(declared) ? SampledTypes.sampledAt(ports, path) : null;
        return sampled != null ? sampled : declared;
    }

    boolean hasChildren(Node node) {
        return !Schemas.fields(node.type()).isEmpty()
                || isUsedBelow(node.path())
                || (Schemas.isOpen(node.type()) && hasUndeclared(node.path()));
    }

    /** Whether there may be more inside this path than its type tells. */
    boolean hasUndeclared(FieldPath path) {
        return isUsedBelow(path)
                || !Schemas.fields(SampledTypes.sampledAt(ports, path)).isEmpty();
    }

    /** The fields that links end at. */
    Set<FieldPath> used() {
        return used;
    }

    /** Whether an action names something inside this path. */
    boolean isUsedBelow(FieldPath path) {
        return usedChildren.containsKey(path);
    }

    private List<Node> withUnlisted(FieldPath parent, List<Node> listed, boolean open) {
        if (!isUsedBelow(parent)) {
            return listed;
        }
        Set<String> unlisted = new LinkedHashSet<>(usedChildren.getOrDefault(parent, Set.of()));
        listed.forEach(node -> unlisted.remove(node.name()));
        unlisted.forEach(name ->
                listed.add(new Node(parent.child(name), null, false, open || name.equals(RecordValue.TEXT), null, "")));
        return listed;
    }
}

package io.mapwright.assist.match;

import io.mapwright.data.RecordValue;
import io.mapwright.model.Field;
import io.mapwright.model.Port;
import io.mapwright.model.SchemaType;
import io.mapwright.model.TypeKind;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A field that holds single values.
 *
 * @param type of one value
 * @param lists those on the way to it, outermost first, and itself if it is one
 * @param own the words of its name
 * @param outer the words of each field that holds it, outermost first
 * @param title the words of its input or output, and of the root elements that hold everything
 */
record Leaf(
        FieldPath path,
        @Nullable SchemaType type,
        List<FieldPath> lists,
        Set<String> own,
        List<Set<String>> outer,
        Set<String> title) {
    /** Schemas such as UBL have millions of paths, so levels past this many fields are left out. */
    private static final int MOST = 5000;

    private record Branch(FieldPath path, @Nullable SchemaType type, List<FieldPath> lists, Set<SchemaType> entered) {}

    /** At or below a path, the shallow ones first. */
    static List<Leaf> under(List<? extends Port> ports, FieldPath root) {
        List<FieldPath> above = IntStream.range(1, root.size())
                .mapToObj(root::first)
                .filter(path -> Schemas.isList(Schemas.typeAt(ports, path)))
                .toList();
        int titled = titleSteps(ports, root);
        Map<String, List<String>> words = new HashMap<>();
        Function<FieldPath, Set<String>> wordsOf = path -> path.steps().stream()
                .flatMap(step -> words.computeIfAbsent(step, Words::of).stream())
                .collect(Collectors.toSet());
        List<Leaf> leaves = new ArrayList<>();
        Deque<Branch> open = new ArrayDeque<>(List.of(new Branch(root, Schemas.typeAt(ports, root), above, Set.of())));
        while (!open.isEmpty() && leaves.size() < MOST) {
            Branch at = open.remove();
            SchemaType element = Schemas.element(at.type);
            List<FieldPath> lists = Schemas.isList(at.type)
                    ? Stream.concat(at.lists.stream(), Stream.of(at.path)).toList()
                    : at.lists;
            if (!Schemas.isObject(element) && at.path.size() > 1) {
                FieldPath named = at.path.last().equals(RecordValue.TEXT) ? at.path.parent() : at.path;
                leaves.add(new Leaf(
                        at.path,
                        element,
                        lists,
                        wordsOf.apply(FieldPath.of(named.last())),
                        named.parent().after(titled).steps().stream()
                                .map(step -> wordsOf.apply(FieldPath.of(step)))
                                .toList(),
                        wordsOf.apply(at.path.first(Math.min(titled, at.path.size() - 1)))));
            }
            if (element != null && !at.entered.contains(element) && open.size() < 10 * MOST) {
                Set<SchemaType> entered = new HashSet<>(at.entered);
                entered.add(element);
                element.getFields()
                        .forEach(field ->
                                open.add(new Branch(at.path.child(field.getName()), field.getType(), lists, entered)));
            }
        }
        return leaves;
    }

    private static int titleSteps(List<? extends Port> ports, FieldPath root) {
        FieldPath path = root;
        List<Field> fields = Schemas.fields(Schemas.typeAt(ports, path));
        while (fields.size() == 1
                && Schemas.isObject(Schemas.element(fields.get(0).getType()))
                && path.size() < root.size() + 4) {
            path = path.child(fields.get(0).getName());
            fields = Schemas.fields(fields.get(0).getType());
        }
        return path.size();
    }

    Set<String> around() {
        return outer.stream().flatMap(Set::stream).collect(Collectors.toSet());
    }

    /** The words of the fields that hold it, from the innermost outwards as far as it takes to find some wanted words. */
    Set<String> aroundUpTo(Set<String> wanted) {
        Set<String> words = new HashSet<>();
        for (int i = outer.size() - 1; i >= 0 && !words.containsAll(wanted); i--) {
            words.addAll(outer.get(i));
        }
        return words;
    }

    /** The innermost list around it; empty if there is none. */
    FieldPath list() {
        return lists.isEmpty() ? FieldPath.EMPTY : lists.get(lists.size() - 1);
    }

    TypeKind kind() {
        return type == null ? TypeKind.ANY : type.getKind();
    }
}

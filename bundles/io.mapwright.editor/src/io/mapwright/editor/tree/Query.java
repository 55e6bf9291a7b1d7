package io.mapwright.editor.tree;

import io.mapwright.model.Field;
import io.mapwright.model.SchemaType;
import io.mapwright.model.util.Schemas;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The words of a search, which the names along a path must hold in that order. It knows how far the nearest match is
 * from each type, so that a search of a schema with millions of paths enters only those that lead to one.
 */
final class Query {
    static final int UNREACHABLE = Integer.MAX_VALUE / 2;

    private static final int DETOUR = 4;
    private static final Pattern EXTENSION = Pattern.compile("(?i).*extensions?");

    private final List<String> words;

    /** By the number of words found so far. */
    private final List<Map<SchemaType, Integer>> distances = new ArrayList<>();

    private record Holding(SchemaType holder, Field field) {}

    Query(String text, List<Node> roots) {
        List<String> split = Stream.of(text.toLowerCase(Locale.ROOT).split("[\\s./]+"))
                .filter(word -> !word.isEmpty())
                .toList();
        words = split.isEmpty() ? List.of(text) : split;
        Map<SchemaType, List<Holding>> holders = holders(roots);
        words.forEach(word -> distances.add(new HashMap<>()));
        for (int found = words.size() - 1; found >= 0; found--) {
            measure(found, holders);
        }
    }

    int size() {
        return words.size();
    }

    /** How many words are found after this name, given how many were before it. */
    int advance(int found, String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        int next = found;
        for (int from = 0; next < words.size(); next++) {
            int at = lower.indexOf(words.get(next), from);
            if (at < 0) {
                break;
            }
            from = at + words.get(next).length();
        }
        return next;
    }

    boolean isLastWord(String name) {
        return name.equalsIgnoreCase(words.get(words.size() - 1));
    }

    /**
     * How far a step to a field counts. UBL and FHIR hang optional attributes, {@code _name} twins and extensions on
     * nearly every field, and those would crowd out what is meant.
     *
     * @param asked whether the name holds a word of the search
     */
    static int length(@Nullable SchemaType holder, String name, boolean required, boolean asked) {
        boolean aside = Schemas.isScalar(Schemas.element(holder))
                || name.startsWith("_")
                || (!asked && EXTENSION.matcher(name).matches());
        return aside && !required ? 1 + DETOUR : 1;
    }

    private int length(int found, SchemaType holder, Field field) {
        return length(holder, field.getName(), field.isRequired(), advance(found, field.getName()) > found);
    }

    /** The shortest way from a value of this type to a match. */
    int distance(int found, @Nullable SchemaType type) {
        return distances.get(found).getOrDefault(Schemas.element(type), UNREACHABLE);
    }

    private void measure(int found, Map<SchemaType, List<Holding>> holders) {
        Map<SchemaType, Integer> known = distances.get(found);
        Deque<SchemaType> nearer = new ArrayDeque<>();
        for (SchemaType type : holders.keySet()) {
            for (Field field : type.getFields()) {
                int next = advance(found, field.getName());
                if (next > found) {
                    int rest = next == words.size() ? 0 : distance(next, field.getType());
                    lower(known, type, length(found, type, field) + rest, nearer);
                }
            }
        }
        for (SchemaType type = nearer.poll(); type != null; type = nearer.poll()) {
            for (Holding way : holders.getOrDefault(type, List.of())) {
                lower(
                        known,
                        way.holder,
                        length(found, way.holder, way.field) + known.getOrDefault(type, UNREACHABLE),
                        nearer);
            }
        }
    }

    private static void lower(Map<SchemaType, Integer> known, SchemaType type, int distance, Deque<SchemaType> nearer) {
        if (distance < known.getOrDefault(type, UNREACHABLE)) {
            known.put(type, distance);
            nearer.add(type);
        }
    }

    /** Every type with fields, and the types that have a field of it. */
    private static Map<SchemaType, List<Holding>> holders(List<Node> roots) {
        Map<SchemaType, List<Holding>> holders = new HashMap<>();
        Deque<SchemaType> unvisited = new ArrayDeque<>();
        Function<SchemaType, List<Holding>> meet = type -> {
            unvisited.add(type);
            return new ArrayList<>();
        };
        roots.stream()
                .map(root -> Schemas.element(root.type()))
                .filter(Objects::nonNull)
                .forEach(type -> holders.computeIfAbsent(type, meet));
        for (SchemaType type = unvisited.poll(); type != null; type = unvisited.poll()) {
            for (Field field : type.getFields()) {
                SchemaType held = Schemas.element(field.getType());
                if (held != null && !held.getFields().isEmpty()) {
                    holders.computeIfAbsent(held, meet).add(new Holding(type, field));
                }
            }
        }
        return holders;
    }
}

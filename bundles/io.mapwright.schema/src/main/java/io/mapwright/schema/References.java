package io.mapwright.schema;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.schema.Identifiers.Resource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows {@code $ref} within documents and to files beside them. It never uses the network. */
public final class References {
    /** Beside a reference, these make another type of its target. Others only annotate the field. */
    private static final List<String> REFINING = List.of(
            "properties",
            "required",
            "items",
            "prefixItems",
            "allOf",
            "oneOf",
            "anyOf",
            "enum",
            "const",
            "default",
            "format",
            "maxLength",
            "nullable");

    private static final List<String> REFERRING = List.of("$ref", "$dynamicRef", "$recursiveRef");

    private final Map<Path, Value> files = new HashMap<>();
    private final Map<Value, Identifiers> identifiers = new IdentityHashMap<>();

    /**
     * A schema and where its own references start from.
     *
     * @param roots the documents that {@code #/} may mean, nearest first
     * @param file the file that other files are relative to
     * @param siblings of a definition, the definitions beside it
     */
    public record Located(
            Value schema,
            List<Value> roots,
            Path file,
            @Nullable String name,
            Value siblings) {
        /** A schema written inside a map. Its own definitions come before those of the map's file. */
        public static Located inline(Value schema, Value host, Path file) {
            return new Located(schema, List.of(schema, host), file, null, ABSENT);
        }

        public Located child(Value child) {
            return new Located(child, roots, file, null, ABSENT);
        }

        Located sibling(String siblingName) {
            return new Located(RecordValue.at(siblings, siblingName), roots, file, siblingName, siblings);
        }

        public Value get(String key) {
            return schema instanceof RecordValue keywords ? keywords.get(key) : ABSENT;
        }
    }

    /** The first schema along the chain of references that is more than a reference. */
    public Located resolve(Located start) {
        if (reference(start.schema) == null) {
            return start;
        }
        Set<Value> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Located at = start;
        for (String reference = reference(at.schema);
                reference != null && !refines(at);
                reference = reference(at.schema)) {
            if (!seen.add(at.schema)) {
                throw new SchemaException("the reference \"" + reference + "\" leads back to itself");
            }
            at = follow(at, reference);
        }
        return at;
    }

    /** What a resolved schema refers to besides its own keywords, or null. */
    @Nullable
    Located base(Located schema) {
        String reference = reference(schema.schema);
        return reference == null ? null : resolve(follow(schema, reference));
    }

    static @Nullable String reference(Value schema) {
        for (int i = 0; i < REFERRING.size() && schema instanceof RecordValue keywords; i++) {
            if (keywords.get(REFERRING.get(i)) instanceof TextValue reference) {
                return reference.text();
            }
        }
        return null;
    }

    /** Up to draft 7, Swagger 2 and OpenAPI 3.0, keywords beside a reference do not count. */
    private static boolean refines(Located schema) {
        return REFINING.stream().anyMatch(keyword -> schema.get(keyword) != ABSENT)
                && schema.roots.stream()
                        .noneMatch(
                                root -> RecordValue.at(root, "$schema").text().contains("draft-0")
                                        || (SchemaFile.isApi(root)
                                                && !RecordValue.at(root, "openapi")
                                                        .text()
                                                        .matches("3\\.[1-9].*")));
    }

    private Located follow(Located from, String reference) {
        int hash = reference.indexOf('#');
        String location = hash < 0 ? reference : reference.substring(0, hash);
        String fragment = hash < 0 ? "" : LocalCopy.unescape(reference.substring(hash + 1));
        Resource owner = null;
        for (Value root : from.roots) {
            owner = owner != null ? owner : identifiers(root).owner(from.schema);
        }
        Located document = location.isEmpty()
                ? new Located(owner == null ? from.roots.get(0) : owner.schema(), from.roots, from.file, null, ABSENT)
                : document(from, location, owner == null ? location : owner.resolve(location));
        if (fragment.isEmpty()) {
            fragment = location.isEmpty() ? "" : SchemaFile.defaultRoot(document.schema);
            if (fragment == null) {
                throw SchemaFile.rootNeeded(document.file, document.schema);
            }
        }
        List<Value> starts = new ArrayList<>(List.of(document.schema));
        starts.addAll(location.isEmpty() ? from.roots : List.of());
        for (Value start : starts) {
            Located target = find(document, start, fragment);
            if (target.schema != ABSENT) {
                return target;
            }
        }
        throw new SchemaException("the reference \"" + reference + "\" leads nowhere: " + document.file.getFileName()
                + " has no such definition"
                + SchemaFile.hint(starts.get(starts.size() - 1), fragment.substring(fragment.lastIndexOf('/') + 1)));
    }

    /** A schema that has this address as its id comes before a file. */
    private Located document(Located from, String location, String address) {
        for (Value root : from.roots) {
            Resource resource = identifiers(root).at(address);
            if (resource != null) {
                return new Located(resource.schema(), from.roots, from.file, null, ABSENT);
            }
        }
        for (Map.Entry<Path, Value> loaded : files.entrySet()) {
            Resource resource = identifiers(loaded.getValue()).at(address);
            // Copies of one schema often keep its id, so the file that a relative name means has the last word.
            if (resource != null && location.contains(":")) {
                return new Located(resource.schema(), List.of(loaded.getValue()), loaded.getKey(), null, ABSENT);
            }
        }
        Path file = LocalCopy.of(
                location.startsWith("/") && address.contains("://") ? address : location,
                from.file,
                ".json",
                ".schema.json",
                ".yaml");
        Value document = files.computeIfAbsent(file, SchemaFile::read);
        return new Located(document, List.of(document), file, null, ABSENT);
    }

    /** @param fragment a JSON pointer, an anchor, or the bare name of an element or a definition */
    private Located find(Located document, Value start, String fragment) {
        for (Value root : document.roots) {
            Value anchored = identifiers(root).anchor(start, fragment);
            if (anchored != null && !fragment.isEmpty()) {
                return new Located(anchored, document.roots, document.file, fragment, ABSENT);
            }
        }
        String named = SchemaFile.pointer(start, fragment);
        String pointer = named != null ? named : fragment;
        int slash = pointer.lastIndexOf('/');
        return new Located(
                point(start, pointer),
                document.roots,
                document.file,
                slash < 0 ? null : pointer.substring(slash + 1),
                slash < 0 ? ABSENT : point(start, pointer.substring(0, slash)));
    }

    private Identifiers identifiers(Value document) {
        return identifiers.computeIfAbsent(document, Identifiers::new);
    }

    private static Value point(Value root, String pointer) {
        Value at = root;
        for (String step : pointer.isEmpty()
                ? new String[0]
                : pointer.replaceFirst("^/", "").split("/", -1)) {
            if (at instanceof ListValue list
                    && step.matches("[0-9]{1,9}")
                    && Integer.parseInt(step) < list.items().size()) {
                at = list.items().get(Integer.parseInt(step));
            } else {
                at = RecordValue.at(at, step.replace("~1", "/").replace("~0", "~"));
            }
        }
        return at;
    }
}

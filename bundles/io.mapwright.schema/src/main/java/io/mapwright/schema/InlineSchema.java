package io.mapwright.schema;

import static io.mapwright.data.Nothing.ABSENT;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.BooleanValue;
import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.schema.References.Located;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Rewrites a schema so that it stands alone. Definitions are written in place, except those that hold themselves. In a
 * large schema they all stay definitions, since writing them in place multiplies them.
 */
public final class InlineSchema {
    private static final int MAX_IN_PLACE = 5_000;
    private static final int MAX_SCHEMAS = 200_000;
    private static final int MAX_DEPTH = 100;
    private static final Set<String> SUBSCHEMAS = Set.of(
            "items",
            "prefixItems",
            "additionalItems",
            "additionalProperties",
            "unevaluatedProperties",
            "contains",
            "propertyNames",
            "not",
            "allOf",
            "oneOf",
            "anyOf",
            "if",
            "then",
            "else");
    private static final Set<String> NAMED_SUBSCHEMAS =
            Set.of("properties", "patternProperties", "dependentSchemas", "dependencies");
    /** These would change where the references that remain lead. */
    private static final Set<String> DROPPED =
            Set.of("definitions", "$defs", "$id", "$anchor", "$ref", "$dynamicRef", "$recursiveRef");

    private final References references;
    private final boolean inPlace;
    private final Set<Value> open = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Value, String> names = new IdentityHashMap<>();
    private final RecordValue definitions = new RecordValue();
    private final Deque<Located> undefined = new ArrayDeque<>();
    private int count;
    private boolean tooLarge;

    private InlineSchema(References references, boolean inPlace) {
        this.references = references;
        this.inPlace = inPlace;
    }

    /** @throws SchemaException if a reference is broken or the result would be enormous */
    public static Value of(Located schema) {
        References references = new References();
        for (boolean inPlace : List.of(true, false)) {
            InlineSchema inliner = new InlineSchema(references, inPlace);
            Value whole = inliner.whole(schema);
            if (!inliner.tooLarge) {
                return whole;
            }
        }
        throw new SchemaException("the schema is too large to write inline. Refer to a smaller part of it");
    }

    private Value whole(Located schema) {
        Value inlined = inline(schema);
        for (Located next = undefined.poll(); next != null; next = undefined.poll()) {
            definitions.put(requireNonNull(names.get(next.schema())), copy(next));
        }
        return definitions.size() > 0 && inlined instanceof RecordValue root
                ? root.deepCopy().put("definitions", definitions)
                : inlined;
    }

    private Value inline(Located written) {
        Located schema = references.resolve(written);
        if (schema.schema() instanceof ListValue list) {
            return new ListValue(list.items().stream()
                    .map(item -> inline(schema.child(item)))
                    .toList());
        }
        tooLarge |= ++count > (inPlace ? MAX_IN_PLACE : MAX_SCHEMAS) || open.size() > MAX_DEPTH;
        if (!(schema.schema() instanceof RecordValue keywords) || tooLarge) {
            return schema.schema();
        }
        // Subtypes are found beside their base, so a base and those that extend it keep their names.
        if (schema.name() != null && Facets.discriminator(keywords) != null && !names.containsKey(keywords)) {
            define(schema, schema.name());
            Subtypes.of(schema).forEach(subtype -> define(subtype, requireNonNull(subtype.name())));
        } else if (open.contains(keywords) || (!inPlace && schema.name() != null && count > 1)) {
            define(
                    schema,
                    requireNonNullElse(schema.name(), "Type").replaceAll("\\W", "")
                            + (inPlace ? names.size() + 1 : ""));
        }
        RecordValue result = names.containsKey(keywords) ? new RecordValue() : copy(schema);
        // Copying may have found that it holds itself.
        if (names.containsKey(keywords)) {
            result = new RecordValue().put("$ref", "#/definitions/" + names.get(keywords));
        }
        return written.schema() == keywords ? result : annotate(result, written);
    }

    private void define(Located schema, String wanted) {
        if (!names.containsKey(schema.schema())) {
            String name = wanted;
            for (int n = 2; definitions.has(name); n++) {
                name = wanted + "_" + n;
            }
            names.put(schema.schema(), name);
            definitions.put(name, new RecordValue());
            undefined.add(schema);
        }
    }

    private RecordValue copy(Located schema) {
        RecordValue copy = new RecordValue();
        open.add(schema.schema());
        ((RecordValue) schema.schema()).forEach((keyword, value) -> copy.put(keyword, inline(schema, keyword, value)));
        Located base = references.base(schema);
        if (base != null) {
            List<Value> parts = new ArrayList<>(List.of(inline(base)));
            parts.addAll(ListValue.itemsOf(copy.get("allOf")));
            copy.put("allOf", new ListValue(parts));
        }
        open.remove(schema.schema());
        return nullability(copy);
    }

    /** What stands beside a reference says how its field is spelled and what it is for. */
    private static RecordValue annotate(RecordValue target, Located reference) {
        if (reference.get("xml") instanceof RecordValue spelling) {
            RecordValue both = target.get("xml") instanceof RecordValue own ? own.deepCopy() : new RecordValue();
            if (spelling.has("namespace")) {
                both.put("prefix", ABSENT);
            }
            spelling.forEach(both::put);
            target.put("xml", both);
        }
        return reference.get("description") == ABSENT
                ? target
                : target.put("description", reference.get("description"));
    }

    /** Swagger and OpenAPI 3.0 have no list of types. */
    private static RecordValue nullability(RecordValue schema) {
        TextValue none = new TextValue("null");
        if (schema.get("type") instanceof ListValue types
                && types.items().size() == 2
                && types.items().contains(none)) {
            schema.put("type", types.items().get(1 - types.items().indexOf(none)))
                    .put("x-nullable", BooleanValue.TRUE);
        }
        return schema;
    }

    private Value inline(Located schema, String keyword, Value value) {
        if (NAMED_SUBSCHEMAS.contains(keyword) && value instanceof RecordValue named) {
            RecordValue copies = new RecordValue();
            named.forEach((name, subschema) -> copies.put(name, inline(schema.child(subschema))));
            return copies;
        }
        if (SUBSCHEMAS.contains(keyword)) {
            return inline(schema.child(value));
        }
        return DROPPED.contains(keyword) ? ABSENT : value;
    }
}

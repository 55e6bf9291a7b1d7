package io.mapwright.schema;

import static io.mapwright.data.Nothing.ABSENT;
import static java.util.Objects.requireNonNull;

import io.mapwright.data.BooleanValue;
import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.Nothing;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.model.Field;
import io.mapwright.model.ModelFactory;
import io.mapwright.model.SchemaType;
import io.mapwright.model.TypeKind;
import io.mapwright.schema.References.Located;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes schema types from JSON Schema and its OpenAPI dialects. A definition becomes one shared type. */
public final class JsonSchemaReader {
    private static final List<String> BRANCHING =
            List.of("oneOf", "anyOf", "then", "else", "dependentSchemas", "dependencies");

    private static final Set<String> SINGLE_VALUES = Set.of("string", "integer", "number", "boolean");

    private final References references;
    private final Map<String, Value> bare = new HashMap<>();
    private final Map<Value, SchemaType> known = new IdentityHashMap<>();
    private final List<SchemaType> types = new ArrayList<>();
    private final Set<String> problems = new LinkedHashSet<>();
    /** Types wait here to be filled, since a long chain of definitions would overflow the stack. */
    private final Deque<Runnable> unfilled = new ArrayDeque<>();

    private final Refinements refinements = new Refinements();
    private final Alternatives alternatives = new Alternatives(types::add);

    /**
     * @param types every type, the root included
     * @param problems why some part is "anything" instead of what the schema meant
     */
    public record Result(SchemaType root, List<SchemaType> types, List<String> problems) {}

    private JsonSchemaReader(References references) {
        this.references = references;
    }

    public static Result read(Located schema, References references) {
        JsonSchemaReader reader = new JsonSchemaReader(references);
        SchemaType root = reader.typeOf(schema);
        while (!reader.unfilled.isEmpty()) {
            reader.unfilled.poll().run();
        }
        reader.alternatives.settle();
        return new Result(root, reader.types, List.copyOf(reader.problems));
    }

    private SchemaType typeOf(Located written) {
        Located schema = resolve(written);
        Value key = isBare(schema)
                ? bare.computeIfAbsent(schema.get("type").text(), unused -> schema.schema())
                : schema.schema();
        SchemaType existing = known.get(key);
        if (existing != null) {
            return existing;
        }
        SchemaType type = ModelFactory.eINSTANCE.createSchemaType();
        type.setName(schema.name());
        known.put(key, type);
        types.add(type);
        unfilled.add(() -> fill(type, schema));
        return type;
    }

    /** Most fields of a large schema say no more than {@code type: string}, and all those share one type. */
    private static boolean isBare(Located schema) {
        return schema.name() == null
                && schema.schema() instanceof RecordValue keywords
                && keywords.size() == 1
                && keywords.get("type") instanceof TextValue type
                && SINGLE_VALUES.contains(type.text());
    }

    private @Nullable Located base(Located schema) {
        try {
            return references.base(schema);
        } catch (SchemaException e) {
            problems.add(requireNonNull(e.getMessage()));
            return null;
        }
    }

    private Located resolve(Located schema) {
        try {
            Located target = references.resolve(schema);
            if (!(target.schema() instanceof RecordValue
                    || target.schema() instanceof BooleanValue
                    || target.schema() instanceof Nothing)) {
                throw new SchemaException(Json.brief(target.schema())
                        + " is not a schema. Write {type: string}, or {$ref: FILE} for a file");
            }
            return target;
        } catch (SchemaException e) {
            problems.add(requireNonNull(e.getMessage()));
            return schema.child(new RecordValue());
        }
    }

    private void fill(SchemaType type, Located schema) {
        Set<TypeKind> kinds = EnumSet.noneOf(TypeKind.class);
        Set<String> required = new HashSet<>();
        absorb(type, schema, kinds, required, Collections.newSetFromMap(new IdentityHashMap<>(1)));
        Located base = base(schema);
        subtypes(type, base == null ? schema : base);
        type.setName(type.getName() == null && base != null ? base.name() : type.getName());
        if (!required.isEmpty()) {
            // An attribute is required by its key, which has no @.
            Set<String> names = type.getFields().stream().map(Field::getName).collect(Collectors.toSet());
            List.copyOf(required).stream().filter(key -> !names.contains(key)).forEach(key -> required.add("@" + key));
            type.getFields().forEach(field -> field.setRequired(required.contains(field.getName())));
        }
        if (kinds.contains(TypeKind.NUMBER)) {
            kinds.remove(TypeKind.INTEGER);
        }
        if (kinds.contains(TypeKind.CHOICE)) {
            kinds.remove(TypeKind.OBJECT);
        }
        if (kinds.isEmpty() && !type.getFields().isEmpty()) {
            kinds.add(TypeKind.OBJECT);
        } else if (kinds.isEmpty() && type.getItem() != null) {
            kinds.add(TypeKind.ARRAY);
        } else if (kinds.isEmpty()
                && !type.getAllowed().isEmpty()
                && type.getAllowed().stream().allMatch(json -> json.startsWith("\""))) {
            kinds.add(TypeKind.STRING);
        }
        type.setKind(kinds.size() == 1 ? kinds.iterator().next() : TypeKind.ANY);
        if (type.getKind() == TypeKind.STRING) {
            type.setKind(
                    switch (String.valueOf(type.getFormat())) {
                        case "date" -> TypeKind.DATE;
                        case "time" -> TypeKind.TIME;
                        case "date-time" -> TypeKind.DATE_TIME;
                        default -> TypeKind.STRING;
                    });
        }
    }

    /** A base with a discriminator may be any definition that extends it, so its fields are not all there are. */
    private void subtypes(SchemaType type, Located schema) {
        String discriminator = Facets.discriminator(schema.schema());
        if (discriminator != null) {
            type.setDiscriminator(discriminator);
            type.setOpen(true);
            Subtypes.of(schema).forEach(subtype -> type.getSubtypes().add(typeOf(subtype)));
        }
        type.setXsiType(Facets.xsiType(schema.schema(), schema.name()));
    }

    /** Adds what one schema says, and what the schemas that it combines say. */
    private void absorb(SchemaType type, Located schema, Set<TypeKind> kinds, Set<String> required, Set<Value> seen) {
        if (!seen.add(schema.schema())) {
            return;
        }
        Located base = base(schema);
        if (base != null) {
            absorb(type, base, kinds, required, seen);
        }
        ListValue.itemsOf(schema.get("allOf"))
                .forEach(part -> absorb(type, resolve(schema.child(part)), kinds, required, seen));
        ListValue.itemsOf(schema.get("required")).forEach(name -> required.add(name.text()));
        declared(type, schema, kinds);
        Facets.copy(schema.schema(), type);
        structure(type, schema);
        if (schema.get("x-choice") == BooleanValue.TRUE) {
            kinds.add(TypeKind.CHOICE);
        }
        if (mayBranch(schema)) {
            branches(type, schema, kinds, required, seen);
        }
    }

    private static boolean mayBranch(Located schema) {
        for (String keyword : BRANCHING) {
            if (schema.get(keyword) != ABSENT) {
                return true;
            }
        }
        return false;
    }

    private void branches(SchemaType type, Located schema, Set<TypeKind> kinds, Set<String> required, Set<Value> seen) {
        List<Located> branches = Stream.of("oneOf", "anyOf")
                .flatMap(key -> ListValue.itemsOf(schema.get(key)).stream())
                .map(branch -> resolve(schema.child(branch)))
                .toList();
        List<Located> real = branches.stream()
                .filter(branch -> !branch.get("type").text().equals("null"))
                .toList();
        type.setNullable(type.isNullable() || real.size() < branches.size());
        if (real.size() == 1) {
            absorb(type, real.get(0), kinds, required, seen);
        } else {
            choice(type, real, kinds, seen);
        }
        conditional(schema).forEach(part -> {
            Map<String, Field> fields = fieldsOf(type);
            SchemaType offer = branch(resolve(part), EnumSet.noneOf(TypeKind.class), new HashSet<>(), seen);
            offer(type, offer, fields, Set.copyOf(fields.keySet()));
        });
    }

    /** The schemas that hold only for some values. */
    private static Stream<Located> conditional(Located schema) {
        List<Value> parts = new ArrayList<>(List.of(schema.get("then"), schema.get("else")));
        for (String keyword : List.of("dependentSchemas", "dependencies")) {
            if (schema.get(keyword) instanceof RecordValue dependent) {
                dependent.forEach((name, part) -> parts.add(part));
            }
        }
        return parts.stream().filter(RecordValue.class::isInstance).map(schema::child);
    }

    /** Each of several branches offers its fields, but its limits bind no value of the others. */
    private void choice(SchemaType type, List<Located> branches, Set<TypeKind> kinds, Set<Value> seen) {
        if (branches.isEmpty()) {
            return;
        }
        Map<String, Field> fields = fieldsOf(type);
        Set<String> own = Set.copyOf(fields.keySet());
        Set<String> demanded = new HashSet<>();
        List<SchemaType> offers = new ArrayList<>();
        List<Set<String>> variants = new ArrayList<>();
        for (Located branch : branches) {
            Set<String> names = new LinkedHashSet<>();
            SchemaType offer = branch(branch, kinds, names, seen);
            demanded.addAll(names);
            offer.getFields().stream()
                    .map(Field::getName)
                    .filter(name -> !own.contains(name))
                    .forEach(names::add);
            variants.add(names);
            offers.add(offer);
            if (!offer.getFields().isEmpty()) {
                kinds.add(TypeKind.CHOICE);
            }
            offer(type, offer, fields, own);
        }
        if (!fields.isEmpty()) {
            Particles.append(type, Particles.variants(variants));
        }
        if (!own.isEmpty() && demanded.containsAll(own)) {
            kinds.add(TypeKind.CHOICE);
        }
        if (type.getAllowed().isEmpty()
                && offers.stream().noneMatch(offer -> offer.getAllowed().isEmpty())) {
            offers.forEach(offer -> type.getAllowed().addAll(offer.getAllowed()));
        }
    }

    private SchemaType branch(Located branch, Set<TypeKind> kinds, Set<String> required, Set<Value> seen) {
        SchemaType offer = ModelFactory.eINSTANCE.createSchemaType();
        absorb(offer, branch, kinds, required, seen);
        return offer;
    }

    /** @param own the names that the type declares for every branch */
    private void offer(SchemaType type, SchemaType offer, Map<String, Field> fields, Set<String> own) {
        type.setOpen(type.isOpen() || offer.isOpen());
        type.setNullable(type.isNullable() || offer.isNullable());
        alternatives.addItems(type, alternatives.items(offer));
        for (Field field : List.copyOf(offer.getFields())) {
            Field earlier = fields.putIfAbsent(field.getName(), field);
            if (earlier == null) {
                type.getFields().add(field);
            } else {
                alternatives.add(earlier, field, own.contains(field.getName()));
            }
        }
    }

    private void declared(SchemaType type, Located schema, Set<TypeKind> kinds) {
        for (Value name : ListValue.itemsOf(schema.get("type"))) {
            switch (name.text()) {
                case "null" -> type.setNullable(true);
                case "object" -> kinds.add(TypeKind.OBJECT);
                case "array" -> kinds.add(TypeKind.ARRAY);
                case "string", "password", "byte", "binary" -> kinds.add(TypeKind.STRING);
                case "integer", "long" -> kinds.add(TypeKind.INTEGER);
                case "number", "float", "double" -> kinds.add(TypeKind.NUMBER);
                case "boolean" -> kinds.add(TypeKind.BOOLEAN);
                case "date" -> kinds.add(TypeKind.DATE);
                case "dateTime", "date-time" -> kinds.add(TypeKind.DATE_TIME);
                case "any", "file" -> kinds.add(TypeKind.ANY);
                default ->
                    problems.add(
                            Json.brief(name) + " is not a type. Use string, integer, number, boolean, object or array");
            }
        }
    }

    private void structure(SchemaType type, Located schema) {
        if (schema.get("items") instanceof RecordValue items) {
            type.setItem(typeOf(schema.child(items)));
        }
        for (String keyword : List.of("prefixItems", "items")) {
            if (schema.get(keyword) instanceof ListValue tuple) {
                alternatives.addItems(
                        type,
                        Stream.concat(
                                        tuple.items().stream(),
                                        Stream.of(schema.get("additionalItems")).filter(RecordValue.class::isInstance))
                                .map(item -> typeOf(schema.child(item)))
                                .toList());
            }
        }
        if (schema.get("properties") instanceof RecordValue properties) {
            Map<String, Field> earlier = fieldsOf(type);
            properties.forEach((key, property) -> {
                Field field = Facets.field(key, property);
                Located own = resolve(schema.child(property));
                Field inherited = earlier.get(field.getName());
                Value refined = inherited == null ? null : refinements.refine(inherited, own.schema());
                if (inherited == null) {
                    field.setType(typeOf(own));
                    type.getFields().add(field);
                    refinements.declare(field, own.schema());
                } else if (refined != null) {
                    inherited.setType(typeOf(schema.child(refined)));
                } else if (RecordValue.at(property, "type") != ABSENT || RecordValue.at(property, "$ref") != ABSENT) {
                    inherited.setType(typeOf(own));
                    refinements.declare(inherited, own.schema());
                }
            });
        }
    }

    private static Map<String, Field> fieldsOf(SchemaType type) {
        Map<String, Field> fields = new HashMap<>();
        type.getFields().forEach(field -> fields.put(field.getName(), field));
        return fields;
    }
}

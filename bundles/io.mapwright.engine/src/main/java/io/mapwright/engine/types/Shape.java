package io.mapwright.engine.types;

import static io.mapwright.data.Nothing.ABSENT;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.Json;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.model.Field;
import io.mapwright.model.ModelFactory;
import io.mapwright.model.SchemaType;
import io.mapwright.model.TypeKind;
import io.mapwright.model.util.Schemas;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A schema type as the plan holds it: never changed once made, and free of the model. */
public final class Shape {
    public static final Shape ANY = new Shape(ModelFactory.eINSTANCE.createSchemaType());
    private static final int MAX_LIST_NESTING = 16;

    private final TypeKind kind;
    private final boolean nullable;
    private final boolean open;
    private final int maxLength;
    private final int precision;
    private final int scale;
    private final int bits;
    private final boolean encoded;
    private final boolean limited;

    private final Glance withinLimits;

    private final List<Value> allowed;
    private final Value fallback;
    private final Map<String, Shape> fields = new LinkedHashMap<>();
    private List<String> required = List.of();
    private final Map<String, Tag> fieldTags = new HashMap<>();
    private final Map<String, Shape> subtypes = new HashMap<>();
    private final Tag tag;
    private final Tag xsiType;
    private final Bounds bounds;
    private final @Nullable Content content;
    private final boolean floating;
    private final @Nullable String discriminator;
    private @Nullable Shape item;
    private List<String> names = List.of();
    private boolean demanding;
    private boolean demandingWithin;
    private boolean wrapsLists;
    private boolean unreadablePatternWithin;

    private Shape(SchemaType type) {
        kind = type.getKind();
        tag = Tag.of(type.getXml());
        xsiType = Tag.of(type.getXsiType());
        discriminator = type.getDiscriminator();
        bounds = new Bounds(type);
        content = type.getContent() == null ? null : Content.of(type.getContent());
        floating = "xs:double".equals(type.getFormat()) || "xs:float".equals(type.getFormat());
        nullable = type.isNullable() || kind == TypeKind.ANY;
        open = Schemas.isOpen(type);
        maxLength = type.getMaxLength();
        precision = type.getPrecision();
        scale = type.getScale();
        String format = requireNonNullElse(type.getFormat(), "");
        bits = switch (format) {
            case "int8", "int16", "int32", "int64" -> Integer.parseInt(format.substring(3));
            default -> 0;
        };
        encoded = format.equals("byte") || format.equals("uuid");
        allowed = type.getAllowed().isEmpty()
                ? List.of()
                : type.getAllowed().stream().map(Json::parse).toList();
        limited = maxLength > 0 || precision != 0 || bits > 0 || !allowed.isEmpty() || bounds.exist();
        boolean picky = !allowed.isEmpty() || bounds.exist();
        Glance ofKind = Glance.of(kind);
        withinLimits = picky ? Glance.NOTHING : limited ? ofKind.within(maxLength, bits, precision, scale) : ofKind;
        fallback = type.getDefault() == null ? ABSENT : Json.parse(type.getDefault());
    }

    public static Shape of(@Nullable SchemaType root) {
        if (root == null) {
            return ANY;
        }
        Map<SchemaType, Shape> shapes = new IdentityHashMap<>();
        Deque<SchemaType> unlinked = new ArrayDeque<>();
        Function<SchemaType, Shape> shapeOf = type -> shapes.computeIfAbsent(type, fresh -> {
            unlinked.add(fresh);
            return new Shape(fresh);
        });
        List<Shape> linked = new ArrayList<>();
        Shape result = shapeOf.apply(root);
        for (SchemaType type = unlinked.poll(); type != null; type = unlinked.poll()) {
            Shape shape = shapeOf.apply(type);
            shape.item = type.getItem() == null ? null : shapeOf.apply(type.getItem());
            type.getSubtypes().forEach(subtype -> shape.subtypes.put(subtype.getName(), shapeOf.apply(subtype)));
            if (type.getFields().isEmpty()
                    && type.getSubtypes().isEmpty()
                    && type.getItem() == null
                    && shape.content == null) {
                // Most types are single values, with nothing to link or to summarize.
                continue;
            }
            List<String> required = new ArrayList<>();
            for (Field field : type.getFields()) {
                if (field.getXml() != null) {
                    shape.fieldTags.put(field.getName(), Tag.of(field.getXml()));
                }
                shape.fields.put(field.getName(), field.getType() == null ? ANY : shapeOf.apply(field.getType()));
                if (field.isRequired()) {
                    required.add(field.getName().intern());
                }
            }
            shape.required = List.copyOf(required);
            linked.add(shape);
        }
        linked.forEach(Shape::summarize);
        spreadDemands(linked);
        result.unreadablePatternWithin = shapes.values().stream()
                .anyMatch(shape -> !shape.unreadablePatterns().isEmpty());
        return result;
    }

    /** Works out once what each record would ask again. */
    private void summarize() {
        names = List.copyOf(fields.keySet());
        demanding = !required.isEmpty() || content() != null || !subtypes.isEmpty();
        for (String name : names) {
            wrapsLists |= fieldTags.getOrDefault(name, Tag.NONE).wrapped()
                    || field(name).tag.wrapped();
        }
    }

    /** Children mostly follow their parents in the list, so few passes are needed. */
    private static void spreadDemands(List<Shape> shapes) {
        boolean spread = true;
        while (spread) {
            spread = false;
            for (int i = shapes.size() - 1; i >= 0; i--) {
                Shape shape = shapes.get(i);
                boolean before = shape.demanding;
                shape.demanding |= shape.item().demanding;
                for (Shape field : shape.fields.values()) {
                    shape.demandingWithin |= field.demanding;
                }
                shape.demanding |= shape.demandingWithin;
                spread |= shape.demanding != before;
            }
        }
    }

    /** Any value of this kind. */
    public static Shape of(TypeKind kind) {
        SchemaType type = ModelFactory.eINSTANCE.createSchemaType();
        type.setKind(kind);
        return new Shape(type);
    }

    /** An object of which any field may be left out. */
    public static Shape partial(@Nullable SchemaType root) {
        Shape shape = of(root);
        if (root != null) {
            shape.required = List.of();
        }
        return shape;
    }

    public static Shape listOf(Shape item) {
        SchemaType type = ModelFactory.eINSTANCE.createSchemaType();
        type.setKind(TypeKind.ARRAY);

        Shape list = new Shape(type);
        list.item = item;
        list.demanding = item.demanding;
        return list;
    }

    public TypeKind kind() {
        return kind;
    }

    public boolean isList() {
        return kind == TypeKind.ARRAY;
    }

    public boolean isObject() {
        return kind == TypeKind.OBJECT || kind == TypeKind.CHOICE;
    }

    public boolean isScalar() {
        return kind != TypeKind.ANY && !isList() && !isObject();
    }

    public boolean isNumeric() {
        return kind == TypeKind.INTEGER || kind == TypeKind.NUMBER;
    }

    public boolean isTemporal() {
        return kind == TypeKind.DATE || kind == TypeKind.TIME || kind == TypeKind.DATE_TIME;
    }

    /** Whether its text stands for something that is none, such as bytes. */
    public boolean isEncoded() {
        return encoded;
    }

    public boolean isNullable() {
        return nullable;
    }

    public Shape item() {
        return requireNonNullElse(item, ANY);
    }

    /** This shape or, for lists at any depth, what they hold. */
    public Shape element() {
        Shape element = this;
        for (int depth = 0; element.isList(); depth++) {
            element = depth < MAX_LIST_NESTING ? element.item() : ANY;
        }
        return element;
    }

    /** The shape one step further, looking through lists. */
    public Shape field(String name) {
        Shape element = element();
        Shape field = element.fields.get(name);
        return field != null ? field : element.isScalar() && name.equals(RecordValue.TEXT) ? element : ANY;
    }

    public Tag tag() {
        return tag;
    }

    /** How a field is spelled in XML: as the field says, else as its type does. */
    public Tag tag(String field) {
        return fieldTags.getOrDefault(field, Tag.NONE).over(field(field).tag);
    }

    /** Whether the items of this field stand in an element of their own. */
    public boolean wraps(String field) {
        return wrapsLists && tag(field).wrapped();
    }

    public Tag xsiType() {
        return xsiType;
    }

    public @Nullable String discriminator() {
        return discriminator;
    }

    /** The derived type that a discriminator's value or an {@code xsi:type} names; else this one. */
    public Shape subtype(String name) {
        String bare = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf(':')) + 1);
        return subtypes.getOrDefault(
                bare,
                subtypes.values().stream()
                        .filter(subtype -> bare.equals(subtype.xsiType.name()))
                        .findFirst()
                        .orElse(this));
    }

    /** Whether it is an element with text and perhaps attributes, but no child elements. */
    public boolean holdsText() {
        return isScalar()
                || (isObject()
                        && !fields.isEmpty()
                        && fields.keySet().stream()
                                .allMatch(name ->
                                        name.equals(RecordValue.TEXT) || name.startsWith(RecordValue.ATTRIBUTE)));
    }

    public boolean declares(String name) {
        return element().fields.containsKey(name);
    }

    /** Whether a path may step to this name. */
    public boolean admits(String name) {
        return isOpen()
                || declares(name)
                || (name.equals(RecordValue.TEXT) && element().holdsText());
    }

    public boolean isOpen() {
        return element().open;
    }

    public List<String> fieldNames() {
        return element().names;
    }

    public List<String> required() {
        return required;
    }

    /** Whether it, or anything within it, may require fields or restrict how they go together. */
    public boolean isDemanding() {
        return demanding;
    }

    /** Whether any of its fields {@link #isDemanding is demanding}. */
    public boolean isDemandingWithin() {
        return element().demandingWithin;
    }

    /** Whether it asks no more of a record than that it has the {@link #required} fields. */
    public boolean demandsOnlyFields() {
        return content == null && !demandingWithin && subtypes.isEmpty();
    }

    /** The schema's own default, or absent. */
    public Value fallback() {
        return fallback;
    }

    public int maxLength() {
        return maxLength;
    }

    /** Whether a single value can be of its type and still not fit. */
    boolean isLimited() {
        return limited;
    }

    Glance withinLimits() {
        return withinLimits;
    }

    int precision() {
        return precision;
    }

    int scale() {
        return scale;
    }

    int bits() {
        return bits;
    }

    List<Value> allowed() {
        return allowed;
    }

    /** How its elements follow one another; null if that is the order of its fields. */
    public @Nullable Content content() {
        return content == null || content.names().isEmpty() ? null : content;
    }

    /** Those that are not checked, since Java cannot read them. */
    public List<String> unreadablePatterns() {
        return bounds.unreadablePatterns();
    }

    /** Whether any type of the schema whose root it is has {@link #unreadablePatterns}. */
    public boolean hasUnreadablePatternWithin() {
        return unreadablePatternWithin;
    }

    Bounds bounds() {
        return bounds;
    }

    /** Whether it is a number of XML Schema that may be INF, -INF or NaN. */
    boolean isFloating() {
        return floating;
    }
}

package io.mapwright.schema;

import static io.mapwright.data.Nothing.ABSENT;
import static io.mapwright.data.Nothing.NULL;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.BooleanValue;
import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.NumberValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.model.Field;
import io.mapwright.model.ModelFactory;
import io.mapwright.model.SchemaType;
import io.mapwright.model.XmlName;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keywords of a JSON Schema that need no other schema to be understood. */
final class Facets {
    private Facets() {}

    static void copy(Value schema, SchemaType type) {
        if (!(schema instanceof RecordValue keywords)) {
            return;
        }
        keywords.forEach((keyword, value) -> {
            switch (keyword) {
                case "description" -> type.setDocumentation(value.text());
                case "title" -> type.setDocumentation(requireNonNullElse(type.getDocumentation(), value.text()));
                case "format" -> type.setFormat(value.text());
                case "nullable", "x-nullable" -> type.setNullable(value == BooleanValue.TRUE);
                case "additionalProperties", "patternProperties", "unevaluatedProperties" ->
                    type.setOpen(type.isOpen() || value != BooleanValue.FALSE);
                case "maxLength" -> atMostLong(type, count(value));
                case "minLength" -> type.setMinLength(Math.max(type.getMinLength(), count(value)));
                case "pattern" -> type.getPatterns().add(value.text());
                case "minimum", "formatMinimum" ->
                    atLeast(type, value, keywords.get("exclusiveMinimum") == BooleanValue.TRUE);
                case "maximum", "formatMaximum" ->
                    atMost(type, value, keywords.get("exclusiveMaximum") == BooleanValue.TRUE);
                case "exclusiveMinimum", "formatExclusiveMinimum" -> atLeast(type, value, true);
                case "exclusiveMaximum", "formatExclusiveMaximum" -> atMost(type, value, true);
                case "x-content" -> Particles.append(type, Particles.read(value));
                case "x-precision" -> type.setPrecision(count(value));
                case "x-scale" -> type.setScale(count(value));
                case "enum" -> allow(type, ListValue.itemsOf(value));
                case "const" -> allow(type, List.of(value));
                case "examples" ->
                    ListValue.itemsOf(value).stream().limit(1).forEach(first -> type.setExample(Json.compact(first)));
                case "default" -> type.setDefault(Json.compact(value));
                case "example" -> type.setExample(Json.compact(value));
                case "xml" -> type.setXml(xmlName(value));
                default -> {
                    // Other keywords validate or annotate, and change no mapping.
                }
            }
        });
    }

    /** A length of 0 is no limit. */
    private static void atMostLong(SchemaType type, int length) {
        if (length > 0 && (type.getMaxLength() == 0 || length < type.getMaxLength())) {
            type.setMaxLength(length);
        }
    }

    private static void atLeast(SchemaType type, Value limit, boolean exclusive) {
        if (narrows(type.getMinimum(), limit, 1, exclusive)) {
            type.setMinimum(Json.compact(limit));
            type.setExclusiveMinimum(exclusive);
        }
    }

    private static void atMost(SchemaType type, Value limit, boolean exclusive) {
        if (narrows(type.getMaximum(), limit, -1, exclusive)) {
            type.setMaximum(Json.compact(limit));
            type.setExclusiveMaximum(exclusive);
        }
    }

    /** In draft 4 the exclusive keywords are flags, and no limits. */
    private static boolean narrows(@Nullable String earlier, Value limit, int inwards, boolean exclusive) {
        if (!(limit instanceof NumberValue) || limit.text().matches(".*[eE].{5,}")) {
            return limit instanceof TextValue;
        }
        int order = earlier == null || !NumberValue.isJsonNumber(earlier)
                ? inwards
                : new BigDecimal(limit.text()).compareTo(new BigDecimal(earlier));
        return order == inwards || (order == 0 && exclusive);
    }

    /** Of two lists, what both have. If that is nothing, the later one counts: a subtype names itself so. */
    private static void allow(SchemaType type, List<Value> values) {
        List<String> listed = values.stream().map(Json::compact).toList();
        Set<String> earlier = Set.copyOf(type.getAllowed());
        List<String> common = listed.stream().filter(earlier::contains).toList();
        type.getAllowed().clear();
        (common.isEmpty() ? listed : common).forEach(type.getAllowed()::add);
    }

    /** An XML attribute's key has no {@code @}, but paths spell it with one. */
    static Field field(String key, Value property) {
        Field field = ModelFactory.eINSTANCE.createField();
        boolean attribute = RecordValue.at(property, "xml", "attribute") == BooleanValue.TRUE && !key.startsWith("@");
        field.setName(attribute ? "@" + key : key);
        field.setDocumentation(text(property, "description"));
        field.setXml(xmlName(RecordValue.at(property, "xml")));
        return field;
    }

    static @Nullable String discriminator(Value schema) {
        Value declared = RecordValue.at(schema, "discriminator");
        if (declared == ABSENT) {
            return RecordValue.at(schema, "x-ibm-discriminator") == BooleanValue.TRUE ? "x-ibm-discriminator" : null;
        }
        return declared instanceof TextValue ? declared.text() : text(declared, "propertyName");
    }

    static @Nullable XmlName xsiType(Value schema, @Nullable String definition) {
        String name = text(schema, "x-xsi-type");
        if (name == null && (definition == null || RecordValue.at(schema, "allOf") == ABSENT)) {
            return null;
        }
        XmlName type = requireNonNullElse(
                xmlName(RecordValue.at(schema, "x-xsi-type-xml")), ModelFactory.eINSTANCE.createXmlName());
        type.setName(name != null ? name : definition);
        return type;
    }

    private static @Nullable XmlName xmlName(Value xml) {
        if (!(xml instanceof RecordValue keys)) {
            return null;
        }
        XmlName name = ModelFactory.eINSTANCE.createXmlName();
        name.setName(text(xml, "name"));
        name.setPrefix(text(xml, "prefix"));
        // A null namespace means "none", where a missing one means "the parent's".
        name.setNamespace(keys.get("namespace") == NULL ? "" : text(xml, "namespace"));
        name.setWrapped(keys.get("wrapped") == BooleanValue.TRUE);
        return name;
    }

    private static @Nullable String text(Value record, String key) {
        return RecordValue.at(record, key) instanceof TextValue text ? text.text() : null;
    }

    private static int count(Value value) {
        return value.text().matches("[0-9]{1,9}") ? Integer.parseInt(value.text()) : 0;
    }
}

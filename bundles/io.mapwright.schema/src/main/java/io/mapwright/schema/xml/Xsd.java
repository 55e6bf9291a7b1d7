package io.mapwright.schema.xml;

import static io.mapwright.data.Nothing.ABSENT;
import static java.util.Objects.requireNonNullElse;
import static javax.xml.XMLConstants.W3C_XML_SCHEMA_NS_URI;

import io.mapwright.data.BooleanValue;
import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.schema.xml.ContentModel.Member;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javax.xml.namespace.QName;
import org.apache.xerces.impl.xs.SchemaGrammar;
import org.apache.xerces.xs.XSAttributeDeclaration;
import org.apache.xerces.xs.XSAttributeUse;
import org.apache.xerces.xs.XSComplexTypeDefinition;
import org.apache.xerces.xs.XSConstants;
import org.apache.xerces.xs.XSElementDeclaration;
import org.apache.xerces.xs.XSModel;
import org.apache.xerces.xs.XSNamedMap;
import org.apache.xerces.xs.XSObject;
import org.apache.xerces.xs.XSSimpleTypeDefinition;
import org.apache.xerces.xs.XSTypeDefinition;
import org.apache.xerces.xs.XSValue;
import org.jspecify.annotations.Nullable;

/** Translates an XSD to JSON Schema: its types to definitions, and each global element to a document that has it. */
public final class Xsd {
    /** The key of the documents, by the name of their root element. */
    public static final String ELEMENTS = "x-elements";
    /** The key of the names of the file's own global elements that no type uses. */
    public static final String DOCUMENTS = "x-documents";

    private static final String TYPE_FIELD = "xsi:type";

    private final XsdFiles files;
    private final XSModel model;
    private final String ownNamespace;
    private final Documentation documentation = new Documentation();
    private final RecordValue definitions = new RecordValue();
    private final Map<XSTypeDefinition, String> names = new IdentityHashMap<>();
    private final Map<XSTypeDefinition, String> familyNames = new IdentityHashMap<>();
    private final Map<XSTypeDefinition, List<XSComplexTypeDefinition>> derived = new IdentityHashMap<>();
    private final Set<XSElementDeclaration> used = new HashSet<>();
    /** Definitions wait here, since a long chain of types would overflow the stack. */
    private final Deque<Runnable> undefined = new ArrayDeque<>();

    /** @param files all that were read */
    public record Translation(RecordValue schema, Set<Path> files) {}

    private Xsd(Path file) {
        files = new XsdFiles(file);
        SchemaGrammar grammar = files.load();
        model = grammar.toXSModel();
        ownNamespace = requireNonNullElse(grammar.getTargetNamespace(), "");
    }

    /** @throws io.mapwright.schema.SchemaException if a file is missing or is no valid XSD */
    public static Translation translate(Path file) {
        Xsd xsd = new Xsd(file);
        return new Translation(xsd.translate(), xsd.files.files());
    }

    private RecordValue translate() {
        List<XSTypeDefinition> types = globals(XSConstants.TYPE_DEFINITION, XSTypeDefinition.class);
        types.forEach(this::noteAncestors);
        types.forEach(type -> name(type, type.getName()));
        List<XSElementDeclaration> elements = globals(XSConstants.ELEMENT_DECLARATION, XSElementDeclaration.class);
        elements.removeIf(XSElementDeclaration::getAbstract);
        RecordValue documents = new RecordValue();
        for (XSElementDeclaration element : elements) {
            if (!documents.has(element.getName())) {
                Member root = new Member(element, element.getAnnotations(), true, false);
                RecordValue properties = new RecordValue().put(element.getName(), property(root));
                documents.put(
                        element.getName(),
                        new RecordValue().put("type", "object").put("properties", properties));
            }
        }
        while (!undefined.isEmpty()) {
            undefined.poll().run();
        }
        List<XSElementDeclaration> own = elements.stream().filter(this::isOwn).toList();
        List<XSElementDeclaration> unused =
                own.stream().filter(element -> !used.contains(element)).toList();
        List<XSElementDeclaration> roots = !unused.isEmpty() ? unused : !own.isEmpty() ? own : elements;
        return new RecordValue()
                .put(
                        DOCUMENTS,
                        ListValue.ofTexts(roots.stream().map(XSObject::getName).toList()))
                .put(ELEMENTS, documents)
                .put("definitions", definitions);
    }

    /** Those of the file's own namespace come first, and so keep a name that another namespace has too. */
    private <T extends XSObject> List<T> globals(short kind, Class<T> type) {
        XSNamedMap components = model.getComponents(kind);
        List<T> globals = new ArrayList<>();
        for (int i = 0; i < components.getLength(); i++) {
            if (!isBuiltIn(components.item(i))) {
                globals.add(type.cast(components.item(i)));
            }
        }
        globals.sort(Comparator.<T, Boolean>comparing(global -> !isOwn(global))
                .thenComparing(XSObject::getName)
                .thenComparing(Xsd::namespace));
        return globals;
    }

    private void noteAncestors(XSTypeDefinition type) {
        if (type instanceof XSComplexTypeDefinition complex
                && complex.getSimpleType() == null
                && !complex.getAbstract()) {
            for (XSTypeDefinition base = type.getBaseType(); !isBuiltIn(base); base = base.getBaseType()) {
                derived.computeIfAbsent(base, unused -> new ArrayList<>()).add(complex);
            }
        }
    }

    private String name(XSTypeDefinition type, String wanted) {
        return names.computeIfAbsent(type, unused -> define(wanted, () -> definition(type)));
    }

    private String define(String wanted, Supplier<RecordValue> definition) {
        String free = wanted;
        for (int n = 2; definitions.has(free); n++) {
            free = wanted + n;
        }
        String name = free;
        definitions.put(name, new RecordValue());
        undefined.add(() -> definitions.put(name, definition.get()));
        return name;
    }

    private String familyName(XSTypeDefinition base) {
        return familyNames.computeIfAbsent(
                base, unused -> define("Any" + base.getName(), () -> family((XSComplexTypeDefinition) base)));
    }

    /** @param owner the element or attribute, after which a type with no name is called */
    private RecordValue use(XSTypeDefinition type, XSObject owner) {
        if (type instanceof XSSimpleTypeDefinition simple && (isBuiltIn(type) || type.getAnonymous())) {
            return SimpleTypes.schema(simple);
        }
        if (isBuiltIn(type)) {
            return new RecordValue();
        }
        String name = derived.containsKey(type) ? familyName(type) : name(type, owner.getName());
        return new RecordValue().put("$ref", "#/definitions/" + name);
    }

    private RecordValue definition(XSTypeDefinition type) {
        if (type instanceof XSSimpleTypeDefinition simple) {
            return describe(SimpleTypes.schema(simple), documentation.of(simple.getAnnotations()));
        }
        RecordValue schema = complex((XSComplexTypeDefinition) type);
        List<String> families = new ArrayList<>();
        for (XSTypeDefinition base = type.getBaseType(); !isBuiltIn(base); base = base.getBaseType()) {
            if (derived.getOrDefault(base, List.of()).contains(type)) {
                families.add(familyName(base));
            }
        }
        return families.isEmpty()
                ? schema
                : schema.put("x-extends", ListValue.ofTexts(families))
                        .put("x-xsi-type", type.getName())
                        .put("x-xsi-type-xml", spelling(type, true));
    }

    /** A base in a place where {@code xsi:type} may name a derived type. It offers the fields of them all. */
    private RecordValue family(XSComplexTypeDefinition base) {
        RecordValue schema = complex(base);
        List<XSComplexTypeDefinition> members = derived.getOrDefault(base, List.of());
        List<String> choices = new ArrayList<>(base.getAbstract() ? List.of() : List.of(base.getName()));
        members.forEach(member -> choices.add(member.getName()));
        RecordValue selector = new RecordValue().put("type", "string").put("enum", ListValue.ofTexts(choices));
        RecordValue properties =
                new RecordValue().put(TYPE_FIELD, describe(selector, "The type that this element has."));
        propertiesOf(schema).forEach(properties::put);
        for (XSComplexTypeDefinition member : members) {
            propertiesOf(complex(member)).forEach((name, property) -> {
                if (!properties.has(name)) {
                    properties.put(name, describe((RecordValue) property, "Of " + member.getName() + "."));
                }
            });
        }
        List<Value> required = new ArrayList<>(ListValue.itemsOf(schema.get("required")));
        if (base.getAbstract()) {
            required.add(new TextValue(TYPE_FIELD));
        }
        return schema.put("properties", properties)
                .put("required", required.isEmpty() ? ABSENT : new ListValue(required))
                .put("discriminator", TYPE_FIELD);
    }

    private static RecordValue propertiesOf(RecordValue schema) {
        return schema.get("properties") instanceof RecordValue properties ? properties : new RecordValue();
    }

    private RecordValue complex(XSComplexTypeDefinition type) {
        RecordValue schema = type.getSimpleType() != null
                ? SimpleTypes.schema(type.getSimpleType())
                : new RecordValue().put("type", "object");
        RecordValue properties = new RecordValue();
        List<String> required = new ArrayList<>();
        for (Object each : type.getAttributeUses()) {
            XSAttributeUse use = (XSAttributeUse) each;
            String key = RecordValue.ATTRIBUTE + use.getAttrDeclaration().getName();
            properties.put(key, attribute(use));
            if (use.getRequired()) {
                required.add(key);
            }
        }
        boolean open = type.getAttributeWildcard() != null;
        if (type.getParticle() != null) {
            ContentModel content = ContentModel.of(type.getParticle(), model);
            for (Member member : content.members()) {
                used.add(member.element());
                properties.put(member.element().getName(), property(member));
                if (member.required()) {
                    required.add(member.element().getName());
                }
            }
            open |= content.isOpen();
            schema.put("x-choice", content.isChoice() ? BooleanValue.TRUE : ABSENT);
            schema.put(ContentKeyword.KEY, ContentKeyword.of(type.getParticle(), model));
        }
        if (type.getContentType() == XSComplexTypeDefinition.CONTENTTYPE_MIXED) {
            properties.put(RecordValue.TEXT, new RecordValue().put("type", "string"));
        }
        return describe(schema, documentation.of(type.getAnnotations()))
                .put("properties", properties.size() == 0 ? ABSENT : properties)
                .put("required", required.isEmpty() ? ABSENT : ListValue.ofTexts(required))
                .put("additionalProperties", open ? BooleanValue.TRUE : ABSENT);
    }

    private RecordValue attribute(XSAttributeUse use) {
        XSAttributeDeclaration attribute = use.getAttrDeclaration();
        RecordValue schema = use(attribute.getTypeDefinition(), attribute);
        if (use.getConstraintType() != XSConstants.VC_NONE) {
            constrain(schema, use.getConstraintType(), use.getValueConstraintValue());
        } else {
            constrain(schema, attribute.getConstraintType(), attribute.getValueConstraintValue());
        }
        return describe(
                        schema,
                        documentation.of(
                                use.getAnnotations().getLength() > 0
                                        ? use.getAnnotations()
                                        : attribute.getAnnotations()))
                .put("xml", spelling(attribute, true).put("attribute", BooleanValue.TRUE));
    }

    private RecordValue property(Member member) {
        XSElementDeclaration element = member.element();
        RecordValue one = use(element.getTypeDefinition(), element)
                .put("nullable", element.getNillable() ? BooleanValue.TRUE : ABSENT);
        constrain(one, element.getConstraintType(), element.getValueConstraintValue());
        RecordValue property =
                member.repeats() ? new RecordValue().put("type", "array").put("items", one) : one;
        describe(property, documentation.of(member.annotations()));

        return property.put("xml", spelling(element, !isOwn(element)));
    }

    private static void constrain(RecordValue schema, short constraint, @Nullable XSValue given) {
        if (constraint != XSConstants.VC_NONE && given != null && given.getTypeDefinition() != null) {
            Value value = SimpleTypes.value(given.getNormalizedValue(), given.getTypeDefinition());
            schema.put("default", value);
            if (constraint == XSConstants.VC_FIXED && SimpleTypes.comparesPlainly(given.getTypeDefinition())) {
                schema.put("enum", ListValue.of(value));
            }
        }
    }

    private RecordValue spelling(XSObject named, boolean prefixed) {
        String namespace = namespace(named);
        String prefix = prefixed && !namespace.isEmpty() ? files.prefix(namespace) : "";
        return XmlSample.spelling(new QName(namespace, named.getName(), prefix));
    }

    private static RecordValue describe(RecordValue schema, String words) {
        if (words.isEmpty()) {
            return schema;
        }
        return schema.put(
                "description",
                schema.has("description") ? schema.get("description").text() + " " + words : words);
    }

    private boolean isOwn(XSObject named) {
        return namespace(named).equals(ownNamespace);
    }

    private static boolean isBuiltIn(@Nullable XSObject named) {
        return named == null || W3C_XML_SCHEMA_NS_URI.equals(named.getNamespace());
    }

    private static String namespace(XSObject named) {
        return requireNonNullElse(named.getNamespace(), "");
    }
}

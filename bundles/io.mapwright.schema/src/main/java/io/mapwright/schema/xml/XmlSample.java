package io.mapwright.schema.xml;

import static io.mapwright.data.Nothing.ABSENT;
import static io.mapwright.data.Nothing.NULL;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static javax.xml.XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;

import io.mapwright.data.BooleanValue;
import io.mapwright.data.DataException;
import io.mapwright.data.FileErrors;
import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.StrictDecoder;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.data.XmlParsers;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The schema of what an XML document shows: names, namespaces, order, attributes and repetition. All text is text. */
public final class XmlSample {
    private static final int SAMPLED_ELEMENTS = 200_000;
    private static final int MAX_DEPTH = 200;

    private final XMLStreamReader xml;
    private int count;

    /** All the elements at one path. */
    private static final class Seen {
        final QName name;
        final Map<String, QName> attributes = new LinkedHashMap<>();
        final Map<String, Seen> children = new HashMap<>();
        final Order order = new Order();
        boolean repeats;
        boolean followsItself;
        boolean alternates;
        boolean nil;
        boolean text;

        Seen(QName name) {
            this.name = name;
        }
    }

    private XmlSample(XMLStreamReader xml) {
        this.xml = xml;
    }

    /** @throws DataException if it is not XML */
    public static RecordValue schema(Path file) throws IOException {
        try (InputStream in = FileErrors.open(file);
                Reader text = StrictDecoder.detecting(in, null, warning -> {})) {
            Seen document = new Seen(new QName(""));
            new XmlSample(XmlParsers.FACTORY.createXMLStreamReader(text)).content(document, 0);
            return schema(document);
        } catch (XMLStreamException e) {
            throw XmlParsers.malformed(e);
        }
    }

    private void content(Seen parent, int depth) throws XMLStreamException {
        if (depth > MAX_DEPTH) {
            throw new XMLStreamException("a sample may nest " + MAX_DEPTH + " elements deep", xml.getLocation());
        }
        Set<String> sequence = new LinkedHashSet<>();
        String previous = "";
        while (count < SAMPLED_ELEMENTS && xml.hasNext() && xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                count++;
                Seen child = parent.children.computeIfAbsent(xml.getLocalName(), unused -> new Seen(xml.getName()));
                boolean again = !sequence.add(xml.getLocalName());
                child.repeats |= again;
                child.followsItself |= previous.equals(xml.getLocalName());
                child.alternates |= again && !previous.equals(xml.getLocalName());
                previous = xml.getLocalName();
                attributes(child);
                content(child, depth + 1);
            } else if (xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA) {
                parent.text |= !xml.isWhiteSpace();
            }
        }
        parent.order.add(sequence);
    }

    private void attributes(Seen element) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            QName name = xml.getAttributeName(i);
            if (W3C_XML_SCHEMA_INSTANCE_NS_URI.equals(name.getNamespaceURI())) {
                element.nil |= name.getLocalPart().equals("nil");
            } else {
                element.attributes.putIfAbsent(RecordValue.ATTRIBUTE + name.getLocalPart(), name);
            }
        }
    }

    private static RecordValue schema(Seen element) {
        RecordValue properties = new RecordValue();
        element.attributes.forEach((key, name) ->
                properties.put(key, text().put("xml", name.getNamespaceURI().isEmpty() ? ABSENT : spelling(name))));
        for (String key : element.order.names()) {
            Seen child = requireNonNull(element.children.get(key));
            RecordValue property =
                    child.repeats ? new RecordValue().put("type", "array").put("items", schema(child)) : schema(child);
            boolean inherited = child.name.getNamespaceURI().equals(element.name.getNamespaceURI());
            properties.put(key, property.put("xml", inherited ? ABSENT : spelling(child.name)));
        }
        if (element.text && !element.children.isEmpty()) {
            properties.put(RecordValue.TEXT, text());
        }
        return new RecordValue()
                .put("type", element.children.isEmpty() ? "string" : "object")
                .put("nullable", element.nil ? BooleanValue.TRUE : ABSENT)
                .put("properties", properties.size() == 0 ? ABSENT : properties)
                .put(ContentKeyword.KEY, repeatedGroup(element));
    }

    /** Elements that take turns are a group, in which nothing is required or limited. Absent if none do. */
    private static Value repeatedGroup(Seen element) {
        List<Seen> children = element.order.names().stream()
                .map(name -> requireNonNull(element.children.get(name)))
                .toList();
        int[] turns = IntStream.range(0, children.size())
                .filter(i -> children.get(i).alternates)
                .toArray();
        if (turns.length == 0) {
            return ABSENT;
        }
        List<Value> parts = children.stream()
                .map(child -> ContentKeyword.occurring(
                        new TextValue(child.name.getLocalPart()),
                        0,
                        child.followsItself ? ContentKeyword.UNBOUNDED : 1))
                .collect(Collectors.toCollection(ArrayList::new));
        List<Value> group = parts.subList(turns[0], turns[turns.length - 1] + 1);
        Value repeated = ContentKeyword.occurring(
                new RecordValue().put("sequence", new ListValue(List.copyOf(group))), 0, ContentKeyword.UNBOUNDED);
        group.clear();
        group.add(repeated);
        return ContentKeyword.sequence(parts);
    }

    private static RecordValue text() {
        return new RecordValue().put("type", "string");
    }

    /** The {@code xml} block for a name. A null namespace is none, where a missing one would be the parent's. */
    static RecordValue spelling(QName name) {
        String prefix = requireNonNullElse(name.getPrefix(), "");
        return new RecordValue()
                .put("namespace", name.getNamespaceURI().isEmpty() ? NULL : new TextValue(name.getNamespaceURI()))
                .put("prefix", prefix.isEmpty() ? ABSENT : new TextValue(prefix));
    }
}

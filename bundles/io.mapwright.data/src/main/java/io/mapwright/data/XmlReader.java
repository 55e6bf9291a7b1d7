package io.mapwright.data;

import static io.mapwright.data.Nothing.ABSENT;
import static io.mapwright.data.Nothing.NULL;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * XML, by local names. An element with only text is that text; any other is a record with its attributes under
 * {@code @name}, its text under {@code $} and repeated children as lists. Its records are the root's children.
 */
final class XmlReader implements RecordReader {

    private static final String TYPE = "@xsi:type";

    private final RecordText text;
    private final Consumer<String> warnings;
    private final XMLStreamReader xml;
    private final OpenText content = new OpenText();
    private boolean inRoot;
    private long line;

    XmlReader(RecordText text, Consumer<String> warnings) {
        this.warnings = warnings;
        this.text = text;
        try {
            xml = XmlParsers.FACTORY.createXMLStreamReader(text);
        } catch (XMLStreamException e) {
            throw XmlParsers.malformed(e);
        }
    }

    @Override
    public Value document() {
        try {
            toElement();
            RecordValue document = new RecordValue().put(xml.getLocalName(), element());
            toElement();
            return document.as(RecordValue.Markup.DOCUMENT);
        } catch (XMLStreamException e) {
            throw XmlParsers.malformed(e);
        }
    }

    @Override
    public Value next() {
        text.startRecord();
        try {
            inRoot = inRoot || toElement();
            if (!toElement()) {
                return ABSENT;
            }
            line = xml.getLocation().getLineNumber();
            Value record = element();
            return record instanceof RecordValue fields ? fields.as(RecordValue.Markup.DOCUMENT) : record;
        } catch (XMLStreamException e) {
            throw XmlParsers.malformed(e);
        }
    }

    /** The limit on the size of a record counts from here. */
    void startRecord() {
        text.startRecord();
    }

    XMLStreamReader stream() {
        return xml;
    }

    private boolean toElement() throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    Value element() throws XMLStreamException {
        // Most elements are only text, and need no record.
        boolean bare = xml.getAttributeCount() == 0;
        RecordValue record = bare ? null : attributes();
        String nil = bare ? null : xml.getAttributeValue(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "nil");
        int attributes = record == null ? 0 : record.size();
        int start = content.length();
        List<String> interleaving = null;

        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                String name = xml.getLocalName();
                record = record == null ? new RecordValue() : record;
                if (interleaving == null
                        && record.has(name)
                        && !record.keyAt(record.size() - 1).equals(name)) {
                    interleaving = new ArrayList<>(record.childOrder());
                }
                if (interleaving != null) {
                    interleaving.add(name);
                }
                addChild(record, name, element());
            } else if (event == XMLStreamConstants.CHARACTERS
                    || event == XMLStreamConstants.CDATA
                    || event == XMLStreamConstants.SPACE) {
                content.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
        }
        if (record == null) {
            return new TextValue(content.take(start));
        }
        if (interleaving != null) {
            record.interleaved(interleaving);
        }

        if (record.size() > attributes) {
            return content.dropBlank(start) ? record : record.put(RecordValue.TEXT, content.take(start));
        }
        return childless(record, content.take(start), "true".equals(nil) || "1".equals(nil));
    }

    private static Value childless(RecordValue attributes, String own, boolean nil) {
        if (nil) {
            return attributes.put(TYPE, ABSENT).size() == 0 ? NULL : attributes.put(RecordValue.TEXT, NULL);
        }
        // The type of a plain text says nothing that its schema does not.
        if (attributes.size() == 0 || (attributes.size() == 1 && attributes.has(TYPE) && !own.isBlank())) {
            return new TextValue(own);
        }
        return own.isEmpty() ? attributes : attributes.put(RecordValue.TEXT, own);
    }

    /** Those of XML Schema itself speak of the document, and only the local name of a type is data. */
    RecordValue attributes() throws XMLStreamException {
        RecordValue record = new RecordValue();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String key = RecordValue.ATTRIBUTE + xml.getAttributeLocalName(i);
            if (XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI.equals(xml.getAttributeNamespace(i))) {
                if (key.equals("@type")) {
                    String type = xml.getAttributeValue(i).strip();
                    record.put(TYPE, type.substring(type.indexOf(':') + 1));
                }
                continue;
            }
            if (record.has(key)) {
                throw new XMLStreamException(
                        "two attributes are named " + key
                                + " but for their namespaces, and a path cannot tell them apart",
                        xml.getLocation());
            }
            record.put(key, xml.getAttributeValue(i));
        }
        return record;
    }

    static void addChild(RecordValue parent, String name, Value child) {
        Value earlier = parent.get(name);
        if (earlier instanceof ListValue siblings) {
            siblings.items().add(child);
        } else {
            parent.put(name, earlier == ABSENT ? child : ListValue.of(earlier, child));
        }
    }

    @Override
    public Cursor cursor(String first) {
        return new XmlCursor(this, xml, text, first);
    }

    @Override
    public void warn(String warning) {
        warnings.accept(warning);
    }

    @Override
    public DataFormat format() {
        return DataFormat.XML;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}

package io.mapwright.data;

import static java.util.Objects.requireNonNull;

import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** A cursor over XML. The document is an object whose one member is the root element, or else is that element. */
final class XmlCursor implements Cursor {
    private final XmlReader reader;
    private final XMLStreamReader xml;
    private final RecordText text;
    private final String first;
    private @Nullable String root;
    private boolean atRoot;
    private boolean found;

    /** @param first the name of the root, or of its children if the paths leave the root out */
    XmlCursor(XmlReader reader, XMLStreamReader xml, RecordText text, String first) {
        this.reader = reader;
        this.xml = xml;
        this.text = text;
        this.first = first;
    }

    @Override
    public @Nullable RecordValue enterRoot() {
        if (root == null) {
            root = requireNonNull(nextMember(first));
            atRoot = root.equals(first);
            return (atRoot ? new RecordValue() : enter()).as(RecordValue.Markup.DOCUMENT);
        }
        nextMember(first);
        if (!found) {
            throw new DataException(
                    ErrorCode.MALFORMED_INPUT,
                    "\"each\" looks for " + first + ", but the root is " + root
                            + " and has no such element. Check the file, or change \"each\"");
        }
        return null;
    }

    @Override
    public @Nullable String nextMember(String unrolled) {
        if (atRoot) {
            atRoot = false;
            return root;
        }
        text.startRecord();
        try {
            while (xml.hasNext() && xml.next() != XMLStreamConstants.END_ELEMENT) {
                if (xml.isStartElement()) {
                    found |= xml.getLocalName().equals(first);
                    return xml.getLocalName();
                }
            }
            return null;
        } catch (XMLStreamException e) {
            throw XmlParsers.malformed(e);
        }
    }

    @Override
    public void readInto(RecordValue parent, String name) {
        XmlReader.addChild(parent, name, read());
    }

    @Override
    public Value read() {
        try {
            return reader.element();
        } catch (XMLStreamException e) {
            throw XmlParsers.malformed(e);
        }
    }

    @Override
    public void skip() {
        int open = 1;
        while (open > 0) {
            open += nextMember("") == null ? -1 : 1;
        }
    }

    @Override
    public RecordValue enter() {
        try {
            return reader.attributes();
        } catch (XMLStreamException e) {
            throw XmlParsers.malformed(e);
        }
    }

    @Override
    public long line() {
        return xml.getLocation().getLineNumber();
    }
}

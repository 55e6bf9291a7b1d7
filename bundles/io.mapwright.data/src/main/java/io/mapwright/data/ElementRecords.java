package io.mapwright.data;

import static io.mapwright.data.Nothing.ABSENT;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The XML elements of one name, at any depth, as flat records. A record's fields are its attributes and the text of each
 * element inside it, however deep; those of one name form a list. A record within a record keeps its fields to itself.
 */
final class ElementRecords implements RecordReader {
    private final XmlReader source;
    private final XMLStreamReader xml;
    private final String name;
    private final Deque<Found> waiting = new ArrayDeque<>();
    private long line;

    private record Found(RecordValue fields, long line) {}

    ElementRecords(XmlReader source, String name) {
        this.source = source;
        xml = source.stream();
        this.name = name.substring(name.indexOf(':') + 1);
    }

    @Override
    public Value next() {
        try {
            while (waiting.isEmpty() && xml.hasNext()) {
                source.startRecord();
                if (xml.next() == XMLStreamConstants.START_ELEMENT
                        && xml.getLocalName().equals(name)) {
                    record();
                }
            }
        } catch (XMLStreamException e) {
            throw XmlParsers.malformed(e);
        }
        Found next = waiting.poll();
        line = next == null ? line : next.line;
        return next == null ? ABSENT : next.fields;
    }

    private void record() throws XMLStreamException {
        RecordValue fields = source.attributes();
        waiting.add(new Found(fields, xml.getLocation().getLineNumber()));
        content(fields, new StringBuilder());
    }

    /** Reads to the end of the current element, and adds all the text within it. */
    private void content(RecordValue fields, StringBuilder text) throws XMLStreamException {
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals(name)) {
                record();
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                String field = xml.getLocalName();
                int start = text.length();
                content(fields, text);
                XmlReader.addChild(fields, field, new TextValue(text.substring(start)));
            } else if (event == XMLStreamConstants.CHARACTERS
                    || event == XMLStreamConstants.CDATA
                    || event == XMLStreamConstants.SPACE) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
        }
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
        source.close();
    }
}

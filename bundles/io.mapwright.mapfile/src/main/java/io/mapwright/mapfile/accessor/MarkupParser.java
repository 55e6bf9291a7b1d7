package io.mapwright.mapfile.accessor;

import static java.util.Objects.requireNonNull;

import io.mapwright.data.XmlParsers;
import io.mapwright.mapfile.syntax.ShapeException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Woodstox judges the XML and decodes it. This follows behind to find where each tag and attribute stands. */
final class MarkupParser {
    private static final XMLInputFactory FACTORY = factory();
    private static final Pattern ATTRIBUTE = Pattern.compile("(\\s++)([^\\s=/>]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");
    private static final Map<String, String> NO_TAGS = Map.of("<!--", "-->", "<![CDATA[", "]]>", "<?", "?>");

    private final String text;
    private final XMLStreamReader xml;
    private int at;

    private MarkupParser(String text) throws XMLStreamException {
        this.text = text;
        xml = FACTORY.createXMLStreamReader(new StringReader(text));
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XmlParsers.newFactory();
        // Namespace declarations are then attributes like any other, in the order they are written.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);

        return factory;
    }

    /** @throws ShapeException if the text is not well-formed, or has a DOCTYPE */
    static Markup parse(String text) {
        try {
            return new MarkupParser(text).document();
        } catch (XMLStreamException e) {

            int offset =
                    e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getCharacterOffset());
            throw new ShapeException(
                    Math.min(offset, text.length()),
                    Findings.ERROR,
                    XmlParsers.malformed(e).reason());
        }
    }

    private Markup document() throws XMLStreamException {
        Markup root = null;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.DTD) {
                throw new ShapeException(nextTag(), Findings.ERROR, "a configuration may have no DOCTYPE. Remove it");
            }
            root = event == XMLStreamConstants.START_ELEMENT ? element() : root;
        }
        return requireNonNull(root);
    }

    private Markup element() throws XMLStreamException {
        String name = xml.getLocalName();
        int start = nextTag();
        at = start + 1 + name.length();
        List<Markup.Attribute> attributes = new ArrayList<>();
        Matcher attribute = ATTRIBUTE.matcher(text);
        while (attribute.region(at, text.length()).lookingAt()) {
            attributes.add(new Markup.Attribute(
                    attribute.group(2),
                    xml.getAttributeValue(attributes.size()),
                    at,
                    attribute.start(2),
                    attribute.start(3) + 1,
                    attribute.end() - 1));
            at = attribute.end();
        }
        at = text.indexOf('>', at) + 1;
        int contentStart = at;
        StringBuilder content = new StringBuilder();
        List<Markup> children = new ArrayList<>();
        List<String> comments = new ArrayList<>();
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            switch (event) {
                case XMLStreamConstants.START_ELEMENT -> children.add(element());
                case XMLStreamConstants.COMMENT -> comments.add("<!--" + xml.getText() + "-->");
                case XMLStreamConstants.PROCESSING_INSTRUCTION -> {}
                default -> content.append(xml.getText());
            }
        }
        boolean selfClosing = text.charAt(contentStart - 2) == '/';
        int contentEnd = selfClosing ? at : nextTag();
        at = selfClosing ? at : text.indexOf('>', contentEnd) + 1;
        return new Markup(
                name, start, contentStart, contentEnd, at, attributes, content.toString(), children, comments);
    }

    /** The text up to here is well-formed, so each {@code <} starts a tag or something with a known end. */
    private int nextTag() {
        int tag = text.indexOf('<', at);
        for (String end = endOfNoTag(tag); end != null; end = endOfNoTag(tag)) {
            tag = text.indexOf('<', text.indexOf(end, tag + (end.equals("-->") ? "<!--".length() : 2)));
        }
        return tag;
    }

    private @Nullable String endOfNoTag(int offset) {
        return NO_TAGS.keySet().stream()
                .filter(start -> text.startsWith(start, offset))
                .map(NO_TAGS::get)
                .findFirst()
                .orElse(null);
    }
}

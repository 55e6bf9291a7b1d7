package io.mapwright.data;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.util.List;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;

/**
 * Makes XML parsers that keep to the limits, and words their failures. They pass over a DTD, so nothing is fetched and
 * no entity expands.
 */
public final class XmlParsers {
    public static final XMLInputFactory FACTORY = newFactory();

    private static final List<Remedy> REMEDIES = List.of(
            new Remedy("Undeclared general entity", "A DTD is never read: write the character itself, and & as &amp;"),
            new Remedy(".*(\\(missing name\\?\\)|expected a semi-colon after the reference)", "Write & as &amp;"),
            new Remedy(".*\\(malformed start element\\?\\)", "Write < as &lt;"),
            new Remedy("Illegal processing instruction target", "Remove what stands before <?xml"),
            new Remedy("Illegal to have multiple roots", "Put one element around them all"),
            new Remedy("Unexpected EOF in prolog", "The file is empty, or has no element"),
            new Remedy("Unexpected (EOF|end of input)", "It may have been cut short"));

    private XmlParsers() {}

    /** One whose settings the caller may change. */
    public static XMLInputFactory newFactory() {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, SizeLimits.DEPTH);
        factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, SizeLimits.TEXT);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, SizeLimits.TEXT);
        factory.setProperty("com.ctc.wstx.lazyParsing", false);
        return factory;
    }

    public static DataException malformed(XMLStreamException e) {
        String reason = String.valueOf(e.getMessage())
                .replaceAll("(?s)\\s*at \\[row,col.*", "")
                .replaceAll("(?s)^ParseError at .*Message: ", "")
                .replaceAll("\\.$", "");
        String kind = reason.contains(" limit ") ? "the XML is past a limit: " : "not valid XML: ";
        DataException failure = new DataException(ErrorCode.MALFORMED_INPUT, kind + Remedy.after(reason, REMEDIES), e);
        Location place = e.getLocation();
        return place == null ? failure : failure.atLine(place.getLineNumber(), place.getColumnNumber());
    }
}

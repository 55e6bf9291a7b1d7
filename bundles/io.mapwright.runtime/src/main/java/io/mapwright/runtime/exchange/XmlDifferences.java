package io.mapwright.runtime.exchange;

import io.mapwright.data.DataFormat;
import io.mapwright.model.Action;
import io.mapwright.model.Field;
import io.mapwright.model.Mapping;
import io.mapwright.model.Port;
import io.mapwright.model.SchemaType;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a native map treats XML in a way that no option of a policy gives. */
final class XmlDifferences {
    private XmlDifferences() {}

    /** The content type that the port declares, else that of its sample's extension. */
    static @Nullable String content(Port port) {
        DataFormat named = port.getSample() == null ? null : DataFormat.ofFileName(port.getSample());
        return port.getContent() != null || named == null ? port.getContent() : named.mediaType();
    }

    static boolean isXml(@Nullable Port port) {
        return port != null && DataFormat.ofMediaType(content(port)) == DataFormat.XML;
    }

    /** A native map supplies a root element that the schema lacks, and a record is the inside of its element. */
    static boolean lacksRoot(Port port) {
        List<Field> fields = Schemas.fields(port.getType());
        boolean single = fields.size() == 1 && !Schemas.isList(fields.get(0).getType());
        return isXml(port) && (Schemas.isEach(port) || Schemas.isList(port.getType()) || !(fields.isEmpty() || single));
    }

    /** A gateway shows a script an element as BadgerFish, and one occurrence of a list as no list. */
    static boolean scriptReadsElements(Mapping mapping, Action action) {
        return ActionPaths.hasScript(action)
                && action.getForeach() == null
                && ActionPaths.sources(action).stream()
                        .anyMatch(source -> isXml(Schemas.named(mapping.getInputs(), source.head()))
                                && isStructure(mapping, source));
    }

    private static boolean isStructure(Mapping mapping, FieldPath source) {
        SchemaType type = Schemas.typeAt(mapping.getInputs(), source);
        return Schemas.isObject(Schemas.element(type)) || (Schemas.isList(type) && !isLoopItem(mapping, source));
    }

    private static boolean isLoopItem(Mapping mapping, FieldPath source) {
        return ActionPaths.all(mapping).stream().anyMatch(action -> source.equals(ActionPaths.loop(action)));
    }
}

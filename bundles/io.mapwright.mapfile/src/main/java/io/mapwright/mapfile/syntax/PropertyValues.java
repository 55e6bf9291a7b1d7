package io.mapwright.mapfile.syntax;

import io.mapwright.data.Json;
import io.mapwright.data.RecordValue;
import io.mapwright.model.Mapping;

/** The context variables that a map's file defines. The model holds each as JSON text. */
public final class PropertyValues {
    private PropertyValues() {}

    /** A new record, which the caller may change. */
    public static RecordValue of(Mapping mapping) {
        RecordValue values = new RecordValue();
        mapping.getProperties().forEach(property -> values.put(property.getName(), Json.parse(property.getValue())));
        return values;
    }
}

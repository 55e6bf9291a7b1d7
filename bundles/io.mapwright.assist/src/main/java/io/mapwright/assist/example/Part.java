package io.mapwright.assist.example;

import io.mapwright.data.ListValue;
import io.mapwright.data.Value;
import io.mapwright.engine.types.Shape;
import io.mapwright.model.util.FieldPath;
import java.util.List;

/** One field at any depth below some places, short of lists, with its value at each place. */
record Part(FieldPath path, Shape shape, List<Value> values) {
    boolean isList() {
        return values.stream().anyMatch(ListValue.class::isInstance);
    }
}

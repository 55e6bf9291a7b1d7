package io.mapwright.schema;

import io.mapwright.data.BooleanValue;
import io.mapwright.data.ListValue;
import io.mapwright.data.Nothing;
import io.mapwright.data.NumberValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The JSON Schema of what samples show. A sample never sets a limit: there are no lengths and no required fields, a
 * whole number is a number, and text stays text however much it looks like a number or a date.
 */
public final class SampleSchema {
    private final Set<String> kinds = new LinkedHashSet<>();
    private final Map<String, SampleSchema> fields = new LinkedHashMap<>();
    private @Nullable SampleSchema items;

    public void add(Value sample) {
        if (sample instanceof RecordValue record) {
            kinds.add("object");
            record.forEach((key, value) ->
                    fields.computeIfAbsent(key, unused -> new SampleSchema()).add(value));
        } else if (sample instanceof ListValue list) {
            kinds.add("array");
            items = items == null ? new SampleSchema() : items;
            list.items().forEach(items::add);
        } else if (!(sample instanceof Nothing)) {
            kinds.add(sample instanceof NumberValue ? "number" : sample instanceof BooleanValue ? "boolean" : "string");
        }
    }

    public RecordValue schema() {
        RecordValue schema = new RecordValue();
        if (kinds.size() == 1) {
            schema.put("type", kinds.iterator().next());
        } else if (!kinds.isEmpty()) {
            schema.put("type", ListValue.ofTexts(kinds));
        }
        if (!fields.isEmpty()) {
            RecordValue properties = new RecordValue();
            fields.forEach((name, field) -> properties.put(name, field.schema()));
            schema.put("properties", properties);
        }
        return items == null ? schema : schema.put("items", items.schema());
    }
}

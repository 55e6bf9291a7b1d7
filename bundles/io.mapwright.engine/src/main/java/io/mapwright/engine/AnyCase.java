package io.mapwright.engine;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.model.util.FieldPath;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The fields that a map reads below one place of an input, to be found in any case. */
record AnyCase(Map<String, AnyCase> fields) {
    static AnyCase of(String input, Set<FieldPath> reads) {
        AnyCase root = new AnyCase(new LinkedHashMap<>());
        for (FieldPath path : reads) {
            AnyCase at = root;
            for (String step : path.head().equals(input) ? path.after(1).steps() : List.<String>of()) {
                at = at.fields.computeIfAbsent(step, unused -> new AnyCase(new LinkedHashMap<>()));
            }
        }
        return root;
    }

    /** The field of exactly this name, else the only one that differs from it in case. */
    static Value get(RecordValue record, String name) {
        Value found = record.get(name);
        if (found != ABSENT) {
            return found;
        }
        for (int i = 0; i < record.size(); i++) {
            if (record.keyAt(i).equalsIgnoreCase(name)) {
                if (found != ABSENT) {
                    return ABSENT;
                }
                found = record.valueAt(i);
            }
        }
        return found;
    }

    /** The value with each such field under the map's spelling. */
    Value respell(Value value) {
        if (fields.isEmpty()) {
            return value;
        }
        if (value instanceof ListValue list) {
            return new ListValue(list.items().stream().map(this::respell).toList());
        }
        if (!(value instanceof RecordValue record)) {
            return value;
        }
        if (fields.entrySet().stream()
                .allMatch(field -> field.getValue().fields.isEmpty() && record.has(field.getKey()))) {
            return record;
        }
        RecordValue copy = new RecordValue().as(record.markup());
        record.forEach((key, held) -> {
            boolean read = false;
            for (Map.Entry<String, AnyCase> field : fields.entrySet()) {
                String name = field.getKey();
                if (name.equals(key)
                        || (name.equalsIgnoreCase(key) && !record.has(name) && get(record, name) != ABSENT)) {
                    copy.put(name, field.getValue().respell(held));
                    read = true;
                }
            }
            if (!read) {
                copy.put(key, held);
            }
        });
        return copy;
    }
}

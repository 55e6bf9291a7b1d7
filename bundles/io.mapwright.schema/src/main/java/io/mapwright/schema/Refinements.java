package io.mapwright.schema;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.data.BooleanValue;
import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.model.Field;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Joins the limits that several parts of an {@code allOf} set on one field that holds a single value. */
final class Refinements {
    private static final List<String> NESTING =
            List.of("properties", "items", "prefixItems", "allOf", "oneOf", "anyOf", "then", "else");

    /** What has been said of each such field so far. */
    private final Map<Field, Value> said = new IdentityHashMap<>();

    void declare(Field field, Value schema) {
        if (isFlat(schema)) {
            said.put(field, schema);
        } else {
            said.remove(field);
        }
    }

    /** One schema with all that is said of the field; null if the later one gives it another type, or is nested. */
    @Nullable
    Value refine(Field field, Value later) {
        Value earlier = said.get(field);
        if (earlier == null || !isFlat(later)) {
            return null;
        }
        Value type = RecordValue.at(earlier, "type");
        Value own = RecordValue.at(later, "type");
        if (own != ABSENT && type != ABSENT && !own.equals(type)) {
            return null;
        }
        boolean neverNull = own != ABSENT
                && !(own instanceof ListValue)
                && RecordValue.at(later, "nullable") == ABSENT
                && RecordValue.at(later, "x-nullable") == ABSENT;
        RecordValue both = new RecordValue()
                .put("allOf", ListValue.of(earlier, later))
                .put("type", own == ABSENT ? type : own)
                .put("nullable", neverNull ? BooleanValue.FALSE : ABSENT);
        said.put(field, both);
        return both;
    }

    private static boolean isFlat(Value schema) {
        return schema instanceof RecordValue keywords
                && References.reference(schema) == null
                && NESTING.stream().noneMatch(keywords::has);
    }
}

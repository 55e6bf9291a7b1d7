package io.mapwright.engine;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.model.Mapping;
import io.mapwright.model.Output;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a table's snapshot says under a column's {@code x-references}.
 *
 * @param matches the text columns by which people know a row of that table
 */
public record ForeignKey(String table, String column, List<String> matches) {
    public static final String KEYWORD = "x-references";

    /** Null unless the target is a column that refers to another. */
    public static @Nullable ForeignKey at(Mapping mapping, FieldPath target) {
        Output output = target.size() == 2 ? Schemas.named(mapping.getOutputs(), target.head()) : null;
        Value key = output == null || output.getTable() == null || output.getSchema() == null
                ? ABSENT
                : RecordValue.at(Json.parse(output.getSchema()), "properties", target.last(), KEYWORD);
        return RecordValue.at(key, "table") instanceof TextValue table
                ? new ForeignKey(
                        table.text(),
                        RecordValue.at(key, "column").text(),
                        ListValue.itemsOf(RecordValue.at(key, "match")).stream()
                                .map(Value::text)
                                .toList())
                : null;
    }

    public Value value() {
        return new RecordValue()
                .put("table", table)
                .put("column", column)
                .put("match", matches.isEmpty() ? ABSENT : ListValue.ofTexts(matches));
    }
}

package io.mapwright.jdbc.ui.tables;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.data.Json;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.jdbc.TableInfo;
import io.mapwright.model.Output;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.TableNames;
import io.mapwright.runtime.design.TableOutputs;
import java.util.LinkedHashMap;
import java.util.Map;

/** The schema of a table output: its columns, and a list of rows for each child table. */
public final class Snapshots {
    private Snapshots() {}

    /** The row's own columns, without its child tables. */
    public static Value columns(Value row) {
        Value copy = row.deepCopy();
        children(row).keys().forEach(child -> properties(copy).put(child, ABSENT));
        return copy;
    }

    /** The fresh columns, with the child tables of the old row. */
    static Value refreshed(Value old, Value fresh) {
        Value row = fresh.deepCopy();
        children(old).forEach(properties(row)::put);
        return row;
    }

    /** The path to the rows of each table in the snapshot, the outermost first, with the table's name. */
    static Map<FieldPath, String> tables(Output output) {
        Map<FieldPath, String> tables = new LinkedHashMap<>();
        collect(of(output), FieldPath.of(output.getName()), TableNames.of(output), tables);
        return tables;
    }

    private static void collect(Value row, FieldPath path, String table, Map<FieldPath, String> into) {
        into.put(path, table);
        children(row).forEach((child, list) -> collect(RecordValue.at(list, "items"), path.child(child), child, into));
    }

    /** Adds the child table to the rows at the path, or refreshes it there. */
    static void putChild(Output output, FieldPath parentPath, String parent, TableInfo child) {
        Value root = of(output);
        Value row = root;
        for (String step : parentPath.after(1).steps()) {
            row = RecordValue.at(row, "properties", step, "items");
        }
        RecordValue list = (RecordValue) TableOutputs.childSchema(child, parent);
        list.put("items", refreshed(RecordValue.at(row, "properties", child.name(), "items"), list.get("items")));
        properties(row).put(child.name(), list);
        output.setSchema(Json.compact(root));
    }

    static Value of(Output output) {
        return output.getSchema() == null ? new RecordValue() : Json.parse(output.getSchema());
    }

    /** Whether the map itself holds the columns, so that a child table can join them. */
    static boolean isInline(Output output) {
        return RecordValue.at(of(output), "properties") instanceof RecordValue;
    }

    private static RecordValue children(Value row) {
        RecordValue children = new RecordValue();
        properties(row)
                .forEach((name, type) -> children.put(
                        name, RecordValue.at(type, "items", "properties") instanceof RecordValue ? type : ABSENT));
        return children;
    }

    private static RecordValue properties(Value row) {
        return RecordValue.at(row, "properties") instanceof RecordValue properties ? properties : new RecordValue();
    }
}

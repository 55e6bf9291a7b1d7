package io.mapwright.data;

import static io.mapwright.data.Nothing.ABSENT;
import static io.mapwright.data.Nothing.NULL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lays records out as rows under one header. A nested field is a column named by its path. */
final class Columns {
    private final Set<String> names;
    private boolean closed;

    /** The keys of the last flat record, and the column of each; negative if the header lacks it. */
    private KeyOrder order = KeyOrder.NONE;

    private int[] positions = {};

    /** @param closed whether {@code names} is complete; if not, the first record may add to it */
    Columns(List<String> names, boolean closed) {
        this.names = new LinkedHashSet<>(names);
        this.closed = closed;
    }

    List<String> names() {
        return List.copyOf(names);
    }

    /** The cells of each row that the record gives, in the order of the header. */
    List<List<Value>> rows(Value record) {
        List<Value> flat = closed && record instanceof RecordValue fields ? flatRow(fields) : null;
        return flat != null ? List.of(flat) : anyRows(record);
    }

    /** Null unless its keys have an order, and each is a column with a single value. */
    private @Nullable List<Value> flatRow(RecordValue record) {
        KeyOrder keys = record.order();
        if (keys == null) {
            return null;
        }
        if (keys != order) {
            order = keys;
            positions = Arrays.stream(keys.keys).mapToInt(names()::indexOf).toArray();
        }
        Value[] row = new Value[names.size()];
        Arrays.fill(row, ABSENT);
        for (int i = 0; i < record.size(); i++) {
            Value cell = record.valueAt(i);
            if (positions[i] < 0 || cell instanceof RecordValue || cell instanceof ListValue) {
                return null;
            }
            row[positions[i]] = cell;
        }
        return Arrays.asList(row);
    }

    private List<List<Value>> anyRows(Value record) {
        List<Map<String, Value>> named = new ArrayList<>();
        for (Value row : ListValue.itemsOf(record)) {
            if (!(row instanceof RecordValue)) {
                throw new DataException(
                        ErrorCode.INVALID_OUTPUT, Json.brief(row) + " is no row: a table needs named fields");
            }
            Map<String, Value> cells = new LinkedHashMap<>();
            flatten("", row, cells);
            named.add(cells);
        }
        named.forEach(cells -> cells.forEach(this::admit));
        closed |= !named.isEmpty();
        List<List<Value>> rows = new ArrayList<>(named.size());
        for (Map<String, Value> cells : named) {
            List<Value> row = new ArrayList<>(names.size());
            names.forEach(name -> row.add(cells.getOrDefault(name, ABSENT)));
            rows.add(row);
        }
        return rows;
    }

    private void admit(String name, Value cell) {
        if (!closed) {
            names.add(name);
        } else if (cell != NULL && !names.contains(name)) {
            throw new DataException(
                            ErrorCode.INVALID_OUTPUT, "the header has no such column. Add it to the output's schema")
                    .inField(name);
        }
    }

    private static void flatten(String name, Value value, Map<String, Value> cells) {
        if (value instanceof RecordValue record) {
            record.forEach((key, child) -> flatten(name.isEmpty() ? key : name + "." + key, child, cells));
        } else if (value instanceof ListValue) {
            throw new DataException(
                            ErrorCode.INVALID_OUTPUT,
                            "the list " + Json.brief(value)
                                    + " does not fit a cell. Join it with a script, or write JSON")
                    .inField(name);
        } else if (cells.put(name, value) != null) {
            throw new DataException(
                            ErrorCode.INVALID_OUTPUT,
                            "a nested field and one with a dot in its name would share this column. Rename one")
                    .inField(name);
        }
    }
}

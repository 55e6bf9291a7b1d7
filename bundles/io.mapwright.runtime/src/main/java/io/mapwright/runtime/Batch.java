package io.mapwright.runtime;

import io.mapwright.data.ErrorCode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Rows that can be read one by one, or as a list of values for each column. */
public final class Batch {
    private final List<Map<String, @Nullable Object>> rows;
    private final Set<String> constants;

    Batch(List<Map<String, @Nullable Object>> rows, Set<String> constants) {
        this.rows = List.copyOf(rows);
        this.constants = constants;
    }

    /**
     * The rows of a record of lists. An entry that is no list is repeated in each, and a record with no list is one row.
     *
     * @throws MapwrightException if the lists differ in length
     */
    static List<Map<String, ?>> rowsOf(Map<String, ?> columns) throws MapwrightException {
        Map<String, List<?>> lists = new LinkedHashMap<>();
        columns.forEach((name, value) -> {
            if (value instanceof List<?> list) {
                lists.put(name, new ArrayList<>(list));
            }
        });
        int count = lists.values().stream().mapToInt(List::size).max().orElse(1);
        if (lists.values().stream().anyMatch(list -> list.size() != count)) {
            throw new MapwrightException(
                    ErrorCode.MAPPER_FIELD_LIST_ERROR,
                    "the lists of a batch must be equally long, and their lengths are "
                            + lists.entrySet().stream()
                                    .map(list -> list.getKey() + " "
                                            + list.getValue().size())
                                    .collect(Collectors.joining(", ")));
        }
        List<Map<String, ?>> rows = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            Map<String, @Nullable Object> row = new LinkedHashMap<>(columns);
            for (Map.Entry<String, List<?>> list : lists.entrySet()) {
                row.put(list.getKey(), list.getValue().get(i));
            }
            rows.add(row);
        }
        return rows;
    }

    /** The number of rows. */
    public int size() {
        return rows.size();
    }

    /** The rows, in the order of their input. */
    public List<Map<String, @Nullable Object>> rows() {
        return rows;
    }

    /** A list for each column; for a constant or a runtime value that every row has, that value alone. */
    public Map<String, @Nullable Object> columns() {
        Set<String> names = new LinkedHashSet<>();
        rows.forEach(row -> names.addAll(row.keySet()));
        Map<String, @Nullable Object> columns = new LinkedHashMap<>();
        for (String name : names) {
            List<@Nullable Object> values = new ArrayList<>();
            rows.forEach(row -> values.add(row.get(name)));
            boolean single = constants.contains(name)
                    && values.stream().allMatch(value -> Objects.deepEquals(value, values.get(0)));
            columns.put(name, single ? values.get(0) : values);
        }
        return columns;
    }

    @Override
    public String toString() {
        return columns().toString();
    }
}

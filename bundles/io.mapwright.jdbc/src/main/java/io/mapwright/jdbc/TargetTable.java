package io.mapwright.jdbc;

import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import java.sql.SQLException;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A table being written: matches fields to its columns and checks their values. */
final class TargetTable {
    private final TableInfo info;
    private final Dialect dialect;
    private final List<Constraint> deferredKeys;
    private final Map<String, Integer> positions = new ConcurrentHashMap<>();

    TargetTable(TableInfo info, Dialect dialect) {
        this.info = info;
        this.dialect = dialect;
        this.deferredKeys =
                info.constraints().stream().filter(Constraint::deferred).toList();
    }

    TableInfo info() {
        return info;
    }

    boolean canUndo(Database database) throws SQLException {
        return info.rollsBack() && database.inTransaction();
    }

    ColumnInfo column(int position) {
        return info.columns().get(position);
    }

    List<ColumnInfo> columns(BitSet chosen) {
        return chosen.stream().mapToObj(this::column).toList();
    }

    BitSet positionsOf(Collection<String> names) {
        BitSet found = new BitSet();
        names.forEach(name -> found.set(positionOf(name)));
        return found;
    }

    BitSet everyColumn() {
        BitSet all = new BitSet();
        all.set(0, info.columns().size());
        return all;
    }

    /**
     * @param ignored the columns whose fields only hold a place
     * @throws DataException with {@link ErrorCode#COLUMN_ERROR} for a bad name, with another code for bad data
     */
    BoundRow bind(RecordValue fields, BitSet ignored) {
        BoundRow row = new BoundRow(this, fields);
        for (int i = 0; i < fields.size(); i++) {
            int position = writable(fields.keyAt(i));
            if (row.columns.get(position)) {
                throw badName(
                        fields.keyAt(i),
                        "two fields name the column " + column(position).name() + ". Remove one");
            }
            if (!ignored.get(position)) {
                set(row, position, fields.valueAt(i));
            }
        }
        return row;
    }

    void set(BoundRow row, int position, Value value) {
        ColumnInfo column = column(position);
        try {
            row.parameters[position] = Parameters.of(value, column.type(), dialect);
        } catch (DataException e) {
            throw e.inField(info.name() + "." + column.name());
        }
        row.columns.set(position);
    }

    /** The row under the names of its columns, whatever case its fields have. */
    RecordValue byColumn(RecordValue fields) {
        RecordValue row = new RecordValue();
        fields.forEach((field, value) -> row.put(column(writable(field)).name(), value));
        return row;
    }

    /** The position of the column that a field is written to. */
    int writable(String field) {
        int position = positionOf(field);
        if (column(position).computed()) {
            throw badName(field, "the database computes this column. Remove its action");
        }
        return position;
    }

    int positionOf(String name) {
        Integer known = positions.get(name);
        return known != null
                ? known
                : positions.computeIfAbsent(
                        name, field -> columnNames().indexOf(info.column(field).name()));
    }

    private List<String> columnNames() {
        return info.columns().stream().map(ColumnInfo::name).toList();
    }

    List<Constraint> deferredKeys() {
        return deferredKeys;
    }

    private DataException badName(String field, String reason) {
        return new DataException(ErrorCode.COLUMN_ERROR, reason).inField(info.name() + "." + field);
    }
}

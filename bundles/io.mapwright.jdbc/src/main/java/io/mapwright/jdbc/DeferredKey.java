package io.mapwright.jdbc;

import static java.util.Objects.requireNonNull;

import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.RecordValue;
import io.mapwright.jdbc.Constraint.Kind;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A foreign or unique key that the database checks only at the commit, and the values that break it before then. */
final class DeferredKey {
    /** @param rows the number of rows that have these values */
    record Broken(RecordValue values, long rows) {}

    final TableInfo table;
    final Constraint constraint;
    private final Database database;
    private final List<ColumnInfo> columns;
    private final @Nullable TableInfo parent;

    DeferredKey(Database database, TableInfo table, Constraint constraint) {
        this.database = database;
        this.table = table;
        this.constraint = constraint;
        this.columns = constraint.columns().stream().map(table::column).toList();
        String parentName = constraint.parent();
        this.parent = parentName == null ? null : database.table(parentName);
    }

    /** What a row gives to some columns, in the form that the keys of {@link #broken} have. */
    static List<Object> valuesOf(BoundRow row, List<String> columns) {
        return columns.stream()
                .map(column -> Parameters.comparable(row.parameters[row.target.positionOf(column)]))
                .toList();
    }

    List<Object> valuesOf(RecordValue stored) {
        return columns.stream()
                .map(column ->
                        Parameters.comparableOfStored(stored.get(column.name()), column.type(), database.dialect()))
                .toList();
    }

    boolean isForeign() {
        return constraint.kind() == Kind.FOREIGN_KEY;
    }

    /** The values that have no parent, or that several rows have. */
    Map<List<Object>, Broken> broken() throws SQLException {
        Map<List<Object>, Broken> found = new HashMap<>();
        try (Statement statement = database.connection().createStatement();
                ResultSet rows = statement.executeQuery(brokenQuery())) {
            while (rows.next()) {
                RecordValue values = StoredValues.read(rows, 2, columns, database.dialect());
                found.put(valuesOf(values), new Broken(values, rows.getLong(1)));
            }
        }
        return found;
    }

    private String brokenQuery() {
        List<String> own = columns.stream()
                .map(column -> "c." + database.quote(column.storedName()))
                .toList();
        String listed = String.join(", ", own);
        String select = "SELECT count(*), " + listed + " FROM " + table.sqlName() + " c WHERE "
                + own.stream().map(column -> column + " IS NOT NULL").collect(Collectors.joining(" AND "));
        return parent == null
                ? select + " GROUP BY " + listed + " HAVING count(*) > 1"
                : select + " AND NOT EXISTS (" + parentQuery(own) + ") GROUP BY " + listed;
    }

    private String parentQuery(List<String> values) {
        return "SELECT 1 FROM " + requireNonNull(parent).sqlName() + " p WHERE "
                + IntStream.range(0, values.size())
                        .mapToObj(i ->
                                "p." + database.quote(constraint.parentColumns().get(i)) + " = " + values.get(i))
                        .collect(Collectors.joining(" AND "));
    }

    /** Whether a row of the key's table is sure to satisfy it, as a look at that row's parent alone can tell. */
    boolean holdsFor(BoundRow row) throws SQLException {
        if (row.inherits(constraint)) {
            return true;
        }
        if (parent == null) {
            return false;
        }
        try (PreparedStatement query =
                database.connection().prepareStatement(parentQuery(Collections.nCopies(columns.size(), "?")))) {
            for (int i = 0; i < columns.size(); i++) {
                ColumnInfo column = columns.get(i);
                int at = row.target.positionOf(column.name());
                if (row.parameters[at] == null) {
                    return row.columns.get(at) || column.filling() == ColumnInfo.Filling.NONE;
                }
                database.dialect().bind(query, i + 1, column.type(), row.parameters[at]);
            }
            try (ResultSet found = query.executeQuery()) {
                return found.next();
            }
        }
    }

    /** @param more what follows the usual words */
    DataException failure(Broken broken, String more, SQLException cause) {
        return new DataException(
                        ErrorCode.DATABASE_ERROR,
                        Refusals.describe(constraint, broken.values()) + more,
                        database.shown(cause))
                .inField(table.name() + "." + columns.get(0).name());
    }
}

package io.mapwright.jdbc;

import io.mapwright.data.Value;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sqlite.JDBC;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteOpenMode;

final class SqliteDialect implements Dialect {
    private static final int MILLISECONDS_TO_WAIT_FOR_A_LOCK = 10_000;
    private static final Pattern MESSAGE = Pattern.compile("\\[(SQLITE_\\w+)][^(]*\\((.*)\\)");

    private static final String ORPHANS = """
            SELECT t.name, k.parent, count(*) FROM sqlite_master t, pragma_foreign_key_check(t.name) k
            WHERE t.type = 'table' AND t.sql LIKE '%deferred%' GROUP BY 1, 2""";

    @Override
    public Driver driver(String url) {
        return new JDBC();
    }

    @Override
    public Properties settings(String url, Properties login) {
        SQLiteConfig settings = new SQLiteConfig();
        settings.resetOpenMode(SQLiteOpenMode.CREATE);
        settings.enforceForeignKeys(true);
        settings.setBusyTimeout(MILLISECONDS_TO_WAIT_FOR_A_LOCK);
        settings.setGetGeneratedKeys(false);
        return settings.toProperties();
    }

    @Override
    public @Nullable String explainConnectFailure(SQLException failure) {
        String message = String.valueOf(failure.getMessage());
        return message.contains("SQLITE_CANTOPEN") || message.contains("does not exist")
                ? "there is no such database. Check the path"
                : null;
    }

    @Override
    public boolean isEmbedded() {
        return true;
    }

    @Override
    public TableInfo describe(Connection connection, Catalog catalog, Catalog.Entry table) throws SQLException {
        return new SqliteDescriber(connection, catalog, table).describe();
    }

    /** The driver calls a column NUMERIC if it has no declared type, as an expression has none. */
    @Override
    public ColumnType typeOf(ResultSetMetaData row, int index) throws SQLException {
        String name = row.getColumnTypeName(index);
        int size = row.getPrecision(index);
        return SqliteValues.type(
                size > 0 ? name + "(" + size + "," + row.getScale(index) + ")" : name.equals("NUMERIC") ? "" : name);
    }

    @Override
    public int columnCount(ResultSetMetaData row) {
        try {
            return row.getColumnCount();
        } catch (SQLException e) {
            // That is the driver's way to say that there are none.
            return 0;
        }
    }

    @Override
    public boolean storesNulCharacter() {
        return false;
    }

    @Override
    public void requireKept(Value value, Object parameter, ColumnType type) {
        SqliteValues.requireKept(value, parameter, type);
    }

    @Override
    public void bind(PreparedStatement statement, int index, ColumnType type, @Nullable Object value)
            throws SQLException {
        bindUntyped(statement, index, value);
    }

    @Override
    public void bindUntyped(PreparedStatement statement, int index, @Nullable Object value) throws SQLException {
        statement.setObject(index, SqliteValues.stored(value));
    }

    @Override
    public Value read(ResultSet result, int index, ColumnType type) throws SQLException {
        return SqliteValues.read(result.getObject(index), type);
    }

    /** The order of the rows that one statement returns is not promised. */
    @Override
    public Returning returning() {
        return Returning.CLAUSE_FOR_ONE_ROW;
    }

    /** Overrules a table's ON CONFLICT clause, which could drop a row or replace another without a word. */
    @Override
    public String verb(String standard) {
        return standard + " OR ABORT";
    }

    @Override
    public String limit(long rows, long offset) {
        return " LIMIT " + rows + " OFFSET " + offset;
    }

    @Override
    public boolean hasSequences() {
        return false;
    }

    @Override
    public String deferringTablesQuery() {
        return """
                SELECT DISTINCT ?, t.name FROM sqlite_master t, pragma_foreign_key_list(t.name) k
                WHERE t.type = 'table' AND t.sql LIKE '%initially%deferred%' AND lower(?) IN (lower(t.name), lower(k."table"))""";
    }

    /** Only a commit checks them, so orphans are counted: a file may have had some from the start. */
    @Override
    public Database.Work deferredCheck(Connection connection) throws SQLException {
        Map<List<String>, Long> before = orphans(connection);
        return () -> {
            for (Map.Entry<List<String>, Long> now : orphans(connection).entrySet()) {
                if (now.getValue() > before.getOrDefault(now.getKey(), 0L)) {
                    throw new SQLException(
                            "a row of " + now.getKey().get(0) + " refers to one that is not in "
                                    + now.getKey().get(1),
                            Refusals.NO_PARENT);
                }
            }
        };
    }

    private static Map<List<String>, Long> orphans(Connection connection) throws SQLException {
        Map<List<String>, Long> counts = new HashMap<>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(ORPHANS)) {
            while (rows.next()) {
                counts.put(List.of(rows.getString(1), rows.getString(2)), rows.getLong(3));
            }
        }
        return counts;
    }

    @Override
    public String unaffectedByWrites(String query) {
        return "WITH rows_at_start AS MATERIALIZED (" + query.replaceFirst(";\\s*$", "")
                + "\n) SELECT * FROM rows_at_start";
    }

    /** The driver gives no states. */
    @Override
    public String state(SQLException failure) {
        Matcher parts = MESSAGE.matcher(Dialect.super.message(failure));
        String code = parts.matches() ? parts.group(1) : "";
        return switch (code) {
            case "SQLITE_CONSTRAINT_PRIMARYKEY", "SQLITE_CONSTRAINT_UNIQUE", "SQLITE_CONSTRAINT_ROWID" ->
                Refusals.DUPLICATE;
            case "SQLITE_CONSTRAINT_NOTNULL" -> Refusals.NULL_NOT_ALLOWED;
            case "SQLITE_CONSTRAINT_FOREIGNKEY" -> Refusals.NO_PARENT;
            case "SQLITE_CONSTRAINT_CHECK" -> Refusals.CHECK_FAILED;
            case "SQLITE_MISMATCH", "SQLITE_TOOBIG" -> "22000";
            default -> code.startsWith("SQLITE_CONSTRAINT") ? "23000" : Dialect.super.state(failure);
        };
    }

    @Override
    public String spelling(TableInfo table, Constraint constraint) {
        return constraint.kind() == Constraint.Kind.PRIMARY_KEY || constraint.kind() == Constraint.Kind.UNIQUE
                ? constraint.columns().stream()
                        .map(column -> table.name() + "." + column)
                        .collect(Collectors.joining(", "))
                : constraint.name();
    }

    @Override
    public String message(SQLException failure) {
        String message = Dialect.super.message(failure);
        Matcher parts = MESSAGE.matcher(message);
        return parts.matches() ? parts.group(2) : message;
    }
}

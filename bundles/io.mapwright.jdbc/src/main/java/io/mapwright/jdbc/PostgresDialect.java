package io.mapwright.jdbc;

import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.temporal.Temporal;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;
import org.postgresql.util.PSQLException;
import org.postgresql.util.ServerErrorMessage;

final class PostgresDialect implements Dialect {
    /** The driver logs a malformed URL, password included. A logger keeps its level only while it is referenced. */
    private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

    private static final int MAX_SCALE = 1000;
    private static final int SCALE_RANGE = 2048;

    @Override
    public Driver driver(String url) {
        return new Driver();
    }

    @Override
    public Properties settings(String url, Properties login) throws SQLException {
        if (DRIVER_LOG.getLevel() == null) {
            DRIVER_LOG.setLevel(Level.SEVERE);
        }
        if (url.matches("[^?]*@.*") || Driver.parseURL(url, null) == null) {
            throw new SQLException("the URL is not of the form jdbc:postgresql://HOST:PORT/DATABASE?user=NAME");
        }
        Properties settings = new Properties();
        settings.setProperty("ApplicationName", "Mapwright");
        settings.setProperty("reWriteBatchedInserts", "true");
        // From its sixth run a statement gets results in binary, which the driver spells otherwise than the server
        // does.
        settings.setProperty(
                "binaryTransferDisable",
                "TIMETZ,POINT,BOX,FLOAT4,FLOAT8,NUMERIC,BYTEA_ARRAY,INT2_ARRAY,INT4_ARRAY,INT8_ARRAY,OID_ARRAY,FLOAT4_ARRAY,FLOAT8_ARRAY,VARCHAR_ARRAY,TEXT_ARRAY");
        settings.putAll(login);
        return settings;
    }

    @Override
    public void startSession(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("SET TIME ZONE 'UTC'");
        }
    }

    @Override
    public ColumnType refine(ColumnType reported) {
        return switch (reported.name()) {
            case "uuid" -> reported.as(ColumnKind.UUID);
            case "json", "jsonb" -> reported.as(ColumnKind.JSON);
            case "timetz" -> reported.as(ColumnKind.ZONED_TIME);
            case "timestamptz" -> reported.as(ColumnKind.ZONED_TIMESTAMP);
            case "bit" -> reported.as(ColumnKind.OTHER);
            case "money" -> reported.as(ColumnKind.DECIMAL).sized(19, 2);
            // The driver reads a negative scale as unsigned.
            case "numeric" ->
                reported.scale() > MAX_SCALE
                        ? reported.sized(reported.size(), reported.scale() - SCALE_RANGE)
                        : reported;
            default -> reported;
        };
    }

    @Override
    public boolean storesNulCharacter() {
        return false;
    }

    @Override
    public void bind(PreparedStatement statement, int index, ColumnType type, @Nullable Object value)
            throws SQLException {
        switch (type.kind()) {
            // Sent as untyped text: enums need that, and the driver would pass a timestamp through the machine's zone.
            case TEXT, OTHER, JSON, UUID, DATE, TIME, ZONED_TIME, TIMESTAMP, ZONED_TIMESTAMP ->
                statement.setObject(index, value == null ? null : value.toString(), Types.OTHER);
            // A null has the type of the other values, or the server would plan the statement again.
            case INT8, INT16, INT32, INT64 -> statement.setObject(index, value, Types.BIGINT);
            case DECIMAL -> statement.setObject(index, value, Types.NUMERIC);
            default -> Dialect.super.bind(statement, index, type, value);
        }
    }

    @Override
    public void bindUntyped(PreparedStatement statement, int index, @Nullable Object value) throws SQLException {
        if (value == null || value instanceof String || value instanceof Temporal) {
            statement.setObject(index, value == null ? null : value.toString(), Types.OTHER);
        } else {
            statement.setObject(index, value);
        }
    }

    @Override
    public Value read(ResultSet result, int index, ColumnType type) throws SQLException {
        if (type.kind().isTemporal()) {
            // The driver would turn infinity into the largest date that Java has.
            String text = result.getString(index);
            if (text != null && text.endsWith("infinity")) {
                return new TextValue(text);
            }
        }
        return StoredValues.standard(result, index, type);
    }

    @Override
    public Returning returning() {
        return Returning.COLUMNS_OF_A_BATCH;
    }

    @Override
    public Bulk bulk(Database database, TargetTable target, Statements statements) {
        return new PostgresBulk(database, target, statements);
    }

    @Override
    public String overridingIdentity() {
        return " OVERRIDING SYSTEM VALUE";
    }

    @Override
    public boolean streamsOnlyInTransaction() {
        return true;
    }

    @Override
    public String sequencesQuery() {
        return "SELECT schemaname, sequencename FROM pg_catalog.pg_sequences ORDER BY 1, 2";
    }

    @Override
    public String nextValuesQuery(String sequence, int count) {
        return "SELECT nextval(" + literal(sequence) + ") FROM generate_series(1, " + count + ")";
    }

    @Override
    public String currentValueQuery(String sequence) {
        return "SELECT currval(" + literal(sequence) + ")";
    }

    /** Reads the same whether or not the server takes backslashes in plain strings as escapes. */
    private static String literal(String text) {
        return "E'" + text.replace("\\", "\\\\").replace("'", "''") + "'";
    }

    @Override
    public String keyIndexColumn() {
        return "constraint_name";
    }

    @Override
    public boolean hasDomains() {
        return true;
    }

    /** The information schema would show only the checks of tables that this user owns. */
    @Override
    public String checksQuery() {
        return """
                SELECT c.conname, a.attname
                FROM pg_catalog.pg_constraint c
                JOIN pg_catalog.pg_class t ON t.oid = c.conrelid
                JOIN pg_catalog.pg_namespace s ON s.oid = t.relnamespace
                JOIN pg_catalog.pg_attribute a ON a.attrelid = t.oid AND a.attnum = ANY (c.conkey)
                WHERE c.contype = 'c' AND s.nspname = ? AND t.relname = ?
                ORDER BY a.attnum""";
    }

    @Override
    public String deferringTablesQuery() {
        return """
                SELECT DISTINCT s.nspname, t.relname
                FROM pg_catalog.pg_constraint c
                JOIN pg_catalog.pg_class t ON t.oid = c.conrelid
                JOIN pg_catalog.pg_namespace s ON s.oid = t.relnamespace
                WHERE c.condeferred
                  AND pg_catalog.format('%I.%I', ?::text, ?::text)::regclass IN (c.conrelid, c.confrelid)""";
    }

    @Override
    public Database.Work deferredCheck(Connection connection) {
        return () -> {
            try (Statement statement = connection.createStatement()) {
                statement.execute("SET CONSTRAINTS ALL IMMEDIATE; SET CONSTRAINTS ALL DEFERRED");
            }
        };
    }

    @Override
    public boolean refusesRow(SQLException failure) {
        // A trigger's RAISE, and a value too large for an index.
        return Dialect.super.refusesRow(failure)
                || String.valueOf(failure.getSQLState()).matches("P0001|54000");
    }

    @Override
    public String message(SQLException failure) {
        ServerErrorMessage server = failure instanceof PSQLException known ? known.getServerErrorMessage() : null;
        if (server == null) {
            return Dialect.super.message(failure);
        }
        String detail = server.getDetail();
        return server.getMessage() + (detail == null ? "" : ". " + detail.replaceAll("\\s*\\R\\s*", " "));
    }
}

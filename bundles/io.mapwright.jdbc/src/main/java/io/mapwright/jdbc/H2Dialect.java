package io.mapwright.jdbc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.util.Locale;
import java.util.Properties;
import org.h2.Driver;
import org.h2.api.ErrorCode;
import org.jspecify.annotations.Nullable;

final class H2Dialect implements Dialect {
    /** The precision that H2 reports for a number declared without one. */
    private static final int MAX_PRECISION = 100_000;

    @Override
    public Driver driver(String url) {
        return new Driver();
    }

    @Override
    public Properties settings(String url, Properties login) {
        Properties settings = new Properties();
        // H2 refuses a setting that is given twice. As with PostgreSQL, the URL's wins.
        login.stringPropertyNames().stream()
                .filter(name -> !sets(url, name))
                .forEach(name -> settings.setProperty(name, login.getProperty(name)));
        if (!url.startsWith("jdbc:h2:mem:") && !sets(url, "INIT") && !sets(url, "IFEXISTS")) {
            settings.setProperty("IFEXISTS", "TRUE");
        }
        return settings;
    }

    @Override
    public void startSession(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("SET TIME ZONE 'UTC'");
        }
    }

    private static boolean sets(String url, String setting) {
        return url.toUpperCase(Locale.ROOT).contains(";" + setting.toUpperCase(Locale.ROOT) + "=");
    }

    @Override
    public @Nullable String explainConnectFailure(SQLException failure) {
        return switch (failure.getErrorCode()) {
            case ErrorCode.DATABASE_NOT_FOUND_WITH_IF_EXISTS_1 ->
                "there is no such database. Check the path, which is written without .mv.db";
            case ErrorCode.DATABASE_ALREADY_OPEN_1 ->
                "another program has the database open. Close it there and try again";
            case ErrorCode.URL_RELATIVE_TO_CWD ->
                "H2 needs a path that starts with ./, ~/ or /, such as jdbc:h2:./stock";
            case ErrorCode.WRONG_USER_OR_PASSWORD ->
                "the user name or the password is wrong. A URL names its user like this: jdbc:h2:./stock;USER=sa";
            default -> null;
        };
    }

    @Override
    public ColumnType refine(ColumnType reported) {
        return switch (reported.name()) {
            case "uuid" -> reported.as(ColumnKind.UUID);
            case "json" -> reported.as(ColumnKind.JSON);
            case "real" -> reported.as(ColumnKind.FLOAT32);
            case "decfloat" ->
                reported.as(ColumnKind.DECIMAL_FLOAT).sized(reported.size() == MAX_PRECISION ? 0 : reported.size(), 0);
            default -> reported;
        };
    }

    @Override
    public int length(String text) {
        return text.length();
    }

    @Override
    public void bind(PreparedStatement statement, int index, ColumnType type, @Nullable Object value)
            throws SQLException {
        if (type.kind() == ColumnKind.JSON && value instanceof String json) {
            // H2 parses bytes as JSON, but wraps text in a JSON string.
            statement.setBytes(index, json.getBytes(UTF_8));
        } else {
            Dialect.super.bind(statement, index, type, value);
        }
    }

    @Override
    public Returning returning() {
        return Returning.COLUMNS_OF_A_BATCH;
    }

    @Override
    public String overridingIdentity() {
        return " OVERRIDING SYSTEM VALUE";
    }

    @Override
    public String sequencesQuery() {
        return "SELECT SEQUENCE_SCHEMA, SEQUENCE_NAME FROM INFORMATION_SCHEMA.SEQUENCES ORDER BY 1, 2";
    }

    @Override
    public String nextValuesQuery(String sequence, int count) {
        return "SELECT NEXT VALUE FOR " + sequence + " FROM SYSTEM_RANGE(1, " + count + ")";
    }

    @Override
    public String keyIndexColumn() {
        return "INDEX_NAME";
    }

    /** Releasing one frees nothing before the commit, but a name that is used again takes the place of the old. */
    @Override
    public Savepoint savepoint(Connection connection, int depth) throws SQLException {
        return connection.setSavepoint("mapwright" + depth);
    }

    @Override
    public boolean hasDomains() {
        return true;
    }

    @Override
    public String checksQuery() {
        return """
                SELECT u.CONSTRAINT_NAME, u.COLUMN_NAME
                FROM INFORMATION_SCHEMA.CONSTRAINT_COLUMN_USAGE u
                JOIN INFORMATION_SCHEMA.CHECK_CONSTRAINTS c
                  ON c.CONSTRAINT_SCHEMA = u.CONSTRAINT_SCHEMA AND c.CONSTRAINT_NAME = u.CONSTRAINT_NAME
                WHERE u.TABLE_SCHEMA = ? AND u.TABLE_NAME = ?""";
    }

    @Override
    public String message(SQLException failure) {
        // Under another locale H2 gives its message twice, the English one last.
        String message =
                String.valueOf(failure.getMessage()).replaceFirst("(?s)(; SQL statement:.*| \\[\\d+-\\d+])$", "");
        return message.substring(message.lastIndexOf('\n') + 1);
    }

    @Override
    public boolean isEmbedded() {
        return true;
    }

    /** H2 writes a commit to its file up to half a second later. */
    @Override
    public void makeDurable(Connection connection) {
        try (Statement statement = connection.createStatement()) {
            statement.execute("CHECKPOINT");
        } catch (SQLException e) {
            // Only an administrator may ask for it. The commit itself has gone through.
        }
    }
}

package io.mapwright.jdbc;

import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.Value;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.util.Locale;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** What differs between databases. The defaults are plain JDBC and standard SQL. */
interface Dialect {
    static Dialect of(String url) {
        return switch (url.replaceFirst("(?s)^jdbc:(\\w+):.*", "$1")) {
            case "h2" -> new H2Dialect();
            case "sqlite" -> new SqliteDialect();
            case "postgresql" -> new PostgresDialect();
            case "mariadb" -> new MariaDbDialect();
            default -> new StandardDialect();
        };
    }

    /** How an insert hands back what the database stored. */
    enum Returning {
        /** Any columns, as the generated keys of a batch. */
        COLUMNS_OF_A_BATCH,
        /** A RETURNING clause whose rows come in the order of the values. */
        CLAUSE_FOR_MANY_ROWS,
        CLAUSE_FOR_ONE_ROW,
        IDENTITY_OF_ONE_ROW
    }

    static Dialect ofProduct(String name) {
        return of("jdbc:" + name.toLowerCase(Locale.ROOT) + ":");
    }

    java.sql.Driver driver(String url) throws SQLException;

    /** @param login the user and the password, where given */
    default Properties settings(String url, Properties login) throws SQLException {
        return login;
    }

    /** Sets up a connection of our own. A caller's is left as it is. */
    default void startSession(Connection connection) throws SQLException {}

    /** Whether the database runs in this process, where one connection can read while it writes and two may lock. */
    default boolean isEmbedded() {
        return false;
    }

    /** Why connecting failed and what to do about it, if this dialect knows better than the driver's message. */
    default @Nullable String explainConnectFailure(SQLException failure) {
        return null;
    }

    /** Corrects what the driver reports of a type. */
    default ColumnType refine(ColumnType reported) {
        return reported;
    }

    /** The length of a text as the database measures it against a column's size. */
    default int length(String text) {
        return text.codePointCount(0, text.length());
    }

    default boolean storesNulCharacter() {
        return true;
    }

    /** Refuses a value that fits the type, but that this database would change all the same. */
    default void requireKept(Value value, Object parameter, ColumnType type) {}

    /** @param value what {@link Parameters} made of a value */
    default void bind(PreparedStatement statement, int index, ColumnType type, @Nullable Object value)
            throws SQLException {
        if (value == null) {
            statement.setNull(index, type.code());
        } else {
            statement.setObject(
                    index, value instanceof SqlArray array ? array.items().toArray() : value);
        }
    }

    /** Binds a parameter of a query, of which it is not known what it is compared with. */
    default void bindUntyped(PreparedStatement statement, int index, @Nullable Object value) throws SQLException {
        statement.setObject(index, value);
    }

    default Value read(ResultSet result, int index, ColumnType type) throws SQLException {
        return StoredValues.standard(result, index, type);
    }

    default ColumnType typeOf(ResultSetMetaData row, int index) throws SQLException {
        return refine(ColumnType.standard(
                row.getColumnType(index), row.getColumnTypeName(index), row.getPrecision(index), row.getScale(index)));
    }

    default int columnCount(ResultSetMetaData row) throws SQLException {
        return row.getColumnCount();
    }

    default TableInfo describe(Connection connection, Catalog catalog, Catalog.Entry table) throws SQLException {
        return new TableDescriber(connection, this, catalog, table).describe();
    }

    default Returning returning() {
        return Returning.IDENTITY_OF_ONE_ROW;
    }

    /** Null if the database has nothing faster than batches. */
    default @Nullable Bulk bulk(Database database, TargetTable target, Statements statements) {
        return null;
    }

    /** How an INSERT or an UPDATE begins. */
    default String verb(String standard) {
        return standard;
    }

    /** What follows the table's name in an insert that gives no column a value. */
    default String defaultRow() {
        return "DEFAULT VALUES";
    }

    /** What an insert must say to give an identity column a value. */
    default String overridingIdentity() {
        return "";
    }

    default String limit(long rows, long offset) {
        return " OFFSET " + offset + " ROWS FETCH FIRST " + rows + " ROWS ONLY";
    }

    /** Whether the driver ignores the fetch size under auto-commit. */
    default boolean streamsOnlyInTransaction() {
        return false;
    }

    default boolean hasSequences() {
        return true;
    }

    /** A query for the schema and the name of each sequence. */
    default @Nullable String sequencesQuery() {
        return null;
    }

    /** A query for at least one next value of a sequence, and at most as many as are asked for. */
    default String nextValuesQuery(String sequence, int count) {
        return "VALUES (NEXT VALUE FOR " + sequence + ")";
    }

    default String currentValueQuery(String sequence) {
        return "VALUES (CURRENT VALUE FOR " + sequence + ")";
    }

    /** The column of the information schema's TABLE_CONSTRAINTS that names a key's index; null if none does. */
    default @Nullable String keyIndexColumn() {
        return null;
    }

    /** A query for the constraint and column names of a table's checks, given its schema and name. */
    default @Nullable String checksQuery() {
        return null;
    }

    /** Whether a column can take its default from a domain, as the standard information schema tells. */
    default boolean hasDomains() {
        return false;
    }

    /** @param depth the number of savepoints that this one lies within */
    default Savepoint savepoint(Connection connection, int depth) throws SQLException {
        return connection.setSavepoint();
    }

    default void release(Connection connection, Savepoint savepoint) throws SQLException {
        connection.releaseSavepoint(savepoint);
    }

    /**
     * A query for the schema and name of each table with a deferred constraint that is on a table or refers to it, given
     * that table's schema and name.
     */
    default @Nullable String deferringTablesQuery() {
        return null;
    }

    /** Called before the first write. The work that it returns raises what a commit would raise. */
    default Database.Work deferredCheck(Connection connection) throws SQLException {
        return () -> {};
    }

    /** Sees to it that the last commit outlives this process. */
    default void makeDurable(Connection connection) {}

    /** The query in a form that does not see what this connection writes while its rows are being read. */
    default String unaffectedByWrites(String query) {
        return query;
    }

    /** A query that finds a row if the table ignores a rollback, given its schema and name. */
    default @Nullable String noRollbackQuery() {
        return null;
    }

    /** The failure's SQLState, as exact as the standard and PostgreSQL make it. */
    default String state(SQLException failure) {
        return requireNonNullElse(failure.getSQLState(), "HY000");
    }

    /** How the database's messages refer to a constraint. */
    default String spelling(TableInfo table, Constraint constraint) {
        return constraint.name();
    }

    /** Whether the failure is the fault of one row, so that other rows can still be written. */
    default boolean refusesRow(SQLException failure) {
        // Data exceptions, integrity violations and a view's check option.
        return state(failure).matches("(22|23|44).*");
    }

    /** The driver's message on one line, without the statement. */
    default String message(SQLException failure) {
        return String.valueOf(failure.getMessage()).strip().replaceAll("\\s*\\R\\s*", " ");
    }
}

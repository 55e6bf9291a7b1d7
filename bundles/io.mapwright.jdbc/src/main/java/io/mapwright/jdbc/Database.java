package io.mapwright.jdbc;

import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.Value;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One connection to a database, for one thread at a time. Every failure is a {@link DataException} that shows no
 * password.
 */
public final class Database implements AutoCloseable {
    private final Connection connection;
    private final Dialect dialect;
    private final Secrets secrets;

    private final @Nullable Login login;
    private final String quote;
    private int openAttempts;
    private volatile @Nullable Map<String, TableInfo> described;

    /** Work that the database may refuse. */
    public interface Work {
        void run() throws SQLException;
    }

    /** @param login null if the connection is the caller's */
    Database(Connection connection, Dialect dialect, Secrets secrets, @Nullable Login login) throws SQLException {
        this.connection = connection;
        this.dialect = dialect;
        this.secrets = secrets;
        this.login = login;
        this.quote = connection.getMetaData().getIdentifierQuoteString().strip();
    }

    /** Works on the caller's connection, with its session as it is. Closing the result leaves the connection open. */
    public static Database on(Connection connection) {
        try {
            DatabaseMetaData meta = connection.getMetaData();
            Secrets secrets = new Secrets(requireNonNullElse(meta.getURL(), ""), null);
            return new Database(connection, Dialect.ofProduct(meta.getDatabaseProductName()), secrets, null);
        } catch (SQLException e) {
            throw new DataException(ErrorCode.DATABASE_ERROR, "cannot use the connection: " + e.getMessage(), e);
        }
    }

    /** Connects. An H2 file is created only if the URL asks for that, with {@code INIT} or {@code IFEXISTS=FALSE}. */
    public static Database open(String url, @Nullable String user, @Nullable String password) {
        return new Login(url, user, password, List.of()).open();
    }

    /**
     * A database to stream rows from while this one writes, commits and looks up; the caller closes it. A server gets a
     * second connection, since a commit ends a cursor on PostgreSQL and any statement buffers its rest on MariaDB.
     */
    public Database forReading() {
        return login == null || dialect.isEmbedded() ? on(connection) : login.open();
    }

    /** The make and version of the database, such as {@code PostgreSQL 15.4}. */
    public String product() {
        try {
            DatabaseMetaData meta = connection.getMetaData();
            return meta.getDatabaseProductName() + " "
                    + meta.getDatabaseProductVersion().replaceFirst(" .*", "");
        } catch (SQLException e) {
            throw failure("cannot ask the database for its version", e);
        }
    }

    /** The names that {@link #table} takes, those in the connection's own schema first. */
    public List<String> tables() {
        try {
            return new Catalog(connection).names();
        } catch (SQLException e) {
            throw failure("cannot list the tables", e);
        }
    }

    /** @param name {@code table} or {@code schema.table}: the exact name, else the only match in another case */
    public TableInfo table(String name) {
        Map<String, TableInfo> known = described;
        return known == null ? describe(name) : known.computeIfAbsent(name, this::describe);
    }

    /** While it is on, each table is described only once. That takes a dozen queries, and a load asks often. */
    public void keepDescriptions(boolean on) {
        described = on ? new ConcurrentHashMap<>() : null;
    }

    private TableInfo describe(String name) {
        try {
            Catalog catalog = new Catalog(connection);
            return dialect.describe(connection, catalog, catalog.find(name));
        } catch (SQLException e) {
            throw failure("cannot read the columns of " + name, e);
        }
    }

    /** @param sql with a {@code ?} or a {@code %v} for each parameter */
    public Query query(String sql, List<Value> parameters) {
        Placeholders found = Placeholders.in(sql);
        if (found.names().size() != parameters.size()) {
            throw new DataException(
                    ErrorCode.SELECT_ERROR,
                    "the query has " + found.names().size() + " placeholders, but " + parameters.size()
                            + " values are given");
        }
        return new Query(this, found.sql(), parameters, List.of(), null);
    }

    /** Reads a table or a view. */
    public Query select(String table, Select select) {
        return select.open(this, table(table));
    }

    /** Runs SQL statements that return no rows, such as those that create tables, and commits them. */
    public void execute(String script) {
        try (Statement statement = connection.createStatement()) {
            statement.execute(script);
        } catch (SQLException e) {
            throw failure("cannot run the script", e);
        }
    }

    @Override
    public void close() {
        try {
            if (login != null) {
                connection.close();
            }
        } catch (SQLException e) {
            throw failure("cannot close the connection", e);
        }
    }

    public Connection connection() {
        return connection;
    }

    /** @param identifier an exact name, such as {@link ColumnInfo#storedName} */
    public String quote(String identifier) {
        return Catalog.quote(identifier, quote);
    }

    public boolean hasSequences() {
        return dialect.hasSequences();
    }

    /**
     * Binds a value as it would be written to the column.
     *
     * @throws DataException if the column could not hold it
     */
    public void bind(PreparedStatement statement, int index, ColumnInfo column, Value value) throws SQLException {
        try {
            dialect.bind(statement, index, column.type(), Parameters.of(value, column.type(), dialect));
        } catch (DataException e) {
            throw e.inField(column.name());
        }
    }

    /** Reads a cell of the current row; NULL is null. */
    public Value read(ResultSet result, int index, ColumnInfo column) throws SQLException {
        return dialect.read(result, index, column.type());
    }

    /** Whether {@link #bind} takes the value. */
    public boolean holds(ColumnInfo column, Value value) {
        try {
            Parameters.of(value, column.type(), dialect);
            return true;
        } catch (DataException e) {
            return false;
        }
    }

    /** Does the work; false if the database refused one of its values. The transaction stays usable. */
    public boolean accepts(Work work) throws SQLException {
        return attempt(work) == null;
    }

    boolean inTransaction() throws SQLException {
        return !connection.getAutoCommit();
    }

    /** Does the work, or undoes it and returns the database's refusal of one of its rows. */
    @Nullable
    SQLException attempt(Work work) throws SQLException {
        Savepoint before = inTransaction() ? dialect.savepoint(connection, openAttempts) : null;
        SQLException refusal = null;
        openAttempts++;
        try {
            work.run();
        } catch (SQLException e) {
            refusal = e.getNextException() != null ? e.getNextException() : e;
            if (!(refusal instanceof RowRefusal) && !dialect.refusesRow(refusal)) {
                throw e;
            }
            if (before != null) {
                connection.rollback(before);
            }
        } finally {
            openAttempts--;
        }
        if (before != null) {
            dialect.release(connection, before);
        }
        return refusal;
    }

    Dialect dialect() {
        return dialect;
    }

    /** @param what the attempt that failed, such as "cannot read stock" */
    public DataException failure(String what, SQLException cause) {
        // A batch's own message spells out the whole statement; the next one is the database's.
        SQLException failure = cause.getNextException() != null ? cause.getNextException() : cause;
        String remedy = isLostConnection(failure) ? ". The connection was lost: check the server and try again" : "";
        return new DataException(
                ErrorCode.DATABASE_ERROR,
                what + ": " + sentence(secrets.mask(dialect.message(failure))) + remedy,
                shown(failure));
    }

    /** A copy that has a state and no password. */
    SQLException shown(SQLException failure) {
        return secrets.mask(failure, requireNonNullElse(failure.getSQLState(), dialect.state(failure)));
    }

    boolean isLostConnection(SQLException failure) {
        // The standard's class, PostgreSQL's shutdowns, and H2's broken connection.
        return dialect.state(failure).matches("08.*|57P.*|90067");
    }

    /** Without its full stop, so that a remedy can follow. */
    static String sentence(String message) {
        return message.replaceFirst("[.\\s]+$", "");
    }
}

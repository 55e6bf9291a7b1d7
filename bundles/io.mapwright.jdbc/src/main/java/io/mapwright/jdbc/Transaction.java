package io.mapwright.jdbc;

import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** The transaction of a load: it ends in commits, or in a dry run's check and rollback. */
final class Transaction implements AutoCloseable {
    static final String RESOLUTION_UNKNOWN = "08007";

    private final Database database;
    private final Connection connection;
    private final boolean wasAutomatic;
    private final KeyOrigins origins;
    private final Database.@Nullable Work deferredCheck;

    Transaction(Database database, boolean dryRun) {
        this.database = database;
        this.connection = database.connection();
        this.origins = new KeyOrigins(database);
        try {
            if (!connection.getMetaData().supportsSavepoints()) {
                throw new DataException(
                        ErrorCode.DATABASE_ERROR,
                        "the database has no savepoints, so a failed load could not be undone");
            }
            wasAutomatic = connection.getAutoCommit();
            connection.setAutoCommit(false);
            // A server that refuses a commit ends the transaction, and with it the evidence. SQLite keeps it open.
            deferredCheck = dryRun || !database.dialect().isEmbedded()
                    ? database.dialect().deferredCheck(connection)
                    : null;
        } catch (SQLException e) {
            throw database.failure("cannot begin a transaction", e);
        }
    }

    void wrote(BoundRow row, LoadRecord record) {
        origins.remember(row, record);
    }

    /** Raises what a commit would raise, where that can be known beforehand. */
    void check() throws SQLException {
        SQLException refusal = deferredCheck == null ? null : database.attempt(deferredCheck);
        if (refusal != null) {
            throw explained("a commit would fail", refusal);
        }
    }

    void commit() throws SQLException {
        try {
            connection.commit();
        } catch (SQLException e) {
            if (database.isLostConnection(e)) {
                throw new DataException(
                        ErrorCode.DATABASE_ERROR,
                        "the connection was lost during the commit, which may or may not have gone through. Look at the tables before you load again",
                        new SQLException("The outcome of the commit is unknown", RESOLUTION_UNKNOWN));
            }
            throw database.dialect().refusesRow(e)
                    ? explained("cannot commit", e)
                    : database.failure("cannot commit", e);
        }
        database.dialect().makeDurable(connection);
        origins.clear();
    }

    void rollBack() throws SQLException {
        connection.rollback();
    }

    private DataException explained(String what, SQLException refusal) throws SQLException {
        DataException traced = origins.trace(refusal);
        return traced != null ? traced : database.failure(what, refusal);
    }

    @Override
    public void close() {
        try {
            if (!connection.isClosed() && !connection.getAutoCommit()) {
                connection.rollback();
                connection.setAutoCommit(wasAutomatic);
            }
        } catch (SQLException e) {
            // A lost connection has rolled back by itself.
            if (!database.isLostConnection(e)) {
                throw database.failure("cannot roll back", e);
            }
        }
    }
}

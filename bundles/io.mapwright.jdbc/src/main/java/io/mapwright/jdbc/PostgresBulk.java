package io.mapwright.jdbc;

import io.mapwright.data.Utf8Buffer;
import java.sql.Array;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.postgresql.core.BaseConnection;
import org.postgresql.jdbc.PgArray;
import org.postgresql.util.PSQLException;
import org.postgresql.util.ServerErrorMessage;

/** Inserts with COPY, and finds and updates rows by joining the table with arrays of values. */
final class PostgresBulk implements Bulk {
    /** The server starts on a message only once it has all of it. */
    private static final int BYTES_AT_ONCE = 64 * 1024;

    /** "COPY stock, line 12", in any language. */
    private static final Pattern LINE = Pattern.compile("(?m)^COPY .*?, \\D+(\\d{1,9})");

    /** A row meets checks and a partition's bounds first, then each index from the oldest on. Its text must be storable. */
    private static final String KEY_COMES_FIRST = """
            SELECT (relkind = 'r' AND NOT relispartition AND pg_catalog.getdatabaseencoding() = 'UTF8'
                    AND NOT EXISTS (SELECT FROM pg_catalog.pg_constraint WHERE conrelid = c.oid AND contype = 'c')
                    AND (SELECT indisprimary AND indimmediate FROM pg_catalog.pg_index
                         WHERE indrelid = c.oid ORDER BY indexrelid LIMIT 1))::text
            FROM pg_catalog.pg_class c WHERE c.oid = ?::regclass""";

    private final Database database;
    private final TargetTable target;
    private final Statements statements;
    private final Utf8Buffer text = new Utf8Buffer(0);

    /** Of drafts that are written. New ones would each be moved by the collector. Only the loading thread uses them. */
    private final Deque<Utf8Buffer> spareBuffers = new ArrayDeque<>();

    private final Map<String, Boolean> answers = new HashMap<>();
    private @Nullable PostgresTable table;
    private @Nullable PGConnection copying;

    interface Data {
        void writeTo(Out out) throws SQLException;
    }

    interface Out {
        void write(byte[] bytes, int start, int end) throws SQLException;
    }

    PostgresBulk(Database database, TargetTable target, Statements statements) {
        this.database = database;
        this.target = target;
        this.statements = statements;
    }

    @Override
    public boolean insert(List<BoundRow> rows) throws SQLException {
        BitSet columns = rows.get(0).columns;
        if (columns.isEmpty() || !table().readsAsText(columns)) {
            return false;
        }
        int[] positions = columns.stream().toArray();
        text.cutTo(0);
        rows.forEach(row -> CopyText.addRow(row.parameters, positions, text));
        copy(positions, "text", rows, out -> out.write(text.bytes(), 0, text.size()));
        return true;
    }

    @Override
    public void prepare() throws SQLException {
        table();
    }

    @Override
    public @Nullable Draft draft(BitSet key, Predicate<Draft> usable) {
        if (table == null) {
            return null;
        }
        return new CopyDraft(
                this, target, table, key, usable, spareBuffers.isEmpty() ? new Utf8Buffer(0) : spareBuffers.pop());
    }

    void takeBack(Utf8Buffer buffer) {
        buffer.cutTo(0);
        spareBuffers.push(buffer);
    }

    /** @param rows those that the data spells. The one that the server points at is marked as the suspect */
    void copy(int[] positions, String format, List<? extends PendingRow> rows, Data data) throws SQLException {
        PGConnection connection = database.connection().unwrap(PGConnection.class);
        List<ColumnInfo> columns =
                Arrays.stream(positions).mapToObj(target::column).toList();
        String sql = "COPY " + target.info().sqlName() + " (" + statements.listed(columns, "", ", ")
                + ") FROM STDIN (FORMAT " + format + ")";
        setCopying(connection);
        try {
            send(connection.getCopyAPI().copyIn(sql), data);
        } catch (PSQLException e) {
            int line = refusedLine(e.getServerErrorMessage());
            if (line >= 1 && line <= rows.size()) {
                rows.get(line - 1).suspect = true;
            }
            throw e;
        } finally {
            setCopying(null);
        }
    }

    private static void send(CopyIn copy, Data data) throws SQLException {
        try {
            data.writeTo((bytes, start, end) -> {
                for (int at = start; at < end; at += BYTES_AT_ONCE) {
                    copy.writeToCopy(bytes, at, Math.min(BYTES_AT_ONCE, end - at));
                }
            });
            copy.endCopy();
        } finally {
            abandon(copy);
        }
    }

    /** The driver blocks every other use of the connection, a rollback too, until a copy has ended. */
    private static void abandon(CopyIn copy) {
        try {
            if (copy.isActive()) {
                copy.cancelCopy();
            }
        } catch (SQLException e) {
            // The failure that broke off the copy is the one to report.
        }
    }

    private static int refusedLine(@Nullable ServerErrorMessage failure) {
        Matcher line = LINE.matcher(failure == null ? "" : String.valueOf(failure.getWhere()));
        return line.find() ? Integer.parseInt(line.group(1)) : 0;
    }

    @Override
    public @Nullable Keyed<BoundRow> byKey(BitSet key, BitSet set, boolean onlyIfChanged) throws SQLException {
        return join(table(), key, set, onlyIfChanged, ArrayJoin::arrays);
    }

    <R> @Nullable Keyed<R> join(
            PostgresTable known, BitSet key, BitSet set, boolean onlyIfChanged, ArrayJoin.Speller<R> speller) {
        return known.joins(key, set, onlyIfChanged)
                ? new ArrayJoin<>(target, known, statements, key, set, onlyIfChanged, speller)
                : null;
    }

    @Override
    public boolean mayRead() throws SQLException {
        return holds("SELECT pg_catalog.has_table_privilege(?, 'SELECT')::text");
    }

    @Override
    public boolean checksKeyFirst() throws SQLException {
        return holds(KEY_COMES_FIRST);
    }

    /** Asks once about the table. */
    private boolean holds(String question) throws SQLException {
        Boolean answer = answers.get(question);
        if (answer == null) {
            answer = "true"
                    .equals(Catalog.ask(
                                    database.connection(),
                                    question,
                                    target.info().sqlName())
                            .get(0)
                            .get(0));
            answers.put(question, answer);
        }
        return answer;
    }

    /** A parameter from the binary form of an array. */
    Array array(CellForm items, byte[] bytes) throws SQLException {
        return new PgArray(database.connection().unwrap(BaseConnection.class), items.arrayOid, bytes);
    }

    Dialect dialect() {
        return database.dialect();
    }

    private PostgresTable table() throws SQLException {
        if (table == null) {
            table = PostgresTable.describe(database, target.info());
        }
        return table;
    }

    private synchronized void setCopying(@Nullable PGConnection connection) {
        copying = connection;
    }

    @Override
    public synchronized void cancel() throws SQLException {
        if (copying != null) {
            copying.cancelQuery();
        }
    }
}

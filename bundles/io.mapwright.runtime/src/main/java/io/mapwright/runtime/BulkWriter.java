package io.mapwright.runtime;

import static java.util.Objects.requireNonNull;

import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.JavaValues;
import io.mapwright.data.RecordValue;
import io.mapwright.jdbc.Database;
import io.mapwright.jdbc.WriteRule;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes finished rows to a table in blocks, with no map, on a connection whose auto-commit is off. The first row fixes
 * the columns; one that a later row lacks is NULL.
 */
public final class BulkWriter implements AutoCloseable {
    private final Database database;
    private final String table;
    private final WriteRule rule;
    private int blockSize = 1000;
    private Consumer<String> infoLog = message -> {};
    private @Nullable Consumer<? super Map<String, @Nullable Object>> rowCode;
    private @Nullable RowBuffer buffer;
    private List<String> columns = List.of();
    private Set<String> drawn = Set.of();

    /** A value in the first row that stands for a sequence's, in that row and all later ones. */
    private record Marker(WriteRule.Sequence sequence) {}

    private BulkWriter(Connection connection, String table, WriteRule rule) throws MapwrightException {
        try {
            database = Database.on(connection);
        } catch (DataException e) {
            throw new MapwrightException(e);
        }
        this.table = table;
        this.rule = rule;
        // Finds a missing table or key now. The sequences are known only with the first row.
        new RowBuffer(database, table, rule, infoLog).close();
    }

    /** Inserts each row. */
    public static BulkWriter insert(Connection connection, String table) throws MapwrightException {
        return new BulkWriter(connection, table, WriteRule.INSERT);
    }

    /**
     * Inserts each row, or updates the one that has its key.
     *
     * @param key the columns of the unique key by which a row is found; none for the table's first
     */
    public static BulkWriter upsert(Connection connection, String table, UpsertStrategy strategy, String... key)
            throws MapwrightException {
        return new BulkWriter(
                connection,
                table,
                WriteRule.upsert(WriteRule.Strategy.valueOf(strategy.name())).withKey(List.of(key)));
    }

    /** Deletes the row that has each row's key. */
    public static BulkWriter delete(Connection connection, String table, String... key) throws MapwrightException {
        return new BulkWriter(connection, table, WriteRule.DELETE.withKey(List.of(key)));
    }

    /** As a value in the first row of an insert, fills its column from the sequence in every row. */
    public static Object nextValue(String sequence) {
        return new Marker(WriteRule.Sequence.next(sequence));
    }

    /** As {@link #nextValue}, with the value that the same row drew, or else the last one drawn. */
    public static Object currentValue(String sequence) {
        return new Marker(WriteRule.Sequence.current(sequence));
    }

    /** Sets the number of rows in each write. The default is 1000. */
    public BulkWriter blockSize(int rows) throws MapwrightException {
        if (rows < 1) {
            throw new MapwrightException(
                    ErrorCode.BULK_SQL_OPERATION_ERROR, "a block has at least one row, and not " + rows);
        }
        blockSize = rows;
        return this;
    }

    /** Is told of each block that is written. */
    public BulkWriter infoLog(Consumer<String> log) {
        infoLog = log;
        return this;
    }

    /** Is given each written row, with its sequence values and generated keys, until the next commit. */
    public BulkWriter rowCode(@Nullable Consumer<? super Map<String, @Nullable Object>> callback) {
        rowCode = callback;
        return this;
    }

    /** Buffers a row or, if any of its values is a list, a batch, and writes each block that is full. */
    public void queueData(Map<String, ?> data) throws MapwrightException {
        List<RecordValue> rows = new ArrayList<>();
        for (Map<String, ?> row : Batch.rowsOf(data)) {
            rows.add(checked(row, rows.size() + 1L));
        }
        for (RecordValue row : rows) {
            requireNonNull(buffer).add(row);
        }
        writeFullBlocks();
    }

    /** Buffers the rows one by one, and writes each block that is full. If one is bad, those before it stay. */
    public void queueData(Iterable<? extends Map<String, ?>> rows) throws MapwrightException {
        long number = 0;
        for (Map<String, ?> row : rows) {
            RecordValue checked = checked(row, ++number);
            requireNonNull(buffer).add(checked);
            writeFullBlocks();
        }
    }

    private RecordValue checked(Map<String, ?> row, long number) throws MapwrightException {
        RowBuffer rows = buffer == null ? open(row) : buffer;
        RecordValue values = new RecordValue();
        for (Map.Entry<String, ?> cell : row.entrySet()) {
            if (!columns.contains(cell.getKey())
                    || (cell.getValue() instanceof Marker && !drawn.contains(cell.getKey()))) {
                throw new MapwrightException(
                        ErrorCode.BULK_SQL_OPERATION_ERROR,
                        "row " + number + " has " + (columns.contains(cell.getKey()) ? "a sequence in " : "the column ")
                                + cell.getKey() + ", which the first row had not");
            }
        }
        columns.stream()
                .filter(column -> !drawn.contains(column))
                .forEach(column -> values.put(column, JavaValues.of(row.get(column))));
        return rows.checked(values, number);
    }

    private RowBuffer open(Map<String, ?> first) throws MapwrightException {
        WriteRule marked = rule;
        for (Map.Entry<String, ?> cell : first.entrySet()) {
            marked = cell.getValue() instanceof Marker marker
                    ? marked.withSequence(cell.getKey(), marker.sequence)
                    : marked;
        }
        RowBuffer opened = new RowBuffer(database, table, marked, message -> infoLog.accept(message));
        try {
            first.keySet().forEach(opened.table()::column);
        } catch (DataException e) {
            throw new MapwrightException(e);
        }
        columns = List.copyOf(first.keySet());
        drawn = marked.sequences().keySet();
        buffer = opened;
        return opened;
    }

    private void writeFullBlocks() throws MapwrightException {
        while (size() >= blockSize) {
            write(blockSize);
        }
    }

    private void write(int count) throws MapwrightException {
        for (RecordValue row : requireNonNull(buffer).write(count, rowCode != null)) {
            if (rowCode != null) {
                rowCode.accept(JavaValues.map(row));
            }
        }
    }

    /** The number of buffered rows. */
    public int size() {
        return buffer == null ? 0 : buffer.size();
    }

    /** The number of rows sent to the database, whatever became of them. */
    public long getRowCount() {
        return buffer == null ? 0 : buffer.written();
    }

    /** Writes the buffer. It does not commit. */
    public void flush() throws MapwrightException {
        if (size() > 0) {
            write(size());
        }
    }

    /** Empties the buffer. Blocks that were written stay in the transaction. */
    public void discard() {
        if (buffer != null) {
            buffer.discard();
        }
    }

    /** Flushes, and commits the connection. */
    public void commit() throws MapwrightException {
        flush();
        Transactions.commit(database);
        rowCode = null;
    }

    /** Discards, and rolls the connection back. */
    public void rollback() throws MapwrightException {
        discard();
        Transactions.rollBack(database);
    }

    /**
     * Releases the statements. The connection and its transaction stay open.
     *
     * @throws MapwrightException {@code BLOCK-ERROR} if rows are still buffered
     */
    @Override
    public void close() throws MapwrightException {
        if (buffer != null) {
            buffer.close();
        }
    }
}

package io.mapwright.runtime;

import static io.mapwright.data.Nothing.ABSENT;
import static io.mapwright.data.Nothing.NULL;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.ErrorCode;
import io.mapwright.data.Nothing;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.jdbc.ColumnInfo;
import io.mapwright.jdbc.Database;
import io.mapwright.jdbc.TableInfo;
import io.mapwright.jdbc.WriteRule;
import io.mapwright.mapfile.mapper.MapperSyntax;
import io.mapwright.model.Action;
import io.mapwright.model.Mapping;
import io.mapwright.model.ModelFactory;
import io.mapwright.model.Output;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.runtime.design.TableOutputs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Maps records and writes them to a table, singly or in blocks, on a connection whose auto-commit is off.
 *
 * <pre>{@code
 * try (TableMapper stock = RecordMapper.builder().field("id", Field.sequence("stock_seq")).identityInto(connection, "stock")) {
 *     stock.queueData(records);
 *     stock.commit();
 * }
 * }</pre>
 *
 * <p>After a failed write the count is 0 and the rows stay in the buffer; nothing more is written until {@link #rollback}
 * or {@link #discard}.
 */
public final class TableMapper implements AutoCloseable {
    private final Database database;
    private final RecordMapper mapper;
    private final RowBuffer buffer;
    private final WriteRule rule;
    private final Set<String> constants = new HashSet<>();
    private final Map<String, String> descriptions = new LinkedHashMap<>();
    private final Set<String> identities = new HashSet<>();
    private final int blockSize;
    private final boolean unstable;
    private @Nullable Consumer<? super Map<String, @Nullable Object>> rowCode;

    TableMapper(
            Database database,
            TableInfo table,
            Definition definition,
            RecordValue options,
            Logs logs,
            @Nullable Consumer<? super Map<String, @Nullable Object>> rowCode)
            throws MapwrightException {
        this.database = database;
        this.rowCode = rowCode;
        Mapping mapping = definition.mapping();
        definition.setPlace(Transactions.place(database, table));
        if (mapping.getOutputs().size() == 1) {
            Output output = mapping.getOutputs().get(0);
            output.setTable(requireNonNullElse(output.getTable(), ModelFactory.eINSTANCE.createTable()));
            TableOutputs.adoptColumns(output, table);
        }
        mapper = new RecordMapper(definition, logs);
        rule = TableOutputs.rule(mapping.getOutputs().get(0));
        blockSize = MapperBuilder.blockSize(options, "insert_block");
        unstable = MapperSyntax.isTrue(options.get("unstable_input"));
        buffer = new RowBuffer(database, table.name(), rule, logs.info());
        for (Action action : mapping.getActions()) {
            if (action.getConstant() != null || action.getRuntime() != null) {
                constants.add(ActionPaths.target(action).last());
            }
        }
        if (!buffer.key().isEmpty()) {
            TableOutputs.requireKey(mapping.getOutputs().get(0), table, buffer.key());
        }
        for (ColumnInfo column : table.columns()) {
            if (column.identity()) {
                identities.add(column.name().toLowerCase(Locale.ROOT));
            }
            Value own = RecordValue.at(options, "output", column.name(), "desc");
            descriptions.put(
                    column.name(),
                    Stream.of(
                                    column.type().toString(),
                                    requireNonNullElse(column.comment(), ""),
                                    own instanceof Nothing ? "" : own.text())
                            .filter(part -> !part.isEmpty())
                            .collect(Collectors.joining("; ")));
        }
    }

    /** It holds the count of mapped records and the runtime values. */
    public RecordMapper mapper() {
        return mapper;
    }

    /** For each column its type in the database, its comment and what the {@code output} option says of it. */
    public Map<String, String> getDescriptions() {
        return Collections.unmodifiableMap(descriptions);
    }

    /** The columns that are filled from sequences. */
    public List<String> getReturning() {
        return List.copyOf(rule.sequences().keySet());
    }

    /** Sets or clears the callback for each written row. A flush or a discard clears it too. */
    public void setRowCode(@Nullable Consumer<? super Map<String, @Nullable Object>> callback) {
        rowCode = callback;
    }

    /** Writes whatever is buffered and then this record, and returns its row. It does not commit. */
    public Map<String, @Nullable Object> insertRow(Map<String, ?> record) throws MapwrightException {
        RecordValue row = map(record, 0);
        write(new ArrayList<>());
        buffer.add(row);
        return write(new ArrayList<>(), true).get(0);
    }

    /**
     * Maps and buffers a record or, if any of its values is a list, a batch. If one row of it is bad, none is buffered.
     *
     * @return the rows that were written because the buffer filled
     */
    public Optional<Batch> queueData(Map<String, ?> data) throws MapwrightException {
        return queueData(data, Map.of());
    }

    /**
     * As {@link #queueData(Map)}, with values for every row.
     *
     * @param overrides values that every row gets before it is mapped, in the place of its own
     */
    public Optional<Batch> queueData(Map<String, ?> data, Map<String, ?> overrides) throws MapwrightException {
        requireQueueing(overrides);
        List<RecordValue> rows = new ArrayList<>();
        long count = mapper.getCount();
        try {
            for (Map<String, ?> record : Batch.rowsOf(data)) {
                rows.add(map(merged(record, overrides), rows.size() + 1L));
            }
        } catch (MapwrightException e) {
            mapper.setCount(count);
            throw e;
        }
        rows.forEach(buffer::add);
        return batch(buffer.size() >= blockSize ? write(new ArrayList<>()) : List.of());
    }

    /** Maps and buffers the records one by one. If one is bad, those before it stay. */
    public Optional<Batch> queueData(Iterable<? extends Map<String, ?>> records) throws MapwrightException {
        return queueData(records.iterator(), Map.of());
    }

    /**
     * As {@link #queueData(Iterable)}, with values for every record.
     *
     * @param overrides values that every record gets before it is mapped, in the place of its own
     */
    public Optional<Batch> queueData(Iterator<? extends Map<String, ?>> records, Map<String, ?> overrides)
            throws MapwrightException {
        requireQueueing(overrides);
        List<Map<String, @Nullable Object>> written = new ArrayList<>();
        for (long number = 1; records.hasNext(); number++) {
            buffer.add(map(merged(records.next(), overrides), number));
            if (buffer.size() >= blockSize) {
                write(written);
            }
        }
        return batch(written);
    }

    /**
     * Writes each record as it is read. A failure rolls nothing back.
     *
     * @param commitLimit commits after so many rows, and when the end is found; 0 or less never commits
     */
    public MappedRecords iterator(Iterator<? extends Map<String, ?>> records, long commitLimit) {
        return new MappedRecords(new MappedRecords.Source() {
            private long uncommitted;

            @Override
            public boolean hasNext() throws MapwrightException {
                boolean more = records.hasNext();
                commitIf(!more && uncommitted > 0);
                return more;
            }

            @Override
            public Map<String, @Nullable Object> next() throws MapwrightException {
                Map<String, @Nullable Object> row = insertRow(records.next());
                commitIf(++uncommitted >= commitLimit);
                return row;
            }

            private void commitIf(boolean due) throws MapwrightException {
                if (due && commitLimit > 0) {
                    Transactions.commit(database);
                    uncommitted = 0;
                }
            }
        });
    }

    /** Writes the buffer, and returns its rows. */
    public Optional<Batch> flush() throws MapwrightException {
        Optional<Batch> written = batch(write(new ArrayList<>()));
        rowCode = null;
        return written;
    }

    /** Empties the buffer. Blocks that were written stay in the transaction. */
    public void discard() {
        buffer.discard();
        rowCode = null;
    }

    /** Flushes, and commits the connection. */
    public void commit() throws MapwrightException {
        flush();
        Transactions.commit(database);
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
        buffer.close();
    }

    private void requireQueueing(Map<String, ?> overrides) throws MapwrightException {
        buffer.requireUsable();
        if (unstable) {
            throw new MapwrightException(
                    ErrorCode.MAPPER_BATCH_ERROR, "the option unstable_input forbids queueData. Use insertRow");
        }
        if (overrides.values().stream().anyMatch(List.class::isInstance)) {
            throw new MapwrightException(ErrorCode.MAPPER_BATCH_ERROR, "the values for every row cannot hold a list");
        }
    }

    private static Map<String, ?> merged(Map<String, ?> record, Map<String, ?> overrides) {
        Map<String, @Nullable Object> merged = new LinkedHashMap<>(record);
        merged.putAll(overrides);
        return merged;
    }

    private RecordValue map(Map<String, ?> record, long number) throws MapwrightException {
        buffer.requireUsable();
        long count = mapper.getCount();
        try {
            RecordValue row = mapper.map(record, number);
            row.keys().stream()
                    .filter(field -> row.get(field) == NULL && identities.contains(field.toLowerCase(Locale.ROOT)))
                    .forEach(field -> row.put(field, ABSENT));
            return buffer.checked(row, number);
        } catch (MapwrightException e) {
            mapper.setCount(count);
            throw e;
        }
    }

    private List<Map<String, @Nullable Object>> write(List<Map<String, @Nullable Object>> into)
            throws MapwrightException {
        return write(into, rowCode != null);
    }

    private List<Map<String, @Nullable Object>> write(List<Map<String, @Nullable Object>> into, boolean generated)
            throws MapwrightException {
        buffer.requireUsable();
        List<RecordValue> rows;
        try {
            rows = buffer.size() == 0 ? List.of() : buffer.write(buffer.size(), generated);
        } catch (MapwrightException e) {
            mapper.resetCount();
            throw e;
        }
        for (RecordValue written : rows) {
            Map<String, @Nullable Object> row = mapper.logged(written);
            into.add(row);
            if (rowCode != null) {
                rowCode.accept(row);
            }
        }
        return into;
    }

    private Optional<Batch> batch(List<Map<String, @Nullable Object>> rows) {
        return rows.isEmpty() ? Optional.empty() : Optional.of(new Batch(rows, constants));
    }
}

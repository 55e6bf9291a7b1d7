package io.mapwright.runtime;

import io.mapwright.data.BooleanValue;
import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.JavaValues;
import io.mapwright.data.Nothing;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.data.yaml.YamlParser;
import io.mapwright.jdbc.ColumnInfo;
import io.mapwright.jdbc.Database;
import io.mapwright.jdbc.Query;
import io.mapwright.jdbc.TableInfo;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.model.MapFormat;
import io.mapwright.model.util.ActionPaths;
import java.nio.charset.Charset;
import java.sql.Connection;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The fields and options of a mapper, and the choice of what it works on: records alone, a table that it writes, or a
 * query that it reads. Every method that builds raises {@code MAP-ERROR} for a map that cannot be used.
 */
public final class MapperBuilder {
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    private final Map<String, @Nullable Object> options = new LinkedHashMap<>();
    private final @Nullable MapFile other;
    private Consumer<? super Map<String, @Nullable Object>> inputLog = record -> {};
    private Consumer<? super Map<String, @Nullable Object>> outputLog = record -> {};
    private Consumer<String> infoLog = message -> {};
    private @Nullable Consumer<? super Map<String, @Nullable Object>> rowCode;

    MapperBuilder(@Nullable MapFile file) {
        other = file != null && file.mapping().getFormat() != MapFormat.MAPPER ? file : null;
        if (file != null && other == null) {
            Value written = YamlParser.parse(file.text()).value();
            if (RecordValue.at(written, "mapper") instanceof RecordValue specs) {
                fields.putAll(JavaValues.map(specs));
            }
            if (RecordValue.at(written, "options") instanceof RecordValue given) {
                options.putAll(JavaValues.map(given));
            }
        }
    }

    /** Adds an output field, or replaces the one of that name. Dots in the name make nested records. */
    public MapperBuilder field(String name, Field field) {
        fields.put(name, field);
        return this;
    }

    /**
     * Adds fields, in the map's order. Each value is a {@link Field}, a {@link Field.Code}, or what a mapper's file would
     * hold: true, an input's name, or a map of keys, whose {@code code} may be a script or a {@link Field.Code}.
     */
    public MapperBuilder fields(Map<String, ?> specifications) {
        fields.putAll(specifications);
        return this;
    }

    /** Sets an option by its name in a mapper's file, such as {@code timezone}, {@code runtime} or {@code upsert}. */
    @SuppressWarnings("unchecked")
    public MapperBuilder option(String name, @Nullable Object value) {
        if (value instanceof Consumer<?> callback && name.matches("(in|out)put_log|info_log|trunc|rowcode")) {
            Consumer<Object> log = (Consumer<Object>) callback;
            return switch (name) {
                case "input_log" -> inputLog(log);
                case "output_log" -> outputLog(log);
                case "rowcode" -> rowCode(log);
                default -> infoLog(log::accept);
            };
        }
        options.put(
                name,
                value instanceof java.time.ZoneId || value instanceof Charset
                        ? value.toString()
                        : value instanceof UpsertStrategy strategy ? (Object) (strategy.ordinal() + 1) : value);
        return this;
    }

    /** Sets each as {@link #option} does. */
    public MapperBuilder options(Map<String, ?> named) {
        named.forEach(this::option);
        return this;
    }

    /** Is given each record before it is mapped. */
    public MapperBuilder inputLog(Consumer<? super Map<String, @Nullable Object>> log) {
        inputLog = log;
        return this;
    }

    /** Is given each record after it is mapped or, for a table, written. */
    public MapperBuilder outputLog(Consumer<? super Map<String, @Nullable Object>> log) {
        outputLog = log;
        return this;
    }

    /** Is told of each truncation, each block that is written and each query. */
    public MapperBuilder infoLog(Consumer<String> log) {
        infoLog = log;
        return this;
    }

    /** Is given each row that is written to a table, with its sequence values and generated keys. */
    public MapperBuilder rowCode(Consumer<? super Map<String, @Nullable Object>> callback) {
        rowCode = callback;
        return this;
    }

    /** A mapper that needs no database. */
    public RecordMapper build() throws MapwrightException {
        Definition definition = define(fields, options());
        if (ActionPaths.all(definition.mapping()).stream()
                .anyMatch(action -> action.getSequence() != null || action.getSequenceCurrent() != null)) {
            throw new MapwrightException(ErrorCode.MAP_ERROR, "a sequence needs a table. Build the mapper with into");
        }
        return new RecordMapper(definition, logs());
    }

    /** A mapper that writes to a table, whose columns supply the types, lengths and required fields. */
    public TableMapper into(Connection connection, String table) throws MapwrightException {
        return into(connection, table, false);
    }

    /** As {@link #into}, and each column that no field is given for is read from the input field of its name. */
    public TableMapper identityInto(Connection connection, String table) throws MapwrightException {
        return into(connection, table, true);
    }

    private TableMapper into(Connection connection, String name, boolean identity) throws MapwrightException {
        try {
            Database database = Database.on(connection);
            TableInfo table = database.table(name);
            RecordValue given = options();
            Map<String, @Nullable Object> specs = new LinkedHashMap<>();
            if (identity) {
                table.columns().stream()
                        .filter(column -> !column.computed())
                        .forEach(column -> specs.put(column.name(), Field.from(column.name())));
                given.put("input", names(table.columns()));
            }
            fields.forEach((field, spec) -> {
                specs.keySet()
                        .removeIf(column -> identity && !specs.containsKey(field) && column.equalsIgnoreCase(field));
                specs.put(field, spec);
            });
            if (!given.has("empty_strings_to_nothing")
                    && other == null
                    && database.product().startsWith("Oracle")) {
                given.put("empty_strings_to_nothing", BooleanValue.TRUE);
            }
            return new TableMapper(database, table, define(specs, given), given, logs(), rowCode);
        } catch (DataException e) {
            throw new MapwrightException(e);
        }
    }

    /** A mapper that reads the rows of a query, in which {@code ?} or {@code %v} stands for each parameter. */
    public QueryMapper from(Connection connection, String sql, @Nullable Object... parameters)
            throws MapwrightException {
        return from(
                connection,
                database -> database.query(
                        sql, Arrays.stream(parameters).map(JavaValues::of).toList()));
    }

    /** A mapper that reads rows of a table or a view. */
    public QueryMapper from(Connection connection, Selection rows) throws MapwrightException {
        return from(connection, database -> database.select(rows.table(), rows.select()));
    }

    private QueryMapper from(Connection connection, Function<Database, Query> opener) throws MapwrightException {
        try {
            Database database = Database.on(connection);
            Query query = opener.apply(database);
            RecordValue given = options();
            if (other == null) {
                given.put("input", names(query.describe()));
            }
            return new QueryMapper(
                    database,
                    query,
                    new RecordMapper(define(fields, given), logs()),
                    blockSize(given, "select_block"),
                    infoLog);
        } catch (DataException e) {
            throw new MapwrightException(e);
        }
    }

    static int blockSize(RecordValue options, String key) throws MapwrightException {
        String size =
                options.get(key) instanceof Nothing ? "1000" : options.get(key).text();
        if (!size.matches("[1-9][0-9]{0,8}")) {
            throw new MapwrightException(ErrorCode.MAP_ERROR, "the option " + key + " must be a whole number above 0");
        }
        return Integer.parseInt(size);
    }

    private static RecordValue names(List<ColumnInfo> columns) {
        RecordValue names = new RecordValue();
        columns.forEach(column -> names.put(column.name(), new RecordValue()));
        return names;
    }

    private RecordValue options() {
        return JavaValues.record(options);
    }

    private Logs logs() {
        return new Logs(inputLog, outputLog, infoLog);
    }

    private Definition define(Map<String, @Nullable Object> specs, RecordValue given) throws MapwrightException {
        if (other == null) {
            return new Definition(specs, given);
        }
        if (!specs.isEmpty()
                || !Set.of("runtime", "insert_block", "select_block").containsAll(given.keys())) {
            throw new MapwrightException(
                    ErrorCode.MAP_ERROR,
                    other.path()
                            + " is no record mapper, so it takes no further fields, and only the options runtime, insert_block and select_block");
        }
        try {
            // Each mapper gets a model of its own, since a table's columns are written into it.
            return new Definition(MapFile.parse(other.content(), other.path(), other.policy()), given.get("runtime"));
        } catch (MapFileException e) {
            throw new MapwrightException(e);
        }
    }
}

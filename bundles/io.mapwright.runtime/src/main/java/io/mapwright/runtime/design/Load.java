package io.mapwright.runtime.design;

import static io.mapwright.data.Nothing.ABSENT;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextFile;
import io.mapwright.data.Value;
import io.mapwright.data.yaml.Position;
import io.mapwright.data.yaml.YamlParser;
import io.mapwright.jdbc.Database;
import io.mapwright.jdbc.LoadCounts;
import io.mapwright.jdbc.LoadOptions;
import io.mapwright.jdbc.TableLoader;
import io.mapwright.jdbc.TablePlan;
import io.mapwright.jdbc.lookup.Fit;
import io.mapwright.jdbc.lookup.RowLayout;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.mapfile.fieldmaps.BindingFile;
import io.mapwright.model.MapFormat;
import io.mapwright.model.ModelFactory;
import io.mapwright.model.Output;
import io.mapwright.model.util.Schemas;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Maps inputs into tables. It keeps the map's text as it was when made, so it may run on any thread. */
public final class Load {
    private static final Set<ErrorCode> FAULTS_OF_THE_MAP =
            EnumSet.of(ErrorCode.MAP_ERROR, ErrorCode.UPSERT_ERROR, ErrorCode.COLUMN_ERROR);

    private final TextFile text;
    private final Path path;
    private final int policy;
    private final MapFormat format;
    private final @Nullable String table;
    private final @Nullable BindingFile binding;
    private long skipped;
    private volatile @Nullable TableLoader loader;
    private volatile boolean cancelled;

    private Load(MapFile file, @Nullable String table) {
        text = file.content();
        path = file.path();
        policy = file.policy();
        format = file.mapping().getFormat();
        binding = file.binding();
        this.table = table;
    }

    /** @throws UsageException if the map has no table output, or one that would be left unwritten */
    public static Load of(MapFile file) {
        return of(file, null);
    }

    /** @param table for the map's only output, in the place of any that it names */
    public static Load of(MapFile file, @Nullable String table) {
        List<Output> outputs = file.mapping().getOutputs();
        if (table != null && outputs.size() != 1) {
            throw new UsageException("--table needs a map with one output, and this one has " + outputs.size()
                    + ". Name their tables in the map");
        }
        for (Output output : outputs) {
            if (table == null && output.getTable() == null) {
                throw fault(
                        file,
                        output,
                        "NO-TABLE the output \"" + output.getName()
                                + "\" is no table, and a load writes only tables. Give it \"table: {name: …}\", pass --table NAME, or use run");
            }
        }
        return new Load(file, table);
    }

    /** Passes over the first records, which an earlier load has committed. Later ones keep their numbers. */
    public Load skipping(long records) {
        skipped = records;
        return this;
    }

    /** The usual options, with a record mapper's own block size. */
    public LoadOptions defaults() {
        Value size = format == MapFormat.MAPPER
                ? RecordValue.at(YamlParser.parse(text.text()).value(), "options", "insert_block")
                : ABSENT;
        // The check reports any other value.
        return size.text().matches("[1-9][0-9]{0,8}")
                ? LoadOptions.DEFAULT.withBlockSize(Integer.parseInt(size.text()))
                : LoadOptions.DEFAULT;
    }

    /**
     * Checks what can be checked without the database.
     *
     * @throws UsageException if there are errors
     */
    public void check(Consumer<String> warnings) {
        if (!Program.checked(open(), warnings).mapsRecords() && skipped > 0) {
            throw new UsageException("--skip counts records, and a map without \"each\" has only one");
        }
    }

    /**
     * @throws UsageException if the map has errors, or does not fit the tables
     * @throws DataException at the first bad record that nobody takes, or if the database fails
     * @throws java.util.concurrent.CancellationException after {@link #cancel}
     */
    public LoadCounts run(Database database, Inputs inputs, LoadOptions options, Consumer<String> warnings)
            throws IOException {
        database.keepDescriptions(true);
        try {
            return load(database, inputs, options, warnings);
        } finally {
            database.keepDescriptions(false);
        }
    }

    private LoadCounts load(Database database, Inputs inputs, LoadOptions options, Consumer<String> warnings)
            throws IOException {
        MapFile file = open();
        Fit fit = Fit.isNeededBy(file.mapping()) ? Fitting.settle(file, database, true) : null;
        Map<String, TablePlan> plans = new LinkedHashMap<>();
        for (Output output : file.mapping().getOutputs()) {
            RowLayout layout = shaping(fit, output);
            blaming(
                    file,
                    output,
                    () -> plans.put(
                            output.getName(),
                            layout != null
                                    ? layout.plan(TableOutputs.rule(output))
                                    : TableOutputs.plan(output, database)));
        }
        Program program = compile(file, database, fit);
        boolean readsItself = inputs.source() == null && TableInputs.needDatabase(file.mapping(), inputs);
        try (Database own = readsItself ? database.forReading() : null) {
            Inputs given = inputs.withDatabase(database).withSource(readsItself ? own : inputs.source());
            Records records = new Records(program, TableInputs.bind(file.mapping(), given), warnings);
            try (TableLoader opened = new TableLoader(database, skipping(program, options, records, warnings))) {
                loader = opened;
                if (cancelled) {
                    opened.cancel();
                }
                for (Output output : file.mapping().getOutputs()) {
                    blaming(
                            file,
                            output,
                            () -> opened.declare(output.getName(), requireNonNull(plans.get(output.getName()))));
                }
                opened.tablesWithoutRollback()
                        .forEach(name -> warnings.accept(name
                                + " cannot roll back: its rows are written one by one, and stay if the load fails"));
                if (fit != null) {
                    fit.lookups().beforeSearchingTargets(opened::flush);
                }
                Database source = given.source();
                if (!program.plan().looksUp() && (source == null || source.connection() != database.connection())) {
                    opened.writeInBackground();
                    // The database and the thread that writes to it need a core each.
                    records.share(Relay.Pace.sparing(2));
                }
                LoadRows rows = new LoadRows(program, opened, skipped);
                try {
                    records.into(rows);
                } catch (DataException | IOException | UncheckedIOException e) {
                    opened.awaitWrites();
                    throw e;
                }
                rows.explainEmptyRest(warnings);
                return opened.finish();
            } catch (DataException e) {
                String source = e.record() > 0 ? records.sourceName() : null;
                throw source == null ? e : e.inSource(source);
            }
        }
    }

    /** Null unless it accounts for every field of the output. */
    private static @Nullable RowLayout shaping(@Nullable Fit fit, Output output) {
        RowLayout layout = fit == null ? null : fit.layout(output.getName());
        return layout != null && layout.shapesRows() ? layout : null;
    }

    private static LoadOptions skipping(
            Program program, LoadOptions options, Records records, Consumer<String> warnings) {
        return options.rejects() != null || !program.skipsBadRecords()
                ? options
                : options.withRejects((record, failure) ->
                        warnings.accept(failure.inSource(requireNonNullElse(records.sourceName(), "input"))
                                .asWarning()));
    }

    /** May be called from any thread. */
    public void cancel() {
        cancelled = true;
        TableLoader running = loader;
        if (running != null) {
            running.cancel();
        }
    }

    /** The last record that is committed, also after a failure; that of an earlier load, or 0, if none is. */
    public long committedThrough() {
        TableLoader last = loader;
        return Math.max(skipped, last == null ? 0 : last.counts().committedThrough());
    }

    /** The rows that a failed load leaves behind whatever was committed, by table. */
    public Map<String, Long> rowsWithoutRollback() {
        TableLoader last = loader;
        Map<String, Long> rows = new LinkedHashMap<>();
        if (last != null) {
            rows.putAll(last.counts().rows());
            rows.keySet().retainAll(last.tablesWithoutRollback());
        }
        return rows;
    }

    private MapFile open() {
        try {
            MapFile parsed = MapFile.parse(text, path, policy);
            MapFile file = binding != null
                    ? parsed.bound(binding)
                    : Fit.isNeededBy(parsed.mapping()) ? parsed.derived() : parsed;
            if (table != null) {
                Output only = file.mapping().getOutputs().get(0);
                if (only.getTable() == null) {
                    only.setTable(ModelFactory.eINSTANCE.createTable());
                }
                only.getTable().setName(table);
            }
            return file;
        } catch (MapFileException e) {
            throw new UsageException(requireNonNull(e.getMessage()));
        }
    }

    /** The map must fit the tables as they are. It runs by its snapshots, as its preview does, where it has them. */
    private Program compile(MapFile file, Database database, @Nullable Fit fit) {
        if (fit != null || file.mapping().getOutputs().stream().anyMatch(Load::hasSnapshot)) {
            MapFile live = open();
            live.mapping().getOutputs().stream()
                    .filter(output -> shaping(fit, output) == null)
                    .forEach(output -> TableOutputs.adoptTables(output, database));
            Program.checked(live);
        }
        for (Output output : file.mapping().getOutputs()) {
            if (!hasSnapshot(output)) {
                TableOutputs.adoptTables(output, database);
            }
        }
        return Program.checked(file).on(fit);
    }

    private static boolean hasSnapshot(Output output) {
        return !Schemas.fields(output.getType()).isEmpty();
    }

    private static void blaming(MapFile file, Output output, Runnable step) {
        try {
            step.run();
        } catch (DataException e) {
            throw FAULTS_OF_THE_MAP.contains(e.code())
                    ? fault(file, output, e.code() + " " + e.field() + ": " + e.reason())
                    : e;
        }
    }

    private static UsageException fault(MapFile file, Output output, String message) {
        Position place = file.locate(output, null);
        return new UsageException(file.path() + ":" + place.line() + ":" + place.column() + ": error " + message);
    }
}

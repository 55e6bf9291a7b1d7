package io.mapwright.cli;

import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.DataException;
import io.mapwright.jdbc.Database;
import io.mapwright.jdbc.LoadCounts;
import io.mapwright.jdbc.LoadOptions;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.runtime.design.Inputs;
import io.mapwright.runtime.design.Load;
import io.mapwright.runtime.design.LoadRejects;
import io.mapwright.runtime.design.TableInputs;
import io.mapwright.runtime.design.UsageException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        name = "load",
        description = "Map data into tables, in one transaction.",
        sortOptions = false,
        footer =
                "%nThe password is taken from MAPWRIGHT_DB_PASSWORD, that of --source-db from MAPWRIGHT_SOURCE_DB_PASSWORD.")
final class LoadCommand implements Callable<Integer> {
    private final Terminal terminal;

    @CommandLine.Mixin
    private final MapArgument map = new MapArgument();

    @CommandLine.Option(
            names = "--db",
            required = true,
            paramLabel = "URL",
            description = "The JDBC URL of the database.")
    private String url = "";

    @CommandLine.Mixin
    private final DatabaseArguments access = new DatabaseArguments();

    @CommandLine.Option(
            names = "--source-db",
            paramLabel = "URL",
            description = "Another database, for inputs that are tables or queries.")
    private @Nullable String sourceUrl;

    @CommandLine.Option(
            names = "--source-user",
            paramLabel = "NAME",
            description = "Its user, unless the URL names one.")
    private @Nullable String sourceUser;

    @CommandLine.Option(names = "--table", paramLabel = "NAME", description = "The table for the map's only output.")
    private @Nullable String table;

    @CommandLine.Option(names = "--dry-run", description = "Load, report and roll back.")
    private boolean dryRun;

    @CommandLine.Option(names = "--commit-every", paramLabel = "N", description = "Commit after every N records.")
    private @Nullable Long commitEvery;

    @CommandLine.Option(
            names = "--skip",
            paramLabel = "N",
            description = "Pass over the first N records, to resume a load.")
    private long skip;

    @CommandLine.Option(
            names = "--block-size",
            paramLabel = "N",
            description =
                    "Send N rows at once. The default is a record mapper's insert_block, else 1000, or up to 20000 for PostgreSQL's COPY.")
    private @Nullable Integer blockSize;

    @CommandLine.Mixin
    private final DataArguments data = new DataArguments();

    @CommandLine.Mixin
    private final BindingArgument binding = new BindingArgument();

    LoadCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    LoadCommand given(PlainCall call, String database) {
        map.given(call);
        data.given(call);
        url = database;
        return this;
    }

    @Override
    public Integer call() throws IOException, MapFileException {
        requireAtLeast(1, requireNonNullElse(commitEvery, 1L), "--commit-every");
        requireAtLeast(1, requireNonNullElse(blockSize, 1), "--block-size");
        requireAtLeast(0, skip, "--skip");
        try (EarlyConnection connection = new EarlyConnection(url, () -> access.open(url, terminal))) {
            return load(connection);
        }
    }

    private int load(EarlyConnection connection) throws IOException, MapFileException {
        MapFile file = binding.bind(map.open(terminal));
        Load load = Load.of(file, table).skipping(skip);
        // A bad map is reported as such, whether or not the database answers.
        load.check(terminal::say);
        Inputs inputs = data.inputs(terminal);
        if (sourceUrl != null && !TableInputs.needDatabase(file.mapping(), inputs)) {
            throw new UsageException(
                    "--source-db serves inputs that have a \"table\" or a \"query\" and no file, and there is none");
        }
        Path rejectsFile = data.rejectsApartFrom(map.path(), binding.path());
        // A group's rejects are not in the order of their numbers, so no one number says where to resume.
        if (rejectsFile != null
                && (commitEvery != null || skip > 0)
                && !ActionPaths.isBlank(file.mapping().getGroupBy())) {
            throw new UsageException(
                    "a load that groups its records and keeps rejects cannot be resumed. Leave out --rejects, or --commit-every and --skip");
        }
        try (LoadRejects rejects = rejectsFile == null ? null : new LoadRejects(rejectsFile, skip);
                Database database = connection.take();
                Database source = openSource()) {
            LoadCounts counts = run(load, database, inputs.withSource(source), rejects);
            if (counts.rejected() > 0) {
                terminal.say(Terminal.count(counts.rejected(), "record") + " rejected"
                        + (rejectsFile == null ? "" : ": see " + rejectsFile));
            }
            if (dryRun) {
                terminal.say("Dry run: everything was rolled back. Sequences and identity columns may have advanced.");
            }
            return counts.rejected() > 0 ? Main.BAD_DATA : 0;
        }
    }

    /** The same URL is the same database, whose file two connections could lock against each other. */
    private @Nullable Database openSource() {
        return sourceUrl == null || (sourceUrl.equals(url) && sourceUser == null)
                ? null
                : access.openSource(sourceUrl, sourceUser, terminal);
    }

    private LoadCounts run(Load load, Database database, Inputs inputs, @Nullable LoadRejects rejects)
            throws IOException {
        LoadReporter reporter = new LoadReporter(terminal, rejects, commitEvery != null);
        LoadOptions usual =
                blockSize == null ? load.defaults() : load.defaults().withBlockSize(blockSize);
        LoadOptions options = usual.withDryRun(dryRun)
                .withCommitEvery(requireNonNullElse(commitEvery, 0L))
                .withProgress(reporter)
                .withRejects(rejects == null ? null : (record, failure) -> rejects.add(record.input(), failure));
        try {
            LoadCounts counts = load.run(database, inputs, options, terminal::warn);
            reporter.finished(counts, dryRun);
            return counts;
        } catch (DataException | IOException | UncheckedIOException e) {
            reporter.failed(load, e);
            throw e;
        }
    }

    private static void requireAtLeast(long least, long given, String option) {
        if (given < least) {
            throw new UsageException(option + " must be at least " + least);
        }
    }
}

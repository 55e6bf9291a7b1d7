package io.mapwright.cli;

import io.mapwright.jdbc.Database;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.runtime.design.DataFiles;
import io.mapwright.runtime.design.Fitting;
import io.mapwright.runtime.design.Inputs;
import io.mapwright.runtime.design.Program;
import io.mapwright.runtime.design.Rejects;
import io.mapwright.runtime.design.Relay;
import io.mapwright.runtime.design.Run;
import io.mapwright.runtime.design.TableInputs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(name = "run", description = "Map data, to standard output or a file.", sortOptions = false)
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;

    @CommandLine.Mixin
    private final MapArgument map = new MapArgument();

    @CommandLine.Mixin
    private final DataArguments data = new DataArguments();

    @CommandLine.Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Replaced only on success. Its extension chooses the format.")
    private @Nullable Path output;

    @CommandLine.Option(names = "--print-context", description = "Print the context afterwards, instead of the body.")
    private boolean printContext;

    @CommandLine.Option(
            names = "--db",
            paramLabel = "URL",
            description = "The database for lookups, and for inputs that are tables or queries.")
    private @Nullable String url;

    @CommandLine.Mixin
    private final DatabaseArguments access = new DatabaseArguments();

    @CommandLine.Mixin
    private final BindingArgument binding = new BindingArgument();

    @CommandLine.Option(
            names = "--structure",
            paramLabel = "NAME",
            description = "Print this dataset, graph, tree or grid. A graph can be written to FILE.graphml.")
    private @Nullable String structure;

    @CommandLine.Option(
            names = "--strict",
            description = "Fail at a bad value, where the map would report it and go on.")
    private boolean strict;

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    RunCommand given(PlainCall call) {
        map.given(call);
        data.given(call);
        output = call.target() == null ? null : Path.of(call.target());
        return this;
    }

    @Override
    public Integer call() throws IOException, MapFileException {
        MapFile file = binding.bind(map.open(terminal));
        Program program = Program.checked(file, terminal::say);
        for (Path named : DataFiles.all(file)) {
            Destination.refuseSame("-o", output, named);
            Destination.refuseSame("--rejects", data.rejectsPath(), named);
        }
        if (ActionPaths.all(file.mapping()).stream()
                .anyMatch(action -> action.getSequence() != null || action.getSequenceCurrent() != null)) {
            terminal.warn("only load draws from a sequence, so here its column holds words in the place of the number");
        }
        Inputs inputs = data.inputs(terminal);
        try (Database database = access.openIfNamed(url, terminal);
                Database source = database != null && TableInputs.needDatabase(file.mapping(), inputs)
                        ? database.forReading()
                        : null) {
            Inputs bound = TableInputs.bind(
                    file.mapping(), inputs.withDatabase(database).withSource(source));
            return write(new Run(Fitting.forRun(program, file, database), bound, terminal::warn));
        }
    }

    private int write(Run run) throws IOException {
        Destination.refuseSame("-o", output, map.path());
        Destination.refuseSame("-o", output, binding.path());
        run.share(Relay.Pace.sparing(0));
        if (structure != null) {
            run.pickStructure(structure);
        }
        if (strict) {
            run.strict();
        }
        if (printContext) {
            run.printContext();
        }
        try (Rejects rejects = data.rejects(map.path(), binding.path(), output);
                Destination destination = Destination.of(output, terminal, data.readsStandardInput())) {
            if (rejects != null) {
                run.rejectInto(rejects::add);
            }
            run.write(destination.stream(), output == null ? null : output.toString());
            if (rejects != null) {
                rejects.commit();
            }
            destination.commit();
        }
        if (run.skipped() > 0) {
            terminal.say(
                    run.skipped() + (run.skipped() == 1 ? " bad value or record was" : " bad values or records were")
                            + " left out. --strict fails instead");
        }
        if (run.rejected() == 0) {
            return 0;
        }
        terminal.say(Terminal.count(run.mapped(), "record") + " mapped, " + run.rejected() + " rejected"
                + (data.rejectsPath() == null ? "" : ": see " + data.rejectsPath()));
        return Main.BAD_DATA;
    }
}

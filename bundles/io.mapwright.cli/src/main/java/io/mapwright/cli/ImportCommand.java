package io.mapwright.cli;

import static java.util.Objects.requireNonNullElse;

import io.mapwright.mapfile.MapFileException;
import io.mapwright.runtime.exchange.NativeImport;
import io.mapwright.runtime.exchange.NewerFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        name = "import",
        description = "Turn a map in a foreign format into a native map with the same behaviour.")
final class ImportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @CommandLine.Mixin
    private final MapArgument source = new MapArgument();

    @CommandLine.Mixin
    private final BindingArgument binding = new BindingArgument();

    @CommandLine.Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The native map; standard output without it.")
    private @Nullable Path output;

    ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, MapFileException {
        Destination.refuseSame("-o", output, source.path());
        Destination.refuseSame("-o", output, binding.path());
        NewerFiles.refuseToReplace(output);
        NativeImport imported =
                NativeImport.of(binding.bind(source.open(terminal)), requireNonNullElse(output, source.path()));
        Destination.write(output, terminal, imported.text());
        imported.notes().forEach(note -> terminal.say("note: " + note));
        return 0;
    }
}

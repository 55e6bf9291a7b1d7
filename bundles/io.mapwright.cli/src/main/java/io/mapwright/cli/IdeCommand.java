package io.mapwright.cli;

import io.mapwright.runtime.design.UsageException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Stands in the help for the command that the launcher carries out, since no workbench is on this class path. */
@CommandLine.Command(name = "ide", description = "Open the IDE; at the first start, on the samples.")
final class IdeCommand implements Callable<Integer> {
    @CommandLine.Parameters(paramLabel = "FILE", description = "Files to open.")
    private List<Path> files = new ArrayList<>();

    @CommandLine.Option(
            names = "--workspace",
            paramLabel = "DIR",
            description = "The folder for your maps and settings.")
    private @Nullable Path workspace;

    @Override
    public Integer call() {
        throw new UsageException("the IDE starts through the launcher: mapwright ide"
                + files.stream().map(file -> " " + file).collect(Collectors.joining())
                + (workspace == null ? "" : " --workspace " + workspace));
    }
}

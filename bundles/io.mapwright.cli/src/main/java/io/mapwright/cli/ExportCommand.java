package io.mapwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.model.MapFormat;
import io.mapwright.runtime.design.Checks;
import io.mapwright.runtime.design.UsageException;
import io.mapwright.runtime.exchange.Export;
import io.mapwright.runtime.exchange.NewerFiles;
import io.mapwright.runtime.exchange.PayloadExport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        name = "export",
        description = "Write a map in a foreign format, or list what stands in the way.",
        sortOptions = false)
final class ExportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @CommandLine.Mixin
    private final MapArgument map = new MapArgument();

    @CommandLine.Option(
            names = "--format",
            paramLabel = "F",
            description = "policy (API Connect), mapper (Qore), fieldmaps (Retain) or accessor (Prajna).")
    private @Nullable String format;

    @CommandLine.Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Standard output without it.")
    private @Nullable Path output;

    @CommandLine.Option(
            names = "--into",
            paramLabel = "API_FILE",
            description = "Replace the policy that --policy names in this file, and change nothing else.")
    private @Nullable Path into;

    @CommandLine.Option(
            names = "--binding",
            paramLabel = "FILE",
            description = "With fieldmaps: write what a payload cannot say to this binding.")
    private @Nullable Path binding;

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, MapFileException {
        MapFormat wanted = format == null && into != null ? MapFormat.POLICY : MapFormat.get(String.valueOf(format));
        if (wanted == null || !Export.formats().contains(wanted)) {
            throw new UsageException((format == null
                            ? "export needs a format"
                            : "there is no format \"" + format + "\"")
                    + ". Use --format "
                    + Export.formats().stream().map(MapFormat::getLiteral).collect(Collectors.joining(", ")));
        }
        if (into != null && wanted != MapFormat.POLICY) {
            throw new UsageException("--into replaces a policy, so it goes with --format policy only");
        }
        if (binding != null && wanted != MapFormat.FIELDMAPS) {
            throw new UsageException("--binding goes with --format fieldmaps only");
        }
        Destination.refuseSame("-o", output, map.path());
        Destination.refuseSame("--binding", binding, map.path());
        Destination.refuseSame("--binding", binding, output);
        NewerFiles.refuseToReplace(output);
        NewerFiles.refuseToReplace(binding);
        MapFile file = into == null ? map.open(terminal) : MapFile.read(map.path());

        MapFile host = into == null ? null : host(into);
        PayloadExport bound = binding == null ? null : PayloadExport.of(file, true);
        Export export = bound != null
                ? bound.payload()
                : host == null
                        ? Export.of(file, wanted, requireNonNullElse(output, map.path()))
                        : Export.into(file, host);
        if (!export.blockers().isEmpty()) {
            throw new UsageException(
                    String.join("\n", Checks.describe(file, export.blockers())) + "\nNothing was exported.");
        }
        if (host != null && output == null) {
            host.save();
        } else if (bound != null) {
            try (Destination second = Destination.of(binding, terminal, false)) {
                second.stream().write(bound.binding().getBytes(UTF_8));
                Destination.write(output, terminal, export.text());
                second.commit();
            }
        } else {
            Destination.write(output, terminal, export.text());
        }
        export.notes().forEach(note -> terminal.say("note: " + note));
        return 0;
    }

    private MapFile host(Path file) throws IOException, MapFileException {
        MapFile host = MapFile.read(file, requireNonNullElse(map.policy(), 1));
        if (map.policy() == null && host.policyTitles().size() > 1) {
            throw new UsageException(file + " has several map policies. Name the one to replace with --policy: "
                    + MapArgument.titles(host));
        }
        return host;
    }
}

package io.mapwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.mapwright.assist.spec.Specification;
import io.mapwright.assist.spec.SpecificationPage;
import io.mapwright.assist.spec.SpecificationSheet;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.model.Input;
import io.mapwright.runtime.design.Preview;
import io.mapwright.runtime.design.PreviewResult;
import io.mapwright.runtime.design.UsageException;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        name = "spec",
        description = "Write a map's specification: each target with its sources, rule and an example.",
        sortOptions = false)
final class SpecCommand implements Callable<Integer> {
    private final Terminal terminal;

    @CommandLine.Mixin
    private final MapArgument map = new MapArgument();

    @CommandLine.Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "A .html or .xlsx file; HTML on standard output without it.")
    private @Nullable Path output;

    @CommandLine.Option(
            names = "--record",
            paramLabel = "N",
            description = "The record of the sample that gives the examples, from 1.")
    private int record = 1;

    SpecCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, MapFileException {
        String name = output == null ? "-" : output.toString().toLowerCase(Locale.ROOT);
        if (!name.matches("-|.*\\.(html?|xlsx)")) {
            throw new UsageException("a specification is written as .html or .xlsx, and " + output + " is neither");
        }
        MapFile file = map.open(terminal);
        refuseToReplaceASample(file);
        PreviewResult example = Preview.of(file).run(record, Map.of());
        if (record != 1 && record != example.record()) {
            throw new UsageException(
                    "the sample has " + Terminal.count(example.recordCount(), "record") + ", and no record " + record);
        }
        example.sampleErrors().values().forEach(terminal::warn);
        Specification specification = Specification.of(file, example);
        try (Destination destination = Destination.of(output, terminal, false)) {
            if (name.endsWith(".xlsx")) {
                SpecificationSheet.write(specification, destination.stream());
            } else {
                destination.stream().write(SpecificationPage.html(specification).getBytes(UTF_8));
            }
            destination.commit();
        }
        return 0;
    }

    private void refuseToReplaceASample(MapFile file) {
        for (Input input : file.mapping().getInputs()) {
            for (String named : Stream.of(input.getSample(), input.getFile())
                    .filter(Objects::nonNull)
                    .toList()) {
                try {
                    Destination.refuseSame("-o", output, file.path().resolveSibling(named));
                } catch (InvalidPathException noFile) {
                    // Nothing can replace it.
                }
            }
        }
    }
}

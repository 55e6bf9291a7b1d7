package io.mapwright.cli;

import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.engine.Variables;
import io.mapwright.runtime.design.DataSource;
import io.mapwright.runtime.design.Inputs;
import io.mapwright.runtime.design.Rejects;
import io.mapwright.runtime.design.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Where the data of {@code run} and {@code load} comes from, and where bad records go. */
final class DataArguments {
    private static final String STANDARD_INPUT = "-";

    @CommandLine.Parameters(
            index = "+",
            arity = "0..1",
            paramLabel = "INPUT",
            description = "The each input, the only input or the request body; - is standard input.")
    private @Nullable String input;

    @CommandLine.Option(
            names = {"-i", "--input"},
            paramLabel = "NAME=FILE",
            description = "The data of any input.")
    private Map<String, String> named = new LinkedHashMap<>();

    @CommandLine.Option(names = "--set", paramLabel = "VAR=VALUE", description = "Sets a context variable to text.")
    private Map<String, String> variables = new LinkedHashMap<>();

    @CommandLine.Option(names = "--context", paramLabel = "FILE", description = "The context, as JSON.")
    private @Nullable String context;

    @CommandLine.Option(
            names = "--rejects",
            paramLabel = "FILE",
            description = "Go on after bad records, and write one JSON line for each.")
    private @Nullable Path rejects;

    void given(PlainCall call) {
        input = call.input();
    }

    Inputs inputs(Terminal terminal) throws IOException {
        if (files().filter(STANDARD_INPUT::equals).count() > 1) {
            throw new UsageException("standard input can be read only once");
        }
        Map<String, DataSource> sources = new LinkedHashMap<>();
        named.forEach((name, file) -> sources.put(name, source(file, terminal)));
        return new Inputs(
                input == null ? null : source(input, terminal),
                sources,
                context(context == null ? null : source(context, terminal), variables));
    }

    /** What {@code --context} and {@code --set} give together. */
    static RecordValue context(@Nullable DataSource file, Map<String, String> variables) throws IOException {
        Variables tree = new Variables(new RecordValue());
        if (file != null) {
            file.context().forEach(tree::set);
        }
        variables.forEach((name, value) -> tree.set(name, new TextValue(value)));
        return tree.tree();
    }

    boolean readsStandardInput() {
        return files().anyMatch(STANDARD_INPUT::equals);
    }

    @Nullable
    Path rejectsPath() {
        return rejects;
    }

    /** @param others files that it must not replace, besides the inputs */
    @Nullable
    Rejects rejects(@Nullable Path... others) throws IOException {
        Path file = rejectsApartFrom(others);
        return file == null ? null : new Rejects(file);
    }

    @Nullable
    Path rejectsApartFrom(@Nullable Path... others) {
        if (rejects != null) {
            Stream.concat(Stream.of(others), files().map(Path::of))
                    .forEach(other -> Destination.refuseSame("--rejects", rejects, other));
        }
        return rejects;
    }

    private Stream<String> files() {
        return Stream.concat(Stream.of(input, context), named.values().stream()).filter(Objects::nonNull);
    }

    private static DataSource source(String file, Terminal terminal) {
        return file.equals(STANDARD_INPUT)
                ? DataSource.ofStream("standard input", terminal.in())
                : DataSource.ofFile(Path.of(file));
    }
}

package io.mapwright.runtime.testing;

import static io.mapwright.data.Nothing.ABSENT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.mapwright.data.AtomicFile;
import io.mapwright.data.DataFormat;
import io.mapwright.data.Json;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.mapfile.MapFile;
import io.mapwright.runtime.design.DataSource;
import io.mapwright.runtime.design.Inputs;
import io.mapwright.runtime.design.Program;
import io.mapwright.runtime.design.UsageException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Saves what a map gives now as a test, with a copy of the data, so that the samples may change afterwards. */
public final class TestSaver {
    private final MapFile map;
    private final boolean mapsRecords;
    private final RunChoices choices;
    private final List<DataFormat> declared;

    /**
     * Make it where the model may be read; save on any thread.
     *
     * @throws UsageException if the map has errors
     */
    public TestSaver(MapFile map, RunChoices choices) {
        this.map = map.derived();
        this.choices = choices;
        mapsRecords = Program.checked(map).mapsRecords();
        declared = map.mapping().getOutputs().stream()
                .flatMap(output -> Stream.ofNullable(DataFormat.ofMediaType(output.getContent())))
                .toList();
    }

    /**
     * A run that stops at bad data is saved as a test that expects that error.
     *
     * @param inputs such as {@link io.mapwright.runtime.design.Samples#inputs}
     * @throws UsageException if the name is empty or taken
     */
    public SavedTest save(String name, Inputs inputs) throws IOException {
        TestFile file = TestFile.of(map.path());
        if (name.isBlank()) {
            throw new UsageException("a test needs a name");
        }
        if (file.tests().stream().anyMatch(test -> test.name().equals(name))) {
            throw new UsageException(file.path() + " already has a test \"" + name + "\". Choose another name");
        }
        Copies copies = new Copies(file, name);
        String primary = inputs.primary() == null ? null : copies.of("input", inputs.primary());
        Map<String, String> named = new LinkedHashMap<>();
        for (Map.Entry<String, DataSource> input : inputs.named().entrySet()) {
            named.put(input.getKey(), copies.of(input.getKey(), input.getValue()));
        }
        Value context = inputs.context().size() == 0
                ? ABSENT
                : new TextValue(copies.add(
                        "context", ".json", (Json.pretty(inputs.context()).strip() + "\n").getBytes(UTF_8)));
        Supplier<Inputs> copied = () -> {
            Map<String, DataSource> sources = new LinkedHashMap<>();
            named.forEach((input, copy) -> sources.put(input, copies.source(copy)));
            return new Inputs(
                            primary == null ? null : copies.source(primary),
                            sources,
                            inputs.context().deepCopy())
                    .withDatabase(inputs.database());
        };
        Outcome outcome = outcome(copied.get(), null);
        String expected =
                outcome.failure() != null ? null : copies.add("expected", extension(outcome, copied), outcome.output());
        SavedTest test = new SavedTest(name, choices, primary, named, context, expected, outcome.error());
        copies.writeWith(test);
        return test;
    }

    private Outcome outcome(Inputs inputs, @Nullable String fileName) throws IOException {
        try (Bench bench = Bench.of(map, choices, inputs.database())) {
            return Outcome.of(bench.program(), inputs, choices, fileName);
        }
    }

    /** The extension under which the map writes what it writes when left to itself. */
    private String extension(Outcome natural, Supplier<Inputs> inputs) throws IOException {
        for (DataFormat format :
                choices.printContext() || choices.structure() != null ? List.<DataFormat>of() : declared) {
            String extension = extension(format);
            byte[] output = natural.output();
            // A workbook holds the time it was written.
            if (format == DataFormat.XLSX
                    ? output.length > 1 && output[0] == 'P' && output[1] == 'K'
                    : Arrays.equals(output, outcome(inputs.get(), extension).output())) {
                return extension;
            }
        }
        return mapsRecords && choices.structure() == null ? ".jsonl" : ".json";
    }

    private static String extension(DataFormat format) {
        return switch (format) {
            case JSON_LINES -> ".jsonl";
            case TEXT -> ".txt";
            default -> "." + format.name().toLowerCase(Locale.ROOT);
        };
    }

    /** The files of a new test, held back until it is known to run. */
    private static final class Copies {
        private final TestFile file;
        private final String stem;
        private final Map<String, byte[]> contents = new LinkedHashMap<>();

        Copies(TestFile file, String testName) {
            this.file = file;
            stem = file.folder() + "/" + safe(testName);
        }

        private static String safe(String name) {
            String words =
                    name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
            return words.isEmpty() ? "test" : words.substring(0, Math.min(60, words.length()));
        }

        String of(String role, DataSource source) throws IOException {
            Matcher extension = Pattern.compile("\\.\\w{1,8}$").matcher(source.name());
            try (InputStream in = source.opener().open()) {
                byte[] bytes = in.readAllBytes();
                // Edited text is UTF-8 whatever its input declares, and only a byte order mark says so in a file.
                boolean marked = source.encoding() != null
                        && new String(bytes, UTF_8).chars().anyMatch(c -> c > 127);
                return add(
                        safe(role),
                        extension.find() ? extension.group() : "",
                        marked ? ("\uFEFF" + new String(bytes, UTF_8)).getBytes(UTF_8) : bytes);
            }
        }

        String add(String role, String extension, byte[] content) {
            String name = stem + "." + role + extension;
            for (int n = 2; contents.containsKey(name) || Files.exists(file.resolve(name)); n++) {
                name = stem + "-" + n + "." + role + extension;
            }
            contents.put(name, content);
            return name;
        }

        DataSource source(String name) {
            return new DataSource(name, () -> new ByteArrayInputStream(requireNonNull(contents.get(name))), null);
        }

        void writeWith(SavedTest test) throws IOException {
            Files.createDirectories(file.resolve(file.folder()));
            try {
                for (Map.Entry<String, byte[]> copy : contents.entrySet()) {
                    AtomicFile.write(file.resolve(copy.getKey()), copy.getValue());
                }
                file.add(test);
            } catch (IOException | UsageException e) {
                for (String name : contents.keySet()) {
                    Files.deleteIfExists(file.resolve(name));
                }
                throw e;
            }
        }
    }
}

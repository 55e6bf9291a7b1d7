package io.mapwright.runtime.testing;

import static io.mapwright.data.Nothing.ABSENT;
import static java.util.Objects.requireNonNull;

import io.mapwright.data.AtomicFile;
import io.mapwright.data.DataException;
import io.mapwright.data.FileErrors;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextFile;
import io.mapwright.engine.Variables;
import io.mapwright.jdbc.Database;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.runtime.design.DataSource;
import io.mapwright.runtime.design.Inputs;
import io.mapwright.runtime.design.Program;
import io.mapwright.runtime.design.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs the saved tests of one map, just as {@code run} would. */
public final class TestRunner {
    private final TestFile file;
    private final Map<RunChoices, Program> programs = new HashMap<>();
    private @Nullable TextFile editedText;
    private @Nullable Database database;

    /** Tests the map as it is on disk. */
    public TestRunner(TestFile file) {
        this.file = file;
    }

    /** Tests a map with its unsaved edits. Make it where the model may be read; run it on any thread. */
    public static TestRunner ofEdited(TestFile file, MapFile edited) {
        TestRunner runner = new TestRunner(file);
        runner.editedText = edited.content();
        return runner;
    }

    /** Serves the lookups of the map. The caller closes it. */
    public TestRunner withDatabase(@Nullable Database lookups) {
        database = lookups;
        return this;
    }

    /** Never fails: what goes wrong is part of the result. */
    public TestResult run(SavedTest test) {
        return run(test, false);
    }

    /** Makes the output that the map gives now the expected one. An error is never accepted, and never changed. */
    public TestResult update(SavedTest test) {
        return run(test, true);
    }

    private TestResult run(SavedTest test, boolean update) {
        long start = System.nanoTime();
        TestResult.Status status = TestResult.Status.BROKEN;
        List<Difference> differences = List.of();
        String message = "";
        try {
            Outcome outcome = outcome(test);
            DataException failure = outcome.failure();
            String expected = test.expected();
            if (expected != null && failure == null) {
                differences = compare(file.resolve(expected), outcome.output(), update);
            } else if (expected == null) {
                differences = errorDifferences(test.error(), outcome);
            }
            boolean passed = differences.isEmpty() && (expected == null || failure == null);
            status = passed ? TestResult.Status.PASSED : TestResult.Status.FAILED;
            message = passed || failure == null ? "" : failure.getMessage();
            if (update && !passed && expected != null && failure == null) {
                Files.createDirectories(
                        requireNonNull(file.resolve(expected).toAbsolutePath().getParent()));
                AtomicFile.write(file.resolve(expected), outcome.output());
                status = TestResult.Status.UPDATED;
            }
        } catch (IOException e) {
            message = FileErrors.describe(e);
        } catch (MapFileException | UsageException | DataException | InvalidPathException e) {
            message = String.valueOf(e.getMessage());
        }
        return new TestResult(test, status, differences, message, Duration.ofNanos(System.nanoTime() - start));
    }

    private static List<Difference> compare(Path expected, byte[] actual, boolean update) throws IOException {
        if (update && !Files.exists(expected)) {
            return List.of(new Difference("", "no file", "output"));
        }
        try (InputStream in = FileErrors.open(expected)) {
            return Differences.ofFiles(expected.toString(), in.readAllBytes(), actual);
        }
    }

    private static List<Difference> errorDifferences(Map<String, String> wanted, Outcome outcome) {
        DataException failure = outcome.failure();
        if (failure == null) {
            return List.of(new Difference("error", String.valueOf(wanted.get("code")), "none"));
        }
        List<Difference> differences = new ArrayList<>();
        wanted.forEach((key, value) -> {
            String actual =
                    key.equals("message") ? failure.reason() : outcome.error().getOrDefault(key, "none");
            if (!key.startsWith("x-") && !(key.equals("message") ? actual.contains(value) : actual.equals(value))) {
                differences.add(new Difference("error." + key, value, actual));
            }
        });
        return differences;
    }

    private Outcome outcome(SavedTest test) throws IOException, MapFileException {
        RunChoices choices = test.choices();
        Program known = programs.get(choices);
        if (known != null) {
            return Outcome.of(known, inputs(test), choices, test.expected());
        }
        MapFile map =
                editedText == null ? choices.open(file.map()) : MapFile.parse(editedText, file.map(), choices.policy());
        try (Bench bench = Bench.of(map, choices, database)) {
            if (bench.database() == null) {
                programs.put(choices, bench.program());
            }
            return Outcome.of(bench.program(), inputs(test), choices, test.expected());
        }
    }

    private Inputs inputs(SavedTest test) throws IOException {
        Map<String, DataSource> named = new LinkedHashMap<>();
        test.inputs().forEach((name, data) -> named.put(name, source(data)));
        Variables context = new Variables(new RecordValue());
        if (test.context() != ABSENT) {
            (test.context() instanceof RecordValue given
                            ? given.deepCopy()
                            : source(test.context().text()).context())
                    .forEach(context::set);
        }
        return new Inputs(test.input() == null ? null : source(test.input()), named, context.tree())
                .withDatabase(database);
    }

    private DataSource source(String name) {
        return DataSource.ofFile(file.resolve(name));
    }
}

package io.mapwright.benchmarks;

import io.mapwright.benchmarks.inputs.Inputs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the workloads share: the programs, the files, the database and the race itself. */
final class Bench implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("mapwright.root", "."));

    private static final Path MODULE = ROOT.resolve("tests/io.mapwright.benchmarks");

    private final Path launcher;
    private final Inputs inputs;
    private final Path scratch;
    private final double scale;
    private @Nullable Postgres postgres;

    Bench(Path launcher, Path data, double scale) throws IOException {
        this.launcher = launcher.toAbsolutePath();
        this.scale = scale;
        inputs = new Inputs(data);
        scratch = Files.createTempDirectory(Files.createDirectories(data), "outputs");
    }

    Inputs inputs() {
        return inputs;
    }

    int scaled(int count) {
        return Math.max(1, (int) Math.round(count * scale));
    }

    Path workloadFile(String name) {
        return MODULE.resolve("workloads").resolve(name);
    }

    OutputFile output(String name) {
        return new OutputFile(scratch.resolve(name));
    }

    Command mapwright(Object... arguments) {
        return Command.of(launcher).and(arguments);
    }

    /** A JVM with default options. Its class path has only the jars whose names start so, to keep its start short. */
    Command java(String mainClass, String... jars) {
        Stream<String> libraries = Stream.of(
                        System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> Stream.of(jars).anyMatch(new File(entry).getName()::startsWith));
        String classPath = Stream.concat(
                        Stream.of(MODULE.resolve("target/classes").toString()), libraries)
                .collect(Collectors.joining(File.pathSeparator));
        return Command.of(Path.of(System.getProperty("java.home"), "bin", "java"), "-cp", classPath, mainClass);
    }

    Postgres postgres() throws IOException, SQLException {
        if (postgres == null) {
            postgres = new Postgres();
        }
        return postgres;
    }

    /** Empty if no workload needed the database. */
    Optional<String> postgresVersion() throws SQLException {
        return postgres == null ? Optional.empty() : Optional.of(postgres.value("show server_version"));
    }

    /** Runs the contenders by turns, each round starting with the next one. Fails unless all results are the same. */
    void race(int rounds, Contender... contenders) throws Exception {
        if (rounds > 1) {
            // Whoever went first would otherwise pay for reading the input from disk, and for the server's new log
            // files.
            contenders[0].rehearse(log());
        }
        String expected = null;
        for (int round = 0; round < rounds; round++) {
            for (int turn = 0; turn < contenders.length; turn++) {
                Contender contender = contenders[(round + turn) % contenders.length];
                String result = run(contender);
                expected = expected == null ? result : expected;
                requireSame(contender, result, contenders[0], expected);
            }
        }
    }

    String run(Contender contender) throws Exception {
        return contender.run(log());
    }

    Path log() {
        return scratch.resolve("log");
    }

    static void requireSame(Contender one, String result, Contender other, String expected) {
        if (!result.equals(expected)) {
            throw new IllegalStateException(
                    one.name() + " gave " + result + ", but " + other.name() + " gave " + expected);
        }
    }

    @Override
    public void close() throws IOException, SQLException {
        try (Postgres stopping = postgres;
                Stream<Path> files = Files.list(scratch)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
            Files.delete(scratch);
        }
    }
}

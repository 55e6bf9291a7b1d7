package io.mapwright.journeys;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A program to run to its end. */
final class Command {
    /** Only a guard against a hang: it must allow for a first build on a slow machine. */
    static final long PATIENCE_MINUTES = 8;

    record Result(int exit, String out, String err) {}

    private final ProcessBuilder builder;
    private String input = "";

    Command(Object program, Object... arguments) {
        builder = new ProcessBuilder(Stream.concat(Stream.of(program), Stream.of(arguments))
                .map(Object::toString)
                .toArray(String[]::new));
    }

    Command in(Path folder) {
        builder.directory(folder.toFile());
        return this;
    }

    Command with(String variable, Object value) {
        builder.environment().put(variable, value.toString());
        return this;
    }

    /** File permissions do not bind root, so root runs it as nobody. */
    Command byOrdinaryUser(Path home) {
        builder.environment().remove("XDG_CACHE_HOME");
        return ifRoot("--reuid=65534", "--regid=65534", "--clear-groups").with("HOME", home);
    }

    /** Keeps the user, who has the Maven repository, and takes away root's right to write anywhere. */
    Command boundByPermissions() {
        return ifRoot("--bounding-set=-dac_override", "--inh-caps=-dac_override");
    }

    private Command ifRoot(String... setprivOptions) {
        if (System.getProperty("user.name").equals("root")) {
            builder.command().addAll(0, List.of(setprivOptions));
            builder.command().add(0, "setpriv");
        }
        return this;
    }

    Command reading(String text) {
        input = text;
        return this;
    }

    ProcessBuilder builder() {
        return builder;
    }

    /** Standard output, after checking that the program succeeded. */
    String output() {
        Result result = run();
        assertThat(result.exit())
                .as("exit code of %s: %s", builder.command(), result.err())
                .isZero();
        return result.out();
    }

    void assertRefused(Object... reasons) {
        Result result = run();
        assertThat(result.err())
                .contains(Stream.of(reasons).map(Object::toString).toList());
        assertThat(result.exit()).isEqualTo(2);
    }

    Result run() {
        try {
            Path out = Files.createTempFile("mapwright", ".out");
            Path err = Files.createTempFile("mapwright", ".err");
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                try (OutputStream stdin = process.getOutputStream()) {
                    stdin.write(input.getBytes(StandardCharsets.UTF_8));
                }
                assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
                        .as("%s ended", builder.command())
                        .isTrue();
                return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                end(process);
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    static void end(Process process) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}

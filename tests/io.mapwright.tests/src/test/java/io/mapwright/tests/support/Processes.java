package io.mapwright.tests.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs other programs. */
public final class Processes {
    private Processes() {}

    /** What a program that must succeed prints on standard output. */
    public static String output(Path folder, String... command) throws IOException, InterruptedException {
        Path messages = Files.createTempFile("test", ".err");
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectError(messages.toFile())
                    .start();
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.waitFor())
                    .as(output + Files.readString(messages))
                    .isZero();
            return output;
        } finally {
            Files.delete(messages);
        }
    }

    public static String java(Path folder, String classPath, String... main) throws IOException, InterruptedException {
        Stream<String> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8",
                "-cp",
                classPath);
        return output(folder, Stream.concat(java, Stream.of(main)).toArray(String[]::new));
    }
}

package io.mapwright.tests.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.runtime.Mapper;
import io.mapwright.tests.support.Matches;
import io.mapwright.tests.support.Processes;
import io.mapwright.tests.support.Project;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the runtime as another program would: with its own dependencies and nothing else. */
class JavaExamplesTest {
    private static final Path PAGE = Project.ROOT.resolve("docs/embedding.md");
    private static final Path EMBED = Project.ROOT.resolve("samples/embed/Embed.java");

    @TempDir
    Path temp;

    /** The runtime's build lists its dependencies. */
    private static String runtimeAlone() throws Exception {
        Path list = Project.ROOT.resolve("bundles/io.mapwright.runtime/target/dependencies.txt");
        return Path.of(Mapper.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                + File.pathSeparator
                + Files.readString(list).strip();
    }

    private void compile(Path source) throws Exception {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int exit = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        messages,
                        messages,
                        "-proc:none",
                        "-cp",
                        runtimeAlone(),
                        "-d",
                        temp.toString(),
                        source.toString());
        assertThat(exit).as(messages.toString(UTF_8)).isZero();
    }

    /** With many records for its threads, and where the default character set lacks some of their letters. */
    @Test
    void theSampleRunsAsTheManualSaysAndGivesWhatTheCommandDoes() throws Exception {
        String[] words = Matches.of("(?m)^java -cp 'lib/\\*' (.*)", Files.readString(PAGE))
                .get(0)
                .split(" ", -1);
        Path lines = Project.write(
                temp,
                "orders.jsonl",
                Files.readString(Project.ROOT.resolve(words[2])).repeat(40));

        String output = Processes.java(
                Project.ROOT,
                runtimeAlone(),
                "-Dfile.encoding=US-ASCII",
                "-Dstdout.encoding=US-ASCII",
                words[0],
                words[1],
                lines.toString());

        assertThat(output)
                .isEqualTo(Files.readString(Project.ROOT.resolve("samples/orders/orders.tests/sample.expected.jsonl"))
                        .repeat(40))
                .containsPattern("\\P{ASCII}");
        assertThat(runtimeAlone()).doesNotContain("picocli", "mapwright.cli", "mapwright.assist");
    }

    @Test
    void theExamplesOfTheManualCompile() throws Exception {
        List<Page.Block> blocks = Page.read(PAGE).blocks("java");
        String examples = blocks.stream()
                .skip(1)
                .map(block -> "{\n" + block.code() + "}\n")
                .collect(Collectors.joining());

        assertThat(Files.readString(EMBED)).contains(blocks.get(0).code());
        compile(Project.write(
                temp,
                "Examples.java",
                "import io.mapwright.runtime.*; import java.nio.file.Path; import java.util.*;" + """
                class Examples {
                  void all(java.io.InputStream in, java.io.OutputStream out, java.sql.Connection connection,
                      List<Map<String, Object>> records, MapperBuilder builder) throws Exception {
                """ + examples
                        + "}}"));
    }
}

package io.mapwright.tests.cli;

import static io.mapwright.data.Nothing.ABSENT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.data.Json;
import io.mapwright.data.RecordValue;
import io.mapwright.runtime.Mapper;
import io.mapwright.tests.support.Command;
import io.mapwright.tests.support.Project;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the command does with files, streams and exit codes. */
class RunTest {
    private static final String RECORDS = "{\"n\": 1}\n{\"n\": \"x\"}\nbroken\n{\"n\": 4}\n";

    @TempDir
    Path temp;

    private Path map;
    private Path input;

    @BeforeEach
    void writeFiles() throws IOException {
        map = Project.write(temp, "a.map.yaml", """
                mapwright: 1
                each: in
                inputs: {in: {}}
                outputs: {out: {schema: {properties: {n: {type: integer}}}}}
                actions: [{set: out.n, from: in.n}]
                """);
        input = Project.write(temp, "in.jsonl", RECORDS);
    }

    @Test
    void aFailedRunLeavesTheOutputFileAsItWas() throws IOException {
        Path output = Project.write(temp, "out.jsonl", "before");
        Command run = Command.run("run", map, input, "-o", output);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err())
                .startsWith(input + ":2: error INVALID-INTEGER record 2, out.n: \"x\" is not a whole number");
        assertThat(output).hasContent("before");
        assertThat(temp.toFile().list()).containsExactlyInAnyOrder("a.map.yaml", "in.jsonl", "out.jsonl");
    }

    @Test
    void aLateFailurePrintsNothingAndALongSuccessEverything() throws IOException {
        String good = "{\"n\":123456789}\n".repeat(100_000);
        assertThat(Command.run("run", map, Project.write(temp, "bad.jsonl", good + "{"))
                        .out())
                .isEmpty();
        assertThat(Command.run("run", map, Project.write(temp, "good.jsonl", good))
                        .output())
                .isEqualTo(good);
        assertThat(Command.withInput(good, "run", map, "-").output()).isEqualTo(good);
    }

    @Test
    void rejectsAreWrittenAndTheRestGoesOn() throws IOException {
        Path rejects = temp.resolve("rejects.jsonl");
        Command run = Command.run("run", map, input, "--rejects", rejects);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).isEqualTo("{\"n\":1}\n{\"n\":4}\n");
        assertThat(run.err()).contains("2 records mapped, 2 rejected");
        assertThat(Files.readAllLines(rejects).stream()
                        .map(line -> ((RecordValue) Json.parse(line))
                                .put("message", ABSENT)
                                .text()))
                .containsExactly(
                        "{\"record\":2,\"line\":2,\"field\":\"out.n\",\"code\":\"INVALID-INTEGER\",\"input\":{\"n\":\"x\"}}",
                        "{\"record\":3,\"line\":3,\"field\":null,\"code\":\"MALFORMED-INPUT\",\"input\":\"broken\"}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            out.jsonl | {"n":1}{"n":2}
            out.json  | [{"n":1},{"n":2}]
            out.csv   | n12
            out.xml   | <?xmlversion="1.0"encoding="UTF-8"?><records><n>1</n><n>2</n></records>
            """)
    void theExtensionChoosesTheFormat(String name, String expected) throws IOException {
        Command.withInput("n\n1\n2\n", "run", map, "-", "-o", temp.resolve(name))
                .output();
        assertThat(Files.readString(temp.resolve(name)).replaceAll("\\s", "")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run                              | Missing required parameter: 'MAP'
            run MAP                          | the input "in" has no data
            run MAP nothing.json             | nothing.json: no such file
            run MAP DIR                      | it is a folder
            run MAP IN -i other=IN           | the map has no input "other"
            run MAP IN -o MAP                | would replace
            run MAP IN --rejects IN          | would replace
            run MAP IN -o DIR/no/out.json    | its folder does not exist
            run MAP IN --policy 2            | there is no policy 2
            run MAP IN --nope                | Unknown option
            rnu MAP                          | Did you mean "run"?
            load MAP IN --db jdbc:h2:mem:x   | is no table
            export MAP --format xslt         | --format policy
            import MAP                       | native map already
            """)
    void badUsageIsExit2(String line, String message) {
        Command run = Command.run(Arrays.stream(line.split(" "))
                .map(arg ->
                        arg.replace("MAP", "" + map).replace("IN", "" + input).replace("DIR", "" + temp))
                .toArray());
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("\tat ");
        assertThat(input).hasContent(RECORDS);
    }

    @Test
    void theRejectsDoNotReplaceTheBinding() throws IOException {
        Path payload = Project.write(temp, "p.json", """
                {"entrypointMap": {"fieldMaps": [{"SourceField": "a", "DestinationField": "b"}]}, "sourceJson": [{"a": 1}]}""");
        Path binding = Project.write(temp, "p.binding.json", "{}");
        Command run = Command.run("run", payload, "--binding", binding, "--rejects", binding);
        assertThat(run.err()).contains("--rejects would replace");
        assertThat(binding).hasContent("{}");
    }

    @Test
    void debugShowsTheStack() {
        assertThat(Command.run("run", map, input, "--debug").err()).contains("\tat io.mapwright.");
    }

    @Test
    void aByteThatIsNotUtf8IsLocated() throws IOException {
        Path latin = Files.write(temp.resolve("in.csv"), "n,x\n1,a\n2,é\n".getBytes(StandardCharsets.ISO_8859_1));
        Files.writeString(map, Files.readString(map).replace("{in: {}}", "{in: {encoding: UTF-8}}"));
        assertThat(Command.run("run", map, latin).err()).contains("in.csv:3", "0xE9", "encoding");
    }

    @Test
    void oneMapperServesManyThreadsInAnyLocale() throws Exception {
        Path folder = Project.ROOT.resolve("samples/orders");
        String expected = Command.run("run", folder.resolve("orders.map.yaml"), folder.resolve("orders.jsonl"))
                .output();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            Mapper mapper = Mapper.load(folder.resolve("orders.map.yaml"));
            Callable<String> run = () -> {
                var out = new ByteArrayOutputStream();
                mapper.run(
                        new ByteArrayInputStream(Files.readAllBytes(folder.resolve("orders.jsonl"))),
                        out,
                        warning -> {});
                return out.toString(UTF_8);
            };
            for (Future<String> result : threads.invokeAll(Collections.nCopies(16, run))) {
                assertThat(result.get()).isEqualTo(expected);
            }
        } finally {
            threads.shutdown();
            Locale.setDefault(before);
        }
    }
}

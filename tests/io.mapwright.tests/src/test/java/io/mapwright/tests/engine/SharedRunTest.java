package io.mapwright.tests.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.data.DataException;
import io.mapwright.mapfile.MapFile;
import io.mapwright.runtime.design.DataSource;
import io.mapwright.runtime.design.Inputs;
import io.mapwright.runtime.design.Program;
import io.mapwright.runtime.design.Relay;
import io.mapwright.runtime.design.Run;
import io.mapwright.tests.support.Project;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Several threads share the records of a file. Nothing that a user sees may tell that from one thread's work. */
class SharedRunTest {
    private static final int RECORDS = 6000;
    private static final String MAP = """
            mapwright: 1
            options: {strictScripts: false}
            each: %s
            inputs: {in: {}}
            outputs: {out: {schema: {type: object, properties: {n: {type: integer}, position: {}, loose: {}}}}}
            actions: [{set: out.n, from: %s.n}, {set: out.position, index: 1},
              {set: out.loose, from: %s.note, value: "$(1) == 'plain' ? 1 : nothing"}]
            """;

    private final Set<Thread> threads = new HashSet<>();

    @TempDir
    Path temp;

    /** Some numbers are bad, and the last line may end the run. */
    private static String input(String format, Random random) {
        StringBuilder text = new StringBuilder(format.equals("csv") ? "n,note\n" : format.equals("xml") ? "<r>\n" : "");
        for (int i = 1; i <= RECORDS; i++) {
            String n = i > 500 && random.nextInt(300) == 0 ? "x" : String.valueOf(i);
            boolean broken = i > 500 && random.nextInt(300) == 0;
            // The first byte that is not UTF-8 brings a warning.
            String note = i == RECORDS / 2 ? "café" : "plain";
            text.append(
                    switch (format) {
                        case "csv" -> n + "," + note + (broken ? ",more\n" : "\n");
                        case "xml" -> "<i><n>" + n + "</n><note>" + note + "</note></i>\n";
                        default -> "{\"n\":\"" + n + "\",\"note\":\"" + note + (broken ? "\n" : "\"}\n");
                    });
        }
        return text + (random.nextBoolean() ? "\"<\u0081" : format.equals("xml") ? "</r>" : "");
    }

    private List<String> events(Program program, DataSource source, boolean goesOn) throws IOException {
        List<String> events = new ArrayList<>();
        var out = new ByteArrayOutputStream();
        var run = new Run(program, Inputs.of(source), warning -> {
            threads.add(Thread.currentThread());
            events.add(warning + " after " + out.size());
        });
        run.share(new Relay.Pace(3, 0));
        if (goesOn) {
            run.rejectInto((input, failure) -> {
                threads.add(Thread.currentThread());
                events.add(failure.getMessage() + " in " + input.text());
            });
        }
        try {
            run.write(out, "out.jsonl");
        } catch (DataException e) {
            events.add(e.getMessage());
        }
        events.add(run.mapped() + " mapped: " + out.toString(UTF_8));
        return events;
    }

    @ParameterizedTest
    @ValueSource(strings = {"jsonl", "csv", "xml"})
    void threeThreadsGiveWhatOneGives(String format) throws Exception {
        String each = format.equals("xml") ? "in.r.i" : "in";
        Program program =
                Program.checked(MapFile.read(Project.write(temp, "a.map.yaml", MAP.formatted(each, each, each)), 1));
        var random = new Random(1);
        for (int round = 0; round < 6; round++) {
            byte[] bytes = input(format, random).getBytes(StandardCharsets.ISO_8859_1);
            Path file = Files.write(temp.resolve("in." + format), bytes);
            boolean goesOn = round % 3 > 0;

            List<String> alone =
                    events(program, DataSource.ofStream(file.toString(), new ByteArrayInputStream(bytes)), goesOn);
            assertThat(events(program, DataSource.ofFile(file), goesOn)).isEqualTo(alone);
            assertThat(alone).hasSizeGreaterThan(goesOn ? 5 : 1);
        }
        assertThat(threads).hasSizeGreaterThan(1).filteredOn(Thread::isAlive).isSubsetOf(Thread.currentThread());
    }
}

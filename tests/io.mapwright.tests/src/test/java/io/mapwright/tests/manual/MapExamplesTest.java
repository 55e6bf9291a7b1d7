package io.mapwright.tests.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.NumberValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.data.yaml.YamlParser;
import io.mapwright.mapfile.fieldmaps.BindingFile;
import io.mapwright.runtime.testing.TestFile;
import io.mapwright.tests.support.Command;
import io.mapwright.tests.support.Matches;
import io.mapwright.tests.support.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Checks each map, or part of one, that the manual shows. */
class MapExamplesTest {
    @TestFactory
    List<DynamicTest> theCheckFindsNoError(@TempDir Path temp) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Page page : Page.all()) {
            for (String language : List.of("yaml", "json", "xml")) {
                for (Page.Block block : page.blocks(language)) {
                    if (block.runs()) {
                        tests.add(dynamicTest(
                                page + ": " + block.code().lines().findFirst().orElseThrow(),
                                () -> check(block, Files.createTempDirectory(temp, "map"))));
                    }
                }
            }
        }
        assertThat(tests).hasSizeGreaterThan(15);
        return tests;
    }

    private static void check(Page.Block block, Path folder) throws Exception {
        String code = block.code();
        if (code.startsWith("mapwrightTests:")) {
            assertThat(TestFile.read(Project.write(folder, "a.tests.yaml", code))
                            .tests())
                    .isNotEmpty();
        } else if (block.language().equals("json") && code.contains("\"fields\"")) {
            BindingFile.read(Project.write(folder, "a.binding.json", code));
        } else {
            for (String schema : Matches.of("\\$ref: ([\\w.-]+\\.json)", code)) {
                Project.write(folder, schema, "{}");
            }
            boolean whole = !block.language().equals("yaml") || code.matches("(?ms).*^(mapwright|mapper):.*");
            Command check = Command.run(
                    "check", Project.write(folder, "a." + block.language(), whole ? code : completed(code)));

            assertThat((check.out() + check.err()).lines())
                    .filteredOn(line -> whole || !line.contains("REQUIRED-UNMAPPED"))
                    .noneMatch(line -> line.matches(".*(\\berror\\b|UNKNOWN-KEY).*"));
        }
    }

    /** Gives a part of a map the inputs and outputs that its actions name. */
    private static String completed(String part) {
        Value parsed = YamlParser.parse(part).value();
        RecordValue map = parsed instanceof RecordValue keys ? keys : new RecordValue().put("actions", parsed);
        List<Value> actions = ListValue.itemsOf(map.get("actions"));
        RecordValue inputs = new RecordValue();
        RecordValue outputs = new RecordValue();
        Value output = Json.parse(part.matches("(?s).*(sequence|child):.*") ? "{\"table\": {}}" : "{}");
        for (Value action : actions) {
            heads(action, "set", "create").forEach(name -> outputs.put(name, output));
            heads(action, "from", "foreach").forEach(name -> inputs.put(name, new RecordValue()));
        }
        Matches.of("#/(\\w+)", part).forEach(name -> inputs.put(name, new RecordValue()));
        RecordValue whole = new RecordValue()
                .put("mapwright", NumberValue.of(1))
                .put("inputs", inputs)
                .put("outputs", actions.isEmpty() ? outputs.put("out", output) : outputs)
                .put("actions", new ListValue());
        map.forEach(whole::put);
        return Json.pretty(whole);
    }

    private static Stream<String> heads(Value action, String... keys) {
        return Stream.of(keys)
                .flatMap(key -> ListValue.itemsOf(RecordValue.at(action, key)).stream())
                .map(path -> path.text().replaceFirst("\\..*", ""))
                .filter(name -> !name.startsWith("$"));
    }
}

package io.mapwright.tests.mapfile;

import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.data.Json;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextFile;
import io.mapwright.data.yaml.YamlParser;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.model.Action;
import io.mapwright.model.Mapping;
import io.mapwright.model.ModelFactory;
import io.mapwright.model.Output;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.runtime.design.Ports;
import io.mapwright.tests.support.RandomValues;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavingTest {
    private static final String MAP = """
            # About this map
            mapwright: 1
            title:   'Odd   spacing'   # stays
            inputs:
              in:
                schema: &shared {type: object}
            outputs:
              out: {schema: *shared}
            actions:
            # the first
            - set: out.a   # why
              from: in.a

            # the second
            - {set: out.b, from: [in.b]}
            - create: out.l
              foreach: in.l
              actions:
                # inside
                - set: x
                  value: |
                    1 +
                      2

            # the end
            """;

    @TempDir
    Path temp;

    private static MapFile open(String text) throws MapFileException {
        return MapFile.parse(TextFile.of(text), Path.of("a.map.yaml"), 1);
    }

    private static String edited(String text, Consumer<Mapping> edit) throws MapFileException {
        MapFile file = open(text);
        edit.accept(file.mapping());
        return file.text();
    }

    private static Action set(String target, String from) {
        Action action = ModelFactory.eINSTANCE.createAction();
        action.setTarget(target);
        action.getFrom().add(from);
        return action;
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void openingAndSavingChangesNoByte(String charset) throws Exception {
        byte[] bytes = ("\uFEFF" + MAP.replace("\n", "\r\n")).getBytes(charset);
        Path file = Files.write(temp.resolve("a.map.yaml"), bytes);
        MapFile.read(file).save();
        assertThat(file).hasBinaryContent(bytes);
    }

    @Test
    void aChangedValueChangesOnlyItself() throws Exception {
        assertThat(edited(MAP, map -> map.getActions().get(0).setTarget("out.z")))
                .isEqualTo(MAP.replace("set: out.a ", "set: out.z "));
        assertThat(edited(MAP, map -> map.getActions().get(1).setDefault("\"01\"")))
                .isEqualTo(MAP.replace("[in.b]}", "[in.b], default: \"01\"}"));
    }

    @Test
    void aNewActionFollowsTheFilesIndentationAndLineEnds() throws Exception {
        assertThat(edited(MAP.replace("\n", "\r\n"), map -> map.getActions().add(set("out.c", "in.c"))))
                .isEqualTo(MAP.replace("      2\n", "      2\n- set: out.c\n  from: in.c\n")
                        .replace("\n", "\r\n"));
    }

    @Test
    void commentsOutliveTheirActions() throws Exception {
        assertThat(edited(MAP, map -> map.getActions().remove(1)))
                .isEqualTo(MAP.replace("\n\n# the second\n- {set: out.b, from: [in.b]}", "\n# the second"));
        assertThat(edited(MAP, map -> map.getActions().get(2).getActions().clear()))
                .contains("# inside");
        assertThat(edited(MAP, map -> map.getActions().remove(2))).contains("# inside");
    }

    @Test
    void anAnchorChangesWithoutItsAlias() throws Exception {
        MapFile reread = open(edited(MAP, map -> map.getInputs().get(0).setSchema("{\"type\":\"array\"}")));
        assertThat(reread.mapping().getInputs().get(0).getSchema()).contains("array");
        assertThat(reread.mapping().getOutputs().get(0).getSchema()).contains("object");
    }

    @Test
    void aJsonFileStaysJson() throws Exception {
        String api =
                "{\n\t\"swagger\": \"2.0\",\n\t\"x-ibm-configuration\": {\"assembly\": {\"execute\": [{\"map\": {\n\t\t\"future\": 1.50,\n\t\t\"actions\": []\n\t}}]}}\n}";
        assertThat(Json.parse(edited(api, map -> map.getActions().add(set("o.a", "i.a"))))
                        .text())
                .contains("{\"future\":1.50,\"actions\":[{\"set\":\"o.a\",\"from\":\"i.a\"}]}");
    }

    @Test
    void anyEditsReadBackTheSameAndKeepEveryCommentLine() throws Exception {
        for (int seed = 0; seed < 300; seed++) {
            var random = new RandomValues(seed);
            MapFile file =
                    open(seed % 4 == 0 ? Json.pretty(YamlParser.parse(MAP).value()) : MAP);
            for (int edit = random.below(6); edit >= 0; edit--) {
                change(file.mapping(), random);
                if (random.below(2) == 0) {
                    // The next text is checked against this one, and not against the first.
                    file.text();
                }
            }
            assertThat(YamlParser.parse(MapFile.print(open(file.text()).mapping()))
                            .value())
                    .as("seed " + seed)
                    .isEqualTo(YamlParser.parse(MapFile.print(file.mapping())).value());
            if (seed % 4 == 0) {
                assertThat(Json.parse(file.text())).isInstanceOf(RecordValue.class);
            } else {
                assertThat(file.text())
                        .as("seed " + seed)
                        .contains("# About this map", "# the first", "# the second", "# inside", "# the end");
            }
        }
    }

    private static void change(Mapping map, RandomValues random) {
        List<Action> all = ActionPaths.all(map);
        Action action = all.isEmpty() ? set("out.n", "in.n") : random.oneOf(all);
        switch (random.below(9)) {
            case 0 -> EcoreUtil.remove(action);
            case 1 ->
                map.getActions()
                        .add(random.below(map.getActions().size() + 1), set("o" + random.text(), "i" + random.text()));
            case 2 -> action.setValue(random.text());
            case 3 -> action.setDefault(Json.compact(random.value(2)));
            case 4 -> action.getFrom().add("i" + random.text());
            case 5 -> action.getActions().add(set("a", "b"));
            case 6 -> map.getInputs().get(0).setName("n" + random.text());
            case 7 -> map.getOptions().setMapNullValue(random.below(2) == 0);
            default -> {
                EcoreUtil.remove(action);
                map.getActions().add(0, action);
            }
        }
    }

    @Test
    void undoingAnEditRestoresTheBytes() throws Exception {
        MapFile file = open(MAP);
        Action removed = file.mapping().getActions().remove(0);
        assertThat(file.text()).doesNotContain("out.a");
        file.mapping().getActions().add(0, removed);
        assertThat(file.text()).isEqualTo(MAP);
    }

    @Test
    void aNewMapIsWrittenInBlockStyle() {
        MapFile file = MapFile.create(temp.resolve("new.map.yaml"));
        Output output = ModelFactory.eINSTANCE.createOutput();
        output.setName("out");
        Ports.add(file, output);
        file.mapping().getActions().add(set("out.a", "in.a"));
        assertThat(file.text())
                .isEqualTo("mapwright: 1\noutputs:\n  out: {}\nactions:\n  - set: out.a\n    from: in.a\n");
    }

    @Test
    void keysThatAreMergedInAreReadAndEdited() throws Exception {
        String text = """
        mapwright: 1
        x-ports: &ports {in: {}}
        inputs: {<<: *ports, more: {}}
        actions:
          # kept
          - &first {set: out.a, from: in.a, default: 0}
          - {<<: *first, set: out.b}
        """;
        Mapping read = open(text).mapping();
        assertThat(read.getInputs()).extracting("name").containsExactly("in", "more");
        assertThat(read.getActions().get(1).getTarget()).isEqualTo("out.b");
        assertThat(read.getActions().get(1).getFrom()).containsExactly("in.a");
        assertThat(edited(text, map -> map.getActions().get(1).getFrom().set(0, "in.b")))
                .isEqualTo(text.replace("set: out.b}", "set: out.b, from: in.b}"));
        assertThat(edited(text, map -> map.getActions().get(1).getFrom().clear()))
                .isEqualTo(text.replace("{<<: *first, set: out.b}", "{set: out.b, default: 0}"));
        assertThat(edited(text, map -> map.getInputs().remove(0))).isEqualTo(text.replace("<<: *ports, ", ""));
        String anchorChanged =
                edited(text, map -> map.getActions().get(0).getFrom().set(0, "in.z"));
        assertThat(anchorChanged).contains("# kept");
        assertThat(open(anchorChanged).mapping().getActions())
                .flatExtracting(Action::getFrom)
                .containsExactly("in.z", "in.a");
    }

    @Test
    void aTabWithinQuotesIsDataWhereOthersAreLayout() throws Exception {
        Mapping map = open("{mapwright: 1,\n\ttitle:\t\"a\\\"\tb\",\n\tinputs: {in: {delimiter: '\t'}}}")
                .mapping();
        assertThat(map.getTitle()).isEqualTo("a\"\tb");
        assertThat(map.getInputs().get(0).getDelimiter()).isEqualTo("\t");
    }
}

package io.mapwright.tests.assist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.mapwright.assist.link.Chips;
import io.mapwright.assist.link.Coverage;
import io.mapwright.assist.link.Linker;
import io.mapwright.assist.link.Proposal;
import io.mapwright.assist.link.Proposal.Choice;
import io.mapwright.assist.link.Reconnector;
import io.mapwright.assist.link.Removals;
import io.mapwright.assist.link.Sources;
import io.mapwright.assist.link.Values;
import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.NumberValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextFile;
import io.mapwright.data.Value;
import io.mapwright.data.yaml.YamlParser;
import io.mapwright.data.yaml.YamlPrinter;
import io.mapwright.engine.Plan;
import io.mapwright.engine.Problem;
import io.mapwright.engine.Variables;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.model.Action;
import io.mapwright.model.Mapping;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Makes the gestures of each case in {@code gestures.yaml}, and runs the map that results in the real engine. */
class GesturesTest {
    private static final RecordValue PORTS = (RecordValue) resource("ports.yaml");

    @TestFactory
    Stream<DynamicTest> gestures() {
        return ListValue.itemsOf(resource("gestures.yaml")).stream()
                .map(RecordValue.class::cast)
                .map(spec -> dynamicTest(spec.get("case").text(), () -> check(spec)));
    }

    @Test
    void countsTheMappedFields() throws MapFileException {
        Mapping mapping = mapFor(new RecordValue()).mapping();
        assertThat(new Coverage(mapping).summary()).isEqualTo("0 of 17 mapped");

        make(mapping, "link in.id out.number");
        make(mapping, "link in.address out.shipTo : Copy whole");

        assertThat(new Coverage(mapping).summary()).isEqualTo("4 of 17 mapped");
    }

    @Test
    void anElementWithItsTextAloneLacksItsAttributes() throws MapFileException {
        Mapping mapping = parse("""
                mapwright: 1
                inputs: {in: {schema: {properties: {net: {type: number}, code: {type: string}}}}}
                outputs:
                  out:
                    schema: {properties: {Amt: {type: number, required: [Ccy], properties: {Ccy: {type: string, xml: {attribute: true}}}}}}
                """).mapping();
        make(mapping, "link in.net out.Amt");
        assertThat(new Coverage(mapping).summary()).isEqualTo("1 of 2 mapped");
        assertThat(Plan.compile(mapping).problems())
                .extracting(Problem::field)
                .containsExactly(FieldPath.parse("out.Amt.@Ccy"));
        make(mapping, "link in.code out.Amt.@Ccy");
        assertThat(new Coverage(mapping).summary()).isEqualTo("2 of 2 mapped");
        assertThat(Plan.compile(mapping).problems()).isEmpty();
    }

    @Test
    void aWholeCopyWithNoFieldInCommonIsWarnedOf() throws MapFileException {
        Mapping mapping = mapFor(new RecordValue()).mapping();
        make(mapping, "link in.address out.shipTo : Copy whole");
        assertThat(Plan.compile(mapping).problems())
                .singleElement()
                .matches(problem -> !problem.isError() && problem.message().contains("none of the fields"));
    }

    @Test
    void matchingStopsWhereATypeHoldsItself() throws MapFileException {
        Mapping mapping = parse("""
                mapwright: 1
                inputs: {in: {schema: {$ref: '#/definitions/node'}}}
                outputs: {out: {schema: {$ref: '#/definitions/node'}}}
                definitions:
                  node: {type: object, properties: {name: {type: string}, next: {$ref: '#/definitions/node'}}}
                """).mapping();

        assertThat(propose(mapping, "link in out").summary()).isEqualTo("Link 1 matching field, Copy whole");
    }

    private static void check(RecordValue spec) throws MapFileException {
        MapFile file = mapFor(spec);
        Mapping mapping = file.mapping();
        List<String> gestures = texts(spec.get("do"));
        if (spec.has("refused") || spec.has("offers")) {
            gestures.subList(0, gestures.size() - 1).forEach(gesture -> make(mapping, gesture));
            String before = file.text();
            Proposal last = propose(mapping, gestures.get(gestures.size() - 1));
            assertThat(last.refusal())
                    .isEqualTo(spec.has("refused") ? spec.get("refused").text() : null);
            assertThat(last.choices()).extracting(Choice::label).isEqualTo(texts(spec.get("offers")));
            assertThat(file.text()).isEqualTo(before);
            return;
        }
        gestures.forEach(gesture -> make(mapping, gesture));

        assertThat(spec.keys()).containsAnyOf("actions", "chips", "output");
        if (spec.has("actions")) {
            assertThat(RecordValue.at(YamlParser.parse(file.text()).value(), "actions"))
                    .isEqualTo(spec.get("actions"));
        }
        if (spec.has("chips")) {
            assertThat(ActionPaths.all(mapping)).extracting(Chips::text).isEqualTo(texts(spec.get("chips")));
        }
        if (spec.has("output")) {
            assertThat(Json.compact(run(parse(file.text()).mapping())))
                    .as(spec.get("case").text() + "\n" + file.text().replaceFirst("(?s).*\nactions:", ""))
                    .isEqualTo(Json.compact(spec.get("output")));
        }
    }

    private static Value run(Mapping mapping) {
        Plan.Compiled compiled = Plan.compile(mapping);
        assertThat(compiled.problems()).filteredOn(Problem::isError).isEmpty();
        return compiled.plan()
                .run(List.of(PORTS.get("sample")), new Variables(new RecordValue()), null, warning -> {
                    throw warning;
                })
                .get(0);
    }

    private static void make(Mapping mapping, String gesture) {
        if (gesture.startsWith("delete ")) {
            Removals.delete(actionOf(mapping, gesture.substring("delete ".length())));
        } else if (gesture.equals("remove input")) {
            Removals.delete(mapping, mapping.getInputs().get(0));
        } else {
            Proposal proposal = propose(mapping, gesture);
            List<Choice> chosen = proposal.choices().stream()
                    .filter(choice -> proposal.choices().size() == 1 || gesture.endsWith(" : " + choice.label()))
                    .toList();
            assertThat(chosen).as(gesture + " gives " + proposal.summary()).hasSize(1);
            chosen.get(0).apply();
        }
    }

    private static Proposal propose(Mapping mapping, String gesture) {
        String[] parts = gesture.split(" : ", 2);
        String[] words = parts[0].split(" ");
        FieldPath first = FieldPath.parse(words[1]);
        FieldPath last = FieldPath.parse(words[words.length - 1]);
        return switch (words[0]) {
            case "link" -> new Linker(mapping).link(first, last);
            case "source" ->
                new Reconnector(mapping).moveSource(actionOf(mapping, words[1]), FieldPath.parse(words[2]), last);
            case "target" -> new Reconnector(mapping).moveTarget(actionOf(mapping, words[1]), last);
            case "unsource" -> new Sources(mapping).remove(actionOf(mapping, words[1]), Integer.parseInt(words[2]));
            case "constant" -> new Values(mapping).set(null, first, "", parts[1]);
            case "script" -> new Values(mapping).set(null, first, parts[1], "");
            default -> throw new IllegalArgumentException(gesture);
        };
    }

    private static Action actionOf(Mapping mapping, String target) {
        return ActionPaths.all(mapping).stream()
                .filter(action -> ActionPaths.target(action).toString().equals(target))
                .findFirst()
                .orElseThrow();
    }

    private static MapFile mapFor(RecordValue spec) throws MapFileException {
        RecordValue map = spec.has("policy")
                ? new RecordValue().put("version", "2.0.0")
                : new RecordValue().put("mapwright", NumberValue.of(1));
        map.put("inputs", PORTS.get("inputs")).put("outputs", (spec.has("outputs") ? spec : PORTS).get("outputs"));
        return parse(YamlPrinter.document(map.put("actions", spec.has("given") ? spec.get("given") : new ListValue())));
    }

    private static MapFile parse(String text) throws MapFileException {
        return MapFile.parse(TextFile.of(text), Path.of("case.map.yaml"), 1);
    }

    private static List<String> texts(Value list) {
        return ListValue.itemsOf(list).stream().map(Value::text).toList();
    }

    private static Value resource(String name) {
        try (InputStream in = GesturesTest.class.getResourceAsStream("/assist/" + name)) {
            return YamlParser.parse(new String(in.readAllBytes(), UTF_8)).value();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package io.mapwright.tests.engine;

import static io.mapwright.data.Nothing.ABSENT;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.data.DataException;
import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.engine.Plan;
import io.mapwright.engine.Trace;
import io.mapwright.engine.Variables;
import io.mapwright.mapfile.MapFile;
import io.mapwright.tests.support.Project;
import io.mapwright.tests.support.RandomValues;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A run takes short cuts through simple actions and limits. A traced run, and a schema with bounds, take none. */
class ShortCutsTest {
    private static final List<String> TYPES = List.of(
            "",
            "type: string",
            "type: string, maxLength: 3",
            "type: integer",
            "type: integer, format: int8",
            "type: integer, format: int64",
            "type: number",
            "type: number, multipleOf: 0.01",
            "type: boolean",
            "type: string, format: date",
            "type: object",
            "type: array, items: {type: integer}");
    private static final List<String> RULES = List.of(
            "from: in.a",
            "from: [in.b.c, in.a]",
            "from: in.a, default: 7",
            "default: '01'",
            "default: ''",
            "from: in.a, required: true",
            "from: in.a, emptyAsAbsent: true",
            "from: in.a, dateFormat: dd.MM.yyyy",
            "from: in.a, type: integer",
            "from: [in.a, in.b.c], value: $(1) + $(2)",
            "from: in.a, value: $(1), default: 1",
            "from: in.b.c, default: ''",
            "from: in.a, default: '28.02.2026', dateFormat: dd.MM.yyyy",
            "default: null",
            "from: in.a, value: $(1), required: true",
            "from: in.a, foreach: in.a, value: $(0) + $(1)",
            "from: in.a.c, foreach: in.a, value: $(0) + $(1), default: 5",
            "from: in.a.c, foreach: in.a, value: $(1)",
            "from: in.a, foreach: in.a, where: $(1) > 1, value: $(0) + $(1)",
            "from: in.a, value: \"/1/.test($(1))\"");
    private static final List<Value> VALUES = ListValue.itemsOf(Json.parse("""
            [null, "", " ", "abc", "abcd", "😀😀", "7", "007", "-7", "-0", "1.50", "-0.5", "01.5", "1.", "1.505", "1.5e1", "1,5", "127", "128", "-128", "true", "2026-02-28",
             "28.02.2026", "30.02.2026", 0, -0, 127, -129, 1.5, 1.505, 1e2, 999999999999999999, 9999999999999999999, true,
             [], [1], [1, 2, "3"], [null, 1.5], [{"c": 1}, {}, {"c": 2}], [{"c": "a"}, {"c": null}], {}, {"c": 1}, {"c": null}, {"$": "1"}]"""));
    private static final List<String> OPTIONS = List.of(
            "",
            "",
            "defaultOnNull: false",
            "mapNullValue: false",
            "mapEmulateV4EmptyJSONObject: true",
            "strictTypes: false");
    private static final List<String> REQUIRED = List.of("", "", "x", "y", "x, y", "y, x");

    private final RandomValues random = new RandomValues(4);

    @TempDir
    Path temp;

    private Plan plan(String source, String target, String actions) throws Exception {
        return plan(source, target, actions, "", "");
    }

    private Plan plan(String source, String target, String actions, String options, String required) throws Exception {
        String map = """
                mapwright: 1
                options: {%s}
                inputs: {in: {schema: {type: object, properties: {a: {%s}, b: {}}}}}
                outputs: {out: {schema: {type: object, required: [%s], properties: {x: {%s}, y: {}}}}}
                actions: [%s]
                """.formatted(options, source, required, target, actions);
        return Plan.compile(
                        MapFile.read(Project.write(temp, "a.map.yaml", map), 1).mapping())
                .plan();
    }

    private static String outcome(Plan plan, Value input, Trace trace) {
        try {
            List<Value> outputs = plan.run(List.of(input), new Variables(new RecordValue()), trace, warning -> {});
            return trace == null || trace.failures().isEmpty()
                    ? Json.compact(outputs.get(0))
                    : trace.failures().get(0).cause().getMessage();
        } catch (DataException e) {
            return e.getMessage();
        }
    }

    private Value value() {
        return random.below(12) == 0 ? ABSENT : random.oneOf(VALUES);
    }

    private String action() {
        String target = random.oneOf(List.of("x", "x", "y", "y.z", "y.@w"));
        return random.below(8) == 0
                ? "{create: out.%s, from: in.a, foreach: in.a, actions: [{set: n, from: c}]}".formatted(target)
                : "{set: out.%s, %s}".formatted(target, random.oneOf(RULES));
    }

    @Test
    void simpleActionsGiveWhatWholeOnesGive() throws Exception {
        Set<String> outcomes = new HashSet<>();
        for (int round = 0; round < 1200; round++) {
            String actions =
                    Stream.generate(this::action).limit(1 + random.below(3)).collect(Collectors.joining(", "));
            String options = random.oneOf(OPTIONS);
            Plan plan = plan(
                    random.below(2) == 0 ? "" : random.oneOf(TYPES),
                    random.oneOf(TYPES),
                    actions,
                    options,
                    random.oneOf(REQUIRED));
            for (int i = 0; i < 30; i++) {
                Value input = new RecordValue().put("a", value()).put("b", value());
                String fast = outcome(plan, input, null);

                assertThat(fast)
                        .as("%s with {%s} on %s", actions, options, input)
                        .isEqualTo(outcome(plan, input, new Trace()));
                outcomes.add(fast);
            }
        }
        assertThat(outcomes).filteredOn(text -> text.startsWith("{")).hasSizeGreaterThan(300);
    }

    @Test
    void valuesThatPlainlyFitAreThoseThatPassEveryCheck() throws Exception {
        for (String type : TYPES) {
            String bounded = type.contains("string") ? ", minLength: 0, pattern: ''" : ", minimum: -1e40";
            Plan fast = plan("", type, "{set: out.x, from: in.a}");
            Plan plain = plan("", type.isEmpty() ? type : type + bounded, "{set: out.x, from: in.a}");
            for (Value value : VALUES) {
                Value input = new RecordValue().put("a", value);

                assertThat(outcome(fast, input, null))
                        .as("%s as %s", value, type)
                        .isEqualTo(outcome(plain, input, null));
            }
        }
    }
}

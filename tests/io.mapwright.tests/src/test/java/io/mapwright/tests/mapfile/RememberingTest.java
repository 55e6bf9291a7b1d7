package io.mapwright.tests.mapfile;

import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.data.TextFile;
import io.mapwright.engine.Plan;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.model.Action;
import io.mapwright.model.Mapping;
import io.mapwright.model.ModelFactory;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.Memo;
import io.mapwright.runtime.design.Checks;
import io.mapwright.runtime.design.Preview;
import io.mapwright.runtime.design.PreviewResult;
import io.mapwright.tests.support.RandomValues;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

/** A map that is being edited reuses what was written and compiled before. It must do as the same text does afresh. */
class RememberingTest {
    private static final String MAP = """
            mapwright: 1
            inputs:
              in:
                data: {a: 1, b: two, items: [{n: 3}, {n: 4}]}
                schema:
                  properties:
                    a: {type: integer}
                    b: {type: string}
                    items: {type: array, items: {properties: {n: {type: integer}}}}
            outputs:
              out:
                schema:
                  required: [x]
                  properties:
                    x: {type: integer}
                    y: {type: string}
                    rows: {type: array, items: {}}
              table: {table: {name: t}}
            actions:
              - set: out.x
                from: in.a
              - {set: table.id, sequence: ids}
              - create: out.rows
                foreach: in.items
                actions:
                  - set: x
                    from: n
              - {set: out.y, from: in.items.n, foreach: in.items, value: $(0) + $(1)}
            """;

    private static final List<String> TARGETS =
            List.of("out.x", "out.y", "out.rows", "out.no", "table.id", "table.y", "x");
    private static final List<String> SOURCES = List.of("in.a", "in.b", "in.items.n", "in.no", "no.a", "n");
    private static final List<String> SCRIPTS = List.of("$(1) + 1", "$(1).no.no", "1 +", "'a'\n+ 'b'");

    @Test
    void anyEditsGiveTheTextProblemsAndPreviewOfAFreshStart() throws Exception {
        for (int seed = 0; seed < 60; seed++) {
            var random = new RandomValues(seed);
            MapFile edited = open(MAP);
            Memo.watch(edited.mapping());
            List<Action> removed = new ArrayList<>();
            for (int edit = 0; edit < 10; edit++) {
                change(edited.mapping(), random, removed);
                edited.resolveSchemas();
                MapFile fresh = open(edited.text());
                assertThat(MapFile.print(fresh.mapping()))
                        .as("seed " + seed)
                        .isEqualTo(MapFile.print(EcoreUtil.copy(edited.mapping())));
                assertThat(outcome(edited)).as("seed " + seed).isEqualTo(outcome(fresh));
            }
        }
    }

    @Test
    void aTextThatIsSwappedInIsAsIfOpenedAndCanBeTakenBack() throws Exception {
        int swaps = 0;
        for (int seed = 0; seed < 60; seed++) {
            var random = new RandomValues(seed);
            MapFile edited = open(MAP);
            Memo.watch(edited.mapping());
            change(edited.mapping(), random, new ArrayList<>());
            edited.resolveSchemas();
            String before = edited.text();
            MapFile typed = open(before.replace("from: n", "from: n # typed"));
            change(typed.mapping(), random, new ArrayList<>());
            Runnable swap = edited.swapFor(typed.text());
            for (int run = 0; swap != null && run < 3; run++, swaps++) {
                swap.run();
                String text = run == 1 ? before : typed.text();
                assertThat(edited.text()).as("seed " + seed).isEqualTo(text);
                assertThat(outcome(edited)).as("seed " + seed).isEqualTo(outcome(open(text)));
            }
            if (swap != null) {
                MapFile fresh = open(typed.text());
                change(fresh.mapping(), new RandomValues(seed), new ArrayList<>());
                change(edited.mapping(), new RandomValues(seed), new ArrayList<>());
                assertThat(edited.text()).as("seed " + seed).isEqualTo(fresh.text());
            }
        }
        assertThat(swaps).isGreaterThan(60);
        assertThat(open(MAP).swapFor(MAP.replace("a: 1", "a: 2"))).isNull();
        assertThat(open(MAP).swapFor(MAP.replace("from: in.a", "from: {a: b}"))).isNull();
    }

    @Test
    void anEditForgetsOnlyWhatItMayChange() throws Exception {
        Mapping map = open(MAP).mapping();
        Memo.watch(map);
        Memo<String> memo = Memo.of(map, String.class);
        map.getActions().forEach(action -> memo.put(action, "kept"));
        map.getActions().get(2).getActions().get(0).setValue("1");
        assertThat(map.getActions().stream().map(memo::get)).containsExactly("kept", "kept", null, "kept");
        map.getInputs().get(0).setName("other");
        assertThat(map.getActions().stream().map(memo::get)).containsOnlyNulls();
    }

    private static MapFile open(String text) throws MapFileException {
        return MapFile.parse(TextFile.of(text), Path.of("a.map.yaml"), 1);
    }

    private static List<Object> outcome(MapFile file) {
        Preview preview = Preview.of(file);
        PreviewResult result = preview.run(1, Map.of());
        List<Action> all = ActionPaths.all(file.mapping());
        Plan plan = Plan.compile(file.mapping()).plan();
        return List.of(
                Checks.describe(file, preview.problems()),
                result.outputText(),
                result.steps().stream()
                        .map(step -> List.of(all.indexOf(step.action()), step.target(), step.sources(), step.value()))
                        .toList(),
                result.failures().stream()
                        .map(failure ->
                                all.indexOf(failure.action()) + failure.cause().getMessage())
                        .toList(),
                plan.reads(),
                plan.looksUp(),
                Stream.concat(plan.inputs().stream(), plan.outputs().stream())
                        .map(Plan.Slot::used)
                        .toList());
    }

    private static void change(Mapping map, RandomValues random, List<Action> removed) {
        Action made = ModelFactory.eINSTANCE.createAction();
        made.setTarget(random.oneOf(TARGETS));
        made.getFrom().add(random.oneOf(SOURCES));
        List<Action> all = ActionPaths.all(map);
        Action action = all.isEmpty() ? made : random.oneOf(all);
        switch (random.below(14)) {
            case 0 -> {
                EcoreUtil.remove(action);
                removed.add(action);
            }
            case 1, 2 -> insert(map, made, random);
            case 3 -> action.setValue(random.oneOf(SCRIPTS));
            case 4 -> action.setTarget(random.oneOf(TARGETS));
            case 5 -> action.getFrom().add(random.oneOf(SOURCES));
            case 6 -> action.getActions().add(made);
            case 7 -> action.setForeach("in.items");
            case 8 -> insert(map, action, random);
            case 9 -> {
                Action back = removed.isEmpty() ? made : removed.remove(0);
                back.setDefault("7");
                insert(map, back, random);
            }
            case 10 -> map.getOptions().setStrictTypes(random.below(2) == 0);
            case 11 -> random.oneOf(map.getOutputs()).setNameField("y");
            case 12 -> map.getOutputs().get(0).setSchema(random.oneOf(List.of("{}", "{\"type\":\"string\"}")));
            default -> {
                action.setLookup(ModelFactory.eINSTANCE.createLookup());
                action.getLookup().setMatch("code");
            }
        }
    }

    private static void insert(Mapping map, Action action, RandomValues random) {
        map.getActions().remove(action);
        map.getActions().add(random.below(map.getActions().size() + 1), action);
    }
}

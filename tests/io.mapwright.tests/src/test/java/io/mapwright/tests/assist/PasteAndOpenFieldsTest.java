package io.mapwright.tests.assist;

import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.assist.link.ActionText;
import io.mapwright.assist.link.Chips;
import io.mapwright.assist.link.OpenFields;
import io.mapwright.assist.link.Paster;
import io.mapwright.assist.link.Proposal;
import io.mapwright.assist.link.Proposal.Choice;
import io.mapwright.assist.link.Reconnector;
import io.mapwright.assist.link.SampledTypes;
import io.mapwright.data.Json;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextFile;
import io.mapwright.data.Value;
import io.mapwright.engine.Plan;
import io.mapwright.engine.Problem;
import io.mapwright.engine.Variables;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.model.Action;
import io.mapwright.model.Mapping;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Pasting, fields that no schema lists, and the paths that only scripts and rules name. */
class PasteAndOpenFieldsTest {
    private static final String PORTS = """
            mapwright: 1
            inputs:
              in:
                schema:
                  properties:
                    id: {type: integer}
                    city: {type: string}
                    town: {type: string}
                    items: {type: array, items: {properties: {sku: {type: string}, qty: {type: integer}}}}
            outputs:
              out:
                schema:
                  properties:
                    name: {type: string}
                    shipTo: {properties: {city: {type: string}, country: {type: string}}}
                    billTo: {properties: {city: {type: string}, country: {type: string}}}
                    lines: {type: array, items: {properties: {sku: {type: string}, qty: {type: integer}}}}
                    spares: {type: array, items: {properties: {sku: {type: string}, qty: {type: integer}}}}
            actions:
            """;
    private static final String LOOP =
            "{create: out.lines, from: in.items, foreach: in.items, actions: [{set: sku, from: sku}, {set: qty, from: qty}]}";
    private static final String OPEN = "mapwright: 1\ninputs: {row: {}}\noutputs: {made: {}}\n";
    private static final Value SAMPLE = Json.parse("""
            {"id": 7, "city": "Quito", "town": "Loja", "items": [{"sku": "A", "qty": 2}, {"sku": "B", "qty": 3}]}""");

    @Test
    void anObjectIsPastedAtAnotherOfItsShape() throws MapFileException {
        Mapping map = map(
                "{set: out.shipTo.city, from: in.city, maxLength: 2, truncate: true}",
                "{set: out.shipTo.country, default: EC}");
        choose(Paster.propose(map, copy(map, "out.shipTo"), path("out.billTo")), "Paste at billTo");
        assertThat(run(map)).isEqualTo("{'shipTo':{'city':'Qu','country':'EC'},'billTo':{'city':'Qu','country':'EC'}}");
    }

    @Test
    void aFieldOfALoopTakesItsLoopAlong() throws MapFileException {
        Mapping map = map(LOOP);
        choose(Paster.propose(map, copy(map, "out.lines.sku"), path("out.spares.sku")), "Paste at sku");
        assertThat(run(map))
                .isEqualTo("{'lines':[{'sku':'A','qty':2},{'sku':'B','qty':3}],'spares':[{'sku':'A'},{'sku':'B'}]}");
    }

    @Test
    void aWholeLoopIsPastedAtAnotherList() throws MapFileException {
        Mapping map = map(LOOP);
        choose(Paster.propose(map, copy(map, "out.lines"), path("out.spares")), "Paste at spares");
        assertThat(ActionPaths.all(map)).hasSize(6);
        assertThat(run(map))
                .contains("'spares':[{'sku':'A','qty':2},{'sku':'B','qty':3}]", "'lines':[{'sku':'A','qty':2},");
    }

    @Test
    void actionsOfAnotherMapTakeThisMapsNamesAndJoinItsLoop() throws MapFileException {
        Mapping map = map("{create: out.lines, from: in.items, foreach: in.items, actions: [{set: sku, from: sku}]}");
        String text = """
                - {set: bill.name, from: order.city, value: "$(order.city) + $(order.id)"}
                - {create: bill.lines, from: order.items, foreach: order.items, actions: [{set: qty, from: "#/order.id"}]}
                """;
        choose(Paster.propose(map, text, null), "Paste at the copied fields");
        assertThat(run(map)).isEqualTo("{'name':'Quito7','lines':[{'sku':'A','qty':7},{'sku':'B','qty':7}]}");
    }

    @Test
    void aMappedFieldIsReplacedOnlyByChoice() throws MapFileException {
        String text = "[{set: out.name, from: in.town}, {set: out.shipTo.city, from: in.town}]";
        Mapping kept = map("{set: out.name, from: in.city}");
        choose(Paster.propose(kept, text, null), "Paste only at unmapped fields");
        assertThat(run(kept)).isEqualTo("{'name':'Quito','shipTo':{'city':'Loja'}}");
        choose(Paster.propose(kept, text, null), "Paste and replace 1 link");
        assertThat(run(kept)).isEqualTo("{'name':'Loja','shipTo':{'city':'Loja'}}");
        assertThat(Paster.propose(kept, text, null).refusal()).startsWith("These links are here already");
    }

    @Test
    void whatCannotBePastedIsRefusedWithTheReason() throws MapFileException {
        Mapping policy = parse(PORTS.replace("mapwright: 1", "version: 2.0.0"));
        assertThat(Paster.propose(policy, "{set: out.name, from: in.city, maxLength: 3}", null)
                        .refusal())
                .contains("maxLength");
        assertThat(Paster.propose(policy, "dear: [sir", null).refusal()).contains("holds no actions");
        assertThat(Paster.propose(policy, "{set: out.name, maxLength: many}", null)
                        .refusal())
                .contains("whole number");
    }

    @Test
    void anOpenOutputGetsFieldsAndLoopsFromASampleAlone() throws MapFileException {
        Mapping map = parse(OPEN);
        assertThat(SampledTypes.learn(map.getInputs().get(0), SAMPLE)).isTrue();
        assertThat(SampledTypes.learn(map.getInputs().get(0), SAMPLE)).isFalse();
        OpenFields fields = new OpenFields(map);
        choose(fields.linkToNewField(path("row.id")), "New field id");
        choose(fields.link(path("row.id"), path("made")), "New field id2");
        choose(fields.linkToNewField(path("row.items")), "New field items: For each of items");
        choose(fields.link(path("row.city"), path("made.items")), "New field city");
        choose(fields.rename(path("made.items"), "a.b"), "Rename Field");
        assertThat(run(map))
                .isEqualTo(
                        "{'id':7,'id2':7,'a.b':[{'sku':'A','qty':2,'city':'Quito'},{'sku':'B','qty':3,'city':'Quito'}]}");
        assertThat(fields.rename(path("made.id"), "id2").refusal()).isEqualTo("id2 is mapped already.");
    }

    @Test
    void aClosedOutputTakesNoNewField() throws MapFileException {
        assertThat(new OpenFields(map()).linkToNewField(path("in.id")).refusal())
                .contains("allows no other fields");
    }

    @Test
    void pathsInScriptsAndRulesAreSourcesToDrawAndToMove() throws MapFileException {
        Mapping map = map(
                "{set: out.name, value: \"$(in.city) + '$(in.id)' + $(unset)\"}",
                "{set: out.shipTo.city, from: in.items.sku, join: in.items.qty, by: in.id, default: none}",
                "{create: out.lines, foreach: in.items, where: '$(qty) > 2', actions: [{set: sku, value: $(sku)}]}");
        assertThat(ActionPaths.all(map))
                .extracting(action -> Chips.drawnSources(action).toString())
                .containsExactly(
                        "[in.city]",
                        "[in.items.sku, in.items.qty, in.id]",
                        "[in.items.qty, in.items]",
                        "[in.items.sku]");
        choose(new Reconnector(map).moveSource(map.getActions().get(0), path("in.city"), path("in.town")), "Reconnect");
        assertThat(map.getActions().get(0).getValue()).startsWith("$(in.town) + ");
    }

    @Test
    void aSourceWithParenthesesInItsNameIsRenamedInTheScript() throws MapFileException {
        Mapping map = parse(OPEN + "actions: [{set: made.a, from: row.Town (2), value: upper($(row.Town (2)))}]");
        Action action = map.getActions().get(0);
        choose(new Reconnector(map).moveSource(action, path("row.Town (2)"), path("row.town")), "Reconnect");
        assertThat(run(map)).isEqualTo("{'a':'LOJA'}");
    }

    private static String copy(Mapping map, String field) {
        return ActionText.of(map, ActionText.within(map, path(field)));
    }

    private static void choose(Proposal proposal, String label) {
        assertThat(proposal.choices())
                .as(proposal.summary())
                .extracting(Choice::label)
                .contains(label);
        proposal.choices().stream()
                .filter(choice -> choice.label().equals(label))
                .forEach(Choice::apply);
    }

    private static String run(Mapping map) {
        Plan.Compiled compiled = Plan.compile(map);
        assertThat(compiled.problems()).filteredOn(Problem::isError).isEmpty();
        Value made = compiled.plan()
                .run(List.of(SAMPLE), new Variables(new RecordValue()), null, warning -> {})
                .get(0);
        return Json.compact(made).replace('"', '\'');
    }

    private static FieldPath path(String text) {
        return FieldPath.parse(text);
    }

    private static Mapping map(String... actions) throws MapFileException {
        return parse(
                PORTS + Stream.of(actions).map(action -> "  - " + action + "\n").collect(Collectors.joining()));
    }

    private static Mapping parse(String text) throws MapFileException {
        return MapFile.parse(TextFile.of(text), Path.of("case.map.yaml"), 1).mapping();
    }
}

package io.mapwright.tests.assist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.assist.example.ByExample;
import io.mapwright.assist.example.Inference;
import io.mapwright.assist.example.ValueRules;
import io.mapwright.assist.example.WantedOutput;
import io.mapwright.assist.link.Values;
import io.mapwright.mapfile.MapFile;
import io.mapwright.model.Action;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import io.mapwright.runtime.design.Preview;
import io.mapwright.tests.support.Command;
import io.mapwright.tests.support.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ByExampleTest {
    private static final Path ORDERS = Project.ROOT.resolve("samples/orders/orders.map.yaml");

    @TempDir
    Path folder;

    private Command infer(String sourceName, String source, String wantedName, String wanted) throws IOException {
        return Command.run(
                "new",
                "--by-example",
                "--source",
                Project.write(folder, sourceName, source),
                "--target",
                Project.write(folder, wantedName, wanted),
                "-o",
                folder.resolve("m.map.yaml"));
    }

    @Test
    void theBenchmarkMapIsFoundFromTwentyOfItsRecords() throws Exception {
        Path bench = Project.shared("bench");
        Path all = folder.resolve("all.jsonl");
        assertThat(new ProcessBuilder("python3", bench.resolve("make-data").toString(), "orders", "10020")
                        .redirectOutput(all.toFile())
                        .start()
                        .waitFor())
                .isZero();
        List<String> orders = Files.readAllLines(all);
        List<String> invoices = Command.run("run", bench.resolve("orders.map.yaml"), all)
                .output()
                .lines()
                .toList();
        Command made = infer(
                "orders.jsonl",
                String.join("\n", orders.subList(0, 20)),
                "invoices.jsonl",
                String.join("\n", invoices.subList(0, 20)));
        assertThat(made.err().lines().filter(line -> !line.startsWith("found: ")))
                .singleElement()
                .asString()
                .endsWith("exactly.");
        assertThat(Command.run("run", folder.resolve("m.map.yaml"), all)
                        .output()
                        .lines()
                        .toList()
                        .equals(invoices))
                .as(made.err())
                .isTrue();
    }

    @Test
    void inTheEditorItFillsWhatIsUnmappedAndKeepsTheRest() throws Exception {
        MapFile map = MapFile.read(ORDERS);
        Path wanted = Project.write(
                folder,
                "wanted.jsonl",
                Command.run("run", ORDERS, ORDERS.resolveSibling("orders.jsonl"))
                        .output());
        for (String target : List.of("invoice.buyer", "invoice.lines.amount")) {
            EcoreUtil.remove(new Values(map.mapping()).actionOf(FieldPath.parse(target)));
        }
        String before = map.text();
        List<Action> kept = ActionPaths.all(map.mapping());
        Inference inference = new ByExample(map).infer(WantedOutput.read(wanted));
        assertThat(map.text()).isEqualTo(before);
        assertThat(inference.differences()).isEmpty();
        inference.applyTo(map);
        assertThat(ActionPaths.all(map.mapping())).containsAll(kept).hasSize(kept.size() + 2);
    }

    @Test
    void whatIsOpenIsListedAndKeptInTheMap() throws IOException {
        Command made = infer(
                "a.csv", "id,name\n11,Ana\n12,Björn\n13,Chen\n14,Dara\n",
                "b.jsonl",
                        "{\"who\":\"CHEN\",\"x\":\"q\\nz\"}\n{\"who\":\"ANA\",\"x\":\"w\"}\n{\"who\":\"DARA\",\"x\":\"k\"}\n");
        assertThat(made.exit()).isZero();
        assertThat(made.err())
                .contains(
                        "found: b.who: upper(a.name)",
                        "the order of its items",
                        "1 of 4 items of a are left out",
                        "does not give all");
        assertThat(folder.resolve("m.map.yaml"))
                .content(UTF_8)
                .contains("# unexplained: b.x: no rule gives")
                .doesNotContain("set: x");
        assertThat(Command.run("check", folder.resolve("m.map.yaml")).output()).isEmpty();
    }

    @Test
    void theFirstItemIsNotTakenForTheGreatestUnlessTheNameSays() throws IOException {
        Command made = infer(
                "a.jsonl", "{\"n\":[812,34]}\n{\"n\":[977,15]}\n{\"n\":[643,28]}\n",
                "b.jsonl", "{\"x\":812,\"maxN\":812}\n{\"x\":977,\"maxN\":977}\n{\"x\":643,\"maxN\":643}\n");
        assertThat(made.err()).contains("ambiguous: b.x", "check: b.maxN: max(a.n)");
    }

    @Test
    void aZeroAfterThePointIsNoSignOfRounding() throws IOException {
        assertThat(infer("a.xml", "<a><due>729</due><id>9</id></a>", "b.json", "{\"pay\": 729.0}")
                        .err())
                .contains("check: b.pay: a.a.due (it gives the same numbers");
    }

    @Test
    void aDayAndAMonthThatCouldChangePlacesAreNotGuessed() throws IOException {
        Command made = infer(
                "a.csv",
                "id,day\n11,03/03/2021\n12,07/07/2024\n13,11/11/2026\n",
                "b.csv",
                "id,date\n11,2021-03-03\n12,2024-07-07\n13,2026-11-11\n");
        assertThat(made.err()).contains("ambiguous: b.date", "dd/MM/yyyy", "MM/dd/yyyy");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.json | {"type": "object", "properties": {"a": {"type": "string"}}} | 2 | takes two samples
            a.csv  | id,name                                                     | 2 | nothing to learn from
            a.json | {"a":                                                       | 1 | a.json:1
            """)
    void badExamplesAreRefusedAndNothingIsWritten(String name, String source, int exit, String message)
            throws IOException {
        Command refused = infer(name, source, "b.jsonl", "{\"x\": 1}");
        assertThat(refused.exit()).isEqualTo(exit);
        assertThat(refused.err()).contains(message);
        assertThat(folder.resolve("m.map.yaml")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {set: out.a, from: in.day}                     | out.a       | NOVAK, Ana | concat(upper(in.last), ', ', in.first)
            {set: out.a, from: in.day}                     | out.a       | 09.03.2026 | formatDate(in.day, 'dd.MM.yyyy')
            {set: out.a, from: in.day}                     | out.n       | 2090       | sumProduct(in.items.qty, in.items.cents)
            {set: out.a, from: in.day}                     | out.a       | whatever   | 'whatever'
            {set: out.a, from: in.day}                     | out.lines.n | 840        | multiply(in.items.qty, in.items.cents)
            {create: out.lines, foreach: in.items, where: $(qty) > 4} | out.lines.n | 1250 | multiply(in.items.qty, in.items.cents)
            {set: out.a, from: in.day}                     | out.n       | many       |
            """)
    void typingAValueOffersTheRulesThatGiveIt(String action, String target, String typed, String first)
            throws Exception {
        Project.write(folder, "in.json", """
                {"first": "Ana", "last": "Novak", "day": "2026-03-09", "items": [{"qty": 3, "cents": 280}, {"qty": 5, "cents": 250}]}""");
        MapFile map = MapFile.read(Project.write(folder, "m.map.yaml", """
                mapwright: 1
                inputs:
                  in: {sample: in.json, schema: {properties: {first: {}, last: {}, day: {}, items: {type: array, items: {properties: {qty: {}, cents: {}}}}}}}
                outputs:
                  out: {schema: {properties: {a: {type: string}, n: {type: integer}, lines: {type: array, items: {properties: {n: {type: integer}}}}}}}
                actions: [%s]
                """.formatted(action)));
        String before = map.text();
        List<ValueRules.Offer> offers = new ValueRules(map.mapping(), FieldPath.parse(target))
                .offers(typed, Preview.of(map).run(1, Map.of()));
        assertThat(map.text()).isEqualTo(before);
        assertThat(offers.stream().findFirst().map(ValueRules.Offer::label)).isEqualTo(Optional.ofNullable(first));
        for (ValueRules.Offer offer : offers) {
            MapFile copy = MapFile.read(map.path());
            offer.applyTo(copy.mapping());
            assertThat(Preview.of(copy)
                            .run(1, Map.of())
                            .outputValue(FieldPath.parse(target))
                            .text())
                    .as(offer.label())
                    .isEqualTo(typed);
        }
    }
}

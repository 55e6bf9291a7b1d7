package io.mapwright.tests.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.assist.script.Completion;
import io.mapwright.assist.script.ScriptHelp;
import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextFile;
import io.mapwright.engine.script.ScriptToken;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.model.util.FieldPath;
import io.mapwright.runtime.design.Preview;
import io.mapwright.runtime.design.PreviewResult;
import io.mapwright.tests.support.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptHelpTest {
    private MapFile map;
    private String original;

    @BeforeEach
    void open() throws Exception {
        map = MapFile.read(Project.ROOT.resolve("samples/orders/orders.map.yaml"));
        original = map.text();
    }

    @AfterEach
    void theMapIsUnchanged() {
        assertThat(map.text()).isEqualTo(original);
    }

    private ScriptHelp help(String target) {
        return ScriptHelp.ofTarget(map.mapping(), FieldPath.parse("invoice." + target));
    }

    @Test
    void tokensCoverHalfTypedScripts() {
        String script = "if (x.upper(1.5e3)) upper($(a.b)) /* $(1) */ + `a${$(2)}b` + /[/]/ + 'open";
        assertThat(ScriptToken.of(script))
                .map(token -> token.kind() + " " + script.substring(token.start(), token.end()))
                .containsExactly(
                        "KEYWORD if",
                        "NAME x",
                        "NAME upper",
                        "NUMBER 1.5e3",
                        "FUNCTION upper",
                        "REFERENCE $(a.b)",
                        "COMMENT /* $(1) */",
                        "STRING `a${",
                        "REFERENCE $(2)",
                        "STRING }b`",
                        "STRING /[/]/",
                        "STRING 'open");
    }

    @Test
    void noTextMakesItFailOrPointOutside() {
        Random random = new Random(3);
        List<String> pieces = List.of(
                "$(", ")", "'", "\\", "`", "${", "}", "/", "*", "\n", "1", ".", "../", "upper", "(", "qty", " ", "#/");
        ScriptHelp help = help("lines.amount");
        for (int i = 0; i < 300; i++) {
            String script = random.ints(random.nextInt(8), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            assertThat(ScriptToken.of(script))
                    .as(script)
                    .allMatch(token -> token.start() < token.end() && token.end() <= script.length());
            assertThat(help.marks(script))
                    .as(script)
                    .allMatch(mark -> mark.start() <= mark.end() && mark.end() <= script.length());
            assertThat(help.completions(script, random.nextInt(script.length() + 1)))
                    .as(script)
                    .allMatch(found -> found.applyTo(script).contains(found.text()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            buyer        | $(^                       | $(1)
            buyer        | upper($(order.cu^))       | upper($(order.customer.last))
            buyer        | $(order.customer.ad^ + 1  | $(order.customer.address) + 1
            lines.amount | $(s^)                     | $(sku)
            lines.amount | $(#/order.pl^             | $(#/order.placed)
            lines.amount | $(order.pl^               | $(order.placed)
            buyer        | 'a' + padl^               | 'a' + padLeft()
            buyer        | 'upp^'                    |
            buyer        | $(1).upp^                 |
            """)
    void completes(String target, String typed, String first) {
        String script = typed.replace("^", "");
        assertThat(help(target).completions(script, typed.indexOf('^')).stream()
                        .findFirst()
                        .map(found -> found.applyTo(script)))
                .isEqualTo(Optional.ofNullable(first));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            upper($(1)) oops + 1   | oops            | missing ;
            1 +~2 + * 3            | *               | syntax error
            'a' + uper($(1))       | uper            | Did you mean "upper"?
            $(1) + $(7)            | $(7)            | needs 7 sources
            $(1) + $(order.plced)  | $(order.plced)  | Did you mean "placed"?
            """)
    void marksTheFaultInPlace(String typed, String marked, String message) {
        String script = typed.replace('~', '\n');
        assertThat(help("buyer").marks(script)).singleElement().satisfies(mark -> {
            assertThat(script.substring(mark.start(), mark.end())).isEqualTo(marked);
            assertThat(mark.message()).contains(message);
        });
    }

    @Test
    void completesTheGroupOfTheMapItself() throws MapFileException {
        MapFile grouped = MapFile.parse(TextFile.of("""
                mapwright: 1
                each: row
                groupBy: $(row.id)
                inputs: {row: {schema: {properties: {id: {type: string}, qty: {type: integer}}}}}
                outputs: {out: {}}
                """), Path.of("grouped.map.yaml"), 1);
        ScriptHelp help = ScriptHelp.ofTarget(grouped.mapping(), FieldPath.parse("out.units"));
        assertThat(help.completions("$($g", 4)).extracting(Completion::text).containsExactly("$($group)");
        assertThat(help.completions("$($group.q", 10))
                .extracting(Completion::text)
                .containsExactly("$($group.qty)");
    }

    @Test
    void aDraftRunsOnTheSampleAsTheMapWould() {
        PreviewResult sample = Preview.of(map).run(1, Map.of());
        assertThat(help("lines.amount").result("multiply($(1), $(2))", sample).values())
                .isEqualTo(ListValue.itemsOf(RecordValue.at(sample.body(), "lines")).stream()
                        .map(line -> RecordValue.at(line, "amount"))
                        .toList());
        assertThat(help("extra").marks("upper($(order.channel))")).isEmpty();
        assertThat(help("units").result("'many'", sample).failure()).contains("is not a whole number");
        assertThat(help("buyer").result("(", sample).failure()).contains("not JavaScript");
    }
}

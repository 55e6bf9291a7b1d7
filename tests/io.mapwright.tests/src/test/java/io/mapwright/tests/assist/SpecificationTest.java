package io.mapwright.tests.assist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.data.ListValue;
import io.mapwright.data.ReadOptions;
import io.mapwright.data.Readers;
import io.mapwright.data.RecordReader;
import io.mapwright.data.RecordValue;
import io.mapwright.runtime.testing.TestFile;
import io.mapwright.tests.support.Command;
import io.mapwright.tests.support.Project;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpecificationTest {
    @TempDir
    Path folder;

    private Path map() throws IOException {
        Project.write(
                folder,
                "in.json",
                "{\"a\": \"<script>x</script>\", \"b\": \"=1+1\", \"items\": [{\"n\": 2}, {\"n\": 5}]}");
        return Project.write(folder, "m.map.yaml", """
                mapwright: 1
                title: R&D <b>
                inputs: {in: {sample: in.json, schema: {}}}
                outputs:
                  out: {schema: {required: [id], properties: {id: {type: string, description: The key}, a: {}, f: {}, rows: {type: array}}}}
                actions:
                  - {set: out.a, from: in.a, value: "upper($(1)) + $(in.b)", maxLength: 90}
                  - {set: out.f, default: "=1+1"}
                  - {create: out.rows, foreach: in.items, where: $(n) > 2, actions: [{set: n, from: n}]}
                """);
    }

    @Test
    void theSheetHasEachActionWithItsExampleAndWhatIsUnmapped() throws IOException {
        Path sheet = folder.resolve("spec.xlsx");
        Command.run("spec", map(), "-o", sheet).output();
        try (RecordReader reader = Readers.open(Files.newInputStream(sheet), "spec.xlsx", ReadOptions.DETECT)) {
            assertThat(ListValue.itemsOf(reader.document()))
                    .map(row -> Stream.of("Target", "Required", "Sources", "Rule", "Example sources", "Example result")
                            .map(column -> RecordValue.at(row, column).text())
                            .collect(Collectors.joining(" | ")))
                    .containsExactly(
                            "out.a | null | in.a; in.b | upper($(a)) + $(in.b); Max length: 90 | \"<script>x</script>\" | \"<SCRIPT>X</SCRIPT>=1+1\"",
                            "out.f | null | null | Always \"=1+1\" | null | \"=1+1\"",
                            "out.rows | null | in.items; in.items.n | One item for each of in.items; Items where: $(n) > 2 | null | 1 item",
                            "out.rows.n | null | in.items.n | Copy | 5 | 5",
                            "out.id | yes | null | Not mapped | null | null");
        }
    }

    @Test
    void thePageKeepsTextAsTextAndNeedsNoOtherFile() throws Exception {
        String html = Command.run("spec", map()).output();
        var page = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(html.getBytes(UTF_8)));
        assertThat(page.getElementsByTagName("h1").item(0).getTextContent()).isEqualTo("R&D <b>");
        assertThat(page.getElementsByTagName("tr").item(1).getTextContent()).contains("<script>x</script>");
        assertThat(html)
                .doesNotContain("<script", "<b>", "src=", "href=", "url(")
                .contains("class=\"missing\"", "The key");
    }

    @Test
    void itDoesNotReplaceTheSampleThatItReads() throws IOException {
        Path sheet = folder.resolve("rows.xlsx");
        Command.run("spec", map(), "-o", sheet).output();
        byte[] before = Files.readAllBytes(sheet);
        Path map = Project.write(
                folder,
                "rows.map.yaml",
                "mapwright: 1\neach: in\ninputs: {in: {sample: rows.xlsx}}\noutputs: {out: {}}");

        assertThat(Command.run("spec", map, "-o", sheet).err()).contains("-o would replace");
        assertThat(sheet).hasBinaryContent(before);
    }

    @Test
    void everySampleHasOne() throws IOException {
        for (Path tests : TestFile.find(Project.ROOT.resolve("samples"))) {
            assertThat(Command.run("spec", TestFile.read(tests).map()).output())
                    .as("" + tests)
                    .contains("<tr class=\"field\">");
        }
        assertThat(Command.run("spec", map(), "-o", folder.resolve("spec.pdf")).err())
                .contains(".html or .xlsx");
        assertThat(Command.run("spec", map(), "--record", "2").err()).contains("no record 2");
    }
}

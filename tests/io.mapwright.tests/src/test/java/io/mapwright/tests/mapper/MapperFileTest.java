package io.mapwright.tests.mapper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mapwright.data.Json;
import io.mapwright.data.yaml.YamlParser;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.syntax.UnspellableException;
import io.mapwright.model.Action;
import io.mapwright.model.FieldType;
import io.mapwright.tests.jdbc.TestDatabase;
import io.mapwright.tests.support.Command;
import io.mapwright.tests.support.Project;
import io.mapwright.tests.support.XmlTrees;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Editing, checking, loading and exporting record mappers' files. */
class MapperFileTest {
    private static final String YAML = """
            # Stock
            mapper:
              id: {struct: [a, b], number: true}   # the key
              name: {}
              note: Note
              day:
                date_format: DD.MM.YYYY
                mand: yes
            options:
              enc: ISO-8859-1   # as the host has it
            """;

    @TempDir
    Path folder;

    private MapFile open(String text) throws Exception {
        return MapFile.read(Project.write(folder, "stock.mapper.yaml", text));
    }

    private static Action action(MapFile file, int index) {
        return file.mapping().getActions().get(index);
    }

    @Test
    void anEditChangesOnlyItsOwnLine() throws Exception {
        MapFile file = open(YAML);
        assertThat(file.text()).isEqualTo(YAML);
        action(file, 0).setMaxBytes(9);
        action(file, 3).getFrom().set(0, "rec.Day");
        file.mapping().getOptions().setEncoding("UTF-8");
        assertThat(file.text())
                .isEqualTo(YAML.replace("number: true}", "number: true, maxlen: 9}")
                        .replace("mand: yes\n", "mand: yes\n    name: Day\n")
                        .replace("enc: ISO-8859-1   # as the host has it", "encoding: UTF-8"));
    }

    @Test
    void aScriptWithSeveralSourcesIsSpelledWithValueAndRec() throws Exception {
        MapFile file = open(YAML);
        action(file, 2).getFrom().add("rec.more.the text");
        action(file, 2).setValue("$(1) + '$(2)' + $(2)");
        file.save();
        assertThat(Command.withInput(
                                "{\"day\": \"01.01.2030\", \"Note\": \"a\", \"more\": {\"the text\": \"b\"}}",
                                "run",
                                file.path(),
                                "-")
                        .output())
                .contains("\"note\":\"a$(2)b\"");
    }

    @Test
    void anEditThatAMapperCannotSayIsRefused() throws Exception {
        MapFile file = open(YAML);
        action(file, 1).setIf("true");
        assertThatThrownBy(file::text)
                .isInstanceOf(UnspellableException.class)
                .hasMessageStartingWith("output.name: a record mapper has no \"if\"");
    }

    /** What is saved must mean what the editor previewed, and undoing must restore every byte. */
    @Test
    void randomEditsReadBackAndUndo() throws Exception {
        Random random = new Random(11);
        String json = Json.pretty(YamlParser.parse(YAML).value());
        for (int round = 0; round < 200; round++) {
            String text = round % 2 == 0 ? YAML : json;
            MapFile file = open(text);
            Action action = action(file, random.nextInt(4));
            Action before = EcoreUtil.copy(action);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                switch (random.nextInt(6)) {
                    case 0 ->
                        action.getFrom()
                                .set(
                                        0,
                                        List.of("rec.name", "rec.x.y", "rec.x\\.y", "rec.id")
                                                .get(random.nextInt(4)));
                    case 1 ->
                        action.setTarget(
                                List.of("output.z", "output.y.z", "output.Note").get(random.nextInt(3)));
                    case 2 -> action.setMaxBytes(random.nextInt(3));
                    case 3 -> action.setDefault(List.of("1", "\"\"", "[1]").get(random.nextInt(3)));
                    case 4 ->
                        action.setType(
                                action.getDateMask() != null
                                        ? FieldType.DATE_TIME
                                        : List.of(FieldType.ANY, FieldType.INTEGER, FieldType.STRING)
                                                .get(random.nextInt(3)));
                    default -> action.setEmptyAsAbsent(random.nextBoolean());
                }
            }
            MapFile saved = open(file.text());
            assertThat(EcoreUtil.equals(
                            saved.mapping().getActions(), file.mapping().getActions()))
                    .as(file.text())
                    .isTrue();
            for (EAttribute key : before.eClass().getEAllAttributes()) {
                if (before.eIsSet(key)) {
                    action.eSet(key, before.eGet(key));
                } else {
                    action.eUnset(key);
                }
            }
            assertThat(file.text()).isEqualTo(text);
        }
    }

    @Test
    void checkNamesTheLineOfAFaultAndWarnsOfJavaHabits() throws Exception {
        Command check = Command.run(
                "check",
                open("mapper:\n  a:\n    date_format: yyyy-MM-dd\n  b:\n    name: x\n    size: 1\n")
                        .path());
        assertThat(check.out() + check.err())
                .contains(
                        ":3:5: warning BAD-RULE a mask does not know yyyy",
                        ":6:5: error MAP-ERROR b has the key \"size\"");
    }

    @Test
    void attributesAreWrittenAsXml() throws Exception {
        Path out = folder.resolve("out.xml");
        Command.withInput(
                        "{\"k\": \"a\"}",
                        "run",
                        open("mapper: {order.^attributes^.kind: k, order.note.^cdata^: {constant: a<b}}")
                                .path(),
                        "-",
                        "-o",
                        out)
                .output();
        assertThat(XmlTrees.of(Files.readString(out)))
                .isEqualTo(XmlTrees.of("<records><order kind='a'><note>a&lt;b</note></order></records>"));
    }

    @ParameterizedTest
    @EnumSource(TestDatabase.Kind.class)
    void aFileLoadsIntoATableWhoseColumnsSupplyTheRules(TestDatabase.Kind kind) throws Exception {
        Path mapper = open("""
                mapper: {ID: Id, name: {name: Name, trunc: true}, seen: {name: Seen, date_format: "DD.MM.YYYY HH:mm"}}
                options: {upsert_strategy: UpsertInsertOnly, input_timezone: UTC, timezone: Asia/Tokyo, insert_block: 2}
                """).path();
        try (TestDatabase database = new TestDatabase(kind)) {
            database.execute(
                    "create table item (id integer primary key, name varchar(3), seen " + database.timestamp() + ")");
            Command.withInput(
                            "Id,Name,Seen\n1,äöüß,31.01.2026 20:00\n1,later,\n2,,\n",
                            "load",
                            mapper,
                            "-",
                            "--db",
                            database.url(),
                            "--table",
                            "item")
                    .output();
            assertThat(database.query("select id, name from item order by id")).containsExactly("1|äöü", "2|null");
            assertThat(database.query("select seen from item where id = 1").get(0))
                    .matches("2026-02-01.05:00:00.*");
        }
    }

    @Test
    void aNativeMapExportsWithItsSchemasAsRules() throws Exception {
        Path map = Project.write(folder, "a.map.yaml", """
                mapwright: 1
                each: row
                inputs: {row: {}}
                outputs:
                  stock:
                    schema:
                      required: [id]
                      properties: {id: {type: integer}, at: {type: string, format: date-time}, name: {type: string, maxLength: 4}, site: {}}
                actions:
                  - {set: stock.id, from: row.Id}
                  - {set: stock.at, from: row.At, dateFormat: "dd.MM.yyyy HH:mm:ss"}
                  - {set: stock.name, from: [row.First, row.Last], value: "$(1) + $(row.Last)", truncate: true}
                  - {set: stock.site, default: north}
                """);
        Path mapper = folder.resolve("a.yaml");
        assertThat(Command.run("export", map, "--format", "mapper", "-o", mapper)
                        .err())
                .contains("counts bytes");
        String csv = "Id,At,First,Last\n7,31.01.2026 01:02:03,Ada,King\n";
        assertThat(Command.withInput(csv, "run", mapper, "-").output())
                .isEqualTo(Command.withInput(csv, "run", map, "-").output());
        assertThat(Command.withInput("Id,At,First,Last\n,,a,b\n", "run", mapper, "-")
                        .err())
                .contains("MISSING-INPUT");
    }

    @Test
    void anExportListsEveryActionInTheWay() throws Exception {
        Path map = Project.write(folder, "a.map.yaml", """
                mapwright: 1
                inputs: {in: {}}
                outputs: {out: {}}
                actions:
                  - {create: out.lines, foreach: in.lines, actions: [{set: a, from: a}]}
                  - {set: out.b, from: in.b, if: $(1) > 1}
                  - {set: out.c, from: in.c, dateFormat: d MMMM yyyy}
                """);
        Command export = Command.run("export", map, "--format", "mapper");
        assertThat(export.exit()).isEqualTo(2);
        assertThat(export.out()).isEmpty();
        assertThat(export.err()).contains(":5:", "has no loops", ":6:", "has no \"if\"", ":7:", "nothing for MMMM");
    }
}

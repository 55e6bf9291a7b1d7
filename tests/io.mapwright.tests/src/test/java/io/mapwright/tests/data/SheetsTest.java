package io.mapwright.tests.data;

import static io.mapwright.data.Nothing.ABSENT;
import static io.mapwright.data.Nothing.NULL;
import static io.mapwright.tests.data.Workbooks.texts;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mapwright.data.BooleanValue;
import io.mapwright.data.DataException;
import io.mapwright.data.DataFormat;
import io.mapwright.data.DateValue;
import io.mapwright.data.JavaValue;
import io.mapwright.data.NumberValue;
import io.mapwright.data.ReadOptions;
import io.mapwright.data.Readers;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.data.XlsxWriter;
import io.mapwright.mapfile.MapFile;
import io.mapwright.runtime.design.Ports;
import io.mapwright.runtime.design.Preview;
import io.mapwright.tests.support.Command;
import io.mapwright.tests.support.Project;
import io.mapwright.tests.support.RandomValues;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetsTest {
    @TempDir
    Path temp;

    private Command copy(Workbooks workbook, String input) throws IOException {
        return Command.run("run", Maps.copying(temp, input), workbook.write(temp.resolve("in.xlsx")));
    }

    private static Workbooks oneCell(String cell) {
        return new Workbooks().sheet("Data", texts("a"), cell);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            General               | 0.30000000000000004 | 0.3
            General               | 18.149999999999999  | 18.15
            General               | 6.12003E7           | 61200300
            General               | 1E-7                | 0.0000001
            General               | 1234567890123456789 | 1234567890123456789
            0.000                 | 18.149999999999999  | 18.150
            #,##0.00 "days"       | 1234.5678           | 1234.5678
            [Red]0.00;-0.00       | -2                  | -2.00
            00000                 | 42                  | 00042
            0.00%                 | 0.5                 | 0.5
            0.00E+00              | 1500                | 1500
            dd.mm.yyyy            | 46032               | 2026-01-10
            [$-409]mmm\\ yy;@     | 59                  | 1900-02-28
            dd.mm.yyyy            | 46032.5             | 2026-01-10T12:00:00
            m/d/yy h:mm           | 46110.104166666664  | 2026-03-29T02:30:00
            h:mm AM/PM            | 0.60416666666666663 | 14:30:00
            [h]:mm                | 1.0625              | 25:30:00
            """)
    void aNumberIsWhatItsFormatMakesIt(String format, String stored, String text) throws IOException {
        assertThat(copy(oneCell("<c s='1'><v>" + stored + "</v></c>").format(format), "{}")
                        .json())
                .isEqualTo("{\"a\":\"" + text + "\"}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c t='s'><v>0</v></c>                                 | shared
            <c t='inlineStr'><is><t>a_x0041__x005F_x</t></is></c> | aA_x
            <c t='b'><v>1</v></c>                                 | true
            <c><f>0.1+0.2</f><v>0.30000000000000004</v></c>       | 0.3
            <c t='str'><f>B1</f><v>007</v></c>                    | 007
            <c s='2'><f>TODAY()</f><v>46032</v></c>               | 2026-01-10
            """)
    void aCellIsText(String cell, String text) throws IOException {
        assertThat(copy(oneCell(cell), "{}").json()).isEqualTo("{\"a\":\"" + text + "\"}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c t='e'><v>#N/A</v></c>              | holds the error #N/A
            <c t='e'><f>1/0</f><v>#DIV/0!</v></c> | holds the error #DIV/0!
            <c><f>1+1</f></c>                     | never calculated
            <c><f>1+1</f><v>0</v></c>             | never calculated
            """)
    void aCellWithNoValueIsRefused(String cell, String cause) throws IOException {
        Command run = copy(oneCell(cell).settings("<calcPr fullCalcOnLoad='1'/>"), "{}");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains("in.xlsx:2", "cell A2", cause);
    }

    @Test
    void theDaysMayCountFrom1904() throws IOException {
        Workbooks old = oneCell("<c s='2'><v>44570</v></c>").settings("<workbookPr date1904='1'/>");
        assertThat(copy(old, "{}").json()).isEqualTo("{\"a\":\"2026-01-10\"}");
    }

    @Test
    void emptyCellsAreNullAndEmptyRowsNothing() throws IOException {
        Workbooks gaps = new Workbooks().sheet("Data", texts("a", "b", "c"), "<c s='1'/>", "<c r='B3'><v>1</v></c>");
        assertThat(copy(gaps, "{}").json()).isEqualTo("{\"a\":null,\"b\":\"1\",\"c\":null}");
    }

    @Test
    void formatsAreForTextCellsAlone() throws IOException {
        Path file = new Workbooks()
                .sheet(
                        "Data",
                        texts("n", "d"),
                        "<c><v>1.249</v></c><c s='2'><v>46032</v></c>",
                        texts("1.249", "11.01.2026"))
                .write(temp.resolve("in.xlsx"));
        Path map = Maps.of(
                temp,
                "{}",
                "{}",
                "{set: out.n, from: in.n, numberFormat: '.,'}",
                "{set: out.d, from: in.d, dateFormat: dd.MM.yyyy}");
        assertThat(Command.run("run", map, file).output().lines())
                .containsExactly("{\"n\":1.249,\"d\":\"2026-01-10\"}", "{\"n\":1249,\"d\":\"2026-01-11\"}");
    }

    @Test
    void theSheetIsNamedOrFound() throws IOException {
        Workbooks months = new Workbooks()
                .sheet("Notes", texts("Read me"), texts("Counted by month"))
                .sheet("Jan", texts("a", "b"), texts("1", "x"))
                .sheet("Feb", texts("a", "b"), texts("2", "x"));
        Command found = copy(months, "{}");
        assertThat(found.output()).contains("\"1\"");
        assertThat(found.err()).contains("\"Jan\", \"Feb\"", "sheet: Jan");
        assertThat(copy(months, "{sheet: feb}").output()).contains("\"2\"");
        assertThat(copy(months, "{sheet: 3}").output()).contains("\"2\"");
        assertThat(copy(months, "{sheet: Mar}").err()).contains("no sheet \"Mar\"", "\"Notes\", \"Jan\", \"Feb\"");
    }

    @Test
    void aDamagedWorkbookIsRefused() throws IOException {
        Path file = oneCell("<c><v>1</c>").write(temp.resolve("in.xlsx"));
        Path map = Maps.copying(temp, "{}");
        assertThat(Command.run("run", map, file).err()).contains("in.xlsx:2", "cannot be read");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 300));
        assertThat(Command.run("run", map, file).err()).contains("in.xlsx", "cannot be read");
    }

    @Test
    void aSheetIsASample() throws Exception {
        Path file = oneCell("<c><v>7</v></c>").write(temp.resolve("in.xlsx"));
        String content = DataFormat.XLSX.mediaType();
        MapFile map = MapFile.read(
                Maps.of(temp, "{sample: in.xlsx}", "{content: " + content + "}", "{set: out.b, from: in.a}"));
        Preview preview = Preview.of(map);
        assertThat(preview.run(1, Map.of()).outputText()).isEqualTo("b\n7\n");
        assertThat(preview.samples().detected("in", null)).isEqualTo("sheet Data");
        assertThatThrownBy(() -> preview.samples().text("in")).isInstanceOf(DataException.class);
        var input = Ports.input(map, file);
        assertThat(input.getContent()).isEqualTo(content);
        assertThat(input.getSchema()).contains("\"a\":{\"type\":\"string\"}");
        assertThat(Ports.holdsRecords(input)).isTrue();
    }

    @Test
    void aSheetLoadsIntoATable() throws Exception {
        String url = "jdbc:h2:" + temp.resolve("db");
        Path file = new Workbooks()
                .sheet("Data", texts("n", "d"), "<c><v>1.249</v></c><c s='2'><v>46032</v></c>")
                .write(temp.resolve("in.xlsx"));
        Path map = Maps.of(temp, "{}", "{table: {name: t}}", "{set: out.n, from: in.n}", "{set: out.d, from: in.d}");
        try (var connection = DriverManager.getConnection(url)) {
            connection.createStatement().execute("create table t (n numeric(9, 3), d date)");
            Command.run("load", map, file, "--db", url).output();
            var rows = connection.createStatement().executeQuery("select n || ' ' || d from t");
            assertThat(rows.next()).isTrue();
            assertThat(rows.getString(1)).isEqualTo("1.249 2026-01-10");
        }
    }

    @Test
    void writtenTextIsATextCell() throws IOException {
        Path rows =
                Project.write(temp, "in.jsonl", "{\"a\":\"=1+1\",\"b\":\"007\",\"c\":7,\"d\":12345678901234567890}");
        Path file = temp.resolve("out.xlsx");
        Command.run("run", Maps.of(temp, "{}", "{sheet: Stock}", "{set: out, from: in}"), rows, "-o", file)
                .output();
        try (var zip = new ZipFile(file.toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")))
                    .asString(UTF_8)
                    .contains("<t>=1+1</t>", "<t>007</t>", "<v>7</v>", "<t>12345678901234567890</t>")
                    .doesNotContain("<f>");
        }
        assertThat(Command.run("run", Maps.copying(temp, "{sheet: Stock}"), file)
                        .output())
                .contains("=1+1");
    }

    @Test
    void anObjectOfAJavaCallerIsWrittenAsText() throws IOException {
        var bytes = new ByteArrayOutputStream();
        var writer = new XlsxWriter(bytes, "Data", List.of(), false);
        writer.write(new RecordValue().put("a", new JavaValue(new byte[] {1, 2, 3})));
        writer.finish();
        try (var reader = Readers.open(new ByteArrayInputStream(bytes.toByteArray()), "-", ReadOptions.DETECT)) {
            assertThat(reader.next()).isEqualTo(new RecordValue().put("a", "AQID"));
        }
    }

    @Test
    void textTooLongForACellIsRefused() throws IOException {
        Path rows = Project.write(temp, "in.csv", "a\n" + "x".repeat(32_768));
        Command run = Command.run("run", Maps.copying(temp, "{}"), rows, "-o", temp.resolve("out.xlsx"));
        assertThat(run.err()).contains("record 1", "32,767");
        assertThat(temp.resolve("out.xlsx")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void whatIsWrittenIsReadBack(long seed) throws IOException {
        var texts = new RandomValues(seed);
        var random = new Random(seed);
        var bytes = new ByteArrayOutputStream();
        var writer = new XlsxWriter(bytes, "Data", List.of(), false);
        List<Value> expected = new ArrayList<>();
        for (int i = 0; i < 2000; i++) {
            var moment = LocalDateTime.of(1850, 1, 1, 0, 0).plusSeconds(random.nextLong(8_000_000_000L));
            var row = new RecordValue()
                    .put("text", texts.text() + texts.oneOf(List.of("x", " ", "\u0007", "_x0041_", "\r\n")))
                    .put(
                            "number",
                            NumberValue.of(
                                    BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(9))))
                    .put("day", DateValue.of(moment.toLocalDate()))
                    .put("moment", DateValue.of(moment))
                    .put("time", DateValue.of(moment.toLocalTime()))
                    .put("zoned", DateValue.of(moment.atOffset(ZoneOffset.ofHours(2))))
                    .put("flag", i % 3 == 0 ? NULL : BooleanValue.of(random.nextBoolean()));
            writer.write(row);
            var cells = new RecordValue();
            row.forEach((name, value) -> cells.put(name, value == NULL ? NULL : new TextValue(value.text())));
            expected.add(cells);
        }
        writer.finish();
        try (var reader = Readers.open(new ByteArrayInputStream(bytes.toByteArray()), "-", ReadOptions.DETECT)) {
            for (Value row : expected) {
                assertThat(reader.next()).isEqualTo(row);
            }
            assertThat(reader.next()).isEqualTo(ABSENT);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        General     | 2026-01-10                            | 2026-01-10
        dd.mm.yyyy  | 2026-01-10T00:00:00.000Z              | 2026-01-10
        m/d/yy h:mm | 2026-03-29T02:29:59.99999979045225    | 2026-03-29T02:30:00
        m/d/yy h:mm | 2026-03-29                            | 2026-03-29T00:00:00
        h:mm        | 14:29:59.9999999999968050             | 14:30:00
        h:mm        | 1899-12-30T14:30:00                   | 14:30:00
        [h]:mm      | PT25H30M                              | 25:30:00
        General     | 2026-01-10T08:00:00+02:00             | 2026-01-10T08:00:00+02:00
        """)
    void aDateMayBeStoredAsIso(String format, String stored, String text) throws IOException {
        assertThat(copy(oneCell("<c t='d' s='1'><v>" + stored + "</v></c>").format(format), "{}")
                        .json())
                .isEqualTo("{\"a\":\"" + text + "\"}");
    }

    @Test
    void strictOpenXmlIsRead() throws IOException {
        Workbooks strict = new Workbooks()
                .strict()
                .sheet("Data", texts("a", "b"), "<c t='s'><v>0</v></c><c t='d' s='2'><v>2026-01-10</v></c>");
        assertThat(copy(strict, "{}").json()).isEqualTo("{\"a\":\"shared\",\"b\":\"2026-01-10\"}");
    }

    @Test
    void sharedTextsAreFoundInAnyOrder() throws IOException {
        List<Integer> order = new ArrayList<>(IntStream.range(0, 40_000).boxed().toList());
        Collections.shuffle(order, new Random(1));
        Workbooks many = new Workbooks()
                .shared(order.size(), i -> "tëxt " + i)
                .sheet(
                        "Data",
                        Stream.concat(Stream.of(texts("a")), order.stream().map(i -> "<c t='s'><v>" + i + "</v></c>"))
                                .toArray(String[]::new));
        assertThat(copy(many, "{}").output().lines().toList())
                .isEqualTo(order.stream().map(i -> "{\"a\":\"tëxt " + i + "\"}").toList());
        assertThat(copy(oneCell("<c t='s'><v>9</v></c>"), "{}").err())
                .contains("in.xlsx:2", "shared text 9 is missing");
    }
}

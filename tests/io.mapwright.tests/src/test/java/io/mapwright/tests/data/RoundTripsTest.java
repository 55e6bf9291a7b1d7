package io.mapwright.tests.data;

import static io.mapwright.data.Nothing.NULL;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.data.CsvRecordWriter;
import io.mapwright.data.JsonLinesWriter;
import io.mapwright.data.ListValue;
import io.mapwright.data.ReadOptions;
import io.mapwright.data.Readers;
import io.mapwright.data.RecordReader;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.data.XmlWriter;
import io.mapwright.data.yaml.YamlParser;
import io.mapwright.data.yaml.YamlPrinter;
import io.mapwright.engine.types.Shape;
import io.mapwright.engine.xml.XmlOutput;
import io.mapwright.engine.xml.XmlStyle;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.WrittenPath;
import io.mapwright.tests.support.RandomValues;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What we write, we read back the same. */
class RoundTripsTest {
    private static final int SEEDS = 1500;

    private static RecordReader reader(ByteArrayOutputStream bytes, String name, ReadOptions options)
            throws IOException {
        return Readers.open(new ByteArrayInputStream(bytes.toByteArray()), name, options);
    }

    @Test
    void jsonLines() throws IOException {
        var records = IntStream.range(0, SEEDS)
                .mapToObj(seed -> new RandomValues(seed).value(3))
                .toList();
        var bytes = new ByteArrayOutputStream();
        var writer = new JsonLinesWriter(bytes);
        for (Value record : records) {
            writer.write(record);
        }
        writer.finish();
        assertThat(reader(bytes, "a.jsonl", ReadOptions.DETECT).document()).isEqualTo(new ListValue(records));
    }

    @Test
    void yaml() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Value value = new RandomValues(seed).record(3).put("last", "x");
            String text = YamlPrinter.document(value);
            assertThat(YamlParser.parse(text).value().text()).as(text).isEqualTo(value.text());
        }
    }

    @Test
    void csv() throws IOException {
        var random = new RandomValues(1);
        var rows = new ListValue();
        IntStream.range(0, SEEDS)
                .forEach(i -> rows.items()
                        .add(new RecordValue()
                                .put("a", random.text())
                                .put("b", i % 3 == 0 ? NULL : new TextValue(random.text()))
                                .put("c", "" + i)));
        var bytes = new ByteArrayOutputStream();
        var writer = new CsvRecordWriter(bytes, ';', List.of("a", "b", "c"), true, null);
        writer.write(rows);
        writer.finish();
        var options = new ReadOptions(null, null, null, ReadOptions.EmptyCell.IS_TEXT_IF_QUOTED, List.of(), Set.of());
        assertThat(reader(bytes, "a.csv", options).document()).isEqualTo(rows);
    }

    @Test
    void xml() throws IOException {
        for (int seed = 0; seed < SEEDS / 5; seed++) {
            var random = new RandomValues(seed);
            var element = new RecordValue()
                    .put("@a", random.text())
                    .put("b", ListValue.of(new TextValue(random.text()), NULL))
                    .put("c", random.text());
            var document = new RecordValue().put("r", element);
            var bytes = new ByteArrayOutputStream();
            var writer = new XmlWriter(
                    bytes,
                    null,
                    value -> XmlOutput.layOut(value, Shape.ANY, "out", new XmlStyle(false, true, true, false)));
            writer.write(document);
            writer.finish();
            assertThat(reader(bytes, "a.xml", ReadOptions.DETECT).document()).isEqualTo(document);
        }
    }

    @Test
    void paths() {
        for (int seed = 0; seed < SEEDS; seed++) {
            var random = new RandomValues(seed);
            var path = FieldPath.of(
                    random.oneOf(List.of("$item", "#/a", "a" + random.text())), random.text(), random.text());
            var written = new WrittenPath(false, seed % 3, path);
            assertThat(WrittenPath.parse(written.toString())).isEqualTo(written);
        }
    }
}

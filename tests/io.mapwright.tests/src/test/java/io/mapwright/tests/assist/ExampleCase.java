package io.mapwright.tests.assist;

import io.mapwright.data.CsvRecordWriter;
import io.mapwright.data.DataFormat;
import io.mapwright.data.JsonLinesWriter;
import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.RecordWriter;
import io.mapwright.data.Value;
import io.mapwright.data.XlsxWriter;
import io.mapwright.tests.support.Project;
import io.mapwright.tests.support.Scripts;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One case of {@code by-example.yaml}, which writes its own source and wanted files. */
record ExampleCase(RecordValue keys) {
    static final Path FOLDER = Project.ROOT.resolve("tests/io.mapwright.tests/src/test/resources/assist");

    /** A script may run for two seconds, so records are made a batch at a time. */
    private static final int BATCH = 300;

    record Pair(Path source, Path wanted) {}

    String text(String key, String fallback) {
        return keys.has(key) ? keys.get(key).text() : fallback;
    }

    /** @param first the number of the first record */
    Pair write(Path folder, String name, int seed, int first, int count) throws IOException {
        String[] formats = text("formats", "").split(" ", -1);
        List<Value> batches = new ArrayList<>();
        for (int done = 0; done < count; done += BATCH) {
            batches.add(Scripts.run(
                    "var SEED = " + (seed + done) * 7919L % 2147483647 + ";"
                            + Files.readString(FOLDER.resolve("example-data.js"))
                            + "var all = Array.from({length: " + Math.min(BATCH, count - done)
                            + "}, (unused, at) => (n => " + text("record", "") + ")(at + " + (first + done) + "));"
                            + "var input = " + text("input", "all") + ";"
                            + "var wanted = " + text("wanted", "all.map(r => " + text("each", "") + ")") + ";"
                            + "[" + (formats[0].equals("xml") ? "xml(input)" : "input") + ", "
                            + (formats[1].equals("xml") ? "xml(wanted)" : "wanted") + "]",
                    false));
        }
        return new Pair(
                save(folder.resolve(name + "-in." + formats[0]), side(batches, 0)),
                save(folder.resolve(name + "-out." + formats[1]), side(batches, 1)));
    }

    private static Value side(List<Value> batches, int side) {
        List<Value> parts = batches.stream()
                .map(batch -> ListValue.itemsOf(batch).get(side))
                .toList();
        return parts.size() == 1
                ? parts.get(0)
                : new ListValue(parts.stream()
                        .flatMap(part -> ListValue.itemsOf(part).stream())
                        .toList());
    }

    private static Path save(Path file, Value content) throws IOException {
        DataFormat format = DataFormat.ofFileName(file.toString());
        if (format == DataFormat.XML || format == DataFormat.JSON) {
            return Files.writeString(file, content.text());
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            RecordWriter writer = switch (format) {
                case CSV -> new CsvRecordWriter(out, ',', List.of(), false, null);
                case XLSX -> new XlsxWriter(out, "Sheet1", List.of(), false);
                default -> new JsonLinesWriter(out);
            };
            for (Value record : ListValue.itemsOf(content)) {
                writer.write(record);
            }
            writer.finish();
        }
        return file;
    }
}

package io.mapwright.runtime.design;

import static io.mapwright.data.Nothing.ABSENT;
import static io.mapwright.data.Nothing.NULL;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.CsvRecordWriter;
import io.mapwright.data.DataFormat;
import io.mapwright.data.JsonLinesWriter;
import io.mapwright.data.JsonWriter;
import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.RecordWriter;
import io.mapwright.data.TextValue;
import io.mapwright.data.TextWriter;
import io.mapwright.data.Value;
import io.mapwright.data.XlsxWriter;
import io.mapwright.data.XmlElement;
import io.mapwright.data.XmlWriter;
import io.mapwright.engine.Plan;
import io.mapwright.engine.Variables;
import io.mapwright.engine.types.Shape;
import io.mapwright.engine.xml.XmlOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a run prints: the message body if an output lies in it, else the only output, else all outputs by name. */
final class Body {
    private static final String VARIABLE = "message.body";

    private final Program program;
    private final Program.@Nullable Out main;
    private final int mainPosition;
    private final boolean inMessage;

    Body(Program program) {
        this.program = program;
        List<Program.Out> inBody = program.outputs().stream()
                .filter(output -> String.valueOf(output.slot().variable()).matches("message\\.body([.\\[].*)?"))
                .toList();
        List<Program.Out> plain = program.outputs().stream()
                .filter(output -> output.slot().variable() == null)
                .toList();
        inMessage = !inBody.isEmpty();
        List<Program.Out> candidates = inMessage ? inBody : plain.isEmpty() ? program.outputs() : plain;
        main = inMessage
                ? inBody.stream()
                        .filter(output -> VARIABLE.equals(output.slot().variable()))
                        .findFirst()
                        .orElse(null)
                : candidates.size() == 1 ? candidates.get(0) : null;
        mainPosition = IntStream.range(0, program.outputs().size())
                .filter(i -> main != null
                        && program.outputs()
                                .get(i)
                                .slot()
                                .name()
                                .equals(main.slot().name()))
                .findFirst()
                .orElse(-1);
    }

    /** The content type that the body's output declares. */
    @Nullable
    String content() {
        return main == null ? null : main.content();
    }

    /** Writes the outputs to their variables, and gives the body. */
    Value deliver(List<Value> outputs, Variables variables) {
        if (inMessage && main != null) {
            variables.set(VARIABLE, blank(main));
            variables.set(
                    "message.headers.content-type",
                    new TextValue(requireNonNullElse(main.content(), DataFormat.JSON.mediaType())));
        }
        for (int i = 0; i < outputs.size(); i++) {
            String variable = program.outputs().get(i).slot().variable();
            if (variable != null && outputs.get(i) != ABSENT) {
                variables.set(variable, stored(program.outputs().get(i).slot(), outputs.get(i)));
            }
        }
        if (main != null && main.slot().xml()) {
            Value document = outputs.get(mainPosition);
            if (document == ABSENT && inMessage) {
                variables.set(VARIABLE, stored(main.slot(), new RecordValue()));
            }
            return document == ABSENT ? new RecordValue() : document;
        }
        Value body = inMessage ? variables.get(VARIABLE) : main != null ? outputs.get(mainPosition) : byName(outputs);
        return body != ABSENT ? body : main != null ? blank(main) : new RecordValue();
    }

    /** The gateway stores XML as text. */
    private Value stored(Plan.Slot output, Value value) {
        boolean parsed = program.keepsXmlParsed() && VARIABLE.equals(output.variable());
        return output.xml() && !parsed ? new TextValue(XmlWriter.document(element(output, value))) : value;
    }

    private @Nullable XmlElement element(Plan.Slot output, Value value) {

        return XmlOutput.layOut(
                program.plan().forXml(value),
                program.plan().owner(output, value).shape(),
                output.name(),
                program.plan().xmlStyle());
    }

    /** The context after {@link #deliver}, in which an output that has no variable stands under its name. */
    RecordValue context(List<Value> outputs, Variables variables) {
        RecordValue context = variables.tree().deepCopy();
        for (int i = 0; i < outputs.size(); i++) {
            Plan.Slot slot = program.outputs().get(i).slot();
            if (slot.variable() == null) {
                context.put(slot.name(), outputs.get(i));
            }
        }
        return context;
    }

    RecordValue byName(List<Value> outputs) {
        RecordValue named = new RecordValue();
        for (int i = 0; i < outputs.size(); i++) {
            named.put(program.outputs().get(i).slot().name(), outputs.get(i));
        }
        return named;
    }

    private static Value blank(Program.Out output) {
        Shape shape = output.slot().shape();
        return shape.isList() ? new ListValue() : shape.isScalar() ? NULL : new RecordValue();
    }

    /** @param fileName of the output, whose extension overrides the content type */
    RecordWriter writer(OutputStream out, @Nullable String fileName, Consumer<String> warnings) throws IOException {
        DataFormat named = fileName == null ? null : DataFormat.ofFileName(fileName);
        DataFormat declared = main == null ? null : DataFormat.ofMediaType(main.content());
        DataFormat format = named != null ? named : requireNonNullElse(declared, DataFormat.JSON);
        return switch (format) {
            case JSON ->
                !program.mapsRecords()
                        ? new JsonWriter(out, JsonWriter.Layout.DOCUMENT)
                        : byRow(
                                named == null
                                        ? new JsonLinesWriter(out)
                                        : new JsonWriter(out, JsonWriter.Layout.ARRAY));
            case JSON_LINES -> byRow(new JsonLinesWriter(out));
            case CSV ->
                csv(out, String.valueOf(fileName).toLowerCase(Locale.ROOT).endsWith(".tsv") ? '\t' : ',', warnings);
            case XLSX -> sheet(out);
            case TEXT -> new TextWriter(out);
            case XML ->
                new XmlWriter(
                        out,
                        program.mapsRecords() ? "records" : null,
                        value -> main == null
                                ? XmlOutput.layOut(
                                        value,
                                        Shape.ANY,
                                        "outputs",
                                        program.plan().xmlStyle())
                                : element(main.slot(), value));
        };
    }

    /** For a preview, in which a sheet shows as delimited text. */
    RecordWriter textWriter(OutputStream out) throws IOException {
        return main != null && DataFormat.ofMediaType(main.content()) == DataFormat.XLSX
                ? new CsvRecordWriter(
                        out, ',', columns(main.slot()), !main.slot().shape().isOpen(), null)
                : writer(out, null, warning -> {});
    }

    /** Where records are written one by one, a list of rows is so many records. */
    private RecordWriter byRow(RecordWriter writer) {
        boolean rows = main != null
                && (main.table() != null || main.slot().shape().isList() || DataFormat.isTable(main.content()));
        if (!rows) {
            return writer;
        }
        return new RecordWriter() {
            @Override
            public void write(Value record) throws IOException {
                for (Value row : ListValue.itemsOf(record)) {
                    writer.write(row);
                }
            }

            @Override
            public void finish() throws IOException {
                writer.finish();
            }
        };
    }

    private RecordWriter csv(OutputStream out, char usualDelimiter, Consumer<String> warnings) {
        Program.Out table = table();
        return new CsvRecordWriter(
                out,
                requireNonNullElse(table.delimiter(), usualDelimiter),
                columns(table.slot()),
                !table.slot().shape().isOpen(),
                table.guardsFormulas() ? warnings : null);
    }

    private RecordWriter sheet(OutputStream out) {
        Plan.Slot slot = table().slot();
        return new XlsxWriter(
                out,
                requireNonNullElse(table().sheet(), slot.name()),
                columns(slot),
                !slot.shape().isOpen());
    }

    private Program.Out table() {
        if (main == null) {
            throw new UsageException("the map has several outputs, and a CSV file or a sheet holds one. Write JSON");
        }
        return main;
    }

    private static List<String> columns(Plan.Slot output) {
        Set<String> columns = new LinkedHashSet<>();
        columns(output.shape().element(), "", columns, new HashSet<>());
        output.used().stream()
                .filter(path -> columns.stream().noneMatch(column -> (column + ".").startsWith(path + ".")))
                .forEach(columns::add);
        return List.copyOf(columns);
    }

    private static void columns(Shape shape, String prefix, Set<String> columns, Set<Shape> open) {
        if (open.add(shape)) {
            for (String name : shape.fieldNames()) {
                if (shape.field(name).isObject()) {
                    columns(shape.field(name), prefix + name + ".", columns, open);
                } else {
                    columns.add(prefix + name);
                }
            }
            open.remove(shape);
        }
    }
}

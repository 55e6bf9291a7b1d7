package io.mapwright.runtime.design;

import static io.mapwright.data.Nothing.ABSENT;
import static java.util.Objects.requireNonNull;

import io.mapwright.data.DataException;
import io.mapwright.data.DataFormat;
import io.mapwright.data.Json;
import io.mapwright.data.ReadOptions;
import io.mapwright.data.RecordReader;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.jdbc.TableInfo;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.syntax.Obstacles;
import io.mapwright.model.Input;
import io.mapwright.model.MapFormat;
import io.mapwright.model.Mapping;
import io.mapwright.model.ModelFactory;
import io.mapwright.model.Output;
import io.mapwright.model.Port;
import io.mapwright.model.util.Schemas;
import io.mapwright.schema.InlineSchema;
import io.mapwright.schema.References;
import io.mapwright.schema.SampleSchema;
import io.mapwright.schema.SchemaException;
import io.mapwright.schema.SchemaFile;
import io.mapwright.schema.xml.XmlSample;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes inputs and outputs from schemas, samples and tables. Each is detached, with a name that the map does not use. */
public final class Ports {
    private static final int SAMPLED_RECORDS = 1000;

    private Ports() {}

    public static Input input(MapFile map, Path file) throws IOException {
        return input(map, file, null);
    }

    /**
     * An input from a schema or a sample. Add it with {@link #add}.
     *
     * @param root one of the file's {@link Roots}, or a JSON pointer; null for its only one
     * @throws DataException if the file is neither
     * @throws SchemaException if it has no such root, or one has to be chosen
     */
    public static Input input(MapFile map, Path file, @Nullable String root) throws IOException {
        Input input = describe(ModelFactory.eINSTANCE.createInput(), map, file, root);
        if (!map.mapping().getInputs().isEmpty() && holdsRecords(input)) {
            // Only the first input is read record by record; this one is a list of them.
            input.setSchema(
                    Json.compact(new RecordValue().put("type", "array").put("items", Json.parse(input.getSchema()))));
        }
        return forFormat(input, map, input.getName() + ".body");
    }

    public static Output output(MapFile map, Path file) throws IOException {
        return output(map, file, null);
    }

    /** An output, from whatever {@link #input(MapFile, Path, String)} takes. */
    public static Output output(MapFile map, Path file, @Nullable String root) throws IOException {
        Output output = describe(ModelFactory.eINSTANCE.createOutput(), map, file, root);
        output.setSample(null);
        return forFormat(
                output, map, map.mapping().getOutputs().isEmpty() ? "message.body" : output.getName() + ".body");
    }

    /** @param schema the snapshot of its columns */
    public static Output table(MapFile map, String name, Value schema) {
        Output output = ModelFactory.eINSTANCE.createOutput();
        String bare = name.substring(name.lastIndexOf('.') + 1);
        output.setName(freeName(
                map.mapping(), Schemas.named(map.mapping().getInputs(), bare) == null ? bare : bare + "_table"));
        output.setTable(ModelFactory.eINSTANCE.createTable());
        output.getTable().setName(name);
        output.setSchema(Json.compact(schema));
        return output;
    }

    /** An input that reads the table. Any but a map's first input is read whole, as a list. */
    public static Input tableInput(MapFile map, TableInfo table) {
        Input input = ModelFactory.eINSTANCE.createInput();
        input.setName(
                freeName(map.mapping(), table.name().substring(table.name().lastIndexOf('.') + 1)));
        input.setTable(table.name());
        Value row = table.resultSchema();
        input.setSchema(Json.compact(
                map.mapping().getInputs().isEmpty()
                        ? row
                        : new RecordValue().put("type", "array").put("items", row)));
        return input;
    }

    /** Adds a port and resolves its type. A first input that holds records is mapped one record at a time. */
    public static void add(MapFile map, Port port) {
        Mapping mapping = map.mapping();
        port.setName(freeName(mapping, port.getName()));
        if (port instanceof Input input) {
            if (mapping.getInputs().isEmpty() && mapping.getFormat() == MapFormat.NATIVE && holdsRecords(input)) {
                mapping.setEach(input.getName());
            }
            mapping.getInputs().add(input);
        } else {
            refuseTableInPolicy(mapping, (Output) port);
            mapping.getOutputs().add((Output) port);
            declareNamespacesOnce(mapping, port);
        }
        map.resolveSchemas();
    }

    /** The key could be written, but no gateway knows it. */
    private static void refuseTableInPolicy(Mapping mapping, Output output) {
        if (mapping.getFormat() == MapFormat.POLICY && output.getTable() != null) {
            Obstacles obstacles = new Obstacles("a policy");
            obstacles.add(output, "table", "writes no table");
            obstacles.raise();
        }
    }

    /** Else each element of a schema such as UBL repeats its namespace, and buries its value. */
    private static void declareNamespacesOnce(Mapping mapping, Port output) {
        if (mapping.getFormat() == MapFormat.NATIVE
                && mapping.getOutputs().size() == 1
                && mapping.getOptions() != null
                && !mapping.getOptions().isSetInlineNamespaces()
                && DataFormat.ofMediaType(output.getContent()) == DataFormat.XML) {

            mapping.getOptions().setInlineNamespaces(false);
        }
    }

    /** A file's name without its extensions and its version, as in {@code UBL-Invoice-2.1.xsd}. */
    public static String stem(String fileName) {
        return fileName.replaceFirst("(?<=.)(-\\d+(?=\\.\\d))?\\..*", "");
    }

    /** Gives a new map its two ports. */
    public static void start(MapFile map, Port input, Port output) {
        if (input.getName().equals(output.getName())) {
            input.setName(holdsRecords(input) ? "row" : "source");
        }
        add(map, input);
        add(map, output);
    }

    /** Whether its data is rows or lines, of which its schema describes one. */
    public static boolean holdsRecords(Port port) {
        DataFormat format = DataFormat.ofMediaType(port.getContent());
        return (port instanceof Input input && TableInputs.readsDatabase(input))
                || DataFormat.isTable(port.getContent())
                || format == DataFormat.JSON_LINES;
    }

    private static <P extends Port> P describe(P port, MapFile map, Path file, @Nullable String root)
            throws IOException {
        Value document = Roots.schemaIn(file);
        if (document == null && root != null) {
            throw new SchemaException(
                    file + " is a sample, and only a schema has roots to choose from. Leave out #" + root);
        }
        String picked = document == null ? "" : root != null ? root : Roots.only(file, document);
        // The root element of XML is a step in every path already.
        boolean namedByRoot = picked.matches("[\\p{L}_][^/]*") && !SchemaFile.isXsd(file);
        port.setName(freeName(
                map.mapping(), namedByRoot ? picked : stem(file.getFileName().toString())));
        if (document == null) {
            infer(port, file);
            port.setSample(relative(map, file));
            return port;
        }
        String location = relative(map, file).replace("#", "%23");
        Value reference = new RecordValue().put("$ref", picked.isEmpty() ? location : location + "#" + picked);
        References.Located located = References.Located.inline(reference, reference, map.path());
        // A root that the file has not is refused here, before the port exists.
        new References().resolve(located);
        port.setSchema(
                Json.compact(map.mapping().getFormat() == MapFormat.NATIVE ? reference : InlineSchema.of(located)));
        port.setContent(SchemaFile.isXsd(file) ? DataFormat.XML.mediaType() : null);
        return port;
    }

    private static void infer(Port port, Path file) throws IOException {
        SampleSchema schema = new SampleSchema();
        try (RecordReader reader = DataSource.ofFile(file).records(ReadOptions.DETECT)) {
            if (reader.format() == DataFormat.XML) {
                port.setContent(DataFormat.XML.mediaType());
                port.setSchema(Json.compact(XmlSample.schema(file)));
                return;
            }
            if (reader.format() == DataFormat.JSON) {
                schema.add(reader.document());
            } else {
                port.setContent(reader.format().mediaType());
                sample(reader, schema);
                port.setDelimiter(
                        port instanceof Output && reader.delimiter() != ','
                                ? String.valueOf(reader.delimiter())
                                : null);
            }
        } catch (DataException e) {
            throw e.inSource(file.toString());
        }
        port.setSchema(Json.compact(schema.schema()));
    }

    private static void sample(RecordReader reader, SampleSchema schema) throws IOException {
        List<Value> records = new ArrayList<>();
        for (int i = 0; i < SAMPLED_RECORDS; i++) {
            try {
                records.add(reader.next());
            } catch (DataException e) {
                // A sample may hold bad records on purpose; the preview shows them.
                if (e.skipped() == null) {
                    throw e;
                }
            }
        }
        // Every column is text, also one that is empty throughout.
        RecordValue header = new RecordValue();
        reader.columns().forEach(column -> header.put(column, ""));
        schema.add(header.size() > 0 ? header : ABSENT);
        records.forEach(schema::add);
    }

    /** A gateway's policy has a variable for each port, and no key for a sample. */
    private static <P extends Port> P forFormat(P port, MapFile map, String variable) {
        if (map.mapping().getFormat() == MapFormat.POLICY) {
            port.setSample(null);
            port.setDelimiter(null);
            port.setContent(
                    port.getContent() == null || holdsRecords(port) ? DataFormat.JSON.mediaType() : port.getContent());
            port.setVariable(port instanceof Input && map.mapping().getInputs().isEmpty() ? "request.body" : variable);
        }
        return port;
    }

    /** How a map names a file: from its own folder, with forward slashes. */
    public static String relative(MapFile map, Path file) {
        Path folder = requireNonNull(map.path().toAbsolutePath().normalize().getParent());
        Path absolute = file.toAbsolutePath().normalize();
        return (Objects.equals(folder.getRoot(), absolute.getRoot()) ? folder.relativize(absolute) : absolute)
                .toString()
                .replace(folder.getFileSystem().getSeparator(), "/");
    }

    private static String freeName(Mapping mapping, String wanted) {
        String base = wanted.replaceAll("[^\\p{L}\\p{N}_-]+", "_");
        String name = base;
        for (int n = 2;
                Schemas.named(mapping.getInputs(), name) != null || Schemas.named(mapping.getOutputs(), name) != null;
                n++) {
            name = base + n;
        }
        return name;
    }
}

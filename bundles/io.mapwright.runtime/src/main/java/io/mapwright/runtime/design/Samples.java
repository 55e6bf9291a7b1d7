package io.mapwright.runtime.design;

import static io.mapwright.data.Nothing.ABSENT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.CsvRecordWriter;
import io.mapwright.data.DataException;
import io.mapwright.data.DataFormat;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.FileErrors;
import io.mapwright.data.Json;
import io.mapwright.data.JsonLinesWriter;
import io.mapwright.data.JsonWriter;
import io.mapwright.data.ReadOptions;
import io.mapwright.data.Readers;
import io.mapwright.data.RecordValue;
import io.mapwright.data.RecordWriter;
import io.mapwright.data.StrictDecoder;
import io.mapwright.data.TextWriter;
import io.mapwright.data.Value;
import io.mapwright.data.XmlWriter;
import io.mapwright.engine.types.Shape;
import io.mapwright.engine.xml.XmlOutput;
import io.mapwright.engine.xml.XmlStyle;
import io.mapwright.mapfile.MapFile;
import io.mapwright.model.Input;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import io.mapwright.schema.SampleValues;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sample of each input of a map: its file, or else data made up from its schema. Safe on any thread once made. */
public final class Samples {
    private final Map<String, Sample> samples = new LinkedHashMap<>();

    private record Sample(
            @Nullable Path file,
            Value madeUp,
            ReadOptions options,
            Shape shape,
            boolean records,
            @Nullable String own) {}

    Samples(MapFile file, Program program) {

        for (int i = 0; i < program.inputs().size(); i++) {
            Input input = file.mapping().getInputs().get(i);
            Path path = Formats.sample(file, input);
            Value madeUp = path != null
                    ? ABSENT
                    : SampleValues.of(Schemas.rootType(input), FieldPath.of(input.getName()), read(file));
            samples.put(
                    input.getName(),
                    new Sample(
                            path,
                            madeUp,
                            program.inputs().get(i).options(),
                            program.inputs().get(i).slot().shape(),
                            i == program.each() && program.eachPath().isEmpty(),
                            path == null ? input.getData() : null));
        }
    }

    private static List<FieldPath> read(MapFile file) {
        return ActionPaths.all(file.mapping()).stream()
                .flatMap(action -> ActionPaths.sources(action).stream())
                .toList();
    }

    /** The input's sample file; null if its sample is made up. */
    public @Nullable Path file(String input) {
        return sample(input).file;
    }

    /** Whether the input's sample is the data that the map's own file holds. */
    public boolean isInMap(String input) {
        return sample(input).own != null;
    }

    /**
     * The whole sample in the input's own format, to show and edit.
     *
     * @throws DataException if the file is not text
     */
    public String text(String input) throws IOException {
        Sample sample = sample(input);
        if (sample.file != null) {
            if (DataFormat.ofFileName(sample.file.toString()) == DataFormat.XLSX) {
                throw new DataException(ErrorCode.MALFORMED_INPUT, "a workbook is not text. Edit it in a spreadsheet");
            }
            try (InputStream in = FileErrors.open(sample.file);
                    Reader decoded = StrictDecoder.detecting(in, sample.options.encoding(), warning -> {})) {
                StringWriter text = new StringWriter();
                decoded.transferTo(text);
                return text.toString();
            }
        }
        if (sample.own != null) {
            // A payload's records stand as its file spells them.
            return sample.own.contains("\n") ? sample.own.strip() : Json.pretty(Json.parse(sample.own));
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        RecordWriter writer = switch (requireNonNullElse(sample.options.format(), DataFormat.JSON)) {
            case CSV, XLSX ->
                new CsvRecordWriter(bytes, requireNonNullElse(sample.options.delimiter(), ','), List.of(), false, null);
            case JSON_LINES -> new JsonLinesWriter(bytes);
            case TEXT -> new TextWriter(bytes);
            case XML ->
                new XmlWriter(
                        bytes,
                        sample.records ? "records" : null,
                        value -> XmlOutput.layOut(value, sample.shape, input, new XmlStyle(false, true, true, true)));
            case JSON -> new JsonWriter(bytes, JsonWriter.Layout.DOCUMENT);
        };
        writer.write(sample.madeUp);
        writer.finish();
        return sample.options.format() == DataFormat.TEXT
                ? bytes.toString(UTF_8).stripTrailing()
                : bytes.toString(UTF_8);
    }

    /**
     * How the sample is read, such as "windows-1252, semicolons, decimal comma". Empty for the plainest way, and for a
     * sample that cannot be read. Reads the start of the file.
     *
     * @param edited text that stands in for the sample
     */
    public String detected(String input, @Nullable String edited) {
        DataSource source = source(input, edited == null ? Map.of() : Map.of(input, edited));
        ReadOptions options = sample(input).options;
        try {
            return Readers.describe(
                    source.opener().open(),
                    source.name(),
                    source.encoding() == null ? options : options.withEncoding(source.encoding()));
        } catch (IOException | DataException reportedByThePreview) {
            return "";
        }
    }

    /** The format in which this text is read as the input's sample. */
    public DataFormat format(String input, String text) {
        return Readers.formatOfText(
                sample(input).options.format(), source(input, Map.of()).name(), text);
    }

    /** @param edited text that stands in for a sample, by input name */
    public Inputs inputs(Map<String, String> edited) {
        Map<String, DataSource> sources = new LinkedHashMap<>();
        samples.keySet().forEach(input -> sources.put(input, source(input, edited)));
        return new Inputs(null, sources, new RecordValue());
    }

    DataSource source(String input, Map<String, String> edited) {
        Path file = file(input);
        // Inputs that read one file see one another's edits of it.
        String text = edited.containsKey(input) || file == null
                ? edited.get(input)
                : samples.keySet().stream()
                        .filter(other -> edited.containsKey(other) && file.equals(file(other)))
                        .findFirst()
                        .map(edited::get)
                        .orElse(null);
        String name = file == null
                ? input + (sample(input).options.format() == null ? ".json" : "")
                : file.getFileName().toString();
        if (text != null) {
            return DataSource.ofText(name, text);
        }
        return file != null
                ? new DataSource(name, () -> FileErrors.open(file), null)
                : new DataSource(
                        name, () -> new ByteArrayInputStream(text(input).getBytes(UTF_8)), UTF_8);
    }

    private Sample sample(String input) {
        return requireNonNull(samples.get(input), input);
    }
}

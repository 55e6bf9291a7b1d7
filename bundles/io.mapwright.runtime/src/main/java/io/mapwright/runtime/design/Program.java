package io.mapwright.runtime.design;

import io.mapwright.data.GroupedRecords;
import io.mapwright.data.NestedRecords;
import io.mapwright.data.ReadOptions;
import io.mapwright.data.RecordReader;
import io.mapwright.data.RecordValue;
import io.mapwright.engine.Plan;
import io.mapwright.engine.Problem;
import io.mapwright.engine.xml.XmlInput;
import io.mapwright.jdbc.lookup.Fit;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.syntax.PropertyValues;
import io.mapwright.model.Formulas;
import io.mapwright.model.Input;
import io.mapwright.model.LogLevel;
import io.mapwright.model.MapFormat;
import io.mapwright.model.Mapping;
import io.mapwright.model.Options;
import io.mapwright.model.Output;
import io.mapwright.model.util.EffectiveOptions;
import io.mapwright.model.util.Schemas;
import io.mapwright.model.util.TableNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A plan with what it takes to read its inputs and write its outputs. Like the plan, it holds nothing of the model.
 *
 * @param each the position of the input whose records are mapped one by one, or -1
 * @param eachPath the names that lead to those records within the input
 * @param properties the context variables that the map's file defines
 * @param fit ties the program to one run on one database; null for one that any number of threads may run
 */
public record Program(
        Plan plan,
        List<In> inputs,
        List<Out> outputs,
        int each,
        List<String> eachPath,
        RecordValue properties,
        boolean keepsXmlParsed,
        boolean reportsMissingInputs,
        boolean skipsBadRecords,
        boolean namesRecords,
        @Nullable Fit fit) {
    private static final String OWN_DATA = "data";

    /**
     * @param own the data that the map's file holds or names for it
     * @param file the one that it names
     */
    record In(
            Plan.Slot slot,
            ReadOptions options,
            @Nullable DataSource own,
            @Nullable Path file) {}

    record Out(
            Plan.Slot slot,
            @Nullable String content,
            @Nullable Character delimiter,
            @Nullable String sheet,
            boolean guardsFormulas,
            @Nullable String table) {}

    /**
     * @param warnings told of the actions that a tolerant map will run without
     * @throws UsageException with every error that the check finds
     */
    public static Program checked(MapFile file, Consumer<String> warnings) {
        Plan.Compiled compiled = Plan.compile(file.mapping());
        List<Problem> errors =
                Checks.of(file, compiled).stream().filter(Problem::isError).toList();
        if (!errors.isEmpty()) {
            throw new UsageException(String.join("\n", Checks.describe(file, errors)));
        }
        Checks.describe(
                        file,
                        compiled.problems().stream()
                                .filter(problem -> problem.code().equals("SCRIPT-SYNTAX"))
                                .toList())
                .forEach(warnings);
        boolean payload = file.mapping().getFormat() == MapFormat.FIELDMAPS;
        if (payload || file.mapping().getFormat() == MapFormat.ACCESSOR) {
            Checks.describe(file, file.remarks().stream().map(Checks::problem).toList())
                    .forEach(warnings);
        }
        // A payload's records keep their lines, so a message can point into its file.

        return of(file.mapping(), compiled.plan(), payload ? file.path().toString() : OWN_DATA, file.path());
    }

    public static Program checked(MapFile file) {
        return checked(file, warning -> {});
    }

    static Program of(MapFile file, Plan plan) {
        return of(file.mapping(), plan, OWN_DATA, file.path());
    }

    static Program of(Mapping mapping, Plan plan) {
        return of(mapping, plan, OWN_DATA, Path.of(""));
    }

    private static Program of(Mapping mapping, Plan plan, String dataName, Path map) {
        List<In> inputs = IntStream.range(0, plan.inputs().size())
                .mapToObj(i -> in(mapping.getInputs().get(i), plan.inputs().get(i), dataName, map))
                .toList();
        List<Out> outputs = IntStream.range(0, plan.outputs().size())
                .mapToObj(i -> out(mapping.getOutputs().get(i), plan.outputs().get(i)))
                .toList();
        RecordValue properties = PropertyValues.of(mapping);
        Options options = EffectiveOptions.of(mapping);
        return new Program(
                plan,
                inputs,
                outputs,
                mapping.getInputs().stream()
                        .map(Input::getName)
                        .toList()
                        .indexOf(Schemas.eachPath(mapping).head()),
                Schemas.eachPath(mapping).after(1).steps(),
                properties,
                options.isMapParseXMLOutput(),
                options.getMessagesInputData() != LogLevel.INFO,
                options.isSkipBadRecords(),
                mapping.getOutputs().stream().anyMatch(output -> output.getNameField() != null),
                null);
    }

    Program on(@Nullable Fit other) {
        return new Program(
                plan,
                inputs,
                outputs,
                each,
                eachPath,
                properties,
                keepsXmlParsed,
                reportsMissingInputs,
                skipsBadRecords,
                namesRecords,
                other);
    }

    private static In in(Input input, Plan.Slot slot, String dataName, Path map) {
        Path file = DataFiles.of(map, input);
        String data = input.getData();
        return new In(
                slot,
                Formats.readOptions(input, slot),
                data != null ? DataSource.ofText(dataName, data) : file == null ? null : DataSource.ofFile(file),
                file);
    }

    private static Out out(Output output, Plan.Slot slot) {
        String tableName = output.getTable() == null ? null : TableNames.of(output);
        return new Out(
                slot,
                output.getContent(),
                Formats.delimiter(output),
                output.getSheet(),
                output.getFormulas() == Formulas.GUARD,
                tableName);
    }

    /**
     * Opens the records of the {@code each} input, or their groups.
     *
     * @param shown whether they are a sample that someone looks at, with the fields that the map does not read
     */
    RecordReader records(DataSource source, boolean shown, Consumer<String> warnings) throws IOException {
        RecordReader records = ungrouped(source, shown, warnings);
        return plan.groupsRecords()
                ? new GroupedRecords(
                        records, record -> plan.groupKey(each, record), shown ? Preview.MAX_RECORDS : Long.MAX_VALUE)
                : records;
    }

    private RecordReader ungrouped(DataSource source, boolean shown, Consumer<String> warnings) throws IOException {
        In input = inputs.get(each);
        RecordReader reader = source.records(input.options.withWarnings(warnings));
        if (eachPath.isEmpty()) {
            return reader;
        }
        List<List<String>> read = plan.reads().stream()
                .filter(path -> path.head().equals(input.slot.name()))
                .flatMap(path -> XmlInput.spellings(path.after(1).steps(), input.slot.shape()).stream())
                .toList();
        return new NestedRecords(reader, eachPath, read, shown);
    }

    public boolean mapsRecords() {
        return each >= 0;
    }
}

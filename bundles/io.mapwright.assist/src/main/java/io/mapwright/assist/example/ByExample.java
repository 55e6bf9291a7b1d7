package io.mapwright.assist.example;

import static java.util.Objects.requireNonNull;

import io.mapwright.assist.Draft;
import io.mapwright.data.DataException;
import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextFile;
import io.mapwright.data.Value;
import io.mapwright.engine.types.Shape;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.model.Input;
import io.mapwright.model.MapFormat;
import io.mapwright.model.Mapping;
import io.mapwright.model.Output;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import io.mapwright.runtime.design.Preview;
import io.mapwright.runtime.design.Program;
import io.mapwright.runtime.design.Run;
import io.mapwright.runtime.design.SampleRecords;
import io.mapwright.runtime.design.UsageException;
import io.mapwright.runtime.testing.Difference;
import io.mapwright.runtime.testing.Differences;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Infers the actions of a map from the samples of its inputs and the output that is wanted for them. */
public final class ByExample {
    /** The records of an example are all held, and all tried. */
    private static final int MOST_RECORDS = 10_000;

    private final TextFile text;
    private final Path path;
    private final boolean hasActions;

    /**
     * Make it where the model may be read; infer on any thread, which an interrupt cancels.
     *
     * @throws UsageException unless it is a native map with one output and a sample for each input
     */
    public ByExample(MapFile map) {
        Mapping mapping = map.mapping();
        if (mapping.getFormat() != MapFormat.NATIVE
                || mapping.getInputs().isEmpty()
                || mapping.getOutputs().size() != 1) {
            throw new UsageException("mapping by example takes a native map with an input and one output");
        }
        for (Input input : mapping.getInputs()) {
            if (input.getSample() == null) {
                throw new UsageException(
                        "mapping by example needs a sample of " + input.getName() + ", and it has only a schema");
            }
        }
        text = map.content();
        path = map.path();
        hasActions = !mapping.getActions().isEmpty();
    }

    /** @throws DataException if a sample cannot be read */
    public Inference infer(WantedOutput wanted) throws IOException {
        Layout chosen = null;
        Solution best = null;
        for (Layout layout : layouts(wanted)) {
            Solution solution = solve(layout, wanted);
            if (solution != null
                    && (best == null
                            || solution.explained > best.explained + 0.01
                            || (solution.isComplete() && solution.explained >= best.explained))) {
                best = solution;
                chosen = layout;
            }
            // Records that pair up one to one and explain most fields would pair up no better in another way.
            if (best != null
                    && (best.isComplete() || (layout.oneToOne() && 2 * best.explained >= best.findings.size()))) {
                break;
            }
        }
        if (best == null) {
            throw new UsageException(
                    "the records of the sample cannot be paired with the wanted output. Give both for the same data");
        }
        Inference inference = new Inference(hasActions ? null : chosen, wanted.hasRecords(), best);
        inference.setDifferences(differences(inference, wanted));
        return inference;
    }

    /** Those that stream come first. A wanted JSON list is only printed as one by a map that reads its input whole. */
    private List<Layout> layouts(WantedOutput wanted) throws IOException {
        MapFile map = open();
        boolean listed = wanted.document() instanceof ListValue;
        if (hasActions) {
            return List.of(
                    new Layout(map.mapping().getEach(), true),
                    new Layout(map.mapping().getEach(), false));
        }
        Layout whole = new Layout(null, !listed);
        whole.applyTo(map, false);
        String name = map.mapping().getInputs().get(0).getName();
        RecordValue inputs = read(map).get(0);
        List<Layout> layouts = new ArrayList<>(wanted.hasRecords() ? List.of() : List.of(whole));
        if (inputs.get(name) instanceof ListValue records) {
            if (wanted.hasRecords() || (!listed && records.items().size() == 1)) {
                layouts.add(wanted.hasRecords() ? 0 : layouts.size(), new Layout(name, true));
            }
            if (listed) {
                layouts.add(new Layout(name, false));
            }
        }
        if (wanted.hasRecords()) {
            layouts.add(whole);
        }
        // Only a run for each item of an outer list can read that item beside the items of a list within it.
        List<FieldPath> lists = new Columns(Place.ofRecords(List.of(inputs)))
                .lists.stream().map(list -> requireNonNull(list.read).path()).toList();
        lists.stream()
                .filter(list -> listed
                        && list.size() > 1
                        && list.head().equals(name)
                        && lists.stream().anyMatch(inner -> inner.size() > list.size() && inner.startsWith(list)))
                .limit(4)
                .forEach(list -> layouts.add(new Layout(list.toString(), false)));
        return layouts;
    }

    /** Null if the records do not pair up in this layout. */
    private @Nullable Solution solve(Layout layout, WantedOutput wanted) throws IOException {
        MapFile map = open();
        if (!hasActions) {
            layout.applyTo(map, wanted.hasRecords());
        }
        map.mapping().getActions().clear();
        List<RecordValue> records = read(map);
        Output output = map.mapping().getOutputs().get(0);
        Shape shape = Shape.of(Schemas.rootType(output));
        Value document = wanted.fittedTo(shape);
        List<Value> items = ListValue.itemsOf(document);
        if (records.isEmpty() || items.isEmpty()) {
            throw new UsageException("the " + (records.isEmpty() ? "sample" : "wanted output")
                    + " has no records, so there is nothing to learn from");
        }
        Solver solver = new Solver(
                new Trial(new Draft(map.mapping()), records),
                Medium.of(wanted.format()),
                new Columns(Place.ofRecords(records)),
                null,
                false);
        FieldPath target = FieldPath.of(output.getName());
        if (layout.oneToOne()) {
            return items.size() == records.size() && !shape.isList() ? solver.solve(target, shape, items) : null;
        }
        return document instanceof ListValue
                ? new ListSolver(solver)
                        .records(
                                target,
                                shape.isList() ? shape : Shape.listOf(shape),
                                items,
                                layout.each() == null ? null : Schemas.eachPath(map.mapping()))
                : null;
    }

    private static List<RecordValue> read(MapFile map) throws IOException {
        List<RecordValue> records = new SampleRecords(map).read(MOST_RECORDS + 1);
        if (records.size() > MOST_RECORDS
                || (!records.isEmpty()
                        && records.get(0).valueAt(0) instanceof ListValue rows
                        && rows.items().size() > MOST_RECORDS)) {
            throw new UsageException("the sample has more than " + MOST_RECORDS
                    + " records. Give a part of it, and the output for that part");
        }
        return records;
    }

    private List<String> differences(Inference inference, WantedOutput wanted) throws IOException {
        MapFile map = open();
        inference.applyTo(map);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            new Run(Program.checked(map), Preview.of(map).samples().inputs(Map.of()), tolerated -> {})
                    .write(bytes, wanted.fileName());
            return Differences.ofFiles(wanted.fileName(), wanted.bytes(), bytes.toByteArray()).stream()
                    .map(Difference::toString)
                    .toList();
        } catch (DataException | UsageException e) {
            return List.of(String.valueOf(e.getMessage()));
        }
    }

    private MapFile open() {
        try {
            return MapFile.parse(text, path, 1);
        } catch (MapFileException e) {
            throw new IllegalStateException("a map's own text reads back", e);
        }
    }
}

package io.mapwright.runtime.design;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.data.DataException;
import io.mapwright.data.DataFormat;
import io.mapwright.data.FileErrors;
import io.mapwright.data.ListValue;
import io.mapwright.data.RecordReader;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.engine.Lookups;
import io.mapwright.engine.Plan;
import io.mapwright.engine.Problem;
import io.mapwright.engine.Trace;
import io.mapwright.engine.Variables;
import io.mapwright.jdbc.lookup.Fit;
import io.mapwright.mapfile.MapFile;
import io.mapwright.model.Action;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.Memo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map as it is now, ready to run on its samples. Make it where the model may be read; run it on any thread. */
public final class Preview {
    /** Reading a sample stops here, so that a large one costs no more than a small one. */
    public static final int MAX_RECORDS = 10_000;

    private final Program program;
    private final Samples samples;
    private final List<LastSample> lastSamples;
    private final List<Action> actions;
    private final List<Problem> problems;
    private final @Nullable FittedPreview fitted;

    private Preview(MapFile file) {
        Plan.Compiled compiled = Plan.compile(file.mapping());
        problems = new ArrayList<>(Checks.of(file, compiled));
        MapFile bound = bound(file, problems);
        program = Program.of(
                bound,
                bound.equals(file)
                        ? compiled.plan()
                        : Plan.compile(bound.mapping()).plan());
        samples = new Samples(file, program);
        Memo<LastSample> memo = Memo.of(bound.mapping(), LastSample.class);
        lastSamples = bound.mapping().getInputs().stream()
                .map(input -> memo.get(input, unused -> new LastSample()))
                .toList();
        actions = ActionPaths.all(file.mapping());
        fitted = Fit.isNeededBy(bound.mapping()) ? new FittedPreview(bound) : null;
    }

    private static MapFile bound(MapFile file, List<Problem> problems) {
        try {
            MapFile bound = Fitting.withBindingBeside(file);
            if (!bound.equals(file) && problems.stream().noneMatch(Problem::isError)) {
                Program.checked(bound);
            }
            return bound;
        } catch (UsageException e) {
            problems.add(new Problem(
                    Problem.Severity.ERROR,
                    "MAP-ERROR",
                    "the binding cannot be used: " + e.getMessage(),
                    file.mapping(),
                    null));
            return file;
        }
    }

    /** Whether a database would change what the preview shows. */
    public boolean usesDatabase() {
        return fitted != null;
    }

    public static Preview of(MapFile file) {
        return new Preview(file);
    }

    /** The same as {@link Checks#of}, without compiling again. */
    public List<Problem> problems() {
        return problems;
    }

    public Samples samples() {
        return samples;
    }

    /**
     * Never fails: what goes wrong is part of the result.
     *
     * @param record from 1; the last record stands in for one beyond it
     * @param editedSamples text that stands in for a sample, by input name
     */
    public PreviewResult run(int record, Map<String, String> editedSamples) {
        return run(record, editedSamples, null);
    }

    /** @param database answers lookups and describes tables; without one, each lookup says that it needs one */
    public PreviewResult run(int record, Map<String, String> editedSamples, @Nullable PreviewDatabase database) {
        return fitted == null || database == null
                ? traced(record, editedSamples, program, Lookups.NONE, new Trace())
                : fitted.run(
                        database,
                        program,
                        (running, lookups, trace) -> traced(record, editedSamples, running, lookups, trace));
    }

    private PreviewResult traced(
            int record, Map<String, String> editedSamples, Program running, Lookups lookups, Trace trace) {
        List<Value> values = new ArrayList<>();
        Map<String, String> sampleErrors = new LinkedHashMap<>();
        Variables variables = new Variables(new RecordValue());
        int count = 1;
        for (Program.In input : program.inputs()) {
            DataSource source = samples.source(input.slot().name(), editedSamples);
            Page page = values.size() == program.each()
                    ? page(source, Math.max(1, record))
                    : document(source, input, lastSamples.get(values.size()));
            count = values.size() == program.each() ? page.count : count;
            values.add(program.plan().prepare(values.size(), page.value));
            if (page.error != null) {
                sampleErrors.put(input.slot().name(), page.error);
            }
            if (input.slot().variable() != null && page.value != ABSENT) {
                variables.set(input.slot().variable(), page.value);
            }
        }
        variables.inherit(program.properties());
        variables.at(Math.max(1, Math.min(record, count)) - 1);
        variables.lookUpIn(lookups);
        // A record that cannot be read is not mapped: its own error says more than each field's would.
        boolean unreadable = program.mapsRecords() && values.get(program.each()) == ABSENT;
        List<Value> outputs = unreadable
                ? Collections.nCopies(program.outputs().size(), ABSENT)
                : running.plan().run(values, variables, trace, tolerated -> {});
        return new PreviewResult(
                running,
                actions,
                new PreviewResult.Sampled(Math.min(Math.max(1, record), count), count, values, sampleErrors),
                outputs,
                variables,
                trace);
    }

    /** Runs the whole of the samples. Never fails. */
    public StructurePreview structure(String name, Map<String, String> editedSamples) {
        return StructurePreview.of(program, samples.inputs(editedSamples), name);
    }

    private record Page(Value value, int count, @Nullable String error) {}

    private static Page document(DataSource source, Program.In input, LastSample last) {
        try {
            return new Page(
                    input.file() == null && input.options().records() == null
                            ? last.document(source, input.options())
                            : start(source, input),
                    1,
                    null);
        } catch (IOException | DataException e) {
            return new Page(ABSENT, 1, describe(e, source));
        }
    }

    /** A data file may be far larger than a sample, and tracing all of it would take long. */
    private static Value start(DataSource source, Program.In input) throws IOException {
        try (RecordReader reader = source.records(input.options())) {
            if (reader.format() != DataFormat.CSV && input.options().records() == null) {
                return reader.document();
            }
            ListValue records = new ListValue();
            for (Value next = reader.next();
                    next != ABSENT && records.items().size() < MAX_RECORDS;
                    next = reader.next()) {
                records.items().add(next);
            }
            return records;
        }
    }

    private Page page(DataSource source, int wanted) {
        Page shown = new Page(ABSENT, 0, source.name() + " has no records");
        int count = 0;
        try (RecordReader reader = program.records(source, true, warning -> {})) {
            for (Page next = next(reader, source); next != null && count < MAX_RECORDS; next = next(reader, source)) {
                shown = ++count <= wanted ? next : shown;
            }
        } catch (IOException | DataException e) {
            // The unreadable rest counts as one more record, so that it can be stepped to.
            shown = ++count <= wanted ? new Page(ABSENT, 0, describe(e, source)) : shown;
        }
        return new Page(shown.value, count, shown.error);
    }

    private static @Nullable Page next(RecordReader reader, DataSource source) throws IOException {
        try {
            Value record = reader.next();
            return record == ABSENT ? null : new Page(record, 0, null);
        } catch (DataException e) {
            if (e.skipped() == null) {
                throw e;
            }
            return new Page(ABSENT, 0, describe(e, source));
        }
    }

    private static String describe(Exception failure, DataSource source) {
        return failure instanceof DataException data
                ? data.inSource(source.name()).getMessage()
                : FileErrors.describe((IOException) failure);
    }
}

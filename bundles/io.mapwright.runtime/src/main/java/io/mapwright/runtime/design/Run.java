package io.mapwright.runtime.design;

import io.mapwright.data.DataException;
import io.mapwright.data.JsonLinesWriter;
import io.mapwright.data.JsonWriter;
import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.RecordWriter;
import io.mapwright.data.Value;
import io.mapwright.engine.Variables;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Maps inputs to a stream, a record at a time. */
public final class Run {
    private final Program program;
    private final Inputs inputs;
    private final Consumer<String> warnings;
    private @Nullable BiConsumer<Value, DataException> rejects;
    private Consumer<DataException> skips = this::warn;
    private @Nullable String structure;
    private Relay.Pace pace = Relay.Pace.ALONE;
    private boolean strict;
    private boolean printsContext;
    private long skipped;
    private long mapped;
    private long rejected;

    public Run(Program program, Inputs inputs, Consumer<String> warnings) {
        this.program = program;
        this.inputs = inputs;
        this.warnings = warnings;
        rejects = program.skipsBadRecords() ? (input, failure) -> warn(failure) : null;
    }

    /** Goes on after a bad record, which this takes with its failure. */
    public void rejectInto(BiConsumer<Value, DataException> taker) {
        rejects = taker;
    }

    /** Takes each bad value or record that the map leaves out, which is otherwise a warning. */
    public void skipInto(Consumer<DataException> taker) {
        skips = taker;
    }

    /** Fails at a bad value or record, even if the map would leave it out. */
    public void strict() {
        strict = true;
    }

    /** Lets other threads help with a file. Warnings and rejects then come from each in turn. */
    public void share(Relay.Pace threads) {
        pace = threads;
    }

    /** Writes this structure, instead of the body. */
    public void pickStructure(String name) {
        structure = name;
    }

    /** Writes the context afterwards, instead of the body. */
    public void printContext() {
        printsContext = true;
    }

    /**
     * @param fileName of the output, if it has one: its extension may choose the format
     * @throws DataException at the first bad record that nobody takes
     */
    public void write(OutputStream out, @Nullable String fileName) throws IOException {
        if (structure != null) {
            if (printsContext) {
                throw new UsageException("a run prints a structure or the context. Keep one");
            }
            StructureOutput output = new StructureOutput(program, structure, fileName);
            output.write(harvest().assemble(output.blueprint(), this::skip), out);
            return;
        }
        if (StructureOutput.isGraphMl(fileName)) {
            throw new UsageException("GraphML holds one graph. Name it with --structure");
        }
        Body body = new Body(program);
        RecordWriter writer = printsContext
                ? program.mapsRecords() ? new JsonLinesWriter(out) : new JsonWriter(out, JsonWriter.Layout.DOCUMENT)
                : body.writer(out, fileName, warnings);
        map((outputs, variables) -> {
            Value delivered = body.deliver(outputs, variables);
            writer.write(printsContext ? body.context(outputs, variables) : delivered);
        });
        writer.finish();
    }

    /** Runs, and keeps the records of every output. */
    public Harvest harvest() throws IOException {
        RecordValue kept = new RecordValue();
        program.outputs().forEach(output -> kept.put(output.slot().name(), new ListValue()));
        Records records = map((outputs, variables) -> {
            for (int i = 0; i < outputs.size(); i++) {
                ListValue.itemsOf(kept.valueAt(i)).addAll(ListValue.itemsOf(outputs.get(i)));
            }
        });
        return new Harvest(kept, records.sourceName(), !strict && program.plan().skipsInvalid());
    }

    private interface Taker {
        void accept(List<Value> outputs, Variables variables) throws IOException;
    }

    private Records map(Taker taker) throws IOException {
        Records records = new Records(program, inputs, warnings);
        records.skipInto(this::skip);
        records.share(pace);
        records.into(new Records.Sink() {
            @Override
            public void accept(Records.Place place, List<Value> outputs, Variables variables) throws IOException {
                try {
                    taker.accept(outputs, variables);
                    mapped++;
                } catch (DataException e) {
                    reject(place, place.locate(e));
                }
            }

            @Override
            public void reject(Records.Place place, DataException failure) {
                if (rejects == null) {
                    throw failure;
                }
                rejected++;
                rejects.accept(place.input(), failure);
            }
        });
        return records;
    }

    private void skip(DataException failure) {
        if (strict) {
            throw failure;
        }
        skipped++;
        skips.accept(failure);
    }

    private void warn(DataException failure) {
        warnings.accept(failure.asWarning());
    }

    /** How many bad values and records were left out. */
    public long skipped() {
        return skipped;
    }

    public long mapped() {
        return mapped;
    }

    public long rejected() {
        return rejected;
    }
}

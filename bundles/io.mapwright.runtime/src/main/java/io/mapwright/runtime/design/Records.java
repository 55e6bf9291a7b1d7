package io.mapwright.runtime.design;

import static io.mapwright.data.Nothing.ABSENT;
import static java.util.Objects.requireNonNull;

import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.GroupedRecords;
import io.mapwright.data.ListValue;
import io.mapwright.data.RecordReader;
import io.mapwright.data.SizeLimits;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.engine.Lookups;
import io.mapwright.engine.Variables;
import io.mapwright.jdbc.lookup.DatabaseLookups;
import io.mapwright.jdbc.lookup.Fit;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs a program over its inputs, and hands on each record's outputs or its failure. */
final class Records {
    private static final int MAX_WARNINGS = 20;

    private final Program program;
    private final BoundInputs inputs;
    private final Consumer<String> warnings;
    private Consumer<DataException> skipped = this::warn;
    private final Lookups lookups;
    private final @Nullable ReadAhead ahead;
    private int warned;
    private long mapped;

    /** Other threads guess their records' indexes from it. */
    private volatile long unmapped;

    private Relay.Pace pace = Relay.Pace.ALONE;

    /**
     * A record of the input, or a group of them that goes by its first. Without {@code each} there is one, numbered 0.
     *
     * @param group where each record of a group stood
     */
    record Place(@Nullable String source, long number, long line, Value input, List<GroupedRecords.Origin> group) {
        Place(@Nullable String source, long number, long line, Value input) {
            this(source, number, line, input, List.of());
        }

        DataException locate(DataException failure) {
            if (!group.isEmpty()) {
                GroupedRecords.Origin blamed = group.get(failure.groupPosition());
                failure.inRecord(blamed.number()).atLine(blamed.line(), 0);
            }
            failure.inRecord(number).atLine(line, 0);
            return source == null ? failure : failure.inSource(source);
        }
    }

    /** Takes the records in order. */
    interface Sink {
        /** May itself refuse the record, with {@link #reject}. */
        void accept(Place place, List<Value> outputs, Variables variables) throws IOException;

        void reject(Place place, DataException failure) throws IOException;
    }

    Records(Program program, Inputs given, Consumer<String> warnings) throws IOException {
        this.program = program;
        this.warnings = warnings;
        Fit fit = program.fit();
        if (fit == null && program.plan().looksUp()) {
            throw new UsageException("the map looks values up in a database. Name it with --db URL");
        }
        lookups = fit == null ? Lookups.NONE : fit.lookups();
        // A record that has taken its name cannot be mapped a second time.
        ahead = fit != null && program.plan().looksUp() && !program.namesRecords()
                ? new ReadAhead(fit.lookups())
                : null;
        inputs = new BoundInputs(program, given, warnings);
    }

    /** Takes each bad value or record that the map leaves out. It may throw it, to end the run. */
    void skipInto(Consumer<DataException> taker) {
        skipped = taker;
    }

    /** Lets other threads help with a file. The sink is then called by each in turn. */
    void share(Relay.Pace threads) {
        pace = threads;
    }

    @Nullable
    String sourceName() {
        return program.mapsRecords() ? inputs.eachSource().name() : inputs.sourceName();
    }

    void into(Sink sink) throws IOException {
        try {
            mapAndDrain(sink);
        } catch (DatabaseLookups.Abort e) {
            throw e.failure();
        } catch (OutOfMemoryError e) {
            DataException failure = SizeLimits.outOfMemory(
                    program.plan().groupsRecords()
                            ? "a group does not fit in memory. Give \"groupBy\" a key that fewer records share"
                            : program.mapsRecords()
                                    ? "a record does not fit in memory. Point \"each\" at a list further down"
                                    : "the document does not fit in memory as a whole. Map it record by record with \"each\"");
            throw new Place(sourceName(), 0, 0, ABSENT).locate(failure);
        }
    }

    /** The records that were read before a fault have their turns before it. */
    private void mapAndDrain(Sink sink) throws IOException {
        try {
            mapAll(sink);
        } catch (DataException | IOException e) {
            drain();
            throw e;
        }
        drain();
    }

    private void drain() throws IOException {
        if (ahead != null) {
            ahead.drain();
        }
    }

    private void mapAll(Sink sink) throws IOException {
        if (!program.mapsRecords()) {
            List<Value> values = inputs.values(ABSENT);
            Value input = values.size() == 1 ? values.get(0) : new ListValue(values);
            new RecordJob(new Place(sourceName(), 0, 0, input), sink, 0).finish();
            return;
        }
        DataSource source = inputs.eachSource();
        Relay relay = new Relay(source.isRegularFile() ? pace : Relay.Pace.ALONE);
        Consumer<String> inTurn = warning -> relay.inTurn(() -> warnings.accept(warning));
        try (RecordReader reader = program.records(source, false, inTurn)) {
            RecordJobs jobs = new RecordJobs(reader, source.name(), sink);
            relay.run(jobs);
            jobs.wrong.warning().ifPresent(warning -> warnings.accept(source.name() + ": " + warning));
        }
    }

    private final class RecordJobs implements Relay.Jobs {
        private final RecordReader reader;
        private final String source;
        private final Sink sink;
        private final WrongInput wrong = new WrongInput(program.plan(), program.each());
        private long number;

        RecordJobs(RecordReader reader, String source, Sink sink) {
            this.reader = reader;
            this.source = source;
            this.sink = sink;
        }

        @Override
        public Relay.@Nullable Job next() throws IOException {
            number++;
            Value record;
            try {
                record = reader.next();
            } catch (DataException e) {
                return unreadable(e);
            }
            if (record == ABSENT) {
                return null;
            }
            wrong.see(record);
            List<GroupedRecords.Origin> group = reader instanceof GroupedRecords groups ? groups.origins() : List.of();
            Place place =
                    new Place(source, group.isEmpty() ? number : group.get(0).number(), reader.line(), record, group);
            return new RecordJob(place, sink, number - 1);
        }

        private Relay.Job unreadable(DataException failure) {
            String skipped = failure.skipped();
            if (skipped == null) {
                throw failure.inSource(source);
            }
            Place place = new Place(
                    source, failure.record() > 0 ? failure.record() : number, failure.line(), new TextValue(skipped));
            ReadAhead.Turn turn = () -> reject(sink, place, failure);
            return ahead == null ? turn::take : () -> ahead.then(turn);
        }
    }

    /** One record, which may be mapped before its turn as a draft that shows nothing. */
    private final class RecordJob implements Relay.Job, Consumer<DataException> {
        private final Place place;
        private final Sink sink;
        private final long earlier;
        private @Nullable Variables variables;
        private List<Value> outputs = List.of();
        private @Nullable DataException failure;
        private boolean drafting;
        private boolean warns;

        /** @param earlier how many records were read before it */
        RecordJob(Place place, Sink sink, long earlier) {
            this.place = place;
            this.sink = sink;
            this.earlier = earlier;
        }

        @Override
        public void prepare() {
            // A record that has taken its name cannot be mapped a second time, and a database serves one thread.
            if (!program.namesRecords() && !program.plan().looksUp()) {
                map(lookups, earlier - unmapped, true);
            }
        }

        @Override
        public void finish() throws IOException {
            if (ahead == null) {
                deliver();
                return;
            }
            ahead.map((answers, before) -> {
                map(answers, mapped + before, true);
                return this::deliver;
            });
        }

        private void map(Lookups answers, long index, boolean draft) {
            Variables own = inputs.variables().at(index);
            own.lookUpIn(answers);
            drafting = draft;
            warns = false;
            failure = null;
            try {
                outputs = program.plan().run(inputs.values(place.input()), own, null, this);
            } catch (DataException e) {
                failure = e;
            }
            variables = own;
        }

        /** Takes a failure that the map tolerates. */
        @Override
        public void accept(DataException tolerated) {
            if (drafting) {
                warns = true;
            } else {
                tolerate(place.locate(tolerated));
            }
        }

        private void deliver() throws IOException {
            // An earlier record may have failed, which moves this one's index, and warnings are due only now.
            if (variables == null || warns || !variables.holdsAt(mapped)) {
                map(lookups, mapped, false);
            }
            if (failure != null) {
                reject(sink, place, failure);
            } else {
                mapped++;
                sink.accept(place, outputs, requireNonNull(variables));
            }
        }
    }

    private void reject(Sink sink, Place place, DataException failure) throws IOException {
        unmapped++;
        sink.reject(place, place.locate(failure));
    }

    private void tolerate(DataException failure) {
        if (failure.code() == ErrorCode.SCRIPT_ERROR || !program.plan().skipsInvalid()) {
            warn(failure);
        } else {
            skipped.accept(failure);
        }
    }

    private void warn(DataException tolerated) {
        if (++warned <= MAX_WARNINGS) {
            warnings.accept(tolerated.asWarning() + (warned == MAX_WARNINGS ? ". Further warnings are not shown" : ""));
        }
    }
}

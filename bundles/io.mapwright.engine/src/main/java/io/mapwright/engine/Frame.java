package io.mapwright.engine;

import static io.mapwright.data.Nothing.ABSENT;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.DataException;
import io.mapwright.data.Json;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.model.util.FieldPath;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The state of one run of a plan. Inputs, outputs and the current items of loops each have a slot. */
final class Frame {
    private final Value[] values;
    private final Location @Nullable [] places;
    private final @Nullable Trace trace;
    private final Map<Value, Location> moved;
    private final Variables variables;
    private final Consumer<DataException> warnings;
    private long position;
    private long recordNumber;
    private int actionShift;
    private @Nullable Value recordName;
    private List<Value> group = List.of();

    Frame(int slots, Variables variables, @Nullable Trace trace, Consumer<DataException> warnings) {
        values = new Value[slots];
        Arrays.fill(values, ABSENT);
        places = trace == null ? null : new Location[slots];
        moved = trace == null ? Map.of() : new IdentityHashMap<>();
        this.trace = trace;
        this.variables = variables;
        this.warnings = warnings;
        position = variables.position();
    }

    Value get(int slot) {
        return values[slot];
    }

    void set(int slot, Value value) {
        values[slot] = value;
    }

    /** Where the slot's value stands in its document. Only a traced run knows. */
    Location place(int slot) {
        return requireNonNullElse(requireNonNull(places)[slot], new Location(List.of()));
    }

    void setPlace(int slot, Location place) {
        requireNonNull(places)[slot] = place;
    }

    /** An item that was taken out of its list, into a group, keeps its place. */
    void remember(Value item, Location place) {
        moved.put(item, place);
    }

    Location placeOf(Value item, Location inList) {
        return item instanceof RecordValue ? moved.getOrDefault(item, inList) : inList;
    }

    /** How many items precede the one that the innermost loop is making or, outside any loop, how many records. */
    long position() {
        return position;
    }

    void setPosition(long count) {
        position = count;
    }

    void setGroup(List<Value> records) {
        group = records;
    }

    /** If the item is one of a group of records, the failure says which. */
    @SuppressWarnings("ReferenceEquality") // Two records may be equal.
    DataException blame(Value item, DataException failure) {
        IntStream.range(0, group.size())
                .filter(i -> group.get(i) == item)
                .findFirst()
                .ifPresent(failure::inGroupAt);
        return failure;
    }

    boolean isTraced() {
        return trace != null;
    }

    Variables variables() {
        return variables;
    }

    /** Says by how many positions the actions of the steps to come have moved since they were compiled. */
    void shiftActions(int shift) {
        actionShift = shift;
    }

    private int shifted(int action) {
        return action == Trace.NO_ACTION ? action : action + actionShift;
    }

    void wrote(int action, Location target, List<Location> sources, Value value) {
        // A column that is mapped by name has no action to show.
        if (action != Trace.NO_ACTION) {
            requireNonNull(trace).writes().add(new Trace.Write(shifted(action), target, sources, value));
        }
    }

    /** Ends the run, unless it is traced. */
    void fail(int action, FieldPath target, DataException failure) {
        if (trace == null) {
            throw failure;
        }
        trace.failures().add(new Trace.Failure(shifted(action), target, failure));
    }

    /** A failure that the gateway logs and goes on after. */
    void tolerate(int action, FieldPath target, DataException failure) {
        warnings.accept(failure);
        if (trace != null) {
            fail(action, target, failure);
        }
    }

    /** Says which named record is being made. A number of 0 is unknown. */
    void enterRecord(long number, @Nullable Value name) {
        recordNumber = number;
        recordName = name;
    }

    /** A bad value or record, which ends the run unless the map skips those. */
    void refuse(int action, FieldPath target, DataException failure, boolean skips) {
        DataException placed = recordName == null
                ? failure
                : new DataException(failure.code(), "in " + Json.brief(recordName) + ", " + failure.reason(), failure)
                        .inField(requireNonNullElse(failure.field(), target.toString()));
        if (skips) {
            tolerate(action, target, placed.inRecord(recordNumber));
        } else {
            fail(action, target, placed.inRecord(recordNumber));
        }
    }
}

package io.mapwright.engine;

import static io.mapwright.data.Nothing.ABSENT;
import static java.util.Objects.requireNonNull;

import io.mapwright.data.DataException;
import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.engine.structure.Blueprint;
import io.mapwright.engine.types.Conversion;
import io.mapwright.engine.types.Shape;
import io.mapwright.engine.xml.RecordXml;
import io.mapwright.engine.xml.XmlStyle;
import io.mapwright.model.Action;
import io.mapwright.model.Mapping;
import io.mapwright.model.util.FieldPath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A compiled mapping. It never changes, holds nothing of the model, and may run on many threads at once. */
public final class Plan {
    private final List<Slot> inputs;
    private final List<Slot> outputs;
    private final Steps steps;
    private final int slots;
    private final Set<FieldPath> reads;
    private final List<AnyCase> spellings;
    private final boolean looksUp;
    private final @Nullable Grouping grouping;
    private final List<Blueprint> structures;
    private final Settings settings;

    /**
     * An input or output. Outputs that name one variable share a slot.
     *
     * @param xml whether its content type says XML
     * @param used the fields of an input's top level that the map reads; the paths within an output that it sets
     */
    public record Slot(
            String name,
            @Nullable String variable,
            boolean xml,
            int index,
            Shape shape,
            Conversion conversion,
            List<String> used) {
        /** The root element that the schema names. It is written even if nothing is written into it. */
        Optional<String> rootElement() {
            List<String> names = shape.fieldNames();
            return xml && names.size() == 1 && shape.field(names.get(0)).isObject()
                    ? Optional.of(names.get(0))
                    : Optional.empty();
        }

        /** What stands for the output if no action wrote to it. */
        RecordValue blank() {
            RecordValue blank = new RecordValue();
            rootElement().ifPresent(name -> blank.put(name, new RecordValue()));
            return blank;
        }
    }

    /** A plan, which runs what it can even if the problems include errors. */
    public record Compiled(Plan plan, List<Problem> problems) {}

    Plan(
            List<Slot> inputs,
            List<Slot> outputs,
            List<Step> steps,
            int slots,
            Set<FieldPath> reads,
            List<Blueprint> structures,
            @Nullable Grouping grouping,
            boolean looksUp,
            Settings settings) {
        this.grouping = grouping;
        this.looksUp = looksUp;
        spellings = inputs.stream()
                .map(input -> AnyCase.of(input.name, settings.ignoreCase() ? reads : Set.of()))
                .toList();
        this.reads = reads;
        this.structures = structures;
        this.inputs = List.copyOf(inputs);
        this.outputs = List.copyOf(outputs);
        this.steps = new Steps(steps);
        this.slots = slots;
        this.settings = settings;
    }

    public static Compiled compile(Mapping mapping) {
        return compile(mapping, Map.of());
    }

    public static Compiled compile(Mapping mapping, Map<Action, JavaField> javaFields) {
        return new Compiler(mapping, javaFields).compile();
    }

    public List<Slot> inputs() {
        return inputs;
    }

    public List<Slot> outputs() {
        return outputs;
    }

    /** An input's value as paths see it. A run does this by itself; doing it beforehand saves doing it each time. */
    public Value prepare(int input, Value value) {
        Slot slot = inputs.get(input);
        if (grouping != null && grouping.input() == slot.index && value instanceof ListValue group) {
            return new ListValue(group.items().stream()
                    .map(record -> prepareOne(input, record))
                    .toList());
        }
        return prepareOne(input, value);
    }

    private Value prepareOne(int input, Value value) {
        Slot slot = inputs.get(input);
        if (value instanceof RecordValue headers && slot.variable != null && slot.variable.endsWith(".headers")) {
            return headers.ignoringCase();
        }
        if (settings.recordRules()) {
            return RecordXml.read(value);
        }
        return spellings.get(input).respell(settings.xmlInput().prepare(value, slot.shape, slot.xml));
    }

    /** Whether a run needs {@link Lookups}. */
    public boolean looksUp() {
        return looksUp;
    }

    /** Whether the {@code each} input takes a list of records with one key, instead of a record. */
    public boolean groupsRecords() {
        return grouping != null;
    }

    /** The same for all the records of a group. */
    public String groupKey(int input, Value record) {
        Frame frame = new Frame(slots, new Variables(new RecordValue()), null, warning -> {});
        frame.set(inputs.get(input).index, prepareOne(input, record));
        return Grouping.keyOf(requireNonNull(grouping).key(), frame);
    }

    /** The full path of everything that the map reads. */
    public Set<FieldPath> reads() {
        return reads;
    }

    /** An output's value with its attributes and text spelled as XML is laid out from. */
    public Value forXml(Value output) {
        return settings.recordRules() ? RecordXml.write(output) : output;
    }

    /** Those in which the check found no error. */
    public List<Blueprint> structures() {
        return structures;
    }

    public boolean skipsInvalid() {
        return settings.skipInvalid();
    }

    public XmlStyle xmlStyle() {
        return settings.xmlStyle();
    }

    /**
     * Maps one record or document, changing none of the values it is given.
     *
     * @param values of the inputs, in their order
     * @param warnings told of the failures that the map's options tolerate
     * @return the values of the outputs, in their order; absent where nothing was written
     * @throws DataException at the first failure, unless there is a trace to take it
     */
    public List<Value> run(
            List<Value> values, Variables variables, @Nullable Trace trace, Consumer<DataException> warnings) {
        Frame frame = new Frame(slots, variables, trace, warnings);
        for (int i = 0; i < inputs.size(); i++) {
            frame.set(inputs.get(i).index, prepare(i, values.get(i)));
        }
        if (trace != null) {
            Stream.concat(inputs.stream(), outputs.stream())
                    .forEach(port -> frame.setPlace(port.index, Location.of(port.name)));
        }
        if (grouping != null) {
            grouping.enter(frame);
        }
        steps.run(frame);
        List<Value> results = new ArrayList<>(outputs.size());
        for (int i = 0; i < outputs.size(); i++) {
            results.add(complete(frame, outputs.get(i)));
        }
        return results;
    }

    private Value complete(Frame frame, Slot output) {
        Value value = frame.get(output.index);
        if (settings.strictRequired()) {
            if (frame.isTraced() || !Completion.isPlainlyComplete(value, output.shape)) {
                // One of several outputs may stay unwritten as a whole; an only output may not.
                Completion.require(
                        value == ABSENT && outputs.size() == 1 ? output.blank() : value,
                        output.shape,
                        FieldPath.of(output.name),
                        frame);
            }
            return value;
        }
        if (value == ABSENT
                && sharers(output).size() == 1
                && !output.shape.required().isEmpty()
                && (output.xml || "message.body".equals(output.variable))) {
            value = new RecordValue();
        }
        if (owner(output, value).equals(output)) {
            new Completion(settings).fill(value, output.shape);
        }
        return value;
    }

    /** Of outputs that share a variable, such as a result and a fault, the one whose schema has most of what was written. */
    public Slot owner(Slot output, Value value) {
        return outputs.size() == 1
                ? output
                : Collections.max(sharers(output), Comparator.comparingInt(sharer -> known(value, sharer.shape)));
    }

    private List<Slot> sharers(Slot output) {
        return outputs.stream().filter(other -> other.index == output.index).toList();
    }

    private static int known(Value value, Shape shape) {
        if (value instanceof RecordValue record) {
            return record.keys().stream()
                    .filter(shape::declares)
                    .mapToInt(key -> 1 + known(record.get(key), shape.field(key)))
                    .sum();
        }
        return value instanceof ListValue list && !list.items().isEmpty()
                ? known(list.items().get(0), shape)
                : 0;
    }
}

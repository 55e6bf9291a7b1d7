package io.mapwright.engine;

import static io.mapwright.data.Nothing.ABSENT;
import static io.mapwright.data.Nothing.NULL;
import static java.util.Objects.requireNonNull;

import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.Nothing;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.engine.types.Conversion;
import io.mapwright.engine.types.Glance;
import io.mapwright.engine.types.Shape;
import io.mapwright.engine.xml.RecordXml;
import io.mapwright.engine.xml.XmlInput;
import io.mapwright.model.util.FieldPath;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A compiled path that reads. */
final class Source {
    /** Data tends to have the order of its schema. Beyond so many fields, looking that up costs more than it saves. */
    private static final int MOST_GUESSED = 100;

    private final int slot;
    private final String[] steps;
    private final int[] guesses;
    private final List<Shape> shapes;
    private final Shape shape;
    private final FieldPath path;
    private final Conversion conversion;
    private final Glance glance;
    private final Manner manner;

    /**
     * @param slot where it starts: an input, or the current item of a loop
     * @param shapes the shape at the slot and after each step
     * @param path the full path, for messages
     */
    Source(int slot, List<String> steps, List<Shape> shapes, FieldPath path, Conversion conversion, Manner manner) {
        this.slot = slot;
        this.steps = new String[steps.size()];
        guesses = new int[steps.size()];
        for (int i = 0; i < guesses.length; i++) {
            this.steps[i] = steps.get(i).intern();
            List<String> names = shapes.get(i).fieldNames();
            guesses[i] = names.size() > MOST_GUESSED ? 0 : Math.max(0, names.indexOf(steps.get(i)));
        }
        this.shapes = shapes;
        shape = shapes.get(steps.size());
        this.path = path;
        this.conversion = conversion;
        glance = conversion.glance(shape);
        this.manner = manner;
    }

    /**
     * @param firstOnly whether a path through a list gives only the first value that it reaches
     * @param badgerFish whether an XML element that is read whole shows the text of its children under {@code $}
     * @param recordRules whether it leads through records alone
     */
    record Manner(boolean firstOnly, boolean badgerFish, boolean recordRules) {}

    /** Whatever the slot holds, which no document has. */
    static Source of(int slot, FieldPath path) {
        return new Source(slot, List.of(), List.of(Shape.ANY), path, Conversion.NONE, new Manner(false, false, false));
    }

    int slot() {
        return slot;
    }

    List<String> steps() {
        return List.of(steps);
    }

    List<Shape> shapes() {
        return shapes;
    }

    Conversion conversion() {
        return conversion;
    }

    boolean firstOnly() {
        return manner.firstOnly;
    }

    Shape shape() {
        return shape;
    }

    FieldPath path() {
        return path;
    }

    boolean crossesList() {
        return shapes.subList(0, steps.length).stream().anyMatch(Shape::isList);
    }

    Source unconverted() {
        return new Source(slot, List.of(steps), shapes, path, Conversion.NONE, manner);
    }

    /** The value, in its schema's type. Through a list, the list of all that the path reaches. */
    Value read(Frame frame) {
        Value at = frame.get(slot);
        int step = 0;
        for (; step < steps.length && at instanceof RecordValue record; step++) {
            at = record.get(steps[step], guesses[step]);
        }
        Value known = step == steps.length ? glance.at(at) : null;
        return known != null ? known : readOn(frame, at, step);
    }

    /** @param at what so many steps through records have reached */
    private Value readOn(Frame frame, Value at, int taken) {
        if (taken < steps.length && manner.recordRules) {
            return ABSENT;
        }
        if (taken < steps.length && at instanceof ListValue) {
            List<Value> all = new ArrayList<>();
            visit(frame, frame.get(slot), 0, null, (item, place) -> all.add(convert(item, shape.element())));
            return !manner.firstOnly ? new ListValue(all) : all.isEmpty() ? ABSENT : all.get(0);
        }
        for (int step = taken; step < steps.length; step++) {
            if (!steps[step].equals(RecordValue.TEXT)) {
                return deadEnd(at, step);
            }
        }
        return convert(manner.recordRules && steps.length > 0 ? RecordXml.unwrapped(at) : at, shape);
    }

    /** What the path reaches, as the document has it, for further paths to start from. */
    Value start(Frame frame) {
        Value head = head(frame);
        return head instanceof ListValue ? new ListValue(items(frame)) : head;
    }

    /** The value as the document has it; through a list, that list. It tells absent and null from empty. */
    Value head(Frame frame) {
        Value at = frame.get(slot);
        for (int i = 0; i < steps.length && !(at instanceof ListValue); i++) {
            at = at instanceof RecordValue record
                    ? record.get(steps[i], guesses[i])
                    : steps[i].equals(RecordValue.TEXT) ? at : ABSENT;
        }
        return at;
    }

    /** The list that the path reaches through records alone; else null. */
    @Nullable
    ListValue list(Frame frame) {
        Value at = frame.get(slot);
        for (int i = 0; i < steps.length; i++) {
            at = at instanceof RecordValue record ? record.get(steps[i], guesses[i]) : ABSENT;
        }
        return at instanceof ListValue list ? list : null;
    }

    /** What a loop over the path visits, unconverted and not to be changed. A value that is not a list is one item. */
    List<Value> items(Frame frame) {
        ListValue list = list(frame);
        if (list != null) {
            return list.items();
        }

        List<Value> items = new ArrayList<>();
        visit(frame, frame.get(slot), 0, null, (item, place) -> items.add(item));
        return items;
    }

    /** The place of each of {@link #items}. */
    List<Location> itemPlaces(Frame frame) {
        List<Location> places = new ArrayList<>();
        visit(frame, frame.get(slot), 0, frame.place(slot), (item, place) -> places.add(requireNonNull(place)));
        return places;
    }

    private interface Visitor {
        void accept(Value item, @Nullable Location place);
    }

    private void visit(Frame frame, Value at, int step, @Nullable Location place, Visitor visitor) {
        if (at instanceof ListValue list) {
            for (int i = 0; i < list.items().size(); i++) {
                Location itemPlace =
                        place == null ? null : frame.placeOf(list.items().get(i), place.child(i));
                try {
                    if (step == steps.length) {
                        visitor.accept(list.items().get(i), itemPlace);
                    } else {
                        visit(frame, list.items().get(i), step, itemPlace, visitor);
                    }
                } catch (DataException e) {
                    throw frame.blame(list.items().get(i), e);
                }
            }
        } else if (step == steps.length) {
            // A null where a list belongs is no item; a null among the values of a field is one.
            if (at != ABSENT && !(at == NULL && shape.isList())) {
                visitor.accept(at, place);
            }
        } else if (at instanceof RecordValue record) {
            visit(frame, record.get(steps[step]), step + 1, place == null ? null : place.child(steps[step]), visitor);
        } else if (steps[step].equals(RecordValue.TEXT)) {
            visit(frame, at, step + 1, place, visitor);
        } else {
            deadEnd(at, step);
        }
    }

    private Value deadEnd(Value at, int step) {
        if (!(at instanceof Nothing)
                && conversion == Conversion.INPUT
                && shapes.get(step).element().isObject()) {
            throw new DataException(
                            ErrorCode.INVALID_VALUE,
                            Json.brief(at) + " stands where the schema says object. Correct the data or the schema")
                    .inField(path.first(path.size() - steps.length + step).toString());
        }
        return ABSENT;
    }

    private Value convert(Value value, Shape type) {
        try {
            Value plain = value instanceof RecordValue || value instanceof ListValue
                    ? XmlInput.expose(value, type, manner.badgerFish)
                    : value;
            return conversion == Conversion.NONE ? plain : conversion.apply(plain, type);
        } catch (DataException e) {
            throw Conversion.under(path.toString(), e);
        }
    }
}

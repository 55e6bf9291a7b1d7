package io.mapwright.engine;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.Json;
import io.mapwright.data.KeyOrder;
import io.mapwright.data.ListValue;
import io.mapwright.data.Nothing;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.engine.types.Shape;
import io.mapwright.model.util.FieldPath;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A compiled path that writes. It makes missing parents, and goes through a list by way of its first item.
 *
 * @param slot where it starts: an output, or the item that a create is making
 * @param shapes the shape at the slot and after each step
 * @param path the full path, for messages
 * @param orders the keys that the map writes into the record that holds each step
 */
record Target(
        int slot,
        List<String> steps,
        List<Shape> shapes,
        FieldPath path,
        List<KeyOrder> orders,
        @Nullable DirectTarget direct) {
    Target(int slot, List<String> steps, List<Shape> shapes, FieldPath path, List<KeyOrder> orders) {
        this(slot, RecordValue.interned(steps), shapes, path, orders, DirectTarget.of(slot, steps, shapes, orders));
    }

    Shape shape() {
        return shapes.get(steps.size());
    }

    boolean isRequired() {
        return !steps.isEmpty()
                && shapes.get(steps.size() - 1).required().contains(steps.get(steps.size() - 1))
                && !shape().isNullable();
    }

    /** @throws DataException if a value that is no record stands where a parent of the target belongs */
    void requireParents(Frame frame) {
        Value at = frame.get(slot);
        for (int i = 0; i < steps.size(); i++) {
            if (!(at instanceof Nothing || at instanceof RecordValue)) {
                throw new DataException(
                        ErrorCode.INVALID_OUTPUT,
                        path.first(path.size() - steps.size() + i) + " is " + Json.brief(at)
                                + " already, and cannot hold fields too. Map it as a whole, or only its fields");
            }
            at = RecordValue.at(at, steps.get(i));
        }
    }

    Target untyped() {
        List<Shape> loose = new ArrayList<>(shapes);
        loose.set(steps.size(), Shape.ANY);
        return new Target(slot, steps, List.copyOf(loose), path, orders);
    }

    Value read(Frame frame) {
        Value at = frame.get(slot);
        for (int i = 0; i < steps.size(); i++) {
            at = RecordValue.at(
                    at instanceof ListValue list && !list.items().isEmpty()
                            ? list.items().get(0)
                            : at,
                    steps.get(i));
        }
        return at;
    }

    /** Writing absent makes only the parents. */
    void write(Frame frame, Value value) {
        if (value != ABSENT || read(frame) == ABSENT) {
            frame.set(slot, with(frame.get(slot), 0, value));
        }
    }

    /** The list that is there, or a new one in its place. */
    List<Value> list(Frame frame) {
        ListValue list = new ListValue();
        if (direct != null && !frame.isTraced() && direct.putIfNext(frame, list)) {
            return list.items();
        }
        list = read(frame) instanceof ListValue existing ? existing : list;
        write(frame, list);
        return list.items();
    }

    Location place(Frame frame) {
        Location place = frame.place(slot);
        for (int i = 0; i < steps.size(); i++) {
            place = (shapes.get(i).isList() ? place.child(0) : place).child(steps.get(i));
        }
        return place;
    }

    private Value with(Value parent, int step, Value value) {
        if (step == steps.size()) {
            return beside(parent, value);
        }
        if (!(parent instanceof ListValue) && !shapes.get(step).isList()) {
            return inRecord(parent, step, value);
        }
        ListValue list = parent instanceof ListValue existing ? existing : new ListValue();
        if (list.items().isEmpty()) {
            list.items().add(ABSENT);
        }
        list.items().set(0, inRecord(list.items().get(0), step, value));
        return list;
    }

    private RecordValue inRecord(Value parent, int step, Value value) {
        RecordValue record = parent instanceof RecordValue existing ? existing : new RecordValue(orders.get(step));
        String key = steps.get(step);
        if (isText(parent) && key.startsWith(RecordValue.ATTRIBUTE)) {
            record.put(RecordValue.TEXT, parent);
        }
        return record.put(key, with(record.get(key), step + 1, value));
    }

    /** An element's text and its attributes may be written in either order. */
    private static Value beside(Value existing, Value value) {
        if (!(existing instanceof RecordValue element) || !element.isLeaf() || element.size() == 0) {
            return value;
        }
        Value text = value instanceof RecordValue only && only.size() == 1 ? only.get(RecordValue.TEXT) : value;
        return isText(text) ? element.put(RecordValue.TEXT, text) : value;
    }

    private static boolean isText(Value value) {
        return !(value instanceof Nothing || value instanceof RecordValue || value instanceof ListValue);
    }
}

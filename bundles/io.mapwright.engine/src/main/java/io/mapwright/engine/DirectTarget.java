package io.mapwright.engine;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.data.KeyOrder;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.engine.types.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The short way into a {@link Target} that leads through records alone, for a field that is written in its turn. */
final class DirectTarget {
    private final int slot;
    private final String[] steps;
    private final KeyOrder[] orders;

    private DirectTarget(int slot, List<String> steps, List<KeyOrder> orders) {
        this.slot = slot;
        this.steps = RecordValue.interned(steps).toArray(new String[0]);
        this.orders = orders.toArray(new KeyOrder[0]);
    }

    /** Null if there is no such way. */
    static @Nullable DirectTarget of(int slot, List<String> steps, List<Shape> shapes, List<KeyOrder> orders) {
        boolean direct = !steps.isEmpty();
        for (int i = 0; i < steps.size(); i++) {
            direct &= !shapes.get(i).isList();
        }
        return direct ? new DirectTarget(slot, steps, orders) : null;
    }

    /** It makes missing parents even if it then gives false. The value is not absent. */
    boolean putIfNext(Frame frame, Value value) {
        Value at = frame.get(slot);
        if (at == ABSENT) {
            at = new RecordValue(orders[0]);
            frame.set(slot, at);
        }
        int last = steps.length - 1;
        return (last == 0 ? at : parent(at)) instanceof RecordValue record && record.putIfNext(steps[last], value);
    }

    private Value parent(Value root) {
        Value at = root;
        for (int i = 0; i < steps.length - 1; i++) {
            if (!(at instanceof RecordValue record)) {
                return ABSENT;
            }
            at = record.get(steps[i], Math.max(0, record.size() - 1));
            if (at == ABSENT) {
                at = new RecordValue(orders[i + 1]);
                record.put(steps[i], at);
            }
        }
        return at;
    }
}

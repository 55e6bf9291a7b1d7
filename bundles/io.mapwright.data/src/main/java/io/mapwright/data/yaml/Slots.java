package io.mapwright.data.yaml;

import static io.mapwright.data.Nothing.ABSENT;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tells which entry of a text each entry of an edited map or list was. */
record Slots(Function<Value, @Nullable Object> identity) {
    /** An entry of the result: the entry it was, or -1, and its values. */
    record Slot(int origin, @Nullable String key, Value before, Value after) {}

    /** Empty if the node cannot be kept. */
    List<Slot> of(Node node, Value before, Value after) {
        if (node.isMap() && before instanceof RecordValue old && after instanceof RecordValue now) {
            return slots(node, old, now);
        }
        return node.isList()
                        && before instanceof ListValue old
                        && after instanceof ListValue now
                        && old.items().size() == node.entries().size()
                ? slots(old.items(), now.items())
                : List.of();
    }

    private List<Slot> slots(Node node, RecordValue before, RecordValue after) {
        // A merge would bring back a key that has gone, so then what it still gives is written out instead.
        List<String> merged = node.merged().stream().map(Node.Entry::key).toList();
        boolean unmerges = merged.stream().anyMatch(key -> before.has(key) && !after.has(key));
        List<Slot> slots = new ArrayList<>();
        for (int i = 0; i < node.entries().size(); i++) {
            String key = requireNonNull(node.entries().get(i).key());
            Value old = before.get(key);
            String renamed = keyOf(old, after);
            if (renamed != null && !before.has(renamed)) {
                slots.add(new Slot(i, renamed, old, after.get(renamed)));
            } else if (after.has(key) || (old == ABSENT && !(unmerges && key.equals(Node.MERGE_KEY)))) {
                slots.add(new Slot(i, key, old, after.get(key)));
            }
        }
        int next = 0;
        for (String key : after.keys()) {
            int at = slots.size() - 1;
            while (at >= 0 && !key.equals(slots.get(at).key)) {
                at--;
            }
            if (at >= 0) {
                next = Math.max(next, at + 1);
            } else if (!YamlPatch.same(before.get(key), after.get(key)) || (unmerges && merged.contains(key))) {
                slots.add(next++, new Slot(-1, key, ABSENT, after.get(key)));
            }
        }
        return slots;
    }

    private @Nullable String keyOf(Value old, RecordValue after) {
        Object owner = identity.apply(old);
        return owner == null
                ? null
                : after.keys().stream()
                        .filter(key -> owner.equals(identity.apply(after.get(key))))
                        .findFirst()
                        .orElse(null);
    }

    private List<Slot> slots(List<Value> before, List<Value> after) {
        Map<Object, Deque<Integer>> origins = new HashMap<>();
        for (int i = 0; i < before.size(); i++) {
            origins.computeIfAbsent(token(before.get(i)), unused -> new ArrayDeque<>(1))
                    .add(i);
        }
        List<Slot> slots = new ArrayList<>();
        for (Value item : after) {
            Deque<Integer> namesakes = origins.get(token(item));
            Integer origin = namesakes == null ? null : namesakes.poll();
            slots.add(
                    origin == null
                            ? new Slot(-1, null, ABSENT, item)
                            : new Slot(origin, null, before.get(origin), item));
        }
        return slots;
    }

    private Object token(Value item) {
        return requireNonNullElse(identity.apply(item), item);
    }
}

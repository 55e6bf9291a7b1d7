package io.mapwright.engine;

import static io.mapwright.data.Nothing.ABSENT;
import static java.util.Objects.requireNonNull;

import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.Nothing;
import io.mapwright.data.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A {@code foreach}: puts each item of its source in a slot in turn.
 *
 * @param filter what an item must satisfy
 * @param grouping the key by which items are grouped: the loop then visits the first of each group
 * @param groupSlot takes all the items of that group
 */
record Loop(
        Source source,
        int slot,
        @Nullable Join join,
        @Nullable Formula filter,
        @Nullable Formula grouping,
        int groupSlot) {
    Loop(Source source, int slot) {
        this(source, slot, null, null, null, -1);
    }

    boolean picksOne() {
        return join != null && join.single();
    }

    /** Null unless it simply visits each item of one list. */
    @Nullable
    List<Value> plainItems(Frame frame) {
        ListValue list = join == null && filter == null && grouping == null ? source.list(frame) : null;
        return list == null ? null : list.items();
    }

    /** @return how often the body ran */
    int forEach(Frame frame, IntConsumer body) {
        try {
            return visit(frame, body);
        } catch (DataException e) {
            throw frame.blame(frame.get(slot), e);
        }
    }

    private int visit(Frame frame, IntConsumer body) {
        List<Value> items = frame.isTraced() ? null : plainItems(frame);
        if (items == null) {
            return source.head(frame) instanceof Nothing ? 0 : visitChosen(frame, body);
        }
        for (int i = 0; i < items.size(); i++) {
            frame.set(slot, items.get(i));
            body.accept(i);
        }
        return items.size();
    }

    private int visitChosen(Frame frame, IntConsumer body) {
        Join.Index index = join == null ? null : join.index(frame, source, slot);
        List<Value> items = index == null ? source.items(frame) : index.items();
        List<Integer> matches = join == null || index == null ? null : join.matches(frame, index);
        List<Location> places = frame.isTraced() ? source.itemPlaces(frame) : null;
        Map<String, List<Integer>> groups = grouping == null ? Map.of() : new LinkedHashMap<>();
        int count = 0;
        for (int n = 0; n < (matches == null ? items : matches).size(); n++) {
            int position = matches == null ? n : matches.get(n);
            enter(frame, items, places, position);
            if (filter != null && !filter.holds(frame)) {
                continue;
            }
            if (grouping == null) {
                body.accept(count++);
            } else {
                groups.computeIfAbsent(Grouping.keyOf(grouping, frame), unused -> new ArrayList<>())
                        .add(position);
            }
        }
        for (List<Integer> group : groups.values()) {
            enter(frame, items, places, group.get(0));
            frame.set(groupSlot, new ListValue(group.stream().map(items::get).toList()));
            if (places != null) {
                group.forEach(position -> frame.remember(items.get(position), places.get(position)));
            }
            body.accept(count++);
        }
        return count;
    }

    /**
     * Puts the one item that a join finds in the slot.
     *
     * @param optional whether there may be none
     * @return null if it found the item; else the action's result
     */
    @Nullable
    Value pick(Frame frame, boolean optional) {
        Value wanted = requireNonNull(join).wanted().read(frame);
        if (wanted instanceof Nothing) {
            return wanted;
        }
        List<Value> found = new ArrayList<>();
        List<Location> places = new ArrayList<>();
        forEach(frame, index -> {
            found.add(frame.get(slot));
            places.addAll(frame.isTraced() ? List.of(frame.place(slot)) : List.of());
        });
        String key = requireNonNull(join).key().path() + " is " + Json.brief(wanted);
        if (found.size() > 1) {
            throw new DataException(
                    ErrorCode.SEVERAL_MATCHES,
                    key + " in " + found.size() + " items. Make the keys unique, or loop over them with foreach");
        }
        if (found.isEmpty() && !optional) {
            throw new DataException(
                    ErrorCode.NO_MATCH, key + " in no item. Add it there, or give the action a default");
        }
        if (!found.isEmpty()) {
            enter(frame, found, frame.isTraced() ? places : null, 0);
        }
        return found.isEmpty() ? ABSENT : null;
    }

    private void enter(Frame frame, List<Value> items, @Nullable List<Location> places, int position) {
        frame.set(slot, items.get(position));
        if (places != null) {
            frame.setPlace(slot, places.get(position));
        }
    }
}

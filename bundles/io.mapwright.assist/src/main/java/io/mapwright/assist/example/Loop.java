package io.mapwright.assist.example;

import static java.util.Objects.requireNonNull;

import io.mapwright.data.ListValue;
import io.mapwright.data.Nothing;
import io.mapwright.data.Value;
import io.mapwright.model.Action;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code create} that could make the wanted items.
 *
 * @param places one for each wanted item, in the order that the engine visits them
 * @param items the wanted items, in that order
 * @param unfiltered whether it makes more items than those, because no test was found to leave the others out
 * @param agreement how many fields of the wanted items plainly come from the items of the input
 */
record Loop(
        Term list,
        @Nullable Term where,
        @Nullable String groupBy,
        List<Place> places,
        List<Value> items,
        boolean unfiltered,
        long agreement,
        List<Finding> findings) {
    Read read() {
        return requireNonNull(list.read);
    }

    double cost() {
        return list.cost + (where == null ? 0 : where.cost) + (groupBy == null ? 0 : 2) + (unfiltered ? 9 : 0);
    }

    /**
     * The loop over the first list that this one's path goes through, each of whose items is the list of the wanted ones
     * that come from it. Null if there is no such list.
     */
    @Nullable
    Loop outerLevel(Columns columns) {
        Term through = columns.lists.stream()
                .filter(other -> other.read != null
                        && other.read.up() == read().up()
                        && other.read.inGroup() == read().inGroup()
                        && read().steps().size() > other.read.steps().size()
                        && read().steps().startsWith(other.read.steps()))
                .findFirst()
                .orElse(null);
        if (through == null || groupBy != null) {
            return null;
        }
        Read outer = requireNonNull(through.read);
        List<Place> turns = new ArrayList<>();
        List<Value> shares = new ArrayList<>();
        int next = 0;
        for (Place parent : columns.places) {
            for (Value item : present(outer.in(parent))) {
                ListValue share = new ListValue();
                for (Value inner :
                        present(Read.at(item, read().steps().after(outer.steps().size())))) {
                    if (next < places.size()
                            && parent.equals(places.get(next).outer)
                            && inner.equals(places.get(next).item)) {
                        share.items().add(items.get(next++));
                    }
                }
                turns.add(Place.flattening(parent, outer.path(), item));
                shares.add(share);
            }
        }
        return next < places.size() ? null : new Loop(through, null, null, turns, shares, false, agreement, List.of());
    }

    private static List<Value> present(Value list) {
        return list instanceof Nothing ? List.of() : ListValue.itemsOf(list);
    }

    void writeTo(Action create) {
        create.setForeach(read().spelled());
        create.setWhere(where == null ? null : where.script(Read::reference));
        create.setGroupBy(groupBy);
    }

    @Override
    public String toString() {
        return "for each of " + list + (where == null ? "" : " where " + where)
                + (groupBy == null ? "" : ", grouped by " + groupBy);
    }
}

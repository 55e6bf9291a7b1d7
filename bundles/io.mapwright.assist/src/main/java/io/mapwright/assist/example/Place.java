package io.mapwright.assist.example;

import static java.util.Objects.requireNonNull;

import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.model.util.FieldPath;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where the engine stands in the inputs while it writes one part of the output. Places are told apart by identity. */
final class Place {
    final @Nullable Place outer;
    final FieldPath path;
    final Value item;
    final @Nullable ListValue group;
    final long position;
    /** Whether the loops within add to the list of the loop that this is a turn of. */
    private boolean flattens;

    /**
     * @param item the current item of the innermost loop; outside all loops, the inputs by name
     * @param position how many items, or records, were written before
     */
    Place(@Nullable Place outer, FieldPath path, Value item, @Nullable ListValue group, long position) {
        this.outer = outer;
        this.path = path;
        this.item = item;
        this.group = group;
        this.position = position;
    }

    static List<Place> ofRecords(List<RecordValue> records) {
        return IntStream.range(0, records.size())
                .mapToObj(i -> new Place(null, FieldPath.EMPTY, records.get(i), null, i))
                .toList();
    }

    static Place flattening(Place outer, FieldPath path, Value item) {
        Place place = new Place(outer, path, item, null, 0);
        place.flattens = true;
        return place;
    }

    /** The place whose list the items that are made from here go into. */
    Place listOwner() {
        return flattens ? requireNonNull(outer).listOwner() : this;
    }

    Place up(int loops) {
        return loops == 0 ? this : requireNonNull(outer).up(loops - 1);
    }

    int depth() {
        return outer == null ? 0 : outer.depth() + 1;
    }

    Place at(long newPosition) {
        return new Place(outer, path, item, group, newPosition);
    }
}

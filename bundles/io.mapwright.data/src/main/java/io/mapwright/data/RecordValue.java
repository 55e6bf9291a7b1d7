package io.mapwright.data;

import static io.mapwright.data.Nothing.ABSENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Named values in the order they were first written. Two records with the same entries are equal in any order. */
public final class RecordValue implements Value {
    public static final String TEXT = "$";
    public static final String ATTRIBUTE = "@";

    private static final int USUAL_SIZE = 6;

    private String[] keys;
    private Value[] values;
    private int size;
    /** One bit for the hash of each key that it ever had, so that most missing keys need no scan. */
    private long hashes;

    private boolean ignoresCase;
    private Markup markup = Markup.NONE;
    private List<String> interleaving = List.of();
    private @Nullable Map<String, Integer> index;

    /** For as long as the keys are the first ones of an order, its array and its index are borrowed. */
    private @Nullable KeyOrder order;

    /** Whether a record stands for XML, in which {@code @name} is an attribute and {@code $} is the text. */
    public enum Markup {
        NONE,
        /** A document as it was read, before any schema or option had a say. */
        DOCUMENT,
        ELEMENT
    }

    public RecordValue() {
        this(USUAL_SIZE);
    }

    /** @param room for so many entries, before it has to grow */
    public RecordValue(int room) {
        keys = new String[room];
        values = new Value[room];
    }

    /** An empty record that is filled soonest with these keys, in their order. */
    public RecordValue(KeyOrder expected) {
        this(expected, new Value[expected.keys.length], 0);
    }

    /** @param values which it keeps: room for every key of the order, of which so many are filled and none is absent */
    public RecordValue(KeyOrder expected, Value[] values, int size) {
        order = expected;
        keys = expected.keys;
        hashes = expected.hashes;
        index = expected.index;
        this.values = values;
        this.size = size;
    }

    /** Null unless its keys are the first ones of this order. */
    public @Nullable KeyOrder order() {
        return order;
    }

    /** Adds the entry if its order has this very key next. The value is not absent. */
    @SuppressWarnings("ReferenceEquality")
    public boolean putIfNext(String key, Value value) {
        if (order == null || size == keys.length || keys[size] != key) {
            return false;
        }
        values[size++] = value;
        return true;
    }

    /** The same names, as the strings that a record finds soonest. */
    public static List<String> interned(List<String> names) {
        return names.stream().map(String::intern).toList();
    }

    public Markup markup() {
        return markup;
    }

    public RecordValue as(Markup newMarkup) {
        markup = newMarkup;
        return this;
    }

    /** The name of each child of an XML element in turn, if those of one name do not all stand together; else empty. */
    public List<String> interleaving() {
        return interleaving;
    }

    public RecordValue interleaved(List<String> children) {
        interleaving = List.copyOf(children);
        return this;
    }

    /** A record with no entries that stands for the same XML. */
    public RecordValue emptyCopy() {
        RecordValue copy = (order == null ? new RecordValue(size) : new RecordValue(order)).as(markup);
        copy.interleaving = interleaving;
        return copy;
    }

    /** The names of its child elements in the order in which they were read, once for each child. */
    public List<String> childOrder() {
        if (!interleaving.isEmpty()) {
            return interleaving;
        }
        List<String> children = new ArrayList<>();
        forEach((key, child) -> {
            if (!key.equals(TEXT) && !key.startsWith(ATTRIBUTE)) {
                children.addAll(Collections.nCopies(
                        child instanceof ListValue list ? list.items().size() : 1, key));
            }
        });
        return children;
    }

    /** Whether it has no keys but attributes and text. */
    public boolean isLeaf() {
        for (int i = 0; i < size; i++) {
            if (!keys[i].equals(TEXT) && !keys[i].startsWith(ATTRIBUTE)) {
                return false;
            }
        }
        return true;
    }

    public int size() {
        return size;
    }

    public String keyAt(int position) {
        return keys[position];
    }

    public Value valueAt(int position) {
        return values[position];
    }

    public List<String> keys() {
        return List.of(Arrays.copyOf(keys, size));
    }

    public boolean has(String key) {
        return indexOf(key) >= 0;
    }

    public Value get(String key) {
        int position = indexOf(key);
        for (int i = 0; ignoresCase && position < 0 && i < size; i++) {
            position = keys[i].equalsIgnoreCase(key) ? i : -1;
        }
        return position < 0 ? ABSENT : values[position];
    }

    /** @param guess where the key may well stand */
    @SuppressWarnings("ReferenceEquality")
    public Value get(String key, int guess) {
        return guess < size && keys[guess] == key ? values[guess] : get(key);
    }

    /** A copy that finds its keys in any case, as headers do. */
    public RecordValue ignoringCase() {
        RecordValue copy = deepCopy();
        copy.ignoresCase = true;
        return copy;
    }

    /** Follows names down through records; absent as soon as one is missing. */
    public static Value at(Value start, String... names) {
        Value value = start;
        for (String name : names) {
            value = value instanceof RecordValue record ? record.get(name) : ABSENT;
        }
        return value;
    }

    /** Adds or replaces an entry. Putting absent removes it. */
    public RecordValue put(String key, Value value) {
        if (value != ABSENT && putIfNext(key, value)) {
            return this;
        }
        int position = indexOf(key);
        if (value == ABSENT) {
            removeAt(position);
        } else if (position >= 0) {
            values[position] = value;
        } else {
            append(key, value);
        }
        return this;
    }

    public RecordValue put(String key, String text) {
        return put(key, new TextValue(text));
    }

    public void forEach(BiConsumer<String, Value> visitor) {
        for (int i = 0; i < size; i++) {
            visitor.accept(keys[i], values[i]);
        }
    }

    @Override
    public RecordValue deepCopy() {
        RecordValue copy = emptyCopy();
        forEach((key, value) -> copy.append(key, value.deepCopy()));
        return copy;
    }

    private void leaveOrder() {
        if (order != null) {
            order = null;
            keys = keys.clone();
            index = null;
        }
    }

    private void append(String key, Value value) {
        if (putIfNext(key, value)) {
            return;
        }
        leaveOrder();
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, Math.max(USUAL_SIZE, size * 2));
            values = Arrays.copyOf(values, keys.length);
        }
        hashes |= 1L << key.hashCode();
        keys[size] = key;
        values[size++] = value;
        if (index != null) {
            index.put(key, size - 1);
        } else {
            reindex();
        }
    }

    private void removeAt(int position) {
        if (position >= 0) {
            leaveOrder();
            size--;
            System.arraycopy(keys, position + 1, keys, position, size - position);
            System.arraycopy(values, position + 1, values, position, size - position);
            index = null;
            reindex();
        }
    }

    private void reindex() {
        if (size > KeyOrder.SCAN_LIMIT) {
            index = new HashMap<>();
            for (int i = 0; i < size; i++) {
                index.put(keys[i], i);
            }
        }
    }

    @SuppressWarnings("ReferenceEquality") // Parsers and paths intern their names, so most are found this way.
    private int indexOf(String key) {
        if (index != null) {
            int position = index.getOrDefault(key, -1);
            return position < size ? position : -1;
        }
        for (int i = 0; i < size; i++) {
            if (keys[i] == key) {
                return i;
            }
        }
        boolean next = order != null && size < keys.length && keys[size] == key;
        return size == 0 || next ? -1 : indexOfEqual(key);
    }

    private int indexOfEqual(String key) {
        int hash = key.hashCode();
        if ((hashes & (1L << hash)) == 0) {
            return -1;
        }
        for (int i = 0; i < size; i++) {
            if (keys[i].hashCode() == hash && keys[i].equals(key)) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof RecordValue record) || record.size != size) {
            return false;
        }
        return record == this || IntStream.range(0, size).allMatch(i -> values[i].equals(record.get(keys[i], i)));
    }

    @Override
    public int hashCode() {
        return IntStream.range(0, size)
                .map(i -> keys[i].hashCode() ^ values[i].hashCode())
                .sum();
    }

    @Override
    public String toString() {
        return text();
    }
}

package io.mapwright.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

public record ListValue(List<Value> items) implements Value {
    /** An empty list that can grow. */
    public ListValue() {
        this(new ArrayList<>());
    }

    /** A list that can grow. */
    public static ListValue of(Value... items) {
        return new ListValue(new ArrayList<>(Arrays.asList(items)));
    }

    public static ListValue ofTexts(Collection<String> texts) {
        return new ListValue(texts.stream().<Value>map(TextValue::new).toList());
    }

    /** The items of a list, nothing for absent or null, and any other value by itself. */
    public static List<Value> itemsOf(Value value) {
        if (value instanceof ListValue list) {
            return list.items;
        }
        return value instanceof Nothing ? List.of() : List.of(value);
    }

    @Override
    public ListValue deepCopy() {
        List<Value> copies = new ArrayList<>(items.size());
        for (Value item : items) {
            copies.add(item.deepCopy());
        }
        return new ListValue(copies);
    }
}

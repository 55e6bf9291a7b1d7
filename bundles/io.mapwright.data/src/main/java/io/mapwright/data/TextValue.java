package io.mapwright.data;

import org.jspecify.annotations.Nullable;

/** @param notation how to read the text if a schema calls it a number or a date; no part of its identity */
public record TextValue(String text, Notation notation) implements Value {
    public TextValue(String text) {
        this(text, Notation.PLAIN);
    }

    public static Value orAbsent(@Nullable String text) {
        return text == null ? Nothing.ABSENT : new TextValue(text);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TextValue value && text.equals(value.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}

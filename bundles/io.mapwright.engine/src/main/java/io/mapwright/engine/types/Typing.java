package io.mapwright.engine.types;

import io.mapwright.data.Value;

/** Gives a field's value the type and the spelling that its rules ask for. */
public interface Typing {

    /**
     * @param value neither absent nor null
     * @param literal whether it is a default or a constant, which may be spelled the plain way too
     */
    Value apply(Value value, boolean literal);

    /** Whether it reads the source's own text, which the source's schema must therefore not convert first. */
    boolean readsText();

    default boolean changesNothing() {
        return false;
    }
}

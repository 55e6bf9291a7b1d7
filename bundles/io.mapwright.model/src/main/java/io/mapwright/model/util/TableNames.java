package io.mapwright.model.util;

import static java.util.Objects.requireNonNullElse;

import io.mapwright.model.Output;

/** A table that is not named goes by the name of its output. */
public final class TableNames {
    private TableNames() {}

    /** @param output one that has a table */
    public static String of(Output output) {
        return requireNonNullElse(output.getTable().getName(), output.getName());
    }
}

package io.mapwright.data.yaml;

import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value of a YAML text and the characters it came from.
 *
 * @param entries those of a map or list; for an alias, those of the node it repeats
 * @param weight how many nodes it has once aliases are written out
 */
public record Node(Style style, Value value, int start, int end, List<Entry> entries, long weight) {
    /** How the node is spelled. */
    public enum Style {
        SCALAR,
        BLOCK,
        FLOW,
        ALIAS
    }

    /**
     * A key with its value, or an item of a list.
     *
     * @param key null in a list
     * @param start where the key or the dash stands
     * @param headEnd just after the key's colon or the dash
     */
    public record Entry(@Nullable String key, int start, int headEnd, Node node) {}

    public boolean isMap() {
        return value instanceof RecordValue;
    }

    public boolean isList() {
        return value instanceof ListValue;
    }

    /** The entry under a key or, given a number, at that position of a list. */
    public @Nullable Entry entry(Object step) {
        if (step instanceof Integer index) {
            return isList() && index >= 0 && index < entries.size() ? entries.get(index) : null;
        }
        for (int i = 0; i < entries.size(); i++) {
            if (step.equals(entries.get(i).key)) {
                return entries.get(i);
            }
        }
        return null;
    }

    public @Nullable Node get(Object step) {
        Entry entry = entry(step);
        return entry == null ? null : entry.node;
    }
}

package io.mapwright.data.yaml;

import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value of a YAML text and the characters it came from.
 *
 * @param entries those of a map or list; for an alias, those of the node it repeats
 * @param weight how many nodes it has once aliases are written out
 */
public record Node(Style style, Value value, int start, int end, List<Entry> entries, long weight) {
    static final String MERGE_KEY = "<<";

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

    /** The entries of a map, with those that {@code <<} merges in standing in its place. */
    public List<Entry> members() {
        List<Entry> merged = merged();
        if (merged.isEmpty()) {
            return entries;
        }
        Map<@Nullable String, Entry> all = new LinkedHashMap<>();
        for (Entry entry : entries) {
            if (MERGE_KEY.equals(entry.key)) {
                merged.forEach(member -> all.putIfAbsent(member.key, member));
            } else {
                all.put(entry.key, entry);
            }
        }
        return List.copyOf(all.values());
    }

    /** All that {@code <<} offers, whether or not the map has the key itself. */
    List<Entry> merged() {
        // In quotes it is a key like any other, and so is in the value.
        Entry merge = value instanceof RecordValue record && !record.has(MERGE_KEY) ? find(MERGE_KEY, entries) : null;
        if (merge == null) {
            return List.of();
        }
        Stream<Node> sources =
                merge.node.isList() ? merge.node.entries.stream().map(Entry::node) : Stream.of(merge.node);
        return sources.filter(Node::isMap)
                .flatMap(source -> source.members().stream())
                .toList();
    }

    /** The member under a key or, given a number, at that position of a list. */
    public @Nullable Entry entry(Object step) {
        if (step instanceof Integer index) {
            return isList() && index >= 0 && index < entries.size() ? entries.get(index) : null;
        }
        Entry own = find(step, entries);
        return own != null ? own : find(step, merged());
    }

    private static @Nullable Entry find(Object key, List<Entry> entries) {
        for (int i = 0; i < entries.size(); i++) {
            if (key.equals(entries.get(i).key)) {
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

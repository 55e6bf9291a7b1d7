package io.mapwright.mapfile.syntax;

import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.data.yaml.Node;
import io.mapwright.data.yaml.YamlPatch;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** A map's node, and what its model is to be spelled as once the node has been read. */
record Reading(Node map, RecordValue spelling) {

    /**
     * The same, less the entries that an earlier reading has shown to agree.
     *
     * @param separable the keys whose entries are each read by themselves
     */
    Reading without(Reading proven, List<String> separable) {
        Node kept = map;
        RecordValue rest = new RecordValue();
        spelling.forEach(rest::put);
        for (String key : separable) {
            Node.Entry entry = map.entry(key);
            List<Value> spelled = spelled(key);
            if (entry == null || spelled.isEmpty()) {
                continue;
            }
            Map<Value, Value> agreeing = proven.spellings(key);
            List<Node.Entry> left = new ArrayList<>();
            RecordValue named = new RecordValue();
            List<Value> items = new ArrayList<>();
            for (int i = 0; i < spelled.size(); i++) {
                Node.Entry inner = entry.node().entries().get(i);
                Value known = agreeing.get(inner.node().value());
                if (known == null || !YamlPatch.same(known, spelled.get(i))) {
                    left.add(inner);
                    items.add(spelled.get(i));
                    named.put(String.valueOf(inner.key()), spelled.get(i));
                }
            }
            rest.put(key, entry.node().isList() ? new ListValue(items) : named);
            kept = narrowed(kept, key, left);
        }
        return new Reading(kept, rest);
    }

    /** The map with only these entries under a separable key. */
    static Node narrowed(Node map, String key, List<Node.Entry> inner) {
        return with(
                map,
                map.members().stream()
                        .map(entry -> key.equals(entry.key())
                                ? new Node.Entry(key, entry.start(), entry.headEnd(), with(entry.node(), inner))
                                : entry)
                        .toList());
    }

    /** Readers go by the entries of what is separable, so its value may stay whole. */
    private static Node with(Node node, List<Node.Entry> entries) {
        return new Node(node.style(), node.value(), node.start(), node.end(), entries, node.weight());
    }

    /** The spelling of each entry under a key, by the identity of its node's value. */
    private Map<Value, Value> spellings(String key) {
        List<Value> spelled = spelled(key);
        Map<Value, Value> spellings = new IdentityHashMap<>(spelled.size());
        Node node = map.get(key);
        for (int i = 0; node != null && i < spelled.size(); i++) {
            spellings.put(node.entries().get(i).node().value(), spelled.get(i));
        }
        return spellings;
    }

    /** One value for each entry under a key; none if they do not pair up. */
    private List<Value> spelled(String key) {
        Node node = map.get(key);
        Value value = spelling.get(key);
        if (node != null && node.isList() && value instanceof ListValue list) {
            return list.items().size() == node.entries().size() ? list.items() : List.of();
        }
        return node != null
                        && value instanceof RecordValue record
                        && node.entries().stream().map(Node.Entry::key).toList().equals(record.keys())
                ? record.keys().stream().map(record::get).toList()
                : List.of();
    }
}

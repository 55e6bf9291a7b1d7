package io.mapwright.engine;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.data.DataException;
import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.model.Mapping;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The context of a run: one tree, addressed with dots or with brackets. Header names match in any case. */
public final class Variables {
    private static final Pattern STEP = Pattern.compile("\\[\\s*['\"](.*?)['\"]\\s*]|([^.\\[\\]]+)");
    private static final String HEADERS = "headers";
    private static final String PROPERTIES = "api.properties.";

    private RecordValue root;
    private RecordValue properties;
    private final Map<Join, Join.Index> indexes;
    private Consumer<DataException> truncations = cut -> {};
    private long position;
    private boolean positionRead;
    private Lookups lookups = Lookups.NONE;
    private final Map<String, RecordNames> names;
    private boolean shared = true;

    /** The tree is copied before the first change. */
    public Variables(RecordValue root) {
        this.root = root;
        properties = new RecordValue();
        indexes = Collections.synchronizedMap(new IdentityHashMap<>());
        names = new HashMap<>();
    }

    private Variables(Variables original) {
        root = original.root;
        properties = original.properties;
        indexes = original.indexes;
        names = original.names;
        lookups = original.lookups;
        truncations = original.truncations;
    }

    /** Properties are read by their bare names or under {@code api.properties}, unless a variable has the name. */
    public void inherit(RecordValue apiProperties) {
        properties = apiProperties;
    }

    /** The same variables, to be changed separately. */
    public Variables fork() {
        if (!shared) {
            shared = true;
        }
        return new Variables(this);
    }

    /** What the joins of a run have indexed so far. Its records share them. */
    Map<Join, Join.Index> indexes() {
        return indexes;
    }

    /** Says how many records were mapped before this one. */
    public Variables at(long count) {
        position = count;
        return this;
    }

    long position() {
        return position;
    }

    /** Whether the record would have come out the same after so many others. */
    public boolean holdsAt(long count) {
        return !positionRead || position == count;
    }

    void notePositionRead() {
        positionRead = true;
    }

    /** @param log told of each text that is cut to its limit */
    public void logTruncations(Consumer<DataException> log) {
        truncations = log;
    }

    Consumer<DataException> truncations() {
        return truncations;
    }

    public void lookUpIn(Lookups source) {
        lookups = source;
    }

    Lookups lookups() {
        return lookups;
    }

    /** The names that the records of an output have taken so far in a run. */
    RecordNames names(String output) {
        return names.computeIfAbsent(output, unused -> new RecordNames());
    }

    public RecordValue tree() {
        return root;
    }

    /** Whether it names a part of the gateway's context, or one of the map's properties. */
    public static boolean isKnown(Mapping mapping, String name) {
        return name.matches("(request|message|api|client)\\..*")
                || mapping.getProperties().stream()
                        .anyMatch(property -> property.getName().equals(name));
    }

    public static List<String> steps(String name) {
        if (name.indexOf('[') < 0 && name.indexOf(']') < 0) {
            // Dots alone need no pattern, and a run asks this for each record.
            List<String> steps = new ArrayList<>(List.of(name.split("\\.", -1)));
            steps.removeIf(String::isEmpty);
            return steps;
        }
        return STEP.matcher(name)
                .results()
                .map(step -> step.group(1) != null ? step.group(1) : step.group(2))
                .toList();
    }

    public Value get(String name) {
        List<String> steps = steps(name);
        Value at = steps.isEmpty() ? ABSENT : root;
        for (int i = 0; i < steps.size(); i++) {
            at = at instanceof RecordValue record ? record.get(key(record, steps, i)) : ABSENT;
            at = i == 1 && steps.get(0).equals("request") && steps.get(1).equals("parameters")
                    ? unwrapParameters(at)
                    : at;
        }
        if (at == ABSENT && name.startsWith(PROPERTIES)) {
            return get(name.substring(PROPERTIES.length()));
        }
        return at == ABSENT ? properties.get(name) : at;
    }

    /** Makes missing parents. An object written to the headers joins those that are there. */
    public void set(String name, Value value) {
        List<String> steps = steps(name);
        if (shared) {
            root = root.deepCopy();
            shared = false;
        }
        if (steps.size() == 2 && steps.get(1).equals(HEADERS) && value instanceof RecordValue headers) {
            headers.forEach((header, text) -> put(List.of(steps.get(0), HEADERS, header), text));
        } else if (!steps.isEmpty()) {
            put(steps, value.deepCopy());
        }
    }

    private void put(List<String> steps, Value value) {
        RecordValue at = root;
        for (int i = 0; i < steps.size() - 1; i++) {
            String key = key(at, steps, i);
            RecordValue next = at.get(key) instanceof RecordValue existing ? existing : new RecordValue();
            at.put(key, next);
            at = next;
        }
        at.put(key(at, steps, steps.size() - 1), value);
    }

    private static String key(RecordValue record, List<String> steps, int index) {
        String step = steps.get(index);
        boolean header = index == 2 && steps.get(1).equals(HEADERS);
        return header
                ? record.keys().stream()
                        .filter(step::equalsIgnoreCase)
                        .findFirst()
                        .orElse(step)
                : step;
    }

    /** The API Gateway stores a parameter as its locations and values; maps read the plain value. */
    private static Value unwrapParameters(Value parameters) {
        if (!(parameters instanceof RecordValue stored)) {
            return parameters;
        }
        RecordValue plain = new RecordValue();
        stored.forEach((name, value) -> {
            boolean wrapped = RecordValue.at(value, "locations") != ABSENT
                    && RecordValue.at(value, "values") instanceof ListValue;
            List<Value> values = ListValue.itemsOf(RecordValue.at(value, "values"));
            plain.put(name, !wrapped ? value : values.size() == 1 ? values.get(0) : new ListValue(values));
        });
        return plain;
    }
}

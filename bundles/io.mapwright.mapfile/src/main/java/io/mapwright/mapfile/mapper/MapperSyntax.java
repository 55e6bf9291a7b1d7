package io.mapwright.mapfile.mapper;

import static io.mapwright.data.Nothing.ABSENT;
import static io.mapwright.data.Nothing.NULL;

import io.mapwright.data.BooleanValue;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.Json;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.data.yaml.Node;
import io.mapwright.mapfile.policy.PolicyFinder;
import io.mapwright.mapfile.syntax.Obstacles;
import io.mapwright.mapfile.syntax.Remark;
import io.mapwright.mapfile.syntax.ShapeException;
import io.mapwright.mapfile.syntax.YamlSyntax;
import io.mapwright.model.Action;
import io.mapwright.model.Mapping;
import io.mapwright.model.Options;
import io.mapwright.model.Output;
import io.mapwright.model.Port;
import io.mapwright.model.Table;
import io.mapwright.model.TableMode;
import io.mapwright.model.util.TableNames;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** A record mapper's file. It says most things in several ways, and what is not edited keeps the way it has. */
public final class MapperSyntax implements YamlSyntax {
    private static final Map<String, String> KEY_NAMES = Map.of(
            "from",
            "name",
            "value",
            "code",
            "dateMask",
            "date_format",
            "numberFormat",
            "number_format",
            "maxBytes",
            "maxlen",
            "truncate",
            "trunc",
            "required",
            "mand",
            "emptyAsAbsent",
            "empty_strings_to_nothing");

    /** A key that changes takes the place of its other spelling. */
    private static final Map<String, String> SYNONYMS =
            Map.of("name", "struct", "struct", "name", "type", "number", "encoding", "enc");

    private final Map<EObject, Loaded> loaded = new WeakHashMap<>();

    /**
     * A field or the options, when they were read.
     *
     * @param usual how the writer would have spelled them
     */
    private record Loaded(Value written, RecordValue usual) {}

    @Override
    public List<Found> find(Node root) {
        return root.get("mapper") == null || root.get(PolicyFinder.VERSION_KEY) != null
                ? List.of()
                : List.of(new Found(root, List.of()));
    }

    @Override
    public Mapping read(Node map, Value host) {
        for (String key : List.of("mapper", "options")) {
            Node part = map.get(key);
            if (part != null && !part.isMap() && part.value() != NULL) {
                throw new ShapeException(
                        part.start(),
                        ErrorCode.MAP_ERROR.toString(),
                        "\"" + key + "\" must be keys with values, not " + Json.brief(part.value()));
            }
        }
        Mapping mapping = MapperReader.read(map.value());
        MapperOptions options = MapperOptions.of(map.value());
        MapperWriter writer = new MapperWriter(mapping, options, new Obstacles(""));
        loaded.put(mapping, new Loaded(map.value(), writer.options()));
        RecordValue fields = MapperOptions.record(RecordValue.at(map.value(), "mapper"));
        for (int i = 0; i < fields.size(); i++) {
            Action action = mapping.getActions().get(i);
            loaded.put(action, new Loaded(fields.valueAt(i), writer.keys(action, fields.keyAt(i))));
        }
        return mapping;
    }

    @Override
    public Spelled write(Mapping mapping) {
        Loaded file = loaded.getOrDefault(mapping, new Loaded(new RecordValue(), new RecordValue()));
        MapperOptions given = MapperOptions.of(file.written);
        Obstacles obstacles = new Obstacles("a record mapper");
        MapperWriter writer = new MapperWriter(mapping, given, obstacles);
        RecordValue options = merged(given.given(), file.usual, writer.options());
        mapping.getInputs().forEach(input -> keepSchema(input, MapperSchemas.input(given), obstacles));
        mapping.getOutputs().forEach(output -> keepSchema(output, MapperSchemas.output(given), obstacles));
        Map<Value, EObject> origins = new IdentityHashMap<>();
        RecordValue fields = new RecordValue();
        for (Action action : mapping.getActions()) {
            String field = writer.field(action);
            if (fields.has(field)) {
                obstacles.add(action, "set", "writes each field once");
            }
            Value spec = spec(action, field, writer.keys(action, field), given, obstacles);
            fields.put(field, spec);
            if (spec instanceof RecordValue || spec instanceof TextValue) {
                origins.put(spec, action);
            }
        }
        obstacles.raise();
        RecordValue spelled = MapperOptions.record(file.written).deepCopy();

        spelled.put("sample", TextValue.orAbsent(mapping.getInputs().get(0).getSample()))
                .put("table", tableName(mapping.getOutputs().get(0)))
                .put("mapper", fields);
        return new Spelled(
                options.size() > 0 || given.given().size() > 0
                        ? spelled.put("options", options.size() > 0 ? options : ABSENT)
                        : spelled,
                origins);
    }

    /** The option upsert alone says that there is a table, whose name a load must then give. */
    private static Value tableName(Output output) {
        Table table = output.getTable();
        return table == null || (table.getName() == null && table.getMode() == TableMode.UPSERT)
                ? ABSENT
                : new TextValue(TableNames.of(output));
    }

    private static void keepSchema(Port port, @Nullable String declared, Obstacles obstacles) {
        if (!Objects.equals(port.getSchema(), declared)) {
            obstacles.add(
                    port, "schema", "has no schema. Declare its fields in the options input and output, in the source");
        }
    }

    private Value spec(Action action, String field, RecordValue usual, MapperOptions options, Obstacles obstacles) {
        Loaded before = loaded.get(action);
        if (before != null && before.usual.equals(usual)) {
            return before.written.deepCopy();
        }
        RecordValue keys = before == null
                ? usual
                : merged(FieldSpec.of(field, before.written, options).keys(), before.usual, usual);
        for (String key : List.of("type", "maxlen", "mand")) {
            if (before != null
                    && before.usual.has(key)
                    && !usual.has(key)
                    && options.declared(field).has(key)
                    && !usual.has("date_format")
                    && !usual.has("number_format")) {
                obstacles.add(
                        action,
                        key,
                        "takes this field's " + key + " from its option output. Change that, in the source");
            }
        }
        return keys.size() == 0 ? BooleanValue.TRUE : keys.size() == 1 && keys.has("name") ? keys.get("name") : keys;
    }

    private static RecordValue merged(RecordValue written, RecordValue before, RecordValue after) {
        RecordValue merged = written.deepCopy();
        List<String> changed = Stream.concat(before.keys().stream(), after.keys().stream())
                .filter(key -> !before.get(key).equals(after.get(key)))
                .toList();
        if (after.has("upsert") && changed.contains("upsert_strategy")) {
            merged.put("upsert", after.get("upsert"));
        } else if (changed.contains("upsert")) {
            merged.put("upsert_strategy", ABSENT);
        }
        changed.forEach(key ->
                merged.put(SYNONYMS.getOrDefault(key, key), SYNONYMS.containsKey(key) ? ABSENT : after.get(key)));
        changed.forEach(key -> merged.put(key, after.get(key)));
        return merged;
    }

    @Override
    public List<Object> steps(EObject element, @Nullable String key) {
        if (element instanceof Action action) {
            String field = MapperWriter.name(action);
            return key == null ? List.of("mapper", field) : List.of("mapper", field, KEY_NAMES.getOrDefault(key, key));
        }
        if (element instanceof Options || element instanceof Table) {
            return key == null
                    ? List.of("options")
                    : List.of("options", MapperReader.OPTION_NAMES.getOrDefault(key, key));
        }
        return List.of("sample".equals(key) ? "sample" : "mapper");
    }

    @Override
    public List<Remark> remarks(Mapping mapping, Node map) {
        return remarks(mapping, map.value());
    }

    /** How a mapper reads an option that is on or off. */
    public static boolean isTrue(Value option) {
        return MapperOptions.isTrue(option);
    }

    /** Reads a mapper that has no file. */
    public static Mapping read(Value file) {
        return MapperReader.read(file);
    }

    /** The faults of a mapper, on the elements of its model. */
    public static List<Remark> remarks(Mapping mapping, Value file) {
        Map<@Nullable String, EObject> actions = new HashMap<>();
        mapping.getActions().forEach(action -> actions.put(MapperWriter.name(action), action));
        return MapperChecks.of(file).stream()
                .map(fault -> new Remark(
                        true,
                        ErrorCode.MAP_ERROR.toString(),
                        fault.message(),
                        fault.field() == null && !fault.key().isEmpty()
                                ? mapping.getOptions()
                                : actions.getOrDefault(fault.field(), mapping),
                        fault.key().isEmpty() ? null : fault.key()))
                .toList();
    }
}

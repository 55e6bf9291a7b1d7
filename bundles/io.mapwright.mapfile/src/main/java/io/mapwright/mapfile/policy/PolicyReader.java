package io.mapwright.mapfile.policy;

import static io.mapwright.data.Nothing.ABSENT;
import static io.mapwright.data.Nothing.NULL;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.Json;
import io.mapwright.data.Nothing;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.data.yaml.Node;
import io.mapwright.mapfile.syntax.ShapeException;
import io.mapwright.model.Action;
import io.mapwright.model.ActionKind;
import io.mapwright.model.Element;
import io.mapwright.model.Input;
import io.mapwright.model.LoopPair;
import io.mapwright.model.MapFormat;
import io.mapwright.model.Mapping;
import io.mapwright.model.ModelFactory;
import io.mapwright.model.Output;
import io.mapwright.model.Port;
import io.mapwright.model.Property;
import io.mapwright.model.Structure;
import io.mapwright.model.util.Keys;
import io.mapwright.model.util.RuleParts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;

/** Reads a map's node into the model. Keys that the model has no place for are kept in each element's extras. */
public final class PolicyReader {
    public static final int VERSION = 1;
    private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

    private final MapFormat format;

    private PolicyReader(MapFormat format) {
        this.format = format;
    }

    /** @throws ShapeException if the map is too malformed to have a model */
    public static Mapping read(Node map, Value host) {
        Node version = map.get(PolicyFinder.VERSION_KEY);
        if (version != null && !version.value().text().equals(String.valueOf(VERSION))) {
            throw new ShapeException(
                    version,
                    "this Mapwright reads format " + VERSION + ", and the file says " + Json.brief(version.value())
                            + ". If a newer Mapwright wrote it, upgrade");
        }
        return new PolicyReader(version == null ? MapFormat.POLICY : MapFormat.NATIVE).mapping(map, host);
    }

    private Mapping mapping(Node node, Value host) {
        Mapping mapping = FACTORY.createMapping();
        mapping.setFormat(format);
        keys(
                mapping,
                node,
                PolicyFinder.VERSION_KEY,
                "map",
                "version",
                "inputs",
                "outputs",
                "actions",
                "options",
                format == MapFormat.NATIVE ? "properties" : "",
                format == MapFormat.NATIVE ? "structures" : "");
        if (!(RecordValue.at(node.value(), "version") instanceof Nothing)) {
            mapping.setVersion(RecordValue.at(node.value(), "version").text());
        }
        ports(
                node.get("inputs"),
                "inputs",
                (name, port) -> mapping.getInputs().add(port(FACTORY.createInput(), name, port)));
        ports(
                node.get("outputs"),
                "outputs",
                (name, port) -> mapping.getOutputs().add(output(name, port)));
        actions(node.get("actions"), mapping.getActions());
        if (format == MapFormat.NATIVE) {
            ports(
                    node.get("structures"),
                    "structures",
                    (name, keys) -> mapping.getStructures().add(structure(name, keys)));
        }
        mapping.setOptions(FACTORY.createOptions());
        Node options = node.get("options");
        if (options != null && !isEmpty(options)) {
            keys(mapping.getOptions(), requireMap(options, "\"options\""));
        }
        Node own = format == MapFormat.NATIVE ? node.get("properties") : null;
        if (own != null && !isEmpty(own)) {
            requireMap(own, "\"properties\"");
        }
        Value properties = format == MapFormat.NATIVE
                ? RecordValue.at(node.value(), "properties")
                : RecordValue.at(host, PolicyFinder.HOST_KEY, "properties");
        if (properties instanceof RecordValue named) {
            named.forEach((name, declared) -> property(mapping, name, declared));
        }
        boolean apiGateway =
                RecordValue.at(host, PolicyFinder.HOST_KEY, "gateway").text().equals("datapower-api-gateway");
        if (format == MapFormat.POLICY && mapping.getVersion() == null) {
            mapping.setVersion(apiGateway ? "2.0.0" : "1.0.0");
        }
        return mapping;
    }

    private Structure structure(String name, Node node) {
        Structure structure = FACTORY.createStructure();
        structure.setName(name);
        keys(structure, requireMap(node, "\"" + name + "\""));
        return structure;
    }

    private void property(Mapping mapping, String name, Value declared) {
        Value value = format == MapFormat.NATIVE ? declared : RecordValue.at(declared, "value");
        if (value != ABSENT) {
            Property property = FACTORY.createProperty();
            property.setName(name);
            property.setValue(Json.compact(value));
            mapping.getProperties().add(property);
        }
    }

    private void ports(@Nullable Node ports, String what, BiConsumer<String, Node> reader) {
        if (ports == null || isEmpty(ports)) {
            return;
        }
        List<Node> groups =
                ports.isList() ? ports.entries().stream().map(Node.Entry::node).toList() : List.of(ports);
        Set<String> names = new HashSet<>();
        for (Node group : groups) {
            for (Node.Entry port : requireMap(group, "\"" + what + "\"").members()) {
                if (!names.add(port.key())) {
                    throw new ShapeException(group, "two " + what + " are named \"" + port.key() + "\". Rename one");
                }
                reader.accept(requireNonNull(port.key()), port.node());
            }
        }
    }

    private <P extends Port> P port(P port, String name, Node node) {
        port.setName(name);
        if (isEmpty(node)) {
            return port;
        }
        Value declared = requireMap(node, "\"" + name + "\"").value();
        boolean table = port instanceof Output && format == MapFormat.NATIVE;
        boolean data = port instanceof Input && format == MapFormat.NATIVE;
        keys(port, node, "schema", "$ref", "type", table ? "table" : "", data ? "data" : "");
        if (data && port instanceof Input input && RecordValue.at(declared, "data") != ABSENT) {
            input.setData(Json.compact(RecordValue.at(declared, "data")));
        }
        RecordValue direct = new RecordValue()
                .put("$ref", RecordValue.at(declared, "$ref"))
                .put("type", RecordValue.at(declared, "type"));
        Value schema = RecordValue.at(declared, "schema");
        if (format == MapFormat.NATIVE && !(schema instanceof Nothing) && direct.size() > 0) {
            throw new ShapeException(
                    node, "\"" + direct.keyAt(0) + "\" means nothing beside \"schema\". Move it into the schema");
        }
        if (!(schema instanceof Nothing) || direct.size() > 0) {
            port.setSchema(Json.compact(schema instanceof Nothing ? direct : schema));
        }
        return port;
    }

    private Output output(String name, Node node) {
        Output output = port(FACTORY.createOutput(), name, node);
        Node table = node.get("table");
        if (table != null && format == MapFormat.NATIVE) {
            output.setTable(FACTORY.createTable());
            if (table.value() instanceof TextValue tableName) {
                output.getTable().setName(tableName.text());
            } else {
                keys(output.getTable(), requireMap(table, "\"table\""));
            }
        }
        return output;
    }

    private void actions(@Nullable Node list, List<Action> actions) {
        if (list == null || isEmpty(list)) {
            return;
        }
        if (!list.isList()) {
            throw new ShapeException(list, "\"actions\" must be a list. Start each action with a dash");
        }
        list.entries().forEach(entry -> actions.add(action(requireMap(entry.node(), "an action"))));
    }

    private Action action(Node node) {
        Action action = FACTORY.createAction();
        Node set = node.get("set");
        Node create = node.get("create");
        if (set != null && create != null) {
            throw new ShapeException(
                    create, "an action has \"set\" or \"create\", not both. Start the second with a dash");
        }
        Node target = set != null ? set : create;
        action.setKind(create == null ? ActionKind.SET : ActionKind.CREATE);
        action.setTarget(target == null || isEmpty(target) ? null : path(target));
        Node from = node.get("from");
        if (from != null && !isEmpty(from)) {
            (from.isList() ? from.entries().stream().map(Node.Entry::node) : Stream.of(from))
                    .forEach(source -> action.getFrom().add(path(source)));
        }
        Node foreach = node.get("foreach");
        boolean pairs = foreach != null && foreach.isList();
        if (foreach != null && pairs) {
            foreach.entries().forEach(entry -> action.getPairs().add(pair(entry.node())));
        }
        List<String> read = new ArrayList<>(List.of("set", "create", "from", "actions", pairs ? "foreach" : ""));
        for (EReference part : RuleParts.ALL) {
            Node keys = format == MapFormat.NATIVE ? node.get(part.getName()) : null;
            if (keys != null) {
                keys(RuleParts.add(action, part), requireMap(keys, "\"" + part.getName() + "\""));
                read.add(part.getName());
            }
        }
        keys(action, node, read.toArray(String[]::new));
        actions(node.get("actions"), action.getActions());
        return action;
    }

    private LoopPair pair(Node node) {
        Node target = node.get("target");
        Node source = node.get("source");
        if (target == null || source == null) {
            throw new ShapeException(node, "\"foreach\" must be one path, or a list of {target, source} pairs");
        }
        LoopPair pair = FACTORY.createLoopPair();
        pair.setTarget(path(target));
        pair.setSource(path(source));
        return pair;
    }

    /** Reads the element's plain keys, and keeps all others but those that the caller reads. */
    private void keys(Element element, Node node, String... readElsewhere) {
        Map<String, EAttribute> known = Keys.byName(element.eClass(), format);
        RecordValue extras = new RecordValue();
        ((RecordValue) node.value()).forEach((name, value) -> {
            if (!name.isEmpty() && Arrays.asList(readElsewhere).contains(name)) {
                return;
            }
            EAttribute key = known.get(name);
            boolean blank = key != null && value == NULL && !Keys.isJson(key) && !(key.getEType() instanceof EEnum);
            Object typed = key == null || blank ? null : KeyValues.read(key, value);
            if (key != null && typed != null) {
                element.eSet(key, typed);
            } else if (key != null && !blank && format == MapFormat.NATIVE) {
                throw new ShapeException(
                        requireNonNullElse(node.get(name), node),
                        "\"" + name + "\" is " + Json.brief(value) + ", and must be " + KeyValues.expected(key));
            } else if (!blank) {
                extras.put(name, value);
            }
        });
        element.setExtras(extras.size() == 0 ? null : Json.compact(extras));
    }

    private static String path(Node node) {
        if (node.isMap() || node.isList() || node.value() == NULL) {
            throw new ShapeException(
                    node,
                    Json.brief(node.value())
                            + " is not a path such as order.id. Quote a path that has a colon, a bracket or #");
        }
        return node.value().text();
    }

    private static Node requireMap(Node node, String what) {
        if (!node.isMap()) {
            throw new ShapeException(node, what + " must be keys with values, not " + Json.brief(node.value()));
        }
        return node;
    }

    private static boolean isEmpty(Node node) {
        return node.value() == NULL
                || (node.entries().isEmpty() && (node.isMap() || node.isList()))
                || new TextValue("").equals(node.value());
    }
}

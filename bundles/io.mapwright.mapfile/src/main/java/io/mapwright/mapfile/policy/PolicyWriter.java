package io.mapwright.mapfile.policy;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.NumberValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.mapfile.syntax.PropertyValues;
import io.mapwright.model.Action;
import io.mapwright.model.Element;
import io.mapwright.model.Input;
import io.mapwright.model.MapFormat;
import io.mapwright.model.Mapping;
import io.mapwright.model.ModelPackage;
import io.mapwright.model.Output;
import io.mapwright.model.Port;
import io.mapwright.model.Structure;
import io.mapwright.model.util.Keys;
import io.mapwright.model.util.Memo;
import io.mapwright.model.util.RuleParts;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** Spells the model as the values of a map, and remembers which element each came from. */
final class PolicyWriter {
    private final Map<Value, EObject> origins = new IdentityHashMap<>();

    /** A port or a top-level action, and the origins of all that is in it. */
    private record Part(RecordValue value, List<Map.Entry<Value, EObject>> origins) {}

    Map<Value, EObject> origins() {
        return origins;
    }

    RecordValue write(Mapping mapping) {
        boolean own = mapping.getFormat() == MapFormat.NATIVE;
        RecordValue map = new RecordValue();
        if (own) {
            map.put(PolicyFinder.VERSION_KEY, NumberValue.of(PolicyReader.VERSION));
        } else if (mapping.getVersion() != null) {
            map.put("version", mapping.getVersion());
        }
        keys(mapping, map);
        Memo<Part> memo = Memo.of(mapping, Part.class);
        map.put("inputs", ports(mapping.getInputs(), memo));
        map.put("outputs", ports(mapping.getOutputs(), memo));
        List<Value> actions = new ArrayList<>();
        for (Action action : mapping.getActions()) {
            actions.add(take(memo.get(action, PolicyWriter::action)));
        }
        map.put("actions", new ListValue(actions));
        RecordValue structures = new RecordValue();
        for (Structure structure : mapping.getStructures()) {
            RecordValue keys = simple(structure);
            origins.put(keys, structure);
            structures.put(structure.getName(), keys);
        }
        map.put("structures", structures.size() == 0 ? ABSENT : structures);
        RecordValue options = mapping.getOptions() == null ? new RecordValue() : simple(mapping.getOptions());
        map.put("options", options.size() == 0 ? ABSENT : options);
        RecordValue properties = PropertyValues.of(mapping);
        return extras(mapping, own && properties.size() > 0 ? map.put("properties", properties) : map);
    }

    private RecordValue take(Part part) {
        for (Map.Entry<Value, EObject> origin : part.origins) {
            origins.put(origin.getKey(), origin.getValue());
        }
        return part.value;
    }

    private RecordValue ports(List<? extends Port> ports, Memo<Part> memo) {
        RecordValue named = new RecordValue();
        for (Port port : ports) {
            named.put(port.getName(), take(memo.get(port, PolicyWriter::port)));
        }
        return named;
    }

    private static Part port(Port port) {
        RecordValue declared = keys(port, new RecordValue());
        if (port instanceof Output output && output.getTable() != null) {
            declared.put("table", simple(output.getTable()));
        }
        declared.put("schema", port.getSchema() == null ? ABSENT : Json.parse(port.getSchema()));
        if (port instanceof Input input && input.getData() != null) {
            declared.put("data", Json.parse(input.getData()));
        }
        return new Part(extras(port, declared), List.of(Map.entry(declared, port)));
    }

    private static Part action(Action action) {
        RecordValue keys = new RecordValue();
        if (action.getTarget() != null && !action.getTarget().isEmpty()) {
            keys.put(action.getKind().getLiteral(), action.getTarget());
        }
        List<Value> from = new ArrayList<>();
        for (String path : action.getFrom()) {
            if (!path.isEmpty()) {
                from.add(new TextValue(path));
            }
        }
        keys.put("from", from.isEmpty() ? ABSENT : from.size() == 1 ? from.get(0) : new ListValue(from));
        for (EAttribute key : Keys.of(action.eClass())) {
            if (key.getEContainingClass() == ModelPackage.Literals.ACTION && action.eIsSet(key)) {
                keys.put(key.getName(), KeyValues.write(action, key));
            }
        }
        keys(action, keys);
        if (!action.getPairs().isEmpty()) {
            keys.put(
                    "foreach",
                    new ListValue(action.getPairs().stream()
                            .<Value>map(pair -> new RecordValue()
                                    .put("target", pair.getTarget())
                                    .put("source", pair.getSource()))
                            .toList()));
        }
        for (EReference part : RuleParts.ALL) {
            Element rule = RuleParts.of(action, part);
            keys.put(part.getName(), rule == null ? ABSENT : simple(rule));
        }
        List<Map.Entry<Value, EObject>> origins = new ArrayList<>(List.of(Map.entry(keys, action)));
        List<Value> nested = new ArrayList<>();
        for (Action inner : action.getActions()) {
            Part part = action(inner);
            nested.add(part.value);
            origins.addAll(part.origins);
        }
        keys.put("actions", nested.isEmpty() ? ABSENT : new ListValue(nested));
        return new Part(extras(action, keys), origins);
    }

    private static RecordValue simple(Element element) {
        return extras(element, keys(element, new RecordValue()));
    }

    private static RecordValue keys(Element element, RecordValue into) {
        for (EAttribute key : Keys.of(element.eClass())) {
            if (element.eIsSet(key)) {
                into.put(key.getName(), KeyValues.write(element, key));
            }
        }
        return into;
    }

    private static RecordValue extras(Element element, RecordValue into) {
        if (element.getExtras() != null && Json.parse(element.getExtras()) instanceof RecordValue extras) {
            extras.forEach((key, value) -> into.put(key, into.has(key) ? into.get(key) : value));
        }
        return into;
    }
}

package io.mapwright.engine;

import io.mapwright.engine.types.Conversion;
import io.mapwright.engine.types.Shape;
import io.mapwright.model.Action;
import io.mapwright.model.ActionKind;
import io.mapwright.model.Field;
import io.mapwright.model.Input;
import io.mapwright.model.Mapping;
import io.mapwright.model.Output;
import io.mapwright.model.SchemaType;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.ActionTargets;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What can be wrong with a mapping as a whole. */
final class MappingChecks {
    private final Mapping mapping;
    private final Settings settings;
    private final Findings findings;
    /** Every path that an action writes to or below. */
    private final Set<FieldPath> reached = new HashSet<>();
    /** The paths that an action writes as a whole. */
    private final Map<FieldPath, List<Action>> whole = new HashMap<>();

    MappingChecks(Mapping mapping, Settings settings, Findings findings) {
        this.mapping = mapping;
        this.settings = settings;
        this.findings = findings;
    }

    void run(List<Plan.Slot> outputs, List<Action> implied) {
        List<String> inputs = mapping.getInputs().stream().map(Input::getName).toList();
        FieldPath each = Schemas.eachPath(mapping);
        eachPath(each);
        if (mapping.getEach() != null && !inputs.contains(each.head())) {
            findings.error(
                    "UNKNOWN-SOURCE",
                    "there is no input \"" + mapping.getEach() + "\". " + Spelling.hint(mapping.getEach(), inputs),
                    mapping,
                    "each");
        }
        if (outputs.isEmpty()) {
            findings.add(settings.strictTypes(), "NO-OUTPUT", "the map has no output. Add one", mapping, "outputs");
        }
        ActionTargets.of(mapping).forEach(this::collect);
        new ActionTargets(implied).forEach(this::collect);
        mapping.getOutputs().stream()
                .filter(output -> output.getNameField() != null)
                .forEach(output -> reached.add(FieldPath.of(output.getName(), output.getNameField())));
        for (int i = 0; i < outputs.size(); i++) {
            FieldPath root = FieldPath.of(outputs.get(i).name());
            if (settings.outputs() == Conversion.OUTPUT
                    && outputs.get(i).shape().hasUnreadablePatternWithin()) {
                patterns(mapping.getOutputs().get(i), outputs.get(i).shape());
            }
            if (outputs.size() == 1) {
                outputs.get(i).rootElement().ifPresent(name -> reached.add(root.child(name)));
            }
            if (outputs.size() == 1
                    || reached.contains(root)
                    || mapping.getOutputs().get(i).getTable() != null) {
                required(mapping.getOutputs().get(i), outputs.get(i).shape(), root);
            }
            if (outputs.size() > 1 && settings.strictTypes() && !reached.contains(root)) {
                findings.warning(
                        "NO-EFFECT",
                        "no action writes to " + root + ". Link a field to it, or remove it",
                        mapping.getOutputs().get(i),
                        null);
            }
        }
    }

    private void eachPath(FieldPath each) {
        for (int size = 1; size < each.size(); size++) {
            SchemaType parent = Schemas.typeAt(mapping.getInputs(), each.first(size));
            String name = each.steps().get(size);
            if (!Schemas.isOpen(parent) && Schemas.field(parent, name) == null) {
                String hint = Spelling.hint(
                        name,
                        Schemas.fields(parent).stream().map(Field::getName).toList());
                findings.error(
                        "UNKNOWN-SOURCE",
                        each.first(size) + " has no field \"" + name + "\". " + hint,
                        mapping,
                        "each");
            }
        }
    }

    private void collect(Action action, FieldPath target) {
        FieldPath path = target;
        while (!path.isEmpty() && reached.add(path)) {
            path = path.parent();
        }
        if (action.getKind() != ActionKind.SET && !action.getActions().isEmpty()) {
            return;
        }
        List<Action> earlier = whole.computeIfAbsent(target, unused -> new ArrayList<>(1));
        if (!earlier.isEmpty()
                && isSet(action)
                && action.getIf() == null
                && earlier.stream().anyMatch(other -> isSet(other) && other.eContainer() == action.eContainer())) {
            findings.warning(
                    "WRITTEN-TWICE",
                    target + " is written by an earlier action too, and this one replaces its value",
                    action,
                    "set");
        }
        earlier.add(action);
    }

    private static boolean isSet(Action action) {
        return action.getKind() == ActionKind.SET && action.getTarget() != null;
    }

    /** A plain value that is copied to an element gives it none of its attributes. */
    private boolean writesTextOnly(Action action, FieldPath target) {
        SchemaType element = Schemas.element(Schemas.typeAt(mapping.getOutputs(), target));
        return Schemas.isScalar(element)
                && !Schemas.fields(element).isEmpty()
                && !ActionPaths.hasScript(action)
                && !action.getFrom().isEmpty()
                && ActionPaths.sources(action).stream()
                        .map(source -> Schemas.typeAt(mapping.getInputs(), source))
                        .allMatch(type ->
                                Schemas.isScalar(type) && Schemas.fields(type).isEmpty());
    }

    private void patterns(Output output, Shape root) {
        for (FieldPath path : whole.keySet().stream()
                .filter(path -> path.head().equals(output.getName())
                        && !unreadablePatterns(root, path).isEmpty())
                .sorted(Comparator.comparing(FieldPath::toString))
                .toList()) {
            for (String pattern : unreadablePatterns(root, path)) {
                findings.add(
                        false,
                        "BAD-RULE",
                        "the pattern " + pattern + " of " + path
                                + " cannot be read, and is not checked. Correct it in the schema",
                        output,
                        null,
                        path);
            }
        }
    }

    private static List<String> unreadablePatterns(Shape root, FieldPath path) {
        Shape shape = root;
        for (int step = 1; step < path.size(); step++) {
            shape = shape.field(path.steps().get(step));
        }
        return shape.element().unreadablePatterns();
    }

    private void required(Output output, Shape shape, FieldPath path) {
        if (!shape.isDemanding()
                || whole.getOrDefault(path, List.of()).stream().anyMatch(action -> !writesTextOnly(action, path))) {
            return;
        }
        Set<String> required = new HashSet<>(shape.element().required());
        for (String name : shape.fieldNames()) {
            FieldPath field = path.child(name);
            if (reached.contains(field)) {
                required(output, shape.field(name), field);
            } else if (required.contains(name)) {
                findings.add(
                        settings.strictRequired(),
                        "REQUIRED-UNMAPPED",
                        field + " is required, and no action writes it. Link a field to it, or give it a default",
                        output,
                        null,
                        field);
            }
        }
    }
}

package io.mapwright.engine;

import static java.util.Objects.requireNonNull;

import io.mapwright.data.DataFormat;
import io.mapwright.data.KeyOrder;
import io.mapwright.engine.Scope.Anchor;
import io.mapwright.engine.types.Conversion;
import io.mapwright.engine.types.Shape;
import io.mapwright.engine.types.Shapes;
import io.mapwright.model.Action;
import io.mapwright.model.ActionKind;
import io.mapwright.model.Input;
import io.mapwright.model.Mapping;
import io.mapwright.model.Output;
import io.mapwright.model.ParseType;
import io.mapwright.model.Port;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.EffectiveOptions;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import io.mapwright.model.util.WrittenPath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Turns written paths into slots and steps, and reports those that the schemas do not have. */
final class PathResolver {
    private final Map<String, Anchor> inputs = new LinkedHashMap<>();
    private final Map<String, Anchor> outputs = new LinkedHashMap<>();
    private final Map<String, Set<String>> read = new HashMap<>();
    private final Map<String, Set<String>> written = new HashMap<>();
    private final Settings settings;
    private final Findings findings;
    private final Set<FieldPath> reads = new LinkedHashSet<>();
    private final List<Use> uses = new ArrayList<>();
    private final Map<FieldPath, List<String>> expected = new HashMap<>();
    private final Map<FieldPath, KeyOrder> orders = new HashMap<>();
    private @Nullable Anchor group;
    private int slots;

    /**
     * A path that an action reads or sets.
     *
     * @param field what it adds to {@link Plan.Slot#used}
     */
    record Use(FieldPath path, boolean sets, @Nullable String field) {}

    PathResolver(Mapping mapping, Settings settings, Findings findings) {
        this.settings = settings;
        this.findings = findings;
        for (Input input : mapping.getInputs()) {
            // A parameter or header arrives as text, and the gateway gives it its declared type.
            boolean typedText = String.valueOf(input.getVariable()).matches("\\w+\\.(parameters|headers)\\b.*");
            Conversion conversion =
                    settings.inputs() == Conversion.NONE && typedText ? Conversion.LENIENT : settings.inputs();
            Anchor anchor = anchor(input, newSlot(), conversion);
            inputs.put(input.getName(), anchor);
            if (Schemas.isEach(input) && !ActionPaths.isBlank(mapping.getGroupBy())) {
                group = new Anchor(newSlot(), Shape.listOf(anchor.shape()), anchor.path(), conversion);
            }
        }
        Map<String, Integer> shared = new HashMap<>();
        for (Output output : mapping.getOutputs()) {
            int slot = output.getVariable() == null
                    ? newSlot()
                    : shared.computeIfAbsent(output.getVariable(), unused -> newSlot());
            Anchor anchor = anchor(output, slot, settings.outputs());
            // Only the database knows whether a row is new, and so whether it needs every required column.
            boolean partial =
                    output.getTable() != null && EffectiveOptions.of(mapping).isFindRows();
            outputs.put(
                    output.getName(),
                    partial
                            ? new Anchor(slot, Shape.partial(output.getType()), anchor.path(), anchor.conversion())
                            : anchor);
        }
    }

    private static Anchor anchor(Port port, int slot, Conversion conversion) {
        return new Anchor(
                slot,
                Shapes.of(port instanceof Output output ? TableRows.type(output) : Schemas.rootType(port)),
                FieldPath.of(port.getName()),
                conversion);
    }

    /** The records that share a key, if the map groups them. */
    @Nullable
    Anchor group() {
        return group;
    }

    int newSlot() {
        return slots++;
    }

    /** Leaves the slots below this one to steps that are compiled already. */
    void reserveSlots(int end) {
        slots = Math.max(slots, end);
    }

    void note(Use use) {
        uses.add(use);
        if (!use.sets) {
            reads.add(use.path);
        }
        if (use.field != null) {
            (use.sets ? written : read)
                    .computeIfAbsent(use.path.head(), unused -> new LinkedHashSet<>())
                    .add(use.field);
        }
    }

    /** In the order in which they were met. */
    List<Use> uses() {
        return uses;
    }

    Set<FieldPath> reads() {
        return Collections.unmodifiableSet(reads);
    }

    int slotCount() {
        return slots;
    }

    Plan.Slot slot(Port port) {
        Anchor anchor = requireNonNull((port instanceof Input ? inputs : outputs).get(port.getName()));
        Set<String> fields = (port instanceof Input ? read : written).getOrDefault(port.getName(), Set.of());
        return new Plan.Slot(
                port.getName(),
                port.getVariable(),
                DataFormat.ofMediaType(port.getContent()) == DataFormat.XML,
                anchor.slot(),
                anchor.shape(),
                anchor.conversion(),
                List.copyOf(fields));
    }

    /** How the scope spells the source that a script's reference means; null if it means none. */
    @Nullable
    String spellReference(Scope scope, String text) {
        WrittenPath written = WrittenPath.parse(text);
        boolean inLoop = !scope.items().isEmpty();
        if (written.rooted()
                || written.up() > 0
                || text.startsWith(WrittenPath.ITEM)
                || WrittenPath.isGroup(text)
                || (inLoop
                        && scope.items().get(0).shape().declares(written.path().head()))) {
            return text;
        }
        return inputs.containsKey(written.path().withHeadAmong(inputs.keySet()).head())
                ? WrittenPath.ROOT + text
                : null;
    }

    Source source(Scope scope, String text, EObject action, String key) {
        WrittenPath written = WrittenPath.parse(text);
        int up = written.rooted() ? scope.items().size() : written.up();
        // Only the path of an input starts with its name.
        boolean relative = up < scope.items().size() || WrittenPath.isGroup(text);
        FieldPath path = relative ? written.path() : written.path().withHeadAmong(inputs.keySet());
        Anchor anchor = up < scope.items().size()
                ? scope.items().get(up)
                : up == scope.items().size() ? inputs.get(path.head()) : null;
        if (WrittenPath.isGroup(text)) {
            anchor = up == scope.items().size() ? group : anchor == null ? null : anchor.group();
        }
        if (anchor == null) {
            String reason = WrittenPath.isGroup(text)
                    ? "\"" + text + "\" needs a create with groupBy around it, or a groupBy beside each"
                    : up > scope.items().size() || path.isEmpty()
                            ? "\"" + text + "\" needs a create with foreach around it"
                            : "there is no input \"" + path.head() + "\". "
                                    + Spelling.hint(path.head(), inputs.keySet());
            findings.add(settings.strictTypes(), "UNKNOWN-SOURCE", reason, action, key);
            return Source.of(newSlot(), path);
        }
        Route route = route(scope, anchor, path.after(relative ? 0 : 1).steps(), "UNKNOWN-SOURCE", action, key);
        // The sources of a parsed field may be missing altogether.
        boolean needed = route.path.size() > 1 && !(action instanceof Action set && set.getParse() != ParseType.NONE);
        note(new Use(route.path, false, needed ? route.path.steps().get(1) : null));
        return new Source(
                route.slot,
                route.steps,
                route.shapes,
                route.path,
                anchor.conversion(),
                new Source.Manner(settings.firstOnly(), settings.inputs() == Conversion.NONE, settings.recordRules()));
    }

    /** Says which target is written next, so that records can be made ready for their keys. */
    void expect(FieldPath target) {
        for (int i = 1; i < target.size(); i++) {
            expected.computeIfAbsent(target.first(i), unused -> new ArrayList<>())
                    .add(target.steps().get(i));
        }
    }

    private List<KeyOrder> orders(Route route) {
        List<KeyOrder> found = new ArrayList<>();
        for (int i = route.path.size() - route.steps.size(); i < route.path.size(); i++) {
            found.add(orders.computeIfAbsent(
                    route.path.first(i), parent -> new KeyOrder(expected.getOrDefault(parent, List.of()))));
        }
        return List.copyOf(found);
    }

    /** Null if the path starts at no output. */
    @Nullable
    Target target(Scope scope, String text, Action action) {
        FieldPath path =
                WrittenPath.parse(text).path().withHeadAmong(scope.made() == null ? outputs.keySet() : Set.of());
        Anchor anchor = scope.made() != null ? scope.made() : outputs.get(path.head());
        String key = action.getKind().getLiteral();
        if (anchor == null) {
            String name = path.isEmpty() ? text : path.head();
            findings.add(
                    settings.strictTypes(),
                    "UNKNOWN-TARGET",
                    "there is no output \"" + name + "\". " + Spelling.hint(name, outputs.keySet()),
                    action,
                    key);
            return null;
        }
        Route route =
                route(scope, anchor, path.after(scope.made() != null ? 0 : 1).steps(), "UNKNOWN-TARGET", action, key);
        if (action.getKind() == ActionKind.SET && route.path.size() > 1) {
            note(new Use(route.path, true, String.join(".", route.path.after(1).steps())));
        }
        return new Target(route.slot, route.steps, route.shapes, route.path, orders(route));
    }

    private record Route(int slot, List<String> steps, List<Shape> shapes, FieldPath path) {}

    private Route route(Scope scope, Anchor start, List<String> allSteps, String code, EObject action, String key) {
        Anchor anchor = start;
        List<String> steps = allSteps;
        for (Scope.Focus focus : scope.focus()) {
            if (focus.base() == anchor.slot() && new FieldPath(steps).startsWith(new FieldPath(focus.steps()))) {
                anchor = focus.item();
                steps = steps.subList(focus.steps().size(), steps.size());
            }
        }
        List<Shape> shapes = new ArrayList<>(List.of(anchor.shape()));
        FieldPath path = anchor.path();
        for (String step : steps) {
            Shape parent = shapes.get(shapes.size() - 1);
            // The field of a child table, or one that is named otherwise than its column, is in no snapshot.
            boolean elsewhere = code.equals("UNKNOWN-TARGET")
                    && action instanceof Action set
                    && (set.getChild() != null || set.getColumn() != null);
            if (!parent.admits(step) && !elsewhere) {
                String hint = parent.element().isScalar()
                        ? "It is a " + parent.element().kind()
                        : Spelling.hint(step, parent.fieldNames());
                findings.add(
                        settings.strictTypes(), code, path + " has no field \"" + step + "\". " + hint, action, key);
            }
            shapes.add(parent.field(step));
            path = path.child(step);
        }
        return new Route(anchor.slot(), List.copyOf(steps), List.copyOf(shapes), path);
    }
}

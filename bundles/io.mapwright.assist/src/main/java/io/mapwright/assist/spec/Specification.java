package io.mapwright.assist.spec;

import static io.mapwright.data.Nothing.ABSENT;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.assist.References;
import io.mapwright.assist.link.Coverage;
import io.mapwright.assist.repair.Repair;
import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.engine.Location;
import io.mapwright.mapfile.MapFile;
import io.mapwright.model.Action;
import io.mapwright.model.ActionKind;
import io.mapwright.model.Field;
import io.mapwright.model.Mapping;
import io.mapwright.model.Output;
import io.mapwright.model.Port;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Keys;
import io.mapwright.model.util.Schemas;
import io.mapwright.model.util.TableNames;
import io.mapwright.runtime.design.PreviewResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * What a map does, one row for each action, and then one for each output field that has none.
 *
 * @param ports a line about each input and output
 */
public record Specification(String title, String description, List<String> ports, List<Row> rows) {
    /** Above this many, the unmapped fields that are optional are only counted. */
    private static final int MOST_UNMAPPED = 60;

    private static final int LONGEST_EXAMPLE = 200;
    private static final Set<String> SHOWN_ELSEWHERE = Set.of("kind", "target", "from", "foreach", "value", "extras");

    /** What a row stands for. */
    public enum Kind {
        LOOP,
        FIELD,
        UNMAPPED
    }

    /**
     * @param depth how many loops lie around it
     * @param rule a line for each thing that the action does
     * @param given the values of its sources in the example
     * @param result what it wrote for them, or why it failed
     */
    public record Row(
            Kind kind,
            int depth,
            String target,
            String type,
            boolean required,
            List<String> sources,
            List<String> rule,
            List<String> given,
            String result,
            String documentation) {}

    /** Reads the model, so make it where that may be read. */
    public static Specification of(MapFile map, PreviewResult example) {
        Mapping mapping = map.mapping();
        List<Row> rows = new ArrayList<>();
        Repair paths = new Repair(mapping);
        ActionPaths.all(mapping).forEach(action -> rows.add(row(mapping, action, paths.sourcesOf(action), example)));
        List<String> ports = new ArrayList<>();
        mapping.getInputs()
                .forEach(input -> ports.add("Input " + describe(input)
                        + (Schemas.isEach(input) ? ", once for each " + mapping.getEach() : "")
                        + (input.getSample() == null
                                ? ". Its examples are made up from its schema"
                                : ". Its examples are from " + input.getSample())));
        mapping.getOutputs().forEach(output -> ports.add("Output " + describe(output)));
        List<Row> unmapped = unmapped(mapping);
        List<Row> shown = unmapped.stream()
                .filter(row -> row.required || unmapped.size() <= MOST_UNMAPPED)
                .toList();
        rows.addAll(shown);
        if (shown.size() < unmapped.size()) {
            ports.add((unmapped.size() - shown.size()) + " optional output fields have no action, and are not listed");
        }
        return new Specification(
                requireNonNullElse(mapping.getTitle(), map.path().getFileName().toString()),
                requireNonNullElse(mapping.getDescription(), ""),
                ports,
                rows);
    }

    private static String describe(Port port) {
        String table =
                port instanceof Output output && output.getTable() != null ? "table " + TableNames.of(output) : null;
        String about = Stream.of(table, port.getContent(), port.getVariable())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
        return port.getName() + (about.isEmpty() ? "" : " (" + about + ")");
    }

    private static Row row(Mapping mapping, Action action, List<FieldPath> named, PreviewResult example) {
        FieldPath target = ActionPaths.target(action);
        Field field = Schemas.field(Schemas.typeAt(mapping.getOutputs(), target.parent()), target.last());
        int depth = 0;
        for (Action around = ActionPaths.enclosing(action); around != null; around = ActionPaths.enclosing(around)) {
            depth++;
        }
        boolean loop = action.getKind() == ActionKind.CREATE;
        PreviewResult.Step step = example.steps().stream()
                .filter(some -> some.action().equals(action))
                .findFirst()
                .orElse(null);
        String result = step == null
                ? example.failures().stream()
                        .filter(failure -> action.equals(failure.action()))
                        .map(failure -> "Fails: " + failure.cause().reason())
                        .findFirst()
                        .orElse("")
                : loop && step.value() instanceof ListValue list
                        ? list.items().size() + (list.items().size() == 1 ? " item" : " items")
                        : brief(step.value());
        return new Row(
                loop ? Kind.LOOP : Kind.FIELD,
                depth,
                target.toString(),
                Schemas.label(Schemas.typeAt(mapping.getOutputs(), target)),
                field != null && field.isRequired(),
                named.stream()
                        .filter(path -> loop || !path.equals(ActionPaths.loop(action)) || named.size() == 1)
                        .map(FieldPath::toString)
                        .toList(),
                rule(action),
                step == null || loop ? List.of() : given(step, example.inputs()),
                result,
                documentation(field));
    }

    private static String documentation(@Nullable Field field) {
        String own = field == null
                ? null
                : field.getDocumentation() != null || field.getType() == null
                        ? field.getDocumentation()
                        : field.getType().getDocumentation();
        return requireNonNullElse(own, "").strip();
    }

    private static List<String> given(PreviewResult.Step step, RecordValue inputs) {
        Map<FieldPath, List<String>> values = new LinkedHashMap<>();
        for (Location source : step.sources()) {
            Value at = inputs;
            for (Object part : source.steps()) {
                at = part instanceof Integer index
                        ? ListValue.itemsOf(at).stream().skip(index).findFirst().orElse(ABSENT)
                        : RecordValue.at(at, part.toString());
            }
            values.computeIfAbsent(source.path(), unused -> new ArrayList<>()).add(brief(at));
        }
        return values.values().stream()
                .map(some -> shorten(String.join(", ", some)))
                .toList();
    }

    /** Every key that the action has, so that a rule added to the model is never left out. */
    private static List<String> rule(Action action) {
        List<String> lines = new ArrayList<>();
        FieldPath loop = ActionPaths.loop(action);
        if (loop != null) {
            lines.add((action.getKind() == ActionKind.CREATE ? "One item for each of " : "For each of ") + loop);
        } else if (action.getKind() == ActionKind.CREATE) {
            lines.add("One item");
        }
        if (ActionPaths.hasScript(action)) {
            lines.add(named(action, action.getValue().strip()));
        } else if (action.getKind() == ActionKind.SET && !action.getFrom().isEmpty()) {
            lines.add(action.getFrom().size() == 1 ? "Copy" : "The first that has a value");
        }
        keys(action, "", lines);
        lines.replaceAll(line -> line.startsWith("Default: ") && lines.size() == 1
                ? "Always " + line.substring("Default: ".length())
                : line);
        return lines;
    }

    private static void keys(EObject element, String prefix, List<String> lines) {
        for (EAttribute key : Keys.of(element.eClass())) {
            if (element.eIsSet(key) && !(element instanceof Action && SHOWN_ELSEWHERE.contains(key.getName()))) {
                lines.add(prefix
                        + Keys.label(key)
                        + (Boolean.TRUE.equals(element.eGet(key)) ? "" : ": " + element.eGet(key)));
            }
        }
        for (EObject part : element.eContents()) {
            if (!(part instanceof Action)) {
                keys(part, part.eClass().getName() + " – ", lines);
            }
        }
    }

    /** With the names of its sources in place of their positions. */
    private static String named(Action action, String script) {
        List<FieldPath> sources = ActionPaths.sources(action);
        return References.rewrite(script, reference -> {
            int index = References.isPosition(reference) ? References.sourceIndex(action, reference) : -1;
            if (index < 0) {
                return reference;
            }
            FieldPath source = sources.get(index);
            long namesakes = sources.stream()
                    .filter(other -> other.last().equals(source.last()))
                    .count();
            return namesakes == 1 ? source.last() : source.toString();
        });
    }

    /** Each at its outermost step: what lies within a field that has no action has none either. */
    private static List<Row> unmapped(Mapping mapping) {
        Set<FieldPath> reached = new LinkedHashSet<>(mapping.getOutputs().stream()
                .map(output -> FieldPath.of(output.getName()))
                .toList());
        ActionPaths.all(mapping).stream()
                .map(ActionPaths::target)
                .forEach(target -> IntStream.rangeClosed(1, target.size())
                        .mapToObj(target::first)
                        .forEach(reached::add));
        Coverage coverage = new Coverage(mapping);
        List<Row> rows = new ArrayList<>();
        for (FieldPath parent : reached) {
            for (Field field : Schemas.fields(Schemas.typeAt(mapping.getOutputs(), parent))) {
                FieldPath path = parent.child(field.getName());
                if (!coverage.isMapped(path)) {
                    rows.add(new Row(
                            Kind.UNMAPPED,
                            0,
                            path.toString(),
                            Schemas.label(field.getType()),
                            field.isRequired(),
                            List.of(),
                            List.of("Not mapped"),
                            List.of(),
                            "",
                            documentation(field)));
                }
            }
        }
        return rows;
    }

    private static String brief(Value value) {
        return value == ABSENT ? "absent" : shorten(Json.compact(value));
    }

    private static String shorten(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_EXAMPLE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_EXAMPLE)) + "…";
    }
}

package io.mapwright.editor.scene;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.assist.link.Coverage;
import io.mapwright.data.DateValue;
import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.Nothing;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.editor.scene.Status.Tone;
import io.mapwright.editor.session.MapSelection;
import io.mapwright.editor.session.MapSelection.OfField;
import io.mapwright.editor.session.MapSelection.OfPort;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.session.ShownItems;
import io.mapwright.editor.session.Side;
import io.mapwright.editor.tree.Row;
import io.mapwright.engine.Location;
import io.mapwright.engine.Problem;
import io.mapwright.engine.parse.Labels;
import io.mapwright.model.Action;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import io.mapwright.runtime.design.PreviewResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The status of every row, from the problems and the preview of one moment. */
public final class Statuses {
    private static final String REQUIRED_UNMAPPED = "REQUIRED-UNMAPPED";

    private final @Nullable PreviewResult preview;
    private final ShownItems items;
    private final Coverage coverage;
    private final String outputSummary;
    private final boolean hasSample;
    private final Map<OfField, String> errors = new HashMap<>();
    private final Map<OfField, String> warnings = new HashMap<>();
    private final Set<OfField> aroundErrors = new HashSet<>();

    private Statuses(MapSession session, Coverage coverage, String outputSummary) {
        preview = session.preview().result();
        items = session.preview().items();
        this.coverage = coverage;
        this.outputSummary = outputSummary;
        hasSample = session.mapping().getInputs().stream().anyMatch(input -> hasValue(input.getName()));
        for (Problem problem : session.problems()) {
            OfField field = fieldOf(problem);
            if (field != null && problem.code().equals(REQUIRED_UNMAPPED)) {
                errors.put(field, "required, not mapped");
            } else if (field != null) {
                (problem.isError() ? errors : warnings).putIfAbsent(field, problem.message());
            }
        }
        boolean failed = preview != null
                && !(preview.failures().isEmpty() && preview.sampleErrors().isEmpty());
        for (Action action : failed ? ActionPaths.all(session.mapping()) : List.<Action>of()) {
            FieldPath target = ActionPaths.target(action);
            String failure = failure(target);
            if (failure != null) {
                errors.putIfAbsent(new OfField(Side.OUTPUT, target), failure);
            }
        }
        Set<OfField> faulty = new HashSet<>(errors.keySet());
        if (preview != null) {
            preview.failures().forEach(failure -> faulty.add(new OfField(Side.OUTPUT, failure.target())));
        }
        for (OfField field : faulty) {
            for (int steps = 1; steps < field.path().size(); steps++) {
                aroundErrors.add(new OfField(field.side(), field.path().first(steps)));
            }
        }
    }

    /** For another preview of the same model. */
    Statuses refreshed(MapSession session) {
        return new Statuses(session, coverage, outputSummary);
    }

    static Statuses of(MapSession session) {
        Coverage coverage = new Coverage(session.mapping());
        return new Statuses(session, coverage, coverage.summary());
    }

    String outputSummary() {
        return outputSummary;
    }

    public Status of(Side side, Row row) {
        OfField field = new OfField(side, row.path());
        String error = errors.get(field);
        if (error == null) {
            error = failure(row.path());
        }
        if (error == null && !row.unfolded() && aroundErrors.contains(field)) {
            error = "error inside";
        }
        return error != null ? new Status(error, Tone.ERROR) : value(field, row.foldable());
    }

    /** The fields with an error or a warning, and the sources of the links that end at those. */
    Set<FieldPath> troubled(Side side, List<Link> links) {
        Set<OfField> fields = new HashSet<>(errors.keySet());
        fields.addAll(warnings.keySet());
        if (preview != null) {
            preview.failures().forEach(failure -> fields.add(new OfField(Side.OUTPUT, failure.target())));
        }
        Set<FieldPath> paths = new HashSet<>();
        fields.stream().filter(field -> field.side() == side).forEach(field -> paths.add(field.path()));
        if (side == Side.INPUT && !fields.isEmpty()) {
            links.stream()
                    .filter(link -> fields.contains(new OfField(Side.OUTPUT, link.target())))
                    .forEach(link -> paths.addAll(link.sources()));
        }
        return paths;
    }

    /** The place of one item of a list, inside the items that the rows around it show. */
    public Location placeOfItem(Side side, FieldPath list, int position) {
        List<Object> steps = new ArrayList<>();
        for (int size = 1; size <= list.size(); size++) {
            OfField field = new OfField(side, list.first(size));
            steps.add(field.path().last());
            if (valueOf(field) instanceof ListValue) {
                steps.add(size == list.size() ? position : items.positionIn(side, field.path()));
            }
        }
        return new Location(steps);
    }

    private Value valueOf(OfField field) {
        if (preview == null) {
            return ABSENT;
        }
        ToIntFunction<FieldPath> positions = list -> items.positionIn(field.side(), list);
        return field.side() == Side.INPUT
                ? preview.inputValue(field.path(), positions)
                : preview.outputValue(field.path(), positions);
    }

    public boolean hasError(Link link) {
        return errors.containsKey(new OfField(Side.OUTPUT, link.target()));
    }

    public @Nullable String warning(OfField field) {
        return warnings.get(field);
    }

    private Status value(OfField field, boolean hasFields) {
        if (preview == null) {
            return Status.BLANK;
        }
        FieldPath path = field.path();
        Value value = valueOf(field);
        if (value == Nothing.ABSENT) {
            boolean expected =
                    field.side() == Side.INPUT ? hasValue(path.head()) : hasSample && coverage.isMapped(path);
            return expected ? new Status("absent", Tone.QUIET) : Status.BLANK;
        }
        if (value instanceof ListValue list) {
            return list(field, list.items().size(), hasFields);
        }
        if (value instanceof RecordValue record) {
            // A measure, a location or a span is one value.
            return field.side() == Side.OUTPUT && Labels.isOneValue(record)
                    ? new Status(Labels.of(record), Tone.VALUE)
                    : Status.BLANK;
        }
        return new Status(value instanceof DateValue ? value.text() : Json.brief(value), Tone.VALUE);
    }

    private Status list(OfField field, int size, boolean hasFields) {
        Integer position = items.positions().get(field);
        if (position == null || !hasFields || (size <= 1 && position == 0)) {
            return new Status(size == 1 ? "1 item" : size + " items", Tone.VALUE, hasFields && size > 1 ? size : 0);
        }
        return new Status(
                (position == ShownItems.NONE || position >= size ? "none" : String.valueOf(position + 1)) + " of "
                        + size,
                Tone.VALUE,
                size);
    }

    private boolean hasValue(String input) {
        return preview != null && preview.inputValue(FieldPath.of(input)) != Nothing.ABSENT;
    }

    private @Nullable String failure(FieldPath path) {
        return preview == null ? null : preview.failure(path);
    }

    private static @Nullable OfField fieldOf(Problem problem) {
        MapSelection subject = MapSelection.of(problem.element());
        FieldPath field = problem.field();
        return subject instanceof OfPort of && field != null ? new OfField(Side.of(of.port()), field) : subject.row();
    }
}

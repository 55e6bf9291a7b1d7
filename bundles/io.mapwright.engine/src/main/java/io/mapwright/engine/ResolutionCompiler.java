package io.mapwright.engine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.engine.types.Shape;
import io.mapwright.engine.types.Zones;
import io.mapwright.model.Action;
import io.mapwright.model.Child;
import io.mapwright.model.History;
import io.mapwright.model.Lookup;
import io.mapwright.model.Mapping;
import io.mapwright.model.Output;
import io.mapwright.model.Table;
import io.mapwright.model.TypeKind;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.EffectiveOptions;
import io.mapwright.model.util.Schemas;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles and checks lookups, value lists, multi-value fields and histories. */
final class ResolutionCompiler {
    private static final String BAD_RULE = "BAD-RULE";

    private final Mapping mapping;
    private final Settings settings;
    private final Findings findings;
    private final boolean emptyAsNull;
    private int lookups;

    ResolutionCompiler(Mapping mapping, Settings settings, Findings findings) {
        this.mapping = mapping;
        this.settings = settings;
        this.findings = findings;
        emptyAsNull = EffectiveOptions.of(mapping).isEmptyAsNull();
        mapping.getOutputs().forEach(this::zone);
    }

    /** How many of the actions that were compiled need a database. */
    int lookups() {
        return lookups;
    }

    /** Whether what the target gets is of another type than the source, or a list where its schema says one value. */
    static boolean replaces(Action action) {
        return action.getLookup() != null || action.getHistory() != null || action.isMultiValue();
    }

    Reading reading(Action action, Target target) {
        Shape shape = target.shape();
        boolean keepsText = !replaces(action)
                && action.getValues().isEmpty()
                && (shape.kind() == TypeKind.ANY || (shape.kind() == TypeKind.STRING && !shape.isEncoded()));
        boolean day = shape.kind() == TypeKind.DATE && !replaces(action) && action.getDateFormat() == null;
        return new Reading(emptyAsNull && !keepsText, day ? zone(output(target)) : null);
    }

    /** Null for an action with none of these rules. */
    @Nullable
    Resolution resolution(Action action, Target target) {
        checkChild(action, target);
        Lookup lookup = action.getLookup();
        boolean matches = lookup != null && !ActionPaths.isBlank(lookup.getMatch());
        if (lookup != null && !matches) {
            findings.error(BAD_RULE, "a lookup needs \"match\", the column that holds the value", lookup, "match");
        }
        if (!replaces(action) && action.getValues().isEmpty()) {
            return null;
        }
        lookups += matches ? 1 : 0;
        History names = action.getHistory();
        Resolution resolution = new Resolution(
                List.copyOf(action.getValues()),
                matches ? Lookups.Query.of(action) : null,
                lookup != null && lookup.isValueList(),
                action.isMultiValue(),
                names == null
                        ? null
                        : new HistoryRule(
                                requireNonNullElse(names.getValue(), "value"),
                                requireNonNullElse(names.getStart(), "start"),
                                requireNonNullElse(names.getEnd(), "end"),
                                requireNonNullElse(zone(output(target)), ZoneOffset.UTC)),
                target.shape(),
                settings.outputs());
        Shape shape = target.shape();
        boolean holdsList = !shape.isScalar()
                || (shape.kind() == TypeKind.STRING && output(target).getTable() != null);
        if ((action.isMultiValue() || names != null) && action.getChild() == null && !holdsList) {
            findings.error(
                    "TYPE-MISMATCH",
                    "the action gives a list, and " + target.path() + " (" + shape.kind() + ") takes one value",
                    action,
                    names == null ? "multiValue" : "history");
        }
        return resolution;
    }

    private void checkChild(Action action, Target target) {
        Child child = action.getChild();
        if (child == null) {
            return;
        }
        String need = null;
        if (output(target).getTable() == null || target.path().size() != 2) {
            need = "a target that is a field of a table output";
        } else if (action.isMultiValue() == (action.getHistory() != null)) {
            need = "either \"multiValue: true\" or \"history\"";
        } else if (ActionPaths.isBlank(child.getTable()) || ActionPaths.isBlank(child.getValue())) {
            need = "\"table\", and \"value\", the column for each value";
        } else if (action.getHistory() != null && ActionPaths.isBlank(child.getStart())) {
            need = "\"start\", the column for the start of each period";
        }
        if (need != null) {
            findings.error(BAD_RULE, "a child table needs " + need, action, "child");
        }
    }

    private Output output(Target target) {
        return requireNonNull(Schemas.named(mapping.getOutputs(), target.path().head()));
    }

    private @Nullable ZoneId zone(Output output) {
        Table table = output.getTable();
        try {
            return table == null ? null : Zones.parse(table.getTimezone());
        } catch (IllegalArgumentException e) {
            findings.error(
                    BAD_RULE,
                    "timezone \"" + output.getTable().getTimezone() + "\" cannot be used: " + e.getMessage(),
                    output.getTable(),
                    "timezone");
            return null;
        }
    }
}

package io.mapwright.jdbc.lookup;

import static java.util.Objects.requireNonNull;

import io.mapwright.engine.Lookups;
import io.mapwright.engine.Problem;
import io.mapwright.jdbc.Database;
import io.mapwright.model.Action;
import io.mapwright.model.ActionKind;
import io.mapwright.model.Lookup;
import io.mapwright.model.Mapping;
import io.mapwright.model.Output;
import io.mapwright.model.Table;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.RuleParts;
import io.mapwright.model.util.TableNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * A map fitted to a database: what it leaves open about tables, columns, lookups and keys is settled from the metadata,
 * before any record is read.
 */
public final class Fit {
    private final Mapping mapping;
    private final Database database;
    private final Tables tables;
    private final List<Problem> problems = new ArrayList<>();
    private final Map<Action, Link> links = new LinkedHashMap<>();
    private final Map<String, TableFit> outputs = new HashMap<>();
    private @Nullable DatabaseLookups lookups;

    private Fit(Mapping mapping, Database database) {
        this.mapping = mapping;
        this.database = database;
        tables = new Tables(database);
    }

    /** Whether the map says anything that only a database can complete. */
    public static boolean isNeededBy(Mapping mapping) {
        return ActionPaths.all(mapping).stream().anyMatch(action -> action.getLookup() != null)
                || mapping.getOutputs().stream().anyMatch(output -> isNeededBy(mapping, output));
    }

    private static boolean isNeededBy(Mapping mapping, Output output) {
        Table table = output.getTable();

        return table != null
                && (table.getTimezone() != null
                        || TableFit.shapesRows(mapping, output)
                        || ActionPaths.all(mapping).stream()
                                .filter(action ->
                                        ActionPaths.target(action).head().equals(output.getName()))
                                .anyMatch(action -> action.isMultiValue()
                                        || RuleParts.ALL.stream().anyMatch(action::eIsSet)));
    }

    /**
     * @param mapping a copy that may be changed. Its outputs may get new schemas, which are yet to be resolved
     * @param writes whether rows will be written, and not only shown
     * @throws DataException if the database fails
     */
    public static Fit of(Mapping mapping, Database database, boolean writes) {
        Fit fit = new Fit(mapping, database);
        fit.settle(writes);
        return fit;
    }

    private void settle(boolean writes) {
        for (Output output : mapping.getOutputs()) {
            if (isNeededBy(mapping, output) && (writes || exists(output))) {
                attempt(
                        output.getTable(),
                        "name",
                        () -> outputs.put(output.getName(), new TableFit(mapping, output, tables)));
            }
        }
        if (!problems.isEmpty()) {
            return;
        }
        for (Action action : ActionPaths.all(mapping)) {
            FieldPath target = ActionPaths.target(action);
            TableFit table =
                    target.size() > 1 && action.getKind() == ActionKind.SET ? outputs.get(target.head()) : null;
            attempt(action, "set", () -> {
                Place place = table == null ? null : table.place(action);
                attempt(
                        action,
                        "lookup",
                        () -> link(action, place, table != null && target.size() == 2 && table.findsRows()));
            });
        }
        if (problems.isEmpty()) {
            outputs.values().forEach(table -> attempt(table.model(), "key", () -> table.finish(links, writes)));
        }
        if (problems.isEmpty()) {
            attempt(mapping, "outputs", () -> lookups = lookups(writes));
        }
    }

    /** A run that only reads may have a database with nothing but the tables of its lookups. */
    private boolean exists(Output output) {
        try {
            if (!TableFit.shapesRows(mapping, output)) {
                tables.named(TableNames.of(output));
            }
            return true;
        } catch (Unresolved missing) {
            return false;
        }
    }

    private void link(Action action, @Nullable Place place, boolean identifies) {
        Lookup lookup = action.getLookup();
        if (lookup != null && !ActionPaths.isBlank(lookup.getMatch())) {
            Link link = new Links(tables).of(lookup, place, identifies && action.getChild() == null);
            links.put(action, link);
            lookup.setTable(link.table().name());
            lookup.setMatch(link.match().name());
            lookup.setId(link.result().name());
        }
    }

    private void attempt(EObject element, String key, Runnable step) {
        try {
            step.run();
        } catch (Unresolved e) {
            String subject = element instanceof Action action
                    ? ActionPaths.target(action).last() + ": "
                    : "";
            problems.add(new Problem(Problem.Severity.ERROR, "MAP-ERROR", subject + e.getMessage(), element, key));
        }
    }

    /** If there are any, the map cannot run on this database. */
    public List<Problem> problems() {
        return problems;
    }

    /** Null for an output whose rows are written as they are. */
    public @Nullable RowLayout layout(String output) {
        TableFit table = outputs.get(output);
        return table == null ? null : table.layout();
    }

    public DatabaseLookups lookups() {
        return requireNonNull(lookups);
    }

    private DatabaseLookups lookups(boolean writes) {
        Map<Lookups.Query, Link> queries = new HashMap<>();
        links.forEach((action, link) -> queries.put(Lookups.Query.of(action), link));
        List<String> targets = mapping.getOutputs().stream()
                .filter(output -> writes && output.getTable() != null)
                .map(output -> tables.named(TableNames.of(output)).name())
                .toList();
        return new DatabaseLookups(database, queries, link -> validity(link, targets));
    }

    private DatabaseLookups.Validity validity(Link link, List<String> targets) {
        String name = link.table().name();
        boolean nested = ActionPaths.all(mapping).stream()
                .flatMap(action -> ActionPaths.target(action).parent().after(1).steps().stream())
                .anyMatch(name::equalsIgnoreCase);
        if (!targets.isEmpty()
                && (nested
                        || outputs.values().stream()
                                .anyMatch(table -> table.layout().hasChild(name)))) {
            return DatabaseLookups.Validity.NOW;
        }
        if (!targets.contains(name)) {
            return DatabaseLookups.Validity.RUN;
        }
        return Collections.frequency(targets, name) == 1
                        && outputs.values().stream().anyMatch(table -> table.keeps(link))
                ? DatabaseLookups.Validity.IF_FOUND
                : DatabaseLookups.Validity.NOW;
    }
}

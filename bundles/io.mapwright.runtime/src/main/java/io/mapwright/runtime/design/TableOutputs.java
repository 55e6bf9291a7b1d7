package io.mapwright.runtime.design;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.jdbc.ColumnInfo;
import io.mapwright.jdbc.Constraint;
import io.mapwright.jdbc.Database;
import io.mapwright.jdbc.TableInfo;
import io.mapwright.jdbc.TablePlan;
import io.mapwright.jdbc.WriteRule;
import io.mapwright.model.Action;
import io.mapwright.model.ActionKind;
import io.mapwright.model.Field;
import io.mapwright.model.Mapping;
import io.mapwright.model.Output;
import io.mapwright.model.Table;
import io.mapwright.model.TableMode;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import io.mapwright.model.util.TableNames;
import io.mapwright.schema.JsonSchemaReader;
import io.mapwright.schema.References;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Fits a map's table outputs to the tables that are there. A field that is named after a child table holds its rows. */
public final class TableOutputs {
    private final Output output;
    private final List<Action> actions;

    private TableOutputs(Output output) {
        this.output = output;
        this.actions = ActionPaths.all((Mapping) output.eContainer()).stream()
                .filter(action -> ActionPaths.target(action).head().equals(output.getName()))
                .toList();
    }

    /** The mode, strategy and key of the output's table, and the sequences of its own columns. */
    public static WriteRule rule(Output output) {
        return new TableOutputs(output)
                .rule(FieldPath.of(output.getName()), output.getTable().getKey());
    }

    /** Gives the output the table's columns as its type, each spelled as the actions spell it. */
    public static void adoptColumns(Output output, TableInfo table) {
        adopt(output, new TableOutputs(output).columns(table, FieldPath.of(output.getName())));
    }

    /** As {@link #adoptColumns}, with the child tables that the map writes. */
    static void adoptTables(Output output, Database database) {
        adopt(output, snapshot(output, database));
    }

    /** The schema of the output's table as it is now, with the child tables that the map writes. */
    public static Value snapshot(Output output, Database database) {
        return new TableOutputs(output)
                .schema(database, database.table(TableNames.of(output)), FieldPath.of(output.getName()));
    }

    /** The schema of the field that holds a child table's rows. It lacks the columns that the parent's key fills. */
    public static Value childSchema(TableInfo child, String parent) {
        List<Constraint> keys = child.foreignKeysTo(parent);
        return listOf(
                (RecordValue) child.schema(), keys.size() == 1 ? keys.get(0).columns() : List.of());
    }

    /** @throws DataException if a row could not be found by the columns that the map writes */
    static TablePlan plan(Output output, Database database) {
        TableInfo table = database.table(TableNames.of(output));
        return new TableOutputs(output).plan(database, table, FieldPath.of(output.getName()), null);
    }

    /** @throws DataException if the map does not write the key by which the output's rows are found */
    public static void requireKey(Output output, TableInfo table, List<String> key) {
        new TableOutputs(output).ownKey(table, FieldPath.of(output.getName()), key);
    }

    private static void adopt(Output output, Value schema) {
        JsonSchemaReader.Result row = JsonSchemaReader.read(
                References.Located.inline(schema, schema, Path.of(output.getName())), new References());
        output.getTypes().addAll(row.types());
        output.setType(row.root());
    }

    private WriteRule rule(FieldPath path, List<String> key) {
        Map<String, WriteRule.Sequence> sequences = new LinkedHashMap<>();
        for (Action action : actions) {
            FieldPath target = ActionPaths.target(action);
            if (target.parent().equals(path) && action.getSequence() != null) {
                sequences.put(target.last(), WriteRule.Sequence.next(action.getSequence()));
            } else if (target.parent().equals(path) && action.getSequenceCurrent() != null) {
                sequences.put(target.last(), WriteRule.Sequence.current(action.getSequenceCurrent()));
            }
        }
        Table table = output.getTable();
        return new WriteRule(
                WriteRule.Mode.valueOf(table.getMode().name()),
                WriteRule.Strategy.valueOf(table.getStrategy().name()),
                key,
                sequences);
    }

    private TablePlan plan(Database database, TableInfo table, FieldPath path, @Nullable TableInfo parent) {
        Map<String, TablePlan> children = new LinkedHashMap<>();
        children(database, table, path)
                .forEach((field, child) -> children.put(field, plan(database, child, path.child(field), table)));
        List<String> link = parent == null ? List.of() : link(table, parent, path);
        List<String> key = parent == null ? output.getTable().getKey() : List.of();
        if (output.getTable().getMode() != TableMode.INSERT
                && !table.uniqueKeys().isEmpty()) {
            key = parent == null ? ownKey(table, path, key) : childKey(table, path, link);
        }
        return new TablePlan(table.name(), rule(path, key), children, link);
    }

    private List<String> ownKey(TableInfo table, FieldPath path, List<String> named) {
        List<String> key = named.isEmpty() ? table.uniqueKeys().get(0) : named;
        for (String column : key) {
            if (!mayWrite(path, table.column(column).name())) {
                String others = table.uniqueKeys().stream()
                        .filter(other -> other.stream().allMatch(part -> mayWrite(path, part)))
                        .map(other -> ", or give the table \"key: " + other + "\"")
                        .findFirst()
                        .orElse("");
                throw new DataException(
                                ErrorCode.UPSERT_ERROR,
                                "rows are found by this column, and no action writes it. Map it" + others)
                        .inField(table.name() + "." + column);
            }
        }
        return key;
    }

    private List<String> childKey(TableInfo table, FieldPath path, List<String> link) {
        return table.uniqueKeys().stream()
                .filter(key -> key.stream().allMatch(column -> link.contains(column) || mayWrite(path, column)))
                .findFirst()
                .orElseThrow(() -> new DataException(
                                ErrorCode.UPSERT_ERROR,
                                "child rows are upserted as their parent is, and the map writes none of their keys. Map one of: "
                                        + table.uniqueKeys())
                        .inField(table.name()));
    }

    /** Of several foreign keys to the parent, the one that the map leaves alone; none if that is not one. */
    private List<String> link(TableInfo child, TableInfo parent, FieldPath path) {
        List<Constraint> keys = child.foreignKeysTo(parent.name());
        List<Constraint> free = keys.stream()
                .filter(key ->
                        keys.size() == 1 || !key.columns().stream().allMatch(column -> spelling(path, column) != null))
                .toList();
        return free.size() == 1 ? free.get(0).columns() : List.of();
    }

    private Map<String, TableInfo> children(Database database, TableInfo table, FieldPath path) {
        Map<String, TableInfo> children = new LinkedHashMap<>();
        for (String field : nestedFields(path)) {
            if (table.columns().stream().noneMatch(column -> column.name().equalsIgnoreCase(field))) {
                try {
                    children.put(field, database.table(field));
                } catch (DataException e) {
                    // The check reports a field that is neither a column nor a table.
                    if (e.code() != ErrorCode.TABLE_ERROR) {
                        throw e;
                    }
                }
            }
        }
        return children;
    }

    /** The fields of the row at the path that the map writes, or that come with a whole record copied there. */
    private Set<String> nestedFields(FieldPath path) {
        Set<String> fields = new LinkedHashSet<>(written(path));
        for (Action action : actions) {
            FieldPath target = ActionPaths.target(action);
            if (action.getKind() == ActionKind.SET && path.startsWith(target)) {
                List<Field> known = new ArrayList<>(Schemas.fields(Schemas.typeAt(List.of(output), path)));
                ActionPaths.sources(action)
                        .forEach(source -> known.addAll(Schemas.fields(Schemas.typeAt(
                                ((Mapping) output.eContainer()).getInputs(), source.plus(path.after(target.size()))))));
                // A type may hold itself, and a table has no end of such children.
                known.stream()
                        .filter(field -> Schemas.isObject(Schemas.element(field.getType()))
                                && !path.after(1).steps().contains(field.getName()))
                        .forEach(field -> fields.add(field.getName()));
            }
        }
        return fields;
    }

    private List<String> written(FieldPath path) {
        return actions.stream()
                .map(ActionPaths::target)
                .filter(target -> target.size() > path.size() && target.startsWith(path))
                .map(target -> target.steps().get(path.size()))
                .toList();
    }

    private @Nullable String spelling(FieldPath path, String column) {
        List<String> written = written(path);
        return written.contains(column)
                ? column
                : written.stream().filter(column::equalsIgnoreCase).findFirst().orElse(null);
    }

    private boolean mayWrite(FieldPath path, String column) {
        return spelling(path, column) != null
                || (path.size() == 1 && output.getTable().isIdentity())
                || actions.stream()
                        .anyMatch(
                                action -> action.getActions().isEmpty() && path.startsWith(ActionPaths.target(action)));
    }

    private RecordValue schema(Database database, TableInfo table, FieldPath path) {
        RecordValue schema = columns(table, path);
        children(database, table, path).forEach((field, child) -> {
            FieldPath inner = path.child(field);
            ((RecordValue) schema.get("properties"))
                    .put(field, listOf(schema(database, child, inner), link(child, table, inner)));
        });
        return schema;
    }

    private RecordValue columns(TableInfo table, FieldPath path) {
        RecordValue schema = (RecordValue) table.schema();
        List<String> exact = table.columns().stream().map(ColumnInfo::name).toList();
        UnaryOperator<String> spelled = column -> {
            String other = spelling(path, column);
            boolean alone = exact.stream().filter(column::equalsIgnoreCase).count() == 1;
            return other != null && alone ? other : column;
        };
        RecordValue properties = new RecordValue();
        ((RecordValue) schema.get("properties")).forEach((column, type) -> properties.put(spelled.apply(column), type));
        if (schema.get("required") instanceof ListValue required) {
            required.items().replaceAll(column -> new TextValue(spelled.apply(column.text())));
        }
        return schema.put("properties", properties);
    }

    private static Value listOf(RecordValue row, List<String> inherited) {
        inherited.forEach(column -> ((RecordValue) row.get("properties")).put(column, ABSENT));
        if (row.get("required") instanceof ListValue required) {
            required.items().removeIf(column -> inherited.stream().anyMatch(column.text()::equalsIgnoreCase));
            row.put("required", required.items().isEmpty() ? ABSENT : required);
        }
        return new RecordValue().put("type", "array").put("items", row);
    }
}

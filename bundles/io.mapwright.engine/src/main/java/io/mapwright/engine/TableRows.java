package io.mapwright.engine;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.model.Action;
import io.mapwright.model.Field;
import io.mapwright.model.Input;
import io.mapwright.model.Mapping;
import io.mapwright.model.ModelFactory;
import io.mapwright.model.Output;
import io.mapwright.model.SchemaType;
import io.mapwright.model.Table;
import io.mapwright.model.TableMode;
import io.mapwright.model.UpsertStrategy;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** What a table's options mean for the rows that a map makes for it. */
public final class TableRows {
    private TableRows() {}

    /** A row that is only looked for or updated need not have the columns that a new row needs. */
    static @Nullable SchemaType type(Output output) {
        Table table = output.getTable();
        SchemaType type = Schemas.rootType(output);
        boolean inserts = table == null
                || table.getMode() == TableMode.INSERT
                || (table.getMode() == TableMode.UPSERT && table.getStrategy() != UpsertStrategy.UPDATE_ONLY);
        return inserts || type == null ? type : optional(type, new IdentityHashMap<>());
    }

    private static SchemaType optional(SchemaType type, Map<SchemaType, SchemaType> copies) {
        SchemaType known = copies.get(type);
        if (known != null) {
            return known;
        }
        SchemaType copy = EcoreUtil.copy(type);
        copies.put(type, copy);
        copy.setItem(type.getItem() == null ? null : optional(type.getItem(), copies));
        for (int i = 0; i < copy.getFields().size(); i++) {
            SchemaType inner = type.getFields().get(i).getType();
            copy.getFields().get(i).setRequired(false);
            copy.getFields().get(i).setType(inner == null ? null : optional(inner, copies));
        }
        return copy;
    }

    /**
     * An action that belongs to no map.
     *
     * @param pick takes the field from the whole record, where no schema says how it is spelled
     */
    record Implied(Action action, Table table, @Nullable UnaryOperator<Value> pick) {}

    /** What {@code identity: true} stands for: each column that no action writes, from the field of its name. */
    static List<Implied> impliedActions(Mapping mapping, Findings findings) {
        List<Implied> implied = new ArrayList<>();

        Input input = mapping.getInputs().stream()
                .filter(one -> Schemas.isEach(one) || mapping.getInputs().size() == 1)
                .findFirst()
                .orElse(null);
        for (Output output : mapping.getOutputs()) {
            Table table = output.getTable();
            if (table == null || !table.isIdentity()) {
                continue;
            }
            if (input == null) {
                findings.error(
                        "BAD-RULE",
                        "\"identity\" needs one input to read: the only one, or that of \"each\"",
                        table,
                        "identity");
                continue;
            }
            Set<FieldPath> written = ActionPaths.all(mapping).stream()
                    .map(ActionPaths::target)
                    .map(path -> path.first(Math.min(2, path.size())))
                    .collect(Collectors.toSet());
            for (Field column : Schemas.fields(output.getType())) {
                FieldPath target = FieldPath.of(output.getName(), column.getName());
                FieldPath source = source(input, column.getName());
                boolean childRows = Schemas.isObject(Schemas.element(column.getType()));
                if (source != null && !childRows && !written.contains(target)) {
                    Action action = ModelFactory.eINSTANCE.createAction();
                    action.setTarget(target.toString());
                    action.getFrom().add(source.toString());
                    implied.add(new Implied(action, table, source.size() == 1 ? inAnyCase(column.getName()) : null));
                }
            }
        }
        return implied;
    }

    /** The columns that {@code identity: true} fills. */
    public static List<FieldPath> mappedByName(Mapping mapping) {
        return impliedActions(mapping, new Findings()).stream()
                .map(implied -> ActionPaths.target(implied.action()))
                .toList();
    }

    private static @Nullable FieldPath source(Input input, String column) {
        List<String> names = Schemas.fields(Schemas.rootType(input)).stream()
                .map(Field::getName)
                .toList();
        if (names.isEmpty()) {
            return FieldPath.of(input.getName());
        }
        String name = names.contains(column)
                ? column
                : names.stream().filter(column::equalsIgnoreCase).findFirst().orElse(null);
        return name == null ? null : FieldPath.of(input.getName(), name);
    }

    private static UnaryOperator<Value> inAnyCase(String name) {
        return value -> {
            Value found = RecordValue.at(value, name);
            for (int i = 0; found == ABSENT && value instanceof RecordValue record && i < record.size(); i++) {
                found = record.keyAt(i).equalsIgnoreCase(name) ? record.valueAt(i) : ABSENT;
            }
            return found;
        };
    }
}

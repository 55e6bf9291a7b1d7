package io.mapwright.assist.link;

import io.mapwright.engine.TableRows;
import io.mapwright.model.Action;
import io.mapwright.model.Field;
import io.mapwright.model.Mapping;
import io.mapwright.model.Output;
import io.mapwright.model.SchemaType;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.ActionTargets;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which output fields have an action. It holds until the mapping next changes. */
public final class Coverage {
    private static final int MOST_COUNTED = 2000;

    private final Mapping mapping;
    private final Set<FieldPath> written = new HashSet<>();
    private final Set<FieldPath> reached = new HashSet<>();

    public Coverage(Mapping mapping) {
        this.mapping = mapping;
        for (FieldPath column : TableRows.mappedByName(mapping)) {
            written.add(column);
            reached.addAll(List.of(column, column.parent()));
        }
        ActionTargets.of(mapping).forEach(this::note);
    }

    private void note(Action action, FieldPath target) {
        if (!Actions.isCreate(action) || ActionPaths.hasScript(action)) {
            written.add(target);
        }
        FieldPath path = target;
        while (!path.isEmpty() && reached.add(path)) {
            path = path.parent();
        }
    }

    /** Whether an action writes this field, one of its own fields, or an object around it whole. */
    public boolean isMapped(FieldPath path) {
        for (int steps = 1; steps < path.size(); steps++) {
            if (written.contains(path.first(steps))
                    && !Schemas.isScalar(Schemas.element(Schemas.typeAt(mapping.getOutputs(), path.first(steps))))) {
                return true;
            }
        }
        return reached.contains(path);
    }

    /** Such as "11 of 15 mapped"; without the total where the schemas are too large to count. */
    public String summary() {
        Set<FieldPath> leaves = new HashSet<>();
        for (Output output : mapping.getOutputs()) {
            addLeaves(FieldPath.of(output.getName()), Schemas.rootType(output), new HashSet<>(), leaves);
        }
        if (leaves.size() > MOST_COUNTED) {
            return written.size() + " mapped";
        }
        for (FieldPath target : written) {
            SchemaType type = Schemas.element(Schemas.typeAt(mapping.getOutputs(), target));
            if (Schemas.fields(type).isEmpty() && !leaves.contains(target)) {
                leaves.remove(target.parent());
                leaves.add(target);
            }
        }
        return leaves.stream().filter(this::isMapped).count() + " of " + leaves.size() + " mapped";
    }

    private static void addLeaves(
            FieldPath path, @Nullable SchemaType type, Set<SchemaType> entered, Set<FieldPath> leaves) {
        SchemaType element = Schemas.element(type);
        if (element == null || element.getFields().isEmpty() || !entered.add(element)) {
            leaves.add(path);
            return;
        }
        if (Schemas.isScalar(element)) {
            leaves.add(path);
        }
        for (Field field : element.getFields()) {
            if (leaves.size() <= MOST_COUNTED) {
                addLeaves(path.child(field.getName()), field.getType(), entered, leaves);
            }
        }
        entered.remove(element);
    }
}

package io.mapwright.jdbc.ui.tables;

import io.mapwright.data.Json;
import io.mapwright.editor.session.MapSelection;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.session.Side;
import io.mapwright.jdbc.Constraint;
import io.mapwright.jdbc.TableInfo;
import io.mapwright.model.Input;
import io.mapwright.model.Mapping;
import io.mapwright.model.Output;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import io.mapwright.model.util.TableNames;
import io.mapwright.runtime.design.Ports;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts tables into a map. */
public final class MapTables {
    private MapTables() {}

    /** The outputs that write to the table. */
    static List<Output> writingTo(Mapping mapping, String table) {
        List<Output> alike = mapping.getOutputs().stream()
                .filter(output -> output.getTable() != null && table.equalsIgnoreCase(TableNames.of(output)))
                .toList();
        List<Output> exact = alike.stream()
                .filter(output -> table.equals(TableNames.of(output)))
                .toList();
        return exact.isEmpty() ? alike : exact;
    }

    /** As one undo step: gives the table's outputs the new snapshot, or adds the output if there is none. */
    static void addOrRefresh(MapSession session, Output fresh) {
        Mapping mapping = session.mapping();
        List<Output> existing = writingTo(mapping, fresh.getTable().getName());
        session.edit(existing.isEmpty() ? "Add Output" : "Refresh Columns", () -> {
            if (existing.isEmpty()) {
                Ports.add(session.file(), fresh);
            }
            existing.forEach(output ->
                    output.setSchema(Json.compact(Snapshots.refreshed(Snapshots.of(output), Snapshots.of(fresh)))));
            session.file().resolveSchemas();
        });
        session.select(MapSelection.of(existing.isEmpty() ? fresh : existing.get(0)));
    }

    static List<Input> readingFrom(Mapping mapping, String table) {
        return mapping.getInputs().stream()
                .filter(input -> table.equalsIgnoreCase(input.getTable()))
                .toList();
    }

    static void addInput(MapSession session, TableInfo table) {
        Input input = Ports.tableInput(session.file(), table);
        session.edit("Add Input", () -> Ports.add(session.file(), input));
        session.select(MapSelection.of(input));
    }

    /** Where the rows of a table lie among the outputs, also as child rows; null if nowhere. */
    public static @Nullable FieldPath pathOf(Mapping mapping, String table) {
        return mapping.getOutputs().stream()
                .filter(output -> output.getTable() != null)
                .flatMap(output -> Snapshots.tables(output).entrySet().stream())
                .filter(rows -> rows.getValue().equalsIgnoreCase(table))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    /**
     * Nests the table's rows in those of the first output table that it refers to, as one undo step.
     *
     * @throws IOException if it refers to none
     */
    static void addChild(MapSession session, TableInfo child) throws IOException {
        for (Constraint key : child.constraints()) {
            String parent = key.parent();
            FieldPath path = parent == null ? null : pathOf(session.mapping(), parent);
            Output output =
                    path == null ? null : Schemas.named(session.mapping().getOutputs(), path.head());
            if (parent != null && path != null && output != null && Snapshots.isInline(output)) {
                session.edit("Add Child Rows", () -> {
                    Snapshots.putChild(output, path, parent, child);
                    session.file().resolveSchemas();
                });
                session.select(new MapSelection.OfField(Side.OUTPUT, path.child(child.name())));
                return;
            }
        }
        throw new IOException(child.name()
                + " has no foreign key to a table that the map writes. Add that table as an output first.");
    }
}

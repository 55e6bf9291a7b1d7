package io.mapwright.jdbc.ui.load;

import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.views.Wording;
import io.mapwright.jdbc.ui.connections.ConnectionChoice;
import io.mapwright.jdbc.ui.connections.SavedConnection;
import io.mapwright.model.Output;
import io.mapwright.model.util.TableNames;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What both kinds of load need to know about an open map. */
final class Loadable {
    private Loadable() {}

    static List<String> tables(MapSession session) {
        return session.mapping().getOutputs().stream()
                .filter(output -> output.getTable() != null)
                .map(TableNames::of)
                .distinct()
                .toList();
    }

    /** Such as "inserts rows into item and deletes rows from stock". */
    static String effects(MapSession session) {
        return session.mapping().getOutputs().stream()
                .map(output -> switch (output.getTable().getMode()) {
                            case INSERT -> "inserts rows into ";
                            case UPSERT -> "inserts or updates rows in ";
                            case DELETE -> "deletes rows from ";
                        }
                        + TableNames.of(output))
                .distinct()
                .collect(Collectors.joining(" and "));
    }

    static SavedConnection connection(MapSession session) {
        return ConnectionChoice.of(session.file().path(), tables(session));
    }

    /** Why the map cannot be loaded into any database; null if it can be tried. */
    static @Nullable String obstacle(MapSession session) {
        if (session.sourceError() != null) {
            return Wording.MEND_THE_SOURCE;
        }
        if (tables(session).isEmpty()) {
            return "This map writes to no table. Drag one from Connections onto its right side.";
        }
        for (Output output : session.mapping().getOutputs()) {
            if (output.getTable() == null) {
                return "A load writes only tables, and the output " + output.getName() + " is none.";
            }
        }
        return null;
    }
}

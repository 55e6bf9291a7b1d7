package io.mapwright.editor.session;

import io.mapwright.model.Action;
import io.mapwright.model.Mapping;
import io.mapwright.model.Port;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** What is selected in a map. */
public sealed interface MapSelection {
    MapSelection NONE = new None();

    /** Nothing in particular, which stands for the map as a whole. */
    record None() implements MapSelection {}

    record OfAction(Action action) implements MapSelection {}

    record OfPort(Port port) implements MapSelection {}

    /** A row of one of the trees, by its full path. */
    record OfField(Side side, FieldPath path) implements MapSelection {}

    /** The action or port that is, or holds, a model element. */
    static MapSelection of(@Nullable EObject element) {
        for (EObject at = element; at != null; at = at.eContainer()) {
            if (at instanceof Action action) {
                return new OfAction(action);
            }
            if (at instanceof Port port) {
                return new OfPort(port);
            }
        }
        return NONE;
    }

    /** The row that stands for it: for an action, that of its target. */
    default @Nullable OfField row() {
        if (this instanceof OfAction of) {
            return new OfField(Side.OUTPUT, ActionPaths.target(of.action()));
        }
        if (this instanceof OfPort of) {
            return new OfField(Side.of(of.port()), FieldPath.of(of.port().getName()));
        }
        return this instanceof OfField field ? field : null;
    }

    /** The selected action, or those that read or write the selected field. */
    default List<Action> actions(Mapping mapping) {
        if (this instanceof OfAction selected) {
            return List.of(selected.action());
        }
        return this instanceof OfField field ? FieldUsers.of(mapping, field) : List.of();
    }
}

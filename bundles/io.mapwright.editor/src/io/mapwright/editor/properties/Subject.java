package io.mapwright.editor.properties;

import io.mapwright.editor.session.MapSelection;
import io.mapwright.editor.session.MapSelection.OfAction;
import io.mapwright.editor.session.MapSelection.OfField;
import io.mapwright.editor.session.MapSelection.OfPort;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.session.Side;
import io.mapwright.model.Action;
import io.mapwright.model.ActionKind;
import io.mapwright.model.Mapping;
import io.mapwright.model.Port;
import io.mapwright.model.Structure;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** What a form is about. The form stays, with its caret and its scrolling, for as long as its subject is the same. */
sealed interface Subject {
    record WholeMap(Mapping mapping) implements Subject {}

    record OnePort(Port port) implements Subject {}

    record OneStructure(Structure structure) implements Subject {}

    record Source(Mapping mapping, FieldPath path) implements Subject {}

    /** An output field. Its form can {@link #turnTo turn to} another, as that is far quicker than making a new one. */
    final class Target implements Subject {
        private final Mapping mapping;
        private FieldPath path;
        private @Nullable Action selected;

        /** @param selected the action that was selected; null if the field was */
        Target(Mapping mapping, FieldPath path, @Nullable Action selected) {
            this.mapping = mapping;
            this.path = path;
            this.selected = selected;
        }

        Mapping mapping() {
            return mapping;
        }

        FieldPath path() {
            return path;
        }

        void turnTo(Target other) {
            path = other.path;
            selected = other.selected;
        }

        /** Typing in the form can make the field's action, and can delete it. */
        @Nullable
        Action action() {
            if (selected != null && EcoreUtil.isAncestor(mapping, selected)) {
                return selected;
            }
            List<Action> writers = new OfField(Side.OUTPUT, path).actions(mapping);
            return writers.stream()
                    .filter(writer -> writer.getKind() == ActionKind.CREATE)
                    .findFirst()
                    .orElse(writers.isEmpty() ? null : writers.get(writers.size() - 1));
        }

        @Override
        public boolean isSame(Subject other) {
            return other instanceof Target target
                    && mapping.equals(target.mapping)
                    && path.equals(target.path)
                    && Objects.equals(action(), target.action());
        }
    }

    default boolean isSame(Subject other) {
        return equals(other);
    }

    static Subject of(MapSession session) {
        Mapping mapping = session.mapping();
        MapSelection selection = session.selection();
        if (selection instanceof OfAction of) {
            return new Target(mapping, ActionPaths.target(of.action()), of.action());
        }
        if (selection instanceof OfPort of) {
            return new OnePort(of.port());
        }
        Structure structure = session.structure();
        if (structure != null) {
            return new OneStructure(structure);
        }
        if (!(selection instanceof OfField field)) {
            return new WholeMap(mapping);
        }
        Port port = field.path().size() == 1
                ? Schemas.named(field.side().ports(mapping), field.path().head())
                : null;
        if (field.side() == Side.INPUT) {
            return port != null ? new OnePort(port) : new Source(mapping, field.path());
        }
        return port == null
                        || Schemas.isScalar(port.getType())
                        || !field.actions(mapping).isEmpty()
                ? new Target(mapping, field.path(), null)
                : new OnePort(port);
    }
}

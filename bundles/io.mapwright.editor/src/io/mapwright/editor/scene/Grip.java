package io.mapwright.editor.scene;

import io.mapwright.assist.link.OpenFields;
import io.mapwright.assist.link.Proposal;
import io.mapwright.assist.link.Reconnector;
import io.mapwright.assist.link.Sources;
import io.mapwright.assist.repair.Reattachment;
import io.mapwright.assist.repair.Repair;
import io.mapwright.editor.session.MapSelection;
import io.mapwright.editor.session.MapSelection.OfAction;
import io.mapwright.editor.session.MapSelection.OfField;
import io.mapwright.editor.session.Side;
import io.mapwright.model.Mapping;
import io.mapwright.model.util.FieldPath;

/** The loose end of a link, while the pointer or the keyboard holds it. */
public sealed interface Grip {
    /** The end that stays where it is. */
    OfField fixedEnd();

    /** What letting go over a row or a chip would do. {@code NONE} is the free room beneath the outputs. */
    Proposal dropOn(Mapping mapping, MapSelection over);

    /** Whether letting go there is merely putting it back. */
    boolean startsAt(MapSelection over);

    String undoLabel();

    default Side dropSide() {
        return fixedEnd().side().opposite();
    }

    /** What dragging a row does. Nothing new can be linked to a field that its schema has lost. */
    static Grip of(Mapping mapping, OfField row) {
        return Repair.isGone(row.side().ports(mapping), row.path()) ? new LostField(row) : new NewLink(row);
    }

    /** A field that has left its schema, with all the actions on it or within it. */
    record LostField(OfField fixedEnd) implements Grip {
        @Override
        public Side dropSide() {
            return fixedEnd.side();
        }

        @Override
        public Proposal dropOn(Mapping mapping, MapSelection over) {
            return over instanceof OfField field && field.side() == dropSide()
                    ? new Reattachment(
                                    io.mapwright.assist.repair.Side.valueOf(
                                            dropSide().name()),
                                    fixedEnd.path(),
                                    field.path())
                            .propose(mapping)
                    : Proposal.refuse(fixedEnd.path().last() + " is not in the schema. Drop it on the "
                            + dropSide().noun() + " field that took its place.");
        }

        @Override
        public boolean startsAt(MapSelection over) {
            return over.equals(fixedEnd);
        }

        @Override
        public String undoLabel() {
            return "Re-attach";
        }
    }

    record NewLink(OfField fixedEnd) implements Grip {
        @Override
        public Proposal dropOn(Mapping mapping, MapSelection over) {
            if (over instanceof OfField field && field.side() == dropSide()) {
                return field.side() == Side.OUTPUT
                        ? new OpenFields(mapping).link(fixedEnd.path(), field.path())
                        : new OpenFields(mapping).link(field.path(), fixedEnd.path());
            }
            if (over == MapSelection.NONE && fixedEnd.side() == Side.INPUT) {
                return new OpenFields(mapping).linkToNewField(fixedEnd.path());
            }
            if (over instanceof OfAction chip && fixedEnd.side() == Side.INPUT) {
                return new Sources(mapping).add(chip.action(), fixedEnd.path());
            }
            return Proposal.refuse("A link joins an input to an output. Drop on an "
                    + dropSide().noun() + " field.");
        }

        @Override
        public boolean startsAt(MapSelection over) {
            return over.equals(fixedEnd);
        }

        @Override
        public String undoLabel() {
            return "Link";
        }
    }

    record SourceEnd(Link link, FieldPath source) implements Grip {
        @Override
        public OfField fixedEnd() {
            return new OfField(Side.OUTPUT, link.target());
        }

        @Override
        public Proposal dropOn(Mapping mapping, MapSelection over) {
            return over instanceof OfField field && field.side() == Side.INPUT
                    ? new Reconnector(mapping).moveSource(link.action(), source, field.path())
                    : Proposal.refuse("This is the link's input end. Drop it on an input field.");
        }

        @Override
        public boolean startsAt(MapSelection over) {
            return over.equals(new OfField(Side.INPUT, source)) || over.equals(new OfAction(link.action()));
        }

        @Override
        public String undoLabel() {
            return "Reconnect";
        }
    }

    record TargetEnd(Link link) implements Grip {
        /** A constant has no source, and its end is then drawn from the target that it leaves. */
        @Override
        public OfField fixedEnd() {
            return link.sources().isEmpty()
                    ? new OfField(Side.OUTPUT, link.target())
                    : new OfField(Side.INPUT, link.sources().get(0));
        }

        @Override
        public Side dropSide() {
            return Side.OUTPUT;
        }

        @Override
        public Proposal dropOn(Mapping mapping, MapSelection over) {
            return over instanceof OfField field && field.side() == Side.OUTPUT
                    ? new Reconnector(mapping).moveTarget(link.action(), field.path())
                    : Proposal.refuse("This is the link's output end. Drop it on an output field.");
        }

        @Override
        public boolean startsAt(MapSelection over) {
            return over.equals(new OfField(Side.OUTPUT, link.target())) || over.equals(new OfAction(link.action()));
        }

        @Override
        public String undoLabel() {
            return "Reconnect";
        }
    }
}

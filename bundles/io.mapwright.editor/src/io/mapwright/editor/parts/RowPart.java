package io.mapwright.editor.parts;

import io.mapwright.editor.figures.RowFigure;
import io.mapwright.editor.figures.RowFigure.Content;
import io.mapwright.editor.figures.RowFigure.Mark;
import io.mapwright.editor.scene.Drag;
import io.mapwright.editor.scene.Grip;
import io.mapwright.editor.scene.Link;
import io.mapwright.editor.scene.Notice;
import io.mapwright.editor.scene.Scene;
import io.mapwright.editor.scene.Status;
import io.mapwright.editor.scene.Status.Tone;
import io.mapwright.editor.session.MapSelection.OfField;
import io.mapwright.editor.tree.FieldTree;
import io.mapwright.editor.tree.Node;
import io.mapwright.editor.tree.Row;
import io.mapwright.model.util.Schemas;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.DragTracker;
import org.eclipse.swt.accessibility.ACC;
import org.jspecify.annotations.Nullable;

/** An input, an output or a field, while its row is in view. */
@SuppressWarnings("unchecked") // GEF 3.2 implements getAdapter with raw types.
public final class RowPart extends ScenePart {
    private final OfField field;

    RowPart(Scene scene, Gestures gestures, OfField field) {
        super(scene, gestures);
        this.field = field;
    }

    @Override
    public OfField subject() {
        return field;
    }

    @Override
    protected IFigure createFigure() {
        return new RowFigure(scene, scene.pane(field.side()));
    }

    @Override
    protected void refreshVisuals() {
        FieldTree tree = scene.pane(field.side()).tree();
        Row row = tree.row(field.path());
        if (row == null) {
            return;
        }
        Node node = row.node();
        Set<Mark> marks = marks();
        Status status = scene.statuses().of(field.side(), row);
        if (row == tree.heading()) {
            marks.add(Mark.HEADING);
            status = status.tone() == Tone.ERROR ? status : new Status(scene.summary(field.side()), Tone.QUIET);
        }
        String name = node.required() ? node.name() + " *" : node.name();
        figure().show(new Content(row, name, typeOf(node), status, marks));
    }

    private static String typeOf(Node node) {
        if (!node.listed()) {
            return "not in schema";
        }
        return node.type() == null && node.path().size() > 1 ? "" : Schemas.label(node.type());
    }

    /** All that the row and its lines show, and during a drag from the keyboard what the drop would do. */
    @Override
    String spoken() {
        Content content = figure().content();
        if (content == null) {
            return field.path().last();
        }
        Row row = content.row();
        Notice notice = field.equals(scene.cursor()) ? scene.notice() : null;
        Stream<String> own = Stream.of(
                notice == null ? "" : notice.text(),
                row.node().rivalry(),
                row.node().name(),
                field.side().noun()
                        + (row.path().size() > 1 ? " in " + row.path().parent().last() : ""),
                content.type(),
                row.node().required() ? "required" : "",
                row.foldable() ? (row.unfolded() ? "unfolded" : "folded") : "",
                (content.status().tone() == Tone.ERROR ? "error: " : "")
                        + content.status().text(),
                Objects.toString(scene.statuses().warning(field), ""));
        return Stream.concat(own, scene.linksAt(field).stream().map(Link::spoken))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    @Override
    int role() {
        return ACC.ROLE_TREEITEM;
    }

    private Set<Mark> marks() {
        Set<Mark> marks = EnumSet.noneOf(Mark.class);
        Drag drag = scene.drag();
        if (scene.isLinked(field)) {
            marks.add(Mark.LINKED);
        }
        if (scene.isLit(field)) {
            marks.add(Mark.LIT);
        }
        if (field.equals(scene.cursor()) && scene.showsCursor()) {
            marks.add(Mark.CURSOR);
        }
        if (scene.statuses().warning(field) != null) {
            marks.add(Mark.WARNING);
        }
        if (drag != null && drag.proposal() != null && drag.over().equals(field)) {
            marks.add(drag.isRefused() ? Mark.DROP_REFUSED : Mark.DROP_ACCEPTED);
        }
        return marks;
    }

    /** Whatever the row has no room for. */
    @Override
    public @Nullable String toolTip() {
        Content content = figure().content();
        if (content == null) {
            return null;
        }
        Node node = content.row().node();
        String warning = scene.statuses().warning(field);
        if (!figure().isCutShort() && warning == null && node.documentation() == null && node.listed()) {
            return null;
        }
        String about = field.path()
                + (content.type().isEmpty() ? "" : ": " + content.type())
                + (node.required() ? ", required" : "");
        String remedy = node.listed() ? null : "Drag it onto the field that took its place, and its links follow.";
        return Stream.of(about, content.status().text(), warning, node.documentation(), remedy)
                .filter(Objects::nonNull)
                .filter(line -> !line.isBlank())
                .collect(Collectors.joining("\n"));
    }

    @Override
    DragTracker trackerAt(Point point) {
        int step = figure().itemStepAt(point);
        if (step != 0) {
            return new PressTracker(() -> gestures.stepItem(field, step), () -> gestures.select(field));
        }
        return figure().isOnTwistie(point)
                ? new PressTracker(() -> gestures.toggleFold(field), () -> gestures.select(field))
                : new LinkTracker(gestures, field, Grip.of(scene.session().mapping(), field));
    }

    private RowFigure figure() {
        return (RowFigure) getFigure();
    }
}

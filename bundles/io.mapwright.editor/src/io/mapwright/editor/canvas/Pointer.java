package io.mapwright.editor.canvas;

import io.mapwright.assist.link.Proposal;
import io.mapwright.editor.parts.Gestures;
import io.mapwright.editor.parts.LinkPart;
import io.mapwright.editor.parts.ScenePart;
import io.mapwright.editor.scene.Drag;
import io.mapwright.editor.scene.Grip;
import io.mapwright.editor.scene.Pane;
import io.mapwright.editor.scene.Scene;
import io.mapwright.editor.session.MapSelection;
import io.mapwright.editor.session.MapSelection.OfField;
import io.mapwright.editor.session.Side;
import io.mapwright.editor.tree.Row;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;

/** What the pointer does on the canvas. A drag that rests at a pane's edge scrolls it, and on a folded row unfolds it. */
final class Pointer implements Gestures {
    private static final int TICK_MILLIS = 60;
    private static final int TICKS_TO_UNFOLD = 15;

    private final SceneView view;
    private final Scene scene;
    private final Edits edits;
    private final ValueEditor valueEditor;
    private final Runnable tick = this::tick;
    private @Nullable Point held;
    private int ticksAtRest;

    Pointer(SceneView view, Edits edits, ValueEditor valueEditor) {
        this.view = view;
        this.scene = view.scene();
        this.edits = edits;
        this.valueEditor = valueEditor;
        view.canvas().addListener(SWT.MouseWheel, this::wheelTurned);
    }

    @Override
    public void select(MapSelection selection) {
        valueEditor.apply();
        scene.setDrag(null);
        scene.showCursor(false);
        view.selectInPlace(selection);
    }

    @Override
    public void open(MapSelection selection) {
        if (selection instanceof OfField field && (field.side() == Side.INPUT || isGroup(field))) {
            toggleFold(field);
        } else if (selection != MapSelection.NONE) {
            valueEditor.open(selection);
        }
    }

    @Override
    public void toggleFold(OfField field) {
        Row row = rowOf(field);
        if (row != null && row.foldable()) {
            Pane pane = scene.pane(field.side());
            if (row.unfolded()) {
                pane.tree().setUnfolded(field.path(), false);
            } else {
                pane.unfold(field.path());
            }
            view.refresh();
        }
    }

    @Override
    public void stepItem(OfField list, int by) {
        view.stepItem(list, by);
    }

    @Override
    public void scroll(Pane pane, int offset) {
        pane.scrollTo(offset);
        view.refresh();
        Drag drag = scene.drag();
        if (drag != null && held != null) {
            dragTo(drag.grip(), held);
        }
    }

    @Override
    public void dragTo(Grip grip, Point point) {
        if (held == null) {
            view.canvas().getDisplay().timerExec(TICK_MILLIS, tick);
        }
        held = point;
        MapSelection over = over(grip, point);
        Drag before = scene.drag();
        boolean stayed = before != null && before.over().equals(over);
        if (!stayed) {
            ticksAtRest = 0;
        }
        // Passing over the side it starts from is no mistake yet, so it gets no refusal.
        boolean onItsWay = grip.startsAt(over)
                || (over == MapSelection.NONE && !isOnFreeRoom(grip, point))
                || (over instanceof OfField row && row.side() != grip.dropSide());
        Proposal proposal = null;
        if (!onItsWay) {
            proposal = before != null && stayed && before.proposal() != null
                    ? before.proposal()
                    : grip.dropOn(view.session().mapping(), over);
        }
        boolean snaps = proposal != null && proposal.refusal() == null;
        Point end = snaps && over instanceof OfField row ? scene.anchor(row).point() : point;
        scene.setDrag(new Drag(grip, end, over, proposal));
        view.refresh();
    }

    @Override
    public void dropAt(Grip grip, Point point) {
        MapSelection over = over(grip, point);
        cancelDrag();
        if (over == MapSelection.NONE ? isOnFreeRoom(grip, point) : !grip.startsAt(over)) {
            edits.drop(grip, over, point);
        }
    }

    @Override
    public void cancelDrag() {
        held = null;
        scene.setDrag(null);
        view.refresh();
    }

    private boolean isOnFreeRoom(Grip grip, Point point) {
        return grip instanceof Grip.NewLink
                && grip.dropSide() == Side.OUTPUT
                && scene.pane(Side.OUTPUT).freeArea().contains(point);
    }

    /** The row or chip at a point. A drop that falls just short of a row counts as on it. */
    private MapSelection over(Grip grip, Point point) {
        int edge = scene.pane(grip.dropSide()).edge();
        ScenePart part =
                view.partAt(Math.abs(point.x - edge) <= scene.look().line() ? new Point(edge, point.y) : point);
        return part == null || part instanceof LinkPart ? MapSelection.NONE : part.subject();
    }

    private void tick() {
        Drag drag = scene.drag();
        Point point = held;
        if (drag == null || point == null || view.canvas().isDisposed()) {
            held = null;
            return;
        }
        view.canvas().getDisplay().timerExec(TICK_MILLIS, tick);
        Pane pane = scene.pane(drag.grip().dropSide());
        Rectangle rows = pane.rowsArea();
        int margin = scene.look().gap();
        int beyond = point.y - Math.max(rows.y + margin, Math.min(point.y, rows.bottom() - margin));
        if (beyond != 0 && scene.sideAt(point.x) == pane.side()) {
            scroll(pane, pane.scroll() + beyond);
        } else if (++ticksAtRest == TICKS_TO_UNFOLD
                && drag.over() instanceof OfField field
                && field.side() == pane.side()) {
            pane.tree().setUnfolded(field.path(), true);
            view.refresh();
        }
    }

    /** Over a pane the wheel scrolls that pane, and between them it scrolls both. */
    private void wheelTurned(Event event) {
        if ((event.stateMask & SWT.MOD1) != 0) {
            view.zoomBy(Integer.signum(event.count));
            return;
        }
        for (Side side : Side.values()) {
            Rectangle other = scene.pane(side.opposite()).card();
            if (event.x < other.x || event.x >= other.right()) {
                Pane pane = scene.pane(side);
                scroll(pane, pane.scroll() - event.count * scene.look().row());
            }
        }
    }

    private boolean isGroup(OfField field) {
        Row row = rowOf(field);
        return row != null && row.isGroup();
    }

    private @Nullable Row rowOf(OfField field) {
        return scene.pane(field.side()).tree().row(field.path());
    }
}

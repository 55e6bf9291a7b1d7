package io.mapwright.editor.parts;

import io.mapwright.editor.figures.FeedbackFigure;
import io.mapwright.editor.scene.Curve;
import io.mapwright.editor.scene.Drag;
import io.mapwright.editor.scene.Grip;
import io.mapwright.editor.scene.Notice;
import io.mapwright.editor.scene.Scene;
import io.mapwright.editor.session.MapSelection;
import io.mapwright.editor.session.MapSelection.OfField;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.DragTracker;

/** The link being dragged, by pointer or by keyboard, and the notice. */
@SuppressWarnings("unchecked") // GEF 3.2 implements getAdapter with raw types.
final class FeedbackPart extends ScenePart {
    FeedbackPart(Scene scene, Gestures gestures) {
        super(scene, gestures);
    }

    @Override
    protected IFigure createFigure() {
        return new FeedbackFigure(scene);
    }

    @Override
    protected void refreshVisuals() {
        Drag drag = scene.drag();
        Curve line = null;
        if (drag != null) {
            OfField fixed = drag.grip().fixedEnd();
            Point end = drag.looseEnd();
            // A line to the edge of its own pane would lie hidden on that edge.
            boolean along = drag.grip() instanceof Grip.LostField
                    && end.x == scene.pane(fixed.side()).edge();
            line = new Curve(
                    scene.anchor(fixed).point(),
                    along ? new Point(scene.pane(fixed.side()).card().getCenter().x, end.y) : end);
        }
        ((FeedbackFigure) getFigure()).show(scene.bounds(), line, scene.notice());
    }

    @Override
    DragTracker trackerAt(Point point) {
        return new LinkTracker(gestures, MapSelection.NONE, null);
    }

    @Override
    String spoken() {
        Notice notice = scene.notice();
        return notice == null ? "No message" : notice.text();
    }
}

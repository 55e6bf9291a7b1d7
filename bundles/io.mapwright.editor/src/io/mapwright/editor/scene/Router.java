package io.mapwright.editor.scene;

import io.mapwright.editor.scene.Anchor.Place;
import io.mapwright.editor.scene.Route.Strand;
import io.mapwright.editor.tree.Row;
import io.mapwright.model.util.FieldPath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.jspecify.annotations.Nullable;

/** Lays out the links that have an end in view. One router serves one layout. */
final class Router {
    private final Look look;
    private final Pane inputs;
    private final Pane outputs;
    private final Predicate<FieldPath> nearInputs;
    private final Predicate<FieldPath> nearOutputs;
    private final int gutter;
    private final int chipsEnd;
    private final int curvesEnd;
    private final Map<Integer, Integer> chipEndByRow = new HashMap<>();
    private final Set<List<Anchor>> drawn = new HashSet<>();

    /** @param widestChip of all links, in view or not, so that the curves keep their shape while scrolling */
    Router(Look look, Pane inputs, Pane outputs, int widestChip) {
        this.look = look;
        this.inputs = inputs;
        this.outputs = outputs;
        nearInputs = mayBeInView(inputs);
        nearOutputs = mayBeInView(outputs);
        gutter = outputs.edge() - inputs.edge();
        chipsEnd = outputs.edge() - look.line() * 3 / 2;
        curvesEnd = chipsEnd - (widestChip == 0 ? 0 : chipWidth(widestChip));
    }

    /** Rules out the paths whose rows are scrolled away, for far less than their anchors cost. */
    private static Predicate<FieldPath> mayBeInView(Pane pane) {
        Set<FieldPath> shown = new HashSet<>();
        Set<FieldPath> folded = new HashSet<>();
        for (Row row : pane.visibleRows()) {
            (row.foldable() && !row.unfolded() ? folded : shown).add(row.path());
        }
        return path -> {
            for (FieldPath around = path; !folded.isEmpty() && !around.isEmpty(); around = around.parent()) {
                if (folded.contains(around)) {
                    return true;
                }
            }
            return path.size() == 1 || shown.contains(path);
        };
    }

    /** Null if no end is in view, or if another link to the same hidden rows already stands for this one. */
    @Nullable
    Route route(Link link, boolean selected) {
        boolean near = nearOutputs.test(link.target());
        for (int i = 0; !near && i < link.sources().size(); i++) {
            near = nearInputs.test(link.sources().get(i));
        }
        if (!near) {
            return null;
        }
        Anchor target = outputs.anchor(link.target());
        List<Anchor> ends = new ArrayList<>();
        link.sources().forEach(source -> ends.add(inputs.anchor(source)));
        ends.add(target);
        if (ends.stream().noneMatch(Anchor::isOnScreen)) {
            return null;
        }
        Rectangle chip = target.place() == Place.ROW && !link.chip().isEmpty() ? chip(link, target) : null;
        if (chip == null && (link.sources().isEmpty() || !(drawn.add(ends) || selected))) {
            return null;
        }
        // All curves end before the column of chips, so that none passes behind the chip of another link.
        int jointX = chip != null && link.sources().isEmpty() ? chip.x : curvesEnd;
        Point joint = new Point(jointX, target.y());
        List<Strand> strands = new ArrayList<>();
        for (int i = 0; i < link.sources().size(); i++) {
            FieldPath source = link.sources().get(i);
            strands.add(new Strand(source, ends.get(i), new Curve(ends.get(i).point(), joint)));
        }
        return new Route(link, strands, joint, chip, target);
    }

    /** Chips line up near the outputs. A second one on the same row goes to the left of the first. */
    private Rectangle chip(Link link, Anchor target) {
        int end = chipEndByRow.getOrDefault(target.y(), chipsEnd);
        int width = chipWidth(Look.width(link.chip(), look.small()));
        int height = look.row() - 4;
        int left = Math.max(inputs.edge() + look.line(), end - width);
        chipEndByRow.put(target.y(), left - look.gap());
        return new Rectangle(left, target.y() - height / 2, width, height);
    }

    private int chipWidth(int textWidth) {
        return Math.min(textWidth + look.line() + 2, gutter / 2);
    }
}

package io.mapwright.editor.figures;

import io.mapwright.editor.scene.Colors;
import io.mapwright.editor.scene.Look;
import io.mapwright.editor.scene.Pane;
import io.mapwright.editor.scene.Scene;
import io.mapwright.editor.scene.Status;
import io.mapwright.editor.scene.Status.Tone;
import io.mapwright.editor.tree.Rivals;
import io.mapwright.editor.tree.Row;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.jspecify.annotations.Nullable;

/** One field: its name, its type, its value or what is wrong with it, and the dot that links end at. */
public final class RowFigure extends SceneFigure {
    private static final int TYPE_COLUMN_PERCENT = 43;

    public enum Mark {
        HEADING,
        LINKED,
        LIT,
        CURSOR,
        WARNING,
        DROP_ACCEPTED,
        DROP_REFUSED
    }

    public record Content(Row row, String name, String type, Status status, Set<Mark> marks) {}

    private final Pane pane;
    private Rectangle area = new Rectangle();
    private @Nullable Content content;
    private boolean cutShort;

    public RowFigure(Scene scene, Pane pane) {
        super(scene);
        this.pane = pane;
    }

    public void show(Content newContent) {
        content = newContent;
        area = pane.rowArea(newContent.row().path());
        setBounds(pane.withDots(area));
    }

    public @Nullable Content content() {
        return content;
    }

    /** Whether the row, when last drawn, had no room for all its text. */
    public boolean isCutShort() {
        return cutShort;
    }

    /** -1 or 1 if the point is on an arrow that steps through the items of a list; else 0. */
    public int itemStepAt(Point point) {
        if (content == null || content.status().items() == 0) {
            return 0;
        }
        int reach = look().gap() + 1;
        return Math.abs(point.x - nextArrowX()) <= reach
                ? 1
                : Math.abs(point.x - previousArrowX(content)) <= reach ? -1 : 0;
    }

    private int nextArrowX() {
        return area.right() - look().gap() - 4 - look().dot();
    }

    private int previousArrowX(Content shown) {
        return nextArrowX() - Look.width(shown.status().text(), look().code()) - 2 * arrowRoom() + 2 * look().dot();
    }

    private int arrowRoom() {
        return look().line() - 2;
    }

    /** Whether a point is on the triangle that folds the row. */
    public boolean isOnTwistie(Point point) {
        return content != null
                && content.row().foldable()
                && Math.abs(point.x - twistieX(content.row())) <= look().indent() / 2 + 1;
    }

    @Override
    void draw(Graphics graphics) {
        if (content == null) {
            return;
        }
        Colors colors = colors();
        Set<Mark> marks = content.marks();
        int middle = area.y + area.height / 2;
        drawGround(graphics, content);
        Row row = content.row();
        if (row.foldable()) {
            Point centre = new Point(twistieX(row), middle);
            triangle(graphics, centre, look().dot(), row.unfolded() ? 0 : 1, row.unfolded() ? 1 : 0, colors.muted());
        }
        drawTexts(graphics, content, middle);
        Color ring = marks.contains(Mark.LIT) ? colors.accent() : colors.link();
        dot(
                graphics,
                new Point(pane.edge(), middle),
                look().dot(),
                marks.contains(Mark.LINKED) ? ring : colors.paper(),
                ring);
    }

    private void drawGround(Graphics graphics, Content shown) {
        Colors colors = colors();
        Set<Mark> marks = shown.marks();
        Rectangle inside = area.getCopy().shrink(1, 0);
        boolean failed = shown.status().tone() == Tone.ERROR;
        if (marks.contains(Mark.LIT) || marks.contains(Mark.DROP_ACCEPTED) || failed) {
            int strength = failed && !marks.contains(Mark.LIT) ? 10 : 17;
            graphics.setBackgroundColor(colors.tint(failed ? colors.error() : colors.accent(), strength));
            graphics.fillRectangle(inside);
        }
        if (marks.contains(Mark.CURSOR) || marks.contains(Mark.DROP_ACCEPTED) || marks.contains(Mark.DROP_REFUSED)) {
            graphics.setForegroundColor(marks.contains(Mark.DROP_REFUSED) ? colors.error() : colors.accent());
            graphics.setLineWidth(1);
            graphics.drawRectangle(inside.resize(-1, -1));
        }
    }

    /** The name gets the room it needs. Of the rest, a value yields to the type, and the type to an error. */
    private void drawTexts(Graphics graphics, Content shown, int middle) {
        Look look = look();
        Colors colors = colors();
        Row row = shown.row();
        boolean heading = shown.marks().contains(Mark.HEADING);
        boolean failed = shown.status().tone() == Tone.ERROR;
        int left = heading ? area.x + look.gap() + 4 : twistieX(row) + look.indent() / 2 + 1;
        int right = area.right() - look.gap() - 4;

        boolean steps = shown.status().items() > 0;
        Font nameFont = row.node().listed() ? look.plain() : look.italic();
        nameFont = heading || row.isGroup() ? look.bold() : nameFont;
        int reserved = shown.status().text().isEmpty() ? 0 : Math.min(4 * look.line(), (right - left) / 3);
        left = drawRivalry(graphics, row.node().rivalry(), left, middle);
        if (steps) {
            reserved = Look.width(shown.status().text(), look.code()) + 2 * arrowRoom() + look.gap();
        }
        String name = Look.fit(shown.name(), nameFont, right - left - reserved);
        text(graphics, name, nameFont, failed ? colors.error() : colors.ink(), left, middle);
        left += Look.width(name, nameFont) + look.gap();
        if (shown.marks().contains(Mark.WARNING)) {
            text(graphics, "⚠", look.plain(), colors.warning(), left - look.gap() / 2, middle);
            left += look.line();
        }

        if (shown.status().items() > 0) {
            triangle(graphics, new Point(previousArrowX(shown), middle), look.dot(), -1, 0, colors.muted());
            triangle(graphics, new Point(nextArrowX(), middle), look.dot(), 1, 0, colors.muted());
            right -= arrowRoom();
        }
        Font statusFont = heading || failed ? look.small() : look.code();
        int wanted = Look.width(shown.status().text(), statusFont);
        int typeLeft = Math.max(left, area.x + area.width * TYPE_COLUMN_PERCENT / 100);
        int typeEnd = typeLeft + Look.width(shown.type(), look.small()) + look.gap();
        boolean typeFits = right - typeEnd
                >= (failed ? wanted : steps ? wanted + arrowRoom() : Math.min(wanted, reserved)) - look.gap() / 2;
        if (!heading && typeFits) {
            text(graphics, shown.type(), look.small(), colors.muted(), typeLeft, middle);
            left = typeEnd - look.gap() / 2;
        }
        if (heading) {
            drawTrail(graphics, left, right - wanted - look.gap(), middle);
        }
        String status = Look.fit(shown.status().text(), statusFont, right - left);
        cutShort = !name.equals(shown.name()) || !status.equals(shown.status().text()) || !(heading || typeFits);
        Color color = switch (shown.status().tone()) {
            case VALUE -> colors.value();
            case QUIET -> colors.muted();
            case ERROR -> colors.error();
        };
        text(graphics, status, statusFont, color, right - Look.width(status, statusFont), middle);
    }

    /** Names the rows that hold the top one and are scrolled away, cut at the outer end. */
    private void drawTrail(Graphics graphics, int left, int right, int middle) {
        String trail = pane.trail().stream().map(step -> "› " + step).collect(Collectors.joining(" "));
        String reversed = Look.fit(new StringBuilder(trail).reverse().toString(), look().small(), right - left);
        text(
                graphics,
                new StringBuilder(reversed).reverse().toString(),
                look().small(),
                colors().muted(),
                left,
                middle);
    }

    /** @return where the name starts, which is the same for all the members of a choice */
    private int drawRivalry(Graphics graphics, String word, int left, int middle) {
        if (word.isEmpty()) {
            return left;
        }
        Font font = look().small();
        int width = Look.width(Rivals.FIRST, font) + look().gap();
        if (!word.equals(Rivals.SAME_BRANCH)) {
            graphics.setBackgroundColor(colors().tint(colors().ink(), 11));
            graphics.fillRoundRectangle(
                    new Rectangle(left, area.y + 3, width, area.height - 6), look().gap(), look().gap());
        }
        text(graphics, word, font, colors().muted(), left + (width - Look.width(word, font)) / 2, middle);
        return left + width + look().gap() / 2;
    }

    private int twistieX(Row row) {
        return area.x + look().line() + row.depth() * look().indent();
    }
}

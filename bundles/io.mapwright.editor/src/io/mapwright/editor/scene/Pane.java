package io.mapwright.editor.scene;

import io.mapwright.editor.scene.Anchor.Place;
import io.mapwright.editor.session.Side;
import io.mapwright.editor.tree.FieldTree;
import io.mapwright.editor.tree.Row;
import io.mapwright.model.util.FieldPath;
import java.util.List;
import org.eclipse.draw2d.geometry.Rectangle;
import org.jspecify.annotations.Nullable;

/** The card that holds one side's tree: its place on the canvas and how far it is scrolled. */
public final class Pane {
    private final Side side;
    private Look look;
    private final FieldTree tree = new FieldTree();
    private Rectangle card = new Rectangle();
    private int searchHeight;
    private int scroll;

    Pane(Side side, Look look) {
        this.side = side;
        this.look = look;
    }

    public Side side() {
        return side;
    }

    public FieldTree tree() {
        return tree;
    }

    /** The same row stays at the top. */
    void setLook(Look newLook) {
        scroll = (int) ((long) scroll() * newLook.row() / look.row());
        look = newLook;
    }

    void place(Rectangle bounds, int searchFieldHeight) {
        card = bounds;
        searchHeight = searchFieldHeight;
    }

    public Rectangle card() {
        return card.getCopy();
    }

    /** The x of the edge that faces the other pane. */
    public int edge() {
        return side == Side.INPUT ? card.right() - 1 : card.x;
    }

    public Rectangle titleArea() {
        return new Rectangle(card.x, card.y + look.gap() / 2, card.width, look.row());
    }

    public Rectangle searchArea() {
        return new Rectangle(
                card.x + look.gap() + 2, titleArea().bottom() + 1, card.width - 2 * look.gap() - 4, searchHeight);
    }

    public Rectangle rowsArea() {
        int top = searchArea().bottom() + look.gap() / 2;
        return new Rectangle(card.x, top, card.width, Math.max(0, card.bottom() - look.gap() / 2 - top));
    }

    /** Adds room for the dots, which sit astride the edge. */
    public Rectangle withDots(Rectangle area) {
        int room = look.dot() + 3;
        return new Rectangle(side == Side.INPUT ? area.x : area.x - room, area.y, area.width + room, area.height);
    }

    /** The title for the heading row. */
    public Rectangle rowArea(FieldPath path) {
        int index = tree.indexOf(path);
        return index < 0 ? titleArea() : new Rectangle(card.x, top(index), card.width, look.row());
    }

    /** The room beneath the last row. */
    public Rectangle freeArea() {
        Rectangle area = rowsArea();
        int top = Math.min(area.bottom(), top(tree.rows().size()));
        return new Rectangle(area.x, top, area.width, card.bottom() - top);
    }

    /** The rows that are wholly or partly in view. */
    public List<Row> visibleRows() {
        List<Row> rows = tree.rows();
        int end = Math.min(rows.size(), (scroll() + rowsArea().height + look.row() - 1) / look.row());
        return rows.subList(Math.min(end, scroll() / look.row()), end);
    }

    /** The names of the rows around the top one, outermost first. */
    public List<String> trail() {
        List<Row> shown = visibleRows();
        return shown.isEmpty() || tree.heading() == null
                ? List.of()
                : shown.get(0).path().parent().after(1).steps();
    }

    /** Unfolds a row, and scrolls up to half a page of its fields into view. */
    public void unfold(FieldPath path) {
        int before = tree.rows().size();
        tree.setUnfolded(path, true);
        int index = tree.indexOf(path);
        if (index >= 0) {
            scrollToShow(tree.rows()
                    .get(index + Math.min(tree.rows().size() - before, rowsPerPage() / 2))
                    .path());
        }
    }

    public int rowsPerPage() {
        return Math.max(1, rowsArea().height / look.row());
    }

    public Anchor anchor(FieldPath path) {
        Rectangle area = rowsArea();
        int own = tree.indexOf(path);
        int index = own >= 0 ? own : tree.nearest(path);
        if (index < 0 && tree.row(path) != null) {
            return new Anchor(edge(), titleArea().getCenter().y, Place.ROW);
        }
        int y = index < 0 || (own < 0 && tree.isLeftOut(path)) ? Integer.MIN_VALUE : top(index) + look.row() / 2;
        if (y < area.y) {
            return new Anchor(edge(), area.y - look.gap(), Place.ABOVE);
        }
        if (y > area.bottom()) {
            return new Anchor(edge(), area.bottom(), Place.BELOW);
        }
        return new Anchor(edge(), y, own >= 0 ? Place.ROW : Place.FOLDED);
    }

    public int scroll() {
        return Math.max(0, Math.min(scroll, contentHeight() - rowsArea().height));
    }

    public void scrollTo(int offset) {
        scroll = offset;
        scroll = scroll();
    }

    /** Scrolls as little as it takes to show the path's row, or the row it is folded into. */
    public void scrollToShow(FieldPath path) {
        int index = tree.nearest(path);
        if (index >= 0 && rowsArea().height > 0) {
            int top = index * look.row();
            scrollTo(Math.min(top, Math.max(scroll(), top + look.row() - rowsArea().height)));
        }
    }

    public int contentHeight() {
        return tree.rows().size() * look.row();
    }

    /** The strip that the scroll thumb runs in, on the side away from the links. */
    public Rectangle scrollTrack() {
        Rectangle area = rowsArea();
        int width = look.gap() + 2;
        return new Rectangle(side == Side.INPUT ? area.x : area.right() - width, area.y, width, area.height);
    }

    /** Null while all rows fit. */
    public @Nullable Rectangle scrollThumb() {
        Rectangle track = scrollTrack();
        if (contentHeight() <= track.height) {
            return null;
        }
        int height = Math.min(track.height, Math.max(look.row(), track.height * track.height / contentHeight()));
        long offset = (long) (track.height - height) * scroll() / (contentHeight() - track.height);
        return new Rectangle(track.x, track.y + (int) offset, track.width, height);
    }

    private int top(int index) {
        return rowsArea().y + index * look.row() - scroll();
    }
}

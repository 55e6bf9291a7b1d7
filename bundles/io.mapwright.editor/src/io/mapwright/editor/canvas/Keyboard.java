package io.mapwright.editor.canvas;

import io.mapwright.assist.link.Proposal;
import io.mapwright.editor.scene.Drag;
import io.mapwright.editor.scene.Grip;
import io.mapwright.editor.scene.Link;
import io.mapwright.editor.scene.Pane;
import io.mapwright.editor.scene.Scene;
import io.mapwright.editor.session.MapSelection;
import io.mapwright.editor.session.MapSelection.OfField;
import io.mapwright.editor.session.Side;
import io.mapwright.editor.tree.FieldTree;
import io.mapwright.editor.tree.Row;
import io.mapwright.editor.tree.Search;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Walks the trees and draws links without a pointer: Space picks a link up, and Space puts it down. */
final class Keyboard {
    private final SceneView view;
    private final Scene scene;
    private final Edits edits;
    private final ValueEditor valueEditor;
    private final NewFields newFields;
    private final Map<Side, OfField> lastVisited = new EnumMap<>(Side.class);
    private @Nullable Grip grip;

    Keyboard(SceneView view, Edits edits, ValueEditor valueEditor, NewFields newFields) {
        this.newFields = newFields;
        this.view = view;
        this.scene = view.scene();
        this.edits = edits;
        this.valueEditor = valueEditor;
    }

    void listen() {
        view.canvas().addListener(SWT.KeyDown, this::keyPressed);
        view.canvas().addListener(SWT.Traverse, event -> {
            // Tab changes sides. Ctrl+Tab and Shift+Tab still leave the canvas.
            if (event.widget == view.canvas() && view.canvas().isFocusControl() && event.stateMask == 0) {
                event.doit = false;
            }
        });
        for (Side side : Side.values()) {
            view.searchField(side).addListener(SWT.KeyDown, event -> keyPressedInSearch(side, event));
        }
    }

    void startSearch() {
        Text field = view.searchField(side());
        field.setFocus();
        field.selectAll();
    }

    private void keyPressed(Event event) {
        // A click or an edit has ended the drag since the last key.
        grip = scene.drag() == null ? null : grip;
        if ((event.stateMask & (SWT.MOD1 | SWT.MOD3)) != 0 && event.character < ' ') {
            return;
        }
        Pane pane = scene.pane(side());
        switch (event.keyCode) {
            case SWT.ARROW_UP -> step(-1);
            case SWT.ARROW_DOWN -> step(1);
            case SWT.PAGE_UP -> step(-pane.rowsPerPage());
            case SWT.PAGE_DOWN -> step(pane.rowsPerPage());
            case SWT.HOME -> step(-pane.tree().rows().size());
            case SWT.END -> step(pane.tree().rows().size());
            case SWT.ARROW_LEFT -> foldOrAscend();
            case SWT.ARROW_RIGHT -> unfoldOrDescend();
            case SWT.TAB -> enter(side().opposite());
            case SWT.SPACE -> pickUpOrDrop((event.stateMask & SWT.SHIFT) != 0);
            case SWT.CR, SWT.KEYPAD_CR -> confirm();
            case SWT.ESC -> cancel();
            case SWT.INSERT -> addField();
            default -> characterTyped(event.character);
        }
    }

    private void characterTyped(char character) {
        switch (character) {
            case '/' -> startSearch();
            case '[' ->
                view.session().preview().showRecord(view.session().preview().record() - 1);
            case ']' ->
                view.session().preview().showRecord(view.session().preview().record() + 1);
            case ',', '.' -> stepItem(character == '.' ? 1 : -1);
            case '+' -> addField();
            default -> {}
        }
    }

    private void stepItem(int by) {
        OfField cursor = scene.cursor();
        if (cursor != null) {
            view.stepItem(cursor, by);
        }
    }

    /** While a link is held, the new field is its other end. */
    private void addField() {
        Drag drag = scene.drag();
        if (drag == null) {
            newFields.add();
        } else {
            cancel();
            edits.drop(drag.grip(), MapSelection.NONE, drag.looseEnd());
        }
    }

    private void keyPressedInSearch(Side side, Event event) {
        if (event.keyCode == SWT.ESC) {
            view.searchField(side).setText("");
            view.canvas().forceFocus();
        } else if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.CR || event.keyCode == SWT.KEYPAD_CR) {
            event.doit = false;
            view.canvas().forceFocus();
            FieldTree tree = scene.pane(side).tree();
            Search search = tree.search();
            tree.rows().stream()
                    .filter(row -> search == null || search.matches().contains(row.path()))
                    .findFirst()
                    .ifPresent(row -> moveTo(new OfField(side, row.path())));
        }
    }

    private Side side() {
        OfField cursor = scene.cursor();
        return cursor == null ? Side.INPUT : cursor.side();
    }

    private @Nullable Row row() {
        OfField cursor = scene.cursor();
        return cursor == null ? null : scene.pane(cursor.side()).tree().row(cursor.path());
    }

    private void step(int rows) {
        OfField cursor = scene.cursor();
        FieldTree tree = scene.pane(side()).tree();
        moveToIndex(side(), cursor == null ? 0 : tree.nearest(cursor.path()) + rows);
    }

    /** The heading comes before the first row. */
    private void moveToIndex(Side side, int index) {
        FieldTree tree = scene.pane(side).tree();
        Row row = index < 0 ? tree.heading() : null;
        if (row == null && !tree.rows().isEmpty()) {
            row = tree.rows().get(Math.max(0, Math.min(index, tree.rows().size() - 1)));
        }
        if (row != null) {
            moveTo(new OfField(side, row.path()));
        }
    }

    private void enter(Side side) {
        OfField cursor = scene.cursor();
        if (cursor != null) {
            lastVisited.put(cursor.side(), cursor);
        }
        OfField last = lastVisited.get(side);
        moveToIndex(side, last == null ? 0 : Math.max(0, scene.pane(side).tree().nearest(last.path())));
    }

    private void foldOrAscend() {
        Row row = row();
        if (row != null && row.foldable() && row.unfolded()) {
            scene.pane(side()).tree().setUnfolded(row.path(), false);
            moveTo(new OfField(side(), row.path()));
        } else if (row != null && row.path().size() > 1) {
            moveTo(new OfField(side(), row.path().parent()));
        }
    }

    private void unfoldOrDescend() {
        Row row = row();
        if (row != null && row.foldable() && !row.unfolded()) {
            scene.pane(side()).tree().setUnfolded(row.path(), true);
            moveTo(new OfField(side(), row.path()));
        } else if (row != null && row.unfolded()) {
            step(1);
        }
    }

    private void moveTo(OfField field) {
        scene.showCursor(true);
        scene.pane(field.side()).scrollToShow(field.path());
        if (grip == null || scene.drag() == null) {
            view.selectInPlace(field);
            return;
        }
        scene.setCursor(field);
        Proposal proposal =
                grip.startsAt(field) ? null : grip.dropOn(view.session().mapping(), field);
        scene.setDrag(new Drag(grip, scene.anchor(field).point(), field, proposal));
        view.refresh();
    }

    private void pickUpOrDrop(boolean existingEnd) {
        OfField cursor = scene.cursor();
        if (grip != null) {
            confirm();
        } else if (cursor != null && existingEnd) {
            pickUpEnd(cursor);
        } else if (cursor != null) {
            Grip picked = Grip.of(view.session().mapping(), cursor);
            hold(picked, cursor);
            enter(picked.dropSide());
        }
    }

    private void pickUpEnd(OfField cursor) {
        List<Link> links = scene.linksAt(cursor);
        if (links.isEmpty()) {
            view.refuse(
                    "No link ends at " + cursor.path().last() + ".",
                    scene.anchor(cursor).point());
            return;
        }
        // Of several links from one input, take the one whose output was visited last.
        OfField output = lastVisited.get(Side.OUTPUT);
        Link link = links.stream()
                .filter(candidate -> output != null && candidate.target().equals(output.path()))
                .findFirst()
                .orElse(links.get(0));
        hold(cursor.side() == Side.INPUT ? new Grip.SourceEnd(link, cursor.path()) : new Grip.TargetEnd(link), cursor);
        moveTo(cursor);
    }

    private void hold(Grip picked, OfField at) {
        grip = picked;
        scene.setDrag(new Drag(picked, scene.anchor(at).point(), MapSelection.NONE, null));
    }

    private void confirm() {
        Drag drag = scene.drag();
        OfField cursor = scene.cursor();
        if (grip != null && drag != null) {
            Point at = drag.looseEnd();
            cancel();
            if (drag.proposal() != null) {
                edits.drop(drag.grip(), drag.over(), at);
            }
            if (cursor != null && drag.grip().fixedEnd().side() != cursor.side()) {
                lastVisited.put(drag.grip().fixedEnd().side(), drag.grip().fixedEnd());
            }
        } else if (cursor != null && cursor.side() == Side.OUTPUT) {
            valueEditor.open(cursor);
        }
    }

    private void cancel() {
        grip = null;
        scene.setDrag(null);
        scene.setNotice(null);
        view.refresh();
    }
}

package io.mapwright.ui.tests.editor;

import static io.mapwright.ui.tests.Screen.page;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.editor.figures.ChipFigure;
import io.mapwright.editor.figures.RowFigure;
import io.mapwright.editor.files.Editors;
import io.mapwright.editor.map.MapEditor;
import io.mapwright.editor.parts.ChipPart;
import io.mapwright.editor.parts.LinkPart;
import io.mapwright.editor.parts.RowPart;
import io.mapwright.editor.scene.Notice;
import io.mapwright.editor.scene.Route;
import io.mapwright.editor.scene.Scene;
import io.mapwright.editor.session.MapSelection.OfField;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.session.Side;
import io.mapwright.model.Action;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import io.mapwright.ui.tests.Screen;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.handlers.IHandlerService;

/** Works a real map editor with mouse and key events, and reads what its figures show. */
final class EditorDriver {
    /** Only keeps a broken editor from hanging the build. */
    private static final long PATIENCE_NANOS = 30_000_000_000L;

    private final Display display = Display.getCurrent();
    private final MapEditor editor;
    private final GraphicalViewer viewer;

    EditorDriver(Path file) {
        editor = (MapEditor) Editors.open(page(), file);
        viewer = editor.getAdapter(GraphicalViewer.class);
        settle();
    }

    static OfField in(String path) {
        return new OfField(Side.INPUT, FieldPath.parse(path));
    }

    static OfField out(String path) {
        return new OfField(Side.OUTPUT, FieldPath.parse(path));
    }

    MapEditor editor() {
        return editor;
    }

    MapSession session() {
        return editor.getAdapter(MapSession.class);
    }

    Control canvas() {
        return viewer.getControl();
    }

    Scene scene() {
        return (Scene) viewer.getContents().getModel();
    }

    /** Lets the workbench and the preview catch up. */
    void settle() {
        await(() -> !session().preview().isPending());
    }

    void await(BooleanSupplier done) {
        long start = System.nanoTime();
        do {
            assertThat(System.nanoTime() - start).as("waiting for the editor").isLessThan(PATIENCE_NANOS);
            while (display.readAndDispatch()) {
                Thread.onSpinWait();
            }
            Thread.yield();
        } while (!done.getAsBoolean());
    }

    <T> List<T> parts(Class<T> type) {
        Map<?, ?> registry = viewer.getEditPartRegistry();
        return registry.values().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    boolean shows(OfField field) {
        return viewer.getEditPartRegistry().containsKey(field);
    }

    private RowFigure figure(OfField field) {
        assertThat(shows(field)).as("a row for " + field).isTrue();
        return (RowFigure) ((RowPart) viewer.getEditPartRegistry().get(field)).getFigure();
    }

    RowFigure.Content row(OfField field) {
        return figure(field).content();
    }

    String value(OfField field) {
        return row(field).status().text();
    }

    Point at(OfField field) {
        return figure(field).getBounds().getCenter();
    }

    Point twistie(OfField field) {
        Point point = figure(field).getBounds().getLeft();
        while (!figure(field).isOnTwistie(point)) {
            assertThat(point.x++).isLessThan(figure(field).getBounds().right());
        }
        return point;
    }

    Action action(String target) {
        return ActionPaths.all(session().mapping()).stream()
                .filter(action -> ActionPaths.target(action).toString().equals(target))
                .findFirst()
                .orElseThrow(() -> new AssertionError(
                        "No action writes " + target + " in\n" + session().text()));
    }

    Route route(String target) {
        return ((LinkPart) viewer.getEditPartRegistry().get(action(target))).route();
    }

    ChipFigure chip(String target) {
        return (ChipFigure)
                ((ChipPart) viewer.getEditPartRegistry().get(new ChipPart.Chip(action(target)))).getFigure();
    }

    String notice() {
        Notice notice = scene().notice();
        return notice == null ? "" : notice.text();
    }

    void mouse(int type, Point point, int button, int stateMask) {
        Event event = new Event();
        event.x = point.x;
        event.y = point.y;
        event.button = button;
        event.stateMask = stateMask;
        canvas().notifyListeners(type, event);
    }

    void press(Point point) {
        mouse(SWT.MouseMove, point, 0, 0);
        mouse(SWT.MouseDown, point, 1, 0);
    }

    void moveHeld(Point point) {
        mouse(SWT.MouseMove, point, 0, SWT.BUTTON1);
    }

    void release(Point point) {
        mouse(SWT.MouseUp, point, 1, SWT.BUTTON1);
    }

    void click(Point point) {
        press(point);
        release(point);
        settle();
    }

    void doubleClick(Point point) {
        click(point);
        mouse(SWT.MouseDown, point, 1, 0);
        mouse(SWT.MouseDoubleClick, point, 1, 0);
        release(point);
    }

    void drag(OfField from, OfField to) {
        drag(at(from), at(to), 6);
    }

    void drag(Point from, Point to, int motions) {
        press(from);
        for (int i = 1; i <= motions; i++) {
            moveHeld(from.getTranslated(to.getDifference(from).scale((double) i / motions)));
        }
        release(to);
        settle();
    }

    void wheel(Point point, int rowsDown) {
        Event event = new Event();
        event.x = point.x;
        event.y = point.y;
        event.count = -rowsDown;
        canvas().notifyListeners(SWT.MouseWheel, event);
    }

    void keys(int... keyCodes) {
        for (int keyCode : keyCodes) {
            key(canvas(), keyCode);
        }
    }

    /** @param keyCode may have {@code SWT.SHIFT} added */
    void key(Control control, int keyCode) {
        key(control, keyCode, true);
    }

    void key(Control control, int keyCode, boolean settle) {
        Event event = new Event();
        event.keyCode = keyCode & ~SWT.MODIFIER_MASK;
        event.character = (keyCode & SWT.KEYCODE_BIT) == 0 ? (char) event.keyCode : 0;
        event.stateMask = keyCode & SWT.MODIFIER_MASK;
        control.notifyListeners(SWT.KeyDown, event);
        if (settle) {
            settle();
        }
    }

    /** Makes a gesture that opens a menu, picks an entry, and returns the labels of all. */
    List<String> choose(String label, Runnable gesture) {
        List<Menu> shown = new ArrayList<>();
        Listener watch = event -> {
            if (event.widget instanceof Menu menu) {
                shown.add(menu);
            }
        };
        display.addFilter(SWT.Show, watch);
        try {
            gesture.run();
            await(() -> !shown.isEmpty());
        } finally {
            display.removeFilter(SWT.Show, watch);
        }
        List<MenuItem> items = Arrays.asList(shown.get(0).getItems());
        List<String> labels =
                items.stream().map(item -> item.getText().replace("&", "")).toList();
        shown.get(0).setVisible(false);
        assertThat(labels).contains(label);
        items.get(labels.indexOf(label)).notifyListeners(SWT.Selection, new Event());
        settle();
        return labels;
    }

    void command(String id) {
        try {
            editor.getSite().getService(IHandlerService.class).executeCommand(id, null);
        } catch (CommandException e) {
            throw new AssertionError(e);
        }
        settle();
    }

    Text searchField(Side side) {
        return widgets(Text.class).stream()
                .filter(text -> (text.getStyle() & SWT.SEARCH) != 0)
                .toList()
                .get(side.ordinal());
    }

    /** The editor's widgets of a kind, in their order. */
    <T> List<T> widgets(Class<T> type) {
        return Screen.all(canvas().getParent().getParent().getParent(), type);
    }

    Text textHolding(String name) {
        return widgets(Text.class).stream()
                .filter(text -> text.getText().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Takes the keyboard to a row, as the arrow keys would. */
    void goTo(OfField field) {
        if (scene().cursor() == null) {
            keys(SWT.HOME);
        }
        if (scene().cursor().side() != field.side()) {
            keys(SWT.TAB);
        }
        keys(SWT.HOME, SWT.ARROW_UP);
        for (int steps = 0; !field.equals(scene().cursor()); steps++) {
            assertThat(steps).as("steps to " + field).isLessThan(100);
            key(canvas(), SWT.ARROW_DOWN, false);
        }
    }

    /** Draws a link with the keyboard. */
    void keyLink(OfField from, OfField to) {
        goTo(from);
        keys(SWT.SPACE);
        goTo(to);
        keys(SWT.SPACE);
    }

    List<String> rows(Side side) {
        return scene().pane(side).tree().rows().stream()
                .map(row -> row.path().after(1).toString())
                .toList();
    }

    /** Picks an entry from the context menu of a row. */
    void contextMenu(OfField field, String label) {
        Point row = at(field);
        choose(label, () -> {
            mouse(SWT.MouseDown, row, 3, 0);
            canvas().getMenu().setVisible(true);
        });
    }

    void filter(Side side, String label) {
        ToolItem button = widgets(ToolBar.class).stream()
                .filter(bar -> bar.getParent() == canvas())
                .toList()
                .get(side.ordinal())
                .getItem(0);
        choose(label, () -> button.notifyListeners(SWT.Selection, new Event()));
    }

    void clickTool(String label) {
        widgets(ToolBar.class).stream()
                .flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(item -> item.getText().strip().equals(label) && item.isEnabled())
                .findFirst()
                .orElseThrow(() -> new AssertionError("No tool " + label))
                .notifyListeners(SWT.Selection, new Event());
        settle();
    }
}

package io.mapwright.editor.canvas;

import static java.util.Objects.requireNonNull;

import io.mapwright.editor.parts.Gestures;
import io.mapwright.editor.parts.PartFactory;
import io.mapwright.editor.parts.ScenePart;
import io.mapwright.editor.scene.Colors;
import io.mapwright.editor.scene.Link;
import io.mapwright.editor.scene.Look;
import io.mapwright.editor.scene.Notice;
import io.mapwright.editor.scene.Pane;
import io.mapwright.editor.scene.Scene;
import io.mapwright.editor.session.MapListener.Change;
import io.mapwright.editor.session.MapSelection;
import io.mapwright.editor.session.MapSelection.OfAction;
import io.mapwright.editor.session.MapSelection.OfField;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.session.Side;
import io.mapwright.editor.tree.FieldTree;
import io.mapwright.editor.tree.Row;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.draw2d.DeferredUpdateManager;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.LightweightSystem;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.editparts.SimpleRootEditPart;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Shows the scene in a GEF viewer, with a search bar on each pane, and keeps it in step with the session. */
final class SceneView {
    private static final int NOTICE_MILLIS = 6000;

    private static final List<Integer> ZOOMS = List.of(50, 60, 70, 80, 90, 100, 120, 150, 200);

    private final MapSession session;
    private final Canvas canvas;
    private final Scene scene;
    private @Nullable GraphicalViewer viewer;
    private final Map<Side, SearchBar> searchBars = new EnumMap<>(Side.class);
    private final Map<Integer, Look> looks = new HashMap<>();
    private int zoom = 100;
    private final Runnable endNotice = this::endNotice;
    private boolean selectingInPlace;

    SceneView(Composite parent, MapSession session) {
        this.session = session;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND) {
            /** A composite would hand the focus on to its first search field. */
            @Override
            public boolean setFocus() {
                return forceFocus();
            }
        };
        // On GTK, detecting a native drag swallows the motion and the release of a quick gesture.
        canvas.setDragDetect(false);
        scene = new Scene(session, Look.of(canvas), Colors.of(parent));
    }

    void start(Gestures gestures) {
        for (Side side : Side.values()) {
            searchBars.put(side, new SearchBar(canvas, scene.pane(side), this::refresh));
        }
        viewer = viewerOf(scene, gestures, canvas);
        canvas.addListener(SWT.Resize, event -> resize());
        // The workbench styles widgets after they are made, and again when the theme changes.
        canvas.addListener(SWT.Paint, event -> followTheme());
        session.addListener(this::sessionChanged);
    }

    static GraphicalViewer viewerOf(Scene scene, Gestures gestures, Canvas canvas) {
        GraphicalViewer viewer = new GraphicalViewerImpl() {
            @Override
            protected LightweightSystem createLightweightSystem() {
                LightweightSystem system = new LightweightSystem();
                system.setUpdateManager(new DeferredUpdateManager() {
                    /** Every refresh redraws the canvas. Left alone, Draw2d would paint the changed figures once more. */
                    @Override
                    public synchronized void addDirtyRegion(IFigure figure, int x, int y, int width, int height) {}
                });
                return system;
            }
        };
        EditDomain domain = new EditDomain();
        domain.setCommandStack(scene.session().commands());
        viewer.setRootEditPart(new SimpleRootEditPart());
        viewer.setEditPartFactory(new PartFactory(scene, gestures));
        viewer.setControl(canvas);
        domain.addViewer(viewer);
        viewer.setContents(scene);
        return viewer;
    }

    Canvas canvas() {
        return canvas;
    }

    Scene scene() {
        return scene;
    }

    MapSession session() {
        return session;
    }

    GraphicalViewer viewer() {
        return requireNonNull(viewer);
    }

    Text searchField(Side side) {
        return searchBar(side).field();
    }

    SearchBar searchBar(Side side) {
        return requireNonNull(searchBars.get(side));
    }

    int zoom() {
        return zoom;
    }

    void zoomTo(int percent) {
        if (percent != zoom && ZOOMS.contains(percent)) {
            zoom = percent;
            scene.setLook(looks.computeIfAbsent(percent, unused -> Look.of(canvas, percent)));
            resize();
        }
    }

    /** Goes to the next larger size, or with -1 to the next smaller. */
    void zoomBy(int steps) {
        zoomTo(ZOOMS.get(Math.max(0, Math.min(ZOOMS.size() - 1, ZOOMS.indexOf(zoom) + steps))));
        tell(new Notice(zoom + "%", new Point(scene.bounds().getCenter().x, 0), false));
    }

    /** Turns the innermost list of several items, at or around a field, to another of them. */
    void stepItem(OfField field, int by) {
        FieldTree tree = scene.pane(field.side()).tree();
        for (FieldPath list = field.path(); !list.isEmpty(); list = list.parent()) {
            Row row = tree.row(list);
            int items = row == null ? 0 : scene.statuses().of(field.side(), row).items();
            if (items > 0) {
                int position = Math.max(
                        0, Math.min(items - 1, session.preview().items().positionIn(field.side(), list) + by));
                session.preview().showItem(field.side(), scene.statuses().placeOfItem(field.side(), list, position));
                return;
            }
        }
    }

    void refresh() {
        if (!canvas.isDisposed()) {
            scene.layOut();
            ((ScenePart) viewer().getContents()).refreshAll();
            canvas.redraw();
            announceCursor();
        }
    }

    private void announceCursor() {
        OfField cursor = scene.cursor();
        if (cursor != null
                && viewer().getEditPartRegistry().get(cursor) instanceof ScenePart part
                && !part.equals(viewer().getFocusEditPart())) {
            viewer().setFocus(part);
            if (canvas.isFocusControl()) {
                canvas.getAccessible().setFocus(part.getAccessibleEditPart().getAccessibleID());
            }
        }
    }

    @Nullable
    ScenePart partAt(Point point) {
        return viewer().findObjectAt(point) instanceof ScenePart part ? part : null;
    }

    /** Selects what a row stands for: its action, its input or output, or else just the field. */
    void selectInPlace(MapSelection subject) {
        MapSelection selection = subject;
        if (subject instanceof OfField field) {
            List<Link> links = field.side() == Side.OUTPUT ? scene.linksAt(field) : List.of();
            if (!links.isEmpty()) {
                selection = new OfAction(links.get(0).action());
            } else if (field.path().size() == 1) {
                MapSelection port = MapSelection.of(Schemas.named(
                        field.side().ports(session.mapping()), field.path().head()));
                selection = port == MapSelection.NONE ? field : port;
            }
        }
        scene.setNotice(null);
        selectingInPlace = true;
        try {
            session.select(selection);
        } finally {
            selectingInPlace = false;
        }
    }

    /** Unfolds and scrolls to a row, and ends a search that hides it. */
    void reveal(OfField field) {
        Pane pane = scene.pane(field.side());
        if (pane.tree().isHiddenBySearch(field.path())) {
            searchField(field.side()).setText("");
        }
        pane.tree().reveal(field.path());
        pane.scrollToShow(field.path());
    }

    /** Says for a few seconds why something was not done. */
    void refuse(String reason, Point near) {
        tell(new Notice(reason, near, true));
    }

    void tell(Notice notice) {
        scene.setNotice(notice);
        canvas.getDisplay().timerExec(NOTICE_MILLIS, endNotice);
        refresh();
    }

    private void endNotice() {
        scene.setNotice(null);
        refresh();
    }

    private void sessionChanged(Change change) {
        switch (change) {
            case MODEL -> {
                scene.setNotice(null);
                scene.readModel();
            }
            case PREVIEW, ITEMS -> scene.readPreview();
            case SELECTION -> selectionChanged();
            default -> {
                return;
            }
        }
        refresh();
    }

    private void selectionChanged() {
        scene.readSelection();
        OfField row = session.selection().row();
        scene.setCursor(row);
        if (row == null || selectingInPlace) {
            return;
        }
        if (session.selection() instanceof OfAction selected) {
            scene.linksAt(row).stream()
                    .filter(link -> link.action() == selected.action())
                    .flatMap(link -> link.sources().stream())
                    .forEach(source -> reveal(new OfField(Side.INPUT, source)));
        }
        reveal(row);
    }

    private void resize() {
        scene.resize(
                canvas.getClientArea().width,
                canvas.getClientArea().height,
                searchBar(Side.INPUT).height());
        searchBars.values().forEach(SearchBar::place);
        refresh();
    }

    private void followTheme() {
        Colors colors = Colors.of(canvas.getParent());
        searchBars.values().forEach(bar -> bar.blendWith(colors));
        if (!colors.equals(scene.colors())) {
            scene.setColors(colors);
            canvas.getDisplay().asyncExec(this::refresh);
        }
    }
}

package io.mapwright.jdbc.ui.load;

import io.mapwright.data.DataException;
import io.mapwright.editor.session.MapListener;
import io.mapwright.editor.session.MapSelection;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.session.Side;
import io.mapwright.editor.views.Background;
import io.mapwright.jdbc.RowOutcome;
import io.mapwright.jdbc.ui.ActiveMap;
import io.mapwright.jdbc.ui.connections.ConnectionChoice;
import io.mapwright.jdbc.ui.connections.ConnectionStore;
import io.mapwright.jdbc.ui.connections.SampleDatabase;
import io.mapwright.jdbc.ui.connections.SavedConnection;
import io.mapwright.jdbc.ui.load.TestLoad.Report;
import io.mapwright.jdbc.ui.tables.MapTables;
import io.mapwright.model.util.FieldPath;
import java.util.Map;
import java.util.WeakHashMap;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** Test-loads the active map, and shows its latest test load. */
@SuppressWarnings("NullAway.Init") // The widgets are made in createPartControl.
public final class TestLoadView extends ViewPart {
    public static final String ID = "io.mapwright.jdbc.ui.testLoad";

    private static final int BAR_CONTROLS = 5;

    /** All that a report depends on, apart from files and the database's contents. */
    private record Basis(String mapText, Map<String, String> editedSamples, SavedConnection connection) {
        static Basis of(MapSession session) {
            return new Basis(session.text(), session.preview().editedSamples(), Loadable.connection(session));
        }
    }

    private record Result(Basis basis, Report report) {}

    private final Map<MapSession, Result> results = new WeakHashMap<>();
    private final MapListener mapListener = this::mapChanged;
    private final Runnable storeListener = this::update;
    private final IPartListener2 partListener = new EditorFollower();
    private @Nullable MapSession session;
    private @Nullable TestLoad running;

    private Composite bar;
    private Button run;
    private ConnectionCombo connection;
    private CLabel summary;
    private ReportPanel panel;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(BAR_CONTROLS).margins(6, 3).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        run = new Button(bar, SWT.PUSH);
        run.setToolTipText("Loads the sample, shows the rows and rolls back");
        run.addListener(SWT.Selection, event -> runOrStop());
        connection = new ConnectionCombo(bar, this::choose);
        summary = new CLabel(bar, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(summary);
        panel = new ReportPanel(parent, bar, this::reveal);

        getSite().getPage().addPartListener(partListener);
        ConnectionStore.ofWorkspace().addListener(storeListener);
        followEditor();
    }

    /** Starts a test load of the active map, unless one is running. */
    public void start() {
        followEditor();
        MapSession map = session;
        if (map == null || running != null || !map.applyTyping() || Loadable.obstacle(map) != null) {
            return;
        }
        Basis basis = Basis.of(map);
        TestLoad load = new TestLoad(map, basis.connection());
        running = load;
        results.remove(map);
        update();
        Background.start(
                "Test load",
                bar,
                load::run,
                report -> finished(map, new Result(basis, report)),
                failure -> finished(map, new Result(basis, Report.of("The test load failed.", failure))));
    }

    public boolean isRunning() {
        return running != null;
    }

    @Override
    public void setFocus() {
        if (!panel.setFocus() && !run.setFocus()) {
            bar.forceFocus();
        }
    }

    @Override
    public void dispose() {
        stop();
        follow(null);
        getSite().getPage().removePartListener(partListener);
        ConnectionStore.ofWorkspace().removeListener(storeListener);
        super.dispose();
    }

    private void runOrStop() {
        if (running == null) {
            start();
        } else {
            stop();
        }
    }

    private void stop() {
        if (running != null) {
            Background.start("Stopping the test load", running::cancel);
        }
    }

    private void finished(MapSession map, Result result) {
        running = null;
        results.put(map, result);
        update();
    }

    private void choose(SavedConnection chosen) {
        if (session != null) {
            ConnectionChoice.chooseForMap(session.file().path(), chosen);
            update();
        }
    }

    private void followEditor() {
        follow(ActiveMap.in(getSite().getPage()));
        update();
    }

    private void follow(@Nullable MapSession next) {
        if (session != null) {
            session.removeListener(mapListener);
        }
        session = next;
        if (next != null) {
            next.addListener(mapListener);
        }
    }

    private void mapChanged(MapListener.Change change) {
        if (change == MapListener.Change.CLOSED) {
            follow(null);
        }
        update();
    }

    private void update() {
        if (bar.isDisposed()) {
            return;
        }
        MapSession map = session;
        String obstacle = map == null ? "Open a map that writes to a table." : Loadable.obstacle(map);
        Result result = obstacle == null ? results.get(map) : null;
        run.setText(running == null ? "Test Load" : "Stop");
        run.setEnabled(running != null || obstacle == null);
        connection.show(map == null ? SampleDatabase.connection() : Loadable.connection(map));
        connection.control().setEnabled(running == null && obstacle == null);
        if (map != null && result != null) {
            summary.setText((result.basis().equals(Basis.of(map)) ? "" : "Out of date: ")
                    + result.report().summary());
            panel.show(result.report());
        } else {
            summary.setText(running == null ? "" : "Loading…");
            String hint = obstacle != null
                    ? obstacle
                    : "A test load writes the sample to the database, shows each row and rolls back at once.";
            panel.show(running == null ? Report.of("", hint) : Report.of(""));
        }
        bar.getParent().layout(true, true);
    }

    /** Steps the editor to the row's record and, for a rejected one, to the field at fault. */
    private void reveal(RowOutcome row) {
        MapSession map = session;
        if (map == null) {
            return;
        }
        map.preview().showRecord((int) Math.min(row.record(), Integer.MAX_VALUE));
        DataException failure = row.failure();
        String field = failure == null ? null : failure.field();
        if (field != null) {
            map.select(new MapSelection.OfField(Side.OUTPUT, outputPath(map, row.table(), field)));
        }
    }

    /** The engine names a field by its output, the loader by its table. */
    private static FieldPath outputPath(MapSession map, @Nullable String table, String field) {
        // A record's failure is shown on all its rows, and may be that of another table. Either name may hold dots.
        for (int dot = field.indexOf('.'); table != null && dot > 0; dot = field.indexOf('.', dot + 1)) {
            FieldPath rows = MapTables.pathOf(map.mapping(), field.substring(0, dot));
            if (rows != null) {
                return rows.child(field.substring(dot + 1));
            }
        }
        return FieldPath.parse(field);
    }

    private final class EditorFollower implements IPartListener2 {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            followEditor();
        }

        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
            followEditor();
        }
    }
}

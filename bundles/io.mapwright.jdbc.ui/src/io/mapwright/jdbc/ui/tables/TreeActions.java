package io.mapwright.jdbc.ui.tables;

import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.views.Background;
import io.mapwright.editor.views.Controls;
import io.mapwright.jdbc.ui.ActiveMap;
import io.mapwright.jdbc.ui.connections.ConnectionChoice;
import io.mapwright.jdbc.ui.connections.ConnectionStore;
import io.mapwright.jdbc.ui.connections.ConnectionWizard;
import io.mapwright.jdbc.ui.connections.Passwords;
import io.mapwright.jdbc.ui.connections.SampleDatabase;
import io.mapwright.jdbc.ui.connections.SavedConnection;
import io.mapwright.mapfile.syntax.UnspellableException;
import io.mapwright.model.Input;
import io.mapwright.model.MapFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.actions.ActionFactory;

/** What can be done to the rows of the Connections view. */
final class TreeActions {
    private static final String TITLE = "Connections";

    private interface Work {
        void run() throws IOException;
    }

    private final IViewSite site;
    private final DatabaseTree tree;
    private final Action add;
    private final Action refresh;

    TreeActions(IViewSite site, DatabaseTree tree) {
        this.site = site;
        this.tree = tree;
        add = action("&New Connection…", () -> ConnectionWizard.add(site.getShell()));
        refresh = action("Re&fresh", tree::refresh);
    }

    void handleKeys(IActionBars bars) {

        bars.setGlobalActionHandler(ActionFactory.REFRESH.getId(), refresh);
        bars.setGlobalActionHandler(ActionFactory.COPY.getId(), action("Copy", this::copySelected));
        bars.setGlobalActionHandler(ActionFactory.DELETE.getId(), action("Remove", () -> {
            if (tree.selected() instanceof Node.Connection node
                    && !node.connection().isSample()) {
                remove(node.connection());
            }
        }));
    }

    void fillMenu(IMenuManager menu) {
        Node selected = tree.selected();
        if (selected instanceof Node.Table table) {
            menu.add(outputAction(table));
            addMapActions(menu, table);
        }
        if (selected instanceof Node.Connection node) {
            SavedConnection connection = node.connection();
            menu.add(action("&Copy URL", this::copySelected));
            menu.add(action("&Test", () -> test(connection)));
            if (connection.isSample()) {
                menu.add(action("Re&set…", this::resetSample));
            } else {
                menu.add(action("&Edit…", () -> ConnectionWizard.edit(site.getShell(), connection)));
                menu.add(action("&Remove…", () -> remove(connection)));
            }
        } else if (selected != null) {
            menu.add(action("&Copy", this::copySelected));
        }
        menu.add(new Separator());
        menu.add(add);
        menu.add(refresh);
    }

    void showFailure(String message) {
        MessageDialog.openError(site.getShell(), TITLE, message);
    }

    private void addMapActions(IMenuManager menu, Node.Table table) {
        MapSession session = ActiveMap.in(site.getPage());
        if (session == null
                || session.sourceError() != null
                || session.mapping().getFormat() != MapFormat.NATIVE) {
            return;
        }
        if (session.mapping().getOutputs().stream().anyMatch(output -> output.getTable() != null)) {
            menu.add(action("Add as C&hild Rows", () -> MapTables.addChild(session, table.read())));
        }
        List<Input> readers = MapTables.readingFrom(session.mapping(), table.name());
        menu.add(
                readers.isEmpty()
                        ? action("Add as &Input", () -> MapTables.addInput(session, table.readAsSource()))
                        : action("Use Rows as &Sample…", () -> saveSample(session, readers.get(0), table)));
    }

    private void saveSample(MapSession session, Input input, Node.Table table) throws IOException {
        Path file = RowSample.fileFor(session, input);
        if (confirm(
                "Copy the first " + RowSample.ROWS + " rows of " + table.name() + " to " + file.getFileName()
                        + ", beside the map?",
                "&Copy")) {
            RowSample.save(session, input, table, file);
        }
    }

    private Action outputAction(Node.Table table) {
        MapSession session = ActiveMap.in(site.getPage());
        boolean present = session != null
                && !MapTables.writingTo(session.mapping(), table.name()).isEmpty();
        Action action = action(present ? "Refresh &Output's Columns" : "Add as &Output", () -> {
            if (session != null) {
                MapTables.addOrRefresh(session, table.createOutput());
                ConnectionChoice.chooseForMap(session.file().path(), table.connection());
                site.getPage().activate(site.getPage().getActiveEditor());
            }
        });
        action.setEnabled(session != null && session.sourceError() == null);
        return action;
    }

    private void test(SavedConnection connection) throws IOException {
        String answer = Background.await(
                "Connecting to " + connection.name(), () -> ConnectionWizard.describe(connection.open()));
        MessageDialog.openInformation(site.getShell(), TITLE, answer);
    }

    private void remove(SavedConnection connection) throws IOException {
        if (confirm(
                "Remove the connection " + connection.name() + "? The database itself is not touched.", "&Remove")) {
            ConnectionStore.ofWorkspace().remove(connection);
            Passwords.ofUser().forget(connection);
        }
    }

    private void resetSample() {
        if (confirm("Delete everything in the sample database, and create its empty tables again?", "&Reset")) {
            Background.start(
                    "Resetting the sample database",
                    tree.viewer().getControl(),
                    () -> {
                        SampleDatabase.reset();
                        return tree;
                    },
                    DatabaseTree::refresh,
                    this::showFailure);
        }
    }

    private boolean confirm(String question, String verb) {
        return MessageDialog.open(
                        MessageDialog.CONFIRM,
                        site.getShell(),
                        TITLE,
                        question,
                        SWT.NONE,
                        verb,
                        IDialogConstants.CANCEL_LABEL)
                == 0;
    }

    private void copySelected() {
        Node node = tree.selected();
        if (node != null) {
            Controls.copyToClipboard(copyText(node));
        }
    }

    private static String copyText(Node node) {
        if (node instanceof Node.Connection database) {
            return database.connection().url();
        }
        return node instanceof Node.Column column ? column.info().name() : new NodeLabels().getText(node);
    }

    private Action action(String label, Work work) {
        return new Action(label) {
            @Override
            public void run() {
                try {
                    work.run();
                } catch (IOException | UnspellableException e) {
                    showFailure(Background.explain(e));
                }
            }
        };
    }
}

package io.mapwright.ui.tests.database;

import static io.mapwright.ui.tests.Screen.page;

import io.mapwright.editor.files.Editors;
import io.mapwright.editor.session.MapSession;
import io.mapwright.jdbc.Database;
import io.mapwright.jdbc.ui.connections.ConnectionStore;
import io.mapwright.jdbc.ui.connections.SampleDatabase;
import io.mapwright.jdbc.ui.connections.SavedConnection;
import io.mapwright.jdbc.ui.connections.SavedConnection.PasswordUse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Starts from an empty sample database, and leaves no connection behind. */
abstract class DatabaseTestCase {
    @TempDir
    Path folder;

    @BeforeEach
    void start() throws IOException {
        SampleDatabase.reset();
    }

    @AfterEach
    void cleanUp() throws IOException {
        page().closeAllEditors(false);
        for (SavedConnection connection : ConnectionStore.ofWorkspace().all()) {
            ConnectionStore.ofWorkspace().remove(connection);
        }
        SampleDatabase.reset();
    }

    static Composite window() {
        return page().getWorkbenchWindow().getShell();
    }

    static void command(String id) {
        try {
            page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(id, null);
        } catch (CommandException e) {
            throw new AssertionError(e);
        }
    }

    /** Opens a copy of the stock sample. */
    MapSession openStock() throws IOException {
        Path sample = Path.of(System.getProperty("mapwright.root"), "samples/stock");
        Files.copy(sample.resolve("stock.csv"), folder.resolve("stock.csv"));
        return open(Files.readString(sample.resolve("stock.map.yaml")));
    }

    MapSession open(String map) throws IOException {
        return Editors.open(page(), Files.writeString(folder.resolve("test.map.yaml"), map))
                .getAdapter(MapSession.class);
    }

    /** An H2 file with these tables, as a connection named depot that is not yet saved. */
    SavedConnection depot(String tables) {
        String url = "jdbc:h2:" + folder.resolve("depot");
        try (Database database = Database.open(url + ";IFEXISTS=FALSE", null, null)) {
            database.execute(tables);
        }
        return new SavedConnection(folder.getFileName().toString(), "depot", url, "", PasswordUse.NONE);
    }

    static void inSample(String sql) throws IOException {
        try (Database database = SampleDatabase.connection().open()) {
            database.execute(sql);
        }
    }
}

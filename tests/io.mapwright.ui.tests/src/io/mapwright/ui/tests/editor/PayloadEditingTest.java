package io.mapwright.ui.tests.editor;

import static io.mapwright.ui.tests.editor.EditorDriver.in;
import static io.mapwright.ui.tests.editor.EditorDriver.out;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.assist.link.Chips;
import io.mapwright.editor.preview.PreviewView;
import io.mapwright.editor.properties.PropertiesView;
import io.mapwright.jdbc.Database;
import io.mapwright.jdbc.ui.connections.ConnectionStore;
import io.mapwright.jdbc.ui.connections.SavedConnection;
import io.mapwright.jdbc.ui.load.TestLoadView;
import io.mapwright.runtime.design.PreviewDatabase;
import io.mapwright.ui.tests.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PayloadEditingTest extends EditorTestCase {
    private static final Path SAMPLE = Path.of(System.getProperty("mapwright.root"), "samples/bookings");

    private SavedConnection connection;
    private EditorDriver editor;

    @BeforeEach
    void openTheSample() throws IOException {
        String url = "jdbc:h2:" + folder.resolve("plan");
        try (Database database = Database.open(url + ";IFEXISTS=FALSE", null, null)) {
            database.execute(Files.readString(SAMPLE.resolve("bookings.sql"))
                    + "alter table booking add cover_guid varchar(36) references resource");
        }
        connection = new SavedConnection("plan", "plan", url, "", SavedConnection.PasswordUse.NONE);
        ConnectionStore.ofWorkspace().put(connection);
        write("bookings.binding.json", Files.readString(SAMPLE.resolve("bookings.binding.json")));
        editor = new EditorDriver(write("bookings.json", Files.readString(SAMPLE.resolve("bookings.json"))));
    }

    @AfterEach
    void forgetTheConnection() throws IOException {
        ConnectionStore.ofWorkspace().remove(connection);
    }

    private void connect() {
        ViewDriver preview = new ViewDriver(editor, PreviewView.ID);
        preview.settle();
        Combo choice = preview.widgets(Combo.class).stream()
                .filter(combo -> combo.indexOf("No connection") == 0)
                .findFirst()
                .orElseThrow();
        preview.choose(choice, "plan (H2)");
        editor.await(() -> editor.shows(out("destination.cover_guid")));
        editor.settle();
    }

    @Test
    void lookupsSayThatTheyNeedAConnectionAndResolveOnceOneIsChosen() {
        assertThat(editor.value(in("source.WHO"))).isEqualTo("\"AUD-1\"");
        assertThat(editor.value(out("destination.booking_job_guid"))).contains("needs a connection");
        connect();
        assertThat(editor.value(out("destination.booking_job_guid"))).contains("7e21d9c4");
        assertThat(editor.session().preview().result().failures()).isEmpty();
        assertThat(editor.session().isDirty()).isFalse();
        assertThat(editor.session().commands().canUndo()).isFalse();
    }

    @Test
    void theDatabaseIsOpenedOffTheUiThreadAndItsFailureShowsInPlace() {
        List<Boolean> onUiThread = new CopyOnWriteArrayList<>();
        editor.session().preview().connection().choose(new PreviewDatabase() {
            @Override
            public String label() {
                return "down";
            }

            @Override
            public Database open() throws IOException {
                onUiThread.add(Display.getCurrent() != null);
                throw new IOException("the server is down");
            }
        });
        editor.settle();
        assertThat(onUiThread).containsOnly(false);
        assertThat(editor.session().preview().result().failures().get(0).cause().reason())
                .contains("the server is down");
        assertThat(editor.value(out("destination.booking_ref"))).isEqualTo("\"B-1001\"");
    }

    @Test
    void textOnAForeignKeyProposesTheLookupAndSavingAddsOneFieldMap() throws IOException {
        connect();
        editor.session().select(out("destination.cover_guid"));
        editor.settle();
        List<String> offered = editor.choose(
                "Look up resource by resource_code",
                () -> editor.drag(in("source.WHO"), out("destination.cover_guid")));
        assertThat(offered).contains("Look up resource by resource_role", "Link as the id itself");
        editor.settle();
        assertThat(Chips.text(editor.action("destination.cover_guid"))).isEqualTo("look up resource_code");
        assertThat(editor.value(out("destination.cover_guid"))).contains("5b0c6f0e");
        editor.session().save();
        assertThat(Files.readAllLines(folder.resolve("bookings.json")))
                .containsAll(Files.readAllLines(SAMPLE.resolve("bookings.json")).subList(0, 12))
                .filteredOn(line -> line.contains("resource_code"))
                .hasSize(2);
    }

    @Test
    void propertiesEditTheLookupAndTheHistory() {
        ViewDriver view = new ViewDriver(editor, PropertiesView.ID);
        editor.session().select(out("destination.booking_job_guid"));
        view.settle();
        view.enter("Look up by", "job_name");
        view.enter("Default", "Year-end audit");
        assertThat(editor.session().text())
                .isEqualTo(editor.session()
                        .savedText()
                        .replace("\"job_code\"", "\"job_name\"")
                        .replace("INTERNAL", "Year-end audit"));
        view.toggle("History");
        view.enter("Start field", "SINCE WHEN");
        assertThat(editor.session().text()).contains("\"HistoryFieldMap\": {\"SourceStartField\":\"SINCE WHEN\"}");
    }

    @Test
    void aTestLoadTakesTheBindingAndTheChosenConnection() {
        connect();
        editor.editor().getSite().getPage().activate(editor.editor());
        editor.command("io.mapwright.testLoad");
        TestLoadView part = (TestLoadView) Screen.page().findView(TestLoadView.ID);
        editor.await(() -> !part.isRunning());
        assertThat(ViewDriver.shown(part.getSite().getShell())
                        .filter(CLabel.class::isInstance)
                        .map(label -> ((CLabel) label).getText())
                        .toList())
                .contains("6 inserted, 0 rejected. Rolled back.");
    }
}

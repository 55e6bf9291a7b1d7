package io.mapwright.ui.tests.database;

import static io.mapwright.ui.tests.Screen.all;
import static io.mapwright.ui.tests.Screen.answer;
import static io.mapwright.ui.tests.Screen.answering;
import static io.mapwright.ui.tests.Screen.labels;
import static io.mapwright.ui.tests.Screen.page;
import static io.mapwright.ui.tests.Screen.waitUntil;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.editor.session.MapSelection;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.session.Side;
import io.mapwright.jdbc.ui.connections.ConnectionChoice;
import io.mapwright.jdbc.ui.connections.ConnectionStore;
import io.mapwright.jdbc.ui.connections.SampleDatabase;
import io.mapwright.jdbc.ui.connections.SavedConnection;
import io.mapwright.jdbc.ui.load.TestLoadView;
import io.mapwright.model.util.FieldPath;
import io.mapwright.ui.tests.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.h2.Driver;
import org.junit.jupiter.api.Test;

class LoadingTest extends DatabaseTestCase {
    private static final String LOAD = "Load into Database";
    private static final String TAKE_1003 =
            "insert into stock (id, store_code, product_code, available) values (1003, 'S1', 'P', 1)";

    private Composite view;

    private void testLoad() {
        command("io.mapwright.testLoad");
        TestLoadView part = (TestLoadView) page().findView(TestLoadView.ID);
        waitUntil(() -> !part.isRunning());
        view = Screen.button(window(), "Rejected only").getParent().getParent();
    }

    private String summary() {
        return all(view, CLabel.class).get(0).getText();
    }

    private String details() {
        return all(view, StyledText.class).get(0).getText();
    }

    private Table table() {
        return all(view, Table.class).get(0);
    }

    private List<String> rows() {
        return Arrays.stream(table().getItems())
                .map(item -> String.join(
                        " | ",
                        IntStream.range(0, table().getColumnCount())
                                .mapToObj(item::getText)
                                .toList()))
                .toList();
    }

    private static int rowsInStock() throws SQLException {
        try (Connection connection =
                        new Driver().connect(SampleDatabase.connection().url(), new Properties());
                ResultSet count = connection.createStatement().executeQuery("select count(*) from stock")) {
            count.next();
            return count.getInt(1);
        }
    }

    @Test
    void theSampleShowsItsStoredRowsAndLeavesNone() throws Exception {
        openStock();

        testLoad();

        assertThat(summary()).isEqualTo("12 inserted, 0 rejected. Rolled back.");
        assertThat(details()).as("the sample's snapshot is that of its table").isEmpty();
        assertThat(rows())
                .hasSize(12)
                .contains(
                        "4 | inserted | 1004 | \"S014\" | \"0731190\" | \"Cordless drill 18 V with two batteries, \" | 7 | 189.00 | 2026-01-13 | \"01\"",
                        "7 | inserted | 1007 | \"S027\" | \"0900312\" | \"Petrol generator 5.5 kW\" | 2 | 1249.00 | 2026-01-14 | \"03\"",
                        "12 | inserted | 1012 | \"S102\" | \"0610090\" | \"Safety goggles\" | 130 | null | 2026-01-20 | \"01\"");
        assertThat(rowsInStock()).isZero();
    }

    @Test
    void unsavedEditsApplyAndARejectLeadsToItsRecordAndField() throws IOException {
        MapSession map = openStock();
        inSample(TAKE_1003);
        testLoad();
        map.editText("Edit", map.text().replace("default: \"01\"", "default: \"09\""));
        map.preview()
                .editSample("row", Files.readString(folder.resolve("stock.csv")).replace("19.01.2026", "soon"));
        assertThat(summary()).startsWith("Out of date: ");

        testLoad();
        assertThat(summary()).isEqualTo("9 inserted, 3 rejected. Rolled back.");
        assertThat(rows().get(0)).endsWith("\"09\"");
        Screen.press(view, "Rejected only");
        assertThat(rows()).hasSize(3).last().asString().startsWith("10 | rejected: stock.counted: \"soon\"");

        waitUntil(() -> !map.preview().isPending());
        table().setSelection(0);
        table().notifyListeners(SWT.Selection, new Event());
        assertThat(details()).startsWith("Record 3 was rejected: stock.id: 1003 is already in the table");
        assertThat(map.preview().record()).isEqualTo(3);
        assertThat(map.selection()).isEqualTo(new MapSelection.OfField(Side.OUTPUT, FieldPath.of("stock", "id")));
    }

    @Test
    void aTestLoadTakesWhatWasJustTypedInTheSource() throws IOException {
        openStock();
        StyledText source = all(window(), StyledText.class).stream()
                .filter(text -> text.getText().contains("default: \"01\""))
                .findFirst()
                .orElseThrow();
        source.replaceTextRange(source.getText().indexOf("default: \"01\""), "default: \"01".length(), "default: \"09");

        testLoad();

        assertThat(rows().get(0)).endsWith("\"09\"");
    }

    @Test
    void anUpsertShowsValuesBeforeAndAfter() throws IOException {
        ConnectionStore.ofWorkspace()
                .put(depot("create table bin (id int primary key, size int); insert into bin values (1, 10), (2, 20)"));
        Files.writeString(folder.resolve("bins.csv"), "id,size\n1,10\n2,25\n3,30\n");
        MapSession map = open("""
                mapwright: 1
                each: row
                inputs: {row: {sample: bins.csv, content: text/csv}}
                outputs: {bin: {table: {mode: upsert, identity: true}}}
                """);
        ConnectionChoice.chooseForMap(
                map.file().path(), ConnectionStore.ofWorkspace().all().get(1));

        testLoad();

        assertThat(summary()).isEqualTo("1 inserted, 1 updated, 1 unchanged, 0 rejected.\nRolled back.");
        assertThat(rows())
                .containsExactly("1 | unchanged | 1 | 10", "2 | updated | 2 | 20 → 25", "3 | inserted | 3 | 30");
    }

    @Test
    void aRealLoadReadsATableOfAnotherDatabase() throws Exception {
        SavedConnection depot = depot(
                "create table bin (id int, store_code varchar(4), product_code varchar(4), available int); insert into bin values (1, 'S', 'P', 2)");
        ConnectionStore.ofWorkspace().put(depot);
        ConnectionChoice.noteSource("bin", depot);
        open("mapwright: 1\neach: bin\ninputs: {bin: {table: bin}}\noutputs: {stock: {table: {identity: true}}}\n");

        answering(
                () -> command("io.mapwright.load"),
                answer(LOAD, "Load and Commit", dialog -> {}),
                answer(LOAD, "OK", dialog -> assertThat(labels(dialog)).contains("stock: 1 row inserted")));

        assertThat(rowsInStock()).isEqualTo(1);
    }

    @Test
    void aChangedTableIsPointedOut() throws IOException {
        openStock();
        inSample("alter table stock drop column counted");

        testLoad();

        assertThat(summary()).isEqualTo("The test load failed. Nothing was changed.");
        assertThat(details()).contains("UNKNOWN-TARGET", "counted", "differ from the map's snapshot");
    }

    @Test
    void anotherDatabaseCanBeChosen() throws IOException {
        ConnectionStore.ofWorkspace().put(depot("create table other (a int)"));
        openStock();
        testLoad();

        Combo connections = all(view, Combo.class).get(0);
        connections.select(connections.indexOf("depot (H2)"));
        connections.notifyListeners(SWT.Selection, new Event());
        testLoad();

        assertThat(details()).contains("no table \"stock\"", "other");
    }

    @Test
    void aMapWithoutATableSaysWhatToDo() throws IOException {
        open("mapwright: 1\ninputs: {}\noutputs: {}\nactions: []\n");

        testLoad();

        assertThat(details()).startsWith("This map writes to no table.");
        assertThat(Screen.button(view, "Test Load").isEnabled()).isFalse();
    }

    @Test
    void aRealLoadCommitsOnlyWhenConfirmed() throws Exception {
        openStock();
        answering(() -> command("io.mapwright.load"), answer(LOAD, "Cancel", dialog -> {
            all(dialog, Text.class).get(0).setText(folder.resolve("nothing.csv").toString());
            assertThat(Screen.button(dialog, "Load and Commit").isEnabled()).isFalse();
        }));
        assertThat(rowsInStock()).isZero();

        answering(
                () -> command("io.mapwright.load"),
                answer(
                        LOAD,
                        "Load and Commit",
                        dialog -> assertThat(labels(dialog))
                                .contains(SampleDatabase.connection().url())),
                answer(LOAD, "OK", dialog -> assertThat(labels(dialog)).contains("stock: 12 rows inserted")));
        assertThat(rowsInStock()).isEqualTo(12);
    }

    @Test
    void aRealLoadWithABadRecordKeepsNothing() throws Exception {
        openStock();
        inSample(TAKE_1003);

        answering(
                () -> command("io.mapwright.load"),
                answer(LOAD, "Load and Commit", dialog -> {}),
                answer(
                        LOAD,
                        "OK",
                        dialog -> assertThat(labels(dialog))
                                .contains("stock.csv:4", "record 3, stock.id", "No row was kept.")));

        assertThat(rowsInStock()).isEqualTo(1);
    }

    /** H2 does not interrupt a statement that waits for a lock. */
    private static void releaseOnceCancelled(Connection holder) {
        waitUntil(() -> Arrays.stream(Job.getJobManager().find(null))
                .noneMatch(job -> job.getName().equals("Cancelling the load")));
        try {
            holder.rollback();
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void aRealLoadCanBeCancelled() throws Exception {
        openStock();
        // Another transaction holds a key, so the load cannot finish before it is cancelled.
        try (Connection holder =
                new Driver().connect(SampleDatabase.connection().url(), new Properties())) {
            holder.createStatement().execute("set default_lock_timeout 60000");
            holder.setAutoCommit(false);
            holder.createStatement().execute(TAKE_1003);

            answering(
                    () -> command("io.mapwright.load"),
                    answer(LOAD, "Load and Commit", dialog -> {}),
                    answer(
                                    LOAD,
                                    "Cancel",
                                    progress -> progress.getDisplay().asyncExec(() -> releaseOnceCancelled(holder)))
                            .onceItSays("Loading into"),
                    answer(LOAD, "OK", dialog -> assertThat(labels(dialog)).contains("cancelled. No row was kept.")));
        }
        assertThat(rowsInStock()).isZero();
    }
}

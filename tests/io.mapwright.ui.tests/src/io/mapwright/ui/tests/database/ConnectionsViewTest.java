package io.mapwright.ui.tests.database;

import static io.mapwright.ui.tests.Screen.all;
import static io.mapwright.ui.tests.Screen.answer;
import static io.mapwright.ui.tests.Screen.answering;
import static io.mapwright.ui.tests.Screen.labels;
import static io.mapwright.ui.tests.Screen.page;
import static io.mapwright.ui.tests.Screen.press;
import static io.mapwright.ui.tests.Screen.waitUntil;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.editor.session.MapSession;
import io.mapwright.jdbc.Database;
import io.mapwright.jdbc.ui.TablePicker;
import io.mapwright.jdbc.ui.connections.ConnectionChoice;
import io.mapwright.jdbc.ui.connections.ConnectionStore;
import io.mapwright.jdbc.ui.connections.SavedConnection;
import io.mapwright.jdbc.ui.tables.ConnectionsView;
import io.mapwright.model.Output;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import io.mapwright.ui.tests.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ConnectionsViewTest extends DatabaseTestCase {
    private Tree tree;

    @BeforeEach
    void showAFreshView() throws PartInitException {
        page().hideView(page().findView(ConnectionsView.ID));
        tree = ((ConnectionsView) page().showView(ConnectionsView.ID))
                .tree()
                .viewer()
                .getTree();
    }

    /** Unfolds the rows of a path, and selects the last. */
    private static TreeItem select(Tree tree, String... path) {
        TreeItem item = named(tree.getItems(), path[0]);
        for (int i = 1; i < path.length; i++) {
            item = named(unfold(item), path[i]);
        }
        tree.setSelection(item);
        Event event = new Event();
        event.item = item;
        tree.notifyListeners(SWT.Selection, event);
        return item;
    }

    private static TreeItem named(TreeItem[] items, String text) {
        assertThat(items).extracting(TreeItem::getText).contains(text);
        return Arrays.stream(items)
                .filter(item -> item.getText().equals(text))
                .findFirst()
                .orElseThrow();
    }

    private static TreeItem[] unfold(TreeItem item) {
        Tree tree = item.getParent();
        List<String> path = new ArrayList<>();
        for (TreeItem at = item; at != null; at = at.getParentItem()) {
            path.add(0, at.getText());
        }
        Event event = new Event();
        event.item = item;
        tree.notifyListeners(SWT.Expand, event);
        item.setExpanded(true);
        waitUntil(() -> childrenOf(tree, path).length > 0
                && !childrenOf(tree, path)[0].getText().equals("Reading…"));
        return childrenOf(tree, path);
    }

    /** Looks the row up anew, since a refresh may have replaced it. */
    private static TreeItem[] childrenOf(Tree tree, List<String> path) {
        TreeItem[] items = tree.getItems();
        for (String text : path) {
            items = Arrays.stream(items)
                    .filter(item -> item.getText().equals(text))
                    .flatMap(item -> Arrays.stream(item.getItems()))
                    .toArray(TreeItem[]::new);
        }
        return items;
    }

    private List<String> rowsUnder(String... path) {
        return Arrays.stream(unfold(select(tree, path))).map(TreeItem::getText).toList();
    }

    private static Text field(Control dialog, String hint) {
        return all(dialog, Text.class).stream()
                .filter(text -> text.getMessage().equals(hint))
                .findFirst()
                .orElseThrow();
    }

    private static Text name(Control dialog) {
        return all(field(dialog, "JDBC URL").getParent(), Text.class).get(0);
    }

    /** What the wizard says under its title. */
    private static String message(Control dialog) {
        return ((WizardDialog) dialog.getData()).getCurrentPage().getMessage();
    }

    private void choose(String label) {
        Menu menu = tree.getMenu();
        menu.notifyListeners(SWT.Show, new Event());
        Arrays.stream(menu.getItems())
                .filter(item -> item.getText().replace("&", "").equals(label) && item.isEnabled())
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    @Test
    void theSampleIsThereWithItsTablesAndColumns() {
        assertThat(rowsUnder("sample (H2)"))
                .containsExactly("booking", "booking_rate", "customer", "job", "rate", "resource", "stock");
        assertThat(rowsUnder("sample (H2)", "stock")).contains("id *  bigint", "price  numeric(9,2)");
    }

    @Test
    void theCopiedUrlOpensTheSample() {
        rowsUnder("sample (H2)");
        choose("Copy URL");

        Clipboard clipboard = new Clipboard(tree.getDisplay());
        try (Database database =
                Database.open((String) clipboard.getContents(TextTransfer.getInstance()), null, null)) {
            assertThat(database.tables())
                    .containsExactly("booking", "booking_rate", "customer", "job", "rate", "resource", "stock");
        } finally {
            clipboard.dispose();
        }
    }

    @Test
    void aConnectionIsTestedAddedEditedAndRemoved() {
        String url = depot("create table bin (id int)").url();
        answering(() -> command("io.mapwright.newConnection"), answer("New Connection", "Finish", dialog -> {
            assertThat(Screen.button(dialog, "Finish").isEnabled()).isFalse();
            press(dialog, "Next >");
            name(dialog).setText("depot");
            field(dialog, "JDBC URL").setText(url + ";PASSWORD=hunter2");
            assertThat(Screen.button(dialog, "Finish").isEnabled()).isFalse();
            assertThat(message(dialog)).contains("Move the password");
            field(dialog, "JDBC URL").setText(url);
            press(dialog, "Test");
            waitUntil(() -> labels(dialog).contains("which has 1 table."));
        }));
        assertThat(rowsUnder("depot (H2)")).containsExactly("bin");

        answering(
                () -> choose("Edit…"),
                answer(
                        "Edit Connection",
                        "Finish",
                        dialog -> field(dialog, "JDBC URL").setText(url + "x")));
        assertThat(rowsUnder("depot (H2)")).singleElement().asString().contains("there is no such database");

        answering(() -> choose("Remove…"), answer("Connections", "Remove", dialog -> {}));
        assertThat(tree.getItems()).extracting(TreeItem::getText).containsExactly("sample (H2)");
    }

    @Test
    void theWizardWritesAUrlFromItsParts() throws IOException {
        Path file = Files.createFile(folder.resolve("depot.db"));

        answering(() -> command("io.mapwright.newConnection"), answer("New Connection", "Finish", dialog -> {
            press(dialog, "Next >");
            name(dialog).setText("depot");
            field(dialog, "JDBC URL").setText("jdbc:mariadb://db:1/old?useSsl=true");
            field(dialog, "database").setText("stock");
            assertThat(((WizardDialog) dialog.getData()).getCurrentPage().getTitle())
                    .isEqualTo("MariaDB");
            assertThat(field(dialog, "JDBC URL").getText()).isEqualTo("jdbc:mariadb://db:1/stock?useSsl=true");

            field(dialog, "JDBC URL").setText("jdbc:other:stock");
            assertThat(message(dialog)).contains("Choose the jar");

            press(dialog, "< Back");
            assertThat(Screen.button(dialog, "Another database").getSelection()).isTrue();
            press(dialog, "SQLite");
            press(dialog, "Next >");
            field(dialog, "database file").setText(file.toString());
            press(dialog, "Test");
            waitUntil(() -> labels(dialog).contains("Connected to SQLite"));
        }));

        assertThat(tree.getItems()).extracting(TreeItem::getText).contains("depot (SQLite)");
    }

    @Test
    void aTableBecomesAnInputWithItsRowsAsTheSample() throws IOException {
        ConnectionStore.ofWorkspace()
                .put(depot("create table bin (id int primary key); insert into bin values (2), (1)"));
        MapSession map = open("mapwright: 1\n");
        select(tree, "depot (H2)", "bin");

        choose("Add as Input");
        answering(() -> choose("Use Rows as Sample…"), answer("Connections", "Copy", dialog -> {}));

        assertThat(map.text())
                .contains("each: bin", "table: bin", "sample: bin-rows.jsonl")
                .doesNotContain("jdbc:");
        assertThat(folder.resolve("bin-rows.jsonl")).hasContent("{\"id\":1}\n{\"id\":2}");
    }

    @Test
    void childRowsNestInTheirParentAndOutliveItsRefresh() throws IOException {
        ConnectionStore.ofWorkspace()
                .put(
                        depot(
                                "create table bin (id int primary key); create table part (bin int not null references bin(id), code int)"));
        MapSession map = open("mapwright: 1\n");
        select(tree, "depot (H2)", "bin");
        choose("Add as Output");

        select(tree, "depot (H2)", "part");
        choose("Add as Child Rows");
        select(tree, "depot (H2)", "bin");
        choose("Refresh Output's Columns");

        assertThat(Schemas.fields(Schemas.typeAt(map.mapping().getOutputs(), FieldPath.of("bin", "part"))))
                .singleElement()
                .matches(column -> column.getName().equals("code"));
    }

    @Test
    void aTableBecomesAnOutputWithNoUrlInTheMap() throws IOException {
        SavedConnection depot = depot("create table \"Bin Label\" (code varchar(4) not null)");
        ConnectionStore.ofWorkspace().put(depot);
        MapSession map = open("mapwright: 1\n");

        select(tree, "depot (H2)", "Bin Label");
        choose("Add as Output");

        assertThat(map.text()).contains("Bin Label", "maxLength: 4").doesNotContain("jdbc:", "depot");
        assertThat(ConnectionChoice.of(map.file().path(), List.of())).isEqualTo(depot);
        map.commands().undo();
        assertThat(map.text()).isEqualTo("mapwright: 1\n");
    }

    @Test
    void refreshingASnapshotChangesOnlyItsOwnLines() throws IOException {
        MapSession map = openStock();
        String before = map.text();
        select(tree, "sample (H2)", "stock");
        choose("Refresh Output's Columns");
        assertThat(map.isDirty()).isFalse();

        inSample("alter table stock alter column store_code set data type varchar(6)");
        choose("Refresh Output's Columns");

        assertThat(map.text()).isEqualTo(before.replace("maxLength: 4}", "maxLength: 6}"));
    }

    @Test
    void aTableThatGoesByTheNameOfItsOutputIsRefreshedToo() throws IOException {
        MapSession map = open("mapwright: 1\noutputs: {customer: {table: {mode: upsert}}}\n");
        select(tree, "sample (H2)", "customer");

        choose("Refresh Output's Columns");

        assertThat(map.mapping().getOutputs()).hasSize(1);
        assertThat(map.text()).contains("newsletter", "mode: upsert");
    }

    @Test
    void aPolicySaysWhyItTakesNoTable() throws IOException {
        MapSession map = open("- map: {title: t, inputs: {}, outputs: {}, actions: []}\n");
        select(tree, "sample (H2)", "customer");

        answering(
                () -> choose("Add as Output"),
                answer("Connections", "OK", dialog -> assertThat(labels(dialog)).contains("table")));

        assertThat(map.isDirty()).isFalse();
    }

    @Test
    void aDroppedTableIsAddedOnceAndThenRefreshed() throws Exception {
        MapSession map = open("mapwright: 1\n");
        select(tree, "sample (H2)", "customer");
        dragOntoTheOutputs();
        waitUntil(() -> map.text().contains("newsletter"));

        inSample("alter table customer add column phone varchar(20)");
        dragOntoTheOutputs();
        waitUntil(() -> map.text().contains("phone"));

        assertThat(map.mapping().getOutputs()).extracting(Output::getName).containsExactly("customer");
    }

    private void dragOntoTheOutputs() throws ReflectiveOperationException {
        Control canvas =
                page().getActiveEditor().getAdapter(GraphicalViewer.class).getControl();
        waitUntil(() -> canvas.isVisible() && canvas.getSize().x > 0);
        Point place = canvas.toDisplay(canvas.getSize().x * 9 / 10, canvas.getSize().y / 2);
        canvas.getDisplay().setCursorLocation(place);
        Event event = Screen.dragEvent();
        Widget source = (Widget) tree.getData(DND.DRAG_SOURCE_KEY);
        event.doit = true;
        source.notifyListeners(DND.DragStart, event);
        source.notifyListeners(DND.DragSetData, event);
        event.x = place.x;
        event.y = place.y;
        ((Widget) canvas.getData(DND.DROP_TARGET_KEY)).notifyListeners(DND.Drop, event);
        source.notifyListeners(DND.DragEnd, event);
    }

    @Test
    void thePickerYieldsATableOutput() {
        List<Output> picked = new ArrayList<>();

        answering(
                () -> TablePicker.pick(tree.getShell()).ifPresent(picked::add),
                answer("Choose a Table", "Choose", dialog -> {
                    assertThat(Screen.button(dialog, "Choose").isEnabled()).isFalse();
                    select(all(dialog, Tree.class).get(0), "sample (H2)", "customer");
                }));

        assertThat(picked).singleElement().satisfies(output -> {
            assertThat(output.getTable().getName()).isEqualTo("customer");
            assertThat(output.getSchema()).contains("\"required\":[\"name\"]");
        });
    }
}

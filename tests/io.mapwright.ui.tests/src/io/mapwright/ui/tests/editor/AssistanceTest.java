package io.mapwright.ui.tests.editor;

import static io.mapwright.ui.tests.editor.EditorDriver.in;
import static io.mapwright.ui.tests.editor.EditorDriver.out;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.editor.assist.Assistants;
import io.mapwright.editor.tests.TestsView;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;

/** The assistants, the Tests view and the script field, worked through their widgets. */
class AssistanceTest extends EditorTestCase {
    private static final String NUMBER = "{set: bill.number, from: order.id}";

    /** Works a modal dialog as soon as it is open, and then presses its first button. */
    private static void whenOpen(String title, Consumer<Shell> work) {
        Display display = Display.getCurrent();
        display.timerExec(20, () -> {
            if (Arrays.stream(display.getShells())
                    .noneMatch(shell -> shell.getText().equals(title) && shell.isVisible())) {
                whenOpen(title, work);
                return;
            }
            Shell dialog = ViewDriver.dialog(title);
            try {
                work.accept(dialog);
            } finally {
                if (!dialog.isDisposed()) {
                    dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
                }
            }
        });
    }

    private static <T> T first(Shell shell, Class<T> type) {
        return ViewDriver.shown(shell)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    private static List<String> rows(Shell dialog) {
        Table table = first(dialog, Table.class);
        return Arrays.stream(table.getItems())
                .map(item -> (item.getChecked() ? "x " : "") + item.getText(0) + " " + item.getText(1) + " "
                        + item.getText(2))
                .toList();
    }

    private static StyledText script(EditorDriver map) {
        return map.widgets(StyledText.class).stream()
                .filter(text -> text.getParent().getParent() == map.canvas())
                .findFirst()
                .orElseThrow();
    }

    private static boolean says(EditorDriver map, String words) {
        return map.widgets(Label.class).stream()
                .anyMatch(label -> label.getText().contains(words));
    }

    @Test
    void autoMapIsReviewedAndIsOneUndoStep() {
        EditorDriver map = open(NUMBER);
        String before = map.session().text();
        List<String> shown = new ArrayList<>();
        whenOpen("Auto-Map", dialog -> {
            shown.addAll(rows(dialog));
            Arrays.stream(first(dialog, Table.class).getItems())
                    .filter(item -> !item.getChecked())
                    .forEach(item -> {
                        item.setChecked(true);
                        Event event = new Event();
                        event.item = item;
                        event.detail = SWT.CHECK;
                        item.getParent().notifyListeners(SWT.Selection, event);
                    });
        });
        map.clickTool("Auto-map");
        assertThat(shown).anyMatch(row -> row.matches("(x )?bill.lines.sku order.items.sku \\d+%"));
        assertThat(map.value(out("bill.place.city"))).isEqualTo("\"Quito\"");
        assertThat(map.session().text()).contains("foreach: order.items");
        map.session().commands().undo();
        assertThat(map.session().text()).isEqualTo(before);
    }

    @Test
    void twoObjectsAreAutoMappedByThemselves() {
        EditorDriver map = open();
        List<String> shown = new ArrayList<>();
        whenOpen("Auto-Map", dialog -> shown.addAll(rows(dialog)));
        map.choose("Auto-map their fields…", () -> map.drag(out("bill.place"), in("order.address")));
        assertThat(shown).singleElement().asString().startsWith("x bill.place.city order.address.city");
        assertThat(map.value(out("bill.place.city"))).isEqualTo("\"Quito\"");
    }

    @Test
    void anExampleGivesRulesAndListsWhatItCannotExplain() throws IOException {
        EditorDriver map = open();
        write("orders.jsonl", """
                {"id":7,"first":"Ada","last":"Byron"}
                {"id":19,"first":"Grace","last":"Murray"}
                {"id":23,"first":"Emmy","last":"Noether"}
                """);
        Path wanted = write("bills.jsonl", """
                {"number":7,"buyer":"BYRON, Ada","units":5501}
                {"number":19,"buyer":"MURRAY, Grace","units":12}
                {"number":23,"buyer":"NOETHER, Emmy","units":977}
                """);
        List<String> shown = new ArrayList<>();
        whenOpen("Map by Example", dialog -> shown.addAll(rows(dialog)));
        new Assistants(map.session(), map.canvas().getShell()).byExample(wanted);
        map.settle();
        assertThat(shown).anyMatch(row -> row.startsWith("bill.units ✖ no rule"));
        assertThat(map.value(out("bill.buyer"))).isEqualTo("\"BYRON, Ada\"");
    }

    @Test
    void aRenamedFieldIsRepaired() {
        EditorDriver map = open(NUMBER, "{set: bill.place.city, from: order.adress.city}");
        whenOpen("Repair", dialog -> {
            TableItem likeliest = first(dialog, Table.class).getItem(0);
            likeliest.setChecked(true);
            Event event = new Event();
            event.item = likeliest;
            event.detail = SWT.CHECK;
            likeliest.getParent().notifyListeners(SWT.Selection, event);
        });
        map.choose("Repair…", () -> map.clickTool("More ▾"));
        assertThat(map.session().text()).contains("from: order.address.city");
        assertThat(map.session().problems()).isEmpty();
    }

    @Test
    void aLostSubtreeIsReattachedInOneDrag() {
        EditorDriver map = open(
                "{set: bill.number, from: order.rows.qty, value: 'sum($(order.rows.qty))'}",
                "{create: bill.lines, foreach: order.rows, actions: [{set: sku, from: sku}]}");
        String broken = map.session().text();
        map.drag(in("order.rows"), in("order.id"));
        assertThat(map.notice()).isEqualTo("rows has fields, and id is a single value.");

        map.drag(in("order.rows"), in("order.items"));
        assertThat(map.session().text()).doesNotContain("order.rows");
        assertThat(map.value(out("bill.lines.sku"))).isEqualTo("\"A\"");
        assertThat(map.value(out("bill.number"))).isEqualTo("5");
        map.session().commands().undo();
        assertThat(map.session().text()).isEqualTo(broken);
    }

    @Test
    void theKeyboardReattachesALostOutput() {
        EditorDriver map = open(NUMBER, "{set: bill.site.city, from: order.address.city}");
        map.keyLink(out("bill.site"), out("bill.place"));
        assertThat(map.value(out("bill.place.city"))).isEqualTo("\"Quito\"");
        assertThat(map.session().problems()).isEmpty();
    }

    @Test
    void addFunctionPassesTheSourcesOfTheSelectedLink() {
        EditorDriver map = open(NUMBER, "{set: bill.buyer, from: order.last}");
        map.click(map.at(out("bill.buyer")));
        whenOpen("Insert Function", dialog -> first(dialog, Text.class).setText("lower"));
        map.clickTool("Add function");
        map.key(script(map), SWT.CR);
        assertThat(map.value(out("bill.buyer"))).isEqualTo("\"byron\"");
    }

    @Test
    void theSpecificationHasTheRecordOnShow() throws IOException {
        EditorDriver map = open(NUMBER, "{set: bill.buyer, from: order.last}");
        new Assistants(map.session(), map.canvas().getShell()).writeSpecification(folder.resolve("bill.html"));
        assertThat(folder.resolve("bill.html")).content().contains("buyer", "\"Byron\"");
    }

    @Test
    void aSavedTestFollowsUnsavedEditsAndShowsDifferencesByPath() {
        EditorDriver map = open(NUMBER, "{set: bill.buyer, from: order.last}");
        ViewDriver view = new ViewDriver(map, TestsView.ID);
        whenOpen("Save as Test", dialog -> first(dialog, Text.class).setText("two orders"));
        map.clickTool("Save as test");
        map.await(() -> view.words().contains("1 of 1 passed"));

        map.session().edit("Change", () -> map.action("bill.buyer").setValue("upper($(1))"));
        map.await(() -> view.tab().equals("Tests (1 failed)"));
        TreeItem difference = view.widgets(Tree.class).get(0).getItem(0).getItem(0);
        assertThat(List.of(difference.getText(0), difference.getText(1), difference.getText(2)))
                .containsExactly("record 1, buyer", "\"Byron\"", "\"BYRON\"");

        whenOpen("Accept Output", dialog -> {});
        view.follow("Accept output");
        map.await(() -> view.words().contains("1 of 1 passed"));
        whenOpen("Delete Test", dialog -> {});
        view.follow("Delete");
        map.await(() -> view.widgets(Tree.class).get(0).getItemCount() == 0);
        assertThat(folder.resolve("bill.tests")).isEmptyDirectory();
    }

    @Test
    void aScriptShowsItsFaultsAndItsResultWhileItIsTyped() {
        EditorDriver map = open(NUMBER, "{set: bill.buyer, from: order.last}");
        map.doubleClick(map.at(out("bill.buyer")));
        StyledText script = script(map);
        script.setText("uper($(1))");
        map.await(() -> Arrays.stream(script.getStyleRanges()).anyMatch(range -> range.underline));
        script.setText("upper($(1))");
        map.await(() -> says(map, "= \"BYRON\""));
        assertThat(ViewDriver.lit(script)).containsExactly("upper");
        assertThat(map.action("bill.buyer").getValue()).isNull();
    }

    @Test
    void enterTakesACompletionAndThenApplies() {
        EditorDriver map = open(NUMBER, "{set: bill.buyer, from: order.last}");
        map.doubleClick(map.at(out("bill.buyer")));
        StyledText script = script(map);
        script.setText("$(order.fi");
        script.setSelection(script.getCharCount());
        map.key(script, SWT.CTRL | ' ');
        map.key(script, SWT.CR);
        assertThat(script.getText()).isEqualTo("$(order.first)");
        map.key(script, SWT.CR);
        assertThat(map.value(out("bill.buyer"))).isEqualTo("\"Ada\"");
    }

    @Test
    void thePickerWrapsTheSourceInAFunction() {
        EditorDriver map = open(NUMBER, "{set: bill.buyer, from: order.last, value: $(1)}");
        map.doubleClick(map.at(out("bill.buyer")));
        whenOpen("Insert Function", dialog -> first(dialog, Text.class).setText("lower"));
        map.key(script(map), SWT.CTRL | SWT.SHIFT | ' ');
        map.await(() -> script(map).getText().equals("lower($(1))"));
    }

    @Test
    void aWantedValueOffersTheRulesThatGiveIt() {
        EditorDriver map = open(NUMBER);
        map.doubleClick(map.at(out("bill.buyer")));
        Text wanted = map.widgets(Text.class).stream()
                .filter(text -> text.getMessage().startsWith("Type the result"))
                .findFirst()
                .orElseThrow();
        wanted.setText("BYRON");
        map.await(() -> map.widgets(org.eclipse.swt.widgets.List.class).get(0).getItemCount() > 0);
        map.key(wanted, SWT.CR);
        map.session().preview().showRecord(2);
        map.settle();
        assertThat(map.value(out("bill.buyer"))).isEqualTo("\"NOVAK\"");
    }
}

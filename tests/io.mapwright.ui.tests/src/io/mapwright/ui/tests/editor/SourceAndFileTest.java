package io.mapwright.ui.tests.editor;

import static io.mapwright.ui.tests.editor.EditorDriver.in;
import static io.mapwright.ui.tests.editor.EditorDriver.out;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.ui.tests.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;

class SourceAndFileTest extends EditorTestCase {
    private static final String NUMBER = "{set: bill.number, from: order.id}";
    private static final String SWITCH_PAGE = "io.mapwright.editor.switchPage";

    @Test
    void canvasAndSourceFollowEachOtherAndShareOneHistory() {
        EditorDriver map = open(NUMBER);
        String opened = map.session().text();
        map.drag(in("order.first"), out("bill.buyer"));
        assertThat(source(map).getText()).contains("order.first", "# Keep this comment.");

        map.command(SWITCH_PAGE);
        assertThat(source(map).getLine(source(map).getLineAtOffset(source(map).getCaretOffset())))
                .contains("bill.buyer");
        type(map, "order.first", "order.last");
        map.command(SWITCH_PAGE);
        assertThat(map.value(out("bill.buyer"))).isEqualTo("\"Byron\"");

        map.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertThat(map.value(out("bill.buyer"))).isEqualTo("\"Ada\"");
        map.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertThat(source(map).getText()).isEqualTo(opened);
    }

    @Test
    void aFileThatDoesNotParseOpensAtItsError() {
        EditorDriver map = open(NUMBER, "{set: bill.buyer, from: ]}");
        int line = (int) PORTS.lines().count() + 3;

        assertThat(source(map).isVisible()).isTrue();
        assertThat(source(map).getLineAtOffset(source(map).getCaretOffset()) + 1)
                .isEqualTo(line);
        assertThat(map.widgets(Label.class))
                .anyMatch(label -> label.getText().startsWith("Line " + line + ", column "));

        type(map, "from: ]", "from: order.last");
        map.command(SWITCH_PAGE);
        assertThat(map.value(out("bill.buyer"))).isEqualTo("\"Byron\"");
    }

    @Test
    void savingTakesWhatWasJustTypedEvenIfItDoesNotParse() throws IOException {
        EditorDriver map = open(NUMBER);

        type(map, "order.id}", "[");
        assertThat(map.editor().isDirty()).isTrue();
        Screen.page().saveEditor(map.editor(), false);

        assertThat(Files.readString(folder.resolve("bill.map.yaml"))).endsWith("from: [\n");
        assertThat(map.editor().isDirty()).isFalse();
    }

    @Test
    void anExportTakesWhatIsStillInTheValueForm() {
        EditorDriver map = open(NUMBER);
        map.doubleClick(map.at(out("bill.number")));
        map.widgets(StyledText.class).get(0).setText("$(1) + 1000");

        Screen.answering(() -> map.command("io.mapwright.export"), Screen.answer("Export", "Export", dialog -> {}));

        assertThat(folder.resolve("bill.policy.yaml")).content().contains("$(1) + 1000");
    }

    @Test
    void savingKeepsTheLineEndsAndEveryUntouchedLine() throws IOException {
        open();
        String windows = (PORTS + "actions:\n  - " + NUMBER + "\n").replace("\n", "\r\n");
        Path file = write("windows.map.yaml", windows);
        EditorDriver map = new EditorDriver(file);

        map.drag(in("order.last"), out("bill.buyer"));
        Screen.page().saveEditor(map.editor(), false);

        assertThat(Files.readString(file))
                .startsWith(windows)
                .contains("order.last")
                .isEqualTo(source(map).getText());
        assertThat(Files.readString(file).replace("\r\n", "")).doesNotContain("\n");
    }

    @Test
    void savingInAnotherFolderKeepsSamplesAndSchemas() throws IOException {
        EditorDriver map = open(NUMBER);
        Path copy = Files.createDirectory(folder.resolve("copies")).resolve("other.map.yaml");

        map.editor().saveAs(copy);
        map.settle();

        assertThat(Files.readString(copy)).contains("../orders.jsonl", "../order.schema.json", "# Keep this comment.");
        assertThat(map.editor().getTitle()).isEqualTo("other.map.yaml");
        assertThat(map.value(out("bill.number"))).isEqualTo("7");
    }

    @Test
    void aCleanMapFollowsItsFileItsSchemaAndItsSample() {
        EditorDriver map = open();

        write("bill.map.yaml", PORTS + "actions: [" + NUMBER + "]\n");
        write("order.schema.json", ORDER_SCHEMA.replace("\"first\"", "\"given\" "));
        write("orders.jsonl", "{\"id\": 99}\n");
        map.editor().checkDisk();
        map.settle();

        assertThat(map.value(out("bill.number"))).isEqualTo("99");
        assertThat(map.shows(in("order.given"))).isTrue();
        assertThat(map.editor().isDirty()).isFalse();
    }

    @Test
    void unsavedEditsOutliveAChangeOnDisk() {
        EditorDriver map = open();
        map.drag(in("order.last"), out("bill.buyer"));
        String mine = map.session().text();
        String theirs = PORTS + "actions: [" + NUMBER + "]\n";

        write("bill.map.yaml", theirs);
        map.editor().checkDisk();
        assertThat(map.session().text()).isEqualTo(mine);

        press(map, "Reload");
        assertThat(map.session().text()).isEqualTo(theirs);
        assertThat(map.editor().isDirty()).isFalse();
        map.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertThat(map.session().text()).isEqualTo(mine);
        assertThat(map.editor().isDirty()).isTrue();
    }

    @Test
    void aReloadEndsTheDragOfALink() {
        String buyer = "{set: bill.buyer, from: order.first}";
        EditorDriver map = open(buyer);
        String theirs = PORTS + "actions: [" + NUMBER + ", " + buyer + "]\n";

        map.press(map.route("bill.buyer").strands().get(0).curve().at(0.25));
        map.moveHeld(map.at(in("order.last")));
        assertThat(map.notice()).isEqualTo("Reconnect");
        write("bill.map.yaml", theirs);
        map.editor().checkDisk();
        map.moveHeld(map.at(in("order.id")));
        assertThat(map.scene().drag()).isNull();
        map.release(map.at(in("order.id")));

        assertThat(map.session().commands().getUndoCommand().getLabel()).isEqualTo("Reload");
        assertThat(map.session().text()).isEqualTo(theirs);
    }

    @Test
    void aDeletedFileCanBeSavedAgain() throws IOException {
        EditorDriver map = open();
        Files.delete(folder.resolve("bill.map.yaml"));

        map.editor().checkDisk();
        Screen.page().saveEditor(map.editor(), false);

        assertThat(Files.readString(folder.resolve("bill.map.yaml"))).isEqualTo(PORTS);
    }

    @Test
    void editsOfSeveralPoliciesInOneApiAreAllSaved() throws IOException {
        String policy = """
                      - map:
                          title: NAME
                          inputs: {in: {variable: request.body, schema: {properties: {NAME: {type: string}}}}}
                          outputs: {out: {variable: message.body, schema: {properties: {text: {type: string}}}}}
                          actions: []
                """;
        Path file = write(
                "api.yaml",
                "swagger: '2.0'\nx-ibm-configuration:\n  assembly:\n    execute:\n" + policy.replace("NAME", "ask")
                        + policy.replace("NAME", "answer"));
        EditorDriver map = new EditorDriver(file);
        Combo picker = map.widgets(Combo.class).get(0);
        assertThat(picker.getItems()).containsExactly("1 of 2: ask", "2 of 2: answer");

        map.drag(in("in.ask"), out("out.text"));
        picker.select(1);
        picker.notifyListeners(SWT.Selection, new Event());
        map.drag(in("in.answer"), out("out.text"));
        Screen.page().saveEditor(map.editor(), false);

        assertThat(Files.readString(file)).containsSubsequence("from: in.ask", "title: answer", "from: in.answer");
    }

    private static StyledText source(EditorDriver map) {
        return map.widgets(StyledText.class).get(0);
    }

    private static void type(EditorDriver map, String old, String typed) {
        source(map).replaceTextRange(source(map).getText().indexOf(old), old.length(), typed);
    }

    private static void press(EditorDriver map, String label) {
        map.widgets(Button.class).stream()
                .filter(button -> button.isVisible() && button.getText().equals(label))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
        map.settle();
    }
}

package io.mapwright.ui.tests.editor;

import static io.mapwright.ui.tests.editor.EditorDriver.in;
import static io.mapwright.ui.tests.editor.EditorDriver.out;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.editor.files.Editors;
import io.mapwright.editor.files.UnsavedEdits;
import io.mapwright.ui.tests.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

/** What a start finds after a kill. Here the workspace's copy is put back by hand; a journey kills a real process. */
class RecoveryTest extends EditorTestCase {
    @Test
    void editsComeBackAndCanBeDiscarded() throws IOException {
        EditorDriver map = restartAfterALink(() -> {});
        assertThat(map.value(out("bill.buyer"))).isEqualTo("\"Byron\"");
        assertThat(map.editor().isDirty()).isTrue();
        map.widgets(Button.class).stream()
                .filter(button -> button.getText().equals("Discard"))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
        assertThat(map.session().text()).isEqualTo(PORTS);
        assertThat(UnsavedEdits.place(folder.resolve("bill.map.yaml"))).doesNotExist();
    }

    @Test
    void theValueFormComesBackWithWhatWasTyped() throws IOException {
        EditorDriver map = open("{set: bill.number, from: order.id}");
        map.doubleClick(map.at(out("bill.number")));
        map.widgets(StyledText.class).get(0).setText("$(1) + (");
        restart(map, folder.resolve("bill.map.yaml"), () -> {});

        EditorDriver again = new EditorDriver(folder.resolve("bill.map.yaml"));
        assertThat(again.editor().isDirty()).isTrue();
        StyledText script = again.widgets(StyledText.class).get(0);
        script.append("1)");
        again.key(script, SWT.CR);
        assertThat(again.value(out("bill.number"))).isEqualTo("8");
    }

    @Test
    void aFileThatChangedMeanwhileIsSaidToHave() throws IOException {
        EditorDriver map = restartAfterALink(() -> write("bill.map.yaml", PORTS + "# theirs\n"));
        assertThat(map.widgets(Label.class)).anyMatch(label -> label.getText().contains("The file has changed since"));
        map.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertThat(map.session().text()).endsWith("# theirs\n");
    }

    @Test
    void aFileThatIsGoneCanBeSavedAgain() throws IOException {
        EditorDriver map = restartAfterALink(() ->
                assertThat(folder.resolve("bill.map.yaml").toFile().delete()).isTrue());
        Screen.page().saveEditor(map.editor(), false);
        assertThat(folder.resolve("bill.map.yaml")).content().contains("order.last");
        assertThat(UnsavedEdits.place(folder.resolve("bill.map.yaml"))).doesNotExist();
    }

    @Test
    void theEditsOfATextEditorComeBackToo() throws IOException {
        EditorDriver map = open();
        Path sample = folder.resolve("orders.jsonl");
        document().set("{\"id\": 1}");
        restart(map, sample, () -> {});
        assertThat(document().get()).isEqualTo("{\"id\": 1}");
        assertThat(Screen.page().getActiveEditor().isDirty()).isTrue();
    }

    private IDocument document() {
        ITextEditor editor = (ITextEditor) Editors.open(Screen.page(), folder.resolve("orders.jsonl"));
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    private EditorDriver restartAfterALink(Runnable meanwhile) throws IOException {
        EditorDriver map = open();
        map.drag(in("order.last"), out("bill.buyer"));
        restart(map, folder.resolve("bill.map.yaml"), meanwhile);
        return new EditorDriver(folder.resolve("bill.map.yaml"));
    }

    private static void restart(EditorDriver map, Path file, Runnable meanwhile) throws IOException {
        Path copy = UnsavedEdits.place(file);
        map.await(() -> Files.exists(copy));
        byte[] kept = Files.readAllBytes(copy);
        Screen.page().closeAllEditors(false);
        assertThat(copy).as("the copy, after closing without saving").doesNotExist();
        Files.write(copy, kept);
        meanwhile.run();
        UnsavedEdits.reopen(Screen.page());
        assertThat(Screen.page().getEditorReferences()).hasSize(1);
    }
}

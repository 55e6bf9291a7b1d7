package io.mapwright.ui.tests.editor;

import static io.mapwright.ui.tests.editor.EditorDriver.in;
import static io.mapwright.ui.tests.editor.EditorDriver.out;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.app.projects.FileOperations;
import io.mapwright.editor.session.MapSession;
import io.mapwright.runtime.testing.RunChoices;
import io.mapwright.runtime.testing.TestFile;
import io.mapwright.runtime.testing.TestRunner;
import io.mapwright.runtime.testing.TestSaver;
import io.mapwright.ui.tests.Screen;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

/** Renaming and moving in Projects, and the maps that name the file. */
class MovedFilesTest extends EditorTestCase {
    private static final String NUMBER = "{set: bill.number, from: order.id}";

    @Test
    void aMapWithUnsavedEditsFollowsItsRenamedSampleAndKeepsThemUnsaved() throws IOException {
        EditorDriver map = open(NUMBER);
        String saved = map.session().text();
        map.drag(in("order.last"), out("bill.buyer"));
        assertThat(move("orders.jsonl", "sales.jsonl", "Update")).isTrue();
        map.editor().checkDisk();
        map.settle();
        assertThat(folder.resolve("bill.map.yaml")).hasContent(saved.replace("orders.jsonl", "sales.jsonl"));
        assertThat(map.value(out("bill.buyer"))).isEqualTo("\"Byron\"");
        assertThat(map.editor().isDirty()).isTrue();
    }

    @Test
    void aMovedMapStillFindsItsFiles() throws IOException {
        open(NUMBER);
        Files.createDirectory(folder.resolve("maps"));
        write(
                "bill.tests.yaml",
                "mapwrightTests: 1\nmap: bill.map.yaml\ntests: [{name: bill.map.yaml, inputs: {order: orders.jsonl}, expected: x.jsonl}]\n");
        move("bill.map.yaml", "maps/bill.map.yaml", "Update");
        EditorDriver map = new EditorDriver(folder.resolve("maps/bill.map.yaml"));
        assertThat(map.session().text()).contains("../order.schema.json", "# Keep this comment.");
        assertThat(map.value(out("bill.number"))).isEqualTo("7");
        assertThat(folder.resolve("maps/bill.tests.yaml"))
                .content()
                .contains("map: bill.map.yaml\n", "{name: bill.map.yaml, inputs: {order: \"../orders.jsonl\"}");
    }

    @Test
    void aRenamedMapTakesItsTestsAndTheirFilesAlong() throws IOException {
        MapSession session = open(NUMBER).session();
        new TestSaver(session.file(), RunChoices.of(session.file()))
                .save("sample", session.preview().samples().inputs(Map.of()));
        move("bill.map.yaml", "invoice.map.yaml", "Update");

        assertThat(folder).isDirectoryNotContaining("glob:**/bill.*");
        TestFile tests = TestFile.of(folder.resolve("invoice.map.yaml"));
        TestRunner runner = TestRunner.ofEdited(
                tests, new EditorDriver(tests.map()).session().file());
        assertThat(tests.tests())
                .singleElement()
                .matches(test -> runner.run(test).passed());
    }

    @Test
    void theOfferCanBeDeclinedAndTheMoveCancelled() throws IOException {
        String text = open(NUMBER).session().text();
        assertThat(move("order.schema.json", "a.json", "Cancel")).isFalse();
        assertThat(folder.resolve("order.schema.json")).exists();
        move("order.schema.json", "a.json", "Leave");
        assertThat(folder.resolve("a.json")).exists();
        assertThat(folder.resolve("bill.map.yaml")).hasContent(text);
    }

    private boolean move(String from, String to, String answer) {
        AtomicBoolean moved = new AtomicBoolean();
        Screen.answering(
                () -> {
                    try {
                        moved.set(new FileOperations(Screen.page()).rename(folder.resolve(from), folder.resolve(to)));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                Screen.answer("Update Maps", answer, dialog -> {}));
        return moved.get();
    }
}

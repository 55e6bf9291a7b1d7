package io.mapwright.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.editor.files.Editors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileEditorTest {
    private final IWorkbenchPage page = Screen.page();

    @TempDir
    Path folder;

    @AfterEach
    void closeEditors() {
        page.closeAllEditors(false);
    }

    @Test
    void savesAnEditAsUtf8() throws IOException {
        Path file = Files.writeString(folder.resolve("towns.csv"), "Köln\r\n");
        AbstractTextEditor editor = (AbstractTextEditor) Editors.open(page, file);
        IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());

        document.set(document.get() + "Łódź\r\n");
        assertThat(editor.isDirty()).isTrue();
        page.saveEditor(editor, false);

        assertThat(Files.readString(file)).isEqualTo("Köln\r\nŁódź\r\n");
        assertThat(editor.isDirty()).isFalse();
        assertThat(folder.toFile().list()).containsExactly("towns.csv");
    }

    @Test
    void doesNotEditABinaryFile() throws IOException {
        Path file = Files.write(folder.resolve("sheet.xlsx"), new byte[] {'P', 'K', 0, -1});
        AbstractTextEditor editor = (AbstractTextEditor) Editors.open(page, file);

        assertThat(editor.isEditable()).isFalse();
        assertThat(editor.isSaveAsAllowed()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.map.yaml | title: empty                      | true
            a.yml      | mapwright: 1                      | true
            api.yaml   | x-ibm-configuration: {}           | true
            a.json     | {"actions": [{"set": "out.a"}]}   | true
            a.json     | {"actions": ["open", "close"]}    | false
            a.json     | {"transactions": [{"set": 1}]}    | false
            a.txt      | mapwright: 1                      | false
            """)
    void tellsMapsFromOtherFiles(String name, String text, boolean map) throws IOException {
        assertThat(Editors.isMap(Files.writeString(folder.resolve(name), text))).isEqualTo(map);
    }
}

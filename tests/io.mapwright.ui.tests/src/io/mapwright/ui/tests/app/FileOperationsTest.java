package io.mapwright.ui.tests.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mapwright.app.projects.FileOperations;
import io.mapwright.editor.files.Editors;
import io.mapwright.editor.files.FileNames;
import io.mapwright.editor.files.PathEditorInput;
import io.mapwright.ui.tests.Screen;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileOperationsTest {
    private final IWorkbenchPage page = Screen.page();
    private final FileOperations files = new FileOperations(page);

    @TempDir
    Path folder;

    @BeforeEach
    @AfterEach
    void closeEditors() {
        page.closeAllEditors(false);
    }

    @Test
    void anEditorFollowsItsRenamedFolder() throws IOException {
        Editors.open(page, write("old/towns.csv"));

        assertThat(files.rename(folder.resolve("old"), folder.resolve("new"))).isTrue();

        assertThat(page.getEditorReferences()).hasSize(1);
        assertThat(page.getActiveEditor().getEditorInput())
                .isEqualTo(new PathEditorInput(folder.resolve("new/towns.csv")));
        assertThat(folder.resolve("new/towns.csv")).hasContent("old/towns.csv");
    }

    @Test
    void aRenameNeverReplacesAFile() throws IOException {
        Path from = write("a.csv");
        Path taken = write("b.csv");
        Editors.open(page, from);

        assertThatThrownBy(() -> files.rename(from, taken)).isInstanceOf(FileAlreadyExistsException.class);

        assertThat(taken).hasContent("b.csv");
        assertThat(page.getActiveEditor().getEditorInput()).isEqualTo(new PathEditorInput(from));
    }

    @Test
    void deletingAFolderClosesItsEditorsAndSparesWhatItLinksTo() throws IOException {
        Path kept = write("kept/towns.csv");
        Editors.open(page, write("doomed/inner/towns.csv"));
        Files.createSymbolicLink(folder.resolve("doomed/link"), kept.getParent());

        files.delete(folder.resolve("doomed"));

        assertThat(folder.toFile().list()).containsExactly("kept");
        assertThat(kept).exists();
        assertThat(page.getEditorReferences()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"' ', Enter a name", "../up, slash", ".., dot", "taken.csv, already exists"})
    void explainsABadName(String name, String reason) throws IOException {
        write("taken.csv");
        assertThat(FileNames.problem(folder, name)).contains(reason);
        assertThat(FileNames.problem(folder, "free name.csv")).isNull();
    }

    private Path write(String name) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), name);
    }
}

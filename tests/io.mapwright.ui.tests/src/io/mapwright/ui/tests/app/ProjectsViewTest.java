package io.mapwright.ui.tests.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.app.projects.ProjectsView;
import io.mapwright.editor.files.Editors;
import io.mapwright.ui.tests.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectsViewTest {
    private final IWorkbenchPage page = Screen.page();

    @TempDir
    Path folder;

    @AfterEach
    void closeEditors() {
        page.closeAllEditors(false);
    }

    @Test
    void listsAnAddedFolderWithFoldersFirstAndNoHiddenFiles() throws IOException {
        for (String name : List.of("B.csv", "a.csv", ".hidden")) {
            Files.createFile(folder.resolve(name));
        }
        Files.createDirectory(folder.resolve("zone"));

        ProjectsView.addFolder(page, folder);

        assertThat(Stream.of(selectedItem().getItems()).map(TreeItem::getText))
                .containsExactly("zone", "a.csv", "B.csv");
    }

    @Test
    void revealsANewFileWhenItIsOpened() throws IOException {
        ProjectsView.addFolder(page, folder);
        Path inner = Files.createDirectories(folder.resolve("deep/inner"));

        Editors.open(page, Files.createFile(inner.resolve("towns.csv")));

        assertThat(selectedItem().getText()).isEqualTo("towns.csv");
        assertThat(ProjectsView.currentFolder(page)).isEqualTo(inner);
    }

    private TreeItem selectedItem() {
        TreeViewer viewer =
                (TreeViewer) page.findView(ProjectsView.ID).getSite().getSelectionProvider();
        return viewer.getTree().getSelection()[0];
    }
}

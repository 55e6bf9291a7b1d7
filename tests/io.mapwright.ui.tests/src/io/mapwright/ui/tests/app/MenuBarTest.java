package io.mapwright.ui.tests.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.editor.files.Editors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MenuBarTest {
    private final IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];

    @AfterEach
    void closeEditors() {
        window.getActivePage().closeAllEditors(false);
    }

    @Test
    void evenATextEditorBringsInNothingOfTheEclipseIde(@TempDir Path folder) throws IOException {
        Editors.open(window.getActivePage(), Files.writeString(folder.resolve("towns.csv"), "Quito"));
        Menu bar = window.getShell().getMenuBar();

        assertThat(labels(bar)).containsExactly("File", "Edit", "Map", "Database", "Window", "Help");
        assertThat(labels(bar.getItem(0).getMenu()))
                .startsWith("New Map…", "Open File…")
                .containsSubsequence("Import as Mapwright Map…", "Export…", "Export Specification…", "Export Image…");
        assertThat(labels(bar.getItem(1).getMenu()))
                .containsExactly("Undo", "Redo", "Cut", "Copy", "Paste", "Delete", "Select All", "Find/Replace...");
        assertThat(labels(bar.getItem(4).getMenu()))
                .containsExactly(
                        "Projects",
                        "Connections",
                        "Preview",
                        "Test load",
                        "Problems",
                        "Tests",
                        "Properties",
                        "Outline",
                        "Theme",
                        "Reset Layout");
    }

    private static List<String> labels(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        List<String> labels = Stream.of(menu.getItems())
                .map(item -> item.getText().replaceAll("&|\t.*", ""))
                .filter(label -> !label.isEmpty())
                .toList();
        menu.notifyListeners(SWT.Hide, new Event());
        return labels;
    }
}

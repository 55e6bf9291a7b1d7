package io.mapwright.editor.views;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;

/**
 * The map in the middle, its sources on the left and its results below. The extension names the view that lists
 * files, after a colon.
 */
public final class MappingPerspective implements IPerspectiveFactory, IExecutableExtension {
    private static final List<String> DATABASES = List.of("io.mapwright.jdbc.ui.connections");
    private static final List<String> RESULTS = List.of(
            "io.mapwright.editor.preview",
            "io.mapwright.jdbc.ui.testLoad",
            "io.mapwright.editor.problems",
            "io.mapwright.editor.tests");
    private static final List<String> DETAILS =
            List.of("io.mapwright.editor.properties", "io.mapwright.editor.outline");

    private String filesView = "";

    public static List<String> views(String filesView) {
        return Stream.of(List.of(filesView), DATABASES, RESULTS, DETAILS)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
        filesView = (String) data;
    }

    @Override
    public void createInitialLayout(IPageLayout layout) {
        fill(layout.createFolder("files", IPageLayout.LEFT, 0.16f, layout.getEditorArea()), List.of(filesView));
        fill(layout.createFolder("databases", IPageLayout.BOTTOM, 0.66f, "files"), DATABASES);
        fill(layout.createFolder("results", IPageLayout.BOTTOM, 0.66f, layout.getEditorArea()), RESULTS);
        fill(layout.createFolder("details", IPageLayout.RIGHT, 0.6f, "results"), DETAILS);
        views(filesView).stream()
                .map(layout::getViewLayout)
                .filter(Objects::nonNull)
                .forEach(view -> view.setCloseable(false));
    }

    private static void fill(IFolderLayout folder, List<String> views) {
        views.stream()
                .filter(id -> PlatformUI.getWorkbench().getViewRegistry().find(id) != null)
                .forEach(folder::addView);
    }
}

package io.mapwright.app;

import io.mapwright.app.projects.ProjectsView;
import io.mapwright.editor.files.Editors;
import io.mapwright.editor.files.UnsavedEdits;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Sets the workbench up and opens the files that it was started on. */
final class AppAdvisor extends WorkbenchAdvisor {
    private final List<Path> files;

    AppAdvisor(List<Path> files) {
        this.files = files;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return "io.mapwright.app.perspective";
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
        for (Path file : files) {
            if (Files.isDirectory(file)) {
                ProjectsView.addFolder(page, file);
            } else {
                Editors.open(page, file);
            }
        }
        UnsavedEdits.reopen(page);
    }
}

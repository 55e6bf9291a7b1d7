package io.mapwright.app.projects;

import io.mapwright.editor.wizards.NewMapWizard;
import io.mapwright.editor.wizards.Wizards;
import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Opens the New Map wizard, on the selected file or else where the user is working. */
public final class NewMapHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        IStructuredSelection selection = HandlerUtil.getCurrentStructuredSelection(event);
        NewMapWizard wizard = new NewMapWizard();
        wizard.init(
                window.getWorkbench(),
                selection.getFirstElement() instanceof Path
                        ? selection
                        : new StructuredSelection(ProjectsView.currentFolder(window.getActivePage())));
        Wizards.dialog(window.getShell(), wizard, "C&reate").open();
        return null;
    }
}

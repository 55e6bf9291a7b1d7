package io.mapwright.editor.wizards;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.DataFormat;
import io.mapwright.editor.files.Editors;
import io.mapwright.editor.files.ProjectFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;

/** Starts a map from a source and a target, and opens it. */
@SuppressWarnings("NullAway.Init") // The workbench makes a wizard without arguments, and then calls init.
public final class NewMapWizard extends Wizard implements INewWizard {
    private IWorkbenchWindow window;
    private SourcePage source;
    private TargetPage target;
    private NamePage name;

    /** Starts in the selected folder, or beside the selected file, which it offers as the source if that holds data. */
    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        window = requireNonNullElse(
                workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0]);
        Path selected = requireNonNullElse(
                Adapters.adapt(selection.getFirstElement(), Path.class),
                Platform.getLocation().toPath());
        boolean isFile = Files.isRegularFile(selected);
        Path folder = isFile ? requireNonNull(selected.getParent()) : selected;
        Path suggestion = isFile && DataFormat.ofFileName(selected.toString()) != null && !Editors.isMap(selected)
                ? selected
                : null;
        source = new SourcePage(folder, suggestion);
        target = new TargetPage(folder);
        name = new NamePage(folder);
        source.afterUpdate(this::proposeName);
        target.afterUpdate(this::proposeName);
        setWindowTitle("New Map");
    }

    @Override
    public void addPages() {
        addPage(source);
        addPage(target);
        addPage(name);
    }

    private void proposeName() {
        if (name.getControl() != null && source.isPageComplete() && target.isPageComplete()) {
            name.propose(source.file(), target.targetName());
            getContainer().updateButtons();
        }
    }

    @Override
    public boolean performFinish() {
        return ((FormPage) getContainer().getCurrentPage()).attempt(() -> {
            NewMap.write(name.file(), source.end(), target.end());
            ProjectFile.written(name.file());
            Editors.open(window.getActivePage(), name.file());
            return true;
        });
    }
}

package io.mapwright.app.projects;

import io.mapwright.data.FileErrors;
import io.mapwright.editor.files.Editors;
import io.mapwright.editor.files.FileNames;
import io.mapwright.editor.views.SimpleAction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** The context menu and the keys of the Projects view, with the questions they ask. */
final class ProjectActions {
    private interface FileChange {
        void apply() throws IOException;
    }

    private final ProjectsView view;
    private final IViewSite site;
    private final FileOperations files;
    private final IAction rename;
    private final IAction move = new SimpleAction("&Move…", this::move);
    private final IAction delete;
    private final IAction refresh;

    ProjectActions(ProjectsView view) {
        this.view = view;
        site = view.getViewSite();
        files = new FileOperations(site.getPage());
        rename = global(ActionFactory.RENAME, "&Rename…", this::rename);
        delete = global(ActionFactory.DELETE, "&Delete", this::delete);
        refresh = global(ActionFactory.REFRESH, "R&efresh", view::refresh);
    }

    private IAction global(ActionFactory key, String label, Runnable body) {
        IAction action = new SimpleAction(key, label, body);
        site.getActionBars().setGlobalActionHandler(key.getId(), action);
        return action;
    }

    void selectionChanged() {
        List<Path> selected = view.selection();
        // An added folder is only taken off the list: it is not the workspace's to rename or delete.
        boolean changeable =
                !selected.isEmpty() && Workspace.addedFolders().stream().noneMatch(selected::contains);
        rename.setEnabled(changeable && selected.size() == 1);
        move.setEnabled(changeable && selected.size() == 1);
        delete.setEnabled(changeable);
    }

    void fill(IMenuManager menu) {
        List<Path> selected = view.selection();
        if (selected.stream().anyMatch(Files::isRegularFile)) {
            menu.add(new SimpleAction("&Open", view::openSelection));
        }
        menu.add(new Separator("new.ext"));
        menu.add(new SimpleAction("New &File…", this::newFile));
        menu.add(new SimpleAction("New Fo&lder…", this::newFolder));
        menu.add(new Separator());
        menu.add(rename);
        menu.add(move);
        menu.add(delete);
        menu.add(new Separator());
        menu.add(new CommandContributionItem(new CommandContributionItemParameter(
                site, null, ProjectsView.ADD_FOLDER_COMMAND, CommandContributionItem.STYLE_PUSH)));
        if (Workspace.addedFolders().stream().anyMatch(selected::contains)) {
            menu.add(new SimpleAction("Remo&ve from Projects", () -> {
                selected.forEach(Workspace::remove);
                view.refresh();
            }));
        }
        menu.add(refresh);
        menu.add(new Separator("additions"));
    }

    private void newFile() {
        askName("New File", view.selectedFolder(), "")
                .ifPresent(file -> attempt("create", file, () -> Editors.open(site.getPage(), Files.createFile(file))));
    }

    private void newFolder() {
        askName("New Folder", view.selectedFolder(), "")
                .ifPresent(folder -> attempt("create", folder, () -> view.reveal(Files.createDirectory(folder))));
    }

    private void rename() {
        Path from = view.selection().get(0);
        askName("Rename", from.resolveSibling(""), String.valueOf(from.getFileName()))
                .ifPresent(to -> attempt("rename", from, () -> view.reveal(files.rename(from, to) ? to : from)));
        // A reopened editor would otherwise get the keys while the focus returns to the tree.
        site.getPage().activate(view);
    }

    private void move() {
        Path from = view.selection().get(0);
        DirectoryDialog dialog = new DirectoryDialog(site.getShell());
        dialog.setText("Move " + from.getFileName() + " to");
        dialog.setFilterPath(String.valueOf(from.getParent()));
        String folder = dialog.open();
        if (folder != null) {
            Path to = Path.of(folder).resolve(from.getFileName());
            if (to.startsWith(from) && !to.equals(from)) {
                MessageDialog.openError(site.getShell(), "Projects", "A folder cannot be moved into itself.");
            } else if (!to.equals(from)) {
                attempt("move", from, () -> view.reveal(files.rename(from, to) ? to : from));
            }
        }
        site.getPage().activate(view);
    }

    private void delete() {
        List<Path> selected = view.selection();
        String what = selected.size() == 1 ? String.valueOf(selected.get(0).getFileName()) : selected.size() + " items";
        String question = "Delete " + what
                + (selected.stream().anyMatch(Files::isDirectory) ? " and everything inside" : "")
                + " from the disk? This cannot be undone."
                + (selected.stream().anyMatch(files::hasUnsavedChanges) ? " Unsaved changes will be lost too." : "");
        if (MessageDialog.open(MessageDialog.CONFIRM, site.getShell(), "Delete", question, SWT.NONE, "Delete", "Cancel")
                != 0) {
            return;
        }
        for (Path path : selected) {
            if (selected.stream().noneMatch(other -> !other.equals(path) && path.startsWith(other))) {
                attempt("delete", path, () -> files.delete(path));
            }
        }
    }

    private Optional<Path> askName(String title, Path folder, String current) {
        InputDialog dialog = new InputDialog(
                site.getShell(),
                title,
                "Name, in " + folder.getFileName() + ":",
                current,
                name -> name.equals(current) ? "" : FileNames.problem(folder, name));
        return dialog.open() == Window.OK ? Optional.of(folder.resolve(dialog.getValue())) : Optional.empty();
    }

    private void attempt(String verb, Path path, FileChange change) {
        try {
            change.apply();
        } catch (IOException e) {
            MessageDialog.openError(
                    site.getShell(),
                    "Projects",
                    "Cannot " + verb + " " + path.getFileName() + ". " + FileErrors.describe(e));
        }
        view.refresh();
    }
}

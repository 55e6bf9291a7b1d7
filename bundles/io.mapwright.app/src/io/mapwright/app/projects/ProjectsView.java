package io.mapwright.app.projects;

import io.mapwright.editor.files.Editors;
import io.mapwright.editor.files.PathEditorInput;
import io.mapwright.editor.views.Controls;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.statushandlers.StatusManager;

/** The files of the workspace and of added folders, as they are on the disk. It follows the front editor. */
public final class ProjectsView extends ViewPart {
    public static final String ID = "io.mapwright.app.projects";
    public static final String ADD_FOLDER_COMMAND = "io.mapwright.app.addFolder";

    @SuppressWarnings("NullAway.Init")
    private TreeViewer viewer;

    /** Shows a folder from anywhere on the disk, now and at later starts. */
    public static void addFolder(IWorkbenchPage page, Path folder) {
        Path absolute = folder.toAbsolutePath().normalize();
        Workspace.add(absolute);
        try {
            ProjectsView view = (ProjectsView) page.showView(ID);
            view.reveal(absolute);
            view.viewer.expandToLevel(absolute, 1);
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
    }

    /** Where the user is working: the place to offer first for opening or creating a file. */
    public static Path currentFolder(IWorkbenchPage page) {
        return page.findView(ID) instanceof ProjectsView view ? view.selectedFolder() : Workspace.root();
    }

    @Override
    public void createPartControl(Composite parent) {
        viewer = new TreeViewer(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new FileTree());
        viewer.setLabelProvider(new FileLabels());
        viewer.setInput(this);
        viewer.addOpenListener(event -> openSelection());
        viewer.addDragSupport(
                DND.DROP_COPY | DND.DROP_LINK, new Transfer[] {FileTransfer.getInstance()}, new DragSourceAdapter() {
                    @Override
                    public void dragSetData(DragSourceEvent event) {
                        event.data = selection().stream().map(Path::toString).toArray(String[]::new);
                    }
                });
        getSite().setSelectionProvider(viewer);
        createMenu();
        followTheWorkbench();
    }

    private void createMenu() {
        ProjectActions actions = new ProjectActions(this);
        actions.selectionChanged();
        viewer.addSelectionChangedListener(event -> actions.selectionChanged());
        getSite().registerContextMenu(Controls.setMenu(viewer.getTree(), actions::fill), viewer);
    }

    private void followTheWorkbench() {
        IWorkbenchPage page = getSite().getPage();
        IPartListener2 editors = new IPartListener2() {
            @Override
            public void partBroughtToTop(IWorkbenchPartReference part) {
                if (part.getPart(false) instanceof IEditorPart editor
                        && editor.getEditorInput() instanceof PathEditorInput input) {
                    reveal(input.path());
                }
            }

            @Override
            public void partOpened(IWorkbenchPartReference part) {
                partBroughtToTop(part);
            }

            @Override
            public void partInputChanged(IWorkbenchPartReference part) {
                partBroughtToTop(part);
            }
        };
        // Files change while another program or a dialog is in front.
        Shell shell = getSite().getShell();
        Listener comeback = event -> refresh();
        page.addPartListener(editors);
        shell.addListener(SWT.Activate, comeback);
        viewer.getTree().addDisposeListener(event -> {
            page.removePartListener(editors);
            shell.removeListener(SWT.Activate, comeback);
        });
    }

    public void refresh() {
        viewer.refresh();
    }

    void reveal(Path path) {
        refresh();
        viewer.setSelection(new StructuredSelection(path), true);
    }

    List<Path> selection() {
        return Stream.of(viewer.getStructuredSelection().toArray())
                .map(Path.class::cast)
                .toList();
    }

    Path selectedFolder() {
        return selection().stream()
                .findFirst()
                .map(path -> Files.isDirectory(path) ? path : path.getParent())
                .orElseGet(Workspace::root);
    }

    void openSelection() {
        for (Path path : selection()) {
            if (Files.isDirectory(path)) {
                viewer.setExpandedState(path, !viewer.getExpandedState(path));
            } else {
                Editors.open(getSite().getPage(), path);
            }
        }
    }

    @Override
    public void setFocus() {
        viewer.getTree().setFocus();
    }
}

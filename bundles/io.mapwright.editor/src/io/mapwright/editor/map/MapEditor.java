package io.mapwright.editor.map;

import static java.util.Objects.requireNonNull;

import io.mapwright.data.DataException;
import io.mapwright.data.FileErrors;
import io.mapwright.data.TextFile;
import io.mapwright.editor.files.Editors;
import io.mapwright.editor.files.PathEditorInput;
import io.mapwright.editor.files.ProjectFile;
import io.mapwright.editor.files.Recovery;
import io.mapwright.editor.files.UnsavedEdits;
import io.mapwright.editor.session.MapListener.Change;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.views.FileDialogs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableEditor;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.EditorPart;
import org.jspecify.annotations.Nullable;

/** Edits one map file, on a canvas and as text. It adapts to its {@link MapSession} and its GEF viewer. */
public final class MapEditor extends EditorPart implements IPersistableEditor {
    private static final String KEY_SCOPE = "io.mapwright.editor.mapScope";

    private @Nullable MapSession session;
    private @Nullable Widgets widgets;
    private @Nullable IMemento lastState;

    private record Widgets(Pages pages, EditActions actions, DiskWatch disk, Recovery recovery) {}

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        Path path = Editors.findFile(input);
        if (path == null) {
            throw new PartInitException(input.getName() + " is not a file on disk, so it cannot be opened as a map.");
        }

        try {
            // A file that is gone can still be written again from its unsaved edits.
            UnsavedEdits.Draft orphan = Files.exists(path) ? null : UnsavedEdits.of(path);
            session = new MapSession(orphan == null ? TextFile.read(path) : TextFile.of(orphan.text()), path);
            if (orphan != null) {
                session.markUnsaved();
            }
        } catch (IOException e) {
            throw new PartInitException(FileErrors.describe(e), e);
        } catch (DataException e) {
            throw new PartInitException(e.getMessage(), e);
        }
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    public void createPartControl(Composite parent) {
        Pages pages = new Pages(parent, session(), getSite(), () -> firePropertyChange(PROP_DIRTY));
        widgets = new Widgets(
                pages,
                new EditActions(session(), pages),
                new DiskWatch(session(), pages.diskBanner(), pages::applyTyping),
                new Recovery(this, new EditedMap(session(), pages), pages.recoveryBanner()));
        pages.source().text().addListener(SWT.Modify, event -> {
            if (pages.source().isTyping()) {
                requireNonNull(widgets).recovery().changed();
            }
        });
        session().addTypist(pages::applyTyping);
        session().addListener(change -> {
            if (change == Change.MODEL || change == Change.SAVED) {
                firePropertyChange(PROP_DIRTY);
            }
        });
        getSite().getService(IContextService.class).activateContext(KEY_SCOPE);
        if (lastState != null) {
            pages.canvas().restoreState(lastState);
        }
    }

    @Override
    public void saveState(IMemento memento) {
        if (widgets != null) {
            pages().canvas().saveState(memento);
        }
    }

    /** The workbench calls this before the widgets exist. */
    @Override
    public void restoreState(IMemento memento) {
        lastState = memento;
    }

    public MapSession session() {
        return requireNonNull(session);
    }

    Pages pages() {
        return requireNonNull(widgets).pages();
    }

    EditActions actions() {
        return requireNonNull(widgets).actions();
    }

    /** Looks now, rather than at the next round, whether the map, its schemas or its samples changed on disk. */
    public void checkDisk() {
        requireNonNull(widgets).disk().check();
    }

    @Override
    public void setFocus() {
        if (widgets != null) {
            pages().takeFocus();
        }
    }

    @Override
    public boolean isDirty() {
        return session != null && (session.isDirty() || (widgets != null && pages().isTyping()));
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        if (!session().applyTyping() || !mayOverwrite()) {
            monitor.setCanceled(true);
            return;
        }
        try {
            session().save();
            ProjectFile.written(session().file().path());
        } catch (IOException e) {
            monitor.setCanceled(true);
            reportUnsaved(e);
        }
    }

    private boolean mayOverwrite() {
        checkDisk();
        return !(requireNonNull(widgets).disk().hasConflict()
                        || widgets.recovery().hasConflict())
                || MessageDialog.openConfirm(
                        getSite().getShell(),
                        "Save",
                        "Another program has changed " + getPartName() + ". Replace its changes with yours?");
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSaveAs() {
        Path chosen = session().applyTyping()
                ? FileDialogs.saveBeside(session().file().path(), getSite().getShell(), "Save As", getPartName())
                : null;
        if (chosen != null) {
            saveAs(chosen);
        }
    }

    /** Goes on in another file, whose paths still lead to the same samples and schemas. */
    public void saveAs(Path path) {
        PathEditorInput input = new PathEditorInput(path);
        try {
            session()
                    .saveAs(
                            input.path(),
                            LinkedFiles.rewrite(
                                    session().text(), session().file().path(), input.path(), file -> file));
            ProjectFile.written(path);
            setInputWithNotify(input);
            setPartName(input.getName());
        } catch (IOException e) {
            reportUnsaved(e);
        }
    }

    /** Writes a PNG of the whole map. */
    public void exportImage(Path file) throws IOException {
        pages().canvas().exportImage(file);
        ProjectFile.written(file);
    }

    private void reportUnsaved(IOException e) {
        MessageDialog.openError(
                getSite().getShell(),
                "Save",
                "The map was not saved. " + FileErrors.describe(e) + "\nYour edits are still here.");
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        if (type == MapSession.class) {
            return type.cast(session);
        }
        if (type == CommandStack.class && session != null) {
            return type.cast(session.commands());
        }
        if (type == GraphicalViewer.class && widgets != null) {
            return type.cast(pages().canvas().viewer());
        }
        return super.getAdapter(type);
    }

    @Override
    public void dispose() {
        if (session != null) {
            session.close();
        }
        super.dispose();
    }
}

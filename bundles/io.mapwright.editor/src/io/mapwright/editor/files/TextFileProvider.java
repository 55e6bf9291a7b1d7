package io.mapwright.editor.files;

import io.mapwright.data.FileErrors;
import io.mapwright.data.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.texteditor.AbstractDocumentProvider;
import org.jspecify.annotations.Nullable;

/** Loads and saves the document of a file, and notices changes made by other programs. */
final class TextFileProvider extends AbstractDocumentProvider {
    /** A document with the modification time of the file that it came from. */
    private final class FileInfo extends ElementInfo {
        private long stamp;

        FileInfo(IDocument document) {
            super(document, null);
        }
    }

    @Override
    protected ElementInfo createElementInfo(Object element) {
        FileInfo info = new FileInfo(new Document());
        info.stamp = getModificationStamp(element);
        try {
            info.fDocument.set(createDocument(element).get());
        } catch (CoreException e) {
            // The editor shows this status in place of the text.
            info.fStatus = e.getStatus();
        }
        return info;
    }

    @Override
    protected IDocument createDocument(Object element) throws CoreException {
        if (!Files.exists(path(element)) && UnsavedEdits.of(path(element)) != null) {
            // The file is gone, and its unsaved edits are about to be put back.
            return new Document();
        }
        try {
            return new Document(TextFiles.read(path(element)));
        } catch (IOException e) {
            throw new CoreException(Status.error(e.getMessage(), e));
        }
    }

    @Override
    protected void doSaveDocument(IProgressMonitor monitor, Object element, IDocument document, boolean overwrite)
            throws CoreException {
        if (!overwrite && !isSynchronized(element)) {
            throw new CoreException(Status.error(path(element).getFileName() + " has changed on disk."));
        }
        try {
            TextFile.of(document.get()).write(path(element));
            ProjectFile.written(path(element));
        } catch (IOException e) {
            throw new CoreException(Status.error(FileErrors.describe(e), e));
        }
        markSynchronized(element);
    }

    @Override
    protected void doSynchronize(Object element, IProgressMonitor monitor) throws CoreException {
        ElementInfo info = getElementInfo(element);
        String text = createDocument(element).get();
        fireElementContentAboutToBeReplaced(element);
        removeUnchangedElementListeners(element, info);
        info.fDocument.set(text);
        info.fCanBeSaved = false;
        info.fStatus = null;
        addUnchangedElementListeners(element, info);
        markSynchronized(element);
        fireElementContentReplaced(element);
        fireElementDirtyStateChanged(element, false);
    }

    private void markSynchronized(Object element) {
        if (getElementInfo(element) instanceof FileInfo info) {
            info.stamp = getModificationStamp(element);
        }
    }

    @Override
    public long getModificationStamp(Object element) {
        return path(element).toFile().lastModified();
    }

    @Override
    public long getSynchronizationStamp(Object element) {
        return getElementInfo(element) instanceof FileInfo info ? info.stamp : getModificationStamp(element);
    }

    @Override
    public boolean isSynchronized(Object element) {
        return getModificationStamp(element) == getSynchronizationStamp(element);
    }

    @Override
    public boolean isDeleted(Object element) {
        return isLoaded(element) && !Files.exists(path(element));
    }

    @Override
    public boolean isReadOnly(Object element) {
        return Files.exists(path(element)) && !Files.isWritable(path(element));
    }

    @Override
    public boolean isModifiable(Object element) {
        return isLoaded(element) && !isReadOnly(element);
    }

    boolean isLoaded(Object element) {
        IStatus status = getStatus(element);
        return status == null || status.isOK();
    }

    @Override
    protected @Nullable IAnnotationModel createAnnotationModel(Object element) {
        return null;
    }

    @Override
    protected @Nullable IRunnableContext getOperationRunner(IProgressMonitor monitor) {
        return null;
    }

    private static Path path(Object element) {
        return Editors.fileOf((IEditorInput) element);
    }
}

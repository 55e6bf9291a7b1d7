package io.mapwright.editor.files;

import io.mapwright.editor.views.FileDialogs;
import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.texteditor.StatusTextEditor;

/** Edits samples, schemas and any other text file that is not a map. */
public final class TextFileEditor extends StatusTextEditor {
    private final TextFileProvider files = new TextFileProvider();

    public TextFileEditor() {
        setDocumentProvider(files);
        setPreferenceStore(new PreferenceStore());
        setKeyBindingScopes(new String[] {"org.eclipse.ui.textEditorScope"});
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite column = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
        Banner banner = new Banner(column);
        Composite body = new Composite(column, SWT.NONE);
        body.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        super.createPartControl(body);
        if (files.isLoaded(getEditorInput())) {
            Recovery recovery = new Recovery(this, new EditedText(), banner);
            getSourceViewer().addTextListener(event -> recovery.changed());
        }
    }

    @Override
    protected IVerticalRuler createVerticalRuler() {
        LineNumberRulerColumn numbers = new LineNumberRulerColumn();
        numbers.setForeground(Display.getCurrent().getSystemColor(SWT.COLOR_WIDGET_DISABLED_FOREGROUND));
        CompositeRuler ruler = new CompositeRuler();
        ruler.addDecorator(0, numbers);
        return ruler;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return files.isLoaded(getEditorInput());
    }

    @Override
    protected void performSaveAs(IProgressMonitor monitor) {
        Path chosen = FileDialogs.saveBeside(
                Editors.fileOf(getEditorInput()),
                getSite().getShell(),
                "Save As",
                getEditorInput().getName());
        if (chosen == null) {
            monitor.setCanceled(true);
            return;
        }
        PathEditorInput copy = new PathEditorInput(chosen);
        IDocument document = files.getDocument(getEditorInput());
        try {
            files.saveDocument(monitor, copy, document, true);
            setInput(copy);
        } catch (CoreException e) {
            MessageDialog.openError(getSite().getShell(), "Save As", e.getMessage());
            monitor.setCanceled(true);
        }
    }

    private final class EditedText implements Recovery.Content {
        @Override
        public String text() {
            return files.getDocument(getEditorInput()).get();
        }

        @Override
        public void recover(String text) {
            files.getDocument(getEditorInput()).set(text);
        }

        @Override
        public void discard() {
            doRevertToSaved();
        }
    }
}

package io.mapwright.editor.files;

import java.nio.file.Path;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorMatchingStrategy;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.PartInitException;

/** Gives a file one editor, whichever kind of input it is opened with. */
public final class SameFile implements IEditorMatchingStrategy {
    @Override
    public boolean matches(IEditorReference editor, IEditorInput input) {
        try {
            Path file = Editors.findFile(input);
            return file != null && file.equals(Editors.findFile(editor.getEditorInput()));
        } catch (PartInitException cannotBeRestored) {
            return false;
        }
    }
}

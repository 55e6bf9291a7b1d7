package io.mapwright.editor.wizards;

import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.views.Wording;
import io.mapwright.mapfile.MapFileException;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Opens the Export wizard on the map in front, unsaved edits included. */
public final class ExportHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        MapSession session = Adapters.adapt(HandlerUtil.getActiveEditorChecked(event), MapSession.class);
        if (!session.applyTyping()) {
            return null;
        }
        MapFileException error = session.sourceError();
        if (error == null) {
            Wizards.dialog(window.getShell(), new ExportWizard(session.file()), "&Export")
                    .open();
        } else {
            MessageDialog.openError(window.getShell(), "Export", Wording.MEND_THE_SOURCE + "\n\n" + error.getMessage());
        }
        return null;
    }
}

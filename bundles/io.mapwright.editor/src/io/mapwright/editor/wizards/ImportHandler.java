package io.mapwright.editor.wizards;

import io.mapwright.editor.files.Editors;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.views.Wording;
import io.mapwright.model.MapFormat;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Turns the foreign map in front into a native one, unsaved edits included, and opens that. */
public final class ImportHandler extends AbstractHandler {

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        MapSession session = Adapters.adapt(HandlerUtil.getActiveEditorChecked(event), MapSession.class);
        if (!session.applyTyping()) {
            return null;
        }
        if (session.sourceError() != null || session.mapping().getFormat() == MapFormat.NATIVE) {
            MessageDialog.openInformation(
                    window.getShell(),
                    "Import",
                    session.sourceError() != null
                            ? Wording.MEND_THE_SOURCE
                            : "This is a Mapwright map already. Open a policy, record mapper, payload or accessor configuration first.");
            return null;
        }
        ExportWizard wizard = ExportWizard.importing(session.file());
        if (Wizards.dialog(window.getShell(), wizard, "&Import").open() == Window.OK) {
            Editors.open(window.getActivePage(), wizard.written());
        }
        return null;
    }
}

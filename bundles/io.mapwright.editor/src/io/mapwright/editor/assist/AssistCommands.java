package io.mapwright.editor.assist;

import io.mapwright.data.DataException;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.tests.TestsView;
import io.mapwright.editor.views.Background;
import io.mapwright.editor.views.FileDialogs;
import io.mapwright.editor.views.Wording;
import io.mapwright.mapfile.syntax.UnspellableException;
import io.mapwright.runtime.design.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Handles the assistants' commands in the Map menu. */
public final class AssistCommands extends AbstractHandler {

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        MapSession session = Adapters.adapt(HandlerUtil.getActiveEditorChecked(event), MapSession.class);
        Shell shell = HandlerUtil.getActiveShellChecked(event);
        if (!session.applyTyping()) {
            return null;
        }
        try {
            if (session.sourceError() != null) {
                throw new IOException(Wording.MEND_THE_SOURCE);
            }
            String id = event.getCommand().getId();
            run(
                    id.substring(id.lastIndexOf('.') + 1),
                    session,
                    shell,
                    HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage());
        } catch (IOException | UsageException | DataException | UnspellableException e) {
            MessageDialog.openError(shell, "Nothing Was Changed", Background.explain(e));
        }
        return null;
    }

    private static void run(String command, MapSession session, Shell shell, IWorkbenchPage page)
            throws IOException, ExecutionException {
        Assistants assistants = new Assistants(session, shell);
        switch (command) {
            case "autoMap" -> assistants.autoMap();
            case "repair" -> assistants.repair();
            case "byExample" -> {
                Path wanted = FileDialogs.openBeside(
                        session.file().path(), shell, "The output that is wanted for the sample");
                if (wanted != null) {
                    assistants.byExample(wanted);
                }
            }
            case "specification" -> {
                Path map = session.file().path();
                String name = String.valueOf(map.getFileName()).replaceFirst("\\..*", "") + ".html";
                Path chosen = FileDialogs.saveBeside(
                        map, shell, "Export the Specification (.html or .xlsx)", name, "*.html;*.xlsx");
                if (chosen != null) {
                    assistants.writeSpecification(chosen);
                }
            }
            case "saveTest" -> TestsView.show(page).saveAsTest();
            default -> throw new ExecutionException("There is no assistant " + command + ".");
        }
    }
}

package io.mapwright.jdbc.ui.load;

import io.mapwright.editor.session.MapSession;
import io.mapwright.jdbc.ui.ActiveMap;
import io.mapwright.runtime.design.Fitting;
import io.mapwright.runtime.design.Load;
import io.mapwright.runtime.design.UsageException;
import java.lang.reflect.InvocationTargetException;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

public final class LoadHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        MapSession session = ActiveMap.in(window.getActivePage());
        if (session == null || !session.applyTyping()) {
            return null;
        }
        String obstacle = Loadable.obstacle(session);
        if (obstacle != null) {
            MessageDialog.openInformation(window.getShell(), RealLoad.TITLE, obstacle);
            return null;
        }
        LoadDialog dialog = new LoadDialog(window.getShell(), session);
        try {
            if (dialog.open() == Window.OK) {
                new RealLoad(
                                Load.of(Fitting.withBindingBeside(session.file())),
                                dialog.connection(),
                                dialog.source(),
                                dialog.files())
                        .runAndReport(window.getShell());
            }
        } catch (UsageException badBinding) {
            MessageDialog.openError(window.getShell(), RealLoad.TITLE, badBinding.getMessage());
        } catch (InvocationTargetException | InterruptedException e) {
            throw new ExecutionException("The load ended unexpectedly.", e);
        }
        return null;
    }
}

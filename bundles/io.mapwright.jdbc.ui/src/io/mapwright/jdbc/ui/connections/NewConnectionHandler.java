package io.mapwright.jdbc.ui.connections;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

public final class NewConnectionHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        ConnectionWizard.add(HandlerUtil.getActiveShell(event));
        return null;
    }
}

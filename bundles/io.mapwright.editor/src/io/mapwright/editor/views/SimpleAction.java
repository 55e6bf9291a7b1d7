package io.mapwright.editor.views;

import org.eclipse.jface.action.Action;
import org.eclipse.ui.actions.ActionFactory;

/** A menu entry that runs a piece of code. */
public final class SimpleAction extends Action {
    private final Runnable body;

    public SimpleAction(String label, Runnable body) {
        super(label);
        this.body = body;
    }

    /** The handler of a standard command, such as Copy. */
    public SimpleAction(ActionFactory standard, String label, Runnable body) {
        this(label, body);
        setId(standard.getId());
        setActionDefinitionId(standard.getCommandId());
    }

    @Override
    public void run() {
        body.run();
    }
}

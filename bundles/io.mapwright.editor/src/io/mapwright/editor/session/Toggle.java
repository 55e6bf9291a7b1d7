package io.mapwright.editor.session;

import org.eclipse.gef.commands.Command;

/** An undo step that is its own inverse. */
final class Toggle extends Command {
    private final Runnable step;

    Toggle(String label, Runnable step) {
        super(label);
        this.step = step;
    }

    @Override
    public void execute() {
        step.run();
    }

    @Override
    public void undo() {
        step.run();
    }
}

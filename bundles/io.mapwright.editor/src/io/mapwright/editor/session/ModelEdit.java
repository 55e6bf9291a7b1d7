package io.mapwright.editor.session;

import io.mapwright.model.Mapping;
import io.mapwright.model.SchemaType;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.gef.commands.Command;

/** Any change to the model as one undo step. It has already happened when the command stack gets it. */
final class ModelEdit extends Command {
    private final ChangeDescription recorded;

    private ModelEdit(String label, ChangeDescription recorded) {
        super(label);
        this.recorded = recorded;
    }

    /** Runs the change. If it throws, the model is put back as it was. */
    static ModelEdit record(String label, Mapping mapping, Runnable change) {
        if (mapping.eResource() == null) {
            // The recorder would take a root outside any resource for a deleted object, and adopt it.
            new ResourceImpl().getContents().add(mapping);
        }
        ChangeRecorder recorder = new ChangeRecorder(mapping) {
            /** No type changes once it has been read, and there may be very many. */
            @Override
            protected void addAdapter(Notifier notifier) {
                if (!(notifier instanceof SchemaType)) {
                    super.addAdapter(notifier);
                }
            }
        };
        try {
            change.run();
            return new ModelEdit(label, recorder.endRecording());
        } catch (RuntimeException e) {
            recorder.endRecording().apply();
            throw e;
        } finally {
            recorder.dispose();
        }
    }

    boolean changesNothing() {
        return recorded.getObjectChanges().isEmpty();
    }

    @Override
    public void undo() {
        recorded.applyAndReverse();
    }

    @Override
    public void redo() {
        recorded.applyAndReverse();
    }
}

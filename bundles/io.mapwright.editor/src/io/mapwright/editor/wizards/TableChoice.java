package io.mapwright.editor.wizards;

import io.mapwright.model.Output;
import java.util.Optional;
import org.eclipse.swt.widgets.Shell;

/** Lets the designer choose a database table. The bundle that keeps connections adapts a wizard to this. */
public interface TableChoice {
    /** The chosen table as an output that belongs to no map yet, with a snapshot of its columns as its schema. */
    Optional<Output> ask(Shell parent);
}

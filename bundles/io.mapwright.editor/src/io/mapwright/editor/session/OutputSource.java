package io.mapwright.editor.session;

import io.mapwright.mapfile.MapFile;
import io.mapwright.model.Input;
import io.mapwright.model.Output;
import java.io.IOException;

/**
 * Something that becomes an output, or perhaps an input, when it is dropped on the canvas, such as a table. Drag it
 * as the element of a structured selection in {@code LocalSelectionTransfer}; the element
 * implements this interface or adapts to it.
 */
@FunctionalInterface
public interface OutputSource {
    /**
     * Makes a detached output with its name and schema. Called on the UI thread, after the drop.
     *
     * @throws IOException with a message for the user
     */
    Output createOutput() throws IOException;

    /** Likewise an input for this map. */
    default Input createInput(MapFile map) throws IOException {
        throw new IOException("This can only be an output. Drop it on the right.");
    }
}

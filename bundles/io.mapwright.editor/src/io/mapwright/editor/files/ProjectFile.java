package io.mapwright.editor.files;

import java.nio.file.Path;
import org.eclipse.core.runtime.Adapters;

/** A file or folder of an Eclipse IDE's projects, which do not watch the disk. There a {@link Path} adapts to this. */
public interface ProjectFile {
    /** Has the project read it again. */
    void refresh();

    /** Call it after writing a file of the user's, or several in a folder. */
    static void written(Path path) {
        ProjectFile file = Adapters.adapt(path, ProjectFile.class);
        if (file != null) {
            file.refresh();
        }
    }
}

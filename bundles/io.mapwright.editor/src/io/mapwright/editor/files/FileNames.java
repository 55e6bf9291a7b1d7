package io.mapwright.editor.files;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Judges the names that a user gives to new files. */
public final class FileNames {
    private FileNames() {}

    /** Says why nothing new in the folder can have this name, or returns null if it can. */
    public static @Nullable String problem(Path folder, String name) {
        if (name.isBlank()) {
            return "Enter a name.";
        }
        if (name.contains("/") || name.contains("\\")) {
            return "A name cannot contain a slash.";
        }
        if (name.startsWith(".")) {
            return "A name that starts with a dot would be hidden.";
        }
        try {
            return Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS) ? name + " already exists." : null;
        } catch (InvalidPathException e) {
            return "This system does not allow that name.";
        }
    }
}

package io.mapwright.editor.views;

import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** Asks for files that belong beside another. */
public final class FileDialogs {
    private FileDialogs() {}

    /** Asks where to write, and whether to replace a file that is there. Null if the user cancels. */
    public static @Nullable Path saveBeside(Path file, Shell shell, String title, String name, String... patterns) {
        FileDialog dialog = beside(file, shell, SWT.SAVE, title);
        dialog.setFileName(name);
        dialog.setFilterExtensions(patterns);
        dialog.setOverwrite(true);
        return choose(dialog);
    }

    /** Null if the user cancels. */
    public static @Nullable Path openBeside(Path file, Shell shell, String title) {
        return choose(beside(file, shell, SWT.OPEN, title));
    }

    private static FileDialog beside(Path file, Shell shell, int style, String title) {
        FileDialog dialog = new FileDialog(shell, style);
        dialog.setText(title);
        dialog.setFilterPath(String.valueOf(file.getParent()));
        return dialog;
    }

    private static @Nullable Path choose(FileDialog dialog) {
        String chosen = dialog.open();
        return chosen == null ? null : Path.of(chosen);
    }
}

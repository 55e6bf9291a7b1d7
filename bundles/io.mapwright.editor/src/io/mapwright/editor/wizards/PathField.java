package io.mapwright.editor.wizards;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** A label, a path and a Browse button, for a grid of three columns. */
final class PathField {
    enum Kind {
        EXISTING_FILE,
        NEW_FILE,
        FOLDER
    }

    private final Kind kind;
    private final Path base;
    private final Label label;
    private final Text text;
    private final Button browse;

    /** @param base what a relative path starts from */
    PathField(Composite parent, String title, Kind kind, Path base) {
        this.kind = kind;
        this.base = base;
        label = new Label(parent, SWT.NONE);
        label.setText(title);
        text = new Text(parent, SWT.BORDER);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(0, SWT.DEFAULT)
                .applyTo(text);
        browse = new Button(parent, SWT.PUSH);
        browse.setText("Browse…");
        GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).applyTo(browse);
        browse.addListener(SWT.Selection, event -> browse());
    }

    Text text() {
        return text;
    }

    void onChange(Runnable listener) {
        text.addModifyListener(event -> listener.run());
    }

    /** Null while the field is empty or holds something that cannot be a path. */
    @Nullable
    Path path() {
        String typed = text.getText().strip();
        if (typed.startsWith("~/")) {
            typed = System.getProperty("user.home") + typed.substring(1);
        }
        try {
            return typed.isEmpty() ? null : base.resolve(typed).normalize();
        } catch (InvalidPathException e) {
            return null;
        }
    }

    void setPath(Path path) {
        text.setText(path.toString());
        // The end of a long path says the most.
        text.setSelection(text.getCharCount());
    }

    void setEnabled(boolean enabled) {
        label.setEnabled(enabled);
        text.setEnabled(enabled);
        browse.setEnabled(enabled);
    }

    private void browse() {
        Path current = path();
        Path start = current;
        while (start != null && !Files.isDirectory(start)) {
            start = start.getParent();
        }
        String folder = (start == null ? base : start).toString();
        String chosen;
        if (kind == Kind.FOLDER) {
            DirectoryDialog dialog = new DirectoryDialog(text.getShell());
            dialog.setText("Choose a Folder");
            dialog.setFilterPath(folder);
            chosen = dialog.open();
        } else {
            FileDialog dialog = new FileDialog(text.getShell(), kind == Kind.NEW_FILE ? SWT.SAVE : SWT.OPEN);
            dialog.setText("Choose a File");
            dialog.setFilterPath(folder);
            if (kind == Kind.NEW_FILE && current != null) {
                dialog.setFileName(String.valueOf(current.getFileName()));
            }
            chosen = dialog.open();
        }
        if (chosen != null) {
            setPath(Path.of(chosen));
        }
    }
}

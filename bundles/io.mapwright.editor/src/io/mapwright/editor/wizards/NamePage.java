package io.mapwright.editor.wizards;

import io.mapwright.editor.files.FileNames;
import io.mapwright.editor.wizards.PathField.Kind;
import io.mapwright.runtime.design.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Asks where the map goes. It proposes a free name, so the wizard can finish without this page. */
@SuppressWarnings("NullAway.Init")
final class NamePage extends FormPage {
    private static final String EXTENSION = ".map.yaml";

    private final Path start;
    private Text name;
    private PathField folder;
    private String proposedName = "";
    private Path proposedFolder;

    NamePage(Path start) {
        super(
                "Where does the map go?",
                "The map refers to its samples and schemas by their place relative to this folder.");
        this.start = start;
        proposedFolder = start;
    }

    @Override
    void fill(Composite form) {
        new Label(form, SWT.NONE).setText("Na&me:");
        name = new Text(form, SWT.BORDER);
        GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).applyTo(name);
        new Label(form, SWT.NONE).setText(EXTENSION);
        folder = new PathField(form, "F&older:", Kind.FOLDER, start);
        folder.setPath(start);
        name.addModifyListener(event -> update());
        folder.onChange(this::update);
    }

    /** Proposes a name beside the source, unless the user has chosen otherwise. */
    void propose(Path source, String target) {
        Path beside = source.getParent();
        if (proposedFolder.equals(folder.path()) && beside != null && Files.isWritable(beside)) {
            proposedFolder = beside;
            folder.setPath(beside);
        }
        if (name.getText().equals(proposedName)) {
            String base = Ports.stem(String.valueOf(source.getFileName())) + "-to-" + Ports.stem(target);
            proposedName = base;
            for (int n = 2; Files.exists(proposedFolder.resolve(proposedName + EXTENSION)); n++) {
                proposedName = base + "-" + n;
            }
            name.setText(proposedName);
        }
    }

    @Override
    boolean read() throws IOException {
        Path chosen = folder.path();
        if (chosen == null || name.getText().isBlank()) {
            return false;
        }
        String problem = Files.isRegularFile(chosen)
                ? chosen + " is a file, not a folder."
                : FileNames.problem(chosen, fileName());
        if (problem != null) {
            throw new IOException(problem);
        }
        return true;
    }

    private String fileName() {
        String typed = name.getText().strip();
        return typed.endsWith(EXTENSION) ? typed : typed + EXTENSION;
    }

    Path file() {
        return Objects.requireNonNull(folder.path()).resolve(fileName());
    }
}

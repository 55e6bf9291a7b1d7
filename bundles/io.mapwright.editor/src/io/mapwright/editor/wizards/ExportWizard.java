package io.mapwright.editor.wizards;

import static java.util.Objects.requireNonNull;

import io.mapwright.data.TextFile;
import io.mapwright.editor.files.ProjectFile;
import io.mapwright.mapfile.MapFile;
import io.mapwright.model.MapFormat;
import io.mapwright.runtime.exchange.Export;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.jspecify.annotations.Nullable;

/** Writes a map in another format. */
public final class ExportWizard extends Wizard {
    private final ExportPage page;

    private @Nullable Path written;

    public ExportWizard(MapFile map) {
        this(
                "Export",
                new ExportPage(
                        map,
                        Export.formats(),
                        "Export",
                        "Writes the map for another program. Nothing is left out: what a format cannot say is listed."));
    }

    private ExportWizard(String title, ExportPage page) {
        this.page = page;
        setWindowTitle(title);
    }

    /** The way from a foreign format to the native one. */
    public static ExportWizard importing(MapFile map) {
        return new ExportWizard(
                "Import",
                new ExportPage(
                        map,
                        List.of(MapFormat.NATIVE),
                        "Import as a Mapwright map",
                        "The new map behaves the same, and can use every rule. This file stays as it is."));
    }

    Path written() {
        return requireNonNull(written);
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Path file = page.file();
        if (Files.exists(file) && !mayReplace(file)) {
            return false;
        }
        return page.attempt(() -> {
            TextFile.of(page.text()).write(file);
            ProjectFile.written(file);
            written = file;
            return true;
        });
    }

    private boolean mayReplace(Path file) {
        String question = file.getFileName() + " already exists. Replace all of it?";
        return MessageDialog.open(
                        MessageDialog.CONFIRM, getShell(), "Replace File", question, SWT.NONE, "Replace", "Cancel")
                == 0;
    }
}

package io.mapwright.app.projects;

import io.mapwright.editor.files.Editors;
import io.mapwright.editor.files.PathEditorInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** Renames, moves and deletes files, and keeps the open editors and the maps that name them in step. */
public final class FileOperations {
    private static final int UPDATE = 0;
    private static final int LEAVE = 1;
    private static final int MOST_LISTED = 10;

    private final IWorkbenchPage page;

    public FileOperations(IWorkbenchPage page) {
        this.page = page;
    }

    /** Returns false if the user, asked about unsaved changes or about the maps to update, cancelled. */
    public boolean rename(Path from, Path to) throws IOException {
        Map<IEditorReference, Path> open = new LinkedHashMap<>();
        for (Path moving : MapUpdates.moves(from, to).keySet()) {
            open.putAll(editorsUnder(moving));
        }
        if (!page.closeEditors(open.keySet().toArray(IEditorReference[]::new), true)) {
            return false;
        }
        UnaryOperator<Path> place = file -> file;
        try {
            MapUpdates updates = new MapUpdates(page, from, to);
            int answer = updates.maps().isEmpty() ? UPDATE : ask(updates.maps(), from);
            if (answer != UPDATE && answer != LEAVE) {
                return false;
            }
            Files.move(from, to);
            place = file -> Files.exists(file) ? file : updates.moved(file);
            if (answer == UPDATE) {
                updates.apply();
            }
        } finally {
            for (Path file : open.values()) {
                Editors.open(page, place.apply(file));
            }
        }
        return true;
    }

    private int ask(List<Path> maps, Path from) {
        String names = maps.stream()
                .limit(MOST_LISTED)
                .map(map -> "\n    " + map.getFileName())
                .collect(Collectors.joining());
        String question = "With " + from.getFileName() + " gone from its place, paths would break in:\n" + names
                + (maps.size() > MOST_LISTED ? "\n    and " + (maps.size() - MOST_LISTED) + " more" : "")
                + "\n\nUpdate them?";
        return MessageDialog.open(
                MessageDialog.QUESTION,
                page.getWorkbenchWindow().getShell(),
                "Update Maps",
                question,
                SWT.NONE,
                "&Update",
                "&Leave",
                "Cancel");
    }

    /** Deletes a symbolic link itself, never what it leads to. */
    public void delete(Path path) throws IOException {
        try (Stream<Path> tree = Files.walk(path)) {
            for (Path entry : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(entry);
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        page.closeEditors(editorsUnder(path).keySet().toArray(IEditorReference[]::new), false);
    }

    boolean hasUnsavedChanges(Path path) {
        return Stream.of(page.getDirtyEditors())
                .map(IEditorPart::getEditorInput)
                .anyMatch(input ->
                        input instanceof PathEditorInput file && file.path().startsWith(path));
    }

    private Map<IEditorReference, Path> editorsUnder(Path path) throws IOException {
        Map<IEditorReference, Path> editors = new LinkedHashMap<>();
        for (IEditorReference editor : page.getEditorReferences()) {
            try {
                if (editor.getEditorInput() instanceof PathEditorInput input
                        && input.path().startsWith(path)) {
                    editors.put(editor, input.path());
                }
            } catch (PartInitException e) {
                throw new IOException("close the editor " + editor.getName() + " first", e);
            }
        }
        return editors;
    }
}

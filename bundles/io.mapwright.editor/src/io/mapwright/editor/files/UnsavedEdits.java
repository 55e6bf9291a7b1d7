package io.mapwright.editor.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.AtomicFile;
import io.mapwright.data.DataException;
import io.mapwright.data.Json;
import io.mapwright.data.NumberValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;

/** The workspace's copies of what editors have not saved. One outlives its editor only if the process is killed. */
public final class UnsavedEdits {
    private static final String FORMAT = "1";
    private static final Map<Path, Draft> UNWRITTEN = new ConcurrentHashMap<>();
    private static final ExecutorService WRITER = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "Mapwright unsaved edits");
        thread.setDaemon(true);
        return thread;
    });

    /**
     * @param editor the id of the editor
     * @param base the time and size of the file as the edits began
     * @param typing see {@link Recovery.Content#typing}
     */
    public record Draft(Path file, String editor, String base, String text, Value typing) {}

    private UnsavedEdits() {}

    /** Opens the editors that had unsaved edits when Mapwright was last ended. Each then offers its own. */
    public static void reopen(IWorkbenchPage page) {
        File[] stored = folder().toFile().listFiles((folder, name) -> name.endsWith(".json"));
        for (File place : requireNonNullElse(stored, new File[0])) {
            Draft draft = read(place.toPath());
            if (draft != null) {
                Editors.open(page, draft.file(), draft.editor());
            }
        }
    }

    public static @Nullable Draft of(Path file) {
        return Files.exists(place(file)) ? read(place(file)) : null;
    }

    /** Where the copy for a file is kept. */
    public static Path place(Path file) {
        return folder().resolve(UUID.nameUUIDFromBytes(file.toString().getBytes(UTF_8)) + ".json");
    }

    /** Returns at once. Of several drafts that wait for the disk, only the newest is written. */
    static void keep(Draft draft) {
        UNWRITTEN.put(draft.file(), draft);
        WRITER.execute(() -> write(draft.file()));
    }

    static synchronized void forget(Path file) {
        UNWRITTEN.remove(file);
        try {
            Files.deleteIfExists(place(file));
        } catch (IOException e) {
            ILog.of(UnsavedEdits.class).error("The copy of the edits of " + file + " cannot be removed.", e);
        }
    }

    private static synchronized void write(Path file) {
        Draft draft = UNWRITTEN.remove(file);
        if (draft == null) {
            return;
        }
        RecordValue stored = new RecordValue()
                .put("format", new NumberValue(FORMAT))
                .put("file", file.toString())
                .put("editor", draft.editor())
                .put("base", draft.base())
                .put("text", draft.text())
                .put("typing", draft.typing());
        try {
            Files.createDirectories(folder());
            AtomicFile.write(place(file), Json.compact(stored).getBytes(UTF_8));
        } catch (IOException e) {
            ILog.of(UnsavedEdits.class).error("The unsaved edits of " + file + " cannot be kept in the workspace.", e);
        }
    }

    private static @Nullable Draft read(Path place) {
        try {
            if (Json.parse(Files.readString(place)) instanceof RecordValue stored
                    && stored.get("format").text().equals(FORMAT)) {
                return new Draft(
                        Path.of(stored.get("file").text()),
                        stored.get("editor").text(),
                        stored.get("base").text(),
                        stored.get("text").text(),
                        stored.get("typing"));
            }
            ILog.of(UnsavedEdits.class).warn("The unsaved edits in " + place + " are of another version of Mapwright.");
        } catch (IOException | DataException | InvalidPathException e) {
            ILog.of(UnsavedEdits.class).error("The unsaved edits in " + place + " cannot be read.", e);
        }
        return null;
    }

    private static Path folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(UnsavedEdits.class))
                .toPath()
                .resolve("unsaved");
    }
}

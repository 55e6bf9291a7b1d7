package io.mapwright.editor.map;

import io.mapwright.data.DataException;
import io.mapwright.data.FileErrors;
import io.mapwright.data.TextFile;
import io.mapwright.editor.files.Banner;
import io.mapwright.editor.session.MapListener.Change;
import io.mapwright.editor.session.MapSession;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Follows what other programs do to a map, its schemas and its samples. It never drops an edit unasked. */
final class DiskWatch {
    private static final int ROUND_MILLIS = 1000;

    private record Stamp(long modified, long size) {
        static Stamp of(Path path) {
            File file = path.toFile();
            return new Stamp(file.lastModified(), file.length());
        }
    }

    private final MapSession session;
    private final Banner banner;
    private final Runnable applyTyping;
    private final Map<Path, Stamp> stamps = new HashMap<>();
    private List<Path> schemas = List.of();
    private List<Path> samples = List.of();
    private boolean conflict;

    DiskWatch(MapSession session, Banner banner, Runnable applyTyping) {
        this.session = session;
        this.banner = banner;
        this.applyTyping = applyTyping;
        session.addListener(change -> {
            if (change == Change.MODEL) {
                noteLinkedFiles();
            } else if (change == Change.SAVED) {
                settle();
            }
        });
        noteLinkedFiles();
        round();
    }

    /** Whether saving would replace changes that the designer has not yet decided about. */
    boolean hasConflict() {
        return conflict;
    }

    void check() {
        if (changed(List.of(session.file().path()))) {
            compare();
        }
        if (changed(schemas)) {
            applyTyping.run();
            session.reloadSchemas();
        }
        if (changed(samples)) {
            session.preview().refresh();
        }
    }

    private void round() {
        banner.control().getDisplay().timerExec(ROUND_MILLIS, () -> {
            if (!banner.control().isDisposed()) {
                round();
                check();
            }
        });
    }

    private void noteLinkedFiles() {
        schemas = LinkedFiles.schemas(session.file());
        samples = LinkedFiles.samples(session.file());
        schemas.forEach(path -> stamps.computeIfAbsent(path, Stamp::of));
        samples.forEach(path -> stamps.computeIfAbsent(path, Stamp::of));
    }

    private boolean changed(List<Path> paths) {
        boolean changed = false;
        for (Path path : paths) {
            Stamp now = Stamp.of(path);
            changed |= !now.equals(stamps.put(path, now));
        }
        return changed;
    }

    private void compare() {
        TextFile onDisk;
        try {
            onDisk = TextFile.read(session.file().path());
        } catch (IOException e) {
            unreadable(FileErrors.describe(e));
            return;
        } catch (DataException e) {
            unreadable(e.reason());
            return;
        }
        if (onDisk.text().equals(session.savedText())) {
            session.noteOnDisk(onDisk.text());
            return;
        }
        applyTyping.run();
        if (onDisk.text().equals(session.text())) {
            session.noteOnDisk(onDisk.text());
        } else if (!session.isDirty()) {
            reload(onDisk);
        } else {
            conflict = true;
            banner.show(
                    "Another program has changed this file, and you have unsaved edits. If you reload, Undo brings them back.",
                    List.of(
                            Map.entry("Reload", () -> reload(onDisk)),
                            Map.entry("Keep My Edits", () -> session.noteOnDisk(onDisk.text()))));
        }
    }

    private void unreadable(String reason) {
        session.markUnsaved();
        banner.show("The file can no longer be read (" + reason + "). Save to write it again.", List.of());
    }

    private void reload(TextFile onDisk) {
        applyTyping.run();
        session.reload(onDisk);
    }

    private void settle() {
        conflict = false;
        banner.hide();
    }
}

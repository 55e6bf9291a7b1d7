package io.mapwright.editor.preview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.mapwright.data.FileErrors;
import io.mapwright.data.TextFile;
import io.mapwright.editor.session.MapListener;
import io.mapwright.editor.session.MapListener.Change;
import io.mapwright.editor.session.MapSession;
import io.mapwright.model.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.WeakHashMap;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;

/**
 * Keeps the edited samples of one map in the workspace until they are saved or reverted, so that closing the map, or
 * the IDE, loses none.
 */
final class SampleDrafts implements MapListener {
    private static final int DELAY_MILLIS = 200;
    private static final Map<MapSession, SampleDrafts> OPEN = new HashMap<>();

    private final MapSession session;
    private final Runnable store = this::store;
    /** Where each input keeps its draft. That of a sample file follows the file, whatever the input is called. */
    private Map<String, Path> places = Map.of();

    private final Map<Path, Optional<String>> drafts = new HashMap<>();
    private final Set<Path> unstored = new HashSet<>();
    private final Map<Input, Path> madeUp = new WeakHashMap<>();
    /** When the sample file was last written as its draft began. A stored draft carries this as its own time. */
    private final Map<Path, Long> baseTimes = new HashMap<>();

    private boolean restoring;

    private SampleDrafts(MapSession session) {
        this.session = session;
    }

    static void keep(MapSession session) {
        if (!OPEN.containsKey(session)) {
            SampleDrafts drafts = new SampleDrafts(session);
            OPEN.put(session, drafts);
            session.addListener(drafts);
            drafts.restore();
        }
    }

    /** Whether the input's sample file has been written since its edits began. */
    static boolean isOvertaken(MapSession session, String input) {
        SampleDrafts drafts = requireNonNull(OPEN.get(session));
        return drafts.sampleTime(input) != drafts.baseTime(requireNonNull(drafts.places.get(input)));
    }

    private long sampleTime(String input) {
        Path file = session.preview().samples().file(input);
        return file == null ? 0 : file.toFile().lastModified();
    }

    private long baseTime(Path place) {
        return baseTimes.computeIfAbsent(place, stored -> stored.toFile().lastModified());
    }

    @Override
    public void changed(Change change) {
        if (change == Change.MODEL) {
            restore();
        } else if (change == Change.SAMPLE && !restoring) {
            places.forEach((input, place) -> {
                if (draft(place) == null) {
                    baseTimes.put(place, sampleTime(input));
                }
                note(place, session.preview().editedSample(input));
            });
        } else if (change == Change.CLOSED) {
            store();
            OPEN.remove(session);
        }
    }

    private void restore() {
        Map<String, Path> now = new HashMap<>();
        for (Input input : session.mapping().getInputs()) {
            Path file = session.preview().samples().file(input.getName());
            Path place = place(
                    file != null ? file.normalize().toString() : session.file().policy() + " " + input.getName());
            Path earlier = file == null ? madeUp.put(input, place) : null;
            if (earlier != null && !earlier.equals(place) && draft(earlier) != null) {
                note(place, draft(earlier));
                note(earlier, null);
            }
            now.put(input.getName(), place);
        }
        places = now;
        restoring = true;
        try {
            session.preview().editedSamples().keySet().stream()
                    .filter(input -> !now.containsKey(input))
                    .forEach(input -> session.preview().editSample(input, null));
            now.forEach((input, place) -> {
                if (!Objects.equals(draft(place), session.preview().editedSample(input))) {
                    session.preview().editSample(input, draft(place));
                }
            });
        } finally {
            restoring = false;
        }
    }

    private Path place(String sample) {
        String key = session.file().path() + "\n" + sample;
        return Platform.getStateLocation(FrameworkUtil.getBundle(SampleDrafts.class))
                .toPath()
                .resolve(UUID.nameUUIDFromBytes(key.getBytes(UTF_8)) + ".sample");
    }

    private @Nullable String draft(Path place) {
        return drafts.computeIfAbsent(place, SampleDrafts::read).orElse(null);
    }

    private static Optional<String> read(Path place) {
        try {
            return Files.exists(place) ? Optional.of(Files.readString(place)) : Optional.empty();
        } catch (IOException e) {
            ILog.of(SampleDrafts.class).error("The edited sample in " + place + " cannot be read.", e);
            return Optional.empty();
        }
    }

    private void note(Path place, @Nullable String text) {
        if (!Objects.equals(text, draft(place))) {
            drafts.put(place, Optional.ofNullable(text));
            if (unstored.isEmpty()) {
                Display.getCurrent().timerExec(DELAY_MILLIS, store);
            }
            unstored.add(place);
        }
    }

    private void store() {
        for (Path place : unstored) {
            try {
                String text = draft(place);
                if (text == null) {
                    Files.deleteIfExists(place);
                } else {
                    FileTime base = FileTime.fromMillis(baseTime(place));
                    TextFile.of(text).write(place);
                    Files.setLastModifiedTime(place, base);
                }
            } catch (IOException e) {
                MessageDialog.openError(
                        null, "Preview", "An edited sample cannot be kept in the workspace. " + FileErrors.describe(e));
            }
        }
        unstored.clear();
    }
}

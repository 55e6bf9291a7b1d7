package io.mapwright.editor.session;

import io.mapwright.data.TextFile;
import io.mapwright.editor.session.MapListener.Change;
import io.mapwright.engine.Problem;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.model.Mapping;
import io.mapwright.model.Structure;
import io.mapwright.runtime.design.Preview;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.jspecify.annotations.Nullable;

/**
 * One open map: its file, undo history, problems, preview and selection. The map editor adapts to this class.
 *
 * <p>Use it on the UI thread only. An edit of the source text may replace the file and all its model objects, so hold
 * none of them across a {@link Change#MODEL}.
 */
public final class MapSession {
    private final CommandStack commands = new CommandStack();
    private final List<MapListener> listeners = new CopyOnWriteArrayList<>();
    private final List<BooleanSupplier> typists = new CopyOnWriteArrayList<>();
    private final LivePreview preview = new LivePreview(this, this::fire, this::previewArrived);
    private Revision revision;
    private String text;
    private String savedText;
    private List<Problem> problems = List.of();
    private Selected selected = Selected.of(MapSelection.NONE);
    private @Nullable Burst burst;
    private boolean editing;
    private boolean retyping;
    private boolean closed;
    private boolean missingOnDisk;

    private record Burst(Object id, Command step) {}

    /** Starts from the saved text of a file. Text that does not parse gives a {@link #sourceError()}. */
    public MapSession(TextFile source, Path path) {
        revision = Revision.parse(source, path, 1);
        text = source.text();
        savedText = text;
        commands.addCommandStackEventListener(event -> {
            if (event.isPostChangeEvent() && !retyping) {
                modelChanged();
            }
        });
        modelChanged();
    }

    /** The file with every edit so far. While the text does not parse it is an empty map. */
    public MapFile file() {
        return revision.file();
    }

    public Mapping mapping() {
        return file().mapping();
    }

    /** What saving would write. */
    public String text() {
        return text;
    }

    /** Why the text is not a map, if it is not. The model cannot be edited until the text is mended. */
    public @Nullable MapFileException sourceError() {
        return revision.error();
    }

    public CommandStack commands() {
        return commands;
    }

    /**
     * Makes whatever {@code change} does to the model one undo step, with one refresh. A change that throws is
     * rolled back, and one that changes nothing leaves no step. Call {@code file().resolveSchemas()} inside it
     * after changing a schema or a sample.
     */
    public void edit(String label, Runnable change) {
        if (editing) {
            change.run();
            return;
        }
        if (sourceError() != null) {
            throw new IllegalStateException("The map cannot be edited until its source text is mended.");
        }
        ModelEdit edit;
        editing = true;
        try {
            edit = ModelEdit.record(label, mapping(), () -> {
                change.run();
                file().complete();
                // An edit that cannot be written must fail now, not when the file is saved.
                file().text();
            });
        } finally {
            editing = false;
        }
        if (!edit.changesNothing()) {
            commands.execute(edit);
        }
    }

    /**
     * An {@link #edit} that takes the place of the last one if that had the same id, so that a burst of typing is one
     * step. {@code change} sees the model as it was before the burst, and leaves it so if it throws.
     */
    public void retype(Object id, String label, Runnable change) {
        retyping = true;
        try {
            if (burst != null && burst.id.equals(id) && burst.step.equals(commands.getUndoCommand())) {
                commands.undo();
            }
            Command before = commands.getUndoCommand();
            edit(label, change);
            Command step = commands.getUndoCommand();
            burst = step == null || step.equals(before) ? null : new Burst(id, step);
        } finally {
            retyping = false;
            modelChanged();
        }
    }

    /** Lets a view take part in {@link #applyTyping}. Returns what ends that. */
    public Runnable addTypist(BooleanSupplier handIn) {
        typists.add(handIn);
        return () -> typists.remove(handIn);
    }

    /** Takes in what is being typed in any view, as whatever reads the whole map must first. False if one refuses. */
    public boolean applyTyping() {
        return typists.stream().allMatch(BooleanSupplier::getAsBoolean);
    }

    /** Replaces the whole text as one undo step, whether or not it parses. */
    public void editText(String label, String newText) {
        if (newText.equals(text)) {
            return;
        }
        Runnable swap = sourceError() == null ? file().swapFor(newText) : null;
        if (swap != null) {
            commands.execute(new Toggle(label, swap));
        } else {
            replace(label, revision.source().withText(newText), revision.policy());
        }
    }

    /** Turns to another map of the same API file, counted from 1. Edits of the others stay in the text. */
    public void showPolicy(int policy) {
        if (policy != revision.policy()) {
            preview.forgetEditedSamples();
            replace("Switch Policy", revision.source().withText(text), policy);
        }
    }

    /** Takes what is now on disk. Undo brings back the text from before, unsaved edits included. */
    public void reload(TextFile onDisk) {
        replace("Reload", onDisk, revision.policy());
        noteOnDisk(onDisk.text());
    }

    /** Reads the schema files again. */
    public void reloadSchemas() {
        replace("Reload Schemas", revision.source().withText(text), revision.policy());
    }

    private void replace(String label, TextFile source, int policy) {
        Revision before = revision;
        Revision after = Revision.parse(source, file().path(), policy);
        commands.execute(new Toggle(label, () -> revision = revision.equals(after) ? before : after));
    }

    /** The text as it was last read from disk or written to it. */
    public String savedText() {
        return savedText;
    }

    /** Notes what the file now holds. If another program wrote that, our text stays, as unsaved edits. */
    public void noteOnDisk(String onDisk) {
        savedText = onDisk;
        missingOnDisk = false;
        fire(Change.SAVED);
    }

    /** Notes that the file is gone or unreadable, so that closing offers to save it. */
    public void markUnsaved() {
        missingOnDisk = true;
        fire(Change.SAVED);
    }

    public boolean isDirty() {
        return missingOnDisk || !text.equals(savedText);
    }

    public void save() throws IOException {
        applyTyping();
        revision.source().withText(text).write(file().path());
        noteOnDisk(text);
    }

    /** Writes {@code newText} to another file and goes on with that file. The undo history ends here. */
    public void saveAs(Path path, String newText) throws IOException {
        TextFile source = revision.source().withText(newText);
        source.write(path);
        revision = Revision.parse(source, path, revision.policy());
        commands.flush();
        modelChanged();
        noteOnDisk(newText);
    }

    /** The findings of {@code check}. Empty while there is a {@link #sourceError()}. */
    public List<Problem> problems() {
        return problems;
    }

    public LivePreview preview() {
        return preview;
    }

    public MapSelection selection() {
        return selected.selection();
    }

    /** The structure that is selected, in place of anything on the canvas. */
    public @Nullable Structure structure() {
        return selected.structure();
    }

    public void selectStructure(Structure structure) {
        selected = Selected.of(structure);
        fire(Change.SELECTION);
    }

    /** Selects, and makes the canvas unfold and scroll to the row, even if it was selected already. */
    public void select(MapSelection selection) {
        selected = Selected.of(selection);
        fire(Change.SELECTION);
    }

    public void addListener(MapListener listener) {
        listeners.add(listener);
    }

    public void removeListener(MapListener listener) {
        listeners.remove(listener);
    }

    public boolean isClosed() {
        return closed;
    }

    public void close() {
        closed = true;
        fire(Change.CLOSED);
        listeners.clear();
        preview.close();
    }

    private void modelChanged() {
        text = revision.text();
        Preview plan = Preview.of(file());
        problems = sourceError() == null ? List.copyOf(plan.problems()) : List.of();
        MapSelection before = selection();
        selected = selected.in(mapping());
        preview.run(plan);
        fire(Change.MODEL);
        if (!selection().equals(before)) {
            fire(Change.SELECTION);
        }
    }

    private void previewArrived() {
        if (!editing && preview.connection().showColumns(file(), preview.result())) {
            modelChanged();
        }
    }

    /** A listener that fails is logged, and the others still hear. */
    private void fire(Change change) {
        for (MapListener listener : listeners) {
            SafeRunner.run(() -> listener.changed(change));
        }
    }
}

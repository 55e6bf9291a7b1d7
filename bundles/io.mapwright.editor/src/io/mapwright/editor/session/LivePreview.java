package io.mapwright.editor.session;

import static java.util.Objects.requireNonNull;

import io.mapwright.editor.session.MapListener.Change;
import io.mapwright.engine.Location;
import io.mapwright.runtime.design.Preview;
import io.mapwright.runtime.design.PreviewDatabase;
import io.mapwright.runtime.design.PreviewResult;
import io.mapwright.runtime.design.Samples;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An open map at work on its samples: the record and the items on show, the edits of the samples, and the result. */
public final class LivePreview {
    private final NewestOnly runs = new NewestOnly("preview");
    private final PreviewConnection connection = new PreviewConnection(this::refresh);
    private final Map<String, String> editedSamples = new HashMap<>();
    private final MapSession session;
    private final Consumer<Change> fire;
    private final Runnable arrived;
    private @Nullable PreviewResult result;
    private @Nullable Samples samples;
    private Function<PreviewResult, ShownItems> itemChoice = run -> ShownItems.FIRST;
    private ShownItems items = ShownItems.FIRST;
    private int record = 1;

    /** @param arrived runs once the listeners have heard of a new result */
    LivePreview(MapSession session, Consumer<Change> fire, Runnable arrived) {
        this.session = session;
        this.fire = fire;
        this.arrived = arrived;
    }

    /** The newest result; null until the first one arrives, and after a run that crashed. */
    public @Nullable PreviewResult result() {
        return result;
    }

    /** Whether a newer {@link #result} is on its way. */
    public boolean isPending() {
        return runs.isPending();
    }

    /** Runs again, as is needed after a sample changed on disk. */
    public void refresh() {
        run(Preview.of(session.file()));
    }

    void run(Preview plan) {
        int number = record;
        Map<String, String> edited = editedSamples();
        samples = plan.samples();
        PreviewDatabase database = connection.serving(plan);
        runs.request(() -> plan.run(number, edited, database), this::take, crash -> take(null));
    }

    public PreviewConnection connection() {
        return connection;
    }

    /** The samples of the map as it is now, without their edits. */
    public Samples samples() {
        return requireNonNull(samples);
    }

    /** The sample record on show, from 1. */
    public int record() {
        return record;
    }

    /** Steps to a record, or to the nearest that exists. */
    public void showRecord(int number) {
        int nearest = Math.max(1, result == null ? number : Math.min(number, result.recordCount()));
        if (nearest != record) {
            record = nearest;
            sampleChanged();
        }
    }

    /** The text that stands in for the sample of an input, if any. */
    public @Nullable String editedSample(String input) {
        return editedSamples.get(input);
    }

    public Map<String, String> editedSamples() {
        return Map.copyOf(editedSamples);
    }

    /** Previews with this text in place of an input's sample; null goes back to the sample. No file changes. */
    public void editSample(String input, @Nullable String sample) {
        if (sample == null) {
            editedSamples.remove(input);
        } else {
            editedSamples.put(input, sample);
        }
        sampleChanged();
    }

    public ShownItems items() {
        return items;
    }

    /** Turns to one item of a list, or to a value in one, and to the items that belong with it on the other side. */
    public void showItem(Side side, Location place) {
        itemChoice = run -> ShownItems.following(run, side, place);
        items = result == null ? ShownItems.FIRST : itemChoice.apply(result);
        fire.accept(Change.ITEMS);
    }

    /** For a turn to another map, whose first run follows. */
    void forgetEditedSamples() {
        editedSamples.clear();
    }

    void close() {
        runs.close();
    }

    private void sampleChanged() {
        itemChoice = run -> ShownItems.FIRST;
        refresh();
        fire.accept(Change.SAMPLE);
    }

    private void take(@Nullable PreviewResult newResult) {
        result = newResult;
        items = newResult == null ? ShownItems.FIRST : itemChoice.apply(newResult);
        if (newResult != null && session.sourceError() == null) {
            record = Math.max(1, newResult.record());
        }
        fire.accept(Change.PREVIEW);
        arrived.run();
    }
}

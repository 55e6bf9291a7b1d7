package io.mapwright.editor.preview;

import static java.util.Objects.requireNonNull;

import io.mapwright.editor.scene.Colors;
import io.mapwright.editor.scene.Look;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.views.Controls;
import io.mapwright.editor.views.Links;
import io.mapwright.editor.views.Note;
import io.mapwright.model.Input;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.Schemas;
import io.mapwright.runtime.design.Preview;
import io.mapwright.runtime.design.PreviewResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.jspecify.annotations.Nullable;

/** The sample of one input: stepped through by record, edited in place, saved or reverted. */
final class InputPane {
    private final Runnable refresh;
    private final PaneHeader header;
    private final ListingText text;
    private final Note note;
    private final Link previous;
    private final Label position;
    private final Link next;
    private final Link form;
    private final Link save;
    private final Link revert;
    private final Map<MapSession, String> chosen = new WeakHashMap<>();
    private @Nullable MapSession session;
    private @Nullable SampleRequest shown;
    private SampleRequest.@Nullable Answer answer;
    /** The pane's text before any edit, to which Undo may bring it back. */
    private @Nullable String unedited;

    private boolean asText;
    private boolean typedIn;

    /** @param refresh asks for the pane's content anew */
    InputPane(Composite parent, Runnable refresh, IntConsumer clicked) {
        this.refresh = refresh;
        Composite pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(pane);
        header = new PaneHeader(
                pane, index -> choose(session().mapping().getInputs().get(index).getName()));
        save = link(
                "Save",
                "Write the edited sample to its file",
                () -> SampleSaver.save(session(), requireNonNull(input()), pane.getShell()));
        revert = link(
                "Revert",
                "Drop the edits of this sample",
                () -> session().preview().editSample(requireNonNull(input()).getName(), null));
        form = link("Text", "Switch between the current record and the whole sample as text", this::switchForm);
        previous = link("◀", "Previous record", () -> step(-1));
        position = header.add(bar -> new Label(bar, SWT.NONE));
        next = link("▶", "Next record", () -> step(1));
        text = new ListingText(pane, "Input sample", clicked, this::typed);
        text.widget().addListener(SWT.KeyDown, this::keyPressed);
        note = new Note(pane);
        note.cell().horizontalIndent = Look.of(pane).gap();
    }

    private Link link(String label, String tip, Runnable command) {
        return header.add(bar -> Links.create(bar, label, tip, command));
    }

    ListingText text() {
        return text;
    }

    void follow(@Nullable MapSession map) {
        session = map;
        asText = false;
        clear();
    }

    private void clear() {
        shown = null;
        answer = null;
        text.show(Listing.EMPTY, false);
    }

    /** The chosen input, else the one that is read by record, else a body, else the first. */
    @Nullable
    Input input() {
        List<Input> inputs = session().mapping().getInputs();
        return Stream.<Predicate<Input>>of(
                        input -> input.getName().equals(chosen.get(session)),
                        Schemas::isEach,
                        input -> String.valueOf(input.getVariable()).endsWith(".body"),
                        input -> true)
                .flatMap(wanted -> inputs.stream().filter(wanted))
                .findFirst()
                .orElse(null);
    }

    void choose(String name) {
        chosen.put(session(), name);
        refresh.run();
    }

    @Nullable
    SampleRequest request() {
        Input input = input();
        if (input == null) {
            return null;
        }
        String name = input.getName();
        boolean each = Schemas.isEach(input);
        return new SampleRequest(
                name,
                each,
                Schemas.eachPath(session().mapping()).size() == 1
                        && ActionPaths.isBlank(session().mapping().getGroupBy()),
                each ? session().preview().record() : 1,
                asText,
                session().preview().editedSample(name),
                session().preview().samples().file(name));
    }

    /** Text that the user typed stays as it was typed, for as long as it is what the preview reads. */
    void show(@Nullable SampleRequest request, SampleRequest.@Nullable Answer next) {
        if (request == null || next == null) {
            clear();
        } else if (!typedIn || request.edited() == null || !request.equals(shown)) {
            boolean moved = shown == null || !request.isSamePlace(shown);
            boolean sameText = next.listing().text().equals(text.listing().text());
            text.show(next.listing(), next.splice() != null);
            if (moved && request.asText() && !(typedIn && sameText)) {
                text.goToLine(next.line());
            }
            shown = request;
            answer = next;
            typedIn = false;
            unedited = request.edited() == null ? next.listing().text() : null;
        }
    }

    /** Whether the text holds all the records, so that a place in the current one cannot be found by its path. */
    boolean showsAllRecords() {
        return shown != null && shown.asText() && shown.each();
    }

    /** Lights values of the current record or, among all the records, that record. */
    void light(List<Span> values) {
        if (shown == null || !showsAllRecords()) {
            text.light(values);
        } else {
            text.light(shown.plain() ? text.listing().find(List.of(shown.input(), shown.record() - 1)) : List.of());
        }
    }

    void showHeader(@Nullable PreviewResult result, boolean tall) {
        List<Input> inputs = session().mapping().getInputs();
        Input input = input();
        boolean edited = input != null && session().preview().editedSample(input.getName()) != null;
        Controls.setShown(save, edited);
        Controls.setShown(revert, edited);
        Controls.setShown(form, answer != null && answer.hasTextForm());
        String other = Links.markup(List.of(asText ? "Record" : "Text"));
        if (!other.equals(form.getText())) {
            form.setText(other);
            form.requestLayout();
        }
        int count = result == null ? 0 : result.recordCount();
        boolean stepped = input != null && Schemas.isEach(input) && count > 0;
        List.of(previous, position, next).forEach(control -> Controls.setShown(control, stepped));
        String place = session().preview().record() + " of " + count + (count == Preview.MAX_RECORDS ? "+" : "");
        if (!place.equals(position.getText())) {
            position.setText(place);
            position.requestLayout();
        }
        header.show(inputs.stream().map(Input::getName).toList(), inputs.indexOf(input), about(input, edited), tall);
        String error =
                result == null || input == null ? null : result.sampleErrors().get(input.getName());
        if (error != null) {
            note.showError(error);
        } else if (input == null) {
            note.show("The map has no input yet. Drop a sample or a schema on the left of the canvas.", Colors::muted);
        } else {
            note.show(answer == null ? "" : answer.remark(), Colors::muted);
        }
    }

    private String about(@Nullable Input input, boolean edited) {
        if (input == null) {
            return "";
        }
        Path file = session().preview().samples().file(input.getName());
        String origin = file != null ? String.valueOf(file.getFileName()) : input.getVariable();
        String state = edited
                ? "edited"
                : session().preview().samples().isInMap(input.getName())
                        ? "in this file"
                        : file == null ? "made up" : null;
        String detected = answer == null || answer.detected().isEmpty() ? null : answer.detected();
        return Stream.of(state, origin, detected).filter(Objects::nonNull).collect(Collectors.joining(" · "));
    }

    private void step(int records) {
        session().preview().showRecord(session().preview().record() + records);
    }

    private void switchForm() {
        asText = !asText;
        refresh.run();
        text.widget().setFocus();
    }

    /** A record of CSV, or of a JSON list, is edited in the sample's own text. */
    private void keyPressed(Event event) {
        boolean edits = (event.character >= ' ' || event.character == SWT.BS) && (event.stateMask & SWT.MOD1) == 0;
        if (edits && !asText && answer != null && answer.splice() == null && answer.hasTextForm()) {
            switchForm();
        }
    }

    private void typed() {
        UnaryOperator<String> splice = answer == null ? null : answer.splice();
        if (shown != null && splice != null) {
            String typed = text.listing().text();
            String sample = typed.equals(unedited) ? null : splice.apply(typed);
            shown = shown.withEdited(sample);
            typedIn = true;
            session().preview().editSample(shown.input(), sample);
        }
    }

    private MapSession session() {
        return requireNonNull(session);
    }
}

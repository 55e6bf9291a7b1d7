package io.mapwright.editor.preview;

import static io.mapwright.data.Nothing.ABSENT;
import static java.util.Objects.requireNonNull;

import io.mapwright.assist.link.Chips;
import io.mapwright.editor.scene.Colors;
import io.mapwright.editor.session.MapListener.Change;
import io.mapwright.editor.session.MapSelection;
import io.mapwright.editor.session.MapSelection.OfField;
import io.mapwright.editor.session.MapSelection.OfPort;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.session.NewestOnly;
import io.mapwright.editor.session.Side;
import io.mapwright.editor.views.Finding;
import io.mapwright.editor.views.MapView;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.model.Input;
import io.mapwright.model.Mapping;
import io.mapwright.model.Structure;
import io.mapwright.model.util.FieldPath;
import io.mapwright.runtime.design.PreviewResult;
import io.mapwright.runtime.design.Samples;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** The sample beside the output, with the values of the selection lit in both. */
public final class PreviewView extends MapView {
    public static final String ID = "io.mapwright.editor.preview";

    private final NewestOnly layouts = new NewestOnly("preview layout");
    private final SampleRequest.Last lastSample = new SampleRequest.Last();
    private @Nullable Panes panes;
    private @Nullable MapSession session;
    private @Nullable PreviewResult shown;
    private Lineage.@Nullable Click click;

    private boolean revealWanted;
    private boolean clicking;

    private record Panes(InputPane input, OutputPane output) {}

    private record LaidOut(SampleRequest.@Nullable Answer sample, Listing written) {}

    @Override
    protected void createContent(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        sash.addListener(SWT.Dispose, event -> layouts.cancel());
        panes = new Panes(
                new InputPane(sash, this::layOut, offset -> clicked(Side.INPUT, offset)),
                new OutputPane(sash, this::layOut, offset -> clicked(Side.OUTPUT, offset), this::open));
        sash.getChildren()[1].addListener(SWT.Paint, event -> {
            event.gc.setForeground(Colors.of(parent).border());
            event.gc.drawLine(0, 0, 0, sash.getSize().y);
        });
    }

    /** Whether the panes have yet to catch up with the map. */
    public boolean isPending() {
        return layouts.isPending()
                || panes().output.isPending()
                || (session != null && session.preview().isPending());
    }

    @Override
    protected @Nullable String placeholder(@Nullable MapSession map) {
        if (map == null) {
            return "Open a map to see its sample here, beside the output that the map makes of it.";
        }
        MapFileException error = map.sourceError();
        return error == null
                ? null
                : "There is no preview until line " + error.line() + " of the source is mended: " + error.reason();
    }

    @Override
    protected void follow(@Nullable MapSession map) {
        session = map;
        shown = null;
        click = null;
        revealWanted = true;
        panes().input.follow(map);
        panes().output.text().show(Listing.EMPTY, false);
        panes().output.reset();
        layouts.cancel();
        if (map != null) {
            SampleDrafts.keep(map);
            panes().output.failures().show(map, null);
            showHeaders(map);
            layOut();
        }
    }

    @Override
    protected void changed(MapSession map, Change change) {
        switch (change) {
            case PREVIEW -> layOut();
            case SELECTION, ITEMS -> selected(map);
            case MODEL, SAMPLE -> {
                // A layout under way is of the sample as it was, and would overwrite what has been typed since.
                layouts.cancel();
                click = null;
                showHeaders(map);
            }
            default -> {}
        }
    }

    @Override
    protected boolean stepBackOrForth(boolean back) {
        ListingText sample = panes().input.text();
        boolean typing = sample.widget().isFocusControl() && sample.widget().getEditable();
        return typing && sample.stepBackOrForth(back);
    }

    /** Printing and scanning a large document takes a while, so it is done off the UI thread. */
    private void layOut() {
        MapSession map = session;
        if (map == null || map.preview().isPending()) {
            return;
        }
        PreviewResult result = map.preview().result();
        SampleRequest request = panes().input.request();
        Samples samples = map.preview().samples();
        String output = panes().output.chosen(map.mapping());
        Consumer<LaidOut> display = texts -> {
            panes().input.show(request, texts.sample);
            show(map, result, texts.written);
        };
        layouts.request(
                () -> new LaidOut(
                        request == null
                                ? null
                                : request.answer(
                                        samples,
                                        result == null
                                                ? ABSENT
                                                : result.inputs().get(request.input()),
                                        lastSample),
                        result == null
                                ? Listing.EMPTY
                                : output == null ? Outputs.printed(result) : Outputs.named(result, output)),
                display,
                crash -> display.accept(new LaidOut(null, Listing.EMPTY)));
    }

    private void show(MapSession map, @Nullable PreviewResult result, Listing written) {
        shown = result;
        panes().output.text().show(written, false);
        panes().output.showStructure(map);
        panes().output.failures().show(map, result);
        showHeaders(map);
        light(map);
    }

    private void showHeaders(MapSession map) {
        Mapping mapping = map.mapping();
        boolean choices = mapping.getInputs().size() > 1
                || mapping.getOutputs().size() > 1
                || !mapping.getStructures().isEmpty();
        panes().input.showHeader(shown, choices || map.preview().connection().isUseful());
        panes().output.showHeader(map, choices || map.preview().connection().isUseful());
    }

    private void clicked(Side side, int offset) {
        Lineage lineage = lineage();
        if (session != null
                && lineage != null
                && (side == Side.OUTPUT || !panes().input.showsAllRecords())) {
            MapSelection selection = lineage.selectionAt(side, offset);
            click = new Lineage.Click(side, offset);
            clicking = true;
            try {
                session.preview().showItem(side, lineage.placeAt(side, offset));
                session.select(selection);
            } finally {
                clicking = false;
            }
        }
    }

    private void selected(MapSession map) {
        Structure structure = map.structure();
        if (structure != null && panes().output.choose(structure, map.mapping())) {
            layOut();
        }
        click = clicking ? click : null;
        revealWanted = true;
        List<String> read = inputsOf(map.selection(), map.mapping());
        Input current = panes().input.input();
        if (!read.isEmpty() && current != null && !read.contains(current.getName())) {
            panes().input.choose(read.get(0));
        }
        light(map);
    }

    private static List<String> inputsOf(MapSelection selection, Mapping mapping) {
        if (selection instanceof OfField field && field.side() == Side.INPUT) {
            return List.of(field.path().head());
        }
        if (selection instanceof OfPort of && of.port() instanceof Input input) {
            return List.of(input.getName());
        }
        return selection.actions(mapping).stream()
                .flatMap(action -> Chips.drawnSources(action).stream())
                .map(FieldPath::head)
                .toList();
    }

    private void light(MapSession map) {
        Lineage lineage = lineage();
        if (lineage == null) {
            return;
        }
        Lineage.Lit lit = lineage.of(map.selection(), click, map.preview().items());
        panes().input.light(lit.input());
        panes().output.text().light(lit.output());
        if (revealWanted) {
            panes().input.text().reveal();
            panes().output.text().reveal();
            revealWanted = layouts.isPending() || map.preview().isPending();
        }
    }

    private @Nullable Lineage lineage() {
        if (session == null || shown == null) {
            return null;
        }
        InputPane input = panes().input;
        return new Lineage(
                session.mapping(),
                shown,
                input.showsAllRecords() ? Listing.EMPTY : input.text().listing(),
                panes().output.text().listing());
    }

    private void open(Finding failure) {
        if (session != null) {
            failure.goTo(session, getSite().getPage());
        }
    }

    private Panes panes() {
        return requireNonNull(panes);
    }

    @Override
    public void dispose() {
        layouts.close();
        super.dispose();
    }
}

package io.mapwright.editor.preview;

import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.structure.StructurePane;
import io.mapwright.editor.views.Controls;
import io.mapwright.editor.views.Finding;
import io.mapwright.model.Mapping;
import io.mapwright.model.Output;
import io.mapwright.model.Structure;
import io.mapwright.model.util.Schemas;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** What the map wrote and, beneath it, what it could not write. */
final class OutputPane {
    private static final String PRINTED = "Output of run";

    private final PaneHeader header;
    private final DatabaseChoice database;
    private final ListingText text;
    private final FailureList failures;
    private List<String> names = List.of();
    private @Nullable String chosen;
    private final StructurePane structures;
    /** The position of the structure that is shown in place of the text, if the map has one there. */
    private int structure;

    private int textChoices;
    private Runnable retitle = () -> {};

    OutputPane(Composite parent, Runnable refresh, IntConsumer clicked, Consumer<Finding> opened) {
        Composite pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .spacing(0, 0)
                .extendedMargins(1, 0, 0, 0)
                .applyTo(pane);
        header = new PaneHeader(pane, index -> {
            chosen = index == 0 || index >= textChoices ? null : names.get(index);
            structure = index - textChoices;
            refresh.run();
        });
        database = new DatabaseChoice(header);
        text = new ListingText(pane, "Output", clicked, () -> {});
        structures = new StructurePane(pane, () -> retitle.run());
        Controls.setShown(structures.control(), false);
        failures = new FailureList(pane, opened);
    }

    ListingText text() {
        return text;
    }

    /** A map that has structures starts with its first. */
    void reset() {
        structure = 0;
        retitle = () -> {};
        structures.clear();
    }

    /** Turns to a structure. Returns whether it was not on show. */
    boolean choose(Structure wanted, Mapping mapping) {
        int before = structure;
        structure = mapping.getStructures().indexOf(wanted);
        return structure != before;
    }

    void showStructure(MapSession session) {
        boolean shown = showsStructure(session.mapping());
        Controls.setShown(structures.control(), shown);
        Controls.setShown(text.widget(), !shown);
        if (shown) {
            structures.show(
                    session, session.mapping().getStructures().get(structure).getName());
        } else {
            structures.clear();
        }
    }

    boolean isPending() {
        return structures.isPending();
    }

    private boolean showsStructure(Mapping mapping) {
        return structure >= 0 && structure < mapping.getStructures().size();
    }

    /** The output that is shown by itself; null for what {@code run} prints. */
    @Nullable
    String chosen(Mapping mapping) {
        return chosen != null && mapping.getOutputs().size() > 1 && Schemas.named(mapping.getOutputs(), chosen) != null
                ? chosen
                : null;
    }

    void showHeader(MapSession session, boolean tall) {
        Mapping mapping = session.mapping();
        database.show(session);
        retitle = () -> showHeader(session, tall);
        List<String> texts = Stream.concat(
                        mapping.getOutputs().size() == 1 ? Stream.empty() : Stream.of(PRINTED),
                        mapping.getOutputs().stream().map(Output::getName))
                .toList();
        textChoices = texts.size();
        names = Stream.concat(texts.stream(), mapping.getStructures().stream().map(Structure::getName))
                .toList();
        boolean drawn = showsStructure(mapping);
        String about = Stream.of(
                        drawn ? structures.summary() : "",
                        failures.size() == 0 ? "" : failures.size() + (failures.size() == 1 ? " failure" : " failures"),
                        text.listing().cut() && !drawn ? "only the start is shown" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
        String name = chosen(mapping);
        header.show(names, drawn ? textChoices + structure : name == null ? 0 : names.indexOf(name), about, tall);
    }

    FailureList failures() {
        return failures;
    }
}

package io.mapwright.editor.session;

import io.mapwright.assist.link.Coverage;
import io.mapwright.assist.link.Linker;
import io.mapwright.assist.link.Proposal;
import io.mapwright.data.TextFile;
import io.mapwright.editor.tree.FieldTree;
import io.mapwright.editor.tree.Nodes;
import io.mapwright.mapfile.MapFile;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import io.mapwright.runtime.design.Preview;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Opens, edits and previews a made-up map while the workbench starts, so that the JVM has loaded and compiled that code
 * before the designer waits for it. It touches no file and no widget.
 */
public final class Rehearsal {
    private static final int FIELDS = 600;
    private static final int EDITS = 24;

    private Rehearsal() {}

    public static void start() {
        Thread thread = new Thread(Rehearsal::run, "Mapwright rehearsal");
        thread.setDaemon(true);
        thread.start();
    }

    private static void run() {
        MapFile file = Revision.parse(TextFile.of(text()), Path.of("rehearsal.map.yaml"), 1)
                .file();
        FieldTree tree = new FieldTree();
        for (int field = 0; field < EDITS; field++) {
            Linker linker = new Linker(file.mapping());
            String name = "f" + field;
            ModelEdit edit = ModelEdit.record(name, file.mapping(), () -> {
                Proposal link = linker.link(FieldPath.of("in", name), FieldPath.of("out", name));
                link.choices().get(0).edit().get().setRequired(true);
                file.text();
            });
            FieldUsers.of(file.mapping(), new MapSelection.OfField(Side.INPUT, FieldPath.of("in", name)));
            Preview.of(file).run(1, Map.of());
            List<FieldPath> targets = file.mapping().getActions().stream()
                    .map(ActionPaths::target)
                    .toList();
            tree.setNodes(new Nodes(file.mapping().getOutputs(), targets, List.of()));
            new Coverage(file.mapping()).summary();
            if (field % 2 == 0) {
                edit.undo();
            }
        }
    }

    private static String text() {
        String schema = each(0, field -> "f" + field + ": {type: string, description: F}", ", ");
        return "mapwright: 1\ninputs: {in: {schema: {properties: {" + schema + "}}}}\n"
                + "outputs: {out: {schema: {properties: {" + schema + "}}}}\nactions:\n"
                + each(
                        EDITS,
                        field -> "  - set: out.f" + field + "\n    from: in.f" + field
                                + (field % 10 == 0 ? "\n    value: $(1).trim() + '.'" : ""),
                        "\n");
    }

    private static String each(int from, IntFunction<String> text, String between) {
        return IntStream.range(from, FIELDS).mapToObj(text).collect(Collectors.joining(between));
    }
}

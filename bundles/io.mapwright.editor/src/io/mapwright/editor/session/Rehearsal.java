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
    private static final int GROUPS = 30;
    private static final int FIELDS = 30;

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
        for (int group = 0; group < GROUPS; group++) {
            Linker linker = new Linker(file.mapping());
            FieldPath field = FieldPath.of("g" + group, "f0");
            FieldPath source = FieldPath.of("in").plus(field);
            ModelEdit edit = ModelEdit.record("Link", file.mapping(), () -> {
                Proposal link = linker.link(source, FieldPath.of("out").plus(field));
                link.choices().get(0).edit().get().setRequired(true);
                file.text();
            });
            FieldUsers.of(file.mapping(), new MapSelection.OfField(Side.INPUT, source));
            Preview.of(file).run(1, Map.of());
            List<FieldPath> targets = file.mapping().getActions().stream()
                    .map(ActionPaths::target)
                    .toList();
            tree.setNodes(new Nodes(file.mapping().getOutputs(), targets, List.of()));
            new Coverage(file.mapping()).summary();
            if (group % 3 == 0) {
                edit.undo();
            }
        }
    }

    /** The first field of each group is left to be linked. */
    private static String text() {
        String fields = each(0, FIELDS, field -> "f" + field + ": {type: string, description: F}", ", ");
        String schema = each(0, GROUPS, group -> "g" + group + ": {type: object, properties: {" + fields + "}}", ", ");
        return "mapwright: 1\ninputs: {in: {schema: {properties: {" + schema + "}}}}\n"
                + "outputs: {out: {schema: {properties: {" + schema + "}}}}\nactions:\n"
                + each(0, GROUPS, group -> each(1, FIELDS, field -> link(group, field), "\n"), "\n");
    }

    private static String link(int group, int field) {
        String path = ".g" + group + ".f" + field;
        return "  - set: out" + path + "\n    from: in" + path
                + (field % 10 == 0 ? "\n    value: $(1).trim() + '.'" : "");
    }

    private static String each(int from, int to, IntFunction<String> text, String between) {
        return IntStream.range(from, to).mapToObj(text).collect(Collectors.joining(between));
    }
}

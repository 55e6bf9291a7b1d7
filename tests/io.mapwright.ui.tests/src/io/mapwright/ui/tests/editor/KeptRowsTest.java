package io.mapwright.ui.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.data.TextFile;
import io.mapwright.editor.tree.FieldTree;
import io.mapwright.editor.tree.Nodes;
import io.mapwright.editor.tree.Row;
import io.mapwright.mapfile.MapFile;
import io.mapwright.model.Output;
import io.mapwright.model.util.FieldPath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class KeptRowsTest {
    private static final List<String> NAMES = List.of("a", "b", "c");
    private static final List<String> SCHEMAS = List.of(
            "{}",
            "{\"properties\": {\"a\": {\"type\": \"string\"}, \"b\": {\"properties\": {\"a\": {}, \"c\": {}}}}}",
            "{\"properties\": {\"a\": {\"$ref\": \"#\"}, \"b\": {}, \"c\": {\"type\": \"number\"}}}");

    @Test
    void theRowsAfterAnyEditAreThoseThatAreMadeAnew() throws Exception {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            MapFile file = MapFile.parse(TextFile.of("mapwright: 1\noutputs: {out: {}}\n"), Path.of("a.map.yaml"), 1);
            Output output = file.mapping().getOutputs().get(0);
            List<FieldPath> used = new ArrayList<>();
            FieldTree tree = new FieldTree();
            for (int edit = 0; edit < 20; edit++) {
                switch (edit == 0 ? 0 : random.nextInt(10)) {
                    case 0 -> output.setSchema(SCHEMAS.get(random.nextInt(SCHEMAS.size())));
                    case 1 -> tree.setUnfolded(path(random), random.nextBoolean());
                    case 2, 3, 4 ->
                        used.remove(used.isEmpty() ? FieldPath.EMPTY : used.get(random.nextInt(used.size())));
                    default -> used.add(random.nextInt(used.size() + 1), path(random));
                }
                file.resolveSchemas();
                tree.setNodes(new Nodes(List.of(output), used, List.of()));
                List<Row> kept = List.copyOf(tree.rows());
                Row heading = tree.heading();
                tree.search("");
                assertThat(kept).as("seed " + seed).isEqualTo(tree.rows());
                assertThat(heading).as("seed " + seed).isEqualTo(tree.heading());
            }
        }
    }

    private static FieldPath path(Random random) {
        FieldPath path = FieldPath.of("out");
        for (int depth = random.nextInt(3); depth >= 0; depth--) {
            path = path.child(NAMES.get(random.nextInt(NAMES.size())));
        }
        return path;
    }
}

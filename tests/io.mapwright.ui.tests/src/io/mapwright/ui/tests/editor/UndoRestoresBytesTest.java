package io.mapwright.ui.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.editor.files.Editors;
import io.mapwright.editor.session.MapSession;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Any sequence of edits, undone, restores the file's bytes. {@code -Dmapwright.seeds=N} tries more sequences. */
class UndoRestoresBytesTest extends EditorTestCase {
    private static final Path SAMPLES = Path.of(System.getProperty("mapwright.root"), "samples");
    private static final int SEEDS = Integer.getInteger("mapwright.seeds", 1);
    private static final int EDITS = 25;

    static Stream<String> sampleMaps() throws IOException {
        try (Stream<Path> files = Files.walk(SAMPLES)) {
            return files
                    .filter(file -> Editors.isMap(file) && !file.toString().matches(".*policies.[2-7]-.*"))
                    .map(file -> SAMPLES.relativize(file).toString())
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("sampleMaps")
    void ofEachKindOfSample(String name) throws IOException {
        Path map = SAMPLES.resolve(name);
        try (Stream<Path> beside = Files.list(map.getParent())) {
            for (Path file : beside.filter(Files::isRegularFile).toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        check(folder.resolve(map.getFileName()));
    }

    @Test
    void ofAMapWithCommentsAliasesWindowsLineEndsAndAByteOrderMark() throws IOException {
        open();
        String actions = """
                actions:   # all of them
                  # The number.
                  - &first {set: bill.number,   from: 'order.id'}

                  - set: "bill.buyer"    # odd spacing
                    from:
                    - order.first
                    - order.last
                    value: |
                      $(1) +
                        $(2)
                  - create: bill.lines
                    foreach: order.items
                    actions:
                      # Inside.
                      - {set: sku, from: sku}
                x-again: *first
                # The end, with no line break.""";
        check(write("odd.map.yaml", "\uFEFF" + (PORTS + actions).replace("\n", "\r\n")));
    }

    @Test
    void ofAnAccessorConfigurationWithWindowsLineEndsAndSingleQuotes() throws IOException {
        Files.copy(SAMPLES.resolve("staff/staff-data.xml"), folder.resolve("staff-data.xml"));
        check(write(
                "odd.xml",
                Files.readString(SAMPLES.resolve("staff/staff.xml"))
                        .replace('"', '\'')
                        .replace("/>", " /><!-- kept -->")
                        .replace("\n", "\r\n")));
    }

    @Test
    void ofARecordMapperInJson() throws IOException {
        write("x.csv", "A,B\none,two\n");
        check(write(
                "x.mapper.json",
                "{\"sample\": \"x.csv\",\n\t\"mapper\": {\"a\": \"A\", \"B\": true, \"c\": {\"constant\": 1.50}}}"));
    }

    private static void check(Path file) throws IOException {
        byte[] original = Files.readAllBytes(file);
        EditorDriver map = new EditorDriver(file);
        MapSession session = map.session();
        CommandStack commands = session.commands();
        for (int seed = 1; seed <= SEEDS; seed++) {
            List<String> texts = edit(
                    map,
                    new RandomEdits(
                            map, 31L * seed + file.getFileName().toString().hashCode()));
            String name = file.getFileName() + ", seed " + seed;
            assertThat(texts.stream().distinct()).as(name).hasSizeGreaterThan(2);
            for (int step = texts.size() - 1; step > 0; step--) {
                commands.undo();
                assertThat(session.text()).as("%s, undoing step %d", name, step).isEqualTo(texts.get(step - 1));
            }
            for (int step = 1; step < texts.size(); step++) {
                commands.redo();
                assertThat(session.text()).as("%s, redoing step %d", name, step).isEqualTo(texts.get(step));
            }
            session.save();
            while (commands.canUndo()) {
                commands.undo();
            }
            session.save();
            assertThat(file).as(name).hasBinaryContent(original);
            map.settle();
        }
    }

    /** The text at first and after each step of the history. */
    private static List<String> edit(EditorDriver map, RandomEdits edits) {
        MapSession session = map.session();
        List<String> texts = new ArrayList<>(List.of(session.text()));
        for (int tries = 0; texts.size() <= EDITS && tries < 20 * EDITS; tries++) {
            Command before = session.commands().getUndoCommand();
            edits.makeOne();
            if (session.commands().getUndoCommand() != before) {
                texts.add(session.text());
            }
            if (session.sourceError() == null) {
                assertThat(session.file().text()).as("the text of the model").isEqualTo(texts.get(texts.size() - 1));
            }
        }
        return texts;
    }
}

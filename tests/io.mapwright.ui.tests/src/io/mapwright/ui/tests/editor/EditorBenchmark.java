package io.mapwright.ui.tests.editor;

import static io.mapwright.ui.tests.editor.EditorDriver.in;
import static io.mapwright.ui.tests.editor.EditorDriver.out;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.assist.link.Removals;
import io.mapwright.editor.files.Editors;
import io.mapwright.editor.preview.PreviewView;
import io.mapwright.editor.properties.PropertiesView;
import io.mapwright.editor.session.MapSelection;
import io.mapwright.editor.session.MapSelection.OfField;
import io.mapwright.editor.session.Side;
import io.mapwright.model.Action;
import io.mapwright.ui.tests.Screen;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;

/** Times the real editor on a large map. {@code releng/benchmark editor} runs it, and no build does. */
class EditorBenchmark extends EditorTestCase {
    private static final int FIELDS = 10_000;
    private static final int FIELDS_PER_OBJECT = 100;
    private static final int LINK_EVERY = 5;
    private static final int OPENINGS = 5;
    private static final int SCROLL_STEPS = 200;
    private static final int SELECTIONS = 20;
    private static final int EDITS = 40;

    private EditorDriver map;
    private ViewDriver preview;
    private ViewDriver properties;
    private StyledText outputText;
    private int paints;
    private int outputPaints;
    private Point target;

    @Test
    void measure() {
        // Loads the editor's classes, as the first start of the IDE does with its sample.
        EditorDriver small = open();
        preview = new ViewDriver(small, PreviewView.ID);
        properties = new ViewDriver(small, PropertiesView.ID);
        outputText = preview.widgets(StyledText.class).get(1);
        outputText.addListener(SWT.Paint, event -> outputPaints++);
        Path file = writeMap();
        IntConsumer closeAll = round -> Screen.page().closeAllEditors(false);
        time("open, first time", 1, closeAll, round -> openLarge(file));
        time("open again", OPENINGS, closeAll, round -> openLarge(file));

        Point between = map.scene().bounds().getCenter();
        time("scroll step", SCROLL_STEPS, step -> {}, step -> {
            int before = paints;
            map.wheel(between, 3);
            sleepUntil(() -> paints > before);
        });
        time("select a link", SELECTIONS, link -> {}, link -> {
            select(link);
            awaitEverything();
        });
        edits();
    }

    private void openLarge(Path file) {
        Editors.open(Screen.page(), file);
        sleepUntil(() -> !preview.isPending());
        map = new EditorDriver(file);
        map.canvas().addListener(SWT.Paint, event -> paints++);
        awaitEverything();
    }

    private void edits() {
        timeEdit("edit: draw a link", this::holdLink, edit -> map.release(target));
        assertThat(output()).contains("value " + unmapped(EDITS - 1) + '"');
        timeEdit("edit: undo", edit -> {}, edit -> map.session().commands().undo());
        assertThat(output()).doesNotContain("value " + unmapped(EDITS - 1) + '"');

        timeEdit(
                "edit: change a script",
                this::select,
                edit -> map.session().edit("Script", () -> link(edit).setValue("$(1) + ' scripted " + edit + "'")));
        assertThat(output()).contains("scripted " + (EDITS - 1));

        timeEdit(
                "edit: delete a link",
                edit -> select(0),
                edit -> map.session().edit("Delete Link", () -> Removals.delete(link(0))));
        assertThat(output()).doesNotContain("scripted");

        timeEdit("edit: source text", edit -> {}, edit -> {
            String from = "from: in." + pathOf((EDITS + edit) * LINK_EVERY) + "\n";
            map.session().editText("Typing", map.session().text().replace(from, "from: in." + pathOf(1) + "\n"));
        });
        assertThat(output()).contains("\"field" + (2 * EDITS - 1) * LINK_EVERY + "\": \"value 1\"");
    }

    private void timeEdit(String what, IntConsumer before, IntConsumer edit) {
        time(what, EDITS, before.andThen(round -> awaitEverything()), edit.andThen(round -> awaitPreviewAndPaint()));
    }

    private String output() {
        return outputText.getText();
    }

    private Action link(int index) {
        return map.session().mapping().getActions().get(index);
    }

    private void select(int link) {
        map.session().select(MapSelection.of(link(link)));
    }

    private static int unmapped(int round) {
        return round * LINK_EVERY * 17 + 1;
    }

    /** Picks up a link between two unmapped fields, so that what is timed is the drop. */
    private void holdLink(int round) {
        String path = pathOf(unmapped(round));
        awaitEverything();
        map.session().select(out("out." + path));
        OfField source = in("in." + path);
        map.scene().pane(Side.INPUT).scrollToShow(source.path());
        map.wheel(map.scene().bounds().getCenter(), 0);
        target = map.at(out("out." + path));
        map.press(map.at(source));
        map.moveHeld(target);
    }

    private void awaitEverything() {
        sleepUntil(() -> !properties.isPending());
        awaitPreviewAndPaint();
    }

    /** The output is the last to change, and whatever changed before it is painted in the same frame or an earlier one. */
    private void awaitPreviewAndPaint() {
        sleepUntil(() -> !map.session().preview().isPending() && !preview.isPending());
        int before = outputPaints;
        outputText.redraw();
        sleepUntil(() -> outputPaints > before);
    }

    /** Spinning would take a core from the preview, and count as work. */
    private static void sleepUntil(BooleanSupplier done) {
        Display display = Display.getCurrent();
        while (!done.getAsBoolean()) {
            if (!display.readAndDispatch() && !done.getAsBoolean()) {
                display.sleep();
            }
        }
    }

    private record Timing(double elapsed, double busy) {}

    private static void time(String what, int rounds, IntConsumer before, IntConsumer timed) {
        List<Timing> timings = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            before.accept(round);
            long start = System.nanoTime();
            long busy = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            timed.accept(round);
            timings.add(new Timing(
                    (System.nanoTime() - start) / 1e6,
                    (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - busy) / 1e6));
        }
        report(what, timings);
    }

    private static void report(String what, List<Timing> timings) {
        double[] elapsed =
                timings.stream().mapToDouble(Timing::elapsed).sorted().toArray();
        double[] busy = timings.stream().mapToDouble(Timing::busy).sorted().toArray();
        int high = (int) Math.ceil(elapsed.length * 0.95) - 1;
        System.out.printf(
                Locale.ROOT,
                "bench: %-21s %4d runs  elapsed ms: median %6.1f, 95%% %6.1f  UI thread ms: median %6.1f, 95%% %6.1f  load %.1f%n",
                what,
                elapsed.length,
                elapsed[elapsed.length / 2],
                elapsed[high],
                busy[busy.length / 2],
                busy[high],
                ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
    }

    private Path writeMap() {
        for (String side : List.of("in", "out")) {
            write(
                    side + ".schema.json",
                    "{\"title\": \"" + side + "\", \"type\": \"object\", \"properties\": "
                            + objects(
                                    fields -> "{\"type\": \"object\", \"properties\": " + fields + "}",
                                    field -> "{\"type\": \"string\"}")
                            + "}");
        }
        write("large.json", objects(fields -> fields, field -> "\"value " + field + "\""));
        String actions = IntStream.range(0, FIELDS / LINK_EVERY)
                .mapToObj(link -> {
                    String path = pathOf(link * LINK_EVERY);
                    return "  - set: out." + path + "\n    from: in." + path + "\n"
                            + (link % 10 == 0 ? "    value: $(1).toUpperCase() + '" + link + "'\n" : "");
                })
                .collect(Collectors.joining());
        return write("large.map.yaml", """
                mapwright: 1
                inputs: {in: {sample: large.json, schema: {$ref: in.schema.json}}}
                outputs: {out: {schema: {$ref: out.schema.json}}}
                actions:
                """ + actions);
    }

    private static String objects(UnaryOperator<String> object, IntFunction<String> field) {
        return IntStream.range(0, FIELDS / FIELDS_PER_OBJECT)
                .mapToObj(group -> "\"group" + group + "\": "
                        + object.apply(IntStream.range(group * FIELDS_PER_OBJECT, (group + 1) * FIELDS_PER_OBJECT)
                                .mapToObj(number -> "\"field" + number + "\": " + field.apply(number))
                                .collect(Collectors.joining(", ", "{", "}"))))
                .collect(Collectors.joining(",\n", "{", "}"));
    }

    private static String pathOf(int field) {
        return "group" + field / FIELDS_PER_OBJECT + ".field" + field;
    }
}

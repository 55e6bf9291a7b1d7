package io.mapwright.journeys;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** The product, started by its launcher and worked with real pointer and key events. */
final class Ide implements AutoCloseable {
    private static final int DRAG_STEPS = 8;
    private static final int DIALOG_LOOKS = 300;
    private static final int LOOKS_PER_PRESS = 30;
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(100);

    private final Path workspace;
    private final Path errors;
    private final Process process;
    private final Screen screen;

    Ide(Path workspace, Object... files) throws IOException {
        this(
                Installation.ide()
                        .mapwright(Stream.concat(Stream.of("ide", "--workspace", workspace), Stream.of(files))
                                .toArray()),
                workspace);
    }

    /** The launcher must pass {@code MAPWRIGHT_JAVA_OPTS} to Java. */
    Ide(Command launcher, Path workspace) throws IOException {
        this.workspace = workspace;
        errors = Files.createTempFile("mapwright", ".err");
        process = Display.show(launcher)
                .with("MAPWRIGHT_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -javaagent:" + probe())
                .builder()
                .redirectError(errors.toFile())
                .start();
        screen = new Screen(process, () -> read(errors) + log());
    }

    /** A copy in the temporary folder, since Java options are split at spaces and the project's path may have some. */
    private static Path probe() throws IOException {
        Path copy = Files.createTempFile("mapwright-probe", ".jar");
        copy.toFile().deleteOnExit();
        Files.setPosixFilePermissions(copy, PosixFilePermissions.fromString("rw-r--r--"));
        try (var jars = Files.newDirectoryStream(Project.ROOT.resolve("tests/io.mapwright.probe/target"), "*.jar")) {
            return Files.write(copy, Files.readAllBytes(jars.iterator().next()));
        }
    }

    Screen screen() {
        return screen;
    }

    /** Waits until the window has the keyboard. */
    void awaitWindow(String title) {
        screen.find("window " + title + " in front", widget -> widget.is("window", title) && widget.focused());
    }

    void press(String keys) {
        xdotool("key", keys);
    }

    void type(String text) {
        xdotool("type", "--", text);
    }

    /** Types a path into the system's file dialog, which the probe cannot see. */
    void choosePath(String title, Path path) {
        xdotool("search", "--sync", "--onlyvisible", "--name", title, "windowactivate", "--sync");
        String dialog = xdotool("getactivewindow");
        xdotool("key", "ctrl+l", "type", "--", path);
        // GTK ignores the key until it has looked at the path, and gives no sign of that.
        for (int look = 0; look < DIALOG_LOOKS && hasKeyboard(dialog); look++) {
            if (look % LOOKS_PER_PRESS == 0) {
                press("Return");
            }
            LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
        }
    }

    private static boolean hasKeyboard(String window) {
        return Display.show(new Command("xdotool", "getactivewindow"))
                .run()
                .out()
                .equals(window);
    }

    /** Ends the process with no chance to tidy up. */
    void kill() {
        Command.end(process);
    }

    void click(String kind, String name) {
        click(screen.find(kind, name));
    }

    void click(Widget widget) {
        xdotool("mousemove", widget.centreX(), widget.centreY(), "click", 1);
    }

    /** Replaces the text of the field that has this label. */
    void fill(String label, Object value) {
        click("field", label);
        screen.find("the cursor in " + label, widget -> widget.is("field", label) && widget.focused());
        xdotool("key", "ctrl+a", "type", "--", value);
        screen.find(
                label + " holding " + value,
                widget -> widget.is("field", label) && widget.text().equals(value.toString()));
    }

    void drag(Widget from, Widget to) {
        drag(from, to, DRAG_STEPS);
    }

    /** With one step the pointer jumps straight to the target, as in a flick of the wrist. */
    void drag(Widget from, Widget to, int steps) {
        xdotool("mousemove", from.centreX(), from.centreY(), "mousedown", 1);
        for (int step = 1; step <= steps; step++) {
            xdotool(
                    "mousemove",
                    from.centreX() + (to.centreX() - from.centreX()) * step / steps,
                    from.centreY() + (to.centreY() - from.centreY()) * step / steps);
        }
        xdotool("mouseup", 1);
    }

    /** Drags from one row to another, and waits for the target to show the value. */
    void link(String from, String to, String value) {
        drag(screen.find("row", from), screen.find("row", to));
        screen.find(
                to + " showing " + value, row -> row.is("row", to) && row.text().contains(value));
    }

    /** Opens the New Map wizard and goes as far as its target page. */
    void beginNewMap(Path source) {
        awaitWindow("Mapwright");
        press("ctrl+n");
        awaitWindow("New Map");
        fill("Source:", source);
        click("button", "Next >");
    }

    void save(String editor) {
        click("tab", "*" + editor);
        press("ctrl+s");
        screen.find("tab", editor);
    }

    /** Leaves as a user does, and checks that nothing went wrong behind the scenes. */
    void quit() throws InterruptedException {
        awaitWindow("Mapwright");
        press("ctrl+q");
        assertThat(process.waitFor(1, TimeUnit.MINUTES)).as("the product ended").isTrue();
        assertThat(process.exitValue()).isZero();
        assertThat(log()).as("the error log").isEmpty();
    }

    String log() {
        return read(workspace.resolve(".metadata/.log"));
    }

    private static String read(Path file) {
        try {
            return Files.exists(file) ? Files.readString(file) : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String xdotool(Object... arguments) {
        return Display.show(new Command("xdotool", arguments)).output();
    }

    @Override
    public void close() throws IOException {
        Command.end(process);
        Files.delete(errors);
    }
}

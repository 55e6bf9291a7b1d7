package io.mapwright.journeys;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;

/** An X server for the journeys alone, so that they share the pointer with neither a desktop nor other tests. */
final class Display {
    /** It ends with this JVM, which holds its standard input. */
    private static final Process SERVER = start();

    private static final String NAME = readName();

    private Display() {}

    static Command show(Command command) {
        return command.with("DISPLAY", NAME).with("GDK_BACKEND", "x11").with("NO_AT_BRIDGE", 1);
    }

    private static Process start() {
        try {
            return new Command(Project.ROOT.resolve("releng/with-display"), "sh", "-c", "echo $DISPLAY; exec cat")
                    .builder()
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String readName() {
        try {
            return requireNonNull(SERVER.inputReader().readLine(), "releng/with-display failed");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

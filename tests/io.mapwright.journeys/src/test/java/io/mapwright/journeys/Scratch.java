package io.mapwright.journeys;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Folders outside the checkout that every user can reach. They are deleted when the tests end. */
final class Scratch {
    private static final Path ROOT = makeRoot();

    private Scratch() {}

    /** Its name has a space. */
    static Path folder() {
        return folder("a folder ");
    }

    static Path folder(String prefix) {
        try {
            Path folder = Files.createTempDirectory(ROOT, prefix);
            new Command("chmod", "a+rwx", folder).output();
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void makeReadOnly(Path folder) {
        new Command("chmod", "-R", "a-w", folder).output();
    }

    private static Path makeRoot() {
        Path root = Path.of(new Command("mktemp", "-d").output().strip());
        new Command("chmod", "a+rx", root).output();
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> new Command("sh", "-c", "chmod -R u+w \"$0\"; rm -rf \"$0\"", root).run()));
        return root;
    }
}

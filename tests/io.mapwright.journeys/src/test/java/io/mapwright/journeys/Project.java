package io.mapwright.journeys;

import java.nio.file.Path;

/** The checkout under test, and what its build has written. */
final class Project {
    static final Path ROOT = Path.of(System.getProperty("mapwright.root"));
    static final String VERSION = System.getProperty("mapwright.version");

    private Project() {}

    static Path ideArchive(String ending) {
        return ROOT.resolve("dist/mapwright-" + VERSION + "-" + ending);
    }

    static Path runtimeArchive(String ending) {
        return ROOT.resolve("dist/mapwright-runtime-" + VERSION + ending);
    }
}

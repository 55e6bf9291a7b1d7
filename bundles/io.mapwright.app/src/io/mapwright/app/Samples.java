package io.mapwright.app;

import static java.util.Objects.requireNonNullElse;

import io.mapwright.app.projects.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Copies the samples that travel inside this bundle into the workspace. */
final class Samples {
    private static final Bundle BUNDLE = FrameworkUtil.getBundle(Samples.class);

    private Samples() {}

    static Path firstMap() {
        return Workspace.root().resolve("samples/orders/orders.map.yaml");
    }

    /** Returns whether this was the first start. Samples that the user deletes afterwards stay deleted. */
    static boolean installOnce() throws IOException {
        Path mark = Platform.getStateLocation(BUNDLE).toPath().resolve("samples-installed");
        if (Files.exists(mark)) {
            return false;
        }
        copyMissing();
        Files.createFile(mark);
        return true;
    }

    /** Never replaces a file, since the user may have changed it. */
    static void copyMissing() throws IOException {
        Enumeration<URL> entries = BUNDLE.findEntries("samples", "*", true);
        for (URL entry : Collections.list(requireNonNullElse(entries, Collections.emptyEnumeration()))) {
            Path copy = Workspace.root().resolve(entry.getPath().substring(1));
            if (!entry.getPath().endsWith("/") && !Files.exists(copy)) {
                Files.createDirectories(copy.getParent());
                try (InputStream content = entry.openStream()) {
                    Files.copy(content, copy);
                }
            }
        }
    }
}

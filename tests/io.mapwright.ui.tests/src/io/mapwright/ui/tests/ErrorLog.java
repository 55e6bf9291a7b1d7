package io.mapwright.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Fails a test if the Eclipse log has gained an error, as it does when a listener or a job throws. JUnit finds it as
 * a service, so it covers every test. It reads the file, and so also sees what was logged during the start.
 */
public final class ErrorLog implements AfterEachCallback, AfterAllCallback {
    private static final Pattern ENTRY = Pattern.compile("(?m)^(?=!ENTRY )");
    private static final Pattern ERROR = Pattern.compile("^!ENTRY \\S+ 4 ");

    private static String seen = "";
    private static int checks;

    @Override
    public void afterEach(ExtensionContext context) throws IOException {
        check();
    }

    @Override
    public void afterAll(ExtensionContext context) throws IOException {
        check();
    }

    static int checks() {
        return checks;
    }

    static void check() throws IOException {
        checks++;
        Path file = Platform.getLogFileLocation().toPath();
        String log = Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
        // A log that grows too long is begun anew.
        String added = log.startsWith(seen) ? log.substring(seen.length()) : log;
        seen = log;
        assertThat(ENTRY.splitAsStream(added).filter(ERROR.asPredicate()))
                .as("errors in the Eclipse log")
                .isEmpty();
    }
}

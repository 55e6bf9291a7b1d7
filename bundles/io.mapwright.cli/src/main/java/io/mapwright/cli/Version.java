package io.mapwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import picocli.CommandLine;

/** The version that the build wrote into a resource. Picocli asks for it only at {@code --version}. */
final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
        try (InputStream in = requireNonNull(Version.class.getResourceAsStream("version.txt"))) {
            return new String[] {"Mapwright " + new String(in.readAllBytes(), UTF_8).strip()};
        }
    }
}

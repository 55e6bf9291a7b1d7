package io.mapwright.cli;

import io.mapwright.jdbc.Database;
import io.mapwright.jdbc.Login;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** How to reach the databases that a command names. */
final class DatabaseArguments {
    private static final String PASSWORD = "MAPWRIGHT_DB_PASSWORD";

    @CommandLine.Option(
            names = "--user",
            paramLabel = "NAME",
            description = "The database user, unless the URL names one.")
    private @Nullable String user;

    @CommandLine.Option(
            names = "--driver",
            paramLabel = "JAR",
            description = "The JDBC driver of a database that is not built in. Repeat it for the jars that it needs.")
    private List<Path> driverJars = new ArrayList<>();

    Database open(String url, Terminal terminal) {
        return new Login(url, user, terminal.environment().get(PASSWORD), driverJars).open();
    }

    /** One of a server's databases. Each has a password variable of its own, and is sent no other. */
    Database openNamed(String name, String url, Terminal terminal) {
        String variable = name.isEmpty()
                ? PASSWORD
                : PASSWORD + "_" + name.toUpperCase(Locale.ROOT).replaceAll("\\W", "_");
        return new Login(url, user, terminal.environment().get(variable), driverJars).open();
    }

    /** The other database of a load. It is never sent the first one's password. */
    Database openSource(String url, @Nullable String sourceUser, Terminal terminal) {
        return new Login(url, sourceUser, terminal.environment().get("MAPWRIGHT_SOURCE_DB_PASSWORD"), driverJars)
                .open();
    }

    @Nullable
    Database openIfNamed(@Nullable String url, Terminal terminal) {
        return url == null ? null : open(url, terminal);
    }
}

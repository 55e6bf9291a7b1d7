package io.mapwright.jdbc.ui.connections;

import java.util.stream.Stream;

/** The databases that the connection wizard can write a URL for. */
enum DatabaseKind {
    POSTGRESQL("PostgreSQL", "jdbc:postgresql:", "5432"),
    MARIADB("MariaDB", "jdbc:mariadb:", "3306"),
    SQLITE("SQLite", "jdbc:sqlite:", ""),
    H2("H2", "jdbc:h2:", ""),
    OTHER("Another database", "jdbc:", "");

    final String label;
    final String prefix;
    final String usualPort;

    DatabaseKind(String label, String prefix, String usualPort) {
        this.label = label;
        this.prefix = prefix;
        this.usualPort = usualPort;
    }

    static DatabaseKind of(String url) {
        return Stream.of(values())
                .filter(kind -> url.startsWith(kind.prefix))
                .findFirst()
                .orElse(OTHER);
    }

    String summary() {
        return isServer()
                ? "A server, by its host and port"
                : isFile() ? "A file on this machine" : "Any that has a JDBC driver, by its jar and URL";
    }

    boolean isServer() {
        return !usualPort.isEmpty();
    }

    boolean isFile() {
        return this == SQLITE || this == H2;
    }
}

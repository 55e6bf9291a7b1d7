package io.mapwright.ui.tests.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mapwright.jdbc.ui.connections.ConnectionStore;
import io.mapwright.jdbc.ui.connections.SavedConnection;
import io.mapwright.jdbc.ui.connections.SavedConnection.PasswordUse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConnectionStoreTest {
    private static final SavedConnection DEPOT =
            new SavedConnection("7", "dépôt", "jdbc:h2:./depot", "ana", PasswordUse.ASK);

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("connections.json");
    }

    @Test
    void aFileOfFormat1OpensWhole() throws IOException {
        Files.copy(Path.of(System.getProperty("mapwright.root"), "tests/released/format-1/connections.json"), file());
        String id = "6f1c0c52-0d0e-4a55-9c1e-3f2a8b7d4e0";

        assertThat(new ConnectionStore(file()).all())
                .endsWith(
                        new SavedConnection(
                                id + 1,
                                "dépôt",
                                "jdbc:postgresql://db.example:5432/depot?ssl=true",
                                "loader",
                                PasswordUse.SAVED),
                        new SavedConnection(
                                id + 2,
                                "archive",
                                "jdbc:hsqldb:file:archive",
                                "SA",
                                PasswordUse.ASK,
                                List.of("/opt/drivers/hsqldb.jar", "/opt/drivers/extras.jar")),
                        new SavedConnection(id + 3, "local", "jdbc:sqlite:stock.db", "", PasswordUse.NONE));
    }

    @Test
    void connectionsOutliveARestart() throws IOException {
        SavedConnection renamed = new SavedConnection(DEPOT.id(), "store", DEPOT.url(), "", PasswordUse.NONE);
        new ConnectionStore(file()).put(DEPOT);
        assertThat(new ConnectionStore(file()).find("7")).contains(DEPOT);

        new ConnectionStore(file()).put(renamed);
        assertThat(new ConnectionStore(file()).all())
                .extracting(SavedConnection::label)
                .containsExactly("sample (H2)", "store (H2)");

        new ConnectionStore(file()).remove(renamed);
        assertThat(new ConnectionStore(file()).all())
                .extracting(SavedConnection::name)
                .containsExactly("sample");
    }

    @Test
    void driverJarsAreKeptOnlyWhereThereAreAny() throws IOException {
        SavedConnection other = new SavedConnection("9", "x", "jdbc:other:x", "", PasswordUse.NONE, List.of("a.jar"));

        new ConnectionStore(file()).put(DEPOT);
        assertThat(file()).content().doesNotContain("driver");

        new ConnectionStore(file()).put(other);
        assertThat(new ConnectionStore(file()).find("9")).contains(other);
    }

    @Test
    void aUrlWithAPasswordIsNotSaved() {
        SavedConnection careless = new SavedConnection("8", "x", "jdbc:h2:./x;PASSWORD=hunter2", "", PasswordUse.NONE);

        assertThatThrownBy(() -> new ConnectionStore(file()).put(careless))
                .hasMessageContaining("cannot hold a password");
        assertThat(file()).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"version": 2, "connections": []}            | a newer Mapwright wrote it, in format 2
            {"version": 1, "connections": [{"id": "1"}]} | lacks the text "name"
            {"version": 1,                               | connections.json
            """)
    void aFileThatCannotBeReadIsNeverReplaced(String content, String reason) throws IOException {
        Files.writeString(file(), content);
        ConnectionStore store = new ConnectionStore(file());

        assertThat(store.problem()).contains(reason);
        assertThatThrownBy(() -> store.put(DEPOT)).hasMessageContaining(reason);
        assertThat(file()).hasContent(content);
    }
}

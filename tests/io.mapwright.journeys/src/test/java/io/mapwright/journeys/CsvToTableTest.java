package io.mapwright.journeys;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

class CsvToTableTest {
    private static final String PEOPLE = """
            Full name,Mail,Town,Since
            Ada Okafor,ada@example.org,Köln,2026-03-01
            "Lindqvist, Bo",bo@example.org,,2025-12-24
            """;

    @TempDir
    Path workspace;

    @Journey
    void aMapIsDrawnPreviewedTestLoadedSavedAndThenLoaded() throws Exception {
        Path people = Files.writeString(workspace.resolve("people.csv"), PEOPLE);
        try (Ide ide = new Ide(workspace)) {
            startMap(ide, people);

            ide.link("people.Full name", "customer.name", "Ada Okafor");
            ide.link("people.Mail", "customer.email", "ada@example.org");
            ide.link("people.Since", "customer.joined", "2026-03-01");
            // Backwards, and in one flick.
            ide.drag(ide.screen().find("row", "customer.city"), ide.screen().find("row", "people.Town"), 1);
            ide.screen().showing("Preview", "\"name\": \"Ada Okafor\"", "\"city\": \"Köln\"");

            ide.click("button", "Test load");
            ide.screen().showing("Test load", "inserted", "Ada Okafor", "Köln", "FR");
            ide.screen().showing("Test load", "inserted", "Lindqvist, Bo", "2025-12-24");

            ide.save("people-to-customer.map.yaml");
            ide.quit();
        }

        String database = "jdbc:h2:" + workspace.resolve(".databases/sample");
        assertThat(customers(database)).as("after the test load").isEmpty();

        Installation.ide()
                .mapwright("load", workspace.resolve("people-to-customer.map.yaml"), people, "--db", database)
                .output();

        assertThat(customers(database))
                .containsExactly(
                        "Ada Okafor|ada@example.org|Köln|2026-03-01",
                        "Lindqvist, Bo|bo@example.org|no city|2025-12-24");
    }

    private static void startMap(Ide ide, Path sample) {
        ide.beginNewMap(sample);
        ide.click("button", "Choose Table…");
        ide.awaitWindow("Choose a Table");
        ide.click(ide.screen()
                .find(
                        "the customer table",
                        item -> item.place().equals("Choose a Table") && item.is("item", "customer")));
        ide.click("button", "Choose");
        ide.awaitWindow("New Map");
        ide.click("button", "Create");
        ide.awaitWindow("Mapwright");
    }

    private static List<String> customers(String database) throws SQLException {
        String query =
                "select concat_ws('|', name, email, coalesce(city, 'no city'), joined) from customer order by name";
        List<String> rows = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection(database + ";IFEXISTS=TRUE");
                ResultSet result = connection.createStatement().executeQuery(query)) {
            while (result.next()) {
                rows.add(result.getString(1));
            }
        }
        return rows;
    }
}

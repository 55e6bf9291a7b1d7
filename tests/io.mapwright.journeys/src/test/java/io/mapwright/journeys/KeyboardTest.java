package io.mapwright.journeys;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** What goes through the system's own menus and file dialogs, which only real keys can work. */
class KeyboardTest {
    @TempDir
    Path workspace;

    @Journey
    void aFileAndATableAreAddedAndTheMapIsMoved() throws Exception {
        Path people = Files.writeString(workspace.resolve("people.csv"), "name\nAda\n");
        Path map = Files.writeString(workspace.resolve("load.map.yaml"), "mapwright: 1\n");
        Path folder = Files.createDirectory(workspace.resolve("maps"));
        try (Ide ide = new Ide(workspace, map)) {
            ide.awaitWindow("Mapwright");
            ide.press("shift+F10");
            ide.press("i");
            ide.choosePath("Add an input", people);
            ide.screen().find("row", "people.name");

            ide.click("item", "customer");
            ide.press("shift+F10");
            ide.press("o");
            ide.screen().find("row", "customer.name");
            ide.save("load.map.yaml");

            ide.click("item", "load.map.yaml");
            ide.press("shift+F10");
            ide.press("m");
            ide.choosePath("Move load", folder);
            ide.awaitWindow("Update Maps");
            ide.press("Return");
            ide.screen().find("the moved map", unused -> Files.exists(folder.resolve("load.map.yaml")));
            ide.quit();
        }
        assertThat(folder.resolve("load.map.yaml")).content().contains("sample: ../people.csv", "name: customer");
    }
}

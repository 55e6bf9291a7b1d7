package io.mapwright.journeys;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** The Eclipse IDE of io.mapwright.host, into which the p2 director has installed the update site. */
class UpdateSiteTest {
    private static final Path ECLIPSE =
            Project.ROOT.resolve("tests/io.mapwright.host/target/products/eclipse/linux/gtk");
    private static final String START = """
            exec "$0/bin/java" $MAPWRIGHT_JAVA_OPTS -jar */plugins/org.eclipse.equinox.launcher_*.jar \\
                -data "$1" -perspective io.mapwright.eclipse.perspective
            """;

    @TempDir
    Path folder;

    @Journey
    void aMapOfAProjectOpensInTheEditorAndIsDrawnPreviewedAndSaved() throws Exception {
        Path workspace = folder.resolve("workspace");
        Path project = Files.createDirectories(workspace.resolve("shop"));
        Files.writeString(project.resolve("basket.json"), "{\"id\": \"B-007\"}");
        Path map = Files.writeString(project.resolve("receipt.map.yaml"), """
                mapwright: 1
                inputs:
                  basket: {sample: basket.json}
                outputs:
                  receipt: {schema: {properties: {number: {type: string}}}}
                """);

        Command eclipse = new Command("sh", "-c", START, System.getProperty("java.home"), workspace).in(ECLIPSE);
        try (Ide ide = new Ide(eclipse, workspace)) {
            ide.screen().find("tab", "Project Explorer");
            ide.awaitWindow("workspace");
            ide.press("ctrl+n");
            ide.awaitWindow("New");
            ide.type("Project");
            ide.click("item", "Project");
            ide.click("button", "Next >");
            ide.fill("Project name:", "shop");
            ide.click("button", "Finish");
            ide.awaitWindow("workspace");
            ide.click("item", "shop");
            ide.press("shift+Right");
            ide.click("item", "receipt.map.yaml");
            ide.press("Return");

            ide.link("basket.id", "receipt.number", "B-007");
            ide.screen().showing("Preview", "\"number\": \"B-007\"");
            ide.save("receipt.map.yaml");
            assertThat(ide.log()).isEmpty();
        }
        assertThat(map).content().contains("from: basket.id");
    }
}

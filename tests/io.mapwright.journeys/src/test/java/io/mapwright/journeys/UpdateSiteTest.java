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

    private static final String NEW_MAP = "basket-to-label.map.yaml";
    private static final String MAP = """
            mapwright: 1
            inputs:
              basket: {sample: basket.json}
            outputs:
              receipt: {schema: {properties: {number: {type: string}}}}
            """;

    @TempDir
    Path folder;

    /** One journey, since each start of Eclipse takes long. */
    @Journey
    void mapsAreOpenedMadeAndExportedInAProjectAndOpenedOutsideTheWorkspace() throws Exception {
        Path workspace = folder.resolve("workspace");
        Path project = Files.createDirectories(workspace.resolve("shop"));
        Files.writeString(project.resolve("basket.json"), "{\"id\": \"B-007\"}");
        Files.writeString(project.resolve("label.json"), "{\"code\": \"\"}");
        Files.writeString(folder.resolve("basket.json"), "{\"id\": \"B-008\"}");
        Path map = Files.writeString(project.resolve("receipt.map.yaml"), MAP);
        Path outside = Files.writeString(folder.resolve("outside.map.yaml"), MAP);
        Command eclipse = new Command("sh", "-c", START, System.getProperty("java.home"), workspace).in(ECLIPSE);

        try (Ide ide = new Ide(eclipse, workspace)) {
            addProject(ide, "shop");
            open(ide, "receipt.map.yaml");
            ide.link("basket.id", "receipt.number", "B-007");
            ide.screen().showing("Preview", "\"number\": \"B-007\"");
            ide.save("receipt.map.yaml");

            makeAndExportAMap(ide);

            ide.press("alt+f");
            ide.press("period");
            ide.choosePath("Open File", outside);
            ide.screen().find("tab", "outside.map.yaml");
            ide.link("basket.id", "receipt.number", "B-008");
            ide.save("outside.map.yaml");

            // The wizard opened this one by its path, and Project Explorer must find that editor.
            open(ide, NEW_MAP);
            ide.screen().find("row", "label.code");
            assertThat(ide.screen().look())
                    .filteredOn(widget -> widget.is("tab", NEW_MAP))
                    .hasSize(1);
            assertThat(ide.log()).isEmpty();
        }

        assertThat(map).content().contains("from: basket.id");
        assertThat(outside).content().contains("from: basket.id");
        assertThat(project.resolve("basket-to-label.policy.yaml")).content().contains("from: basket.id");
    }

    private static void addProject(Ide ide, String name) {
        ide.screen().find("tab", "Project Explorer");
        ide.awaitWindow("workspace");
        startWizard(ide, "Project");
        ide.fill("Project name:", name);
        ide.click("button", "Finish");
        ide.awaitWindow("workspace");
        ide.click("item", name);
        ide.press("shift+Right");
    }

    private static void makeAndExportAMap(Ide ide) {
        ide.click("item", "basket.json");
        startWizard(ide, "Map");
        ide.screen().showing("New Map", "shop/basket.json");
        ide.click("button", "Next >");
        ide.fill("Target:", "label.json");
        ide.click("button", "Finish");
        ide.screen().find("item", NEW_MAP);
        ide.link("basket.id", "label.code", "B-007");
        ide.save(NEW_MAP);

        ide.click("button", "Export ▾");
        ide.press("Down");
        ide.press("Return");
        ide.awaitWindow("Export");
        ide.click("button", "Export");
        ide.screen().find("item", "basket-to-label.policy.yaml");
    }

    private static void startWizard(Ide ide, String name) {
        ide.press("ctrl+n");
        ide.awaitWindow("New");
        ide.type(name);
        ide.click("item", name);
        ide.click("button", "Next >");
    }

    private static void open(Ide ide, String file) {
        ide.click("item", file);
        ide.press("Return");
    }
}

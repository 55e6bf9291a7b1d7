package io.mapwright.ui.tests.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.editor.wizards.ExportWizard;
import io.mapwright.mapfile.MapFile;
import io.mapwright.model.MapFormat;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportWizardTest {
    private static final String MAP = """
            mapwright: 1
            each: in
            inputs: {in: {schema: {}}}
            outputs: {out: {schema: {}}}
            actions:
              - {set: out.name, from: in.name}
            """;

    @TempDir
    Path folder;

    @Test
    void writesThePolicyBesideTheMapAndShowsItsNotes() throws Exception {
        try (OpenWizard wizard = export(MAP)) {
            assertThat(wizard.field("Notes:").getText()).contains("one in a request");
            wizard.press("Finish");
        }

        MapFile policy = MapFile.read(folder.resolve("towns.policy.yaml"));
        assertThat(policy.mapping().getFormat()).isEqualTo(MapFormat.POLICY);
        assertThat(policy.mapping().getActions()).hasSize(1);
    }

    @Test
    void listsEveryActionInTheWayAndOffersNoExport() throws Exception {
        String blocked =
                MAP + "  - {set: out.a, from: in.a, maxLength: 4}\n  - {set: out.b, from: in.b, dateFormat: yyyy}\n";
        try (OpenWizard wizard = export(blocked)) {
            assertThat(wizard.field("In the way:").getText()).contains("Line 7: out.a", "Line 8: out.b");
            assertThat(wizard.button("Finish").isEnabled()).isFalse();
        }
    }

    @Test
    void refusesTheMapItselfAndExplainsAFolderThatIsMissing() throws Exception {
        try (OpenWizard wizard = export(MAP)) {
            wizard.field("To file:").setText("towns.map.yaml");
            assertThat(wizard.button("Finish").isEnabled()).isFalse();

            wizard.field("To file:").setText("gone/policy.yaml");
            wizard.press("Finish");
            assertThat(wizard.error()).contains("gone", "does not exist");
        }
        assertThat(folder.toFile().list()).containsExactly("towns.map.yaml");
    }

    @Test
    void importsAMapperWithItsSampleIntoAnotherFolder() throws Exception {
        Path mapper =
                Files.writeString(folder.resolve("towns.mapper.yaml"), "sample: towns.csv\nmapper: {name: Name}\n");
        Files.createDirectory(folder.resolve("maps"));
        try (OpenWizard wizard = new OpenWizard(ExportWizard.importing(MapFile.read(mapper)))) {
            assertThat(wizard.field("To file:").getText()).endsWith("towns.map.yaml");
            wizard.field("To file:").setText("maps/towns.map.yaml");
            wizard.press("Finish");
        }
        assertThat(folder.resolve("maps/towns.map.yaml"))
                .content()
                .contains("sample: ../towns.csv", "from: rec.Name", "recordRules: true");
    }

    @Test
    void anAccessorConfigurationInAnotherFolderStillNamesItsData() throws Exception {
        Path staff = Path.of(System.getProperty("mapwright.root"), "samples/staff");
        Files.copy(staff.resolve("staff-data.xml"), folder.resolve("staff-data.xml"));
        MapFile map = MapFile.read(Files.copy(staff.resolve("staff.xml"), folder.resolve("staff.xml")));
        Files.createDirectory(folder.resolve("out"));

        try (OpenWizard wizard = new OpenWizard(new ExportWizard(map))) {
            wizard.choice().select(wizard.choice().indexOf("Accessor configuration (Prajna)"));
            wizard.choice().notifyListeners(SWT.Selection, new Event());
            wizard.field("To file:").setText("out/staff.xml");
            wizard.press("Finish");
        }

        assertThat(folder.resolve("out/staff.xml")).content().contains("../staff-data.xml");
    }

    @Test
    void anImportThatFailsAtTheEndWritesNothing() throws Exception {
        Path sample = Path.of(System.getProperty("mapwright.root"), "samples/bookings");
        Path binding = Files.copy(sample.resolve("bookings.binding.json"), folder.resolve("bookings.binding.json"));
        MapFile payload = MapFile.read(Files.copy(sample.resolve("bookings.json"), folder.resolve("bookings.json")));

        try (OpenWizard wizard = new OpenWizard(ExportWizard.importing(payload))) {
            Files.writeString(binding, "{");
            wizard.press("Finish");

            assertThat(folder.resolve("bookings.map.yaml")).doesNotExist();
            assertThat(wizard.error()).contains("bookings.binding.json");
        }
    }

    private OpenWizard export(String map) throws Exception {
        return new OpenWizard(new ExportWizard(MapFile.read(Files.writeString(folder.resolve("towns.map.yaml"), map))));
    }
}

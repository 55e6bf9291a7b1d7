package io.mapwright.ui.tests.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.editor.wizards.NewMapWizard;
import io.mapwright.mapfile.MapFile;
import io.mapwright.model.Input;
import io.mapwright.runtime.design.Checks;
import io.mapwright.ui.tests.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewMapWizardTest {
    private final IWorkbenchPage page = Screen.page();
    private OpenWizard wizard;

    @TempDir
    Path folder;

    @BeforeEach
    void open() throws IOException {
        Files.writeString(folder.resolve("towns.csv"), "Name;Zip\nQuito;00964\n");
        Files.writeString(folder.resolve("towns.jsonl"), "{\"name\": \"Quito\"}\n");
        Files.writeString(folder.resolve("place.schema.json"), """
                {"type": "object", "properties": {"name": {"type": "string"}, "size": {"type": "integer"}}}""");
        NewMapWizard newMap = new NewMapWizard();
        newMap.init(PlatformUI.getWorkbench(), new StructuredSelection(folder));
        wizard = new OpenWizard(newMap);
    }

    @AfterEach
    void close() {
        wizard.close();
        page.closeAllEditors(false);
    }

    @Test
    void startsAMapFromACsvSampleAndASchema() throws Exception {
        wizard.field("Source:").setText("towns.csv");
        assertThat(wizard.listedFields()).containsExactly("Name", "Zip");
        assertThat(wizard.button("Finish").isEnabled()).isFalse();
        wizard.press("Next");
        wizard.field("Target:").setText("place.schema.json");
        assertThat(wizard.listedFields()).containsExactly("name", "size");
        wizard.press("Finish");

        MapFile map = MapFile.read(folder.resolve("towns-to-place.map.yaml"));
        assertThat(map.mapping().getEach()).isEqualTo("towns");
        assertThat(map.text()).contains("sample: towns.csv", "$ref: place.schema.json");
        assertThat(Checks.of(map)).noneMatch(problem -> problem.isError());
        assertThat(page.getActiveEditor().getTitle()).isEqualTo("towns-to-place.map.yaml");
    }

    @Test
    void givesASchemaItsSampleAndKeepsPathsRelativeInANewFolder() throws Exception {
        wizard.field("Source:").setText("place.schema.json");
        wizard.field("Sample:").setText("towns.jsonl");
        wizard.press("Next");
        wizard.field("Target:").setText("place.schema.json");
        wizard.press("Next");
        wizard.field("Name:").setText("copy");
        wizard.field("Folder:").setText("maps");
        wizard.press("Finish");

        MapFile map = MapFile.read(folder.resolve("maps/copy.map.yaml"));
        Input input = map.mapping().getInputs().get(0);
        assertThat(input.getSample()).isEqualTo("../towns.jsonl");
        assertThat(map.mapping().getEach()).isEqualTo(input.getName()).isEqualTo("row");
        assertThat(map.mapping().getOutputs().get(0).getName()).isEqualTo("place");
        assertThat(map.schemaProblems(input)).isEmpty();
    }

    @Test
    void neverReplacesAMap() throws IOException {
        Files.writeString(folder.resolve("towns-to-place.map.yaml"), "mine");
        wizard.field("Source:").setText("towns.csv");
        wizard.press("Next");
        wizard.field("Target:").setText("place.schema.json");
        wizard.press("Next");
        assertThat(wizard.field("Name:").getText()).isEqualTo("towns-to-place-2");

        Path lateComer = Files.writeString(folder.resolve("towns-to-place-2.map.yaml"), "mine too");
        wizard.press("Finish");
        assertThat(wizard.error()).contains("already exists");
        assertThat(lateComer).hasContent("mine too");

        wizard.field("Name:").setText("towns-to-place");
        assertThat(wizard.button("Finish").isEnabled()).isFalse();
    }

    @Test
    void offersTheElementsOfAnXsd() throws Exception {
        Files.writeString(folder.resolve("talk.xsd"), """
                <schema xmlns="http://www.w3.org/2001/XMLSchema">
                  <element name="Ask" type="string"/><element name="Answer" type="int"/>
                </schema>""");

        wizard.field("Source:").setText("talk.xsd");
        assertThat(wizard.choice().getItems()).containsExactly("Answer", "Ask");
        wizard.choice().setText("Ask");
        assertThat(wizard.listedFields()).containsExactly("Ask");
        wizard.press("Next");
        wizard.field("Target:").setText("place.schema.json");
        assertThat(wizard.choice().isEnabled()).isFalse();
        wizard.press("Finish");

        assertThat(folder.resolve("talk-to-place.map.yaml")).content().contains("talk.xsd#Ask", "application/xml");
    }

    @Test
    void anXmlOutputIsNamedWithoutItsVersionAndDeclaresItsNamespacesOnce() throws Exception {
        Files.writeString(
                folder.resolve("Talk-2.1.xsd"),
                "<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='Ask' type='string'/></schema>");
        wizard.field("Source:").setText("place.schema.json");
        wizard.press("Next");
        wizard.field("Target:").setText("Talk-2.1.xsd");
        wizard.press("Finish");

        assertThat(folder.resolve("place-to-Talk.map.yaml")).content().contains("  Talk:", "inlineNamespaces: false");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cut.json        | {"a": [1,                                        | cut.json:1
            gone.csv        |                                                  | gone.csv: no such file
            /               |                                                  | is not a file
            notes.yaml      | just: words                                      | not a JSON Schema
            bad.schema.json | {"properties": {"a": {"$ref": "lost.json"}}}     | lost.json
            """)
    void saysWhatIsWrongWithASource(String name, String text, String reason) throws IOException {
        if (text != null) {
            Files.writeString(folder.resolve(name), text);
        }

        wizard.field("Source:").setText(name);

        assertThat(wizard.error()).contains(reason);
        assertThat(wizard.button("Next").isEnabled()).isFalse();
    }
}

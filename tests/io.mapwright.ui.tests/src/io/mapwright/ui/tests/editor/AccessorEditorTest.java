package io.mapwright.ui.tests.editor;

import static io.mapwright.ui.tests.editor.EditorDriver.in;
import static io.mapwright.ui.tests.editor.EditorDriver.out;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.assist.link.Chips;
import io.mapwright.assist.link.Removals;
import io.mapwright.editor.files.Editors;
import io.mapwright.editor.preview.PreviewView;
import io.mapwright.editor.properties.PropertiesView;
import io.mapwright.editor.session.MapSelection;
import io.mapwright.engine.Problem;
import io.mapwright.model.Mapping;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;

/** An accessor configuration in the editor, and structures in the preview. */
class AccessorEditorTest extends EditorTestCase {
    private static final String CONFIG = """
            <dataConfig>
              <!-- Keep this comment. -->
              <init-param><param-name>dataFile</param-name><param-value>people.csv</param-value></init-param>
              <dataTemplate name="person" nameKey="id" owner="me">
                <fieldDesc fieldName="boss"/>
                <fieldDesc fieldName="row" fieldType="int"/>
                <fieldDesc fieldName="desk" fieldType="int"/>
              </dataTemplate>
              <tree name="org" treeNodeClass="person" parentField="boss"/>
              <ontology url="people.owl"/>
            </dataConfig>
            """;
    private static final String PEOPLE = "id,boss,row,desk,walk\nA,,0,0,1.5 km\nB,A,1,1,300\nC,B,0,1,\n";

    private EditorDriver openConfig(String config, String people) {
        write("people.csv", people);
        Path file = write("config.xml", config);
        assertThat(Editors.isMap(file)).isTrue();
        assertThat(Editors.isMap(write("data.xml", "<people/>"))).isFalse();
        return new EditorDriver(file);
    }

    private static String with(String structures) {
        return CONFIG.replace("  <ontology", "  " + structures + "\n  <ontology");
    }

    private static void show(ViewDriver preview, String structure) {
        List<Combo> choices = preview.widgets(Combo.class);
        preview.choose(choices.get(choices.size() - 1), structure);
    }

    private static String outline(TreeItem item) {
        return item.getText()
                + (item.getExpanded()
                        ? Arrays.stream(item.getItems())
                                .map(AccessorEditorTest::outline)
                                .collect(Collectors.joining(" ", "(", ")"))
                        : "");
    }

    private static String picture(ViewDriver preview) {
        return preview.widgets(Canvas.class).stream()
                .map(Canvas::getData)
                .filter(String.class::isInstance)
                .map(String::valueOf)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aFieldIsDrawnTypedAndSavedInItsOwnLines() throws IOException {
        EditorDriver editor = openConfig(CONFIG, PEOPLE);
        assertThat(editor.session().isDirty()).isFalse();
        assertThat(editor.session().problems())
                .extracting(Problem::code)
                .containsExactlyInAnyOrder("UNKNOWN-KEY", "NOT-APPLIED");
        ViewDriver form = new ViewDriver(editor, PropertiesView.ID);

        editor.drag(in("person.walk"), out("person"));
        form.settle();
        assertThat(form.words()).contains("Field walk").doesNotContain("Unit");
        form.choose(form.field("Parse as", Combo.class), "measure");
        form.enter("Unit", "m");
        form.enter("Name", "Way");
        assertThat(form.words()).contains("= 1500 m");
        assertThat(Chips.text(editor.action("person.Way"))).isEqualTo("in m");
        editor.session().save();
        assertThat(folder.resolve("config.xml")).hasContent(CONFIG.replace("  </dataTemplate>", """
                    <fieldDesc fieldName="Way" fieldType="measure" sourceField="walk">
                      <values><unit>m</unit></values>
                    </fieldDesc>
                  </dataTemplate>\
                """));

        while (editor.session().commands().canUndo()) {
            editor.session().commands().undo();
        }
        assertThat(editor.session().text()).isEqualTo(CONFIG);
    }

    @Test
    void structuresFollowNewNamesAndRemovals() {
        EditorDriver editor = openConfig(CONFIG, PEOPLE);
        ViewDriver form = new ViewDriver(editor, PropertiesView.ID);
        editor.session().select(out("person.boss"));
        form.settle();
        form.enter("Name", "Reports to");
        form.follow("Output");
        form.enter("Name", "staff");
        assertThat(editor.session().text())
                .isEqualTo(CONFIG.replace("\"person\"", "\"staff\"")
                        .replace("fieldName=\"boss\"", "fieldName=\"Reports to\" sourceField=\"boss\"")
                        .replace("parentField=\"boss\"", "parentField=\"Reports to\""));
        form.enter("Name", "two words");
        assertThat(form.words()).contains("cannot list \"two words\"");

        Mapping mapping = editor.session().mapping();
        editor.session()
                .edit(
                        "Remove",
                        () -> Removals.delete(mapping, mapping.getInputs().get(0)));
        assertThat(editor.session().text())
                .doesNotContain("dataTemplate")
                .contains("people.csv", "<tree name=\"org\" parentField", "<ontology");
    }

    @Test
    void aGraphIsAddedAndDrawn() {
        EditorDriver editor = openConfig(CONFIG, PEOPLE);
        ViewDriver preview = new ViewDriver(editor, PreviewView.ID);
        ViewDriver form = new ViewDriver(editor, PropertiesView.ID);
        form.follow("graph");
        preview.settle();
        assertThat(form.words())
                .contains("Structure graph", "needs the attribute origField")
                .doesNotContain("Parent field");
        assertThat(preview.words()).contains("until its errors are mended");

        form.choose(form.field("Origin field", Combo.class), "boss");
        form.choose(form.field("Destination field", Combo.class), "boss");
        form.toggle("Directed");
        preview.settle();
        assertThat(editor.session().text())
                .isEqualTo(
                        with(
                                "<graph name=\"graph\" nodeClass=\"person\" edgeClass=\"person\" origField=\"boss\" destField=\"boss\" directed=\"true\"/>"));
        assertThat(preview.words()).contains("3 nodes, 2 edges", "the record \"A\" names no node");

        form.follow("Remove");
        assertThat(editor.session().text()).isEqualTo(CONFIG);
    }

    @Test
    void aTreeIsATreeAndTheOthersAreTables() {
        EditorDriver editor = openConfig(
                with(
                        "<grid name='seats' cellClass='person' coordFields='row,desk'/><dataset name='all' itemClass='person'/>"),
                PEOPLE);
        ViewDriver preview = new ViewDriver(editor, PreviewView.ID);
        assertThat(outline(preview.widgets(Tree.class).get(0).getItem(0))).isEqualTo("A(B(C))");

        editor.session().preview().editSample("person", PEOPLE.replace("A,,", "A,C,"));
        preview.settle();
        assertThat(preview.widgets(Tree.class)).isEmpty();
        assertThat(preview.words()).contains("cycle of parents: \"A\" → \"C\" → \"B\" → \"A\"");

        show(preview, "seats");
        Table table = preview.widgets(Table.class).get(0);
        assertThat(table.getColumns()).extracting(TableColumn::getText).containsExactly("row", "desk 0", "desk 1");
        assertThat(table.getItems())
                .extracting(row -> row.getText(1) + "|" + row.getText(2))
                .containsExactly("A|C", "|B");

        show(preview, "all");
        assertThat(table.getItems())
                .extracting(row -> row.getText(0) + row.getText(1))
                .containsExactly("AC", "BA", "CB");
        show(preview, "person");
        assertThat(preview.widgets(Table.class)).isEmpty();
        assertThat(preview.widgets(StyledText.class).get(1).getText()).contains("\"@name\": \"A\"");
    }

    @Test
    void thousandsOfRecordsShowAPartAtATime() {
        String people = IntStream.range(1, 5000)
                .mapToObj(i -> "P" + i + ",P" + (i <= 1200 ? 0 : i - 1) + ",,,P" + i + "\n")
                .collect(Collectors.joining("", "id,boss,row,desk,self\nP0,,,,\n", ""));
        EditorDriver editor = openConfig(
                with("<graph name='net' nodeClass='person' edgeClass='person' origField='boss' destField='self' directed='true'/>")
                        .replace("</dataTemplate>", "<fieldDesc fieldName='self'/></dataTemplate>"),
                people);
        ViewDriver preview = new ViewDriver(editor, PreviewView.ID);
        Tree tree = preview.widgets(Tree.class).get(0);
        TreeItem more = tree.getItem(0).getItem(500);
        assertThat(more.getText()).startsWith("700 more rows");
        Event open = new Event();
        open.item = more;
        tree.notifyListeners(SWT.DefaultSelection, open);
        assertThat(tree.getItem(0).getItem(999).getText()).isEqualTo("P1000");

        show(preview, "net");
        assertThat(preview.words()).contains("20 of 5,000 nodes, 4,999 edges");
        assertThat(picture(preview)).startsWith("P0 → P1; P0 → P2");
        preview.widgets(Text.class).get(0).setText("p4000");
        preview.settle();
        assertThat(picture(preview)).contains("P3999 → P4000; P4000 → P4001").doesNotContain("P0 ");
    }

    @Test
    void aNativeMapTakesParsingAndStructures() {
        EditorDriver editor = open("{set: bill.number, from: order.id}", "{set: bill.buyer, from: order.last}");
        ViewDriver preview = new ViewDriver(editor, PreviewView.ID);
        ViewDriver form = new ViewDriver(editor, PropertiesView.ID);
        form.follow("dataset");
        preview.settle();
        assertThat(preview.widgets(Table.class).get(0).getItems())
                .extracting(row -> row.getText(0) + " " + row.getText(2))
                .containsExactly("bill#1 Byron", "bill#2 Novak");

        editor.session().select(MapSelection.of(editor.action("bill.buyer")));
        form.settle();
        assertThat(form.words()).doesNotContain("Transforms");
        form.choose(form.field("Parse as", Combo.class), "text");
        form.enter("Transforms", "-on\n+e");
        editor.drag(in("order.first"), out("bill.buyer"));
        assertThat(editor.session().text())
                .contains("from: [order.last, order.first]", "parse: text", "structures:")
                .doesNotContain("value:");
        assertThat(Chips.text(editor.action("bill.buyer"))).isEqualTo("first · 2 transforms · text");
        preview.settle();
        assertThat(preview.widgets(Table.class).get(0).getItem(0).getText(2)).isEqualTo("Byre");
    }
}

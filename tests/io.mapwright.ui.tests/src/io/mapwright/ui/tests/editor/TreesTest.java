package io.mapwright.ui.tests.editor;

import static io.mapwright.ui.tests.editor.EditorDriver.in;
import static io.mapwright.ui.tests.editor.EditorDriver.out;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.mapwright.editor.figures.RowFigure.Mark;
import io.mapwright.editor.files.Editors;
import io.mapwright.editor.parts.LinkPart;
import io.mapwright.editor.parts.RowPart;
import io.mapwright.editor.scene.Anchor.Place;
import io.mapwright.editor.scene.Status.Tone;
import io.mapwright.editor.session.MapSelection;
import io.mapwright.editor.session.Side;
import io.mapwright.ui.tests.Screen;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.MultiPartInitException;
import org.junit.jupiter.api.Test;

class TreesTest extends EditorTestCase {
    private static final int MANY = 2000;

    @Test
    void rowsShowTheValuesOfTheCurrentRecord() {
        EditorDriver map = open("{set: bill.number, from: order.id}");
        assertThat(map.row(in("order.first")).type()).isEqualTo("string");
        assertThat(map.value(in("order.first"))).isEqualTo("\"Ada\"");

        map.widgets(ToolBar.class).stream()
                .flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(item -> item.getToolTipText().equals("Next record"))
                .forEach(item -> item.notifyListeners(SWT.Selection, new Event()));
        map.settle();

        assertThat(map.widgets(Label.class)).extracting(Label::getText).contains("record 2 of 2");
        assertThat(map.value(in("order.first"))).isEqualTo("null");
        assertThat(map.value(in("order.address.city"))).isEqualTo("absent");
        assertThat(map.value(in("order.items"))).isEqualTo("0 items");
        assertThat(map.value(out("bill.number"))).isEqualTo("8");
    }

    @Test
    void redRowsGiveTheirReason() {
        EditorDriver map = open("{set: bill.units, from: order.last}", "{set: bill.buyer, from: order.first}");

        assertThat(map.row(out("bill.number")).name()).isEqualTo("number *");
        assertThat(map.value(out("bill.number"))).isEqualTo("required, not mapped");
        assertThat(map.row(out("bill.units")).status().tone()).isEqualTo(Tone.ERROR);
        assertThat(map.value(out("bill.units"))).contains("Byron");
        assertThat(map.value(out("bill.buyer"))).isEqualTo("\"Ada\"");
    }

    @Test
    void aLinkEndsAtTheRowItIsFoldedIntoUntilItIsSelected() {
        EditorDriver map = open("{set: bill.buyer, from: order.address.city}");

        map.click(map.twistie(in("order.address")));
        assertThat(map.shows(in("order.address.city"))).isFalse();
        assertThat(map.route("bill.buyer").strands().get(0).anchor().place()).isEqualTo(Place.FOLDED);
        assertThat(map.route("bill.buyer").strands().get(0).anchor().y()).isEqualTo(map.at(in("order.address")).y);

        map.session().select(MapSelection.of(map.action("bill.buyer")));
        assertThat(map.row(in("order.address.city")).marks()).contains(Mark.LIT);
    }

    @Test
    void theWorkspaceKeepsTheFolding() throws MultiPartInitException {
        EditorDriver map = open();
        map.click(map.twistie(in("order.address")));
        IWorkbenchPage page = Screen.page();
        IEditorInput[] inputs = {map.editor().getEditorInput()};
        IMemento[] states = page.getEditorState(page.getEditorReferences(), true);

        page.closeAllEditors(false);
        page.openEditors(inputs, new String[] {Editors.MAP_EDITOR}, states, IWorkbenchPage.MATCH_INPUT, 0);
        EditorDriver again = new EditorDriver(folder.resolve("bill.map.yaml"));

        assertThat(again.row(in("order.address")).row().unfolded()).isFalse();
        assertThat(again.row(in("order.items")).row().unfolded()).isTrue();
    }

    @Test
    void aChoiceWithinASequenceShowsOnItsRows() {
        write("a.xsd", """
        <schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="r"><complexType><sequence>
          <element name="name" type="string"/>
          <choice>
            <sequence><element name="street" type="string"/><element name="city" type="string"/></sequence>
            <element name="box" type="string"/>
          </choice>
        </sequence></complexType></element></schema>""");
        EditorDriver map = new EditorDriver(write("a.map.yaml", """
        mapwright: 1
        inputs: {in: {content: application/xml, schema: {$ref: a.xsd}}}
        outputs: {out: {}}
        """));
        assertThat(Stream.of("name", "street", "city", "box")
                        .map(name -> map.row(in("in.r." + name)).row().node().rivalry()))
                .containsExactly("", "either", "with", "or");
        assertThat(map.row(in("in.r.box")).row().node().documentation()).isEqualTo("Choice: street, city | box");
        assertThat(map.value(in("in.r.city"))).isEqualTo("\"city\"");
        assertThat(map.value(in("in.r.box")))
                .as("a made-up sample takes one branch")
                .isEqualTo("absent");
    }

    @Test
    void aPathThatNoSchemaListsHasARow() {
        EditorDriver map = open("{set: bill.extra.deep, from: gone.field}");

        assertThat(map.row(out("bill.extra")).type()).isEqualTo("not in schema");
        assertThat(map.row(out("bill.extra.deep")).type()).isEmpty();
        map.session().select(in("gone.field"));
        assertThat(map.row(in("gone.field")).marks()).contains(Mark.LINKED);
    }

    @Test
    void onlyWhatIsInViewHasPartsAndEachSideScrollsAlone() {
        EditorDriver map = openLarge();
        int perSide = map.scene().pane(Side.INPUT).rowsPerPage() + 2;
        assertThat(map.parts(RowPart.class)).hasSizeLessThanOrEqualTo(2 * perSide + 2);
        assertThat(map.parts(LinkPart.class)).hasSizeLessThanOrEqualTo(perSide);

        map.wheel(map.at(in("in.f1")), 1000);

        assertThat(map.shows(in("in.f1000"))).isTrue();
        assertThat(map.shows(in("in.f1"))).isFalse();
        assertThat(map.shows(out("out.f1"))).isTrue();
        assertThat(map.route("out.f1").strands().get(0).anchor().place()).isEqualTo(Place.ABOVE);
        assertThat(map.route("out.f1001").target().place()).isEqualTo(Place.BELOW);
        assertThat(map.parts(RowPart.class)).hasSizeLessThanOrEqualTo(2 * perSide + 2);
    }

    @Test
    void theThumbScrollsToTheLastRow() {
        EditorDriver map = openLarge();
        Rectangle track = map.scene().pane(Side.OUTPUT).scrollTrack();

        map.drag(map.scene().pane(Side.OUTPUT).scrollThumb().getCenter(), track.getBottom(), 3);

        assertThat(map.shows(out("out.f" + (MANY - 1)))).isTrue();
        assertThat(map.session().commands().canUndo()).isFalse();
    }

    @Test
    void aDragHeldAtTheEdgeScrolls() {
        EditorDriver map = openLarge();
        Point edge = map.scene().pane(Side.OUTPUT).rowsArea().getBottom();

        map.press(map.at(in("in.f1")));
        map.moveHeld(edge);
        map.await(() -> !map.shows(out("out.f0")));

        assertThat(map.shows(in("in.f0"))).isTrue();
    }

    @Test
    void searchReachesFoldedFieldsOfARecursiveSchema() {
        EditorDriver map = new EditorDriver(write("tree.map.yaml", """
                mapwright: 1
                inputs: {in: {schema: {$ref: '#/definitions/node'}}}
                outputs: {out: {schema: {type: object, properties: {text: {type: string}}}}}
                definitions:
                  node:
                    type: object
                    properties:
                      about: {type: object, properties: {label: {type: string}, size: {type: integer}}}
                      next: {$ref: '#/definitions/node'}
                """));
        map.click(map.twistie(in("in.about")));

        map.searchField(Side.INPUT).setText("LAB");
        assertThat(map.shows(in("in.about.label"))).isTrue();
        assertThat(map.shows(in("in.about.size"))).isFalse();
        assertThat(map.value(in("in"))).isEqualTo("1 found");
        map.drag(in("in.about.label"), out("out.text"));
        map.key(map.searchField(Side.INPUT), SWT.ESC);

        assertThat(map.action("out.text").getFrom()).containsExactly("in.about.label");
        assertThat(map.shows(in("in.next"))).isTrue();
    }

    @Test
    void aRealApiDefinitionOpensWithItsLinks() {
        Path file = Path.of(System.getProperty("mapwright.root"))
                .resolveSibling("shared/data/policies/IBMIntegration__shipping_2.1.0.yaml");
        assumeTrue(Files.exists(file), "The shared data folder is absent.");

        EditorDriver map = new EditorDriver(file);

        assertThat(map.session().mapping().getActions()).hasSize(6).allSatisfy(action -> {
            map.session().select(MapSelection.of(action));
            assertThat(map.route(action.getTarget()).target().place()).isEqualTo(Place.ROW);
            assertThat(map.route(action.getTarget()).strands().get(0).anchor().place())
                    .isEqualTo(Place.ROW);
        });
        assertThat(map.editor().isDirty()).isFalse();
    }

    private EditorDriver openLarge() {
        write(
                "wide.json",
                "{\"type\": \"object\", \"properties\": {" + many("\"f%d\": {\"type\": \"string\"}", ", ") + "}}");
        return new EditorDriver(write("wide.map.yaml", """
                mapwright: 1
                inputs: {in: {schema: {$ref: wide.json}}}
                outputs: {out: {schema: {$ref: wide.json}}}
                actions:
                """ + many("  - {set: out.f%d, from: in.f%d}\n", "")));
    }

    private static String many(String pattern, String separator) {
        return IntStream.range(0, MANY)
                .mapToObj(i -> pattern.replace("%d", Integer.toString(i)))
                .collect(Collectors.joining(separator));
    }
}

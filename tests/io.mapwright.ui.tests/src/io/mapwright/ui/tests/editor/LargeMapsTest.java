package io.mapwright.ui.tests.editor;

import static io.mapwright.ui.tests.editor.EditorDriver.in;
import static io.mapwright.ui.tests.editor.EditorDriver.out;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.mapwright.editor.figures.RowFigure;
import io.mapwright.editor.outline.OutlineView;
import io.mapwright.editor.session.MapSelection;
import io.mapwright.editor.session.Side;
import io.mapwright.ui.tests.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;

/** What keeps a large map in hand: search, filters, the outline, zoom, the clipboard and the picture. */
class LargeMapsTest extends EditorTestCase {
    private static final String BUYER = "{set: bill.buyer, from: order.first, maxLength: 2, truncate: true}";

    @Test
    void severalWordsLeadThroughARecursiveType() {
        EditorDriver map = new EditorDriver(write("tree.map.yaml", """
                mapwright: 1
                inputs: {in: {schema: {$ref: '#/definitions/node'}}}
                definitions:
                  node: {properties: {label: {type: string}, left: {$ref: '#/definitions/node'}, right: {$ref: '#/definitions/node'}}}
                """));
        map.searchField(Side.INPUT).setText("in.left.left right label");
        map.key(map.searchField(Side.INPUT), SWT.CR);
        assertThat(map.scene().cursor()).isEqualTo(in("in.left.left.right.label"));
    }

    @Test
    void searchFindsTheDeepFieldsOfUblAndFhir() {
        Path data = Path.of(System.getProperty("mapwright.root")).resolveSibling("shared/data");
        assumeTrue(Files.exists(data), "The shared data folder is absent.");
        EditorDriver map = new EditorDriver(write("real.map.yaml", """
                mapwright: 1
                inputs: {in: {schema: {$ref: '%s#/definitions/Patient'}}}
                outputs: {out: {content: application/xml, schema: {$ref: '%s#Invoice'}}}
                """.formatted(
                data.resolve("fhir-r4/fhir.schema.json"), data.resolve("ubl-2.1/xsd/maindoc/UBL-Invoice-2.1.xsd"))));
        map.searchField(Side.INPUT).setText("contact extension extension valueaddress city");
        map.searchField(Side.OUTPUT).setText("subinvoiceline manufacturer postal country identificationcode");
        assertThat(map.rows(Side.INPUT)).contains("contact.extension.extension.valueAddress.city");
        assertThat(map.rows(Side.OUTPUT))
                .contains(
                        "Invoice.InvoiceLine.SubInvoiceLine.Item.ManufacturerParty.PostalAddress.Country.IdentificationCode");

        map.searchField(Side.INPUT).setText("given");
        assertThat(map.rows(Side.INPUT))
                .startsWith("name", "name.given", "contact", "contact.name", "contact.name.given")
                .noneMatch(row -> row.contains("extension"));
        map.searchField(Side.OUTPUT).setText("supplier name");
        assertThat(map.rows(Side.OUTPUT).subList(0, 12))
                .contains("Invoice.AccountingSupplierParty.Party.PartyName.Name")
                .noneMatch(row -> row.contains("@"));
        map.searchField(Side.OUTPUT).setText("supplier endpoint schemeid");
        assertThat(map.rows(Side.OUTPUT)).contains("Invoice.AccountingSupplierParty.Party.EndpointID.@schemeID");
    }

    @Test
    void anElementWithAttributesTakesAValueAndThenAsksForThoseThatAreRequired() {
        open();
        EditorDriver map = new EditorDriver(
                write(
                        "xml.map.yaml",
                        PORTS.replace(
                                "units: {type: integer}",
                                "units: {type: integer, required: [of], properties: {of: {type: string, xml: {attribute: true}}}}")));
        map.click(map.twistie(out("bill.units")));
        assertThat(map.shows(out("bill.units.@of"))).isFalse();
        map.drag(in("order.id"), out("bill.units"));
        assertThat(map.value(out("bill.units.@of"))).isEqualTo("required, not mapped");

        map.doubleClick(map.at(out("bill.units")));
        assertThat(map.widgets(Label.class)).anyMatch(label -> label.getText().equals("bill.units"));
    }

    @Test
    void aLongPathInTheValueFormLosesItsMiddleAndKeepsToOneLine() {
        String path = "out.Invoice.AccountingSupplierParty.Party.PartyLegalEntity.RegistrationAddress.Country.Code";
        EditorDriver map = new EditorDriver(write(
                "deep.map.yaml", "mapwright: 1\noutputs: {out: {}}\nactions: [{set: " + path + ", default: a}]\n"));
        map.session().select(out(path));

        map.command("io.mapwright.editor.editValue");

        assertThat(map.widgets(Label.class))
                .filteredOn(label -> path.equals(label.getToolTipText()))
                .singleElement()
                .satisfies(title -> {
                    assertThat(title.getText()).startsWith("out … ").endsWith(".Country.Code");
                    assertThat(title.computeSize(SWT.DEFAULT, SWT.DEFAULT).x).isLessThanOrEqualTo(title.getSize().x);
                });
    }

    @Test
    void eachFilterLeavesItsRows() {
        EditorDriver map =
                open("{set: bill.units, from: order.last}", "{set: bill.place.city, from: order.address.city}");
        map.filter(Side.OUTPUT, "Mapped");
        assertThat(map.rows(Side.OUTPUT)).containsExactly("units", "place", "place.city");
        map.filter(Side.OUTPUT, "Required");
        assertThat(map.rows(Side.OUTPUT)).containsExactly("number");
        map.filter(Side.OUTPUT, "Problems");
        assertThat(map.rows(Side.OUTPUT)).containsExactly("number", "units");
        map.filter(Side.INPUT, "Problems");
        assertThat(map.rows(Side.INPUT)).containsExactly("last");
        map.filter(Side.OUTPUT, "Unmapped");
        assertThat(map.rows(Side.OUTPUT)).containsExactly("number", "buyer", "lines", "lines.sku", "lines.count");
    }

    @Test
    void aFilterTakesNoRowAwayWhileItIsWorkedOnAndGivesWayToASelection() {
        EditorDriver map = open(BUYER);
        map.filter(Side.OUTPUT, "Unmapped");
        map.drag(in("order.id"), out("bill.number"));
        assertThat(map.rows(Side.OUTPUT)).contains("number").doesNotContain("buyer");
        map.session().select(MapSelection.of(map.action("bill.buyer")));
        assertThat(map.rows(Side.OUTPUT)).contains("buyer");
        map.filter(Side.OUTPUT, "Unmapped");
        assertThat(map.rows(Side.OUTPUT)).doesNotContain("number", "buyer");
    }

    @Test
    void theOutlineFollowsEditsAndSharesTheSelection() throws PartInitException {
        EditorDriver map = open(BUYER);
        IViewPart outline = Screen.page().showView(OutlineView.ID);
        try {
            Tree tree = (Tree)
                    ((Composite) ((Composite) outline.getAdapter(Control.class)).getChildren()[1]).getChildren()[0];
            map.drag(in("order.id"), out("bill.number"));
            assertThat(tree.getItems())
                    .extracting(TreeItem::getText)
                    .containsExactly(
                            "input order",
                            "output bill",
                            "bill.number ← order.id",
                            "bill.buyer ← order.first  (cut to 2)");
            assertThat(tree.getSelection()).containsExactly(tree.getItem(2));
            tree.setSelection(tree.getItem(3));
            tree.notifyListeners(SWT.Selection, new Event());
            assertThat(map.row(in("order.first")).marks()).contains(RowFigure.Mark.LIT);
        } finally {
            Screen.page().showView("io.mapwright.editor.properties");
        }
    }

    @Test
    void zoomChangesTheRowsAndDragsStillLand() {
        EditorDriver map = open();
        int normal = map.scene().look().row();
        map.command("io.mapwright.editor.zoomIn");
        map.command("io.mapwright.editor.zoomIn");
        assertThat(map.at(in("order.first")).y - map.at(in("order.id")).y).isGreaterThan(normal);
        map.drag(in("order.id"), out("bill.number"));
        assertThat(map.value(out("bill.number"))).isEqualTo("7");
        map.command("io.mapwright.editor.actualSize");
        assertThat(map.scene().look().row()).isEqualTo(normal);
    }

    @Test
    void aLinkIsCutAndPastedAtAnotherField() {
        EditorDriver map = open(BUYER);
        map.canvas().forceFocus();
        map.click(map.at(out("bill.buyer")));
        map.command(IWorkbenchCommandConstants.EDIT_CUT);
        assertThat(map.session().mapping().getActions()).isEmpty();
        map.click(map.at(out("bill.place.city")));
        map.choose("Paste at city", () -> map.command(IWorkbenchCommandConstants.EDIT_PASTE));
        assertThat(map.value(out("bill.place.city"))).isEqualTo("\"Ad\"");
    }

    @Test
    void actionsTravelAsTextBetweenMaps() {
        EditorDriver first = open(BUYER, "{set: bill.number, from: order.id}");
        first.canvas().forceFocus();
        first.command(IWorkbenchCommandConstants.EDIT_SELECT_ALL);
        first.command(IWorkbenchCommandConstants.EDIT_COPY);
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        assertThat((String) clipboard.getContents(TextTransfer.getInstance()))
                .startsWith("- set: bill.buyer\n  from: order.first\n");

        EditorDriver second = new EditorDriver(write("other.map.yaml", PORTS.replace("  bill:", "  receipt:")));
        second.canvas().forceFocus();
        second.command(IWorkbenchCommandConstants.EDIT_PASTE);
        assertThat(second.value(out("receipt.buyer"))).isEqualTo("\"Ad\"");
        second.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertThat(second.editor().isDirty()).isFalse();

        clipboard.setContents(new Object[] {"Dear Sir"}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
        second.command(IWorkbenchCommandConstants.EDIT_PASTE);
        assertThat(second.notice()).startsWith("The clipboard holds no actions.");
    }

    @Test
    void thePictureHasTheLinesThatAreOutOfView() throws IOException {
        int links = 120;
        EditorDriver map = new EditorDriver(write(
                "long.map.yaml",
                "mapwright: 1\ninputs: {in: {}}\noutputs: {out: {}}\nactions:\n"
                        + IntStream.range(0, links)
                                .mapToObj(i -> "  - {set: out.f" + i + ", from: in.f" + i + "}\n")
                                .collect(Collectors.joining())));
        Path file = folder.resolve("long.png");
        map.editor().exportImage(file);
        ImageData picture = new ImageLoader().load(file.toString())[0];
        RGB ground = map.scene().colors().backdrop().getRGB();
        IntPredicate inked = y ->
                !picture.palette.getRGB(picture.getPixel(picture.width / 2, y)).equals(ground);
        assertThat(IntStream.range(1, picture.height).filter(y -> inked.test(y) && !inked.test(y - 1)))
                .hasSize(links);
    }
}

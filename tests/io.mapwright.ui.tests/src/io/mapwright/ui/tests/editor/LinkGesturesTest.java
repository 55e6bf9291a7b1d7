package io.mapwright.ui.tests.editor;

import static io.mapwright.ui.tests.editor.EditorDriver.in;
import static io.mapwright.ui.tests.editor.EditorDriver.out;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.editor.figures.RowFigure.Mark;
import io.mapwright.editor.scene.Route;
import io.mapwright.editor.session.MapSelection;
import java.util.List;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkGesturesTest extends EditorTestCase {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 12})
    void aDragConnectsHoweverFewMotionEventsItHas(int motions) {
        EditorDriver map = open();

        map.drag(map.at(in("order.id")), map.at(out("bill.number")), motions);

        assertThat(map.action("bill.number").getFrom()).containsExactly("order.id");
        assertThat(map.value(out("bill.number"))).isEqualTo("7");
        assertThat(map.route("bill.number").chip()).isNull();
        assertThat(map.editor().isDirty()).isTrue();
    }

    @Test
    void aDragFromTheOutputLinksToo() {
        EditorDriver map = open();

        map.drag(out("bill.buyer"), in("order.last"));

        assertThat(map.value(out("bill.buyer"))).isEqualTo("\"Byron\"");
        assertThat(map.session().selection()).isEqualTo(MapSelection.of(map.action("bill.buyer")));
    }

    @Test
    void aDropOnAMappedFieldOrItsChipAddsASource() {
        EditorDriver map = open("{set: bill.buyer, from: order.first}");

        map.drag(in("order.last"), out("bill.buyer"));
        assertThat(map.chip("bill.buyer").label()).isEqualTo("join");
        map.drag(map.at(in("order.id")), map.chip("bill.buyer").getBounds().getCenter(), 3);

        assertThat(map.value(out("bill.buyer"))).isEqualTo("\"Ada Byron 7\"");
        assertThat(map.route("bill.buyer").strands()).hasSize(3);
    }

    @Test
    void listToListIsOneUndoStep() {
        EditorDriver map = open();

        map.drag(in("order.items"), out("bill.lines"));
        String linked = map.session().text();
        assertThat(map.chip("bill.lines").label()).isEqualTo("for each");
        assertThat(map.value(out("bill.lines"))).isEqualTo("2 items");
        assertThat(map.value(out("bill.lines.sku"))).isEqualTo("\"A\"");

        map.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertThat(map.session().text()).isEqualTo(PORTS);
        assertThat(map.scene().routes()).isEmpty();
        assertThat(map.editor().isDirty()).isFalse();

        map.command(IWorkbenchCommandConstants.EDIT_REDO);
        assertThat(map.session().text()).isEqualTo(linked);
    }

    @Test
    void aFieldOfAListBringsItsLoop() {
        EditorDriver map = open();

        map.drag(in("order.items.qty"), out("bill.lines.count"));

        assertThat(map.action("bill.lines").getForeach()).isEqualTo("order.items");
        assertThat(map.value(out("bill.lines.count"))).isEqualTo("2");
    }

    @Test
    void aFieldOfAListToASingleFieldOffersAChoice() {
        EditorDriver map = open();

        List<String> offered = map.choose("Sum", () -> map.drag(in("order.items.qty"), out("bill.units")));

        assertThat(offered).containsExactly("First", "Sum", "Count");
        assertThat(map.value(out("bill.units"))).isEqualTo("5");
    }

    @Test
    void objectToObjectOffersAChoice() {
        EditorDriver map = open();

        List<String> offered = map.choose("Copy whole", () -> map.drag(in("order.address"), out("bill.place")));

        assertThat(offered).containsExactly("Link 1 matching field", "Copy whole", "Auto-map their fields…");
        assertThat(map.value(out("bill.place.city"))).isEqualTo("\"Quito\"");
    }

    @Test
    void eitherEndOfALinkMovesAndKeepsItsRules() {
        EditorDriver map = open("{set: bill.buyer, from: order.first, maxLength: 2, truncate: true}");

        map.drag(map.route("bill.buyer").strands().get(0).curve().at(0.25), map.at(in("order.last")), 4);
        assertThat(map.value(out("bill.buyer"))).isEqualTo("\"By\"");
        Route route = map.route("bill.buyer");
        map.drag(route.target().point().translate(-map.scene().look().line(), 0), map.at(out("bill.place.city")), 4);

        assertThat(map.value(out("bill.place.city"))).isEqualTo("\"By\"");
        assertThat(map.session().text())
                .contains("{set: bill.place.city, from: order.last, maxLength: 2, truncate: true}");
    }

    @Test
    void aClickedLinkLightsItsRowsAndCanBeDeleted() {
        EditorDriver map = open("{set: bill.number, from: order.id}", "{set: bill.buyer, from: order.last}");

        map.click(map.route("bill.buyer").strands().get(0).curve().at(0.5));
        assertThat(map.row(in("order.last")).marks()).contains(Mark.LIT);
        assertThat(map.row(in("order.id")).marks()).doesNotContain(Mark.LIT);
        map.command(IWorkbenchCommandConstants.EDIT_DELETE);

        assertThat(map.session().mapping().getActions()).containsExactly(map.action("bill.number"));
    }

    @Test
    void aRefusedDropSaysWhyBeforeAndAfter() {
        EditorDriver map = open();
        String reason = "place is an object. Drop on one of its fields.";

        map.press(map.at(in("order.id")));
        map.moveHeld(map.at(out("bill.place")));
        assertThat(map.notice()).isEqualTo(reason);
        assertThat(map.row(out("bill.place")).marks()).contains(Mark.DROP_REFUSED);
        map.release(map.at(out("bill.place")));
        assertThat(map.notice()).isEqualTo(reason);

        map.drag(in("order.id"), in("order.last"));
        assertThat(map.notice()).isEqualTo("A link joins an input to an output. Drop on an output field.");
        assertThat(map.session().commands().canUndo()).isFalse();
    }

    @Test
    void escapeAbandonsADrag() {
        EditorDriver map = open();
        Point target = map.at(out("bill.number"));

        map.press(map.at(in("order.id")));
        map.moveHeld(target);
        map.keys(SWT.ESC);
        map.release(target);

        assertThat(map.scene().drag()).isNull();
        assertThat(map.session().text()).isEqualTo(PORTS);
    }

    @Test
    void aDoubleClickOnAChipEditsItsScript() {
        EditorDriver map = open("{set: bill.buyer, from: order.last, value: '$(1).trim()'}");

        map.doubleClick(map.chip("bill.buyer").getBounds().getCenter());
        StyledText script = map.widgets(StyledText.class).get(0);
        assertThat(script.getText()).isEqualTo("$(1).trim()");
        script.setText("$(1).toUpperCase()");
        map.key(script, SWT.CR);
        map.settle();

        assertThat(script.isDisposed()).isTrue();
        assertThat(map.chip("bill.buyer").label()).isEqualTo("ƒ upper");
        assertThat(map.value(out("bill.buyer"))).isEqualTo("\"BYRON\"");
    }

    @Test
    void aConstantOfTheWrongTypeStaysInItsFormWithTheReason() {
        EditorDriver map = open();

        map.doubleClick(map.at(out("bill.number")));
        Text constant = formField(map, 0);
        constant.setText("many");
        assertThat(map.editor().isDirty()).isTrue();
        map.key(constant, SWT.CR);
        assertThat(map.widgets(Label.class))
                .extracting(Label::getText)
                .contains("number takes a whole number, and many is not that.");
        constant.setText("12");
        map.click(map.at(in("order.id")));

        assertThat(map.chip("bill.number").label()).isEqualTo("= 12");
    }

    @Test
    void theKeyboardLinksAndReconnects() {
        EditorDriver map = open();

        map.keys(SWT.ARROW_DOWN, SWT.ARROW_DOWN, SWT.SPACE, SWT.ARROW_DOWN);
        assertThat(map.notice()).isEqualTo("Link");
        map.keys(SWT.SPACE);
        assertThat(map.value(out("bill.buyer"))).isEqualTo("\"Ada\"");

        map.keys(SWT.TAB, SWT.SHIFT | SWT.SPACE, SWT.ARROW_DOWN, SWT.CR);
        assertThat(map.value(out("bill.buyer"))).isEqualTo("\"Byron\"");
    }

    @Test
    void theContextMenuDeletesALoop() {
        EditorDriver map = open();
        map.drag(in("order.items"), out("bill.lines"));
        map.click(map.at(in("order.id")));
        map.contextMenu(out("bill.lines"), "Delete Loop and Its Links");
        assertThat(map.session().mapping().getActions()).isEmpty();

        // The menu took the release of the button, and the next drag must not suffer from that.
        map.drag(in("order.id"), out("bill.number"));
        assertThat(map.value(out("bill.number"))).isEqualTo("7");
    }

    private static Text formField(EditorDriver map, int index) {
        return map.widgets(Text.class).stream()
                .filter(text -> text.getParent() != map.canvas())
                .toList()
                .get(index);
    }
}

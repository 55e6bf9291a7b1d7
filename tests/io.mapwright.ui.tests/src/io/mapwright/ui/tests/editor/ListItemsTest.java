package io.mapwright.ui.tests.editor;

import static io.mapwright.ui.tests.editor.EditorDriver.in;
import static io.mapwright.ui.tests.editor.EditorDriver.out;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.editor.session.Side;
import org.eclipse.draw2d.geometry.Point;
import org.junit.jupiter.api.Test;

/** Lineage on the canvas: the rows of both sides turn to the items that belong together. */
class ListItemsTest extends EditorTestCase {
    private static final String LATER_ITEMS =
            "{create: bill.lines, foreach: order.items, where: '$(qty) > 2', actions: [{set: sku, from: sku}]}";
    private static final String ALL_ITEMS = LATER_ITEMS.replace("> 2", "> 0");

    @Test
    void anOutputItemLeadsToItsSourceItem() {
        EditorDriver map = open(ALL_ITEMS, "{set: bill.units, from: order.items.qty, value: sum($(1))}");
        Point arrow = map.at(out("bill.lines"));
        arrow.x = map.scene().pane(Side.OUTPUT).card().right()
                - map.scene().look().line();
        map.click(arrow);
        assertThat(map.value(out("bill.lines"))).isEqualTo("2 of 2");
        assertThat(map.value(out("bill.lines.sku"))).isEqualTo("\"B\"");
        assertThat(map.value(in("order.items.qty"))).isEqualTo("3");
        map.session().preview().showRecord(2);
        map.session().preview().showRecord(1);
        map.settle();
        assertThat(map.value(in("order.items.qty"))).isEqualTo("2");
    }

    @Test
    void aSourceItemLeadsToWhatBecameOfItOrToNothing() {
        EditorDriver map = open(LATER_ITEMS);
        map.goTo(in("order.items.sku"));
        map.keys('.');
        assertThat(map.value(in("order.items"))).isEqualTo("2 of 2");
        assertThat(map.value(out("bill.lines.sku"))).isEqualTo("\"B\"");
        map.keys(',');
        assertThat(map.value(out("bill.lines"))).isEqualTo("none of 1");
        assertThat(map.value(out("bill.lines.sku"))).isEqualTo("absent");
    }
}

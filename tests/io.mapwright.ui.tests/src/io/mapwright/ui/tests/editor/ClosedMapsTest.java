package io.mapwright.ui.tests.editor;

import static io.mapwright.ui.tests.editor.EditorDriver.in;
import static io.mapwright.ui.tests.editor.EditorDriver.out;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.editor.preview.PreviewView;
import io.mapwright.editor.properties.PropertiesView;
import io.mapwright.model.Mapping;
import io.mapwright.ui.tests.Screen;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import org.junit.jupiter.api.Test;

class ClosedMapsTest extends EditorTestCase {
    /** The workbench may hold on to the editor that was closed last. */
    @Test
    void aMapThatWasWorkedOnLeavesMemoryOnceAnotherHasTakenItsPlace() {
        Reference<Mapping> first = workOnAMap();
        workOnAMap();
        open().settle();

        for (int tries = 0; tries < 10 && first.get() != null; tries++) {
            System.gc();
        }
        assertThat(first.get()).isNull();
    }

    private Reference<Mapping> workOnAMap() {
        EditorDriver editor = open("{set: bill.number, from: order.id}");
        new ViewDriver(editor, PreviewView.ID).settle();
        ViewDriver properties = new ViewDriver(editor, PropertiesView.ID);
        editor.drag(in("order.last"), out("bill.buyer"));
        editor.choose("Sum", () -> editor.drag(in("order.items.qty"), out("bill.units")));
        editor.click(editor.at(out("bill.place.city")));
        properties.settle();
        Reference<Mapping> mapping = new WeakReference<>(editor.session().mapping());
        Screen.page().closeAllEditors(false);
        return mapping;
    }
}

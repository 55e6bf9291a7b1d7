package io.mapwright.ui.tests.editor;

import static io.mapwright.ui.tests.editor.EditorDriver.in;
import static io.mapwright.ui.tests.editor.EditorDriver.out;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.editor.session.OutputSource;
import io.mapwright.editor.session.Side;
import io.mapwright.model.ModelFactory;
import io.mapwright.model.Output;
import io.mapwright.ui.tests.Screen;
import java.io.IOException;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;

class DropsTest extends EditorTestCase {
    private static final String EMPTY = "mapwright: 1\n";

    @Test
    void filesBecomeAnInputAndAnOutput() throws ReflectiveOperationException {
        EditorDriver map = new EditorDriver(write("new.map.yaml", EMPTY));

        drop(map, Side.INPUT, file("towns.csv", "name,zip\nQuito,00964\n"));
        drop(map, Side.OUTPUT, file("place.json", "{\"city\": \"Köln\"}"));
        String input = map.session().mapping().getInputs().get(0).getName();
        String output = map.session().mapping().getOutputs().get(0).getName();
        map.drag(in(input + ".name"), out(output + ".city"));
        assertThat(map.session().text()).contains("sample: towns.csv");
        assertThat(map.value(in(input + ".zip"))).isEqualTo("\"00964\"");
        assertThat(map.value(out(output + ".city"))).isEqualTo("\"Quito\"");

        for (int step = 0; step < 3; step++) {
            map.command(IWorkbenchCommandConstants.EDIT_UNDO);
        }
        assertThat(map.session().text()).isEqualTo(EMPTY);
    }

    @Test
    void aBrokenFileIsRefusedWithItsPlace() throws ReflectiveOperationException {
        EditorDriver map = new EditorDriver(write("new.map.yaml", EMPTY));

        drop(map, Side.INPUT, file("broken.json", "{\n\"a\": }"));

        assertThat(map.notice()).contains("broken.json:2");
        assertThat(map.session().text()).isEqualTo(EMPTY);
    }

    @Test
    void anOutputSourceIsAddedUnderAFreeNameAndCanBeRemoved() throws ReflectiveOperationException {
        EditorDriver map = open();
        OutputSource source = () -> {
            Output output = ModelFactory.eINSTANCE.createOutput();
            output.setName("bill");
            output.setSchema("{\"type\":\"object\",\"properties\":{\"code\":{\"type\":\"string\",\"maxLength\":4}}}");
            return output;
        };

        drop(map, Side.INPUT, new StructuredSelection(source));
        assertThat(map.notice()).isEqualTo("This can only be an output. Drop it on the right.");
        drop(map, Side.OUTPUT, new StructuredSelection(source));
        map.session().select(out("bill2.code"));
        assertThat(map.row(out("bill2.code")).type()).isEqualTo("string(4)");

        map.click(map.at(out("bill2")));
        map.command(IWorkbenchCommandConstants.EDIT_DELETE);
        assertThat(map.session().text()).isEqualTo(PORTS);
    }

    @Test
    void anOutputSourceThatFailsSaysWhy() throws ReflectiveOperationException {
        EditorDriver map = open();
        OutputSource source = () -> {
            throw new IOException("The table is gone.");
        };

        drop(map, Side.OUTPUT, new StructuredSelection(source));

        assertThat(map.notice()).isEqualTo("The table is gone.");
    }

    private String[] file(String name, String text) {
        return new String[] {write(name, text).toString()};
    }

    private static void drop(EditorDriver map, Side side, Object data) throws ReflectiveOperationException {
        Event event = Screen.dragEvent();
        Point centre = map.scene().pane(side).card().getCenter();
        event.x = map.canvas().toDisplay(centre.x, centre.y).x;
        event.y = map.canvas().toDisplay(centre.x, centre.y).y;
        event.data = data;
        ((DropTarget) map.canvas().getData(DND.DROP_TARGET_KEY)).notifyListeners(DND.Drop, event);
        map.settle();
    }
}

package io.mapwright.ui.tests.editor;

import static io.mapwright.ui.tests.editor.EditorDriver.in;
import static io.mapwright.ui.tests.editor.EditorDriver.out;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mapwright.editor.session.MapListener.Change;
import io.mapwright.editor.session.MapSession;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MapSessionTest extends EditorTestCase {

    @Test
    void aBulkEditIsOneStepAndOneRefresh() {
        MapSession session = open("{set: bill.number, from: order.id}").session();
        List<Change> heard = new ArrayList<>();
        session.addListener(heard::add);

        session.edit("Rename", () -> {
            session.mapping().setTitle("Bills");
            session.edit("Inner", () -> session.mapping().getActions().clear());
        });
        session.edit("Nothing", () -> session.mapping().setTitle("Bills"));

        assertThat(heard).containsExactly(Change.MODEL);
        session.commands().undo();
        assertThat(session.isDirty()).isFalse();
        assertThat(session.commands().canUndo()).isFalse();
    }

    @Test
    void anEditThatFailsLeavesNoTrace() {
        MapSession session = open("{set: bill.number, from: order.id}").session();

        assertThatThrownBy(() -> session.edit("Half", () -> {
                    session.mapping().getActions().clear();
                    throw new IllegalArgumentException("no");
                }))
                .hasMessage("no");

        assertThat(session.mapping().getActions()).hasSize(1);
        assertThat(session.commands().canUndo()).isFalse();
    }

    @Test
    void onlyTheNewestPreviewArrives() {
        EditorDriver map = open("{set: bill.number, from: order.id}");
        List<String> seen = new ArrayList<>();
        map.session().addListener(change -> {
            if (change == Change.PREVIEW) {
                seen.add(map.value(in("order.id")) + " " + map.value(out("bill.number")));
            }
        });

        for (int id = 1; id <= 30; id++) {
            map.session().preview().editSample("order", "{\"id\": " + id + "}");
        }
        map.settle();

        assertThat(seen).containsExactly("30 30");
        assertThat(map.editor().isDirty()).isFalse();
    }
}

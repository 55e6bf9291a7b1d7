package io.mapwright.editor.canvas;

import io.mapwright.assist.link.ActionText;
import io.mapwright.assist.link.Paster;
import io.mapwright.editor.session.MapSelection.OfField;
import io.mapwright.editor.views.Controls;
import io.mapwright.model.Action;
import java.util.List;
import java.util.Objects;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;

/** Cuts, copies and pastes actions. They travel as YAML text, so that any editor can give and take them. */
record Clips(SceneView view, Edits edits) {
    /** A row with no actions gives its path. */
    void copy() {
        List<Action> actions = edits.selectedActions();
        OfField row = view.session().selection().row();
        if (!actions.isEmpty()) {
            Controls.copyToClipboard(ActionText.of(view.session().mapping(), actions));
        } else if (row != null) {
            Controls.copyToClipboard(row.path().toString());
        }
    }

    void cut() {
        copy();
        edits.delete("Cut", edits.selectedActions());
    }

    void paste() {
        Clipboard clipboard = new Clipboard(view.canvas().getDisplay());
        String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
        clipboard.dispose();
        edits.carryOut(
                "Paste", Paster.propose(view.session().mapping(), text, edits.selectedOutput()), edits.nearSelection());
    }
}

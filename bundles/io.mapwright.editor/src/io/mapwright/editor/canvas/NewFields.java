package io.mapwright.editor.canvas;

import io.mapwright.assist.link.OpenFields;
import io.mapwright.assist.link.Proposal;
import io.mapwright.editor.scene.Look;
import io.mapwright.editor.session.MapSelection.OfField;
import io.mapwright.editor.session.Side;
import io.mapwright.editor.views.Controls;
import io.mapwright.model.util.FieldPath;
import java.util.List;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Adds and renames the fields of open outputs. A new one is only a row until it gets a link or a value. */
final class NewFields {
    private final SceneView view;
    private final Edits edits;

    NewFields(SceneView view, Edits edits) {
        this.view = view;
        this.edits = edits;
    }

    /** The selected object, or the nearest one around the selection, that takes new fields. */
    @Nullable
    FieldPath holder() {
        FieldPath selected = edits.selectedOutput();
        for (FieldPath path = selected; path != null && !path.isEmpty(); path = path.parent()) {
            if (fields().takesFields(path)) {
                return path;
            }
        }
        return selected == null ? fields().lastOpenOutput() : null;
    }

    void add() {
        FieldPath holder = holder();
        if (holder == null) {
            view.refuse("Only an output with no schema, or an open object, takes new fields.", edits.nearSelection());
        } else {
            addInside(holder);
        }
    }

    void addInside(FieldPath parent) {
        FieldPath path = parent.child("field");
        for (int number = 2; isTaken(path); number++) {
            path = parent.child("field" + number);
        }
        FieldPath added = path;
        view.scene().changeDrafts(drafts -> drafts.add(added));
        view.session().select(new OfField(Side.OUTPUT, added));
        rename(added);
    }

    boolean canRename(FieldPath path) {
        return fields().isUndeclared(path) && isTaken(path);
    }

    /** Opens a text field over the row's name. Enter, or leaving it, applies. */
    void rename(FieldPath path) {
        view.reveal(new OfField(Side.OUTPUT, path));
        view.refresh();
        Look look = view.scene().look();
        Rectangle row = view.scene().pane(Side.OUTPUT).rowArea(path);
        Text name = new Text(view.canvas(), SWT.BORDER);
        Controls.name(name, "Field name");
        name.setFont(look.plain());
        name.setText(path.last());
        int height = name.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        name.setBounds(row.x + look.line(), row.getCenter().y - height / 2, row.width * 2 / 3, height);
        name.moveAbove(null);
        name.selectAll();
        name.setFocus();
        name.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.CR || event.keyCode == SWT.KEYPAD_CR || event.keyCode == SWT.ESC) {
                close(name, path, event.keyCode != SWT.ESC);
            }
        });
        name.addListener(SWT.FocusOut, event -> close(name, path, true));
    }

    /** A widget must not be disposed while it handles an event. */
    private void close(Text name, FieldPath path, boolean apply) {
        name.getDisplay().asyncExec(() -> {
            if (name.isDisposed()) {
                return;
            }
            String typed = name.getText().strip();
            if (name.isFocusControl()) {
                view.canvas().forceFocus();
            }
            name.dispose();
            if (apply && !typed.isEmpty() && !typed.equals(path.last()) && canRename(path)) {
                apply(path, path.parent().child(typed));
            }
        });
    }

    private void apply(FieldPath path, FieldPath renamed) {
        if (view.scene().hasDraftIn(renamed)) {
            view.refuse("There is a field " + renamed.last() + " already.", edits.nearSelection());
            return;
        }
        Proposal proposal = fields().rename(path, renamed.last());
        if (proposal.refusal() != null) {
            view.refuse(proposal.refusal(), edits.nearSelection());
        } else if (!fields().isTaken(path)
                || edits.attempt("Rename Field", proposal.choices().get(0)::apply)) {
            view.scene().changeDrafts(drafts -> {
                List<FieldPath> moved = drafts.stream()
                        .map(draft -> draft.startsWith(path) ? renamed.plus(draft.after(path.size())) : draft)
                        .toList();
                drafts.clear();
                drafts.addAll(moved);
            });
            OfField row = new OfField(Side.OUTPUT, renamed);
            view.reveal(row);
            view.selectInPlace(row);
        }
    }

    private boolean isTaken(FieldPath path) {
        return fields().isTaken(path) || view.scene().hasDraftIn(path);
    }

    private OpenFields fields() {
        return new OpenFields(view.session().mapping());
    }
}

package io.mapwright.editor.canvas;

import io.mapwright.assist.example.ValueRules;
import io.mapwright.assist.link.Proposal;
import io.mapwright.assist.link.Values;
import io.mapwright.data.ListValue;
import io.mapwright.data.Nothing;
import io.mapwright.data.NumberValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.editor.scene.Scene;
import io.mapwright.editor.session.MapSelection;
import io.mapwright.editor.session.MapSelection.OfAction;
import io.mapwright.editor.session.MapSelection.OfField;
import io.mapwright.editor.session.Side;
import io.mapwright.editor.views.Wording;
import io.mapwright.model.Action;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import java.util.List;
import java.util.Objects;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;

/** Edits an output's script and constant in a small form beside its row. Leaving the form applies it. */
final class ValueEditor {
    private static final int WIDTH_IN_LINES = 30;

    private record Open(
            ValueForm form, FieldPath target, @Nullable Action action) {}

    private final SceneView view;
    private final Edits edits;
    private final Runnable typingChanged;
    private @Nullable Open open;

    ValueEditor(SceneView view, Edits edits, Runnable typingChanged) {
        this.typingChanged = typingChanged;
        this.view = view;
        this.edits = edits;
        view.canvas()
                .addListener(SWT.Resize, event -> view.canvas().getDisplay().asyncExec(this::follow));
    }

    private void follow() {
        Open current = open;
        if (current != null && !view.canvas().isDisposed()) {
            OfField row = new OfField(Side.OUTPUT, current.target());
            view.reveal(row);
            view.refresh();
            place(current.form(), row);
        }
    }

    /** Opens on an action, or on an output field whether it has an action or not. */
    void open(MapSelection subject) {
        OfField row = subject.row();
        if (row == null || row.side() != Side.OUTPUT || !apply()) {
            return;
        }
        Values values = new Values(view.session().mapping());
        Action action = subject instanceof OfAction chosen
                        && chosen.action().getActions().isEmpty()
                ? chosen.action()
                : values.actionOf(row.path());
        if (action == null && !view.scene().linksAt(row).isEmpty()) {
            view.refuse("This loop makes its items field by field. Edit one of those.", edits.nearSelection());
            return;
        }
        view.reveal(row);
        view.refresh();
        ValueForm form = new ValueForm(view, row.path(), action, this::apply, this::close);
        open = new Open(form, row.path(), action);
        form.edit(
                action == null ? "" : Objects.toString(action.getValue(), ""),
                action == null ? "" : values.typedConstant(action),
                typingChanged,
                () -> place(form, row));
    }

    /** Opens the form, and the picker above it. */
    void addFunction(MapSelection subject) {
        open(subject);
        if (open != null) {
            open.form().pickFunction();
        }
    }

    /** What is typed and not applied, as {@link #resume} takes it; else absent. */
    Value typing() {
        if (open == null || !isTyping()) {
            return Nothing.ABSENT;
        }
        return new RecordValue()
                .put("policy", NumberValue.of(view.session().file().policy()))
                .put("target", open.target().toString())
                .put(
                        "action",
                        NumberValue.of(
                                open.action() == null
                                        ? -1
                                        : ActionPaths.all(view.session().mapping())
                                                .indexOf(open.action())))
                .put(
                        "texts",
                        ListValue.of(
                                open.form().typed().stream().map(TextValue::new).toArray(Value[]::new)));
    }

    /** The map must have the text that it had then. */
    void resume(RecordValue typing) {
        view.session().showPolicy(Integer.parseInt(typing.get("policy").text()));
        List<Action> actions = ActionPaths.all(view.session().mapping());
        int index = Integer.parseInt(typing.get("action").text());
        open(
                index >= 0 && index < actions.size()
                        ? new OfAction(actions.get(index))
                        : new OfField(
                                Side.OUTPUT,
                                FieldPath.parse(typing.get("target").text())));
        if (open != null) {
            open.form()
                    .resume(ListValue.itemsOf(typing.get("texts")).stream()
                            .map(Value::text)
                            .toList());
        }
    }

    boolean isTyping() {
        return open != null && open.form().isChanged();
    }

    /** Returns false, and leaves the form open with the reason, if what is typed cannot be taken. */
    boolean apply() {
        Open current = open;
        if (current == null) {
            return true;
        }
        if (!current.form().isChanged()) {
            close();
            return true;
        }
        Values values = new Values(view.session().mapping());
        boolean stillThere =
                current.action() != null && EcoreUtil.isAncestor(view.session().mapping(), current.action());
        Action action = stillThere ? current.action() : values.actionOf(current.target());
        Proposal proposal = view.session().sourceError() != null
                ? Proposal.refuse(Wording.MEND_THE_SOURCE)
                : current.form().wanted().text().getText().isEmpty()
                        ? values.set(
                                action,
                                current.target(),
                                current.form().script(),
                                current.form().constant())
                        : byRule(current.form().wanted());
        if (proposal.refusal() != null) {
            current.form().showError(proposal.refusal());
            return false;
        }
        close();
        edits.carryOut("Edit Value", proposal, edits.nearSelection());
        return true;
    }

    private Proposal byRule(WantedValue wanted) {
        ValueRules.Offer offer = wanted.chosen();
        return offer == null
                ? Proposal.refuse(
                        wanted.isPending()
                                ? "The rules for this value are still being looked for."
                                : "No rule gives this value. Clear it, or type another.")
                : Proposal.of("Edit Value", () -> offer.applyTo(view.session().mapping()));
    }

    void close() {
        Open closing = open;
        open = null;
        if (closing != null) {
            if (closing.form().hasFocus()) {
                view.canvas().forceFocus();
            }
            closing.form().dispose();
            typingChanged.run();
        }
    }

    private void place(ValueForm form, OfField row) {
        Scene scene = view.scene();
        Rectangle canvas = scene.bounds();
        Rectangle area = scene.pane(Side.OUTPUT).rowArea(row.path());
        int width = Math.min(canvas.width, WIDTH_IN_LINES * scene.look().line());
        Point size = form.control().computeSize(width, SWT.DEFAULT);
        int y = area.bottom() + size.y <= canvas.height ? area.bottom() : Math.max(0, area.y - size.y);
        form.control().setBounds(Math.max(0, area.right() - size.x), y, size.x, size.y);
        form.control().layout();
        form.control().moveAbove(null);
    }
}

package io.mapwright.editor.canvas;

import io.mapwright.assist.example.ValueRules;
import io.mapwright.editor.scene.Look;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.views.Background;
import io.mapwright.editor.views.Controls;
import io.mapwright.model.util.FieldPath;
import io.mapwright.runtime.design.PreviewResult;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Takes the value that an output field should have for the record on show, and offers the rules that give it. */
final class WantedValue {
    private static final int PAUSE_MILLIS = 200;
    private static final int SHOWN_ROWS = 4;

    private final Text wanted;
    private final org.eclipse.swt.widgets.List rules;
    private final MapSession session;
    private final ValueRules search;
    private final Runnable resized;
    private final Runnable afterPause = this::look;
    private List<ValueRules.Offer> offers = List.of();
    private String answered = "";

    /** Adds its field and, beneath it, the list, to a grid of two columns. */
    WantedValue(Composite grid, MapSession session, FieldPath target, Runnable resized, Runnable chosen) {
        this.session = session;
        this.resized = resized;
        search = new ValueRules(session.mapping(), target);
        wanted = new Text(grid, SWT.BORDER);
        wanted.setMessage("Type the result, to see the rules that give it");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(wanted);
        rules = new org.eclipse.swt.widgets.List(grid, SWT.BORDER | SWT.SINGLE | SWT.V_SCROLL);
        rules.setFont(Look.of(grid).code());
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .exclude(true)
                .hint(0, SHOWN_ROWS * rules.getItemHeight())
                .applyTo(rules);
        rules.setVisible(false);
        rules.addListener(SWT.DefaultSelection, event -> chosen.run());
        wanted.addListener(SWT.Modify, event -> wanted.getDisplay().timerExec(PAUSE_MILLIS, afterPause));
        wanted.addListener(SWT.KeyDown, event -> {
            if (!offers.isEmpty() && (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP)) {
                event.doit = false;
                rules.setSelection(Math.floorMod(
                        rules.getSelectionIndex() + (event.keyCode == SWT.ARROW_DOWN ? 1 : -1), offers.size()));
            }
        });
    }

    Text text() {
        return wanted;
    }

    Control list() {
        return rules;
    }

    /** Whether something is typed, and its rules are yet to be shown. */
    boolean isPending() {
        return !wanted.getText().equals(answered);
    }

    /** The selected rule; null if no value is typed. */
    ValueRules.@Nullable Offer chosen() {
        return isPending() || offers.isEmpty() ? null : offers.get(Math.max(0, rules.getSelectionIndex()));
    }

    private void look() {
        PreviewResult sample = session.preview().result();
        if (wanted.isDisposed() || sample == null) {
            return;
        }
        String typed = wanted.getText();
        Background.start(
                "Looking for rules",
                wanted,
                () -> typed.isEmpty() ? List.<ValueRules.Offer>of() : search.offers(typed, sample),
                found -> show(typed, found),
                failure -> show(typed, List.of()));
    }

    private void show(String typed, List<ValueRules.Offer> found) {
        if (typed.equals(wanted.getText())) {
            answered = typed;
            offers = found;
            rules.setItems(
                    found.isEmpty()
                            ? new String[] {"No rule gives this value."}
                            : found.stream().map(ValueRules.Offer::label).toArray(String[]::new));
            rules.select(found.isEmpty() ? -1 : 0);
            Controls.setShown(rules, !typed.isEmpty());
            resized.run();
        }
    }
}

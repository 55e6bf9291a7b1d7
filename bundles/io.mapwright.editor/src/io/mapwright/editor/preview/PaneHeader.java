package io.mapwright.editor.preview;

import io.mapwright.editor.scene.Colors;
import io.mapwright.editor.scene.Look;
import io.mapwright.editor.views.Controls;
import io.mapwright.editor.views.Note;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The line above a pane: what it shows, a choice where there are several, and a few commands. */
final class PaneHeader {
    private final Composite bar;
    private final Label title;
    private final Combo choice;
    private final Note detail;

    /** What the last layout was made for. Most edits change none of it. */
    private List<Object> laidOut = List.of();

    PaneHeader(Composite parent, IntConsumer chosen) {
        Look look = Look.of(parent);
        bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(bar);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(look.gap(), look.gap() / 3)
                .spacing(look.gap(), 0)
                .applyTo(bar);
        title = new Label(bar, SWT.NONE);
        title.setFont(look.bold());
        choice = new Combo(bar, SWT.READ_ONLY);
        choice.addListener(SWT.Selection, event -> chosen.accept(choice.getSelectionIndex()));
        List.of(title, choice).forEach(PaneHeader::centre);
        GridDataFactory.swtDefaults()
                .grab(false, true)
                .hint(look.line() * 8, SWT.DEFAULT)
                .applyTo(choice);
        detail = new Note(bar, SWT.NONE);
        detail.label().setFont(look.small());
        detail.cell().verticalAlignment = SWT.CENTER;
    }

    private static void centre(Control control) {
        GridDataFactory.swtDefaults().grab(false, true).applyTo(control);
    }

    <C extends Control> C add(Function<Composite, C> make) {
        C control = make.apply(bar);
        centre(control);
        return control;
    }

    /** @param tall leaves room for a choice, to stay level with a header that has one */
    void show(List<String> names, int chosen, String about, boolean tall) {
        String[] items = names.toArray(String[]::new);
        if (!Arrays.equals(items, choice.getItems())) {
            choice.setItems(items);
        }
        choice.select(chosen);

        Controls.setShown(title, names.size() <= 1);
        Controls.setShown(choice, names.size() > 1);
        detail.show(about.isEmpty() ? " " : about, Colors::muted);
        int columns = (int)
                Arrays.stream(bar.getChildren()).filter(Control::getVisible).count();
        List<Object> content = List.of(names, about, tall, columns);
        if (content.equals(laidOut)) {
            return;
        }
        laidOut = content;
        title.setText(names.isEmpty() ? "" : names.get(0).replace("&", "&&"));
        detail.label().setToolTipText(about);
        int line = (tall ? choice : title).computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        ((GridData) bar.getLayoutData()).heightHint = line + 2 * ((GridLayout) bar.getLayout()).marginHeight;
        // A column that is left empty would still take its spacing.
        ((GridLayout) bar.getLayout()).numColumns = columns;
        title.requestLayout();
    }
}

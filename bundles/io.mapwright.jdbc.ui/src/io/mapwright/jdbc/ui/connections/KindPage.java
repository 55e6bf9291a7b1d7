package io.mapwright.jdbc.ui.connections;

import java.util.EnumMap;
import java.util.Map;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Asks for the kind of database, which decides what the next page asks. */
final class KindPage extends WizardPage {
    private final DetailsPage details;
    private final Map<DatabaseKind, Button> choices = new EnumMap<>(DatabaseKind.class);

    KindPage(DetailsPage details) {
        super("kind");
        this.details = details;
        setTitle("Kind of database");
        setDescription("The connection is kept in this workspace, and never in a map.");
    }

    @Override
    public void createControl(Composite parent) {
        Composite form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(10, 10)
                .spacing(24, 10)
                .applyTo(form);
        for (DatabaseKind kind : DatabaseKind.values()) {
            Button choice = new Button(form, SWT.RADIO);
            choice.setText(kind.label);
            choice.addListener(SWT.Selection, event -> {
                if (choice.getSelection()) {
                    details.switchTo(kind);
                }
            });
            choices.put(kind, choice);
            new Label(form, SWT.NONE).setText(kind.summary());
        }
        setControl(form);
    }

    /** A URL that was typed on the next page may be of another kind. */
    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            choices.forEach((kind, choice) -> choice.setSelection(kind == details.kind()));
            getControl().setFocus();
        }
    }
}

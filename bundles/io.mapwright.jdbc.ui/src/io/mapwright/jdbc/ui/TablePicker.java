package io.mapwright.jdbc.ui;

import io.mapwright.editor.wizards.TableChoice;
import io.mapwright.jdbc.ui.connections.ConnectionWizard;
import io.mapwright.jdbc.ui.tables.DatabaseTree;
import io.mapwright.jdbc.ui.tables.Node;
import io.mapwright.model.Output;
import java.io.IOException;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** Asks for a table of one of the workspace's connections. */
public final class TablePicker extends Dialog {
    private static final int NEW_CONNECTION = IDialogConstants.CLIENT_ID;

    private Node.@Nullable Table selected;
    private @Nullable Output output;

    private TablePicker(Shell parent) {
        super(parent);
    }

    /** See {@link TableChoice#ask}. */
    public static Optional<Output> pick(Shell parent) {
        TablePicker picker = new TablePicker(parent);
        picker.open();
        return Optional.ofNullable(picker.output);
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Choose a Table");
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        new Label(area, SWT.NONE).setText("The &table that the map writes to:");
        DatabaseTree tree = new DatabaseTree(area, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(convertWidthInCharsToPixels(60), convertHeightInCharsToPixels(14))
                .applyTo(tree.viewer().getControl());
        tree.viewer().addSelectionChangedListener(event -> {
            selected = tree.selectedTable();
            getButton(IDialogConstants.OK_ID).setEnabled(selected != null);
        });
        tree.viewer().addDoubleClickListener(event -> okPressed());
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, NEW_CONNECTION, "&New Connection…", false);
        createButton(parent, IDialogConstants.OK_ID, "&Choose", true).setEnabled(false);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    }

    @Override
    protected void buttonPressed(int button) {
        if (button == NEW_CONNECTION) {
            ConnectionWizard.add(getShell());
        } else {
            super.buttonPressed(button);
        }
    }

    @Override
    protected void okPressed() {
        if (selected != null) {
            try {
                output = selected.createOutput();
                super.okPressed();
            } catch (IOException e) {
                MessageDialog.openError(getShell(), "Choose a Table", e.getMessage());
            }
        }
    }
}

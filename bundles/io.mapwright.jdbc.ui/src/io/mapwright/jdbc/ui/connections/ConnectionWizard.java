package io.mapwright.jdbc.ui.connections;

import io.mapwright.jdbc.Database;
import io.mapwright.jdbc.ui.Icons;
import io.mapwright.jdbc.ui.connections.SavedConnection.PasswordUse;
import java.util.UUID;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;

/** Adds a connection to the workspace, or edits one. */
public final class ConnectionWizard extends Wizard {
    private final DetailsPage details;

    private ConnectionWizard(String title, SavedConnection start) {
        setWindowTitle(title);
        setDefaultPageImageDescriptor(Icons.descriptor("banner"));
        details = new DetailsPage(start);
        if (start.url().isEmpty()) {
            addPage(new KindPage(details));
        }
        addPage(details);
    }

    public static void add(Shell parent) {
        SavedConnection blank = new SavedConnection(UUID.randomUUID().toString(), "", "", "", PasswordUse.NONE);
        new ConnectionWizard("New Connection", blank).open(parent);
    }

    public static void edit(Shell parent, SavedConnection connection) {
        new ConnectionWizard("Edit Connection", connection).open(parent);
    }

    private void open(Shell parent) {
        WizardDialog dialog = new WizardDialog(parent, this);
        dialog.setHelpAvailable(false);
        dialog.open();
    }

    /** Connects, and says what was found. Not for the UI thread. */
    public static String describe(Database opened) {
        try (Database database = opened) {
            int tables = database.tables().size();
            return "Connected to " + database.product() + ", which has " + tables
                    + (tables == 1 ? " table." : " tables.");
        }
    }

    @Override
    public boolean performFinish() {
        return details.save();
    }
}

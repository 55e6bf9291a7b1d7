package io.mapwright.editor.wizards;

import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.wizard.IWizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Opens wizards at one size, which follows the font and not the length of what they show. */
public final class Wizards {
    private Wizards() {}

    public static WizardDialog dialog(Shell parent, IWizard wizard, String finishLabel) {
        WizardDialog dialog = new WizardDialog(parent, wizard) {
            @Override
            protected void createButtonsForButtonBar(Composite bar) {
                super.createButtonsForButtonBar(bar);
                getButton(IDialogConstants.FINISH_ID).setText(finishLabel);
            }

            @Override
            protected Point getInitialSize() {
                return new Point(convertWidthInCharsToPixels(105), convertHeightInCharsToPixels(36));
            }
        };
        dialog.setHelpAvailable(false);
        return dialog;
    }
}

package io.mapwright.ui.tests.app;

import io.mapwright.editor.wizards.Wizards;
import io.mapwright.ui.tests.Screen;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.wizard.IWizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;

/** A wizard in its real dialog, worked through its widgets. */
final class OpenWizard implements AutoCloseable {
    private final WizardDialog dialog;

    OpenWizard(IWizard wizard) {
        dialog = Wizards.dialog(
                PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell(), wizard, "Finish");
        dialog.setBlockOnOpen(false);
        dialog.open();
    }

    Combo choice() {
        return onPage(Combo.class).get(0);
    }

    Text field(String label) {
        List<Control> controls = onPage(Control.class);
        Control title = controls.stream()
                .filter(control -> control instanceof Label text
                        && text.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseThrow();
        return (Text) controls.get(controls.indexOf(title) + 1);
    }

    Button button(String label) {
        return Screen.all(dialog.getShell(), Button.class).stream()
                .filter(button -> button.getText().replace("&", "").startsWith(label))
                .findFirst()
                .orElseThrow();
    }

    void press(String label) {
        if (!button(label).isEnabled()) {
            throw new AssertionError(label + " is disabled: " + error());
        }
        button(label).notifyListeners(SWT.Selection, new Event());
    }

    List<String> listedFields() {
        return Stream.of(onPage(Tree.class).get(0).getItems())
                .map(TreeItem::getText)
                .toList();
    }

    String error() {
        return dialog.getCurrentPage().getErrorMessage();
    }

    private <T> List<T> onPage(Class<T> type) {
        return Screen.all(dialog.getCurrentPage().getControl(), type);
    }

    @Override
    public void close() {
        if (dialog.getShell() != null) {
            dialog.close();
        }
    }
}

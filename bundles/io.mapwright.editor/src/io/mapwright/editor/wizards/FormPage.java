package io.mapwright.editor.wizards;

import io.mapwright.data.DataException;
import io.mapwright.data.FileErrors;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.runtime.design.UsageException;
import io.mapwright.schema.SchemaException;
import java.io.IOException;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** A wizard page of three columns that says at its top why it cannot go on. */
abstract class FormPage extends WizardPage {
    interface Attempt {
        boolean run() throws IOException, MapFileException;
    }

    private Runnable afterUpdate = () -> {};

    FormPage(String title, String description) {
        super(
                title,
                title,
                ResourceLocator.imageDescriptorFromBundle(FormPage.class, "icons/banner.svg")
                        .orElseThrow());
        setDescription(description);
    }

    abstract void fill(Composite form);

    /** Returns whether the page is complete, or throws with what is wrong. */
    abstract boolean read() throws IOException, MapFileException;

    @Override
    public final void createControl(Composite parent) {
        initializeDialogUnits(parent);
        Composite form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(3)
                .margins(10, 10)
                .spacing(8, 8)
                .applyTo(form);
        fill(form);
        setControl(form);
        update();
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            getControl().setFocus();
        }
    }

    final void update() {
        setPageComplete(attempt(this::read));
        afterUpdate.run();
    }

    final void afterUpdate(Runnable listener) {
        afterUpdate = listener;
    }

    /** Returns false after showing why the attempt failed. */
    final boolean attempt(Attempt attempt) {
        try {
            setErrorMessage(null);
            return attempt.run();
        } catch (IOException e) {
            setErrorMessage(FileErrors.describe(e));
        } catch (DataException | SchemaException | MapFileException | UsageException e) {
            setErrorMessage(e.getMessage());
        }
        return false;
    }
}

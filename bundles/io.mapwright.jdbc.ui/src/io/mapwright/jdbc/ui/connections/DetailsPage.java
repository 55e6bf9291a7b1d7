package io.mapwright.jdbc.ui.connections;

import io.mapwright.editor.views.Background;
import io.mapwright.jdbc.ui.connections.SavedConnection.PasswordUse;
import java.io.IOException;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Where a database is and who logs in, with a test of both. */
@SuppressWarnings("NullAway.Init") // The widgets are made in createControl.
final class DetailsPage extends WizardPage {
    private final ConnectionStore store = ConnectionStore.ofWorkspace();
    private final SavedConnection before;
    private Text name;
    private AddressFields address;
    private Text user;
    private Text password;
    private Button save;
    private Button test;
    private Label status;

    /** Until the field is typed in, it stands for the password that the connection has. */
    private boolean passwordTyped;

    /** Counts edits and tests, so that the answer to an earlier test is not shown for later settings. */
    private int revision;

    DetailsPage(SavedConnection before) {
        super("details");
        this.before = before;
        setDescription("Test the connection, or finish to save it.");
    }

    @Override
    public void createControl(Composite parent) {
        initializeDialogUnits(parent);
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(10, 10)
                .spacing(8, 8)
                .applyTo(area);
        name = field(area, "&Name:", before.name(), SWT.NONE);
        address = new AddressFields(area, before, this::validate);
        user = field(area, "&User:", before.user(), SWT.NONE);
        password = field(area, "&Password:", "", SWT.PASSWORD);
        password.setMessage(before.password() == PasswordUse.NONE ? "" : "unchanged");
        password.addModifyListener(event -> {
            passwordTyped = true;
            password.setMessage("");
        });
        new Label(area, SWT.NONE);
        save = new Button(area, SWT.CHECK);
        save.setText("&Keep the password in secure storage");
        save.setToolTipText("Otherwise it is asked for once in each run.");
        save.setSelection(before.password() == PasswordUse.SAVED);
        test = new Button(area, SWT.PUSH);
        test.setText("&Test");
        test.addListener(SWT.Selection, event -> test());
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.BEGINNING).applyTo(test);
        status = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(convertWidthInCharsToPixels(60), convertHeightInCharsToPixels(4))
                .applyTo(status);
        setControl(area);
        validate();
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            name.setFocus();
        }
    }

    DatabaseKind kind() {
        return address.kind();
    }

    void switchTo(DatabaseKind kind) {
        address.switchTo(kind);
    }

    /** False if it was not saved. */
    boolean save() {
        SavedConnection edited = edited();
        try {
            if (passwordTyped || edited.password() != before.password()) {
                Optional<String> given = currentPassword();
                if (given.isEmpty()) {
                    return false;
                }
                if (edited.password() != PasswordUse.SAVED) {
                    Passwords.ofUser().forget(before);
                }
                Passwords.ofUser().remember(edited, given.get());
            }
            store.put(edited);
            return true;
        } catch (IOException e) {
            show(Background.explain(e));
            return false;
        }
    }

    private Text field(Composite area, String label, String value, int style) {
        new Label(area, SWT.NONE).setText(label);
        Text text = new Text(area, SWT.BORDER | style);
        text.setText(value);
        text.addModifyListener(event -> validate());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(convertWidthInCharsToPixels(60), SWT.DEFAULT)
                .applyTo(text);
        return text;
    }

    private SavedConnection edited() {
        boolean hasPassword = passwordTyped ? !password.getText().isEmpty() : before.password() != PasswordUse.NONE;
        PasswordUse use = !hasPassword ? PasswordUse.NONE : save.getSelection() ? PasswordUse.SAVED : PasswordUse.ASK;
        return new SavedConnection(
                before.id(),
                name.getText().strip(),
                address.url(),
                user.getText().strip(),
                use,
                address.driverJars());
    }

    private Optional<String> currentPassword() {
        return passwordTyped || before.password() == PasswordUse.NONE
                ? Optional.of(password.getText())
                : Passwords.ofUser().find(before);
    }

    private void validate() {
        revision++;
        SavedConnection edited = edited();
        String urlProblem = address.problem();
        String nameProblem = nameProblem(edited.name());
        test.setEnabled(urlProblem == null);
        setTitle(address.kind().label);
        setMessage(nameProblem != null ? nameProblem : urlProblem, INFORMATION);
        setPageComplete(urlProblem == null && nameProblem == null);
        show("");
    }

    private @Nullable String nameProblem(String wanted) {
        if (wanted.isEmpty()) {
            return "Give the connection a name.";
        }
        return store.all().stream()
                        .anyMatch(other ->
                                other.name().equals(wanted) && !other.id().equals(before.id()))
                ? "Another connection has this name."
                : null;
    }

    private void test() {
        SavedConnection edited = edited();
        currentPassword().ifPresent(given -> {
            int tested = ++revision;
            show("Connecting…");
            Background.start(
                    "Testing the connection",
                    status,
                    () -> ConnectionWizard.describe(edited.open(given)),
                    answer -> showIfCurrent(tested, answer),
                    failure -> showIfCurrent(tested, failure));
        });
    }

    private void showIfCurrent(int tested, String message) {
        if (tested == revision) {
            show(message);
        }
    }

    private void show(String message) {
        status.setText(message.replace("&", "&&"));
        status.setToolTipText(status.getText());
    }
}

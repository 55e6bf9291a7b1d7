package io.mapwright.jdbc.ui.load;

import static java.util.Objects.requireNonNullElse;

import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.views.FileDialogs;
import io.mapwright.jdbc.ui.connections.ConnectionChoice;
import io.mapwright.jdbc.ui.connections.SavedConnection;
import io.mapwright.model.Input;
import io.mapwright.runtime.design.Samples;
import io.mapwright.runtime.design.TableInputs;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Asks which files to load for good, and into which database. Made-up and edited samples are never offered. */
@SuppressWarnings("NullAway.Init") // The label is made in createDialogArea.
final class LoadDialog extends Dialog {
    private static final int COLUMNS = 3;

    private final MapSession session;
    private final Map<String, String> files = new LinkedHashMap<>();
    private SavedConnection connection;
    private @Nullable SavedConnection source;
    private Label consequence;

    LoadDialog(Shell parent, MapSession session) {
        super(parent);
        this.session = session;
        connection = Loadable.connection(session);
    }

    SavedConnection connection() {
        return connection;
    }

    SavedConnection source() {
        return requireNonNullElse(source, connection);
    }

    /** By input name. */
    Map<String, Path> files() {
        Map<String, Path> paths = new LinkedHashMap<>();
        files.forEach((input, file) -> {
            if (!file.isEmpty()) {
                paths.put(input, Path.of(file));
            }
        });
        return paths;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(RealLoad.TITLE);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = COLUMNS;
        Samples samples = session.preview().samples();
        List<String> read = new ArrayList<>();
        for (Input input : session.mapping().getInputs()) {
            Path sample = samples.file(input.getName());
            if (TableInputs.readsDatabase(input)) {
                read.add(requireNonNullElse(input.getTable(), input.getName()));
            } else {
                addFileRow(area, input.getName(), sample == null ? "" : sample.toString());
            }
        }
        if (!read.isEmpty()) {
            source = ConnectionChoice.sourceOf(read).orElse(connection);
            new Label(area, SWT.NONE)
                    .setText("&Read " + String.join(" and ", read).replace("&", "&&") + " from:");
            ConnectionCombo from = new ConnectionCombo(area, chosen -> source = chosen);
            from.show(source());
            GridDataFactory.fillDefaults().span(COLUMNS - 1, 1).applyTo(from.control());
        }
        new Label(area, SWT.NONE).setText("&Database:");
        ConnectionCombo choice = new ConnectionCombo(area, chosen -> {
            connection = chosen;
            validate();
        });
        choice.show(connection);
        GridDataFactory.fillDefaults().span(COLUMNS - 1, 1).applyTo(choice.control());
        consequence = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(COLUMNS, 1)
                .grab(true, true)
                .indent(0, convertVerticalDLUsToPixels(IDialogConstants.VERTICAL_SPACING))
                .hint(convertWidthInCharsToPixels(80), convertHeightInCharsToPixels(4))
                .applyTo(consequence);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        // A stray Enter must not write to a database.
        createButton(parent, IDialogConstants.OK_ID, "&Load and Commit", false);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, true);
        validate();
    }

    private void addFileRow(Composite area, String input, String file) {
        files.put(input, file);
        new Label(area, SWT.NONE).setText("File for " + input.replace("&", "&&") + ":");
        Text text = new Text(area, SWT.BORDER);
        text.setText(file);
        text.setMessage(session.preview().samples().isInMap(input) ? "the records in the map's own file" : "");
        text.addModifyListener(event -> {
            files.put(input, text.getText().strip());
            validate();
        });
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(convertWidthInCharsToPixels(60), SWT.DEFAULT)
                .applyTo(text);
        Button browse = new Button(area, SWT.PUSH);
        browse.setText("Browse…");
        browse.addListener(SWT.Selection, event -> {
            Path chosen = FileDialogs.openBeside(session.file().path(), getShell(), "File for " + input);
            if (chosen != null) {
                text.setText(chosen.toString());
            }
        });
    }

    private void validate() {
        String missing = files.entrySet().stream()
                .filter(file -> !(file.getValue().isEmpty()
                        && session.preview().samples().isInMap(file.getKey())))
                .filter(file -> !new File(file.getValue()).isFile())
                .map(file -> file.getValue().isEmpty()
                        ? "Choose a file for " + file.getKey() + "."
                        : "There is no file " + file.getValue() + ".")
                .findFirst()
                .orElse(null);
        getButton(IDialogConstants.OK_ID).setEnabled(missing == null);
        String message = "This " + Loadable.effects(session) + " at " + connection.url()
                + ", and commits. If a record is refused or you cancel, all is rolled back."
                + (session.isDirty() ? " The map's unsaved edits apply." : "");
        consequence.setText((missing != null ? missing : message).replace("&", "&&"));
    }
}

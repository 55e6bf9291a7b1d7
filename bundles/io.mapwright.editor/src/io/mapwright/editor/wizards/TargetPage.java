package io.mapwright.editor.wizards;

import io.mapwright.editor.wizards.NewMap.End;
import io.mapwright.editor.wizards.PathField.Kind;
import io.mapwright.model.Output;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Asks what the map writes: a document or a table, whichever was chosen last. */
@SuppressWarnings("NullAway.Init")
final class TargetPage extends FormPage {
    private final Path folder;
    private PathField file;
    private RootField root;
    private Text tableName;
    private FieldList fields;
    private @Nullable Output table;

    TargetPage(Path folder) {
        super("What does the map write?", "Choose a schema or a sample of the result, or else a database table.");
        this.folder = folder;
    }

    @Override
    void fill(Composite form) {
        file = new PathField(form, "&Target:", Kind.EXISTING_FILE, folder);
        root = new RootField(form, this::update);
        new Label(form, SWT.NONE).setText("Or table:");
        tableName = new Text(form, SWT.BORDER | SWT.READ_ONLY);
        GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).applyTo(tableName);
        Button choose = new Button(form, SWT.PUSH);
        choose.setText("&Choose Table…");
        choose.addListener(
                SWT.Selection,
                event -> Adapters.adapt(getWizard(), TableChoice.class)
                        .ask(getShell())
                        .ifPresent(this::useTable));
        fields = new FieldList(form);
        file.onChange(() -> {
            table = null;
            tableName.setText("");
            update();
        });
    }

    private void useTable(Output chosen) {
        file.text().setText("");
        table = chosen;
        tableName.setText(chosen.getTable().getName());
        update();
    }

    @Override
    boolean read() throws IOException {
        fields.show(null);
        root.offer(file.path());
        if (table == null && file.path() == null) {
            return false;
        }
        fields.show(NewMap.trial(end(), folder));
        return true;
    }

    End end() {
        return table != null ? NewMap.target(table) : NewMap.target(Objects.requireNonNull(file.path()), root.root());
    }

    /** The name of the chosen table or file. */
    String targetName() {
        return table != null
                ? table.getName()
                : String.valueOf(Objects.requireNonNull(file.path()).getFileName());
    }
}

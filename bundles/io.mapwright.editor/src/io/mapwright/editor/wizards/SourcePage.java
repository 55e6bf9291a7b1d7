package io.mapwright.editor.wizards;

import io.mapwright.editor.wizards.NewMap.End;
import io.mapwright.editor.wizards.PathField.Kind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** Asks what the map reads. */
@SuppressWarnings("NullAway.Init")
final class SourcePage extends FormPage {
    private final Path folder;
    private final @Nullable Path suggestion;
    private PathField file;
    private RootField root;
    private PathField sample;
    private FieldList fields;

    SourcePage(Path folder, @Nullable Path suggestion) {
        super("What does the map read?", "Choose a sample of the data, or a JSON Schema, an API definition or an XSD.");
        this.folder = folder;
        this.suggestion = suggestion;
    }

    @Override
    void fill(Composite form) {
        file = new PathField(form, "&Source:", Kind.EXISTING_FILE, folder);
        root = new RootField(form, this::update);
        sample = new PathField(form, "S&ample:", Kind.EXISTING_FILE, folder);
        sample.text().setMessage("Optional, with a schema: data for the preview");
        fields = new FieldList(form);
        if (suggestion != null) {
            file.setPath(suggestion);
        }
        file.onChange(this::update);
        sample.onChange(this::update);
    }

    @Override
    boolean read() throws IOException {
        fields.show(null);
        Path chosen = file.path();
        root.offer(chosen);
        if (chosen == null) {
            sample.setEnabled(false);
            return false;
        }
        sample.setEnabled(
                NewMap.trial(NewMap.source(chosen, root.root(), null), folder).getSample() == null);
        fields.show(NewMap.trial(end(), folder));
        return true;
    }

    Path file() {
        return Objects.requireNonNull(file.path());
    }

    End end() {
        return NewMap.source(file(), root.root(), sample.path());
    }
}

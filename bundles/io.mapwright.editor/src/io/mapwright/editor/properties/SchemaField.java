package io.mapwright.editor.properties;

import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.DataException;
import io.mapwright.data.FileErrors;
import io.mapwright.data.Json;
import io.mapwright.data.RecordValue;
import io.mapwright.data.yaml.Node;
import io.mapwright.data.yaml.Position;
import io.mapwright.data.yaml.YamlParser;
import io.mapwright.editor.files.Editors;
import io.mapwright.editor.files.RootPicker;
import io.mapwright.editor.map.SourceLinks;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.session.Side;
import io.mapwright.editor.views.FileDialogs;
import io.mapwright.editor.views.Links;
import io.mapwright.model.Input;
import io.mapwright.model.Port;
import io.mapwright.model.util.Schemas;
import io.mapwright.runtime.design.Ports;
import io.mapwright.schema.SchemaException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;

/** Points the schema of an input or output at a file, or opens it for editing wherever it is written. */
final class SchemaField {
    private static final String LABEL = "Schema";
    private static final String STEP = "Set Schema";
    private static final String REF = "$ref";
    private static final String HELP = "A JSON Schema: FILE, or FILE#/pointer, relative to the map file.";

    private final Form form;
    private final MapSession session;
    private final Port port;
    private final IWorkbenchPage page;

    SchemaField(Form form, Port port, IWorkbenchPage page) {
        this.form = form;
        this.port = port;
        this.page = page;
        session = form.session();
    }

    void build() {
        form.label(LABEL, HELP);
        Composite line = form.line();
        Entry entry = form.entry(line, LABEL, HELP, this::reference, this::pointAt);
        form.onRefresh(() -> entry.hint(port.getSchema() == null ? "anything" : "written in the map"));
        Links.create(line, "Browse…", "Take the schema from a schema file or a sample", this::browse);
        Links.create(line, "Edit…", "Edit the schema", this::edit);
        form.pack(line);
        form.remarks(entry, Form.about(() -> port, "schema"));
    }

    private String reference() {
        return port.getSchema() == null
                ? ""
                : RecordValue.at(Json.parse(port.getSchema()), REF).text();
    }

    private void pointAt(String typed) {
        if (typed.strip().equals(reference())) {
            return;
        }
        if (typed.isBlank()) {
            throw new Refusal(
                    "Name a schema file. For an " + Side.of(port).noun() + " that may be anything, write {}.");
        }
        set(typed.strip().equals("{}") ? "{}" : Json.compact(new RecordValue().put(REF, typed.strip())));
    }

    private void set(String schema) {
        port.setSchema(schema);
        session.file().resolveSchemas();
    }

    private void browse() {
        Path chosen =
                FileDialogs.openBeside(session.file().path(), form.grid().getShell(), "Choose a Schema or a Sample");
        if (chosen != null) {
            form.click(STEP, () -> set(schemaOf(chosen)));
        }
    }

    private String schemaOf(Path file) {
        try {
            RootPicker.Picked picked = RootPicker.pick(form.grid().getShell(), file);
            if (picked == null) {
                return port.getSchema();
            }
            boolean wholeDocument = port instanceof Input && !Schemas.isEach(port);
            return (wholeDocument
                            ? Ports.input(session.file(), file, picked.root())
                            : Ports.output(session.file(), file, picked.root()))
                    .getSchema();
        } catch (IOException e) {
            throw new Refusal(FileErrors.describe(e));
        } catch (DataException e) {
            throw new Refusal(requireNonNullElse(e.getMessage(), e.reason()));
        } catch (SchemaException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
    }

    private void edit() {
        form.finish();
        String reference = reference();
        Path file = fileOf(reference);
        Position definition = reference.startsWith("#/") ? definition(reference) : null;
        if (file != null) {
            Editors.open(page, file);
        } else if (definition != null) {
            SourceLinks.follow(page, definition);
        } else {
            String schema = requireNonNullElse(port.getSchema(), "{}");
            SchemaDialog dialog = new SchemaDialog(form.grid().getShell(), port.getName(), schema);
            if (dialog.open() == Window.OK
                    && !dialog.schema().equals(schema)
                    && !form.grid().isDisposed()) {
                form.click(STEP, () -> set(dialog.schema()));
            }
        }
    }

    private @Nullable Path fileOf(String reference) {
        String name = reference.replaceFirst("#.*", "");
        try {
            Path file = session.file().path().resolveSibling(name).normalize();
            return !name.isEmpty() && Files.isRegularFile(file) ? file : null;
        } catch (InvalidPathException reportedByTheCheck) {
            return null;
        }
    }

    /** Where the map's own file defines what a pointer leads to. */
    private @Nullable Position definition(String pointer) {
        Node node = YamlParser.parse(session.text());
        int start = 0;
        for (String step : pointer.substring(2).split("/", -1)) {
            Node.Entry entry = node.entry(step.replace("~1", "/").replace("~0", "~"));
            if (entry == null) {
                return null;
            }
            start = entry.start();
            node = entry.node();
        }
        return Position.of(session.text(), start);
    }
}

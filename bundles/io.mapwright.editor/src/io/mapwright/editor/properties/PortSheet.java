package io.mapwright.editor.properties;

import io.mapwright.assist.link.StructureEdits;
import io.mapwright.editor.session.MapSelection.OfField;
import io.mapwright.editor.session.MapSelection.OfPort;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.session.Side;
import io.mapwright.editor.views.FileDialogs;
import io.mapwright.editor.views.Links;
import io.mapwright.model.Input;
import io.mapwright.model.MapFormat;
import io.mapwright.model.ModelFactory;
import io.mapwright.model.ModelPackage;
import io.mapwright.model.Output;
import io.mapwright.model.Port;
import io.mapwright.model.Table;
import io.mapwright.model.TableMode;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Keys;
import io.mapwright.model.util.TableNames;
import io.mapwright.runtime.design.Ports;
import io.mapwright.runtime.design.TableInputs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;

/** The form of an input or an output. */
final class PortSheet {
    private static final EAttribute SAMPLE = ModelPackage.Literals.PORT__SAMPLE;
    private static final EAttribute TABLE_NAME = ModelPackage.Literals.TABLE__NAME;

    private final Form form;
    private final MapSession session;
    private final Port port;
    private final KeyFields fields;

    PortSheet(Form form, Port port) {
        this.form = form;
        this.port = port;
        session = form.session();
        fields = new KeyFields(form, () -> port);
    }

    void build(IWorkbenchPage page) {
        if (StructureEdits.template(port) != null) {
            TemplateSheet.build(form, new Subject.OnePort(port));
            return;
        }
        form.heading(
                () -> (port instanceof Input ? "Input " : "Output ") + port.getName(),
                null,
                problem -> problem.field() == null && EcoreUtil.isAncestor(port, problem.element()));
        String help = "The first step of its paths. The actions that use it follow a new name.";
        form.label("Name", help);
        form.remarks(form.entry(form.grid(), "Name", help, port::getName, this::rename), problem -> false);
        new SchemaField(form, port, page).build();
        MapFormat format = session.mapping().getFormat();
        List<EAttribute> keys = new ArrayList<>(Keys.of(port.eClass(), format));
        if (port instanceof Output output && (format == MapFormat.NATIVE || output.getTable() != null)) {
            table(output);
        }
        if (port instanceof Input && keys.remove(SAMPLE)) {
            sample();
        }
        keys.forEach(key -> form.shownWhile(() -> applies(key), () -> fields.add(key)));
    }

    private void rename(String name) {
        // A row is selected by its path, which is about to change.
        if (session.selection().equals(new OfField(Side.of(port), FieldPath.of(port.getName())))) {
            session.select(new OfPort(port));
        }
        new PortRename(session.mapping(), port, name.strip()).run();
    }

    private void sample() {
        form.label(Keys.label(SAMPLE), Keys.help(SAMPLE));
        Composite line = form.line();
        Entry entry = fields.text(line, SAMPLE);
        entry.hint("made up from the schema");
        Links.create(line, "Browse…", "Choose a sample file", () -> {
            Path chosen = FileDialogs.openBeside(session.file().path(), line.getShell(), "Choose a Sample");
            if (chosen != null) {
                form.click("Set Sample", () -> port.setSample(Ports.relative(session.file(), chosen)));
            }
        });
        form.pack(line);
        form.remarks(entry, fields.about(SAMPLE));
    }

    private void table(Output output) {
        // A payload names no table: its destinations find one.
        if (session.mapping().getFormat() == MapFormat.FIELDMAPS) {
            new KeyFields(form, output::getTable).add(ModelPackage.Literals.TABLE__MODE);
            return;
        }
        form.label(Keys.label(TABLE_NAME), Keys.help(TABLE_NAME));
        Entry entry = form.entry(
                form.grid(),
                Keys.label(TABLE_NAME),
                Keys.help(TABLE_NAME),
                () -> output.getTable() == null ? "" : TableNames.of(output),
                typed -> setTable(output, typed.strip()));
        entry.hint("none: the output is a document");
        form.remarks(entry, Form.about(output::getTable, TABLE_NAME.getName()));
        KeyFields own = new KeyFields(form, output::getTable);
        for (EAttribute key :
                Keys.of(ModelPackage.Literals.TABLE, session.mapping().getFormat())) {
            if (!key.equals(TABLE_NAME)) {
                form.shownWhile(() -> output.getTable() != null && applies(key, output.getTable()), () -> own.add(key));
            }
        }
    }

    /** A key that is set shows in any case, so that it can be taken away. */
    private static boolean applies(EAttribute key, Table table) {
        return table.eIsSet(key)
                || switch (key.getName()) {
                    case "strategy" -> table.getMode() == TableMode.UPSERT;
                    case "key" -> table.getMode() != TableMode.INSERT;
                    case "detect" -> false;
                    default -> true;
                };
    }

    /** Rows in a database have no delimiter or encoding. */
    private boolean applies(EAttribute key) {
        boolean inDatabase =
                port instanceof Output output ? output.getTable() != null : TableInputs.readsDatabase((Input) port);
        return !inDatabase
                || port.eIsSet(key)
                || key.equals(ModelPackage.Literals.INPUT__TABLE)
                || key.equals(ModelPackage.Literals.INPUT__QUERY);
    }

    private static void setTable(Output output, String name) {
        if (name.isEmpty()) {
            output.setTable(null);
            return;
        }
        if (output.getTable() == null) {
            output.setTable(ModelFactory.eINSTANCE.createTable());
        }
        output.getTable().setName(name);
    }
}

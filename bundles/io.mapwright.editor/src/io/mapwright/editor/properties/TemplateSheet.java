package io.mapwright.editor.properties;

import static java.util.Objects.requireNonNull;

import io.mapwright.assist.link.StructureEdits;
import io.mapwright.editor.session.MapSelection.OfAction;
import io.mapwright.editor.session.MapSelection.OfPort;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.views.Links;
import io.mapwright.mapfile.accessor.Templates;
import io.mapwright.model.Action;
import io.mapwright.model.Input;
import io.mapwright.model.Mapping;
import io.mapwright.model.Output;
import io.mapwright.model.Port;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.Schemas;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** The form of a template of an accessor configuration, which stands for its input, its output and their loop. */
record TemplateSheet(Form form, Output template, Input input, Action loop) {
    /** Whether the subject is a template or one of its fields. */
    static boolean fits(Mapping mapping, Subject subject) {
        return template(mapping, subject) != null;
    }

    private static @Nullable Output template(Mapping mapping, Subject subject) {
        Port port = subject instanceof Subject.OnePort of
                ? of.port()
                : subject instanceof Subject.Target target
                        ? Schemas.named(mapping.getOutputs(), target.path().head())
                        : null;
        return port == null ? null : StructureEdits.template(port);
    }

    static void build(Form form, Subject subject) {
        Output template = requireNonNull(template(form.session().mapping(), subject));
        Action loop = requireNonNull(Templates.loop(template));
        Action field = loop.getActions().stream()
                .filter(action -> !Templates.isName(action)
                        && subject instanceof Subject.Target target
                        && target.path().startsWith(ActionPaths.target(action)))
                .findFirst()
                .orElse(null);
        if (field != null) {
            new TemplateFieldSheet(form, template, field).build();
        } else {
            new TemplateSheet(form, template, requireNonNull(Templates.input(template)), loop).build();
        }
    }

    private void build() {
        MapSession session = form.session();
        form.heading(
                () -> "Template " + template.getName(),
                null,
                problem -> List.of(template, input, loop).contains(problem.element()));
        Rows.name(
                form,
                "template",
                template::getName,
                () -> session.mapping().getOutputs().stream()
                        .map(Output::getName)
                        .toList(),
                this::rename);
        Rows.text(
                        form,
                        "Records",
                        "The XML element of a record or, with no data file, the table. Delimited text needs none.",
                        input::getRecords,
                        typed -> input.setRecords(typed.isEmpty() ? null : typed),
                        Form.about(() -> input, "records"))
                .hint("element or table");
        Rows.text(
                        form,
                        "Name key",
                        "The source field that holds each record's unique name.",
                        () -> Templates.nameKey(loop),
                        this::setNameKey,
                        problem -> false)
                .hint("none: records are numbered");
        Rows.text(
                        form,
                        "Data file",
                        "XML or delimited text, relative to the configuration. All templates share it.",
                        input::getFile,
                        typed -> session.mapping()
                                .getInputs()
                                .forEach(each -> each.setFile(typed.isEmpty() ? null : typed)),
                        problem -> problem.element() instanceof Input && "file".equals(problem.key()))
                .hint("none: a database");
        form.shownWhile(
                () -> input.getDelimiter() != null && input.getFile() != null,
                () -> Rows.text(
                        form,
                        "Delimiter",
                        "The character between the cells. Write \\t for a tab.",
                        input::getDelimiter,
                        typed -> session.mapping()
                                .getInputs()
                                .forEach(each -> each.setDelimiter(typed.isEmpty() ? null : typed)),
                        Form.about(() -> input, "delimiter")));
        Composite commands = Rows.flow(form, " ", "");
        Links.create(commands, "Add field", "Or drag a source field onto the template", () -> {
            form.click("Add Field", () -> StructureEdits.addField(template));
            session.select(new OfAction(loop.getActions().get(loop.getActions().size() - 1)));
        });
    }

    private void rename(String name) {
        keepSelected();
        StructureEdits.outputRenamed(form.session().mapping(), template.getName(), name);
        Templates.rename(template, name);
    }

    private void setNameKey(String key) {
        keepSelected();
        Templates.setNameKey(loop, key);
    }

    /** The row or the link that led here may be about to go. */
    private void keepSelected() {
        if (!(form.session().selection() instanceof OfPort)) {
            form.session().select(new OfPort(template));
        }
    }
}

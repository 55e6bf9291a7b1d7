package io.mapwright.editor.properties;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.assist.link.StructureEdits;
import io.mapwright.data.Json;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.editor.scene.Colors;
import io.mapwright.editor.session.MapSelection.OfAction;
import io.mapwright.editor.session.MapSelection.OfField;
import io.mapwright.editor.views.Note;
import io.mapwright.engine.parse.Labels;
import io.mapwright.mapfile.accessor.Templates;
import io.mapwright.model.Action;
import io.mapwright.model.ModelPackage;
import io.mapwright.model.Output;
import io.mapwright.model.ParseType;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.OutputFields;
import io.mapwright.model.util.ParseKeys;
import io.mapwright.runtime.design.PreviewResult;
import java.util.List;
import java.util.regex.Pattern;

/** The form of a field of an accessor configuration. */
record TemplateFieldSheet(Form form, Output template, Action field) {
    void build() {
        form.heading(
                () -> "Field " + name(), template, problem -> problem.element().equals(field));
        Note value = form.note();
        value.label().setFont(form.look().code());
        form.onRefresh(() -> {
            PreviewResult preview = form.session().preview().result();
            if (preview != null && !form.session().preview().isPending()) {
                Value first = preview.valueOf(field);
                value.show(
                        first == ABSENT ? "no record has a value" : "= " + Labels.of(first),
                        first == ABSENT ? Colors::muted : Colors::value);
            }
        });
        Rows.name(form, "field", this::name, () -> OutputFields.names(template), this::rename);
        Rows.text(
                form,
                "Sources",
                "The source fields, with commas between them. For a span, its start and then its stop or duration.",
                () -> String.join(", ", Templates.sources(field)),
                this::setSources,
                Form.about(() -> field, "from"));
        ParseFields parsing = new ParseFields(form, () -> field);
        parsing.type(
                ParseType.VALUES.stream().filter(type -> type != ParseType.NONE).toList(), ParseKeys.SETTINGS);
        ParseKeys.SETTINGS.forEach(parsing::setting);
        new KeyFields(form, () -> field).add(ModelPackage.Literals.FIELD_RULES__MULTI_VALUE);
        Rows.text(
                form,
                "Default",
                "The value when no source has a good one. It is parsed, but not transformed.",
                () -> field.getDefault() == null
                        ? null
                        : Json.parse(field.getDefault()).text(),
                typed -> field.setDefault(typed.isEmpty() ? null : Json.compact(new TextValue(typed))),
                Form.about(() -> field, "default"));
        parsing.setting("transform");
    }

    private String name() {
        return FieldPath.parse(field.getTarget()).last();
    }

    private void rename(String name) {
        // A row is selected by its path, which is about to change.
        if (form.session().selection() instanceof OfField) {
            form.session().select(new OfAction(field));
        }
        StructureEdits.fieldRenamed(form.session().mapping(), template.getName(), name(), name);
        field.setTarget(Templates.path(name));
    }

    private void setSources(String typed) {
        List<String> names = Pattern.compile(",")
                .splitAsStream(typed)
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        field.getFrom().clear();
        (names.isEmpty() ? List.of(name()) : names)
                .forEach(name -> field.getFrom().add(Templates.path(name)));
    }
}

package io.mapwright.editor.properties;

import static java.util.Objects.requireNonNullElse;

import io.mapwright.editor.scene.Colors;
import io.mapwright.editor.views.Controls;
import io.mapwright.editor.views.Links;
import io.mapwright.editor.views.Note;
import io.mapwright.mapfile.fieldmaps.BindingFile;
import io.mapwright.model.Field;
import io.mapwright.model.Input;
import io.mapwright.model.MapFormat;
import io.mapwright.model.Mapping;
import io.mapwright.model.ModelFactory;
import io.mapwright.model.ModelPackage;
import io.mapwright.model.Options;
import io.mapwright.model.SchemaType;
import io.mapwright.model.Structure;
import io.mapwright.model.util.EffectiveOptions;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Keys;
import io.mapwright.model.util.Schemas;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;

/** The form of the map as a whole, with its options. */
final class MapSheet {
    private static final EAttribute EACH = ModelPackage.Literals.MAPPING__EACH;
    private static final int MOST_LISTS = 40;
    private static final String ONCE = "(once per document)";

    private final Form form;
    private final Mapping mapping;

    MapSheet(Form form, Mapping mapping) {
        this.form = form;
        this.mapping = mapping;
    }

    void build() {
        Structure structure = form.session().structure();
        if (structure != null) {
            new StructureSheet(form, mapping, structure).build();
            return;
        }
        form.heading(
                this::title,
                null,
                problem ->
                        problem.element().equals(mapping) || problem.element().equals(mapping.getOptions()));
        KeyFields fields = new KeyFields(form, () -> mapping);
        for (EAttribute key : Keys.of(ModelPackage.Literals.MAPPING, mapping.getFormat())) {
            if (key.equals(EACH)) {
                fields.choice(
                        EACH,
                        this::recordSources,
                        () -> requireNonNullElse(mapping.getEach(), ONCE),
                        index -> mapping.setEach(
                                index == 0 ? null : recordSources().get(index)));
            } else {
                fields.add(key);
            }
        }
        if (mapping.getFormat() == MapFormat.FIELDMAPS) {
            Path binding = BindingFile.beside(form.session().file().path());
            form.fact("Format", () -> "field-map payload");
            form.fact("Binding", () -> (Files.exists(binding) ? "" : "none: there is no ") + binding.getFileName());
            return;
        }
        StructureSheet.list(form, mapping);
        if (mapping.getFormat() == MapFormat.ACCESSOR) {
            return;
        }
        if (mapping.getFormat() == MapFormat.NATIVE || mapping.getFormat() == MapFormat.MAPPER) {
            new RuntimeValues(form, mapping).build();
        }
        form.section("Options");
        if (mapping.getFormat() == MapFormat.NATIVE && !setsOptions()) {
            offerOptions();
        } else {
            options();
        }
    }

    /** Few native maps need any, and their controls take a third of the time that a large map takes to open. */
    private void offerOptions() {
        Link link =
                Links.create(form.grid(), "Show options", "How the map treats nulls, types, lists and XML", () -> {});
        GridDataFactory.swtDefaults().span(2, 1).applyTo(link);
        link.addListener(SWT.Selection, event -> {
            int first = form.grid().getChildren().length;
            options();
            Controls.setShown(link, false);
            form.refresh();
            form.goTo(form.grid().getChildren()[first]);
        });
    }

    private void options() {
        List<EAttribute> options = Keys.of(ModelPackage.Literals.OPTIONS, mapping.getFormat());
        options.stream().filter(MapSheet::isFlag).forEach(this::flag);
        options.stream().filter(option -> !isFlag(option) && !isText(option)).forEach(this::choice);
        options.stream().filter(MapSheet::isText).forEach(this::text);
    }

    private String title() {
        return mapping.getFormat() == MapFormat.POLICY
                ? "Map policy " + requireNonNullElse(mapping.getVersion(), "")
                : "Map " + form.session().file().path().getFileName();
    }

    private List<String> recordSources() {
        return Stream.of(
                        Stream.of(ONCE),
                        mapping.getInputs().stream().map(Input::getName),
                        mapping.getInputs().stream().flatMap(input -> lists(input).stream()),
                        Stream.ofNullable(mapping.getEach()))
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    /** The nearest lists within an input. Deeper ones can be named in the Source tab. */
    private static List<String> lists(Input input) {
        List<String> lists = new ArrayList<>();
        Deque<Map.Entry<FieldPath, SchemaType>> waiting = new ArrayDeque<>();
        Set<SchemaType> seen = new HashSet<>();
        if (input.getType() != null) {
            waiting.add(Map.entry(FieldPath.of(input.getName()), input.getType()));
        }
        while (!waiting.isEmpty() && lists.size() < MOST_LISTS) {
            Map.Entry<FieldPath, SchemaType> parent = waiting.remove();
            for (Field field : seen.add(parent.getValue()) ? Schemas.fields(parent.getValue()) : List.<Field>of()) {
                if (Schemas.isScalar(field.getType())) {
                    continue;
                }
                FieldPath path = parent.getKey().child(field.getName());
                if (Schemas.isList(field.getType())) {
                    lists.add(path.toString());
                }
                waiting.add(Map.entry(path, field.getType()));
            }
        }
        return lists;
    }

    private static boolean isFlag(EAttribute option) {
        return option.getDefaultValue() instanceof Boolean;
    }

    private static boolean isText(EAttribute option) {
        return option.getDefaultValue() instanceof String;
    }

    private void text(EAttribute option) {
        form.label(Keys.label(option), Keys.help(option));
        Entry entry = form.entry(
                form.grid(),
                Keys.label(option),
                Keys.help(option),
                () -> value(option).toString(),
                typed -> set(option, typed));
        form.remarks(entry, Form.about(mapping::getOptions, option.getName()));
    }

    private void flag(EAttribute option) {
        Composite line = form.line();
        GridDataFactory.fillDefaults().span(2, 1).hint(0, SWT.DEFAULT).applyTo(line);
        Button box = Form.checkBox(line, Keys.label(option), Keys.help(option) + "\nIn the file: " + option.getName());
        box.addListener(SWT.Selection, event -> {
            boolean on = box.getSelection();
            form.click("Set " + Keys.label(option), () -> set(option, on));
        });
        Note origin = new Note(line);
        origin.label().setFont(form.look().small());
        origin.cell().verticalAlignment = SWT.CENTER;
        form.pack(line);
        form.onRefresh(() -> {
            Object fallback = EffectiveOptions.fallback(mapping, option);
            box.setSelection(Boolean.TRUE.equals(value(option)));
            String usual = Boolean.TRUE.equals(fallback) ? "on" : "off";
            origin.show(
                    value(option).equals(fallback) ? usual + " by default" : "changed, " + usual + " by default",
                    Colors::muted);
        });
    }

    private void choice(EAttribute option) {
        // The one option that is a number, the reference limit, goes up to 5.
        List<Object> values = option.getEType() instanceof EEnum choices
                ? choices.getELiterals().stream()
                        .<Object>map(EEnumLiteral::getInstance)
                        .toList()
                : List.of(1, 2, 3, 4, 5);
        Function<Object, String> spelled =
                value -> value + (value.equals(EffectiveOptions.fallback(mapping, option)) ? " (default)" : "");
        new KeyFields(form, mapping::getOptions)
                .choice(
                        option,
                        () -> values.stream().map(spelled).toList(),
                        () -> spelled.apply(value(option)),
                        index -> set(option, values.get(index)));
    }

    private Object value(EAttribute option) {
        Options own = mapping.getOptions();
        return own != null && own.eIsSet(option) ? own.eGet(option) : EffectiveOptions.fallback(mapping, option);
    }

    /** The file names only the options that differ from their defaults. */
    private void set(EAttribute option, Object value) {
        if (mapping.getOptions() == null) {
            mapping.setOptions(ModelFactory.eINSTANCE.createOptions());
        }
        Options own = mapping.getOptions();
        if (value.equals(EffectiveOptions.fallback(mapping, option))) {
            own.eUnset(option);
        } else {
            own.eSet(option, value);
        }
        if (!setsOptions()) {
            mapping.setOptions(null);
        }
    }

    private boolean setsOptions() {
        Options own = mapping.getOptions();
        return own != null && own.eClass().getEAllAttributes().stream().anyMatch(own::eIsSet);
    }
}

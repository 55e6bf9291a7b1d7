package io.mapwright.runtime.exchange;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.DataFormat;
import io.mapwright.data.Json;
import io.mapwright.engine.Problem;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.accessor.AccessorDocument;
import io.mapwright.mapfile.accessor.Templates;
import io.mapwright.model.Action;
import io.mapwright.model.ActionKind;
import io.mapwright.model.Field;
import io.mapwright.model.Input;
import io.mapwright.model.MapFormat;
import io.mapwright.model.Mapping;
import io.mapwright.model.ModelFactory;
import io.mapwright.model.ModelPackage;
import io.mapwright.model.Options;
import io.mapwright.model.Output;
import io.mapwright.model.ParseType;
import io.mapwright.model.SchemaType;
import io.mapwright.model.SpanEnd;
import io.mapwright.model.TypeKind;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.EffectiveOptions;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Keys;
import io.mapwright.model.util.Schemas;
import io.mapwright.runtime.design.Checks;
import io.mapwright.runtime.design.DataFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Brings a copy of a map into the form of an accessor configuration, as far as that keeps its meaning. */
final class AccessorExport {
    private final Mapping mapping;
    private final Mapping copy;
    private final EcoreUtil.Copier copies = new EcoreUtil.Copier();
    private final List<Problem> blockers = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();

    private AccessorExport(Mapping mapping) {
        this.mapping = mapping;
        copy = (Mapping) copies.copy(mapping);
        copies.copyReferences();
    }

    static Export of(MapFile file, Path destination) {
        List<Problem> errors = Checks.of(file).stream().filter(Problem::isError).toList();
        if (!errors.isEmpty()) {
            return new Export("", errors, List.of());
        }
        if (file.mapping().getFormat() == MapFormat.ACCESSOR) {
            // Its own text keeps what the model does not have, such as comments and reasoners.
            AccessorDocument same = new AccessorDocument(file.text());
            same.mapping().getInputs().forEach(input -> DataFiles.move(input, file.path(), destination));
            return new Export(inUtf8(same.text()), List.of(), List.of());
        }
        AccessorExport export = new AccessorExport(file.mapping());
        export.translate();
        export.copy.getInputs().forEach(input -> DataFiles.move(input, file.path(), destination));
        return Export.printed(export.copy, export.copies, export.blockers, List.copyOf(export.notes));
    }

    private static String inUtf8(String xml) {
        return xml.replaceFirst("^(<\\?xml[^>]*encoding\\s*=\\s*[\"'])[^\"']*", "$1UTF-8");
    }

    private void translate() {
        copy.setFormat(MapFormat.ACCESSOR);
        options();
        if (copy.getTitle() != null || copy.getDescription() != null) {
            notes.add("A configuration has no title or description.");
            copy.setTitle(null);
            copy.setDescription(null);
        }
        mapping.getInputs().forEach(input -> input(input, copyOf(input)));
        loopOverRecords();
        for (Action action : ActionPaths.all(mapping)) {
            if (action.getKind() == ActionKind.SET) {
                field(action, copyOf(action));
            }
        }
        for (Output output : mapping.getOutputs()) {
            if (DataFormat.ofMediaType(output.getContent()) == DataFormat.JSON) {
                copyOf(output).setContent(null);
            }
            if (output.getNameField() != null && !output.getNameField().equals(Templates.NAME_FIELD)) {
                notes.add(output.getName() + "." + output.getNameField()
                        + " becomes the name of each record, and is no field of it.");
            }
        }
    }

    private void options() {
        Options own = EffectiveOptions.of(mapping);
        if (!own.isSkipInvalid()) {
            notes.add(
                    "A configuration reports a bad value and goes on. Run it with --strict to fail as this map does.");
        }
        for (EAttribute option : Keys.of(ModelPackage.Literals.OPTIONS)) {
            Object value = own.eGet(option);
            if (!value.equals(EffectiveOptions.defaultIn(MapFormat.ACCESSOR, option))
                    && !value.equals(EffectiveOptions.defaultIn(MapFormat.NATIVE, option))) {
                block(
                        requireNonNullElse(mapping.getOptions(), mapping),
                        option.getName(),
                        "an accessor configuration has no option \"" + option.getName() + "\"");
            }
        }
        copy.setOptions(null);
    }

    private void input(Input input, Input written) {
        if (input.getFile() == null && input.getSample() != null && input.getTable() == null) {
            written.setFile(input.getSample());
            notes.add("The data file is the map's sample.");
        }
        DataFormat declared = DataFormat.ofMediaType(input.getContent());
        DataFormat format =
                declared != null || written.getFile() == null ? declared : DataFormat.ofFileName(written.getFile());
        written.setContent(null);
        if (input.getTable() != null
                && (input.getFile() != null
                        || !input.getTable().equals(requireNonNullElse(input.getRecords(), input.getTable())))) {
            block(
                    input,
                    "table",
                    input.getName() + ": an accessor configuration reads a file or a table, under one name");
        } else if (input.getTable() != null) {
            written.setRecords(input.getTable());
        } else if (format == DataFormat.XML && input.getRecords() == null) {
            block(
                    input,
                    null,
                    input.getName()
                            + ": an accessor configuration reads XML as flat records. Name their element with \"records\"");
        } else if (format != null && format != DataFormat.XML && format != DataFormat.CSV) {
            block(
                    input,
                    "content",
                    input.getName() + ": an accessor configuration reads XML, delimited text or a table, and not "
                            + format.mediaType());
        } else if (written.getFile() == null && written.getRecords() == null) {
            block(
                    input,
                    null,
                    input.getName()
                            + ": an accessor configuration names its data. Give the input a \"file\" or a \"table\"");
        } else if (format == DataFormat.CSV && input.getDelimiter() == null) {
            notes.add(
                    "A configuration does not detect a delimiter. Unless it is a comma, give the input \"delimiter\" and export again.");
        }
    }

    /** Mapping each record of an input is a loop over it. */
    private void loopOverRecords() {
        if (copy.getEach() == null || Schemas.eachPath(copy).size() != 1) {
            return;
        }
        String records = Schemas.eachPath(copy).head();
        boolean flat = ActionPaths.all(copy).stream()
                .allMatch(action -> action.getKind() == ActionKind.SET
                        && ActionPaths.target(action).size() == 2
                        && ActionPaths.sources(action).stream()
                                .allMatch(source ->
                                        source.size() > 1 && source.head().equals(records)));
        if (!flat) {
            return;
        }
        Map<String, Action> loops = new LinkedHashMap<>();
        for (Action action : List.copyOf(copy.getActions())) {
            FieldPath target = ActionPaths.target(action);
            List<String> sources = ActionPaths.sources(action).stream()
                    .map(source -> source.after(1).toString())
                    .toList();
            loops.computeIfAbsent(target.head(), output -> loop(output, records))
                    .getActions()
                    .add(action);
            action.setTarget(target.after(1).toString());
            action.getFrom().clear();
            action.getFrom().addAll(sources);
        }
        copy.getActions().addAll(loops.values());
        copy.setEach(null);
        notes.add("A configuration gives all its records as one list, each with a name.");
    }

    private static Action loop(String output, String input) {
        Action loop = ModelFactory.eINSTANCE.createAction();
        loop.setKind(ActionKind.CREATE);
        loop.setTarget(Templates.path(output));
        loop.setForeach(Templates.path(input));
        return loop;
    }

    /** What the target's schema enforces has to be said by the field itself. */
    private void field(Action action, Action written) {
        FieldPath path = ActionPaths.target(action);
        Field field = Schemas.field(Schemas.typeAt(mapping.getOutputs(), path.parent()), path.last());
        SchemaType type = field == null ? null : Schemas.element(field.getType());
        TypeKind kind = type == null ? TypeKind.ANY : type.getKind();
        if (action.getParse() == ParseType.NONE && !Schemas.isList(field == null ? null : field.getType())) {
            copyAs(kind, action, written);
        }
        if (type != null
                && written.getParse() == ParseType.TEXT
                && written.getValues().isEmpty()
                && !type.getAllowed().isEmpty()) {
            written.setParse(ParseType.ENUM);
        }
        if (type != null
                && written.getParse() == ParseType.ENUM
                && written.getValues().isEmpty()) {
            type.getAllowed()
                    .forEach(
                            member -> written.getValues().add(Json.parse(member).text()));
        } else if (type != null && !type.getAllowed().isEmpty()) {
            block(
                    action,
                    null,
                    path + ": an accessor configuration cannot hold the values that the schema allows here");
        }
        if (type != null
                && written.getParse() == ParseType.TEXT
                && type.getMaxLength() > 0
                && (written.getMaxLength() == 0 || written.getMaxLength() > type.getMaxLength())) {
            written.setMaxLength(type.getMaxLength());
        }
        if (field != null && field.isRequired() && action.getDefault() == null && !isName(path)) {
            block(
                    action,
                    null,
                    path
                            + ": an accessor configuration has no required fields. Give it a default, or make it optional");
        }
        if (written.getParse() != ParseType.NONE && kind != TypeKind.ANY && kind != kindOf(written)) {
            block(
                    action,
                    "parse",
                    path + ": an accessor configuration cannot turn a field of the type " + written.getParse()
                            + " into " + kind);
        }
        if (String.valueOf(action.getDefault()).contains("$(")
                && EffectiveOptions.of(mapping).isMapResolveApicVariables()) {
            block(action, "default", path + ": an accessor configuration has no variables");
        }
    }

    private void copyAs(TypeKind kind, Action action, Action written) {
        boolean text = kind == TypeKind.STRING
                || (kind == TypeKind.ANY
                        && ActionPaths.sources(action).stream()
                                .map(source -> Schemas.typeAt(mapping.getInputs(), source))
                                .allMatch(type -> type == null || type.getKind() == TypeKind.STRING));
        if (text || kind == TypeKind.INTEGER) {
            written.setParse(!text ? ParseType.INT : action.getValues().isEmpty() ? ParseType.TEXT : ParseType.ENUM);
            notes.add("A configuration trims each value, and leaves out one that is empty or null.");
        }
        if (kind == TypeKind.INTEGER) {
            notes.add("An int of a configuration has 32 bits.");
        }
    }

    private boolean isName(FieldPath path) {
        Output output = Schemas.named(mapping.getOutputs(), path.head());
        return output != null && path.last().equals(output.getNameField());
    }

    private static TypeKind kindOf(Action field) {
        return switch (field.getParse()) {
            case NONE, TEXT, ENUM -> TypeKind.STRING;
            case INT -> TypeKind.INTEGER;
            case MEASURE, LOCATION -> TypeKind.OBJECT;
            case TIME -> field.getSpan() == SpanEnd.NONE ? TypeKind.DATE_TIME : TypeKind.OBJECT;
        };
    }

    private Input copyOf(Input input) {
        return (Input) requireNonNull(copies.get(input));
    }

    private Output copyOf(Output output) {
        return (Output) requireNonNull(copies.get(output));
    }

    private Action copyOf(Action action) {
        return (Action) requireNonNull(copies.get(action));
    }

    private void block(EObject element, @Nullable String key, String message) {
        blockers.add(new Problem(Problem.Severity.ERROR, "CANNOT-EXPORT", message, element, key));
    }
}

package io.mapwright.mapfile.accessor;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.DataFormat;
import io.mapwright.data.RecordValue;
import io.mapwright.model.Action;
import io.mapwright.model.ActionKind;
import io.mapwright.model.Input;
import io.mapwright.model.Mapping;
import io.mapwright.model.ModelFactory;
import io.mapwright.model.Output;
import io.mapwright.model.ParseType;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import io.mapwright.model.util.WrittenPath;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** How a template stands in the model: an input and an output, and a loop between them with one set for each field. */
public final class Templates {
    /** The field of an output that holds a record's name. */
    public static final String NAME_FIELD = "@name";

    private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

    private Templates() {}

    /** Adds a template with no fields, which reads what the first one reads. Gives its loop. */
    public static Action add(Mapping mapping, String name) {
        Input input = FACTORY.createInput();
        input.setName(name);
        if (!mapping.getInputs().isEmpty()) {
            input.setFile(mapping.getInputs().get(0).getFile());
            input.setDelimiter(mapping.getInputs().get(0).getDelimiter());
        }
        Output output = FACTORY.createOutput();
        output.setName(name);
        output.setNameField(NAME_FIELD);
        Action loop = FACTORY.createAction();
        loop.setKind(ActionKind.CREATE);
        loop.setTarget(path(name));
        loop.setForeach(path(name));
        mapping.getInputs().add(input);
        mapping.getOutputs().add(output);
        mapping.getActions().add(loop);
        return loop;
    }

    /** Adds a text field. */
    public static Action addField(Action loop, String name, List<String> sources) {
        Action field = FACTORY.createAction();
        field.setTarget(path(name));
        field.setParse(ParseType.TEXT);
        sources.forEach(source -> field.getFrom().add(path(source)));
        loop.getActions().add(field);
        return field;
    }

    /** The loop that fills an output; null if there is none. */
    public static @Nullable Action loop(Output output) {
        return ((Mapping) output.eContainer())
                .getActions().stream()
                        .filter(action -> action.getKind() == ActionKind.CREATE
                                && ActionPaths.target(action).equals(FieldPath.of(output.getName())))
                        .findFirst()
                        .orElse(null);
    }

    /** The input whose records fill an output; null if there is none. */
    public static @Nullable Input input(Output output) {
        Action loop = loop(output);
        FieldPath list = loop == null ? null : ActionPaths.loop(loop);
        return list == null || list.size() != 1
                ? null
                : Schemas.named(((Mapping) output.eContainer()).getInputs(), list.head());
    }

    /** In XML, a record's name is tried as an attribute first. */
    static List<String> nameSources(String nameKey, Input input) {
        String bare = nameKey.replaceFirst("^@(?=[^@])", "");
        return isTabular(input) || bare.startsWith(RecordValue.ATTRIBUTE)
                ? List.of(nameKey)
                : List.of(RecordValue.ATTRIBUTE + bare, bare);
    }

    static boolean isXml(Input input) {
        return input.getFile() != null && DataFormat.ofFileName(input.getFile()) == DataFormat.XML;
    }

    private static boolean isTabular(Input input) {
        DataFormat format = input.getFile() == null ? null : DataFormat.ofFileName(input.getFile());
        return format == DataFormat.CSV || format == DataFormat.XLSX;
    }

    /** The path of a field of the current record, whatever its name has in it. */
    public static String path(String name) {
        return FieldPath.of(name).toString();
    }

    /** The name of that field; null if the path is anything else. */
    static @Nullable String nameIn(@Nullable String path) {
        WrittenPath written = WrittenPath.parse(requireNonNullElse(path, ""));
        return written.rooted()
                        || written.up() > 0
                        || written.path().size() != 1
                        || WrittenPath.isGroup(String.valueOf(path))
                ? null
                : written.path().head();
    }

    /** Takes the template's input, output and loop away. */
    public static void remove(Output output) {
        Stream.of(input(output), loop(output), output)
                .filter(Objects::nonNull)
                .toList()
                .forEach(EcoreUtil::remove);
    }

    public static void rename(Output output, String name) {
        Action loop = requireNonNull(loop(output));
        requireNonNull(input(output)).setName(name);
        output.setName(name);
        loop.setTarget(path(name));
        loop.setForeach(path(name));
    }

    /** The source field that names the records; empty if they are named by their number. */
    public static String nameKey(Action loop) {
        return loop.getActions().stream()
                .filter(Templates::isName)
                .flatMap(field -> sources(field).stream())
                .reduce((first, last) -> last)
                .orElse("");
    }

    public static void setNameKey(Action loop, String key) {
        loop.getActions().removeIf(Templates::isName);
        if (!key.isEmpty()) {
            loop.getActions().move(0, addField(loop, NAME_FIELD, List.of(key)));
        }
    }

    public static boolean isName(Action field) {
        return NAME_FIELD.equals(field.getTarget());
    }

    /** The names of the source fields that a field reads. */
    public static List<String> sources(Action field) {
        return field.getFrom().stream()
                .map(path -> requireNonNullElse(nameIn(path), path))
                .toList();
    }
}

package io.mapwright.engine;

import static java.util.Objects.requireNonNullElse;

import io.mapwright.engine.script.ScriptText;
import io.mapwright.model.Action;
import io.mapwright.model.Input;
import io.mapwright.model.Mapping;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.WrittenPath;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What a record mapper's scripts see: {@code value}, their source, and {@code rec}, the input record. */
public final class RecordScripts {
    private static final Pattern VALUE = Pattern.compile("(?<![\\w$])value(?![\\w$])");
    private static final Pattern RECORD =
            Pattern.compile("(?<![\\w$])rec(?![\\w$])(?:\\.([A-Za-z_]\\w*+)(?![$(]|[^\\p{ASCII}]))?");

    private RecordScripts() {}

    /** Declarations to put before the script, on its first line. */
    static String preamble(String code, Action action, boolean hasSource) {
        String value = !VALUE.matcher(code).find()
                ? ""
                : hasSource ? "var value = $(1) === undefined ? null : $(1);" : "var value = null;";
        List<Input> inputs = ((Mapping) EcoreUtil.getRootContainer(action)).getInputs();
        List<String> fields = fieldsNamedIn(code);
        if (fields.isEmpty() || inputs.isEmpty()) {
            return value;
        }
        String input = WrittenPath.ROOT + FieldPath.of(inputs.get(0).getName());
        // Only the fields that it names are handed over, so a number beyond JavaScript in another does no harm.
        String record = fields.contains("")
                ? "$(" + input + ")"
                : fields.stream()
                        .map(field -> field + ": $(" + input + "." + field + ")")
                        .collect(Collectors.joining(", ", "{", "}"));
        return value + "var rec = " + record + ";";
    }

    /** The fields that a script reads as {@code rec.name}. An empty name stands for a use of the whole record. */
    public static List<String> fieldsNamedIn(String code) {
        // A script may spell a path of the input as $(rec.x) too.
        return RECORD.matcher(ScriptText.of(code).code())
                .results()
                .map(use -> requireNonNullElse(use.group(1), ""))
                .distinct()
                .toList();
    }
}

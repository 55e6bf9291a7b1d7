package io.mapwright.runtime;

import static io.mapwright.data.Nothing.ABSENT;
import static io.mapwright.data.Nothing.NULL;

import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.JavaValue;
import io.mapwright.data.JavaValues;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.engine.JavaField;
import io.mapwright.engine.Plan;
import io.mapwright.engine.Problem;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.mapper.MapperSyntax;
import io.mapwright.mapfile.syntax.PropertyValues;
import io.mapwright.model.Action;
import io.mapwright.model.Mapping;
import io.mapwright.model.util.Schemas;
import io.mapwright.runtime.design.Checks;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The model behind a {@link RecordMapper}, with what only Java can give it. */
final class Definition {
    private final Mapping mapping;
    private final Map<Action, JavaField> javaFields = new IdentityHashMap<>();
    private final List<Problem> problems;
    private final Function<Problem, String> locator;
    private final RecordValue runtime;
    private Map<String, ?> record = Map.of();
    private String place = "";

    /** A record mapper, from its fields and options. */
    Definition(Map<String, @Nullable Object> fields, RecordValue options) {
        RecordValue specs = new RecordValue();
        List<JavaField> given = new ArrayList<>();
        fields.forEach((name, spec) -> {
            Object keys = spec instanceof Field field
                    ? field.keys()
                    : spec instanceof Field.Code ? Map.of("code", spec) : spec;
            Value written = JavaValues.of(keys);
            Field.Code code = RecordValue.at(written, "code") instanceof JavaValue held
                            && held.object() instanceof Field.Code function
                    ? function
                    : null;
            if (code != null) {
                ((RecordValue) written).put("code", "");
            }
            specs.put(name, written);
            Value fallback = RecordValue.at(written, "default");
            given.add(new JavaField(
                    code == null ? null : value -> call(code, value),
                    RecordValue.at(written, "constant"),
                    fallback == NULL ? ABSENT : fallback));
        });
        RecordValue file = new RecordValue().put("mapper", specs).put("options", options);
        mapping = MapperSyntax.read(file);
        problems = MapperSyntax.remarks(mapping, file).stream()
                .map(Checks::problem)
                .toList();
        locator = problem -> "";
        runtime = options.get("runtime") instanceof RecordValue values ? values : new RecordValue();
        for (int i = 0; i < given.size(); i++) {
            javaFields.put(mapping.getActions().get(i), given.get(i));
        }
    }

    /** A map in another format, with values that take the place of its properties. */
    Definition(MapFile file, Value runtimeValues) {
        mapping = file.mapping();
        problems = Checks.of(file);
        locator = problem -> file.path() + ":"
                + file.locate(problem.element(), problem.key()).line() + ": ";
        runtime = PropertyValues.of(mapping);
        if (runtimeValues instanceof RecordValue values) {
            values.forEach(runtime::put);
        }
    }

    private Value call(Field.Code code, Value value) {
        try {
            return JavaValues.of(code.apply(JavaValues.plain(value), record));
        } catch (MapwrightException | RuntimeException e) {
            throw new DataException(
                    ErrorCode.SCRIPT_ERROR,
                    e instanceof MapwrightException ? String.valueOf(e.getMessage()) : "the field's code failed: " + e,
                    e);
        }
    }

    Mapping mapping() {
        return mapping;
    }

    RecordValue runtime() {
        return runtime;
    }

    /** Names the record that the fields' functions see. */
    void serve(Map<String, ?> current) {
        record = current;
    }

    /** What a message ends in. */
    String place() {
        return place;
    }

    void setPlace(String text) {
        place = text;
    }

    Plan compile() throws MapwrightException {
        if (mapping.getInputs().size() != 1
                || mapping.getOutputs().size() != 1
                || Schemas.eachPath(mapping).size() > 1) {
            throw new MapwrightException(
                    ErrorCode.MAP_ERROR, "a record mapper turns one input into one output. Run this map with Mapper");
        }
        Plan.Compiled compiled = Plan.compile(mapping, javaFields);
        String errors = Stream.concat(problems.stream(), compiled.problems().stream())
                .filter(Problem::isError)
                .map(problem -> locator.apply(problem) + problem.message())
                .distinct()
                .collect(Collectors.joining("\n"));
        if (!errors.isEmpty()) {
            throw new MapwrightException(ErrorCode.MAP_ERROR, errors + place);
        }
        return compiled.plan();
    }
}

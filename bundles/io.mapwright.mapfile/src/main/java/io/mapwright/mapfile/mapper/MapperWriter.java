package io.mapwright.mapfile.mapper;

import static io.mapwright.data.Nothing.ABSENT;
import static io.mapwright.data.Nothing.NULL;
import static io.mapwright.data.TextValue.orAbsent;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.BooleanValue;
import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.NumberValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.mapfile.syntax.Obstacles;
import io.mapwright.mapfile.syntax.PropertyValues;
import io.mapwright.model.Action;
import io.mapwright.model.ActionKind;
import io.mapwright.model.FieldType;
import io.mapwright.model.MapFormat;
import io.mapwright.model.Mapping;
import io.mapwright.model.ModelFactory;
import io.mapwright.model.Options;
import io.mapwright.model.Output;
import io.mapwright.model.Table;
import io.mapwright.model.TableMode;
import io.mapwright.model.UpsertStrategy;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Keys;
import io.mapwright.model.util.WrittenPath;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.jspecify.annotations.Nullable;

/** Spells the model as a record mapper, each thing in its one usual way. */
final class MapperWriter {
    private static final Pattern TEXT_OR_REFERENCE =
            Pattern.compile("\"(?:\\\\.|[^\"\\\\\n])*+\"|'(?:\\\\.|[^'\\\\\n])*+'|\\$\\(\\s*([^()]+?)\\s*\\)");

    private final Mapping mapping;
    private final Obstacles obstacles;
    private final boolean inputDots;
    private final boolean outputDots;

    /** @param loaded the options of the file that the model was read from */
    MapperWriter(Mapping mapping, MapperOptions loaded, Obstacles obstacles) {
        this.mapping = mapping;
        this.obstacles = obstacles;
        inputDots = loaded.flag("allow_dot");
        outputDots = loaded.flag("allow_output_dot")
                || mapping.getActions().stream()
                        .flatMap(action -> ActionPaths.target(action).after(1).steps().stream())
                        .anyMatch(step -> step.contains("."));
    }

    RecordValue options() {
        obstacles.allowOnly(mapping, "each", "inputs", "outputs", "actions", "options", "properties");
        if (mapping.getInputs().size() != 1
                || mapping.getOutputs().size() != 1
                || !mapping.getInputs().get(0).getName().equals(MapperReader.INPUT)
                || !MapperReader.INPUT.equals(mapping.getEach())) {
            obstacles.add(
                    mapping, "inputs", "maps each record of one input, " + MapperReader.INPUT + ", to one output");
            return new RecordValue();
        }
        Output output = mapping.getOutputs().get(0);
        obstacles.allowOnly(mapping.getInputs().get(0), "name", "schema");
        obstacles.allowOnly(output, "name", "schema", "table");
        RecordValue options = new RecordValue()
                .put("name", output.getName().equals(MapperReader.OUTPUT) ? ABSENT : new TextValue(output.getName()));
        Options own = requireNonNullElse(mapping.getOptions(), ModelFactory.eINSTANCE.createOptions());
        obstacles.allowOnly(own, MapperReader.OPTION_NAMES.keySet().toArray(String[]::new));
        for (EAttribute option : Keys.of(own.eClass(), MapFormat.MAPPER)) {
            Object value = own.eGet(option);
            if (own.eIsSet(option) && !"".equals(value)) {
                options.put(
                        requireNonNull(MapperReader.OPTION_NAMES.get(option.getName())),
                        value instanceof Boolean flag ? BooleanValue.of(flag) : new TextValue(value.toString()));
            }
        }
        RecordValue runtime = PropertyValues.of(mapping);
        options.put("allow_output_dot", outputDots ? BooleanValue.TRUE : ABSENT)
                .put("runtime", runtime.size() == 0 ? ABSENT : runtime);
        if (output.getTable() != null) {
            table(output.getTable(), options);
        }
        return options;
    }

    private void table(Table table, RecordValue options) {
        obstacles.allowOnly(table, "name", "mode", "strategy", "key");
        if (table.getMode() == TableMode.DELETE) {
            obstacles.add(table, "mode", "cannot delete rows");
        }
        if (table.getMode() == TableMode.UPSERT) {
            options.put("upsert", BooleanValue.TRUE)
                    .put(
                            "upsert_strategy",
                            table.getStrategy() == UpsertStrategy.AUTO
                                    ? ABSENT
                                    : new TextValue(MapperOptions.STRATEGIES.get(
                                            MapperReader.STRATEGIES.indexOf(table.getStrategy()))));
        }
        options.put("upsert_key", table.getKey().isEmpty() ? ABSENT : ListValue.ofTexts(table.getKey()));
    }

    String field(Action action) {
        FieldPath target = ActionPaths.target(action).after(1);
        if (target.isEmpty()) {
            obstacles.add(action, "set", "writes fields, and no whole output");
        } else if (outputDots && target.size() > 1) {
            obstacles.add(action, "set", "has nested fields or names with dots, and not both");
        }
        return name(action);
    }

    static String name(Action action) {
        return String.join(".", ActionPaths.target(action).after(1).steps());
    }

    /** The long form of the field's specification. */
    RecordValue keys(Action action, String field) {
        if (action.getKind() == ActionKind.CREATE) {
            obstacles.add(action, "create", "has no loops");
            return new RecordValue();
        }
        obstacles.allowOnly(
                action,
                "target",
                "from",
                "value",
                "default",
                "constant",
                "index",
                "runtime",
                "sequence",
                "sequenceCurrent",
                "type",
                "dateMask",
                "numberFormat",
                "maxBytes",
                "truncate",
                "required",
                "emptyAsAbsent");
        RecordValue keys = new RecordValue();
        List<FieldPath> sources =
                action.getFrom().stream().map(from -> source(action, from)).toList();
        if (!sources.isEmpty()) {
            source(sources.get(0), field, keys);
        }
        String code = ActionPaths.hasScript(action)
                ? code(action, sources)
                : sources.size() > 1
                        ? IntStream.range(0, sources.size())
                                .mapToObj(i -> operand(sources, i))
                                .collect(Collectors.joining(" ?? "))
                        : null;
        keys.put("code", orAbsent(code))
                .put("constant", json(action.getConstant()))
                .put("index", json(action.getIndex()))
                .put("runtime", orAbsent(action.getRuntime()))
                .put("sequence", orAbsent(action.getSequence()))
                .put("sequence_currval", orAbsent(action.getSequenceCurrent()));
        boolean fixed = sources.isEmpty() && keys.size() == 0;
        keys.put(
                fixed ? "constant" : "default",
                fixed && action.getDefault() == null ? NULL : json(action.getDefault()));
        return keys.put("type", type(action))
                .put("date_format", orAbsent(action.getDateMask()))
                .put("number_format", orAbsent(action.getNumberFormat()))
                .put("maxlen", action.getMaxBytes() > 0 ? NumberValue.of(action.getMaxBytes()) : ABSENT)
                .put("trunc", action.isSetTruncate() ? BooleanValue.of(action.isTruncate()) : ABSENT)
                .put("mand", action.isRequired() ? BooleanValue.TRUE : ABSENT)
                .put(
                        "empty_strings_to_nothing",
                        action.isSetEmptyAsAbsent() ? BooleanValue.of(action.isEmptyAsAbsent()) : ABSENT);
    }

    private FieldPath source(Action action, String written) {
        FieldPath path = WrittenPath.parse(written).path();
        if (!path.head().equals(MapperReader.INPUT)
                || (path.size() < 2 && action.getFrom().indexOf(written) == 0)) {
            obstacles.add(action, "from", "reads the fields of its input, and " + written + " is none");
        }
        return path.after(1);
    }

    private void source(FieldPath source, String field, RecordValue keys) {
        boolean dotted = source.steps().stream().anyMatch(step -> step.contains("."));
        if (source.equals(FieldPath.of(field))) {
            return;
        }
        if (inputDots ? source.size() == 1 : !dotted) {
            keys.put("name", String.join(".", source.steps()));
        } else {
            keys.put("struct", ListValue.ofTexts(source.steps()));
        }
    }

    /** A mapper's script has no {@code $(…)}: its first source is {@code value}, and the others are in {@code rec}. */
    private String code(Action action, List<FieldPath> sources) {
        return TEXT_OR_REFERENCE.matcher(action.getValue()).replaceAll(found -> {
            String name = requireNonNullElse(found.group(1), "");
            int position = name.matches("[0-9]{1,4}")
                    ? Integer.parseInt(name) - 1
                    : action.getFrom().indexOf(name);
            FieldPath path = WrittenPath.parse(name).path();
            return Matcher.quoteReplacement(
                    position >= 0 && position < sources.size()
                            ? operand(sources, position)
                            : path.head().equals(MapperReader.INPUT) ? member(path.after(1)) : found.group());
        });
    }

    private static String operand(List<FieldPath> sources, int position) {
        return position == 0 ? "value" : member(sources.get(position));
    }

    private static String member(FieldPath path) {
        StringBuilder member = new StringBuilder(MapperReader.INPUT);
        for (int i = 0; i < path.size(); i++) {
            String step = path.steps().get(i);
            boolean plain = step.matches("[A-Za-z_]\\w*");
            member.append(i > 0 ? "?." : plain ? "." : "")
                    .append(plain ? step : "[" + Json.compact(new TextValue(step)) + "]");
        }
        return member.toString();
    }

    private Value type(Action action) {
        boolean implied = action.getDateMask() != null
                ? action.getType() == FieldType.DATE_TIME
                : action.getNumberFormat() != null && action.getType() == FieldType.NUMBER;
        String name = switch (implied ? FieldType.ANY : action.getType()) {
            case ANY -> null;
            case STRING, NUMBER -> action.getType().getLiteral();
            case INTEGER -> "int";
            case DATE_TIME -> "date";
            case OBJECT -> "hash";
            default -> {
                obstacles.add(
                        action,
                        "type",
                        "has no type " + action.getType().getLiteral()
                                + (action.getType() == FieldType.BOOLEAN
                                        ? ""
                                        : ". Its dates are of the type date-time"));
                yield null;
            }
        };
        return orAbsent(name);
    }

    private static Value json(@Nullable String json) {
        return json == null ? ABSENT : Json.parse(json);
    }
}

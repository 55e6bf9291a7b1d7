package io.mapwright.runtime.design;

import static io.mapwright.data.Nothing.ABSENT;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.DataFormat;
import io.mapwright.data.ReadOptions;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.engine.Spelling;
import io.mapwright.engine.Variables;
import io.mapwright.engine.types.Shape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives each input of a program its data. All but the {@code each} input are read whole, before anything is written. */
final class BoundInputs {
    private static final Pattern BODY = Pattern.compile("(request|message)\\.body(\\..*)?");

    private final Program program;
    private final Map<String, DataSource> sources;
    private final Variables variables;
    private final List<Value> values = new ArrayList<>();
    private @Nullable String sourceName;

    BoundInputs(Program program, Inputs given, Consumer<String> warnings) throws IOException {
        this.program = program;
        sources = new LinkedHashMap<>(given.named());
        variables = new Variables(given.context());
        List<String> names =
                program.inputs().stream().map(input -> input.slot().name()).toList();
        for (String name : sources.keySet()) {
            if (!names.contains(name)) {
                throw new UsageException("the map has no input \"" + name + "\". " + Spelling.hint(name, names));
            }
        }
        if (given.primary() != null) {
            bindPrimary(given.primary(), warnings);
        }
        for (Program.In input : program.inputs()) {
            DataSource own = input.own();
            if (own != null
                    && variables.get(requireNonNullElse(
                                    input.slot().variable(), input.slot().name()))
                            == ABSENT) {
                sources.putIfAbsent(input.slot().name(), own);
            }
        }
        completeContext();
        for (Program.In input : program.inputs()) {
            values.add(
                    values.size() == program.each()
                            ? ABSENT
                            : program.plan().prepare(values.size(), read(input, warnings)));
        }
    }

    private void bindPrimary(DataSource primary, Consumer<String> warnings) throws IOException {
        sourceName = primary.name();
        Program.In body = program.inputs().stream()
                .filter(input ->
                        BODY.matcher(String.valueOf(input.slot().variable())).matches())
                .findFirst()
                .orElse(null);
        List<Program.In> unbound = program.inputs().stream()
                .filter(input -> !sources.containsKey(input.slot().name()))
                .toList();
        Program.In only = program.mapsRecords()
                ? program.inputs().get(program.each())
                : body == null && unbound.size() == 1 ? unbound.get(0) : null;
        if (only != null && sources.putIfAbsent(only.slot().name(), primary) != null) {
            throw new UsageException("the input \"" + only.slot().name() + "\" is given twice: as INPUT and with -i");
        }
        if (only == null && DataFiles.share(primary, unbound, sources)) {
            return;
        }
        if (only == null
                && body == null
                && unbound.stream().anyMatch(input -> input.slot().variable() == null)) {
            throw new UsageException("the map has several inputs. Name each: "
                    + unbound.stream()
                            .map(input -> "-i " + input.slot().name() + "=FILE")
                            .collect(Collectors.joining(" ")));
        }
        if (only == null) {
            variables.set(
                    "request.body",
                    primary.document((body == null ? ReadOptions.DETECT : body.options()).withWarnings(warnings)));
        }
    }

    /** The message starts as a copy of the request, and the file's properties yield to what the caller set. */
    private void completeContext() {
        for (String part : List.of("body", "headers")) {
            if (variables.get("message." + part) == ABSENT && variables.get("request." + part) != ABSENT) {
                variables.set("message." + part, variables.get("request." + part));
            }
        }
        variables.inherit(program.properties());
    }

    private Value read(Program.In input, Consumer<String> warnings) throws IOException {
        String name = input.slot().name();
        String variable = input.slot().variable();
        DataSource source = sources.get(name);
        if (source != null) {
            sourceName =
                    sources.values().stream().allMatch(other -> other.name().equals(source.name()))
                            ? source.name()
                            : null;
            return source.document(input.options().withWarnings(warnings));
        }
        Value value = variables.get(requireNonNullElse(variable, name));
        if (value == ABSENT && variable == null) {
            throw missing(name);
        }
        if (value == ABSENT
                && program.reportsMissingInputs()
                && String.valueOf(variable).endsWith(".body")) {
            warnings.accept("the input \"" + name + "\" has no data: " + variable + " is not set. Pass -i " + name
                    + "=FILE, or --context FILE");
        }
        return isEncoded(value, input)
                ? DataSource.ofText(requireNonNullElse(variable, name), value.text())
                        .document(input.options())
                : value;
    }

    /** A context holds a document as text unless it is JSON, and may hold that as text too. */
    private static boolean isEncoded(Value value, Program.In input) {
        Shape shape = input.slot().shape();
        return value instanceof TextValue
                && !value.text().isBlank()
                && (shape.isObject() || shape.isList() || (input.slot().xml() && !shape.isScalar()))
                && input.options().format() != DataFormat.TEXT
                && (input.options().format() == DataFormat.CSV
                        || "{[<".indexOf(value.text().strip().charAt(0)) >= 0);
    }

    private UsageException missing(String name) {
        return new UsageException("the input \"" + name + "\" has no data. Name its file"
                + (program.inputs().size() == 1 ? " after the map" : " with -i " + name + "=FILE")
                + ", or - for standard input");
    }

    DataSource eachSource() {
        String name = program.inputs().get(program.each()).slot().name();
        DataSource source = sources.get(name);
        if (source == null) {
            throw missing(name);
        }
        return source;
    }

    /** The name of the one file that a failure in a document must lie in, if there is only one. */
    @Nullable
    String sourceName() {
        return sourceName;
    }

    /** The inputs' values, with this record for the {@code each} input. */
    List<Value> values(Value record) {
        if (!program.mapsRecords()) {
            return values;
        }
        Value[] own = new Value[values.size()];
        for (int i = 0; i < own.length; i++) {
            own[i] = i == program.each() ? record : values.get(i);
        }
        return Arrays.asList(own);
    }

    /** A context of its own, so that no record sees what another set. */
    Variables variables() {
        return variables.fork();
    }
}

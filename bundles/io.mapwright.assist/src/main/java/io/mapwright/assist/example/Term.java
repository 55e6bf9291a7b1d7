package io.mapwright.assist.example;

import static io.mapwright.data.Nothing.ABSENT;
import static java.util.Objects.requireNonNull;

import io.mapwright.assist.References;
import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.engine.script.CompiledScript;
import io.mapwright.engine.script.ScriptHost;
import io.mapwright.engine.script.ScriptText;
import io.mapwright.engine.script.ScriptToken;
import io.mapwright.model.Action;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value for each place, and the script that gives it. Values are worked out when first asked for, by that script. */
final class Term {
    /** What a script that fails gives. It equals nothing that is wanted. */
    static final Value FAILED = new RecordValue().put("failed", "");

    private static final int MOST_SCRIPTS = 5000;
    private static final Map<String, Template> TEMPLATES = new ConcurrentHashMap<>();

    final double cost;

    /** Null unless the term is a path. */
    final @Nullable Read read;

    /** Null unless the term is said by keys of an action instead of a script; it cannot be part of another then. */
    final @Nullable Consumer<Action> keys;

    private final String code;
    private final List<Term> operands;
    private final IntFunction<Value> source;
    private final Map<Integer, Value> values = new HashMap<>();
    private List<Value> lastArguments = List.of();
    private Value lastResult = ABSENT;

    private record Template(CompiledScript script, int[] operands) {}

    private Term(
            String code,
            List<Term> operands,
            double cost,
            @Nullable Read read,
            @Nullable Consumer<Action> keys,
            @Nullable IntFunction<Value> source) {
        this.code = code;
        this.operands = operands;
        this.cost = cost;
        this.read = read;
        this.keys = keys;
        this.source = source != null ? source : this::run;
    }

    static Term path(Read read, List<Place> places, double cost) {
        Map<Place, Value> byPlace = new IdentityHashMap<>();
        return new Term(
                "",
                List.of(),
                cost,
                read,
                null,
                row -> byPlace.computeIfAbsent(
                        places.get(row).up(read.up()), unused -> plain(read.in(places.get(row)))));
    }

    /** @param code reads the operands as {@code $(1)} and so on */
    static Term of(String code, double ownCost, Term... operands) {
        return new Term(
                code,
                List.of(operands),
                ownCost
                        + Stream.of(operands)
                                .distinct()
                                .mapToDouble(term -> term.cost)
                                .sum(),
                null,
                null,
                null);
    }

    static Term constant(Value value, double cost) {
        return new Term(Cells.literal(value), List.of(), cost, null, null, row -> value);
    }

    /** @param label how a report shows it, with the operands as in {@link #of} */
    static Term ofKeys(String label, double cost, Consumer<Action> keys, IntFunction<Value> values, Term... operands) {
        return new Term(label, List.of(operands), cost, null, keys, row -> {
            try {
                return values.apply(row);
            } catch (DataException e) {
                return FAILED;
            }
        });
    }

    Term then(String outer, double ownCost) {
        return of(outer, ownCost, this);
    }

    /** The same number, less a last step that only changes how it is spelled. */
    Term unspelled() {
        return code.equals("trimZeros($(1))") ? operands.get(0) : this;
    }

    Term costing(double newCost) {
        return new Term(code, operands, newCost, read, keys, this::at);
    }

    /** A script does not see how a table spells its numbers and dates. */
    private static Value plain(Value value) {
        return value instanceof TextValue ? new TextValue(value.text()) : value;
    }

    Value at(int row) {
        Value value = values.get(row);
        if (value == null) {
            value = source.apply(row);
            values.put(row, value);
        }
        return value;
    }

    private Value run(int row) {
        List<Value> arguments =
                operands.stream().map(operand -> operand.at(row)).toList();
        if (lastArguments.isEmpty() || !arguments.equals(lastArguments)) {
            lastArguments = arguments;
            // A choice may pass over the branch that fails, so a failure counts only once it is read.
            try {
                if (TEMPLATES.size() > MOST_SCRIPTS) {
                    TEMPLATES.clear();
                }
                Template template = TEMPLATES.computeIfAbsent(code, Term::compile);
                lastResult = template.script.run(new Arguments(template, arguments));
            } catch (DataException e) {
                lastResult = FAILED;
            }
        }
        return lastResult;
    }

    private static Template compile(String code) {
        ScriptText text = ScriptText.of(code);
        return new Template(
                new CompiledScript(text, true, true),
                text.references().stream()
                        .mapToInt(reference -> Integer.parseInt(reference.text()) - 1)
                        .toArray());
    }

    private record Arguments(Template template, List<Value> values) implements ScriptHost {
        @Override
        public Value reference(int index) {
            Value value = values.get(template.operands[index]);
            if (FAILED.equals(value)) {
                throw new DataException(ErrorCode.SCRIPT_ERROR, "an operand failed");
            }
            return value;
        }

        @Override
        public Value variable(String name) {
            return ABSENT;
        }

        @Override
        public void setVariable(String name, Value value) {
            throw new IllegalStateException("no term sets " + name);
        }
    }

    /** The terms within it that are paths, one for each path, in the order that the script names them. */
    List<Term> paths() {
        Map<Read, Term> paths = new LinkedHashMap<>();
        if (read != null) {
            paths.put(read, this);
        }
        operands.forEach(
                operand -> operand.paths().forEach(path -> paths.putIfAbsent(requireNonNull(path.read), path)));
        return List.copyOf(paths.values());
    }

    List<Read> reads() {
        return paths().stream().map(path -> requireNonNull(path.read)).toList();
    }

    String script(Function<Read, String> spelling) {
        if (read != null) {
            return spelling.apply(read);
        }
        StringBuilder script = new StringBuilder(code);
        List<ScriptToken> tokens = ScriptToken.of(code);
        for (int i = tokens.size() - 1; i >= 0; i--) {
            ScriptToken token = tokens.get(i);
            if (token.kind() == ScriptToken.Kind.REFERENCE) {
                Term operand = operands.get(Integer.parseInt(References.text(code, token)) - 1);
                boolean enclosed = operand.code.startsWith("$(1) ? ")
                        && !(token.end() == code.length() && code.startsWith("$(1) ? "));
                script.replace(
                        token.start(),
                        token.end(),
                        enclosed ? "(" + operand.script(spelling) + ")" : operand.script(spelling));
            }
        }
        return script.toString();
    }

    @Override
    public String toString() {
        return script(path -> path.inGroup() ? path.spelled() : path.path().toString());
    }
}

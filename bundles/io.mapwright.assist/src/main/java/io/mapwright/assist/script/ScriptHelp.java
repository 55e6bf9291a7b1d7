package io.mapwright.assist.script;

import io.mapwright.assist.Draft;
import io.mapwright.assist.References;
import io.mapwright.assist.link.Values;
import io.mapwright.data.DataException;
import io.mapwright.data.Value;
import io.mapwright.engine.Plan;
import io.mapwright.engine.Problem;
import io.mapwright.engine.Spelling;
import io.mapwright.engine.Trace;
import io.mapwright.engine.script.CompiledScript;
import io.mapwright.engine.script.FreeNames;
import io.mapwright.engine.script.Library;
import io.mapwright.engine.script.LibraryFunction;
import io.mapwright.engine.script.ScriptText;
import io.mapwright.engine.script.ScriptToken;
import io.mapwright.model.Action;
import io.mapwright.model.ActionKind;
import io.mapwright.model.MapFormat;
import io.mapwright.model.Mapping;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import io.mapwright.runtime.design.PreviewResult;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Help for one script while it is typed. It works on a copy of the mapping: make it where the model may be read, and ask
 * it on any thread. {@link ScriptToken#of} gives the colours, and {@link Library} the functions.
 */
public final class ScriptHelp {
    private final Draft draft;
    private final Action action;
    private final String key;

    /** Something wrong at the characters from {@code start} to just before {@code end}. */
    public record Mark(boolean error, String message, int start, int end) {}

    /**
     * @param values what the action wrote, one for each turn of the loops around it
     * @param failure why it wrote none, or stopped
     */
    public record Result(List<Value> values, @Nullable String failure) {}

    private ScriptHelp(Draft draft, Action action, String key) {
        this.draft = draft;
        this.action = action;
        this.key = key;
    }

    /** @param key {@code value}, {@code if}, {@code where} or {@code groupBy} */
    public static ScriptHelp of(Mapping mapping, Action action, String key) {
        Draft draft = new Draft(mapping);
        return new ScriptHelp(draft, draft.copyOf(action), key);
    }

    /** For the value of an output field, whether or not it has an action yet. */
    public static ScriptHelp ofTarget(Mapping mapping, FieldPath target) {
        Draft draft = new Draft(mapping);
        Values values = new Values(draft.mapping());
        Action action = values.actionOf(target);
        return new ScriptHelp(
                draft,
                action != null
                        ? action
                        : values.set(null, target, "undefined", "")
                                .choices()
                                .get(0)
                                .apply(),
                "value");
    }

    /** References and functions, the likeliest first. None inside a string or a comment. */
    public synchronized List<Completion> completions(String script, int offset) {
        return new Completer(draft.mapping(), action, key).at(script, offset);
    }

    /** The sources of a value as the arguments of a call. */
    public synchronized String arguments() {
        return IntStream.rangeClosed(
                        1, action.getKind() == ActionKind.SET ? action.getFrom().size() : 0)
                .mapToObj(position -> "$(" + position + ")")
                .collect(Collectors.joining(", "));
    }

    /** What {@code check} would find in the script, and calls of functions that do not exist. */
    public synchronized List<Mark> marks(String script) {
        ScriptText text = ScriptText.of(script);
        try {
            new CompiledScript(text, false, false);
        } catch (DataException e) {
            return List.of(syntaxError(script, e));
        }
        List<Mark> marks = new ArrayList<>();
        for (FreeNames.Use name : FreeNames.in(text)) {
            boolean known = Library.named(name.text()) != null;
            if (name.called() && (!known || draft.mapping().getFormat() == MapFormat.POLICY)) {
                String message = known
                        ? "a gateway policy has no " + name.text() + ". Import it as a native map"
                        : "there is no function " + name.text() + ". "
                                + Spelling.hint(
                                        name.text(),
                                        Library.all().stream()
                                                .map(LibraryFunction::name)
                                                .toList());
                marks.add(new Mark(
                        true,
                        message,
                        name.offset(),
                        name.offset() + name.text().length()));
            }
        }
        compile(script).problems().stream()
                .filter(problem -> problem.element().equals(action) && key.equals(problem.key()))
                .forEach(problem -> marks.add(place(problem, script)));
        return marks;
    }

    private static Mark syntaxError(String script, DataException failure) {
        int lineStart = 0;
        for (int line = 1; line < failure.line() && script.indexOf('\n', lineStart) >= 0; line++) {
            lineStart = script.indexOf('\n', lineStart) + 1;
        }
        // The parser stands just after the token that it refused.
        int end = Math.max(
                Math.min(1, script.length()), Math.min(script.length(), lineStart + (int) failure.column() - 1));
        int start = ScriptToken.of(script).stream()
                .filter(token -> token.start() < end && token.end() >= end)
                .mapToInt(ScriptToken::start)
                .findFirst()
                .orElse(Math.max(0, end - 1));
        return new Mark(true, failure.reason(), start, end);
    }

    /** At the reference that the message names, or else all over the script. */
    private Mark place(Problem problem, String script) {
        for (ScriptToken token : ScriptToken.of(script)) {
            if (token.kind() == ScriptToken.Kind.REFERENCE) {
                String reference = References.text(script, token);
                boolean named = problem.message().contains("$(" + reference + ")")
                        || FieldPath.parse(reference).steps().stream()
                                .anyMatch(step -> problem.message().contains("no field \"" + step + "\""));
                if (named) {
                    return new Mark(problem.isError(), problem.message(), token.start(), token.end());
                }
            }
        }
        return new Mark(problem.isError(), problem.message(), 0, script.length());
    }

    /** What the action gives with this script, after its default and rules, for the record that a preview shows. */
    public synchronized Result result(String script, PreviewResult sample) {
        Plan.Compiled compiled = compile(script);
        Trace trace = new Trace();
        draft.run(compiled.plan(), sample.inputs(), Math.max(0, sample.record() - 1), trace);
        int position = ActionPaths.all(draft.mapping()).indexOf(action);
        String failure = Stream.concat(
                        compiled.problems().stream()
                                .filter(problem ->
                                        problem.isError() && problem.element().equals(action))
                                .map(Problem::message),
                        trace.failures().stream()
                                .filter(failed -> failed.action() == position)
                                .map(failed -> failed.cause().reason()))
                .findFirst()
                .orElse(null);
        return new Result(
                trace.writes().stream()
                        .filter(write -> write.action() == position)
                        .map(Trace.Write::value)
                        .toList(),
                failure);
    }

    private Plan.Compiled compile(String script) {
        action.eSet(action.eClass().getEStructuralFeature(key), script.isBlank() ? null : script);
        return Plan.compile(draft.mapping());
    }
}

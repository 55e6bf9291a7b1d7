package io.mapwright.engine;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.data.DataException;
import io.mapwright.engine.script.CompiledScript;
import io.mapwright.engine.script.ScriptText;
import io.mapwright.model.Action;
import io.mapwright.model.ActionKind;
import io.mapwright.model.Mapping;
import io.mapwright.model.TypeKind;
import io.mapwright.model.util.ActionPaths;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Compiles the script and the field rules of an action. */
final class FormulaCompiler {
    private final PathResolver paths;
    private final Settings settings;
    private final Findings findings;

    FormulaCompiler(PathResolver paths, Settings settings, Findings findings) {
        this.paths = paths;
        this.settings = settings;
        this.findings = findings;
    }

    /** Null if the script is not JavaScript. */
    @Nullable
    Formula formula(Action action, Scope scope, List<Source> sources, boolean accumulates) {
        if (!ActionPaths.hasScript(action)) {
            return new Formula(sources, null, List.of(), settings);
        }
        return script(action, "value", action.getValue(), scope, sources, accumulates);
    }

    Formula copy(Source source) {
        return new Formula(List.of(source), null, List.of(), settings);
    }

    /** A test or a key. In a create, whose source is its list, references are paths. */
    @Nullable
    Formula condition(Action action, String key, String code, Scope scope) {
        boolean positions = action.getKind() == ActionKind.SET && (action.getForeach() == null || !key.equals("if"));
        List<Source> sources = action.getFrom().stream()
                .filter(from -> positions)
                .map(from -> paths.source(scope, from, action, "from"))
                .toList();
        return script(action, key, code, scope, sources, false);
    }

    private @Nullable Formula script(
            Action action, String key, String code, Scope scope, List<Source> sources, boolean accumulates) {
        String preamble = settings.recordRules() ? RecordScripts.preamble(code, action, !sources.isEmpty()) : "";
        ScriptText text = ScriptText.of(preamble + code);
        List<Formula.Operand> operands = text.references().stream()
                .map(reference -> operand(reference, text, action, key, scope, sources, accumulates))
                .toList();
        try {
            return new Formula(
                    sources,
                    new CompiledScript(text, settings.nativeMap(), settings.strictScripts()),
                    operands,
                    settings);
        } catch (DataException e) {
            String place = e.line() == 0
                    ? ""
                    : " at its line " + e.line()
                            + (e.column() > 0
                                    ? ", column " + (e.column() - (e.line() == 1 ? preamble.length() : 0))
                                    : "");
            String remedy = e.reason().contains("return") ? ". A script's result is its last expression" : "";
            findings.add(
                    settings.strictScripts(),
                    "SCRIPT-SYNTAX",
                    "the script is not JavaScript" + place + ": " + e.reason() + remedy,
                    action,
                    key);
            // Like a script that fails, it yields nothing, and a default still applies.
            return settings.strictScripts() ? null : new Formula(List.of(), null, List.of(), settings);
        }
    }

    /** A reference is a position, else a source as spelled, else a path of an input, else a context variable. */
    private Formula.Operand operand(
            ScriptText.Reference reference,
            ScriptText script,
            Action action,
            String key,
            Scope scope,
            List<Source> sources,
            boolean accumulates) {
        String text = reference.text();
        if (text.equals("0") && accumulates) {
            return (frame, soFar) -> soFar;
        }
        boolean positional = text.matches("[0-9]{1,4}");
        int position = positional
                ? Integer.parseInt(text) - 1
                : sources.isEmpty() ? -1 : action.getFrom().indexOf(text);
        String path = position >= 0 || positional ? null : paths.spellReference(scope, text);
        if (path == null
                && position < 0
                && !positional
                && !key.equals("value")
                && !scope.items().isEmpty()
                && scope.items().get(0).shape().isOpen()
                && !isKnownVariable(action, text)) {
            // A test has no "from" that could tell a field of an undescribed item from a variable.
            path = text;
        }
        Source source = position >= 0 && position < sources.size()
                ? sources.get(position)
                : path == null ? null : paths.source(scope, path, action, key);
        if (source != null) {
            if (settings.nativeMap()
                    && script.binaryArithmetic()
                    && !reference.exact()
                    && source.shape().element().kind() == TypeKind.NUMBER) {
                String reason = "JavaScript arithmetic is binary, so 0.1 + 0.2 is not 0.3. For " + source.path()
                        + " use add, multiply, divide or sum";
                findings.warning("BINARY-ARITHMETIC", reason, action, key);
            }
            return (frame, soFar) -> source.read(frame);
        }
        if (positional) {
            String reason = position < 0
                    ? "$(0) is the result so far, and needs a foreach on this set"
                    : "$(" + text + ") needs " + text + " sources, and \"from\" has " + sources.size();
            findings.add(settings.strictScripts(), "UNKNOWN-REFERENCE", reason, action, key);
        } else if (!settings.resolveVariables() || (settings.strictScripts() && !isKnownVariable(action, text))) {
            String reading = settings.resolveVariables() ? "a context variable, which may not be set" : "undefined";
            findings.warning(
                    "UNKNOWN-REFERENCE",
                    "$(" + text + ") is not a source of this action, and reads as " + reading,
                    action,
                    key);
        }
        return positional || !settings.resolveVariables()
                ? (frame, soFar) -> ABSENT
                : (frame, soFar) -> frame.variables().get(text);
    }

    private static boolean isKnownVariable(Action action, String name) {
        return Variables.isKnown((Mapping) EcoreUtil.getRootContainer(action), name);
    }
}

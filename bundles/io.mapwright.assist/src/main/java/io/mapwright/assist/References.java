package io.mapwright.assist;

import io.mapwright.engine.script.ScriptToken;
import io.mapwright.model.Action;
import io.mapwright.model.ActionKind;
import io.mapwright.model.ModelPackage;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;

/** The {@code $(…)} references of scripts, as the engine finds them: never in a string or a comment. */
public final class References {
    private static final Pattern POSITION = Pattern.compile("\\d{1,6}");

    private References() {}

    /** The index of the {@code from} entry that a reference stands for, or -1. */
    public static int sourceIndex(Action action, String reference) {
        if (isPosition(reference)) {
            int index = Integer.parseInt(reference) - 1;
            return index < action.getFrom().size() ? index : -1;
        }
        return action.getFrom().indexOf(reference);
    }

    public static boolean isPosition(String reference) {
        return POSITION.matcher(reference).matches();
    }

    /** In each of its {@link #scriptKeys}. */
    public static void rewrite(Action action, UnaryOperator<String> change) {
        scriptKeys(action).forEach(key -> action.eSet(key, rewrite((String) action.eGet(key), change)));
    }

    /** @param change takes and gives what stands between the parentheses */
    public static String rewrite(String script, UnaryOperator<String> change) {
        StringBuilder changed = new StringBuilder(script);
        List<ScriptToken> tokens = ScriptToken.of(script);
        for (int i = tokens.size() - 1; i >= 0; i--) {
            ScriptToken token = tokens.get(i);
            if (token.kind() == ScriptToken.Kind.REFERENCE) {
                String before = text(script, token);
                String after = change.apply(before);
                if (!after.equals(before)) {
                    changed.replace(token.start(), token.end(), "$(" + after + ")");
                }
            }
        }
        return changed.toString();
    }

    /** What stands between the parentheses of a reference's token. */
    public static String text(String script, ScriptToken reference) {
        return script.substring(reference.start() + 2, reference.end() - 1).strip();
    }

    /** The keys of the action's scripts that can read its sources. The tests of a create read paths instead. */
    public static Stream<EAttribute> scriptKeys(Action action) {
        Stream<EAttribute> keys = action.getKind() == ActionKind.SET
                ? Stream.of(
                        ModelPackage.Literals.ACTION__VALUE,
                        ModelPackage.Literals.ACTION__IF,
                        ModelPackage.Literals.ACTION__WHERE)
                : Stream.of(ModelPackage.Literals.ACTION__VALUE);
        return keys.filter(key -> action.eGet(key) != null);
    }
}

package io.mapwright.engine.script;

import io.mapwright.data.DataException;
import io.mapwright.data.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.CompilerEnvirons;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Parser;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.AstRoot;
import org.mozilla.javascript.ast.ExpressionStatement;

/**
 * A script that is one expression without side effects, compiled from Rhino's syntax tree to plain nodes. It gives what
 * Rhino would give or else no answer, so Rhino alone decides each odd case and words each failure.
 */
public final class PlainScript {
    private static final Object[] NO_LOCALS = {};

    private final PlainNode root;

    private PlainScript(PlainNode root) {
        this.root = root;
    }

    /** Null if only Rhino can run it. The arguments are those of {@link CompiledScript}. */
    public static @Nullable PlainScript of(ScriptText text, boolean library, boolean strict) {
        try {
            return onlyStatement(text.code()) instanceof ExpressionStatement statement
                    ? new PlainScript(
                            new PlainExpressions(new Globals(text, library, strict)).compile(statement.getExpression()))
                    : null;
        } catch (NotPlain | RhinoException | StackOverflowError e) {
            return null;
        }
    }

    /** Null if only Rhino can run it on these values. */
    public @Nullable Value run(ScriptHost host) {
        try {
            return PlainValues.fromJs(root.evaluate(host, NO_LOCALS));
        } catch (NotPlain | DataException e) {
            return null;
        }
    }

    static AstNode onlyStatement(String code) {
        CompilerEnvirons settings = new CompilerEnvirons();
        settings.setLanguageVersion(Context.VERSION_ES6);
        settings.setXmlAvailable(false);
        AstRoot tree = new Parser(settings).parse(code, "value", 1);
        if (tree.getFirstChild() instanceof AstNode only && only.getNext() == null) {
            return only;
        }
        throw NotPlain.SIGNAL;
    }

    /** What a script names: its references, and the functions of the library. */
    private record Globals(ScriptText text, boolean library, boolean strict) implements PlainExpressions.Names {
        @Override
        public PlainNode variable(String name) {
            for (int i = 0; i < text.references().size(); i++) {
                if (name.equals(ScriptText.PREFIX + Integer.toString(i, ScriptText.RADIX))) {
                    return new PlainReference(
                            i, strict && !text.references().get(i).exact());
                }
            }
            throw NotPlain.SIGNAL;
        }

        @Override
        public PlainNode call(String name, List<PlainNode> arguments) {
            if (library && ExactFunctions.has(name)) {
                return exact(ExactFunctions.body(name), arguments.toArray(PlainNode[]::new));
            }
            if (library && Library.named(name) != null) {
                return PlainFunction.call(name, arguments, Set.of());
            }
            throw NotPlain.SIGNAL;
        }

        @Override
        public int slot(String name) {
            throw NotPlain.SIGNAL;
        }

        private static PlainNode exact(Function<List<Value>, Value> body, PlainNode[] arguments) {
            return (host, locals) -> {
                List<Value> values = new ArrayList<>(arguments.length);
                for (PlainNode argument : arguments) {
                    values.add(PlainValues.fromJs(argument.evaluate(host, locals)));
                }
                return PlainValues.toJs(body.apply(values), false);
            };
        }
    }
}

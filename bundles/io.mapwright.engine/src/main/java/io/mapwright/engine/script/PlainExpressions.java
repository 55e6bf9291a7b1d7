package io.mapwright.engine.script;

import static io.mapwright.data.Nothing.ABSENT;
import static io.mapwright.data.Nothing.NULL;
import static io.mapwright.engine.script.PlainValues.isTrue;
import static io.mapwright.engine.script.PlainValues.number;
import static io.mapwright.engine.script.PlainValues.require;
import static io.mapwright.engine.script.PlainValues.safe;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.ArrayLiteral;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ConditionalExpression;
import org.mozilla.javascript.ast.ElementGet;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.InfixExpression;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.NumberLiteral;
import org.mozilla.javascript.ast.ParenthesizedExpression;
import org.mozilla.javascript.ast.PropertyGet;
import org.mozilla.javascript.ast.StringLiteral;
import org.mozilla.javascript.ast.UnaryExpression;
import org.mozilla.javascript.ast.UpdateExpression;

/** Compiles expressions to plain nodes. One that it does not know is {@link NotPlain}. */
final class PlainExpressions {
    private static final int MAX_DEPTH = 100;

    private final Names names;
    private int depth;

    /** What the names mean where an expression stands. */
    interface Names {
        PlainNode variable(String name);

        PlainNode call(String name, List<PlainNode> arguments);

        /** The place among the locals of a variable that may be assigned. */
        int slot(String name);
    }

    PlainExpressions(Names names) {
        this.names = names;
    }

    PlainNode compile(AstNode node) {
        require(++depth <= MAX_DEPTH);
        PlainNode compiled = switch (node.getType()) {
            case Token.STRING -> constant(as(StringLiteral.class, node).getValue());
            case Token.NUMBER -> constant(safe(as(NumberLiteral.class, node).getNumber()));
            case Token.TRUE, Token.FALSE -> constant(node.getType() == Token.TRUE);
            case Token.NULL -> constant(NULL);
            case Token.UNDEFINED -> constant(ABSENT);
            case Token.NAME -> name(node).equals("undefined") ? constant(ABSENT) : names.variable(name(node));
            case Token.LP -> compile(as(ParenthesizedExpression.class, node).getExpression());
            case Token.HOOK -> conditional(as(ConditionalExpression.class, node));
            case Token.NOT, Token.NEG, Token.POS, Token.TYPEOF -> unary(as(UnaryExpression.class, node));
            case Token.ARRAYLIT -> list(as(ArrayLiteral.class, node));
            case Token.GETPROP -> length(as(PropertyGet.class, node));
            case Token.GETELEM -> item(as(ElementGet.class, node));
            case Token.CALL -> call(as(FunctionCall.class, node));
            case Token.ASSIGN_ADD -> increase(as(Assignment.class, node));
            case Token.INC -> increment(as(UpdateExpression.class, node));
            default -> binary(as(InfixExpression.class, node));
        };
        depth--;
        return compiled;
    }

    static <T> T as(Class<T> kind, @Nullable Object node) {
        if (!kind.isInstance(node)) {
            throw NotPlain.SIGNAL;
        }
        return kind.cast(node);
    }

    static String name(AstNode node) {
        return as(Name.class, node).getIdentifier();
    }

    static PlainNode constant(Object value) {
        return (host, locals) -> value;
    }

    private PlainNode conditional(ConditionalExpression node) {
        PlainNode test = compile(node.getTestExpression());
        PlainNode then = compile(node.getTrueExpression());
        PlainNode otherwise = compile(node.getFalseExpression());
        return (host, locals) -> (isTrue(test.evaluate(host, locals)) ? then : otherwise).evaluate(host, locals);
    }

    private PlainNode unary(UnaryExpression node) {
        PlainNode operand = compile(node.getOperand());
        return switch (node.getOperator()) {
            case Token.NOT -> (host, locals) -> !isTrue(operand.evaluate(host, locals));
            case Token.NEG -> (host, locals) -> -number(operand.evaluate(host, locals));
            case Token.POS -> (host, locals) -> number(operand.evaluate(host, locals));
            default -> (host, locals) -> PlainValues.typeOf(operand.evaluate(host, locals));
        };
    }

    private PlainNode binary(InfixExpression node) {
        PlainNode left = compile(node.getLeft());
        PlainNode right = compile(node.getRight());
        if (node.getOperator() == Token.AND || node.getOperator() == Token.OR) {
            boolean decisive = node.getOperator() == Token.OR;
            return (host, locals) -> {
                Object first = left.evaluate(host, locals);
                return isTrue(first) == decisive ? first : right.evaluate(host, locals);
            };
        }

        return new PlainOperation(node.getOperator(), left, right);
    }

    private PlainNode list(ArrayLiteral node) {
        PlainNode[] items = all(node.getElements()).toArray(PlainNode[]::new);
        return (host, locals) -> PlainNode.evaluateAll(items, host, locals);
    }

    private PlainNode length(PropertyGet node) {
        require(name(node.getProperty()).equals("length"));
        PlainNode target = compile(node.getTarget());
        return (host, locals) -> (double) PlainBuiltIns.length(target.evaluate(host, locals));
    }

    private PlainNode item(ElementGet node) {
        PlainNode target = compile(node.getTarget());
        PlainNode position = compile(node.getElement());
        return (host, locals) -> PlainBuiltIns.item(target.evaluate(host, locals), position.evaluate(host, locals));
    }

    private PlainNode call(FunctionCall node) {
        require(!node.isOptionalCall());
        List<PlainNode> given = all(node.getArguments());
        PlainNode[] arguments = given.toArray(PlainNode[]::new);
        Function<Object[], Object> function = PlainBuiltIns.function(globalName(node.getTarget()), arguments.length);
        if (function != null) {
            return (host, locals) -> function.apply(PlainNode.evaluateAll(arguments, host, locals));
        }
        if (node.getTarget() instanceof Name name) {
            return names.call(name.getIdentifier(), given);
        }

        PropertyGet member = as(PropertyGet.class, node.getTarget());
        require(member.getType() == Token.GETPROP);
        PlainNode target = compile(member.getTarget());
        PlainBuiltIns.Method method = PlainBuiltIns.method(name(member.getProperty()), arguments.length);
        return (host, locals) ->
                method.call(target.evaluate(host, locals), PlainNode.evaluateAll(arguments, host, locals));
    }

    /** Such as {@code String} or {@code Math.floor}; else empty. */
    private static String globalName(AstNode node) {
        if (node instanceof PropertyGet member && node.getType() == Token.GETPROP) {
            return globalName(member.getTarget()) + "." + name(member.getProperty());
        }
        return node instanceof Name name ? name.getIdentifier() : "";
    }

    private PlainNode increase(Assignment node) {
        int slot = names.slot(name(node.getLeft()));
        PlainNode amount = compile(node.getRight());
        return (host, locals) -> locals[slot] = PlainValues.plus(locals[slot], amount.evaluate(host, locals));
    }

    private PlainNode increment(UpdateExpression node) {
        require(node.isPostfix());
        int slot = names.slot(name(node.getOperand()));
        return (host, locals) -> {
            double before = number(locals[slot]);
            locals[slot] = safe(before + 1);
            return before;
        };
    }

    private List<PlainNode> all(List<AstNode> nodes) {
        List<PlainNode> compiled = new ArrayList<>();
        for (AstNode node : nodes) {
            compiled.add(compile(node));
        }
        return compiled;
    }
}

package io.mapwright.engine.script;

import static io.mapwright.engine.script.PlainValues.compare;
import static io.mapwright.engine.script.PlainValues.number;
import static io.mapwright.engine.script.PlainValues.safe;

import java.util.Set;
import org.mozilla.javascript.Token;

/** Arithmetic or a comparison. It is {@link NotPlain} with any other operator. */
record PlainOperation(int operator, PlainNode left, PlainNode right) implements PlainNode {
    private static final Set<Integer> OPERATORS = Set.of(
            Token.ADD,
            Token.SUB,
            Token.MUL,
            Token.DIV,
            Token.MOD,
            Token.LT,
            Token.LE,
            Token.GT,
            Token.GE,
            Token.EQ,
            Token.NE,
            Token.SHEQ,
            Token.SHNE);

    PlainOperation {
        PlainValues.require(OPERATORS.contains(operator));
    }

    @Override
    public Object evaluate(ScriptHost host, Object[] locals) {
        // Most operands are references, and a call that names their class is far quicker.
        Object one = left instanceof PlainReference reference
                ? reference.evaluate(host, locals)
                : left.evaluate(host, locals);
        Object other = right instanceof PlainReference reference
                ? reference.evaluate(host, locals)
                : right.evaluate(host, locals);
        return switch (operator) {
            case Token.ADD -> PlainValues.plus(one, other);
            case Token.SUB -> safe(number(one) - number(other));
            case Token.MUL -> safe(number(one) * number(other));
            case Token.DIV -> safe(number(one) / number(other));
            case Token.MOD -> safe(number(one) % number(other));
            default -> holds(one, other);
        };
    }

    private Boolean holds(Object one, Object other) {
        return switch (operator) {
            case Token.LT -> compare(one, other) < 0;
            case Token.LE -> compare(one, other) <= 0;
            case Token.GT -> compare(one, other) > 0;
            case Token.GE -> compare(one, other) >= 0;
            case Token.EQ -> PlainValues.alike(one, other);
            case Token.NE -> !PlainValues.alike(one, other);
            case Token.SHEQ -> PlainValues.same(one, other);
            default -> !PlainValues.same(one, other);
        };
    }
}

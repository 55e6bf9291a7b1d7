package io.mapwright.engine.script;

import static io.mapwright.data.Nothing.ABSENT;
import static io.mapwright.data.Nothing.NULL;
import static java.util.Objects.requireNonNull;

import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.ListValue;
import io.mapwright.data.Nothing;
import io.mapwright.data.NumberValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.engine.types.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.mozilla.javascript.LambdaFunction;

/** Decimal arithmetic for native maps. A missing operand gives a missing result; {@code sum} passes over it. */
final class ExactFunctions {
    private static final int MAX_PLACES = 100;
    private static final int MANY = Integer.MAX_VALUE;

    private record Exact(LibraryFunction entry, Function<List<Value>, Value> body) {}

    private static final Map<String, Exact> ALL = new LinkedHashMap<>();

    static {
        define(
                "sum(a, b, …)",
                "The total of values or lists, passing over absent and null.",
                "sum([0.1, 0.2], null)",
                "0.3",
                args -> NumberValue.of(total(numbers(new ListValue(args)))));
        define("add(a, b, …)", "The sum.", "add(0.1, 0.2)", "0.3", present(2, MANY, ExactFunctions::total));
        define(
                "subtract(a, b)",
                "The difference.",
                "subtract(0.3, 0.1)",
                "0.2",
                present(2, 2, numbers -> numbers.get(0).subtract(numbers.get(1))));
        define(
                "multiply(a, b, …)",
                "The product, with all its decimals.",
                "multiply('1.10', 3)",
                "3.30",
                present(2, MANY, numbers -> numbers.stream().reduce(BigDecimal.ONE, BigDecimal::multiply)));
        define(
                "divide(a, b, decimals)",
                "The quotient rounded half up, or to 34 digits without decimals.",
                "divide(10, 3, 2)",
                "3.33",
                present(2, 3, ExactFunctions::divide));
        define(
                "sumProduct(list, list, …)",
                "The total of the products of the items at each position.",
                "sumProduct([2, 3], [0.1, 1.5])",
                "4.7",
                ExactFunctions::sumProduct);
        define(
                "average(list, decimals)",
                "The mean of the values that are there, or absent. It rounds as divide does.",
                "average([1, 2, null], 2)",
                "1.50",
                ExactFunctions::average);
        define(
                "round(a, decimals)",
                "Rounded half up, to a whole number without decimals.",
                "round(1.005, 2)",
                "1.01",
                rounding(RoundingMode.HALF_UP));
        define(
                "roundEven(a, decimals)",
                "Rounded with a half going to the even digit.",
                "roundEven(2.5)",
                "2",
                rounding(RoundingMode.HALF_EVEN));
        define(
                "roundDown(a, decimals)",
                "Rounded toward zero.",
                "roundDown(2.79, 1)",
                "2.7",
                rounding(RoundingMode.DOWN));
        define("roundUp(a, decimals)", "Rounded away from zero.", "roundUp(2.01)", "3", rounding(RoundingMode.UP));
        define(
                "abs(a)",
                "Without its sign.",
                "abs('-4.50')",
                "4.50",
                present(1, 1, numbers -> numbers.get(0).abs()));
        define(
                "trimZeros(a)",
                "Without the zeros that end its decimals.",
                "trimZeros('4.50')",
                "4.5",
                present(1, 1, numbers -> numbers.get(0).stripTrailingZeros()));
        define(
                "toText(a)",
                "A number as text with the digits that it came with, which JavaScript would shorten.",
                "toText(round(2.5, 2))",
                "\"2.50\"",
                args -> args.isEmpty()
                        ? ABSENT
                        : args.get(0) instanceof Nothing
                                ? args.get(0)
                                : new TextValue(args.get(0).text()));
    }

    private ExactFunctions() {}

    private static void define(
            String signature, String help, String example, String result, Function<List<Value>, Value> body) {
        LibraryFunction entry = new LibraryFunction(signature, LibraryFunction.Group.EXACT, help, example, result);
        ALL.put(entry.name(), new Exact(entry, body));
    }

    static List<LibraryFunction> catalogue() {
        return ALL.values().stream().map(Exact::entry).toList();
    }

    static boolean has(String name) {
        return ALL.containsKey(name);
    }

    static Function<List<Value>, Value> body(String name) {
        return requireNonNull(ALL.get(name)).body;
    }

    static LambdaFunction callable(String name) {
        Function<List<Value>, Value> body = body(name);
        return new LambdaFunction(Sandbox.SCOPE, name, 2, (context, callScope, self, args) -> {
            JsValues values = ((Sandbox.Run) context).values();
            try {
                return values.toJs(
                        body.apply(Arrays.stream(args).map(values::fromJs).toList()), true);
            } catch (DataException e) {
                throw new Sandbox.Halt(e.code(), name + ": " + e.reason());
            }
        });
    }

    private static Function<List<Value>, Value> present(
            int least, int most, Function<List<BigDecimal>, BigDecimal> function) {
        return args -> {
            if (args.size() < least || args.size() > most) {
                throw new DataException(
                        ErrorCode.SCRIPT_ERROR,
                        "it takes " + (args.size() < least ? "at least " + least : "at most " + most) + " numbers");
            }
            if (args.contains(ABSENT) || args.contains(NULL)) {
                return args.contains(ABSENT) ? ABSENT : NULL;
            }
            return NumberValue.of(function.apply(
                    args.stream().map(arg -> Numbers.number(arg).decimal()).toList()));
        };
    }

    private static Function<List<Value>, Value> rounding(RoundingMode mode) {
        return present(1, 2, numbers -> numbers.get(0).setScale(numbers.size() > 1 ? places(numbers.get(1)) : 0, mode));
    }

    private static List<BigDecimal> numbers(Value value) {
        if (value instanceof ListValue list) {
            return list.items().stream().flatMap(item -> numbers(item).stream()).toList();
        }
        // The running total of a text target starts as empty text.
        return value instanceof Nothing || value.text().isEmpty()
                ? List.of()
                : List.of(Numbers.number(value).decimal());
    }

    private static BigDecimal total(List<BigDecimal> numbers) {
        return numbers.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static Value average(List<Value> args) {
        if (args.isEmpty() || args.size() > 2) {
            throw new DataException(ErrorCode.SCRIPT_ERROR, "it takes a list, and perhaps the number of decimals");
        }
        List<BigDecimal> numbers = numbers(args.get(0));
        List<BigDecimal> operands = new ArrayList<>(List.of(total(numbers), BigDecimal.valueOf(numbers.size())));
        args.stream()
                .skip(1)
                .forEach(places -> operands.add(Numbers.number(places).decimal()));
        return numbers.isEmpty() ? ABSENT : NumberValue.of(divide(operands));
    }

    private static Value sumProduct(List<Value> args) {
        List<List<Value>> lists = args.stream().map(ListValue::itemsOf).toList();
        if (lists.stream().map(List::size).distinct().count() != 1) {
            throw new DataException(
                    ErrorCode.SCRIPT_ERROR,
                    "it takes lists of one length, and these have "
                            + lists.stream().map(List::size).toList()
                            + " items. Where an item may lack a field, loop with foreach");
        }
        BigDecimal total = BigDecimal.ZERO;
        for (int i = 0; i < lists.get(0).size(); i++) {
            BigDecimal product = BigDecimal.ONE;
            for (List<Value> list : lists) {
                product = product.multiply(total(numbers(list.get(i))));
            }
            total = total.add(product);
        }
        return NumberValue.of(total);
    }

    private static BigDecimal divide(List<BigDecimal> numbers) {
        if (numbers.get(1).signum() == 0) {
            throw new DataException(
                    ErrorCode.INVALID_NUMBER,
                    numbers.get(0).toPlainString() + " cannot be divided by zero. Test the divisor first");
        }
        return numbers.size() > 2
                ? numbers.get(0).divide(numbers.get(1), places(numbers.get(2)), RoundingMode.HALF_UP)
                : numbers.get(0).divide(numbers.get(1), MathContext.DECIMAL128);
    }

    private static int places(BigDecimal places) {
        if (places.stripTrailingZeros().scale() > 0 || places.abs().compareTo(BigDecimal.valueOf(MAX_PLACES)) > 0) {
            throw new DataException(
                    ErrorCode.SCRIPT_ERROR, "the number of decimals must be a whole number up to " + MAX_PLACES);
        }
        return places.intValue();
    }
}

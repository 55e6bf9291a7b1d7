package io.mapwright.assist.example;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sums, differences, products and quotients of up to three numbers, each perhaps scaled by a constant and rounded. */
final class Arithmetic {
    private static final int MOST_FOUND = 12;
    /** Each runs some ten scripts, and few examples let many estimates through. */
    private static final int MOST_TRIED = 80;

    private static final int MOST_DIGITS = 7;
    private static final double NOISE = 1e-11;

    private interface Calculation {
        double of(double a, double b, double c);
    }

    /** @param symmetric how many of the first operands may change places */
    private record Form(String code, int operands, int symmetric, double cost, Calculation estimate) {}

    private static final List<Form> FORMS = List.of(
            new Form("$(1)", 1, 1, 0, (a, b, c) -> a),
            new Form("abs($(1))", 1, 1, 1.2, (a, b, c) -> Math.abs(a)),
            new Form("$(1) % 60", 1, 1, 2.5, (a, b, c) -> a % 60),
            new Form("$(1) % 100", 1, 1, 2.5, (a, b, c) -> a % 100),
            new Form("multiply($(1), $(2))", 2, 2, 1, (a, b, c) -> a * b),
            new Form("add($(1), $(2))", 2, 2, 1, (a, b, c) -> a + b),
            new Form("subtract($(1), $(2))", 2, 1, 1.1, (a, b, c) -> a - b),
            new Form("divide($(1), $(2))", 2, 1, 1.2, (a, b, c) -> a / b),
            new Form("max($(1), $(2))", 2, 2, 1.6, (a, b, c) -> Math.max(a, b)),
            new Form("min($(1), $(2))", 2, 2, 1.6, (a, b, c) -> Math.min(a, b)),
            new Form("multiply($(1), add(1, $(2)))", 2, 1, 2, (a, b, c) -> a * (1 + b)),
            new Form("multiply($(1), subtract(1, $(2)))", 2, 1, 2, (a, b, c) -> a * (1 - b)),
            new Form("multiply($(1), add(100, $(2)), 0.01)", 2, 1, 2.3, (a, b, c) -> a * (1 + b / 100)),
            new Form("multiply($(1), subtract(100, $(2)), 0.01)", 2, 1, 2.3, (a, b, c) -> a * (1 - b / 100)),
            new Form("divide($(1), multiply($(2), $(2)))", 2, 1, 3, (a, b, c) -> a / (b * b)),
            new Form("divide(subtract($(1), $(2)), $(1))", 2, 1, 2.6, (a, b, c) -> (a - b) / a),
            new Form("divide(subtract($(1), $(2)), $(2))", 2, 1, 2.6, (a, b, c) -> (a - b) / b),
            new Form("add($(1), $(2), $(3))", 3, 3, 1.5, (a, b, c) -> a + b + c),
            new Form("multiply($(1), $(2), $(3))", 3, 3, 1.5, (a, b, c) -> a * b * c),
            new Form("subtract(add($(1), $(2)), $(3))", 3, 2, 2.1, (a, b, c) -> a + b - c),
            new Form("subtract($(3), add($(1), $(2)))", 3, 2, 2.1, (a, b, c) -> c - a - b),
            new Form("add(multiply($(1), $(2)), $(3))", 3, 2, 2, (a, b, c) -> a * b + c),
            new Form("subtract(multiply($(1), $(2)), $(3))", 3, 2, 2.1, (a, b, c) -> a * b - c),
            new Form("multiply(add($(1), $(2)), $(3))", 3, 2, 2.1, (a, b, c) -> (a + b) * c),
            new Form("multiply(subtract($(1), $(2)), $(3))", 3, 1, 2.2, (a, b, c) -> (a - b) * c),
            new Form("divide(multiply($(1), $(2)), $(3))", 3, 2, 2.3, (a, b, c) -> a * b / c),
            new Form("multiply($(1), $(2), subtract(1, $(3)))", 3, 2, 2.5, (a, b, c) -> a * b * (1 - c)),
            new Form("multiply($(1), $(2), add(1, $(3)))", 3, 2, 2.5, (a, b, c) -> a * b * (1 + c)),
            new Form("multiply($(1), $(2), subtract(100, $(3)), 0.01)", 3, 2, 2.8, (a, b, c) -> a * b * (1 - c / 100)),
            new Form("multiply($(1), $(2), add(100, $(3)), 0.01)", 3, 2, 2.8, (a, b, c) -> a * b * (1 + c / 100)));

    private final WantedNumbers wanted;
    private final List<Term> operands;
    private final int[] rows;
    private final double[] goal;
    private final double unit;
    private final Map<Integer, double[]> known = new HashMap<>();
    private final List<Candidate> found = new ArrayList<>();
    private double ceiling;
    private int tried;

    /** @param ceiling what a rule may cost at most, since a cheaper one is known */
    Arithmetic(WantedNumbers wanted, double ceiling) {
        this.wanted = wanted;
        this.ceiling = ceiling;
        operands = wanted.question.columns().numbers().stream()
                .filter(term -> term.keys == null)
                .toList();
        rows = wanted.question.rows().stream()
                .filter(row -> !Double.isNaN(wanted.values[row]))
                .limit(200)
                .mapToInt(row -> row)
                .toArray();
        goal = IntStream.of(rows).mapToDouble(row -> wanted.values[row]).toArray();
        unit = Math.pow(10, -wanted.decimals);
    }

    /** A constant can make nearly anything fit a few examples, so calculations without one come first. */
    List<Candidate> find() {
        search(false);
        search(true);
        return found;
    }

    private void search(boolean withConstants) {
        for (Form form : FORMS) {
            int most = Math.min(operands.size(), form.operands == 1 ? 400 : form.operands == 2 ? 60 : 22);
            for (int a = 0; a < most; a++) {
                for (int b = form.symmetric > 1 ? a + 1 : 0; b < (form.operands > 1 ? most : 1); b++) {
                    for (int c = form.symmetric > 2 ? b + 1 : 0; c < (form.operands > 2 ? most : 1); c++) {
                        consider(form, Arrays.copyOf(new int[] {a, b, c}, form.operands), withConstants);
                    }
                }
            }
        }
    }

    private void consider(Form form, int[] chosen, boolean withConstants) {
        double cost = form.cost;
        for (int i = 0; i < chosen.length; i++) {
            cost += i > 0 && (chosen[i] == chosen[0] || (i == 2 && chosen[2] == chosen[1]))
                    ? Double.POSITIVE_INFINITY
                    : operands.get(chosen[i]).cost;
        }
        if (cost > ceiling || found.size() >= MOST_FOUND || tried >= MOST_TRIED) {
            return;
        }
        double[] a = values(chosen[0]);
        double[] b = values(chosen[Math.min(1, chosen.length - 1)]);
        double[] c = values(chosen[chosen.length - 1]);
        double[] estimates = new double[rows.length];
        Arrays.setAll(estimates, i -> form.estimate.of(a[i], b[i], c[i]));
        if (!coversAllButADefault(estimates)) {
            return;
        }
        Supplier<Term> term = () -> form.code.equals("$(1)")
                ? operands.get(chosen[0])
                : Term.of(
                        form.code,
                        form.cost,
                        IntStream.of(chosen).mapToObj(operands::get).toArray(Term[]::new));
        if (!withConstants) {
            if (near(estimates, 1, 0)) {
                offer(term.get(), "");
            }
        } else if (IntStream.of(chosen).noneMatch(operand -> isLength(operands.get(operand)))
                && !scaled(term, estimates)
                && (form.operands == 1 || form.cost <= 1)) {
            shifted(term, estimates);
        }
    }

    /** A length goes roughly with many things, and some factor would make it fit. */
    private static boolean isLength(Term operand) {
        return operand.read == null && operand.toString().startsWith("length(");
    }

    private boolean coversAllButADefault(double[] estimates) {
        double rest = Double.NaN;
        for (int i = 0; i < goal.length; i++) {
            if (Double.isNaN(estimates[i])) {
                if (!Double.isNaN(rest) && rest != goal[i]) {
                    return false;
                }
                rest = goal[i];
            }
        }
        return true;
    }

    private double[] values(int operand) {
        return known.computeIfAbsent(
                operand,
                unused -> IntStream.of(rows)
                        .mapToDouble(row -> {
                            BigDecimal number =
                                    Cells.number(operands.get(operand).at(row));
                            return number == null ? Double.NaN : number.doubleValue();
                        })
                        .toArray());
    }

    /** Within what any rounding could take away. Places that lack an operand are left to a default. */
    private boolean near(double[] estimates, double factor, double offset) {
        boolean somewhere = false;
        for (int i = 0; i < goal.length; i++) {
            if (Math.abs(estimates[i] * factor + offset - goal[i]) > unit + NOISE * Math.abs(goal[i])) {
                return false;
            }
            somewhere |= !Double.isNaN(estimates[i]);
        }
        return somewhere;
    }

    /** Each place confines the factor to a range. The shortest number in all the ranges is the one to try. */
    private boolean scaled(Supplier<Term> term, double[] estimates) {
        for (double[] slack : new double[][] {{0.5, 0.5}, {0, 1}, {1, 0}}) {
            double low = Double.NEGATIVE_INFINITY;
            double high = Double.POSITIVE_INFINITY;
            for (int i = 0; i < goal.length && low <= high; i++) {
                double noise = NOISE * Math.abs(goal[i]);
                if (Double.isFinite(estimates[i]) && estimates[i] != 0) {
                    double one = (goal[i] - slack[0] * unit - noise) / estimates[i];
                    double other = (goal[i] + slack[1] * unit + noise) / estimates[i];
                    low = Math.max(low, Math.min(one, other));
                    high = Math.min(high, Math.max(one, other));
                }
            }
            if (low <= high && Double.isFinite(low) && low * high > 0 && factor(term, low, high)) {
                return true;
            }
        }
        return false;
    }

    private boolean factor(Supplier<Term> term, double low, double high) {
        BigDecimal factor = shortest(low, high);
        BigDecimal divisor = shortest(1 / high, 1 / low);
        boolean divides = divisor != null
                && (factor == null
                        || divisor.precision() < factor.precision()
                        || (divisor.precision() == factor.precision()
                                && high < 0.011
                                && low > 0
                                && divisor.unscaledValue().equals(BigInteger.ONE)));
        BigDecimal constant = divides ? divisor : factor;
        if (constant == null || constant.compareTo(BigDecimal.ONE) == 0 || (goal.length == 1 && price(constant) > 1)) {
            return false;
        }
        Term scaled = term.get()
                .then(
                        (divides ? "divide" : "multiply") + "($(1), " + constant.toPlainString() + ")",
                        1 + price(constant));
        // With the next digit free, another constant would do as well.
        boolean loose =
                (high - low) / Math.abs(low) > Math.pow(10, -constant.precision() - 1) && constant.precision() > 1;
        return offer(scaled, loose ? "the examples give the constant only roughly" : "");
    }

    private void shifted(Supplier<Term> term, double[] estimates) {
        List<Integer> usable = IntStream.range(0, goal.length)
                .filter(i -> Double.isFinite(estimates[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> estimates[i]))
                .toList();
        long spread = usable.stream().map(i -> estimates[i]).distinct().count();
        if (spread < 3) {
            return;
        }
        int least = usable.get(0);
        int most = usable.get(usable.size() - 1);
        double slope = (goal[most] - goal[least]) / (estimates[most] - estimates[least]);
        for (int digits = 1; digits <= (spread > 4 ? 3 : 1) && slope != 0; digits++) {
            BigDecimal factor =
                    BigDecimal.valueOf(slope).round(new MathContext(digits)).stripTrailingZeros();
            double middle = usable.stream()
                    .mapToDouble(i -> goal[i] - estimates[i] * factor.doubleValue())
                    .average()
                    .orElseThrow();
            BigDecimal offset = shortest(middle - unit / 2, middle + unit / 2);
            if (offset != null && offset.signum() != 0 && near(estimates, factor.doubleValue(), offset.doubleValue())) {
                boolean turned = factor.compareTo(BigDecimal.ONE.negate()) == 0;
                Term scaled = turned || factor.compareTo(BigDecimal.ONE) == 0
                        ? term.get()
                        : term.get().then("multiply($(1), " + factor.toPlainString() + ")", 1 + price(factor));
                String code = turned
                        ? "subtract(" + offset.toPlainString() + ", $(1))"
                        : (offset.signum() > 0 ? "add" : "subtract") + "($(1), "
                                + offset.abs().toPlainString() + ")";
                if (offer(scaled.then(code, 1.2 + price(offset)), "")) {
                    return;
                }
            }
        }
    }

    private static double price(BigDecimal constant) {
        return constant.unscaledValue().abs().equals(BigInteger.ONE) ? 0.3 : 1.1 * constant.precision();
    }

    private static @Nullable BigDecimal shortest(double low, double high) {
        for (int digits = 1; digits <= MOST_DIGITS && Double.isFinite(low + high); digits++) {
            BigDecimal middle = BigDecimal.valueOf((low + high) / 2).round(new MathContext(digits));
            if (middle.doubleValue() >= low && middle.doubleValue() <= high) {
                return middle.stripTrailingZeros();
            }
        }
        return null;
    }

    private boolean offer(Term calculation, String caveat) {
        if (calculation.cost > ceiling) {
            return false;
        }
        tried++;
        Candidate candidate = wanted.finish(calculation, caveat);
        if (candidate != null && Rule.fit(candidate, wanted.question) != null) {
            found.add(candidate);
            ceiling = Math.min(ceiling, candidate.term().cost + 1);
        }
        return candidate != null;
    }
}

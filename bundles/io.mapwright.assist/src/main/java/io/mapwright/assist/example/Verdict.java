package io.mapwright.assist.example;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.assist.match.Words;
import io.mapwright.data.Json;
import io.mapwright.data.Value;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rule that a target gets, if the examples single one out.
 *
 * @param rule null if the finding is open
 */
record Verdict(@Nullable Rule rule, Finding finding) {
    /** Rules whose ranks differ by less than this are as good as each other. */
    private static final double TIE = 0.22;

    /** What a target may be called that takes one value of a list in this way. */
    private static final Map<String, Set<String>> PICKS = Map.of(
            "first", Set.of("first", "primary", "main"),
            "last", Set.of("last"),
            "sum", Set.of("sum", "total", "subtotal"),
            "average", Set.of("average", "mean"),
            "max", Set.of("maximum", "highest", "largest", "peak", "latest"),
            "min", Set.of("minimum", "lowest", "smallest", "earliest"));

    private static final int MOST_CONFIRMED = 8;
    private static final int FEW_EXAMPLES = 3;

    /** @param confirmed whether the engine, given the rule, writes the wanted values */
    static Verdict of(Question question, Predicate<Rule> confirmed) {
        List<Map.Entry<Value, Long>> counts = question.counts();
        List<Rule> rules = RuleSearch.of(question);
        if (counts.size() == 1
                && (question.rows().size() > 1 || Cells.isBlank(counts.get(0).getKey()))) {
            return ofOneValue(question, rules, confirmed);
        }
        List<Rule> supported =
                rules.stream().filter(rule -> rule.support() >= 0).toList();
        Rule best = supported.stream()
                .limit(MOST_CONFIRMED)
                .filter(confirmed)
                .findFirst()
                .orElse(null);
        if (best == null) {
            return unexplained(
                    question,
                    rules.stream()
                            .filter(rule -> rule.support() > -6)
                            .limit(3)
                            .filter(confirmed)
                            .toList());
        }
        List<Rule> picks = supported.stream()
                .filter(rule -> !pick(best).isEmpty()
                        && !pick(rule).isEmpty()
                        && rule.cost() < best.cost() + 0.8
                        && !rivals(rule.term(), best.term()))
                .toList();
        if (picks.stream().map(Verdict::pick).distinct().count() > 1) {
            return amongPicks(question, picks, confirmed);
        }
        return among(question, best, supported.subList(supported.indexOf(best) + 1, supported.size()), confirmed);
    }

    /** In short lists the first item is often the greatest too, and with one item it is also the sum. */
    private static Verdict amongPicks(Question question, List<Rule> picks, Predicate<Rule> confirmed) {
        List<String> words = Words.of(question.target().last());
        return picks.stream()
                .filter(rule ->
                        !Collections.disjoint(PICKS.getOrDefault(pick(rule), Set.of()), words) && confirmed.test(rule))
                .findFirst()
                .map(rule -> found(question, rule.noting("chosen by its name among " + list(picks))))
                .orElseGet(() ->
                        open(Finding.Kind.AMBIGUOUS, question, "the examples cannot tell these apart: " + list(picks)));
    }

    /** Empty if the rule takes no one value of a list. */
    private static String pick(Rule rule) {
        String script = rule.term().script(read -> "");
        return PICKS.keySet().stream()
                .filter(name -> script.contains(name + "()"))
                .sorted()
                .findFirst()
                .orElse("");
    }

    private static Verdict among(Question question, Rule best, List<Rule> others, Predicate<Rule> confirmed) {
        List<Rule> close = others.stream()
                .filter(other -> other.cost() < best.cost() + TIE)
                .limit(MOST_CONFIRMED)
                .toList();
        List<Rule> ties = close.stream()
                .filter(other -> RuleSearch.rank(other, question) < RuleSearch.rank(best, question) + TIE
                        && rivals(other.term(), best.term()))
                .filter(confirmed)
                .toList();
        if (!ties.isEmpty()) {
            return open(
                    Finding.Kind.AMBIGUOUS,
                    question,
                    "the examples cannot tell these apart: "
                            + list(Stream.concat(Stream.of(best), ties.stream()).toList()));
        }
        List<Rule> outnamed = close.stream()
                .filter(other -> rivals(other.term(), best.term()))
                .toList();
        Rule rule = outnamed.isEmpty() ? best : best.noting("chosen by its name over " + list(outnamed));
        boolean few = question.rows().size() < FEW_EXAMPLES && rule.term().read == null;
        return found(question, few ? rule.noting("few examples show it") : rule);
    }

    /** Whether they read different things. A field of an item and its namesake further out count as one. */
    static boolean rivals(Term one, Term other) {
        boolean otherOrder =
                !Objects.equals(dateOrder(one), dateOrder(other)) && dateOrder(one) != null && dateOrder(other) != null;
        return otherOrder || !covers(one, other) || !covers(other, one);
    }

    private static @Nullable String dateOrder(Term term) {
        Matcher pattern = Pattern.compile("'(d+\\W?MM?|MM?\\W?d+)\\W?y").matcher(term.toString());
        return pattern.find() ? pattern.group(1).substring(0, 1) : null;
    }

    private static boolean covers(Term one, Term other) {
        return other.reads().stream()
                .allMatch(read -> one.reads().stream()
                        .anyMatch(own -> own.path().equals(read.path())
                                || (own.up() != read.up()
                                        && own.path().last().equals(read.path().last()))));
    }

    /** Every example has the same value: a constant, unless a source gives it too. */
    private static Verdict ofOneValue(Question question, List<Rule> rules, Predicate<Rule> confirmed) {
        Value value = question.at(question.rows().get(0));
        Rule constant = Rule.bare(Term.constant(value, 1));
        List<Rule> sourced = (Cells.isBlank(value)
                        ? question.columns().fields.stream()
                                .filter(field -> question.likeness(field) > 0.6
                                        && question.rows().stream().allMatch(row -> question.holds(field, row)))
                                .map(field -> Rule.bare(field))
                        : rules.stream()
                                .filter(rule -> rule.fallback() == ABSENT
                                        ? rule.cost() < 2.3 || rule.support() > 8
                                        : question.likeness(rule.term()) > 0.6))
                .filter(rule -> question.rows().size() < 8 || Cells.bits(value) > 6 || rule.term().read != null)
                .limit(MOST_CONFIRMED)
                .filter(confirmed)
                .toList();
        if (!sourced.isEmpty() && (question.likeness(sourced.get(0).term()) > 0.3 || Cells.bits(value) >= 8)) {
            return among(
                    question,
                    sourced.get(0).noting("every example has " + Json.brief(value) + ", so it could be a constant"),
                    sourced.subList(1, sourced.size()),
                    confirmed);
        }
        if (!sourced.isEmpty()) {
            return open(
                    Finding.Kind.AMBIGUOUS,
                    question,
                    "the examples cannot tell these apart: " + constant + "; " + list(sourced));
        }
        if (value == ABSENT || !confirmed.test(constant)) {
            return open(
                    Finding.Kind.UNEXPLAINED,
                    question,
                    value == ABSENT ? "no example has a value" : "the output's schema refuses " + Json.brief(value));
        }
        if (question.rows().size() <= FEW_EXAMPLES && Cells.bits(value) < 4 && !Cells.isBlank(value)) {
            return unexplained(question, List.of(constant));
        }
        return found(
                question,
                question.rows().size() <= FEW_EXAMPLES || Cells.isBlank(value)
                        ? constant.noting(
                                "it is the same in all " + question.rows().size() + " examples")
                        : constant);
    }

    private static Verdict unexplained(Question question, List<Rule> weak) {
        List<String> shown = question.filled().counts().stream()
                .limit(3)
                .map(count -> Json.brief(count.getKey()))
                .toList();
        if (!weak.isEmpty()) {
            return open(Finding.Kind.AMBIGUOUS, question, "too few examples to rule out a coincidence: " + list(weak));
        }
        return open(
                Finding.Kind.UNEXPLAINED,
                question,
                "no rule gives " + String.join(", ", shown)
                        + (question.rows().size() == 1 ? ". It may be a constant: a second example would show" : ""));
    }

    private static Verdict found(Question question, Rule rule) {
        return new Verdict(
                rule,
                rule.caveat().isEmpty()
                        ? new Finding(Finding.Kind.FOUND, question.target(), rule.toString())
                        : new Finding(Finding.Kind.CHECK, question.target(), rule + " (" + rule.caveat() + ")"));
    }

    private static Verdict open(Finding.Kind kind, Question question, String text) {
        return new Verdict(null, new Finding(kind, question.target(), text));
    }

    private static String list(List<Rule> rules) {
        return rules.stream().limit(4).map(Rule::toString).collect(Collectors.joining("; "));
    }
}

package io.mapwright.assist.example;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.data.ListValue;
import io.mapwright.data.NumberValue;
import io.mapwright.data.Value;
import io.mapwright.model.TypeKind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All the rules that give one target its wanted values, from the families that could still be the simplest. */
final class RuleSearch {
    private static final double MOST_COST = 14;

    private final Question question;
    private final boolean thorough;
    private final Map<String, Rule> rules = new LinkedHashMap<>();

    private RuleSearch(Question question, boolean thorough) {
        this.question = question;
        this.thorough = thorough;
    }

    /** Simplest first, whether or not the examples support them. */
    static List<Rule> of(Question question) {
        RuleSearch search = new RuleSearch(question, false);
        search.plainRules();
        if (search.ceiling() > 3) {
            search.offer(new Branches(question).ofTwoValues());
            search.offer(new ValueTables(question).find());
        }
        if (search.ceiling() == MOST_COST
                && !question.shape().isList()
                && question.counts().size() > 1) {
            search.offer(new Branches(question).ofRules());
        }
        return search.ranked();
    }

    /** Also those that a simpler one makes needless, for a designer to choose from. */
    static List<Rule> all(Question question) {
        RuleSearch search = new RuleSearch(question, true);
        search.plainRules();
        return search.ranked();
    }

    /** The best rule that can be one side of a choice, or null. */
    static @Nullable Rule branch(Question question) {
        List<Map.Entry<Value, Long>> counts = question.counts();
        if (counts.size() == 1) {
            double support = (counts.get(0).getValue() - 1)
                            * Math.min(6, 1 + Cells.bits(counts.get(0).getKey()))
                    - 6;
            return new Rule(Term.constant(counts.get(0).getKey(), 1), null, ABSENT, support, "", false);
        }
        RuleSearch search = new RuleSearch(question, false);
        search.plainRules();
        return search.ranked().stream()
                .filter(rule -> rule.term().keys == null
                        && rule.guard() == null
                        && rule.fallback() == ABSENT
                        && rule.support() >= 3)
                .findFirst()
                .orElse(null);
    }

    /** Its cost, less a little for names that agree. */
    static double rank(Rule rule, Question question) {
        return rule.cost() - 1.5 * question.likeness(rule.term());
    }

    private List<Rule> ranked() {
        return rules.values().stream()
                .sorted(Comparator.comparingDouble(rule -> rank(rule, question)))
                .toList();
    }

    private void plainRules() {
        Columns columns = question.columns();
        if (question.rows().stream().anyMatch(row -> question.at(row) instanceof ListValue)) {
            offerTerms(ListRules.terms(question));
            return;
        }
        offerTerms(columns.fields);
        if (ceiling() > 2) {
            offerTerms(columns.singles());
            offerTerms(columns.formattedNumbers());
            offerTerms(alternatives());
            offerPosition();
            offer(DateRules.candidates(question));
        }
        if (ceiling() > 2.5) {
            WantedNumbers.of(question).forEach(numbers -> offer(new Arithmetic(numbers, ceiling()).find()));
        }
        if (ceiling() > 2.5 && question.shape().kind() != TypeKind.BOOLEAN) {
            Question filled = question.filled();
            texts(filled);
            List<Map.Entry<Value, Long>> counts = filled.counts();
            if (ceiling() == MOST_COST && counts.size() > 1) {
                // The commonest value may be a default, and one with nothing in common with the others.
                texts(filled.only(row -> !question.at(row).equals(counts.get(0).getKey())));
            }
        }
    }

    private void texts(Question filled) {
        if (filled.rows().isEmpty()) {
            return;
        }
        List<Term> pieces = new TextPieces(filled).find();
        offerTerms(pieces.stream()
                .filter(piece -> piece.cost <= ceiling())
                .limit(400)
                .toList());
        if (question.shape().isNumeric()) {
            // Zeros that lead a number are no part of it.
            question.columns()
                    .fields
                    .forEach(field -> offerTerms(question.columns().cuts(field)));
        } else if (ceiling() > 3) {
            offer(new Concatenation(filled, pieces).find());
        }
    }

    /** The first of two or three fields that has a value. */
    private List<Term> alternatives() {
        List<Term> partly = question.columns().fields.stream()
                .filter(field -> question.rows().stream()
                        .anyMatch(row -> !Cells.isBlank(question.at(row)) && question.holds(field, row)))
                .limit(6)
                .toList();
        List<Term> terms = new ArrayList<>();
        for (Term first : partly.stream().filter(question::admits).toList()) {
            for (Term second :
                    partly.stream().filter(other -> !other.equals(first)).toList()) {
                terms.add(Term.of("coalesce($(1), $(2))", 0.8, first, second));
                partly.stream()
                        .filter(third -> !third.equals(first) && !third.equals(second))
                        .forEach(third -> terms.add(Term.of("coalesce($(1), $(2), $(3))", 0.9, first, second, third)));
            }
        }
        return terms;
    }

    private void offerPosition() {
        List<Place> places = question.columns().places;
        int first = question.rows().get(0);
        BigDecimal number = Cells.number(question.at(first));
        long start = number == null ? -1 : number.longValue() - places.get(first).position;
        if ((start == 0 || start == 1) && question.counts().size() > 1) {
            offerTerms(List.of(Term.ofKeys(
                    "the position, from " + start,
                    1.9,
                    action -> action.setIndex(Long.toString(start)),
                    row -> NumberValue.of(start + places.get(row).position))));
        }
    }

    /** What a rule may cost and still be worth finding. */
    private double ceiling() {
        return thorough
                ? 6
                : rules.values().stream()
                        .filter(rule -> rule.support() >= 0)
                        .mapToDouble(rule -> rule.cost() + 0.7)
                        .min()
                        .orElse(MOST_COST);
    }

    private void offerTerms(List<Term> terms) {
        offer(terms.stream().filter(question::admits).map(Candidate::new).toList());
    }

    private void offer(List<Candidate> candidates) {
        for (Candidate candidate : candidates) {
            Rule rule = Rule.fit(candidate, question);
            if (rule != null) {
                rules.merge(rule.toString(), rule, (one, other) -> one.cost() <= other.cost() ? one : other);
            }
        }
    }
}

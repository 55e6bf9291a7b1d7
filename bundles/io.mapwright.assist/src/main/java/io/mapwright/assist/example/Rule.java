package io.mapwright.assist.example;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.assist.match.Words;
import io.mapwright.data.Json;
import io.mapwright.data.Nothing;
import io.mapwright.data.Value;
import io.mapwright.model.Action;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A term that is right at every place, with what it takes where its sources are missing.
 *
 * @param guard an {@code if}, or null
 * @param fallback a {@code default}, or absent
 * @param support as in {@link Candidate}, and always a number
 */
record Rule(Term term, @Nullable Term guard, Value fallback, double support, String caveat, boolean roughly) {
    /** A unit of cost stands for about this many bits of choice among rules. */
    static final double BITS_A_UNIT = 3;

    private static final Set<String> COUNTING_WORDS =
            Set.of("count", "number", "total", "sum", "unit", "amount", "subtotal");

    /** With no test and no default, and with examples that speak neither for it nor against. */
    static Rule bare(Term term) {
        return new Rule(term, null, ABSENT, 0, "", false);
    }

    /** Null if no default and no test makes the candidate right everywhere. */
    static @Nullable Rule fit(Candidate candidate, Question question) {
        Term term = candidate.term();
        List<Integer> wrong = question.only(row -> !question.same(term.at(row), question.at(row), candidate.roughly()))
                .rows();
        if (wrong.isEmpty()) {
            return of(candidate, question, term, null, ABSENT);
        }
        Value rest = question.at(wrong.get(0));
        Predicate<Predicate<Integer>> covers = hole -> wrong.stream().allMatch(hole)
                && question.only(hole).rows().stream()
                        .allMatch(row -> question.at(row).equals(rest));
        // A default with a reference in it would read a variable.
        if (rest != ABSENT && !rest.text().contains("$(") && covers.test(row -> term.at(row) instanceof Nothing)) {
            return of(candidate, question, term, null, rest);
        }
        List<Term> needed = term.paths().stream()
                .filter(path -> wrong.stream().anyMatch(row -> Cells.isBlank(path.at(row))))
                .filter(path -> question.rows().stream()
                        .allMatch(row ->
                                !Cells.isBlank(path.at(row)) || question.at(row).equals(rest)))
                .toList();
        if (!covers.test(row -> needed.stream().anyMatch(path -> Cells.isBlank(path.at(row))))) {
            return null;
        }
        Term guard = needed.stream()
                .map(path -> path.then("isPresent($(1))", 0))
                .reduce((one, other) -> Term.of("$(1) && $(2)", 0, one, other))
                .orElseThrow();
        if (rest == ABSENT) {
            return of(candidate, question, term, guard, ABSENT);
        }
        Term choice = Term.of("$(1) ? $(2) : $(3)", 0, guard, term, Term.constant(rest, 0))
                .costing(term.cost + 1);
        return term.keys != null ? null : of(candidate, question, choice, null, ABSENT);
    }

    private static Rule of(Candidate candidate, Question question, Term term, @Nullable Term guard, Value fallback) {
        Question shown =
                question.only(row -> question.same(candidate.term().at(row), question.at(row), candidate.roughly()));
        double support = Double.isNaN(candidate.support())
                ? evidence(shown) + hints(question, term) - BITS_A_UNIT * Math.max(1, candidate.term().cost - 1)
                : candidate.support();
        String caveat = candidate.caveat();
        long others = question.rows().size() - shown.rows().size();
        if (caveat.isEmpty() && others == 1 && guard == null && Cells.isSingle(fallback)) {
            caveat = "one example shows the default";
        }
        return new Rule(term, guard, fallback, support, caveat, candidate.roughly());
    }

    /** The bits in the different values, or in the pattern of their repeats if that is more. */
    private static double evidence(Question question) {
        double spelled = 0;
        double pattern = 0;
        for (Map.Entry<Value, Long> count : question.counts()) {
            spelled += Cells.isBlank(count.getKey()) ? 0 : Cells.bits(count.getKey());
            pattern += count.getValue() * log2((double) question.rows().size() / count.getValue());
        }
        return Math.max(spelled, pattern);
    }

    private static double hints(Question question, Term term) {
        boolean counting = term.toString().matches("(count|sum)\\w*\\(.*")
                && Words.of(question.target().last()).stream().anyMatch(COUNTING_WORDS::contains);
        return 8 * question.likeness(term) + (counting ? 4 : 0);
    }

    static double log2(double number) {
        return Math.log(number) / Math.log(2);
    }

    double cost() {
        return term.cost + (guard != null || fallback != ABSENT ? 1 : 0);
    }

    Rule noting(String note) {
        return new Rule(term, guard, fallback, support, caveat.isEmpty() ? note : caveat + "; " + note, roughly);
    }

    /** Gives a {@code set} that has none of them the sources, script and keys. */
    void writeTo(Action action) {
        List<Read> reads = term.reads();
        Function<Read, String> byPosition = read -> "$(" + (reads.indexOf(read) + 1) + ")";
        if (term.keys != null) {
            term.keys.accept(action);
        } else if (reads.isEmpty() && !term.at(0).text().contains("$(")) {
            action.setDefault(Json.compact(term.at(0)));
        } else {
            reads.forEach(read -> action.getFrom().add(read.spelled()));
            action.setValue(term.read != null ? null : term.script(byPosition));
        }
        if (guard != null) {
            action.setIf(guard.script(action.getFrom().size() == reads.size() ? byPosition : Read::reference));
        }
        if (fallback != ABSENT) {
            action.setDefault(Json.compact(fallback));
        }
    }

    @Override
    public String toString() {
        return term
                + (guard == null ? "" : " if " + guard)
                + (fallback == ABSENT ? "" : ", default " + Json.compact(fallback));
    }
}

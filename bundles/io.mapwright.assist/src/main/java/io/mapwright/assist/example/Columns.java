package io.mapwright.assist.example;

import static java.util.Objects.requireNonNull;

import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.engine.types.NumberPattern;
import io.mapwright.model.util.FieldPath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that can be read from some places in the same loops, as terms. The kinds that take work are made when asked for. */
final class Columns {
    private static final int MOST_DERIVED = 400;
    private static final List<String> SEPARATORS = List.of(",.", ".,", " ,", "'.", " .");

    final List<Place> places;

    /** Fields with one value. */
    final List<Term> fields = new ArrayList<>();

    /** Lists, whatever they hold. */
    final List<Term> lists = new ArrayList<>();

    /** The values of one field through a list, and lists of single values. */
    final List<Term> series = new ArrayList<>();

    /** Objects that some places lack. */
    final List<Term> optionalObjects = new ArrayList<>();

    private final List<Term> solved = new ArrayList<>();
    private final Map<Term, List<Term>> cuts = new HashMap<>();
    private @Nullable List<Term> derived;
    private @Nullable List<Term> dates;
    private @Nullable List<Term> numbers;

    private enum Kind {
        FIELD,
        SERIES,
        LIST
    }

    Columns(List<Place> places) {
        this.places = places;
        for (int up = 0; !places.isEmpty() && up <= places.get(0).depth(); up++) {
            int loops = up;
            List<Place> starts =
                    places.stream().map(place -> place.up(loops)).distinct().toList();
            discover(up, false, starts);
            if (starts.get(0).group != null) {
                discover(up, true, starts);
            }
        }
    }

    private void discover(int up, boolean inGroup, List<Place> starts) {
        Map<FieldPath, Set<Kind>> found = new LinkedHashMap<>();
        starts.forEach(
                start -> walk(inGroup ? requireNonNull(start.group) : start.item, FieldPath.EMPTY, false, found));
        found.entrySet().stream()
                .filter(field ->
                        field.getValue().contains(Kind.FIELD) && field.getKey().size() > 1)
                .map(field -> field.getKey().parent())
                .distinct()
                .map(steps -> Term.path(Read.of(places.get(0), up, inGroup, steps), places, 0.7 + 0.1 * up))
                .filter(object -> present(object).size() < sample().count())
                .forEach(optionalObjects::add);
        found.forEach((steps, kinds) -> {
            Read read = Read.of(places.get(0), up, inGroup, steps);
            FieldPath inner = up == 0 ? FieldPath.EMPTY : places.get(0).up(up - 1).path;
            // The list that is being looped over says the same everywhere if there is one of it; an item is read from
            // within.
            boolean looped = up > 0
                    && read.path().startsWith(inner)
                    && (starts.size() == 1 || kinds.contains(Kind.FIELD))
                    && kinds.stream().anyMatch(kind -> kind != Kind.FIELD || !inGroup);
            Term term = Term.path(read, places, 1 + 0.1 * up);
            if (!looped) {
                if (kinds.contains(Kind.LIST)) {
                    lists.add(term);
                }
                if (kinds.contains(Kind.SERIES)) {
                    series.add(term);
                }
                if (kinds.equals(Set.of(Kind.FIELD))
                        && found.keySet().stream()
                                .noneMatch(other -> other.size() > steps.size() && other.startsWith(steps))) {
                    fields.add(term);
                }
            }
        });
    }

    private static void walk(Value value, FieldPath path, boolean listed, Map<FieldPath, Set<Kind>> found) {
        if (value instanceof RecordValue record) {
            record.forEach((key, member) -> walk(member, path.child(key), listed, found));
            return;
        }
        found.computeIfAbsent(path, unused -> EnumSet.noneOf(Kind.class))
                .add(value instanceof ListValue ? Kind.LIST : listed ? Kind.SERIES : Kind.FIELD);
        if (value instanceof ListValue list) {
            list.items().forEach(item -> walk(item, path, true, found));
        }
    }

    /** Makes what another output field is known to be a part that later rules can build on. */
    void addSolved(Term term) {
        solved.add(term);
    }

    int solvedCount() {
        return solved.size();
    }

    /** Fields, then what lists and other output fields give, cheapest first. */
    List<Term> singles() {
        return Stream.of(fields, derived(), solved)
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(term -> term.cost))
                .toList();
    }

    private List<Term> derived() {
        if (derived == null) {
            derived = new Aggregates(this)
                    .terms().stream()
                            .sorted(Comparator.comparingDouble(term -> term.cost))
                            .limit(MOST_DERIVED)
                            .toList();
        }
        return derived;
    }

    /** Terms that give ISO dates or date-times. */
    List<Term> dates() {
        if (dates == null) {
            dates = singles().stream()
                    .filter(term -> term.cost < 3)
                    .flatMap(term -> DateRules.readings(term, present(term)).stream())
                    .toList();
        }
        return dates;
    }

    /** Terms that give numbers, cheapest first. */
    List<Term> numbers() {
        if (numbers == null) {
            List<Term> found = new ArrayList<>();
            Stream.concat(fields.stream(), derived().stream()).forEach(term -> addNumbers(term, found));
            found.addAll(DateRules.numbers(dates()));
            fields.stream()
                    .filter(field -> !isNumeric(field)
                            && present(field).stream()
                                            .map(value -> value.text().length())
                                            .distinct()
                                            .count()
                                    > 2)
                    .forEach(field -> found.add(field.then("length($(1))", 2.5)));
            for (Term field : fields) {
                Stream.of(",", ";", "|", " ")
                        .filter(separator -> present(field).stream()
                                        .map(value -> value.text().split(Pattern.quote(separator), -1).length)
                                        .distinct()
                                        .count()
                                > 2)
                        .forEach(separator ->
                                found.add(field.then("count(split($(1), " + Cells.quote(separator) + "))", 2.2)));
            }
            numbers = found;
        }
        return Stream.concat(numbers.stream(), solved.stream().filter(this::isNumeric))
                .sorted(Comparator.comparingDouble(term -> term.cost))
                .toList();
    }

    private void addNumbers(Term term, List<Term> found) {
        List<Value> values = present(term);
        if (isNumeric(term)) {
            found.add(term);
            if (term.read != null && values.size() < sample().count()) {
                found.add(term.then("coalesce($(1), 0)", 0.6));
            }
        } else if (term.read != null
                && !values.isEmpty()
                && values.stream().allMatch(value -> value.text().matches("\\D{0,8}\\d[\\d.,' ]*\\D{0,8}"))) {
            boolean bare = values.stream().allMatch(value -> value.text().matches("[-+]?[\\d.,' ]+"));
            Term digits = bare ? term : term.then("extract($(1), /-?\\d(?:[\\d.,' ]*\\d)?/)", 0.8);
            SEPARATORS.stream()
                    .map(separators -> digits.then(
                            "parseNumber($(1), " + Cells.quote(separators) + ")",
                            0.7 + 0.05 * SEPARATORS.indexOf(separators)))
                    .filter(this::isNumeric)
                    .limit(2)
                    .forEach(found::add);
        }
    }

    /** Fields read with a {@code numberFormat}, which keeps their digits. */
    List<Term> formattedNumbers() {
        return fields.stream()
                .filter(field -> present(field).stream()
                        .anyMatch(value -> value.text().matches("[-+]?\\d[\\d.]*[,' ][\\d.,' ]+")))
                .flatMap(field -> SEPARATORS.stream()
                        .map(format -> Term.ofKeys(
                                "$(1), numberFormat " + Cells.quote(format),
                                field.cost + 0.5 + 0.05 * SEPARATORS.indexOf(format),
                                action -> {
                                    action.getFrom()
                                            .add(requireNonNull(field.read).spelled());
                                    action.setNumberFormat(format);
                                },
                                row -> new NumberPattern(format).read(field.at(row)),
                                field)))
                .toList();
    }

    boolean isNumeric(Term term) {
        return sample().mapToObj(term::at).allMatch(value -> Cells.isBlank(value) || Cells.number(value) != null)
                && !present(term).isEmpty();
    }

    List<Term> cuts(Term term) {
        return cuts.computeIfAbsent(term, whole -> TextCuts.of(whole, present(whole)));
    }

    /** Enough of its values, less the blank ones, to tell what kind they are. */
    List<Value> present(Term term) {
        return sample().mapToObj(term::at)
                .filter(value -> !Cells.isBlank(value))
                .toList();
    }

    private IntStream sample() {
        return IntStream.range(0, Math.min(places.size(), 300));
    }
}

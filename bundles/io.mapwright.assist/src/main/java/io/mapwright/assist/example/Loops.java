package io.mapwright.assist.example;

import static java.util.Objects.requireNonNull;

import io.mapwright.assist.match.Words;
import io.mapwright.data.BooleanValue;
import io.mapwright.data.ListValue;
import io.mapwright.data.Nothing;
import io.mapwright.data.Value;
import io.mapwright.model.util.FieldPath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The loops that would make as many items as a wanted list has, wherever it stands: plain, filtered or grouped. */
final class Loops {
    private static final Set<String> KEY_WORDS = Set.of("id", "number", "key", "code", "reference");
    private static final int MOST_KEYS = 30;

    private final FieldPath target;
    private final Columns columns;
    private final List<List<Integer>> parents;
    private final List<List<Value>> wanted;
    private final List<Loop> found = new ArrayList<>();

    /** What is known of a loop before its items are paired with the wanted ones. */
    private record Start(
            Term list,
            @Nullable Term where,
            @Nullable String groupBy,
            List<List<Place>> items,
            List<Finding> findings) {}

    /** @param parents for each wanted list, the places whose loops fill it: one, or all for the records of a file */
    Loops(FieldPath target, Columns columns, List<List<Integer>> parents, List<List<Value>> wanted) {
        this.target = target;
        this.columns = columns;
        this.parents = parents;
        this.wanted = wanted;
    }

    /** The likeliest first. */
    List<Loop> over(List<Term> lists) {
        for (Term list : lists) {
            List<List<Place>> items = parents.stream()
                    .map(rows -> rows.stream().flatMap(row -> items(list, row)).toList())
                    .toList();
            if (hasEnough(items)) {
                pair(new Start(list, null, null, items, List.of()));
                if (!hasAsMany(items)) {
                    groups(list, items);
                }
            }
        }
        found.sort(Comparator.comparingDouble(loop ->
                loop.cost() - 2 * loop.agreement() - Words.likeness(loop.read().path(), target)));
        return found;
    }

    private Stream<Place> items(Term list, int row) {
        return list.at(row) instanceof Nothing
                ? Stream.of()
                : ListValue.itemsOf(list.at(row)).stream()
                        .map(item -> new Place(
                                columns.places.get(row),
                                requireNonNull(list.read).path(),
                                item,
                                null,
                                0));
    }

    private boolean hasEnough(List<List<Place>> items) {
        return IntStream.range(0, wanted.size())
                .allMatch(i -> items.get(i).size() >= wanted.get(i).size());
    }

    private boolean hasAsMany(List<List<Place>> items) {
        return IntStream.range(0, wanted.size())
                .allMatch(i -> items.get(i).size() == wanted.get(i).size());
    }

    private void groups(Term list, List<List<Place>> items) {
        Columns own = new Columns(items.stream().flatMap(List::stream).toList());
        List<Read> keys = own.fields.stream()
                .map(field -> requireNonNull(field.read))
                .filter(read -> read.up() == 0)
                .sorted(Comparator.comparing(
                        read -> Words.of(read.path().last()).stream().noneMatch(KEY_WORDS::contains)))
                .limit(MOST_KEYS)
                .toList();
        if (groupsBy(list, null, items, keys.stream().map(List::of).toList())) {
            return;
        }
        List<List<Read>> pairs = keys.stream()
                .flatMap(one -> keys.stream().skip(keys.indexOf(one) + 1L).map(other -> List.of(one, other)))
                .toList();
        groupsBy(list, null, items, pairs);
        Map<Place, Integer> rows = new IdentityHashMap<>();
        own.places.forEach(place -> rows.put(place, rows.size()));
        for (Term field : own.fields) {
            List<Value> kinds = own.present(field).stream().distinct().toList();
            for (Value kind : kinds.size() <= 5 && field.cost == 1 ? kinds : List.<Value>of()) {
                for (String sign : kinds.size() > 2 ? List.of(" != ", " == ") : List.of(" == ")) {
                    Term test = field.then("$(1)" + sign + Cells.literal(kind), 1);
                    List<List<Place>> kept = items.stream()
                            .map(some -> some.stream()
                                    .filter(place -> test.at(rows.getOrDefault(place, 0)) == BooleanValue.TRUE)
                                    .toList())
                            .toList();
                    groupsBy(list, test, kept, keys.stream().map(List::of).toList());
                }
            }
        }
        for (Read key : keys) {
            List<List<Place>> groups = grouped(items, List.of(key));
            if (hasEnough(groups)
                    && !hasAsMany(groups)
                    && count(groups) < count(items)
                    && new Alignment(values(groups), wanted).byKey() != null) {
                pair(new Start(list, null, key.spelled(), groups, List.of()));
                break;
            }
        }
    }

    /** Whether some keys give as many groups as there are wanted items. */
    private boolean groupsBy(Term list, @Nullable Term where, List<List<Place>> items, List<List<Read>> choices) {
        Map<List<List<Value>>, List<List<Read>>> byGroups = new LinkedHashMap<>();
        for (List<Read> keys : choices) {
            List<List<Place>> groups = grouped(items, keys);
            if (hasAsMany(groups) && count(groups) < count(items)) {
                byGroups.computeIfAbsent(
                                groups.stream()
                                        .map(some -> some.stream()
                                                .<Value>map(place -> requireNonNull(place.group))
                                                .toList())
                                        .toList(),
                                unused -> new ArrayList<>())
                        .add(keys);
            }
        }
        for (List<List<Read>> alike : byGroups.values()) {
            List<Read> keys = alike.get(0);
            String others = alike.stream().skip(1).limit(3).map(Loops::spell).collect(Collectors.joining("; "));
            List<Finding> notes = others.isEmpty()
                    ? List.of()
                    : List.of(new Finding(
                            Finding.Kind.CHECK,
                            target,
                            "grouping by " + others + " gives the same groups as by " + spell(keys)));
            pair(new Start(list, where, spell(keys), grouped(items, keys), notes));
        }
        return !byGroups.isEmpty();
    }

    private static String spell(List<Read> keys) {
        return keys.size() == 1
                ? keys.get(0).spelled()
                : keys.stream().map(Read::reference).collect(Collectors.joining(", ", "[", "]"));
    }

    private static List<List<Place>> grouped(List<List<Place>> lists, List<Read> keys) {
        return lists.stream()
                .map(items -> {
                    Map<List<Object>, Place> groups = new LinkedHashMap<>();
                    for (Place item : items) {
                        List<Object> key = List.of(
                                requireNonNull(item.outer),
                                keys.stream().map(read -> read.in(item).text()).toList());
                        Place group = groups.computeIfAbsent(
                                key, unused -> new Place(item.outer, item.path, item.item, new ListValue(), 0));
                        requireNonNull(group.group).items().add(item.item);
                    }
                    return List.copyOf(groups.values());
                })
                .toList();
    }

    private void pair(Start start) {
        Alignment alignment = new Alignment(values(start.items), wanted);
        if (hasAsMany(start.items)) {
            add(start, start.where, start.items, wanted, false, start.findings);
        }
        List<List<Integer>> first = hasAsMany(start.items) ? null : alignment.inOrder(false);
        List<List<Integer>> keyed = alignment.byKey();
        if (keyed != null
                && !keyed.stream()
                        .allMatch(picks -> picks.equals(picks.stream().sorted().toList()))) {
            reorder(start, keyed);
        }
        if (first != null) {
            filter(start, first, requireNonNull(alignment.inOrder(true)), wanted);
        }
    }

    private void reorder(Start start, List<List<Integer>> keyed) {
        List<List<Value>> ordered = IntStream.range(0, wanted.size())
                .mapToObj(list -> IntStream.range(0, keyed.get(list).size())
                        .boxed()
                        .sorted(Comparator.comparing(keyed.get(list)::get))
                        .map(wanted.get(list)::get)
                        .toList())
                .toList();
        List<Finding> notes = new ArrayList<>(start.findings);
        notes.add(new Finding(
                Finding.Kind.UNEXPLAINED,
                target,
                "the order of its items is not that of the input, which the map keeps"));
        Start noted = new Start(start.list, start.where, start.groupBy, start.items, notes);
        List<List<Integer>> picks =
                keyed.stream().map(some -> some.stream().sorted().toList()).toList();
        if (hasAsMany(start.items)) {
            add(noted, start.where, start.items, ordered, false, notes);
        } else {
            filter(noted, picks, picks, ordered);
        }
    }

    /** An item is known to be kept if the earliest pairing and the latest both have it, and known to be left out if neither has. */
    private void filter(
            Start start, List<List<Integer>> earliest, List<List<Integer>> latest, List<List<Value>> items) {
        List<Integer> yes = new ArrayList<>();
        List<Integer> no = new ArrayList<>();
        int row = 0;
        for (int list = 0; list < items.size(); list++) {
            Set<Integer> early = Set.copyOf(earliest.get(list));
            Set<Integer> late = Set.copyOf(latest.get(list));
            for (int i = 0; i < start.items.get(list).size(); i++, row++) {
                if (early.contains(i) == late.contains(i)) {
                    (early.contains(i) ? yes : no).add(row);
                }
            }
        }
        // A filter runs before the items are grouped, and sees no group.
        Columns own = new Columns(start.items.stream()
                .flatMap(List::stream)
                .map(place -> new Place(place.outer, place.path, place.item, null, 0))
                .toList());
        List<Candidate> tests = Conditions.find(own, yes, no).stream()
                .filter(test -> hasAsMany(kept(start.items, test.term())))
                .toList();
        List<Candidate> supported =
                tests.stream().filter(test -> test.support() >= 0).toList();
        List<Finding> notes = new ArrayList<>(start.findings);
        if (!supported.isEmpty() && supported.stream().noneMatch(other -> ties(other, supported.get(0)))) {
            Candidate best = supported.get(0);
            if (!best.caveat().isEmpty()) {
                notes.add(new Finding(Finding.Kind.CHECK, target, best.term() + " (" + best.caveat() + ")"));
            }
            add(start, best.term(), kept(start.items, best.term()), items, false, notes);
            return;
        }
        String left = (count(start.items) - count(items)) + " of " + count(start.items) + " items of " + start.list
                + " are left out, and the map keeps them all";
        notes.add(
                tests.isEmpty()
                        ? new Finding(Finding.Kind.UNEXPLAINED, target, left + ": no test says which")
                        : new Finding(
                                Finding.Kind.AMBIGUOUS,
                                target,
                                left + ": too few examples to choose among "
                                        + tests.stream()
                                                .limit(3)
                                                .map(test -> test.term().toString())
                                                .collect(Collectors.joining("; "))));
        add(
                start,
                null,
                IntStream.range(0, items.size())
                        .mapToObj(list -> earliest.get(list).stream()
                                .map(start.items.get(list)::get)
                                .toList())
                        .toList(),
                items,
                true,
                notes);
    }

    private static boolean ties(Candidate other, Candidate best) {
        return other.term().cost < best.term().cost + 0.2 && Verdict.rivals(other.term(), best.term());
    }

    private static List<List<Place>> kept(List<List<Place>> lists, Term test) {
        int[] row = {0};
        return lists.stream()
                .map(items -> items.stream()
                        .filter(item -> test.at(row[0]++) == BooleanValue.TRUE)
                        .toList())
                .toList();
    }

    private void add(
            Start start,
            @Nullable Term where,
            List<List<Place>> places,
            List<List<Value>> items,
            boolean unfiltered,
            List<Finding> notes) {
        Map<Place, Long> made = new IdentityHashMap<>();
        found.add(new Loop(
                start.list,
                where,
                start.groupBy,
                places.stream()
                        .flatMap(List::stream)
                        .map(place ->
                                place.at(made.merge(requireNonNull(place.outer).listOwner(), 1L, Long::sum) - 1))
                        .toList(),
                items.stream().flatMap(List::stream).toList(),
                unfiltered,
                new Alignment(values(places), items).agreement(),
                notes));
    }

    private static List<List<Value>> values(List<List<Place>> lists) {
        return lists.stream()
                .map(items -> items.stream().map(place -> place.item).toList())
                .toList();
    }

    private static int count(List<? extends List<?>> lists) {
        return lists.stream().mapToInt(List::size).sum();
    }
}

package io.mapwright.assist.example;

import static io.mapwright.data.Nothing.ABSENT;
import static io.mapwright.data.Nothing.NULL;

import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.Nothing;
import io.mapwright.data.Value;
import io.mapwright.engine.types.Shape;
import io.mapwright.model.Action;
import io.mapwright.model.ActionKind;
import io.mapwright.model.util.FieldPath;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Explains a wanted list: by one script, by loops, in sections, or item by item. */
final class ListSolver {
    private static final double TABLE_COST = 4;

    private final Solver solver;
    private final Medium medium;
    private final Columns columns;

    /** @param solver of the places that the list is written from */
    ListSolver(Solver solver) {
        this.solver = solver;
        medium = solver.medium;
        columns = solver.columns;
    }

    Solution solve(Part part) {
        List<List<Value>> lists = part.values().stream()
                .map(value -> value instanceof Nothing ? List.<Value>of() : ListValue.itemsOf(value))
                .toList();
        if (lists.stream().flatMap(List::stream).allMatch(item -> Cells.isSingle(item) || item == NULL)) {
            Solution whole = solver.value(part);
            if (whole.isComplete() && whole.cost >= TABLE_COST) {
                // A table can spell out any few lists, where a rule for each item holds for others too.
                return whole.orBetter(slots(part, lists));
            }
            if (whole.isComplete() || lists.stream().allMatch(List::isEmpty)) {
                return whole;
            }
        }
        Solution best = looped(part, lists);
        if (best.isComplete() || (lists.size() == 1 && best.explained > 0)) {
            return best;
        }
        best = best.orBetter(sections(part, lists));
        return best.isComplete() ? best : best.orBetter(slots(part, lists));
    }

    private Solution looped(Part part, List<List<Value>> lists) {
        List<List<Integer>> parents =
                IntStream.range(0, lists.size()).mapToObj(List::of).toList();
        List<Loop> loops = new Loops(part.path(), columns, parents, lists).over(columns.lists);
        Solution best = loops(part, loops);
        for (Loop loop : loops.stream().limit(2).toList()) {
            Loop outer = best.isComplete() ? null : loop.outerLevel(columns);
            best = outer == null ? best : best.orBetter(flattened(part, outer));
        }
        return best;
    }

    /** A loop through two lists as one loop in another, so that the items can read the outer one. */
    private Solution flattened(Part part, Loop outer) {
        Action made = solver.action(ActionKind.CREATE, part.path());
        outer.writeTo(made);
        Part shares = new Part(part.path(), part.shape(), outer.items());
        List<List<Value>> lists = outer.items().stream().map(ListValue::itemsOf).toList();
        Solution inside =
                solver.inside(made, outer.places(), false, turns -> new ListSolver(turns).looped(shares, lists));
        emptiness(made, part, outer);
        Solution solution = Solution.of(new Finding(Finding.Kind.FOUND, part.path(), outer.toString()));
        solution.findings.addAll(inside.findings);
        solution.actions.add(made);
        solution.explained = inside.explained;
        solution.cost = inside.cost + outer.cost();
        return inside.explained > 0 ? solution : noLoop(part);
    }

    /** The items of one input list, and then more items, such as those of another list or a line for shipping. */
    private Solution sections(Part part, List<List<Value>> lists) {
        List<List<Integer>> parents =
                IntStream.range(0, lists.size()).mapToObj(List::of).toList();
        for (Term list : columns.lists) {
            int[] sizes = IntStream.range(0, lists.size())
                    .map(row -> list.at(row) instanceof ListValue items
                            ? items.items().size()
                            : 0)
                    .toArray();
            if (IntStream.range(0, sizes.length)
                            .anyMatch(row -> sizes[row] > lists.get(row).size())
                    || IntStream.range(0, sizes.length)
                            .allMatch(row -> sizes[row] == lists.get(row).size())) {
                continue;
            }
            List<List<Value>> heads = IntStream.range(0, sizes.length)
                    .mapToObj(row -> lists.get(row).subList(0, sizes[row]))
                    .toList();
            Solution both = loops(
                    part,
                    new Loops(part.path(), columns, parents, heads)
                            .over(List.of(list)).stream()
                                    .filter(loop -> loop.agreement() > 0
                                            && !loop.items().isEmpty())
                                    .toList());
            if (both.isComplete()) {
                both.add(solve(new Part(
                        part.path(),
                        part.shape(),
                        IntStream.range(0, sizes.length)
                                .<Value>mapToObj(row -> new ListValue(lists.get(row)
                                        .subList(sizes[row], lists.get(row).size())))
                                .toList())));
                // A set would replace the items before it.
                if (both.isComplete()
                        && both.actions.stream().allMatch(action -> action.getKind() == ActionKind.CREATE)) {
                    return both;
                }
            }
        }
        return noLoop(part);
    }

    private static Solution noLoop(Part part) {
        return Solution.of(new Finding(Finding.Kind.UNEXPLAINED, part.path(), "no list of the input gives its items"));
    }

    /**
     * For a file of records that are made from any number of the records of another.
     *
     * @param record the path of the record itself, if it may be left out; else null
     */
    Solution records(FieldPath path, Shape shape, List<Value> wanted, @Nullable FieldPath record) {
        int runs = columns.places.size();
        List<Term> lists = new ArrayList<>(columns.lists);
        if (record != null) {
            lists.add(Term.path(Read.of(columns.places.get(0), 0, false, record), columns.places, 1));
        }
        Part part = new Part(path, shape, List.of());
        Solution best = loops(
                part,
                new Loops(
                                path,
                                columns,
                                List.of(IntStream.range(0, runs).boxed().toList()),
                                List.of(wanted))
                        .over(lists));
        int each = wanted.size() / runs;
        if (best.isComplete() || wanted.size() % runs != 0 || (runs == 1 && best.explained > 0)) {
            return best;
        }
        return best.orBetter(slots(
                part,
                IntStream.range(0, runs)
                        .mapToObj(i -> wanted.subList(i * each, (i + 1) * each))
                        .toList()));
    }

    private Solution loops(Part part, List<Loop> loops) {
        Solution best = noLoop(part);
        for (Loop loop : loops.stream().limit(4).toList()) {
            Action made = solver.action(ActionKind.CREATE, part.path());
            loop.writeTo(made);
            Solution inside = items(made, part, loop.places(), loop.items(), loop.unfiltered());
            Solution solution = Solution.of(new Finding(Finding.Kind.FOUND, part.path(), loop.toString()));
            solution.findings.addAll(loop.findings());
            solution.findings.addAll(inside.findings);
            solution.actions.add(made);
            solution.explained = inside.explained;
            solution.cost = inside.cost + loop.cost();
            solution.terms.addAll(totals(loop, inside.terms));
            emptiness(made, part, loop);
            best = inside.explained > 0 ? best.orBetter(solution) : best;
            if (best.isComplete()) {
                break;
            }
        }
        return best;
    }

    private Solution items(Action made, Part part, List<Place> places, List<Value> items, boolean unfiltered) {
        return solver.inside(
                made,
                places,
                unfiltered,
                turns -> turns.solve(part.path(), part.shape().item(), items));
    }

    /** A loop writes an empty list for an empty one, and passes on absent and null. The examples may want otherwise. */
    private void emptiness(Action made, Part part, Loop loop) {
        for (int row = 0; medium == Medium.JSON && row < part.values().size(); row++) {
            Value given = loop.list().at(row);
            Value wanted = part.values().get(row);
            if (given instanceof Nothing && wanted != ABSENT && !wanted.equals(given)) {
                made.setDefault(Json.compact(wanted));
            } else if (wanted == ABSENT && given != ABSENT && Cells.isBlank(given)) {
                made.setIf("isPresent(" + loop.read().reference() + ")");
            }
        }
    }

    /** What the fields of the items add up to, for a total beside the list. */
    private static List<Term> totals(Loop loop, List<Term> fields) {
        Predicate<Term> ofItem = term -> term.reads().stream().allMatch(read -> read.up() == 0 && !read.inGroup());
        Function<Read, String> member = read ->
                "item" + read.steps().steps().stream().map(Cells::member).collect(Collectors.joining());
        Term where = loop.where();
        if (loop.groupBy() != null || (where != null && !ofItem.test(where))) {
            return List.of();
        }
        String items = "flatten($(1))" + (where == null ? "" : ".filter(item => " + where.script(member) + ")");
        List<Term> totals =
                new ArrayList<>(where == null ? List.of() : List.of(loop.list().then("count(" + items + ")", 2)));
        for (Term field : fields) {
            // A plain sum or sum of products says the same more simply.
            boolean plain = where == null
                    && (field.read != null || field.script(read -> "x").equals("multiply(x, x)"));
            if (!plain && ofItem.test(field) && Cells.number(field.at(0)) != null) {
                totals.add(loop.list().then("sum(" + items + ".map(item => " + field.script(member) + "))", 2));
            }
        }
        return totals;
    }

    /** A list whose items are each made in their own way, such as a home and a work number. */
    private Solution slots(Part part, List<List<Value>> lists) {
        Solution solution = new Solution();
        List<List<Value>> slots = Slots.of(lists);
        if (medium == Medium.JSON && part.values().contains(new ListValue())) {
            solution.actions.add(solver.set(part.path(), Rule.bare(Term.constant(new ListValue(), 1))));
        }
        for (List<Value> slot : slots) {
            Action made = solver.action(ActionKind.CREATE, part.path());
            Solution inside = items(made, part, columns.places, slot, false);
            // Items that are explained only in part are more likely those of a loop that was not found.
            if (!inside.isComplete()) {
                return noLoop(part);
            }
            solution.findings.addAll(inside.findings);
            solution.explained += inside.explained / slots.size();
            solution.cost += inside.cost + 1;
            if (!inside.actions.isEmpty()) {
                solution.actions.add(made);
            }
        }
        return solution.explained > 0 ? solution : noLoop(part);
    }
}

package io.mapwright.assist.example;

import static io.mapwright.data.Nothing.ABSENT;
import static io.mapwright.data.Nothing.NULL;

import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.engine.types.Shape;
import io.mapwright.model.Action;
import io.mapwright.model.ActionKind;
import io.mapwright.model.ModelFactory;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Explains the part of the output that is written from some places: the top level, or the items of one loop. */
final class Solver {
    private final Trial trial;
    final Medium medium;
    final Columns columns;
    private final @Nullable Action create;
    private final boolean unfiltered;

    /** @param create the loop of the trial's draft that the places are the turns of */
    Solver(Trial trial, Medium medium, Columns columns, @Nullable Action create, boolean unfiltered) {
        this.trial = trial;
        this.medium = medium;
        this.columns = columns;
        this.create = create;
        this.unfiltered = unfiltered;
    }

    /** @param wanted one for each place */
    Solution solve(FieldPath path, Shape shape, List<Value> wanted) {
        List<Part> parts = new ArrayList<>();
        split(new Part(path, shape, wanted), parts);
        Solution[] solved = new Solution[parts.size()];
        int[] known = new int[parts.size()];
        // Lists come first, since totals are made of their items; a field that is left open may need a later one.
        for (int pass = 0; pass < 4; pass++) {
            for (int i = 0; i < parts.size(); i++) {
                Part part = parts.get(i);

                boolean due = pass < 2
                        ? part.isList() == (pass == 0)
                        : !part.isList() && !solved[i].isComplete() && known[i] < columns.solvedCount();
                if (due) {
                    solved[i] = part.isList() ? new ListSolver(this).solve(part) : value(part);
                    solved[i].terms.stream()
                            .filter(term -> term.read == null)
                            .forEach(term -> columns.addSolved(term.costing(Math.min(term.cost, 2.3))));
                    known[i] = columns.solvedCount();
                }
            }
        }
        Solution all = new Solution();
        Stream.of(solved).forEach(all::add);
        return all;
    }

    private void split(Part part, List<Part> parts) {
        if (part.isList() || part.values().stream().noneMatch(RecordValue.class::isInstance)) {
            parts.add(part);
            return;
        }
        if (medium == Medium.JSON && part.values().contains(NULL)) {
            parts.add(new Part(
                    part.path(),
                    part.shape(),
                    part.values().stream()
                            .<Value>map(value -> value == NULL ? NULL : ABSENT)
                            .toList()));
        }
        List<String> names = new ArrayList<>();
        for (Value value : part.values()) {
            int next = 0;
            for (String name : value instanceof RecordValue record
                    ? record.keys()
                    : Cells.isBlank(value) ? List.<String>of() : List.of(RecordValue.TEXT)) {
                if (!names.contains(name)) {
                    names.add(next, name);
                }
                next = Math.max(next, names.indexOf(name) + 1);
            }
        }
        for (String name : names) {
            List<Value> values = part.values().stream()
                    .map(value -> Cells.isBlank(value) ? ABSENT : Read.at(value, FieldPath.of(name)))
                    .toList();
            boolean text = name.equals(RecordValue.TEXT) && part.shape().isScalar();
            split(
                    new Part(
                            part.path().child(name),
                            text ? part.shape() : part.shape().field(name),
                            values),
                    parts);
        }
    }

    Solution value(Part part) {
        Question question = new Question(part.path(), part.shape(), medium, columns, part.values());
        Verdict verdict = Verdict.of(
                question, rule -> trial.confirms(create, set(part.path(), rule), question, rule.roughly(), unfiltered));
        Solution solution = Solution.of(verdict.finding());
        Rule rule = verdict.rule();
        if (rule != null) {
            Term term = rule.term();
            boolean constant = term.keys == null && term.reads().isEmpty();
            solution.actions.add(set(part.path(), rule));
            solution.explained = constant ? 0 : 1;
            solution.cost = rule.cost();
            if (term.keys == null && !constant && rule.guard() == null && !part.isList()) {
                solution.terms.add(
                        rule.fallback() == ABSENT
                                ? term.unspelled()
                                : term.then("coalesce($(1), " + Cells.literal(rule.fallback()) + ")", 1));
            }
        }
        return solution;
    }

    Action set(FieldPath target, Rule rule) {
        Action set = action(ActionKind.SET, target);
        rule.writeTo(set);
        return set;
    }

    Action action(ActionKind kind, FieldPath target) {
        Action action = ModelFactory.eINSTANCE.createAction();
        action.setKind(kind);
        action.setTarget(ActionPaths.spellTarget(create, target));
        return action;
    }

    /**
     * Solves the turns of a create, and gives it their actions.
     *
     * @param unfilteredLoop whether it makes more items than are wanted
     */
    Solution inside(Action made, List<Place> turns, boolean unfilteredLoop, Function<Solver, Solution> solving) {
        trial.within(create).add(made);
        Solution inside =
                solving.apply(new Solver(trial, medium, new Columns(turns), made, unfiltered || unfilteredLoop));
        trial.within(create).remove(made);
        made.getActions().addAll(inside.actions);
        return inside;
    }
}

package io.mapwright.engine;

import static io.mapwright.data.Nothing.ABSENT;
import static io.mapwright.model.util.ActionPaths.isBlank;
import static java.util.Objects.requireNonNull;

import io.mapwright.data.DataFormat;
import io.mapwright.data.Value;
import io.mapwright.engine.Scope.Anchor;
import io.mapwright.engine.types.Shape;
import io.mapwright.model.Action;
import io.mapwright.model.ActionKind;
import io.mapwright.model.LoopPair;
import io.mapwright.model.MapFormat;
import io.mapwright.model.Mapping;
import io.mapwright.model.Output;
import io.mapwright.model.ParseType;
import io.mapwright.model.TypeKind;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.ActionTargets;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Memo;
import io.mapwright.model.util.Schemas;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns actions into steps. An action that cannot run is reported and left out, so that a preview shows the rest. */
final class Compiler {
    private final Mapping mapping;
    private final Settings settings;
    private final Findings findings = new Findings();
    private final PathResolver paths;
    private final FormulaCompiler formulas;
    private final LoopCompiler loops;
    private final RulesCompiler fieldRules;
    private final ResolutionCompiler resolutions;
    private final Map<Action, JavaField> javaFields;
    private final ParseCompiler parsing;
    private final ActionChecks checks;
    private final Set<String> namedInLoops = new HashSet<>();
    private final Map<Action, Integer> ids = new IdentityHashMap<>();
    private boolean looksUp;

    /** Whether what the current action compiles to depends on other actions. */
    private boolean entangled;

    Compiler(Mapping mapping, Map<Action, JavaField> javaFields) {
        this.javaFields = new IdentityHashMap<>(javaFields);
        this.mapping = mapping;
        settings = Settings.of(mapping);
        paths = new PathResolver(mapping, settings, findings);
        formulas = new FormulaCompiler(paths, settings, findings);
        loops = new LoopCompiler(paths, formulas);
        fieldRules = new RulesCompiler(mapping, settings, findings);
        resolutions = new ResolutionCompiler(mapping, settings, findings);
        parsing = new ParseCompiler(formulas, settings, findings);
        checks = new ActionChecks(settings, findings);
        ActionPaths.all(mapping).forEach(action -> ids.put(action, ids.size()));
    }

    Plan.Compiled compile() {
        Memo<CompiledAction> memo = javaFields.isEmpty() ? Memo.of(mapping, CompiledAction.class) : Memo.none();
        for (Action action : mapping.getActions()) {
            CompiledAction known = memo.get(action);
            paths.reserveSlots(known == null ? 0 : known.slotsEnd());
        }
        List<TableRows.Implied> implied = TableRows.impliedActions(mapping, findings);
        implied.forEach(one -> paths.expect(ActionPaths.target(one.action())));
        ActionTargets.of(mapping).forEach((action, target) -> paths.expect(target));
        List<Step> steps = new ArrayList<>();
        for (TableRows.Implied one : implied) {
            ids.put(one.action(), Trace.NO_ACTION);
            if (one.pick() != null) {
                javaFields.put(one.action(), new JavaField(one.pick(), ABSENT, ABSENT));
            }
            steps.addAll(steps(List.of(one.action()), Scope.TOP));
            findings.move(one.action(), one.table(), "identity");
        }
        topLevel(memo, steps);
        Grouping grouping = Grouping.of(mapping, paths, settings, findings);
        List<Plan.Slot> outputs = mapping.getOutputs().stream().map(paths::slot).toList();
        for (Plan.Slot output : outputs) {
            Naming naming = namedInLoops.contains(output.name()) ? null : Naming.of(mapping, output.name(), settings);
            if (naming != null) {
                steps.add(naming.after(output.index()));
            }
        }
        new MappingChecks(mapping, settings, findings)
                .run(outputs, implied.stream().map(TableRows.Implied::action).toList());
        Plan plan = new Plan(
                mapping.getInputs().stream().map(paths::slot).toList(),
                outputs,
                steps,
                paths.slotCount(),
                paths.reads(),
                new StructureChecks(mapping, findings).compile(),
                grouping,
                looksUp || resolutions.lookups() > 0,
                settings);
        return new Plan.Compiled(plan, findings.list());
    }

    private void topLevel(Memo<CompiledAction> memo, List<Step> steps) {
        for (Action action : mapping.getActions()) {
            CompiledAction compiled = memo.get(action);
            if (compiled != null) {
                findings.addAll(compiled.problems());
                compiled.uses().forEach(paths::note);
                looksUp |= compiled.looksUp();
            } else {
                entangled = false;
                compiled = compile(action);
                if (!entangled) {
                    memo.put(action, compiled);
                }
            }
            steps.addAll(compiled.stepsAt(id(action)));
        }
    }

    private CompiledAction compile(Action action) {
        int problems = findings.size();
        int uses = paths.uses().size();
        int slots = paths.slotCount();
        int lookups = resolutions.lookups();
        List<Step> steps = steps(List.of(action), Scope.TOP);
        return new CompiledAction(
                steps,
                id(action),
                paths.slotCount() > slots ? paths.slotCount() : 0,
                findings.since(problems),
                List.copyOf(paths.uses().subList(uses, paths.uses().size())),
                resolutions.lookups() > lookups);
    }

    private List<Step> steps(List<Action> actions, Scope scope) {
        List<Step> steps = new ArrayList<>();
        for (Action action : actions) {
            Step step = checks.isRunnable(action) && parsing.keysFit(action) ? paired(action, scope, 0) : null;
            if (step != null && !isBlank(action.getIf())) {
                step = conditional(action, scope, step);
            }
            if (step != null) {
                steps.add(step);
            }
        }
        return List.copyOf(steps);
    }

    private @Nullable Step conditional(Action action, Scope scope, Step step) {
        Formula condition = formulas.condition(action, "if", action.getIf(), scope);
        return condition == null ? null : new ConditionalStep(id(action), ActionPaths.target(action), condition, step);
    }

    private @Nullable Step paired(Action action, Scope scope, int index) {
        if (index == action.getPairs().size()) {
            Target target = paths.target(scope, action.getTarget(), action);
            if (target == null) {
                return null;
            }
            if (SequenceStep.isWanted(action)) {
                entangled = true;
                return SequenceStep.of(id(action), action, target, mapping, findings);
            }
            return action.getKind() == ActionKind.CREATE ? create(action, scope, target) : set(action, scope, target);
        }
        LoopPair pair = action.getPairs().get(index);
        Loop loop = loop(scope, pair.getSource(), action, "foreach");
        Target target = paths.target(scope, pair.getTarget(), action);
        if (target == null) {
            return null;
        }
        Anchor made = made(target, true);
        Step body = paired(action, focusing(scope, loop).focusing(target.slot(), target.steps(), made), index + 1);
        return body == null ? null : new PairStep(id(action), loop, target, made.slot(), body);
    }

    private @Nullable Step set(Action action, Scope scope, Target target) {
        Value typed = javaFields.getOrDefault(action, JavaField.NONE).fallback();
        Fallback fallback =
                typed == ABSENT ? Fallback.of(action.getDefault(), settings) : new Fallback(typed, false, true);
        String over = !isBlank(action.getForeach())
                ? action.getForeach()
                : isBlank(action.getJoin()) ? null : loops.listOf(action, scope);
        if (over == null) {
            return set(action, scope, target, null, fallback);
        }
        Loop all = loop(scope, over, action, "foreach");
        Scope focused = focusing(scope, all);
        return set(action, focused, target, loops.narrow(all, action, scope, focused, focused, -1), fallback);
    }

    private @Nullable Step set(Action action, Scope scope, Target target, @Nullable Loop loop, Fallback fallback) {
        List<Source> sources = action.getFrom().stream()
                .map(from -> paths.source(scope, from, action, "from"))
                .toList();
        Origin origin = origin(action, sources);
        if (origin == null) {
            return set(action, scope, target, loop, fallback, sources);
        }
        int slot = paths.newSlot();
        Step step = set(action, scope, target, loop, fallback, List.of(Source.of(slot, FieldPath.EMPTY)));
        return step == null ? null : new OriginStep(id(action), target.path(), origin, slot, step);
    }

    private @Nullable Origin origin(Action action, List<Source> sources) {
        JavaField java = javaFields.getOrDefault(action, JavaField.NONE);
        Origin given = Origin.of(action, java.constant(), settings, findings);
        UnaryOperator<Value> function = java.function();
        if (function == null) {
            return given;
        }
        return frame -> function.apply(
                given != null
                        ? given.read(frame)
                        : sources.isEmpty() ? ABSENT : sources.get(0).read(frame));
    }

    private @Nullable Step set(
            Action action, Scope scope, Target target, @Nullable Loop loop, Fallback fallback, List<Source> sources) {

        if (action.getParse() != ParseType.NONE) {
            return parsing.compile(id(action), action, target, scope, sources);
        }
        // The value that is looked up is not yet of the target's type.
        Rules rules = fieldRules.rules(
                action, sources, ResolutionCompiler.replaces(action) ? target.untyped() : target, isRows(target));
        if (rules == null) {
            return null;
        }
        boolean raw = rules.typing().readsText() && !ActionPaths.hasScript(action);
        Formula formula = formulas.formula(
                action, scope, raw ? sources.stream().map(Source::unconverted).toList() : sources, loop != null);
        if (formula == null) {
            return null;
        }
        SetStep step = new SetStep(
                id(action),
                target,
                loop,
                formula,
                fallback,
                resolutions.reading(action, target),
                rules,
                resolutions.resolution(action, target),
                settings);
        checks.set(action, step, isRows(target));
        return DirectStep.of(step);
    }

    private boolean flattens(Action create, Shape list) {
        return mapping.getFormat() == MapFormat.NATIVE
                && list.isList()
                && !list.item().isList()
                && list.item().kind() != TypeKind.ANY
                && ActionPaths.holdsLoopsOnly(create);
    }

    private Step create(Action action, Scope scope, Target target) {
        String over = ActionPaths.scopeOf(action);
        boolean repeats = !isBlank(action.getForeach());
        Loop loop = over == null ? null : loop(scope, over, action, repeats ? "foreach" : "from");
        boolean flattens = flattens(action, target.shape());
        Anchor made = made(target, !flattens && (repeats || target.shape().isList()));
        Anchor first = loop == null ? null : item(loop, repeats);
        if (loop != null && first != null && repeats) {
            Anchor group = isBlank(action.getGroupBy())
                    ? null
                    : new Anchor(paths.newSlot(), Shape.listOf(first.shape()), first.path(), first.conversion());
            loop = loops.narrow(
                    loop,
                    action,
                    scope,
                    focusing(scope, loop),
                    scope.inside(first, made),
                    group == null ? -1 : group.slot());
            first = new Anchor(first.slot(), first.shape(), first.path(), first.conversion(), group);
        }
        Scope inside = scope.inside(first, made);
        List<Step> body = new ArrayList<>();
        if (ActionPaths.hasScript(action) && action.getActions().isEmpty()) {
            // The script's result is the item, and its sources are spelled as outside the loop.
            Target whole = new Target(made.slot(), List.of(), List.of(made.shape()), made.path(), List.of());
            Step step = set(
                    action,
                    loop == null || !repeats ? scope : focusing(scope, loop),
                    whole,
                    null,
                    Fallback.of(null, settings));
            body.addAll(step == null ? List.of() : List.of(step));
        }
        Naming naming = target.path().size() == 1 && repeats && !ActionPaths.hasScript(action)
                ? Naming.of(mapping, target.path().head(), settings)
                : null;
        body.addAll(
                naming == null
                        ? steps(action.getActions(), inside)
                        : List.of(named(naming, action, inside, made.slot())));
        if (naming == null || !naming.generated() || !action.getActions().isEmpty()) {
            checks.create(action, target, repeats && !isRows(target));
        }
        return new CreateStep(
                id(action),
                target,
                loop,
                repeats,
                flattens,
                made.slot(),
                new Steps(body),
                Fallback.of(action.getDefault(), settings),
                settings);
    }

    private Step named(Naming naming, Action create, Scope inside, int slot) {
        namedInLoops.add(naming.output());
        entangled = true;
        List<Action> first = create.getActions().stream()
                .filter(action -> naming.path().startsWith(ActionPaths.target(action)))
                .toList();
        List<Action> rest = create.getActions().stream()
                .filter(action -> !first.contains(action))
                .toList();
        return naming.around(id(create), slot, steps(first, inside), steps(rest, inside));
    }

    private Loop loop(Scope scope, String text, Action action, String key) {
        return new Loop(paths.source(scope, text, action, key), paths.newSlot());
    }

    private static Scope focusing(Scope scope, Loop loop) {
        return scope.focusing(loop.source().slot(), loop.source().steps(), item(loop, true));
    }

    private static Anchor item(Loop loop, boolean repeats) {
        Source source = loop.source();
        return new Anchor(
                loop.slot(),
                repeats && source.shape().isList() ? source.shape().item() : source.shape(),
                source.path(),
                source.conversion());
    }

    private Anchor made(Target target, boolean item) {
        Shape shape = item && target.shape().isList() ? target.shape().item() : target.shape();
        return new Anchor(paths.newSlot(), shape, target.path(), settings.outputs());
    }

    /** The schema of a table or of delimited text describes one row, and the output may be several. */
    private boolean isRows(Target target) {
        Output output = target.path().size() == 1
                ? Schemas.named(mapping.getOutputs(), target.path().head())
                : null;
        return output != null && (output.getTable() != null || DataFormat.isTable(output.getContent()));
    }

    private int id(Action action) {
        return requireNonNull(ids.get(action));
    }
}

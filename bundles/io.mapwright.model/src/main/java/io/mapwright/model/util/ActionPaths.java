package io.mapwright.model.util;

import static java.util.Objects.requireNonNullElse;

import io.mapwright.model.Action;
import io.mapwright.model.ActionKind;
import io.mapwright.model.Mapping;
import io.mapwright.model.Port;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Turns the relative paths of actions into full ones, and back. */
public final class ActionPaths {
    private ActionPaths() {}

    /** Every action in the order it runs, nested ones after their create. */
    public static List<Action> all(Mapping mapping) {
        List<Action> all = new ArrayList<>();
        collect(mapping.getActions(), all);
        return all;
    }

    private static void collect(List<Action> actions, List<Action> all) {
        for (Action action : actions) {
            all.add(action);
            if (!action.getActions().isEmpty()) {
                collect(action.getActions(), all);
            }
        }
    }

    /** The create that holds the action, or null at the top level. */
    public static @Nullable Action enclosing(Action action) {
        return action.eContainer() instanceof Action create ? create : null;
    }

    public static FieldPath target(Action action) {
        Action create = enclosing(action);
        FieldPath own =
                WrittenPath.parse(requireNonNullElse(action.getTarget(), "")).path();
        return create == null
                ? own.withHeadAmong(names(action, Mapping::getOutputs))
                : target(create).plus(own);
    }

    /** The full path of each {@code from} entry. */
    public static List<FieldPath> sources(Action action) {
        List<FieldPath> sources = new ArrayList<>();
        for (String from : action.getFrom()) {
            sources.add(sourceOf(action, from).withHeadAmong(names(action, Mapping::getInputs)));
        }
        return List.copyOf(sources);
    }

    /** The full path of the list that the action loops over, if it has one. */
    public static @Nullable FieldPath loop(Action action) {
        return isBlank(action.getForeach())
                ? null
                : sourceOf(action, action.getForeach()).withHeadAmong(names(action, Mapping::getInputs));
    }

    private static List<String> names(Action action, Function<Mapping, List<? extends Port>> side) {
        Action create = enclosing(action);
        if (create != null) {
            return names(create, side);
        }
        List<String> names = new ArrayList<>();
        if (action.eContainer() instanceof Mapping mapping) {
            for (Port port : side.apply(mapping)) {
                names.add(port.getName());
            }
        }
        return names;
    }

    /** The full path of a source as this action spells it. The map's own {@code $group} stands for its {@code each} input. */
    public static FieldPath sourceOf(Action action, String text) {
        FieldPath path = source(enclosing(action), text);
        return WrittenPath.isGroup(text)
                        && WrittenPath.parse(text).up()
                                == scopes(enclosing(action)).size() - 1
                        && EcoreUtil.getRootContainer(action) instanceof Mapping mapping
                        && mapping.getEach() != null
                ? Schemas.eachPath(mapping).first(1).plus(path)
                : path;
    }

    /** The full path that a source spelled {@code text} has inside {@code create}; empty if it leads nowhere. */
    public static FieldPath source(@Nullable Action create, String text) {
        WrittenPath written = WrittenPath.parse(text);
        if (written.rooted()) {
            return written.path();
        }
        List<FieldPath> scopes = scopes(create);
        return written.up() < scopes.size() ? scopes.get(written.up()).plus(written.path()) : FieldPath.EMPTY;
    }

    /** How an action inside {@code create} spells a source: from the innermost loop that holds it. */
    public static String spellSource(@Nullable Action create, FieldPath source) {
        List<FieldPath> scopes = scopes(create);
        for (int up = 0; up < scopes.size() - 1; up++) {
            if (source.startsWith(scopes.get(up))) {
                return new WrittenPath(false, up, source.after(scopes.get(up).size())).toString();
            }
        }
        return new WrittenPath(scopes.size() > 1, 0, source).toString();
    }

    /** How an action inside {@code create} spells a target, which must lie within the create's own. */
    public static String spellTarget(@Nullable Action create, FieldPath target) {
        return new WrittenPath(
                        false,
                        0,
                        target.after(create == null ? 0 : target(create).size()))
                .toString();
    }

    /** The path that a create's nested sources start from, as it spells it; null if it changes nothing. */
    public static @Nullable String scopeOf(Action create) {
        if (!isBlank(create.getForeach())) {
            return create.getForeach();
        }
        return create.getFrom().isEmpty() ? null : create.getFrom().get(0);
    }

    public static boolean hasScript(Action action) {
        return !isBlank(action.getValue());
    }

    /** Innermost first; the last is the top level, which is the empty path. */
    private static List<FieldPath> scopes(@Nullable Action create) {
        if (create == null) {
            return List.of(FieldPath.EMPTY);
        }
        List<FieldPath> scopes = new ArrayList<>(scopes(enclosing(create)));
        String own = scopeOf(create);
        if (own != null) {
            scopes.add(0, sourceOf(create, own));
        }
        return scopes;
    }

    /** Whether all that a loop holds are loops that create its own {@code $item}. In a list of no lists, they add to it. */
    public static boolean holdsLoopsOnly(Action create) {
        return !isBlank(create.getForeach())
                && !create.getActions().isEmpty()
                && create.getActions().stream()
                        .allMatch(inner -> inner.getKind() == ActionKind.CREATE
                                && !isBlank(inner.getForeach())
                                && target(inner).equals(target(create)));
    }

    /** A key that holds only spaces counts as not set. */
    public static boolean isBlank(@Nullable String text) {
        return text == null || text.isBlank();
    }
}

package io.mapwright.assist.repair;

import static java.util.Objects.requireNonNullElse;

import io.mapwright.assist.References;
import io.mapwright.engine.Variables;
import io.mapwright.engine.script.ScriptText;
import io.mapwright.model.Action;
import io.mapwright.model.ActionKind;
import io.mapwright.model.MapFormat;
import io.mapwright.model.Mapping;
import io.mapwright.model.Port;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import io.mapwright.model.util.WrittenPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * One path as an action spells it, in a key or in a script.
 *
 * @param scope the create whose item a source starts from; null at the top level
 * @param path in full, when this was found
 */
record PathUse(
        Action action, Side side, String key, @Nullable Action scope, String spelled, FieldPath path) {
    private static final List<String> SCRIPTS = List.of("value", "if", "where", "groupBy");

    /** Of all the actions, outer ones first, and a create's list before what depends on it. */
    static List<PathUse> in(Mapping mapping) {
        List<PathUse> uses = new ArrayList<>();
        for (Action action : ActionPaths.all(mapping)) {
            Action around = ActionPaths.enclosing(action);
            uses.add(new PathUse(
                    action,
                    Side.OUTPUT,
                    "target",
                    around,
                    requireNonNullElse(action.getTarget(), ""),
                    ActionPaths.target(action)));
            Stream.of("foreach", "from", "join", "by")
                    .forEach(key ->
                            texts(action, key).forEach(text -> uses.add(source(mapping, action, key, around, text))));
            for (String key : SCRIPTS) {
                boolean ownItem = action.getKind() == ActionKind.CREATE && !key.equals("if");
                texts(action, key)
                        .forEach(script -> addScript(mapping, action, key, ownItem ? action : around, script, uses));
            }
        }
        return uses.stream().filter(use -> !use.path.isEmpty()).toList();
    }

    private static void addScript(
            Mapping mapping, Action action, String key, @Nullable Action scope, String script, List<PathUse> uses) {
        if (isPath(key, script)) {
            uses.add(source(mapping, action, key, scope, script));
            return;
        }
        for (ScriptText.Reference reference : ScriptText.of(script).references()) {
            String text = reference.text();
            FieldPath written = WrittenPath.parse(text).path();
            boolean inLoop = !ActionPaths.source(scope, WrittenPath.ITEM).isEmpty();
            boolean ofItem = inLoop
                    && Schemas.field(
                                    Schemas.typeAt(mapping.getInputs(), ActionPaths.source(scope, WrittenPath.ITEM)),
                                    written.head())
                            != null;
            if (text.matches("\\d+")) {
                continue;
            }
            if (action.getKind() == ActionKind.SET && action.getFrom().contains(text)) {
                uses.add(source(mapping, action, key, scope, text));
            } else if (!ofItem
                    && !text.startsWith(WrittenPath.UP)
                    && Schemas.named(mapping.getInputs(), written.head()) != null) {
                uses.add(new PathUse(action, Side.INPUT, key, scope, text, written));
            } else if (text.startsWith(WrittenPath.ROOT) || (inLoop && (ofItem || !isVariable(mapping, text)))) {
                // A name that the item lacks reads as a variable. It is most likely a field that the item has lost.
                uses.add(source(mapping, action, key, scope, text));
            }
        }
    }

    private static boolean isVariable(Mapping mapping, String name) {
        return mapping.getFormat() != MapFormat.NATIVE || Variables.isKnown(mapping, name);
    }

    private static boolean isPath(String key, String text) {
        return !SCRIPTS.contains(key) || (key.equals("groupBy") && !text.contains("$("));
    }

    private static PathUse source(Mapping mapping, Action action, String key, @Nullable Action scope, String text) {
        return new PathUse(
                action,
                Side.INPUT,
                key,
                scope,
                text,
                ActionPaths.source(scope, text)
                        .withHeadAmong(
                                mapping.getInputs().stream().map(Port::getName).toList()));
    }

    private static List<String> texts(Action action, String key) {
        Object value = action.eGet(action.eClass().getEStructuralFeature(key));
        return (value instanceof List<?> several ? several.stream() : Stream.ofNullable(value))
                .map(Object::toString)
                .filter(text -> !text.isBlank())
                .toList();
    }

    /** Whether an item of a loop must be there for it. */
    boolean isLoop() {
        return key.equals("foreach")
                || (key.equals("target") && action.getKind() == ActionKind.CREATE && action.getForeach() != null);
    }

    /** The spelling of a path from where the action now stands: its own, while that is still right. */
    String spell(FieldPath wanted) {
        if (side == Side.OUTPUT) {
            return ActionPaths.target(action).equals(wanted) ? spelled : ActionPaths.spellTarget(scope, wanted);
        }
        if (wanted.equals(path)
                && (ActionPaths.source(scope, spelled).equals(path)
                        || (SCRIPTS.contains(key) && FieldPath.parse(spelled).equals(path)))) {
            return spelled;
        }
        if (WrittenPath.isGroup(spelled)) {
            String group = spelled.substring(0, spelled.indexOf(WrittenPath.GROUP)) + WrittenPath.GROUP;
            FieldPath inGroup = wanted.after(ActionPaths.source(scope, group).size());
            return wanted.startsWith(ActionPaths.source(scope, group))
                    ? group + (inGroup.isEmpty() ? "" : "." + inGroup)
                    : ActionPaths.spellSource(scope, wanted);
        }
        // From the inputs, a path through the loop's list means all its items, and must go on meaning that.
        WrittenPath written = WrittenPath.parse(spelled);
        if (written.rooted()
                || (scope != null && written.up() == 0 && written.path().equals(path))) {
            return new WrittenPath(written.rooted(), 0, wanted).toString();
        }
        FieldPath start = path.first(Math.max(0, path.size() - written.path().size()));
        FieldPath startNow = ActionPaths.source(scope, WrittenPath.UP.repeat(written.up()) + WrittenPath.ITEM);
        return written.up() > 0 && !start.isEmpty() && wanted.startsWith(startNow)
                ? new WrittenPath(false, written.up(), wanted.after(startNow.size())).toString()
                : ActionPaths.spellSource(scope, wanted);
    }

    /** Rewrites one key of an action all at once, so that no new spelling is taken for an old one. */
    static void respell(Action action, String key, Map<String, String> spellings) {
        if (key.equals("from")) {
            for (int i = 0; i < action.getFrom().size(); i++) {
                action.getFrom()
                        .set(
                                i,
                                spellings.getOrDefault(
                                        action.getFrom().get(i),
                                        action.getFrom().get(i)));
            }
            return;
        }
        EStructuralFeature feature = action.eClass().getEStructuralFeature(key);
        String text = String.valueOf(action.eGet(feature));
        UnaryOperator<String> respelled = old -> spellings.getOrDefault(old, old);
        action.eSet(feature, isPath(key, text) ? respelled.apply(text) : References.rewrite(text, respelled));
    }
}

package io.mapwright.assist.link;

import static java.util.Objects.requireNonNull;

import io.mapwright.assist.References;
import io.mapwright.engine.RecordScripts;
import io.mapwright.engine.Variables;
import io.mapwright.engine.script.ScriptText;
import io.mapwright.model.Action;
import io.mapwright.model.MapFormat;
import io.mapwright.model.Mapping;
import io.mapwright.model.Port;
import io.mapwright.model.SchemaType;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import io.mapwright.model.util.WrittenPath;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** The input fields that an action reads without listing them as sources: in scripts, tests, joins and loop pairs. */
final class Mentions {
    /** @param move makes the action name another field there; null if only the designer can */
    record Mention(FieldPath path, @Nullable Consumer<FieldPath> move) {}

    private final Action action;
    private final Mapping mapping;
    private final List<Mention> found = new ArrayList<>();

    private Mentions(Action action, Mapping mapping) {
        this.action = action;
        this.mapping = mapping;
    }

    /** All but the loop pairs, which have lines of their own. */
    static List<Mention> of(Action action) {
        if (!(EcoreUtil.getRootContainer(action) instanceof Mapping mapping)) {
            return List.of();
        }
        Mentions mentions = new Mentions(action, mapping);
        mentions.collect();
        return mentions.found;
    }

    private void collect() {
        Action outside = ActionPaths.enclosing(action);
        Action inside = Actions.isCreate(action) ? action : outside;
        script(action::getValue, action::setValue, outside, false);
        script(action::getIf, action::setIf, outside, true);
        script(action::getWhere, action::setWhere, inside, true);
        if (String.valueOf(action.getGroupBy()).contains("$(")) {
            script(action::getGroupBy, action::setGroupBy, inside, true);
        } else {
            path(action.getGroupBy(), action::setGroupBy, inside);
        }
        path(action.getJoin(), action::setJoin, outside);
        path(action.getBy(), action::setBy, outside);
        if (ActionPaths.hasScript(action) && mapping.getFormat() == MapFormat.MAPPER) {
            for (String field : RecordScripts.fieldsNamedIn(action.getValue())) {
                if (!field.isEmpty()) {
                    found.add(new Mention(Schemas.eachPath(mapping).child(field), null));
                }
            }
        }
    }

    private void path(@Nullable String text, Consumer<String> setter, @Nullable Action scope) {
        if (text != null && !text.isBlank()) {
            found.add(new Mention(resolve(text, scope), path -> setter.accept(ActionPaths.spellSource(scope, path))));
        }
    }

    private void script(
            Supplier<@Nullable String> getter, Consumer<String> setter, @Nullable Action scope, boolean isTest) {
        String code = getter.get();
        if (code == null || !code.contains("$(")) {
            return;
        }
        for (ScriptText.Reference reference : ScriptText.of(code).references()) {
            String text = reference.text();
            FieldPath path = meaning(text, scope, isTest);
            if (path != null) {
                found.add(new Mention(
                        path,
                        moved -> setter.accept(References.rewrite(
                                requireNonNull(getter.get()),
                                name -> name.equals(text) ? spellReference(scope, moved) : name))));
            }
        }
    }

    /** In a script, a bare name is a field only if the schema of the loop's item has it. */
    private String spellReference(@Nullable Action scope, FieldPath path) {
        String bare = ActionPaths.spellSource(scope, path);
        return path.equals(meaning(bare, scope, false)) || action.getFrom().contains(bare)
                ? bare
                : WrittenPath.ITEM + "." + bare;
    }

    /** Null for a position, a listed source and a context variable. */
    private @Nullable FieldPath meaning(String text, @Nullable Action scope, boolean isTest) {
        if (References.isPosition(text) || action.getFrom().contains(text)) {
            return null;
        }
        WrittenPath written = WrittenPath.parse(text);
        FieldPath item = ActionPaths.source(scope, WrittenPath.ITEM);
        SchemaType itemType = Schemas.typeAt(mapping.getInputs(), item.withHeadAmong(inputNames()));
        if (written.rooted()
                || written.up() > 0
                || text.startsWith(WrittenPath.ITEM)
                || WrittenPath.isGroup(text)
                || Schemas.field(itemType, written.path().head()) != null) {
            return resolve(text, scope);
        }
        FieldPath rooted = written.path().withHeadAmong(inputNames());
        if (inputNames().contains(rooted.head())) {
            return rooted;
        }
        return isTest && !item.isEmpty() && Schemas.isOpen(itemType) && !Variables.isKnown(mapping, text)
                ? resolve(text, scope)
                : null;
    }

    private FieldPath resolve(String text, @Nullable Action scope) {
        return (action.equals(scope) ? ActionPaths.source(scope, text) : ActionPaths.sourceOf(action, text))
                .withHeadAmong(inputNames());
    }

    private List<String> inputNames() {
        return mapping.getInputs().stream().map(Port::getName).toList();
    }
}

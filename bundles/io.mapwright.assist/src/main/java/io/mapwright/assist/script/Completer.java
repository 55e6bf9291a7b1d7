package io.mapwright.assist.script;

import io.mapwright.engine.script.Library;
import io.mapwright.engine.script.LibraryFunction;
import io.mapwright.engine.script.ScriptToken;
import io.mapwright.model.Action;
import io.mapwright.model.ActionKind;
import io.mapwright.model.Field;
import io.mapwright.model.Input;
import io.mapwright.model.MapFormat;
import io.mapwright.model.Mapping;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import io.mapwright.model.util.WrittenPath;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Completes the references and the function names of a script. */
final class Completer {
    private static final Pattern OPEN_REFERENCE = Pattern.compile("\\$\\(([^()\\n]*)$");
    private static final Pattern REST_OF_REFERENCE = Pattern.compile("[^()\\s,]*\\)");
    private static final Pattern OPEN_WORD = Pattern.compile("(\\.\\s*)?([\\w$]*)$");
    private static final Pattern LAST_STEP = Pattern.compile("((?:#/|(?:\\.\\./)*)(?:(?:\\\\.|[^.\\\\])+\\.)*)(.*)");

    private final Mapping mapping;
    private final Action action;
    private final boolean value;

    /** The create whose item plain paths start from, if any. */
    private final @Nullable Action loop;

    private record Reference(String text, String help, boolean complete) {}

    Completer(Mapping mapping, Action action, String key) {
        this.mapping = mapping;
        this.action = action;
        value = key.equals("value");
        boolean ownItem = action.getKind() == ActionKind.CREATE && !key.equals("if");
        loop = ownItem ? action : ActionPaths.enclosing(action);
    }

    List<Completion> at(String script, int offset) {
        String before = script.substring(0, offset);
        // A character is put after the caret, so that a string or comment that is still open reaches past it.
        if (ScriptToken.of(before + "x").stream()
                .anyMatch(token -> token.start() < offset
                        && token.end() > offset
                        && (token.kind() == ScriptToken.Kind.STRING || token.kind() == ScriptToken.Kind.COMMENT))) {
            return List.of();
        }
        Matcher reference = OPEN_REFERENCE.matcher(before);
        if (reference.find()) {
            Matcher rest = REST_OF_REFERENCE.matcher(script).region(offset, script.length());
            return references(
                    reference.group(1).stripLeading(), reference.start(), rest.lookingAt() ? rest.end() : offset);
        }
        Matcher word = OPEN_WORD.matcher(before);
        if (!word.find() || word.group(1) != null) {
            return List.of();
        }
        String typed = word.group(2);
        List<Completion> found =
                new ArrayList<>("$".startsWith(typed) ? references("", word.start(2), offset) : List.of());
        for (LibraryFunction function :
                mapping.getFormat() == MapFormat.POLICY ? List.<LibraryFunction>of() : Library.all()) {
            if (startsWith(function.name(), typed)) {
                String text = function.name() + (script.startsWith("(", offset) ? "" : "()");
                found.add(new Completion(
                        word.start(2),
                        offset,
                        text,
                        function.name().length() + 1,
                        function.signature(),
                        function.help()));
            }
        }
        return found;
    }

    private List<Completion> references(String typed, int start, int end) {
        Map<String, Completion> found = new LinkedHashMap<>();
        for (Reference reference : candidates(typed)) {
            if (startsWith(reference.text, typed)) {
                String text = "$(" + reference.text + ")";
                found.putIfAbsent(
                        text,
                        new Completion(
                                start, end, text, text.length() - (reference.complete ? 0 : 1), text, reference.help));
            }
        }
        return List.copyOf(found.values());
    }

    private List<Reference> candidates(String typed) {
        List<Reference> all = new ArrayList<>();
        List<FieldPath> sources = action.getKind() == ActionKind.SET ? ActionPaths.sources(action) : List.of();
        for (int i = 0; i < sources.size(); i++) {
            all.add(new Reference(Integer.toString(i + 1), describe(sources.get(i)), true));
        }
        if (value && action.getKind() == ActionKind.SET && action.getForeach() != null) {
            all.add(new Reference("0", "The result so far", true));
        }
        for (int i = 0; i < sources.size(); i++) {
            all.add(new Reference(action.getFrom().get(i), describe(sources.get(i)), true));
        }
        Matcher steps = LAST_STEP.matcher(typed);
        String parent = steps.matches() ? steps.group(1) : "";
        String spelled = parent.replaceFirst("(?<=[^.])\\.$", "");
        FieldPath inLoop =
                action.equals(loop) ? ActionPaths.source(loop, spelled) : ActionPaths.sourceOf(action, spelled);
        addFields(parent, inLoop, all);
        if (!parent.startsWith(WrittenPath.UP)) {
            addFields(parent, WrittenPath.parse(spelled).path(), all);
        }
        if (parent.isEmpty() && !inLoop.isEmpty()) {
            all.add(new Reference(WrittenPath.ITEM, "The current item of " + inLoop, true));
        }
        if (parent.isEmpty() && (loop == null ? mapping.getGroupBy() : loop.getGroupBy()) != null) {
            all.add(new Reference(WrittenPath.GROUP, "All the items of the current group", false));
        }
        mapping.getProperties().forEach(property -> all.add(new Reference(property.getName(), "A property", true)));
        return all;
    }

    private void addFields(String spelled, FieldPath parent, List<Reference> all) {
        Stream<String> names = parent.isEmpty()
                ? mapping.getInputs().stream().map(Input::getName)
                : Schemas.fields(Schemas.typeAt(mapping.getInputs(), parent)).stream()
                        .map(Field::getName);
        names.forEach(name -> all.add(new Reference(
                spelled + FieldPath.of(name),
                describe(parent.child(name)),
                Schemas.fields(Schemas.typeAt(mapping.getInputs(), parent.child(name)))
                        .isEmpty())));
    }

    private String describe(FieldPath path) {
        return path + ": " + Schemas.label(Schemas.typeAt(mapping.getInputs(), path));
    }

    private static boolean startsWith(String text, String typed) {
        return text.regionMatches(true, 0, typed, 0, typed.length());
    }
}

package io.mapwright.assist.link;

import static java.util.Objects.requireNonNullElse;

import io.mapwright.assist.References;
import io.mapwright.model.Action;
import io.mapwright.model.FieldType;
import io.mapwright.model.Lookup;
import io.mapwright.model.ParseType;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says in a few words what an action does besides copying. */
public final class Chips {
    private static final int LONGEST_FORMULA = 28;
    private static final int MOST_VERBS = 3;
    private static final String TERM = "(?:\\$\\([^()]+\\)|\\d+(?:\\.\\d+)?)";
    private static final Pattern REFERENCE = Pattern.compile("\\$\\([^()]+\\)");
    private static final Pattern ARITHMETIC = Pattern.compile(TERM + "(?:\\s*[-+*/]\\s*" + TERM + "){1,5}");
    private static final Pattern OPERATOR_OR_TERM = Pattern.compile("(" + TERM + ")|\\s*([-+*/])\\s*");
    private static final Pattern RUNNING_SUM = Pattern.compile("\\$\\(0\\)\\s*\\+\\s*\\$\\([^()]+\\)");
    private static final Pattern RUNNING_COUNT = Pattern.compile("\\$\\(0\\)\\s*\\+\\s*1");
    private static final Pattern TEXT = Pattern.compile("'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"");
    private static final Pattern CALL = Pattern.compile("([A-Za-z_]\\w*)\\s*\\(");
    private static final Pattern CONCATENATION = Pattern.compile("\\+\\s*''|''\\s*\\+");
    private static final Set<String> NOT_VERBS = Set.of("function", "for", "while", "catch", "return", "typeof");
    private static final Map<String, String> VERBS =
            Map.of("toUpperCase", "upper", "toLowerCase", "lower", "concat", "join", "toFixed", "round");
    private static final Map<String, String> SIGNS = Map.of("*", "×", "/", "÷", "-", "−", "+", "+");

    private Chips() {}

    /** Empty for a plain copy. */
    public static String text(Action action) {
        List<String> parts = new ArrayList<>();
        if (Actions.isCreate(action)) {
            parts.add(ActionPaths.loop(action) != null || !action.getPairs().isEmpty() ? "for each" : "one item");
        }
        if (ActionPaths.hasScript(action)) {
            parts.add(script(action));
        } else if (action.getFrom().size() > 1 && !Actions.isCreate(action) && action.getParse() == ParseType.NONE) {
            parts.add("first present");
        }
        if (action.getParse() != ParseType.NONE) {
            parts.addAll(ParseChips.parts(action));
        }
        if (action.getSequence() != null) {
            parts.add("next " + action.getSequence());
        }
        if (action.getSequenceCurrent() != null) {
            parts.add("current " + action.getSequenceCurrent());
        }
        addOrigin(action, parts);
        if (action.getDefault() != null) {
            parts.add((parts.isEmpty() && action.getFrom().isEmpty() ? "= " : "default ") + action.getDefault());
        }
        if (action.getParse() == ParseType.NONE) {
            addRules(action, parts);
        } else {
            addConditions(action, parts);
        }
        return parts.isEmpty() && drawnSources(action).isEmpty() ? "no source" : String.join(" · ", parts);
    }

    /** The input fields that an action's link starts at: its sources, those that only its scripts and rules name, and its loop unless one of them lies in it. */
    public static List<FieldPath> drawnSources(Action action) {
        Set<FieldPath> sources = new LinkedHashSet<>(ActionPaths.sources(action));
        Mentions.of(action).forEach(mention -> sources.add(mention.path()));
        FieldPath loop = ActionPaths.loop(action);
        if (loop != null
                && (Actions.isCreate(action) || sources.stream().noneMatch(source -> source.startsWith(loop)))) {
            sources.add(loop);
        }
        sources.remove(FieldPath.EMPTY);
        return List.copyOf(sources);
    }

    private static void addOrigin(Action action, List<String> parts) {
        if (action.getConstant() != null) {
            parts.add(0, "= " + action.getConstant());
        }
        if (action.getIndex() != null) {
            parts.add(0, (action.getIndex().startsWith("\"") ? "index after " : "index from ") + action.getIndex());
        }
        if (action.getRuntime() != null) {
            parts.add(0, "runtime " + action.getRuntime());
        }
    }

    /** The rules that go with {@code parse}. */
    private static void addConditions(Action action, List<String> parts) {
        if (action.getIf() != null) {
            parts.add("only if");
        }
        if (action.isRequired()) {
            parts.add("required");
        }
    }

    private static void addRules(Action action, List<String> parts) {
        if (action.getJoin() != null && action.getBy() != null) {
            parts.add("join by " + FieldPath.parse(action.getBy()).last());
        }
        if (action.getWhere() != null) {
            parts.add("filtered");
        }
        if (action.getGroupBy() != null) {
            parts.add(
                    action.getGroupBy().contains("$(")
                            ? "grouped"
                            : "grouped by "
                                    + FieldPath.parse(action.getGroupBy()).last());
        }
        if (action.getIf() != null) {
            parts.add("only if");
        }
        addFormats(action, parts);
        addLists(action, parts);
        if (action.isRequired()) {
            parts.add("required");
        }
    }

    private static void addLists(Action action, List<String> parts) {
        if (action.getHistory() != null) {
            parts.add("history");
        }
        if (action.isMultiValue()) {
            parts.add("multi-value");
        }
        List<String> values = action.getValues();
        if (!values.isEmpty()) {
            String listed = String.join(", ", values);
            parts.add("one of " + (listed.length() <= LONGEST_FORMULA ? listed : values.size() + " values"));
        }
        Lookup lookup = action.getLookup();
        if (lookup != null) {
            parts.add((lookup.isValueList() ? "one of " : "look up ")
                    + requireNonNullElse(lookup.getTable(), requireNonNullElse(lookup.getMatch(), "…")));
        }
        if (action.getChild() != null) {
            parts.add("rows in " + requireNonNullElse(action.getChild().getTable(), "…"));
        }
        if (action.getColumn() != null) {
            parts.add("column " + action.getColumn());
        }
    }

    private static void addFormats(Action action, List<String> parts) {
        String date = action.getDateFormat() != null ? action.getDateFormat() : action.getDateMask();
        if (action.isEmptyAsAbsent()) {
            parts.add("empty is absent");
        }
        if (date != null) {
            parts.add("date " + date);
        } else if (action.getNumberFormat() != null) {
            parts.add("number " + action.getNumberFormat());
        } else if (action.getType() != FieldType.ANY) {
            parts.add("as " + action.getType());
        }
        if (action.getInputTimezone() != null) {
            parts.add("in " + action.getInputTimezone());
        }
        if (action.getTimezone() != null) {
            parts.add("to " + action.getTimezone());
        }
        if (action.getEncoding() != null) {
            parts.add(action.getEncoding());
        }
        String limit = action.getMaxBytes() > 0
                ? action.getMaxBytes() + " bytes"
                : action.getMaxLength() > 0 ? String.valueOf(action.getMaxLength()) : null;
        if (action.isTruncate()) {
            parts.add("cut to " + requireNonNullElse(limit, "fit"));
        } else if (limit != null) {
            parts.add("max " + limit);
        }
    }

    private static String script(Action action) {
        Recipe recipe = Recipe.of(action);
        if (recipe != null) {
            return recipe.chip();
        }
        String script = action.getValue().strip().replaceFirst(";$", "");
        if (RUNNING_COUNT.matcher(script).matches()) {
            return Recipe.COUNT_ITEMS.chip();
        }
        if (RUNNING_SUM.matcher(script).matches()) {
            return Recipe.ADD_ITEMS.chip();
        }
        if (TEXT.matcher(script).matches()) {
            return "= " + script;
        }
        if (ARITHMETIC.matcher(script).matches()) {
            String formula = formula(action, script);
            if (formula.length() <= LONGEST_FORMULA || script.matches(".*[-*/].*")) {
                return formula;
            }
            return Recipe.ADD.chip();
        }
        return "ƒ " + verbs(script);
    }

    private static String formula(Action action, String script) {
        return OPERATOR_OR_TERM
                .matcher(script)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) == null ? " " + SIGNS.get(found.group(2)) + " " : name(action, found.group(1))));
    }

    private static String name(Action action, String term) {
        if (!term.startsWith("$(")) {
            return term;
        }
        String reference = term.substring(2, term.length() - 1).strip();
        int index = References.sourceIndex(action, reference);
        if (index >= 0) {
            return ActionPaths.sources(action).get(index).last();
        }
        return References.isPosition(reference)
                ? term
                : FieldPath.parse(reference).last();
    }

    private static String verbs(String script) {
        String code = TEXT.matcher(REFERENCE.matcher(script).replaceAll("0")).replaceAll("''");
        Set<String> verbs = new LinkedHashSet<>();
        CALL.matcher(code)
                .results()
                .map(call -> call.group(1))
                .filter(name -> !NOT_VERBS.contains(name))
                .forEach(name -> verbs.add(VERBS.getOrDefault(name, name)));
        if (code.contains("?")) {
            verbs.add("if");
        }
        if (CONCATENATION.matcher(code).find()) {
            verbs.add("join");
        }
        return verbs.isEmpty()
                ? "script"
                : String.join(", ", verbs.stream().limit(MOST_VERBS).toList());
    }
}

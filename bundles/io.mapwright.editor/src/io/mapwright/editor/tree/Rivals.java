package io.mapwright.editor.tree;

import io.mapwright.model.util.Choice;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words that show the choices among the fields of one type, read from top to bottom. A choice is no step in a path. */
public final class Rivals {
    public static final String FIRST = "either";
    private static final String NEXT_BRANCH = "or";
    public static final String SAME_BRANCH = "with";

    private final List<Choice> choices;
    private final Map<Integer, Integer> lastBranches = new HashMap<>();

    Rivals(List<Choice> choices) {
        this.choices = choices;
    }

    /** The word for the next field; empty if it is in no choice. The start of an outer branch outweighs an inner one. */
    String next(String field) {
        String word = "";
        for (int i = 0; i < choices.size(); i++) {
            int branch = choices.get(i).branchOf(field);
            if (branch >= 0) {
                Integer last = lastBranches.put(i, branch);
                if (word.isEmpty() || word.equals(SAME_BRANCH)) {
                    word = last == null ? FIRST : last == branch ? SAME_BRANCH : NEXT_BRANCH;
                }
            }
        }
        return word;
    }

    /** The documentation, with a line for each choice that the field is in. */
    @Nullable
    String explain(String field, @Nullable String documentation) {
        if (choices.isEmpty()) {
            return documentation == null || documentation.isEmpty() ? null : documentation;
        }
        Stream<String> own =
                choices.stream().filter(choice -> choice.branchOf(field) >= 0).map(Choice::toString);
        String lines = Stream.concat(Stream.ofNullable(documentation), own).collect(Collectors.joining("\n"));
        return lines.isEmpty() ? null : lines;
    }
}

package io.mapwright.data;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** How far a document has the path of {@code each}, so that a wrong name is not taken for an empty list. */
final class PathSearch {
    private static final int LISTED = 8;

    private final List<String> path;
    private final Set<String> others = new LinkedHashSet<>();
    private int found;

    PathSearch(List<String> path) {
        this.path = path;
    }

    /** Whether the step at this depth is the first that has not been met. */
    boolean endsAt(int depth) {
        return depth == found;
    }

    void met(String name, int depth) {
        if (endsAt(depth) && name.equals(path.get(depth))) {
            found++;
            others.clear();
        } else if (endsAt(depth) && others.size() < LISTED) {
            others.add(name);
        }
    }

    /** Empty if the whole path was met, or if nothing else stood where it ended. */
    Optional<String> failure() {
        return others.isEmpty()
                ? Optional.empty()
                : Optional.of("there are no records: \"each\" looks for " + path.get(found) + ", and finds only "
                        + String.join(", ", others) + ". Check the file, or change \"each\"");
    }
}

package io.mapwright.engine;

import io.mapwright.model.util.FieldPath;
import java.util.List;

/**
 * The place of one value in a document.
 *
 * @param steps the name of the input or output, then names ({@code String}) and list positions ({@code Integer})
 */
public record Location(List<Object> steps) {
    public static Location of(String port) {
        return new Location(List.of(port));
    }

    public Location child(Object step) {
        Object[] all = steps.toArray(new Object[steps.size() + 1]);
        all[steps.size()] = step;
        return new Location(List.of(all));
    }

    /** The field, whichever item of its lists this is. */
    public FieldPath path() {
        return new FieldPath(steps.stream()
                .filter(String.class::isInstance)
                .map(Object::toString)
                .toList());
    }

    public boolean startsWith(Location other) {
        return steps.size() >= other.steps.size()
                && steps.subList(0, other.steps.size()).equals(other.steps);
    }
}

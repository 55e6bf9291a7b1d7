package io.mapwright.model.util;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The names from an input or output down to one of its fields. Lists add no step. */
public final class FieldPath {
    public static final FieldPath EMPTY = new FieldPath(List.of());

    private static final String ESCAPABLE = ".\\#$";

    private static final int SPREAD = 0x9E3779B1;

    private final List<String> steps;
    private final int hash;

    /** Made when it is first needed. Two threads may each make one. */
    private @Nullable FieldPath parent;

    public FieldPath(List<String> steps) {
        this.steps = List.copyOf(steps);
        // A list's own hash is the same for many paths of numbered names, such as a1.b20 and a2.b10.
        int mixed = 0;
        for (int i = 0; i < this.steps.size(); i++) {
            mixed = (mixed + this.steps.get(i).hashCode()) * SPREAD;
        }
        hash = mixed;
    }

    public static FieldPath of(String... steps) {
        return new FieldPath(List.of(steps));
    }

    /** Splits at dots. A backslash makes a dot, a backslash, {@code #} or {@code $} part of the name. */
    public static FieldPath parse(String text) {
        if (text.isEmpty()) {
            return EMPTY;
        }
        List<String> steps = new ArrayList<>();
        StringBuilder step = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (c == '\\' && at < text.length() && ESCAPABLE.indexOf(text.charAt(at)) >= 0) {
                step.append(text.charAt(at++));
            } else if (c == '.') {
                steps.add(step.toString());
                step.setLength(0);
            } else {
                step.append(c);
            }
        }
        steps.add(step.toString());
        return new FieldPath(steps);
    }

    public List<String> steps() {
        return steps;
    }

    public int size() {
        return steps.size();
    }

    public boolean isEmpty() {
        return steps.isEmpty();
    }

    /** The name of the input or output; empty for the empty path. */
    public String head() {
        return steps.isEmpty() ? "" : steps.get(0);
    }

    public String last() {
        return steps.isEmpty() ? "" : steps.get(steps.size() - 1);
    }

    public FieldPath child(String name) {
        String[] names = steps.toArray(new String[size() + 1]);
        names[size()] = name;
        FieldPath child = of(names);
        child.parent = this;
        return child;
    }

    public FieldPath parent() {
        FieldPath known = parent;
        if (known == null) {
            known = size() <= 1 ? EMPTY : new FieldPath(steps.subList(0, size() - 1));
            parent = known;
        }
        return known;
    }

    public FieldPath plus(FieldPath more) {
        if (isEmpty()) {
            return more;
        }
        List<String> all = new ArrayList<>(steps);
        all.addAll(more.steps);
        return new FieldPath(all);
    }

    public FieldPath first(int count) {
        FieldPath path = this;
        for (int extra = size() - Objects.checkIndex(count, size() + 1); extra > 0; extra--) {
            path = path.parent();
        }
        return path;
    }

    public FieldPath after(int count) {
        return count == 0 ? this : new FieldPath(steps.subList(Math.min(count, size()), size()));
    }

    /** A policy may name an input or output after its variable, and then spells that name with bare dots. */
    public FieldPath withHeadAmong(Collection<String> names) {
        boolean dotted = false;
        for (String name : names) {
            dotted |= name.indexOf('.') >= 0;
        }
        for (int count = dotted ? size() : 0; count > 1; count--) {
            String head = String.join(".", steps.subList(0, count));
            if (names.contains(head)) {
                return of(head).plus(after(count));
            }
        }
        return this;
    }

    public boolean startsWith(FieldPath prefix) {
        return size() >= prefix.size() && first(prefix.size()).equals(prefix);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof FieldPath that && hash == that.hash && steps.equals(that.steps));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** The spelling that {@link #parse} reads back. */
    @Override
    public String toString() {
        return steps.stream().map(FieldPath::escape).collect(Collectors.joining("."));
    }

    private static String escape(String name) {
        String escaped = name.replace("\\", "\\\\").replace(".", "\\.");
        return name.equals(WrittenPath.ITEM) || name.equals(WrittenPath.GROUP) || name.startsWith(WrittenPath.ROOT)
                ? "\\" + escaped
                : escaped;
    }
}

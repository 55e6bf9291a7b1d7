package io.mapwright.editor.tree;

import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of one side from top to bottom, with the folding, the search and the filter that decide them. */
public final class FieldTree {
    /** A tree starts with as many whole levels unfolded as stay under this. */
    private static final int FIRST_ROWS = 80;

    /** The same once there are links, which unmapped rows should not push out of view. */
    private static final int FIRST_ROWS_AMONG_LINKS = 20;

    private static final int FIRST_LEVELS = 6;

    private final Map<FieldPath, Boolean> unfolded = new HashMap<>();
    private final Map<FieldPath, Boolean> unfoldedWhileNarrowed = new HashMap<>();
    private final Map<FieldPath, Integer> indexes = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private Nodes nodes = new Nodes(List.of(), List.of(), List.of());
    private Sieve sieve = new Sieve(Filter.ALL);
    private Collection<FieldPath> troubled = List.of();
    private String searchText = "";
    private @Nullable Search search;
    private @Nullable Row heading;
    private int firstLevels;

    public void setNodes(Nodes newNodes) {
        newNodes.inherit(nodes);
        boolean same = !newNodes.equals(nodes)
                && search == null
                && filter() == Filter.ALL
                && newNodes.keepsRowsOf(nodes, this::row);
        nodes = newNodes;
        firstLevels = countFirstLevels();
        sieve.update(nodes, troubled);
        search = searchText.isEmpty() ? null : Search.of(nodes, searchText);
        if (!same) {
            rebuild();
        }
    }

    public void search(String text) {
        searchText = text.strip();
        unfoldedWhileNarrowed.clear();
        setNodes(nodes);
    }

    public Filter filter() {
        return sieve.filter();
    }

    public void filter(Filter filter) {
        sieve = new Sieve(filter);
        unfoldedWhileNarrowed.clear();
        setNodes(nodes);
    }

    /** Tells the filter which fields have a problem. */
    public void setTroubled(Collection<FieldPath> fields) {
        troubled = fields;
        if (filter() == Filter.PROBLEMS) {
            sieve.update(nodes, troubled);
            rebuild();
        }
    }

    /** Whether the search or the filter leaves the path out, rather than a folded row. */
    public boolean isLeftOut(FieldPath path) {
        int around = nearest(path);
        return row(path) == null && (around < 0 || rows.get(around).unfolded() || isHiddenBySearch(path));
    }

    public @Nullable Search search() {
        return search;
    }

    /** A side's only input or output heads the pane, if it is an object. It is then not among the rows. */
    public @Nullable Row heading() {
        return heading;
    }

    public List<Row> rows() {
        return rows;
    }

    /** -1 if the path has no row at the moment. */
    public int indexOf(FieldPath path) {
        return indexes.getOrDefault(path, -1);
    }

    public @Nullable Row row(FieldPath path) {
        int index = indexOf(path);
        if (index >= 0) {
            return rows.get(index);
        }
        return heading != null && heading.path().equals(path) ? heading : null;
    }

    /** The index of the path's row, else of its nearest ancestor that has one, else -1. */
    public int nearest(FieldPath path) {
        for (int steps = path.size(); steps > 0; steps--) {
            int index = indexOf(path.first(steps));
            if (index >= 0) {
                return index;
            }
        }
        return -1;
    }

    public void setUnfolded(FieldPath path, boolean open) {
        folding().put(path, open);
        rebuild();
    }

    public Map<FieldPath, Boolean> foldingWithoutSearch() {
        return Map.copyOf(unfolded);
    }

    public void restoreFolding(Map<FieldPath, Boolean> folding) {
        unfolded.putAll(folding);
        rebuild();
    }

    /** Unfolds the rows around a path. */
    public void reveal(FieldPath path) {
        if (row(path) != null) {
            // Ending a search must not fold the row away.
            IntStream.range(1, path.size()).forEach(steps -> unfolded.put(path.first(steps), true));
            return;
        }
        sieve.keep(path);
        for (int steps = 1; steps < path.size(); steps++) {
            folding().put(path.first(steps), true);
            unfolded.put(path.first(steps), true);
        }
        rebuild();
    }

    public boolean isHiddenBySearch(FieldPath path) {
        return search != null && path.size() > 1 && !search.shows(path);
    }

    /** Folds every field, or unfolds exactly those that hold a link. */
    public void foldAll(boolean exceptMapped) {
        folding().replaceAll((path, open) -> path.size() == 1);
        if (exceptMapped) {
            nodes.roots().forEach(this::unfoldMapped);
        }
        rebuild();
    }

    /** Unfolds whatever holds a link, and folds nothing. */
    public void unfoldMapped() {
        nodes.roots().forEach(this::unfoldMapped);
        rebuild();
    }

    private void unfoldMapped(Node node) {
        if (nodes.isUsedBelow(node.path())) {
            folding().put(node.path(), true);
            nodes.children(node).forEach(this::unfoldMapped);
        }
    }

    private Map<FieldPath, Boolean> folding() {
        return search == null && !sieve.isNarrow() ? unfolded : unfoldedWhileNarrowed;
    }

    private void rebuild() {
        rows.clear();
        indexes.clear();
        List<Node> roots = nodes.roots();
        boolean headed = roots.size() == 1
                && nodes.hasChildren(roots.get(0))
                && !Schemas.isList(roots.get(0).type());
        heading = headed ? new Row(roots.get(0), 0, false, true) : null;
        addRows(headed ? nodes.children(roots.get(0)) : roots, 0);
    }

    private void addRows(List<Node> siblings, int depth) {
        for (Node node : search == null ? siblings : search.ranked(siblings)) {
            if (isHiddenBySearch(node.path()) || !sieve.passes(node)) {
                continue;
            }
            boolean foldable = nodes.hasChildren(node);
            // Decided once and remembered, so that an edit never folds or unfolds a row by itself.
            boolean open = foldable && folding().computeIfAbsent(node.path(), this::startsUnfolded);
            indexes.put(node.path(), rows.size());
            rows.add(new Row(node, depth, foldable, open));
            if (open) {
                // The word of a choice pushes a name to the right, and its fields must follow.
                addRows(nodes.children(node), depth + (node.rivalry().isEmpty() ? 1 : 3));
            }
        }
    }

    private boolean startsUnfolded(FieldPath path) {
        if (search != null) {
            return search.ancestors().contains(path);
        }
        return sieve.isNarrow() ? sieve.unfolds(path) : path.size() <= firstLevels || nodes.isUsedBelow(path);
    }

    private int countFirstLevels() {
        List<Node> level = nodes.roots();
        int total = level.size();
        for (int levels = 0; levels < FIRST_LEVELS; levels++) {
            level = level.stream()
                    .flatMap(node -> nodes.children(node).stream())
                    .limit(FIRST_ROWS + 1)
                    .toList();
            total += level.size();
            if (total > (nodes.isUsedBelow(FieldPath.EMPTY) ? FIRST_ROWS_AMONG_LINKS : FIRST_ROWS)) {
                return Math.max(1, levels);
            }
        }
        // Only a recursive or unusually deep schema goes on from here.
        return level.stream().anyMatch(nodes::hasChildren) ? FIRST_LEVELS / 2 : FIRST_LEVELS;
    }
}

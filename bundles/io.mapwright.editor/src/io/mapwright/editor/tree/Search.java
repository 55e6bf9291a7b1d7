package io.mapwright.editor.tree;

import io.mapwright.model.SchemaType;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The fields whose paths hold some words, the last of them in the field's own name: folded or not, nearest first.
 *
 * @param ancestors the rows that lead to the matches
 * @param ranks of the matches and of those rows; the lowest is likeliest to be meant
 * @param complete false if the search stopped at one of its limits
 */
public record Search(
        Set<FieldPath> matches, Set<FieldPath> ancestors, Map<FieldPath, Integer> ranks, boolean complete) {
    private static final int MOST_MATCHES = 200;
    private static final int MOST_VISITS = 50_000;
    /** Of too many matches, only those stay that are at most this much further than the nearest. */
    private static final int SPREAD = 2;

    /**
     * @param found how many words lead to the node's fields
     * @param depth of the node, by {@link Query#length}
     * @param leastDepth of any match at the node or inside it
     */
    private record Visit(
            Node node, @Nullable Visit parent, boolean matches, int found, int depth, int leastDepth, int order) {
        static final Comparator<Visit> NEAREST_FIRST = Comparator.comparingInt(Visit::leastDepth)
                .thenComparingInt(visit -> -visit.node.path().size())
                .thenComparingInt(Visit::order);

        static Visit of(Node node, @Nullable Visit parent, Nodes nodes, Query query, int order) {
            int before = parent == null ? 0 : parent.found;
            int after = query.advance(before, node.name());
            boolean matches = parent != null && after == query.size();
            int found = after == query.size() ? before : after;
            int further = matches ? 0 : nodes.hasUndeclared(node.path()) ? 1 : query.distance(found, node.type());
            int depth = parent == null
                    ? 0
                    : parent.depth + Query.length(parent.node.type(), node.name(), node.required(), after > before);
            return new Visit(node, parent, matches, found, depth, depth + further, order);
        }

        /** A type inside itself has nothing new to find, unless a word of the search asked for the way there. */
        boolean repeats() {
            SchemaType type = Schemas.element(node.type());
            for (Visit outer = parent; type != null && outer != null && outer.found == found; outer = outer.parent) {
                if (Schemas.element(outer.node.type()) == type) {
                    return true;
                }
            }
            return false;
        }
    }

    static Search of(Nodes nodes, String text) {
        Query query = new Query(text, nodes.roots());
        List<Visit> matches = new ArrayList<>();
        Queue<Visit> queue = new PriorityQueue<>(Visit.NEAREST_FIRST);
        int visits = 0;
        for (Node root : nodes.roots()) {
            queue.add(Visit.of(root, null, nodes, query, visits++));
        }
        while (!queue.isEmpty() && matches.size() < MOST_MATCHES && visits < MOST_VISITS) {
            Visit visit = queue.remove();
            FieldPath path = visit.node().path();
            if (visit.matches()) {
                matches.add(visit);
            }
            for (Node child :
                    nodes.isUsedBelow(path) || !visit.repeats() ? nodes.children(visit.node()) : List.<Node>of()) {
                Visit next = Visit.of(child, visit, nodes, query, visits++);
                if (next.leastDepth() < Query.UNREACHABLE) {
                    queue.add(next);
                }
            }
        }
        return of(matches, query, queue.isEmpty());
    }

    private static Search of(List<Visit> found, Query query, boolean complete) {
        Search search = new Search(new LinkedHashSet<>(), new HashSet<>(), new HashMap<>(), complete);
        for (Visit match : found) {
            if (complete || match.depth <= found.get(0).depth + SPREAD) {
                FieldPath path = match.node.path();
                int rank = 2 * match.depth + (query.isLastWord(path.last()) ? 0 : 1);
                search.matches.add(path);
                for (FieldPath way = path; !way.isEmpty(); way = way.parent()) {
                    search.ranks.merge(way, rank, Math::min);
                    search.ancestors.add(way.parent());
                }
            }
        }
        return search;
    }

    /** Whether the row matches, leads to a match or lies inside one. */
    boolean shows(FieldPath path) {
        for (int steps = 2; steps <= path.size(); steps++) {
            if (matches.contains(path.first(steps))) {
                return true;
            }
        }
        return ancestors.contains(path);
    }

    /** Puts the way to a shallow match first: in a large schema the deep ones are many, and seldom meant. */
    List<Node> ranked(List<Node> siblings) {
        return siblings.stream()
                .sorted(Comparator.comparingInt(node -> ranks.getOrDefault(node.path(), Integer.MAX_VALUE)))
                .toList();
    }

    public String summary() {
        if (!complete) {
            return "nearest " + matches.size() + " found";
        }
        return matches.isEmpty() ? "none found" : matches.size() + " found";
    }
}

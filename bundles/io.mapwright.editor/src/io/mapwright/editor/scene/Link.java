package io.mapwright.editor.scene;

import io.mapwright.assist.link.Chips;
import io.mapwright.assist.link.PairedLists;
import io.mapwright.model.Action;
import io.mapwright.model.Mapping;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Memo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A line of the canvas: an action, or one of its loop pairs. The chip is empty for a plain copy.
 *
 * @param key the action, or the {@link PairedLists}
 */
public record Link(Object key, Action action, List<FieldPath> sources, FieldPath target, String chip) {
    /** The lines of a top-level action and of those in it. */
    private record Lines(List<Link> links) {}

    /** Actions that share a loop pair have one line for it, which stands for the first of them. */
    static List<Link> allOf(Mapping mapping) {
        Memo<Lines> memo = Memo.of(mapping, Lines.class);
        Set<Object> pairs = new HashSet<>();
        List<Link> links = new ArrayList<>();
        for (Action action : mapping.getActions()) {
            for (Link link : memo.get(action, Link::linesOf).links) {
                if (!link.isLoopPair() || pairs.add(link.key)) {
                    links.add(link);
                }
            }
        }
        return links;
    }

    private static Lines linesOf(Action action) {
        List<Link> links = new ArrayList<>();
        for (PairedLists pair : PairedLists.of(action)) {
            links.add(new Link(pair, action, List.of(pair.source()), pair.target(), "for each"));
        }
        links.add(new Link(action, action, Chips.drawnSources(action), ActionPaths.target(action), Chips.text(action)));
        for (Action inner : action.getActions()) {
            links.addAll(linesOf(inner).links);
        }
        return new Lines(links);
    }

    public boolean isLoopPair() {
        return key instanceof PairedLists;
    }

    /** The line in words. */
    public String spoken() {
        String from = sources.stream().map(FieldPath::toString).collect(Collectors.joining(" and "));
        return (from.isEmpty() ? "sets " : "link from " + from + " to ") + target + (chip.isEmpty() ? "" : ", " + chip);
    }
}

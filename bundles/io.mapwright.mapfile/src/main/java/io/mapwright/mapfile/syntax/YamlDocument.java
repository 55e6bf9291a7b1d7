package io.mapwright.mapfile.syntax;

import static io.mapwright.data.Nothing.ABSENT;
import static io.mapwright.data.Nothing.NULL;

import io.mapwright.data.DataException;
import io.mapwright.data.ListValue;
import io.mapwright.data.Nothing;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.data.yaml.Node;
import io.mapwright.data.yaml.Position;
import io.mapwright.data.yaml.Reparser;
import io.mapwright.data.yaml.YamlPatch;
import io.mapwright.model.Action;
import io.mapwright.model.Mapping;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * A JSON or YAML map. The text is never printed anew, only patched with what the model has gained and lost since it was
 * read, so undoing an edit restores every byte.
 */
public final class YamlDocument implements Document {
    private static final String ACTIONS = "actions";

    private final YamlSyntax syntax;
    private final int index;
    private Parsed loaded;
    private final Mapping mapping;
    private YamlSyntax.Spelled baseline;
    private Parsed current;
    private RecordValue currentSpelling;

    private record Parsed(String text, Node root, List<YamlSyntax.Found> maps) {}

    /** @param index which of the file's maps, from 0 */
    public YamlDocument(YamlSyntax syntax, String text, Node root, int index) {
        this.syntax = syntax;
        this.index = index;
        loaded = new Parsed(text, root, syntax.find(root));
        mapping = syntax.read(map(loaded), root.value());
        baseline = syntax.write(mapping);
        current = loaded;
        currentSpelling = baseline.value();
    }

    @Override
    public Mapping mapping() {
        return mapping;
    }

    @Override
    public String text() {
        return edited().text;
    }

    @Override
    public Position locate(EObject element, @Nullable String key) {
        Parsed parsed = edited();
        Node node = map(parsed);
        int offset = node.start();
        for (Object step : syntax.steps(element, key)) {
            Node.Entry entry = node.entry(step);
            if (entry == null) {
                break;
            }
            node = entry.node();
            offset = entry.key() == null ? node.start() : entry.start();
        }
        return Position.of(parsed.text, offset);
    }

    @Override
    public @Nullable Runnable swapFor(String text) {
        Parsed before = edited();
        try {
            Parsed after = reparsed(text);
            return syntax.separable().contains(ACTIONS) && differInActionsAlone(before, after)
                    ? new Swap(before, after)
                    : null;
        } catch (DataException | ShapeException reportedByAWholeReading) {
            return null;
        }
    }

    private boolean differInActionsAlone(Parsed before, Parsed after) {
        List<Object> path = new ArrayList<>(before.maps.get(index).path());
        if (after.maps.size() != before.maps.size()
                || !after.maps.get(index).path().equals(path)
                || actions(before).isEmpty()
                || actions(after).isEmpty()) {
            return false;
        }
        path.add(ACTIONS);
        return YamlPatch.same(without(before.root.value(), path), without(after.root.value(), path));
    }

    private List<Node.Entry> actions(Parsed parsed) {
        Node list = map(parsed).get(ACTIONS);
        return list != null && list.isList() ? list.entries() : List.of();
    }

    /** Exchanges a run of actions, and with them the text that later edits are patched into. */
    private final class Swap implements Runnable {
        private final int head;
        private final int tail;
        private List<Action> otherActions;
        private Parsed otherText;
        private YamlSyntax.@Nullable Spelled otherBaseline;

        Swap(Parsed before, Parsed after) {
            List<Node.Entry> old = actions(before);
            List<Node.Entry> now = actions(after);
            int most = Math.min(old.size(), now.size());
            int first = 0;
            while (first < most && same(old.get(first), now.get(first))) {
                first++;
            }
            int last = 0;
            while (first + last < most && same(old.get(old.size() - 1 - last), now.get(now.size() - 1 - last))) {
                last++;
            }
            head = first;
            tail = last;
            Node changed = Reading.narrowed(map(after), ACTIONS, now.subList(head, now.size() - tail));
            otherActions = List.copyOf(syntax.read(changed, after.root.value()).getActions());
            otherText = after;
        }

        private static boolean same(Node.Entry one, Node.Entry other) {
            return YamlPatch.same(one.node().value(), other.node().value());
        }

        @Override
        public void run() {
            List<Action> actions = mapping.getActions();
            List<Action> removed = List.copyOf(actions.subList(head, actions.size() - tail));
            actions.removeAll(new HashSet<>(removed));
            actions.addAll(head, otherActions);
            otherActions = removed;

            Parsed earlierText = loaded;
            YamlSyntax.Spelled earlierBaseline = baseline;
            loaded = otherText;
            baseline = otherBaseline != null ? otherBaseline : syntax.write(mapping);
            otherText = earlierText;
            otherBaseline = earlierBaseline;
            current = loaded;
            currentSpelling = baseline.value();
        }
    }

    @Override
    public List<Remark> remarks() {
        return syntax.remarks(mapping, map(current));
    }

    @Override
    public Value host() {
        return loaded.root.value();
    }

    @Override
    public List<String> titles() {
        return loaded.maps.stream()
                .map(map -> RecordValue.at(map.node().value(), "title"))
                .map(title -> title instanceof Nothing ? "map" : title.text())
                .toList();
    }

    private Node map(Parsed parsed) {
        return parsed.maps.get(index).node();
    }

    private Parsed edited() {
        YamlSyntax.Spelled edited = syntax.write(mapping);
        if (!YamlPatch.same(edited.value(), currentSpelling)) {
            current = patch(
                    edited.value(),
                    value -> edited.origins()
                            .getOrDefault(value, baseline.origins().get(value)));
            currentSpelling = edited.value();
        }
        return current;
    }

    /** Each attempt is read back, and the next, which disturbs more text, is tried only if it says something else. */
    private Parsed patch(RecordValue edited, Function<Value, @Nullable Object> identity) {
        RecordValue before = baseline.value();
        YamlPatch patch = new YamlPatch(loaded.text, identity);
        Parsed result = verified(patch.apply(map(loaded), before, edited), edited);
        Parsed expanded = result != null ? null : verified(patch.withoutAliases(loaded.root), before);
        if (expanded != null) {
            patch = new YamlPatch(expanded.text, identity);
            result = verified(patch.apply(map(expanded), before, edited), edited);
            result = result != null ? result : verified(patch.apply(map(expanded), ABSENT, edited), edited);
        }
        if (result == null) {
            throw new IllegalStateException("The edited map cannot be spelled so that it reads back the same");
        }
        return result;
    }

    private @Nullable Parsed verified(String text, RecordValue expected) {
        try {
            Parsed parsed = reparsed(text);
            boolean same = index < parsed.maps.size()
                    && readsAs(new Reading(map(parsed), expected), parsed.root.value())
                    && surroundings(parsed).equals(surroundings(loaded));
            return same ? parsed : null;
        } catch (DataException | ShapeException e) {
            return null;
        }
    }

    private Parsed reparsed(String text) {
        Node root = Reparser.parse(current.text, current.root, text);
        return new Parsed(text, root, syntax.find(root));
    }

    private boolean readsAs(Reading reading, Value host) {
        Reading unproven = reading.without(new Reading(map(current), currentSpelling), syntax.separable());
        return syntax.write(syntax.read(unproven.map(), host)).value().equals(unproven.spelling());
    }

    /** Everything in the file but the open map. */
    private Value surroundings(Parsed parsed) {
        return without(parsed.root.value(), parsed.maps.get(index).path());
    }

    private static Value without(Value value, List<Object> path) {
        if (path.isEmpty()) {
            return NULL;
        }
        List<Object> rest = path.subList(1, path.size());
        if (path.get(0) instanceof Integer position) {
            List<Value> items = new ArrayList<>(ListValue.itemsOf(value));
            items.set(position, without(items.get(position), rest));
            return new ListValue(items);
        }
        RecordValue copy = new RecordValue();
        ((RecordValue) value)
                .forEach((key, inner) -> copy.put(key, key.equals(path.get(0)) ? without(inner, rest) : inner));
        return copy;
    }
}

package io.mapwright.editor.session;

import io.mapwright.assist.link.Chips;
import io.mapwright.editor.session.MapSelection.OfField;
import io.mapwright.model.Action;
import io.mapwright.model.Mapping;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.ActionTargets;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Memo;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the actions that read or write a field. A form asks that for each of its rows, so answers are kept. */
final class FieldUsers {
    private final Map<OfField, List<Action>> answers = new ConcurrentHashMap<>();

    private record Reader(Action action, FieldPath path) {}

    /** All that a top-level action and those in it read. */
    private record Reads(List<Reader> readers) {}

    private FieldUsers() {}

    static List<Action> of(Mapping mapping, OfField field) {
        return Memo.of(mapping, FieldUsers.class)
                .get(mapping, unused -> new FieldUsers())
                .answers
                .computeIfAbsent(
                        field,
                        unused -> field.side() == Side.INPUT
                                ? readers(mapping, field.path())
                                : List.copyOf(ActionTargets.of(mapping).writing(field.path())));
    }

    private static List<Action> readers(Mapping mapping, FieldPath path) {
        Memo<Reads> memo = Memo.of(mapping, Reads.class);
        List<Action> found = new ArrayList<>();
        for (Action action : mapping.getActions()) {
            for (Reader reader : memo.get(action, FieldUsers::reads).readers) {
                if (reader.path.equals(path)) {
                    found.add(reader.action);
                }
            }
        }
        return found.stream().distinct().toList();
    }

    private static Reads reads(Action action) {
        List<Reader> readers = new ArrayList<>();
        Chips.drawnSources(action).forEach(path -> readers.add(new Reader(action, path)));
        FieldPath loop = ActionPaths.loop(action);
        if (loop != null) {
            readers.add(new Reader(action, loop));
        }
        action.getActions().forEach(inner -> readers.addAll(reads(inner).readers));
        return new Reads(readers);
    }
}

package io.mapwright.assist.repair;

import static java.util.Objects.requireNonNull;

import io.mapwright.data.RecordValue;
import io.mapwright.model.Action;
import io.mapwright.model.Field;
import io.mapwright.model.Mapping;
import io.mapwright.model.Port;
import io.mapwright.model.SchemaType;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds what a change of schema has broken, and where each field may have gone. It changes nothing by itself. */
public final class Repair {
    private static final int MOST_MOVES = 4;
    private static final double MARGIN = 0.08;

    private final Mapping mapping;
    private final List<PathUse> uses;

    public Repair(Mapping mapping) {
        this.mapping = mapping;
        uses = PathUse.in(mapping);
    }

    /** Each at the outermost step that is gone, in the order of the actions. */
    public List<Break> breaks() {
        List<Break> breaks = new ArrayList<>();
        for (Side side : Side.values()) {
            Map<FieldPath, List<PathUse>> broken = new LinkedHashMap<>();
            for (PathUse use : uses) {
                FieldPath missing = use.side() == side ? missingPart(side.ports(mapping), use.path()) : null;
                if (missing != null) {
                    broken.computeIfAbsent(missing, unused -> new ArrayList<>()).add(use);
                }
            }
            Destinations destinations = broken.isEmpty()
                    ? null
                    : new Destinations(
                            side.ports(mapping),
                            uses.stream().filter(use -> use.side() == side).toList());
            broken.forEach((path, own) -> breaks.addAll(breaksAt(side, path, own, requireNonNull(destinations))));
        }
        return breaks.stream().map(one -> contested(one, breaks)).toList();
    }

    /** A subtree that went nowhere as a whole may have been taken apart, and then each of its fields is a break. */
    private List<Break> breaksAt(Side side, FieldPath path, List<PathUse> own, Destinations destinations) {
        Break whole = at(side, path, own, destinations);
        if (whole.confidentMove().isPresent()
                || own.stream().anyMatch(use -> use.path().equals(path))) {
            return List.of(whole);
        }
        List<Break> parts = own.stream()
                .collect(Collectors.groupingBy(
                        use -> use.path().first(path.size() + 1), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .flatMap(part -> breaksAt(side, part.getKey(), part.getValue(), destinations).stream())
                .toList();
        return whole.moves().isEmpty()
                        || parts.stream().anyMatch(part -> part.confidentMove().isPresent())
                ? parts
                : List.of(whole);
    }

    private Break at(Side side, FieldPath path, List<PathUse> own, Destinations destinations) {
        List<Break.Move> moves = new ArrayList<>(destinations.of(path, own).stream()
                .limit(2 * MOST_MOVES)
                .filter(move -> new Reattachment(side, path, move.to()).refusal(mapping) == null)
                .limit(MOST_MOVES)
                .toList());
        if (moves.size() > 1
                && moves.get(0).score().confidence() - moves.get(1).score().confidence() < MARGIN) {
            moves.replaceAll(move -> new Break.Move(move.to(), move.score().doubt("another field fits as well")));
        }
        return new Break(
                side, path, own.stream().map(PathUse::action).distinct().toList(), List.copyOf(moves));
    }

    /** Two fields that are gone did not both become the same one. */
    private static Break contested(Break one, List<Break> all) {
        Break.Move move = one.confidentMove().orElse(null);
        boolean rival = move != null
                && all.stream()
                        .anyMatch(other -> !other.equals(one)
                                && other.side() == one.side()
                                && other.moves().stream()
                                        .anyMatch(its -> its.to().equals(move.to())
                                                && its.score().confidence()
                                                        > move.score().confidence() - MARGIN));
        return !rival
                ? one
                : new Break(
                        one.side(),
                        one.path(),
                        one.actions(),
                        one.moves().stream()
                                .map(its -> new Break.Move(
                                        its.to(), its.score().doubt("another lost field fits it as well")))
                                .toList());
    }

    /** Every input path that an action names, in its scripts too. */
    public List<FieldPath> sourcesOf(Action action) {
        return uses.stream()
                .filter(use -> use.side() == Side.INPUT && use.action().equals(action))
                .map(PathUse::path)
                .distinct()
                .toList();
    }

    /** Makes the confident moves, and those that they bring to light, as one edit. */
    public static List<Break> applyConfident(Mapping mapping) {
        List<Break> mended = new ArrayList<>();
        for (int left = PathUse.in(mapping).stream()
                        .mapToInt(use -> use.path().size())
                        .sum();
                left > 0;
                left--) {
            Optional<Break> next = new Repair(mapping)
                    .breaks().stream()
                            .filter(one -> one.confidentMove().isPresent())
                            .findFirst();
            if (next.isEmpty()) {
                break;
            }
            new Reattachment(
                            next.get().side(),
                            next.get().path(),
                            next.get().confidentMove().orElseThrow().to())
                    .applyTo(mapping);
            mended.add(next.get());
        }
        return mended;
    }

    /** Whether the schema has lost this path, or a step on the way to it. */
    public static boolean isGone(List<? extends Port> ports, FieldPath path) {
        return missingPart(ports, path) != null;
    }

    /** The path up to its first step that the schema lacks; null if it has them all, or allows any field there. */
    static @Nullable FieldPath missingPart(List<? extends Port> ports, FieldPath path) {
        Port port = Schemas.named(ports, path.head());
        if (port == null) {
            return path.first(1);
        }
        SchemaType type = Schemas.rootType(port);
        for (int steps = 1; steps < path.size(); steps++) {
            String step = path.steps().get(steps);
            Field field = Schemas.field(type, step);
            if (field == null) {
                return Schemas.isOpen(type) || step.equals(RecordValue.TEXT) ? null : path.first(steps + 1);
            }
            type = field.getType();
        }
        return null;
    }
}

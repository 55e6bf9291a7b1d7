package io.mapwright.assist.match;

import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.Json;
import io.mapwright.data.Value;
import io.mapwright.engine.types.Shape;
import io.mapwright.model.TypeKind;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What types and sample values add to, or take from, a match of names. */
final class ValueMatch {
    private static final Set<TypeKind> NUMBERS = Set.of(TypeKind.INTEGER, TypeKind.NUMBER);
    private static final Set<TypeKind> LOOSE = Set.of(TypeKind.STRING, TypeKind.ANY);
    private static final Set<String> TELLING_LOOKS = Set.of("email", "url", "iban");

    private final SampleData sources;
    private final SampleData targets;
    private final Map<FieldPath, Shape> shapes = new HashMap<>();
    private final Map<FieldPath, String> looks = new HashMap<>();

    ValueMatch(SampleData sources, SampleData targets) {
        this.sources = sources;
        this.targets = targets;
    }

    Score weigh(Score byName, Leaf source, Leaf target) {
        if (!convertible(source.kind(), target.kind())) {
            return byName.isConfident()
                    ? new Score(Score.SHOWN, byName.reason() + "; " + kinds(source, target))
                    : Score.NONE;
        }
        String look = look(sources, source);
        boolean same = sharesValues(source, target);
        Score score = byName;
        if (score.confidence() < 0.6
                && (same
                        || (TELLING_LOOKS.contains(look)
                                && (target.own().contains(look) || look.equals(look(targets, target)))))) {
            score = score.plus(
                    0.6 - score.confidence() * 0.8,
                    same ? "the samples share values" : "its values look like " + look + "s");
        } else if (same) {
            score = score.plus(0.04, "the samples share values");
        }
        return score.confidence() < Score.SHOWN ? Score.NONE : doubts(score, source, target, look);
    }

    private Score doubts(Score score, Leaf source, Leaf target, String look) {
        Value misfit =
                sources.misfit(source.path(), shapes.computeIfAbsent(target.path(), path -> Shape.of(target.type())));
        if (misfit != null) {
            return score.doubt("the sample's " + Json.brief(misfit) + " does not fit " + Schemas.label(target.type()));
        }
        String wanted = look(targets, target);
        if (!look.isEmpty() && !wanted.isEmpty() && !look.equals(wanted)) {
            return score.doubt("the samples have a " + look + " against a " + wanted);
        }
        List<String> allowed = target.type() == null ? List.of() : target.type().getAllowed();
        if (sources.at(source.path()).isEmpty()) {
            if (!allowed.isEmpty()
                    && source.type() != null
                    && !allowed.containsAll(source.type().getAllowed())) {
                return score.doubt("they allow different values");
            }
            if (source.kind() == TypeKind.DATE_TIME && target.kind() == TypeKind.DATE) {
                return score.doubt(kinds(source, target));
            }
        }
        return score;
    }

    /** Inputs and outputs have different names, so one cache serves both. */
    private String look(SampleData data, Leaf leaf) {
        return looks.computeIfAbsent(leaf.path(), path -> requireNonNullElse(data.look(path), ""));
    }

    private boolean sharesValues(Leaf source, Leaf target) {
        Set<Value> wanted = targets.at(target.path());
        if (wanted.isEmpty()) {
            return false;
        }
        Set<String> given = sources.at(source.path()).stream().map(Value::text).collect(Collectors.toSet());
        List<String> shared =
                wanted.stream().map(Value::text).filter(given::contains).toList();
        return 2 * shared.size() > Math.min(wanted.size(), given.size())
                && shared.stream().anyMatch(text -> !text.matches("true|false|.{1,3}"));
    }

    private static String kinds(Leaf source, Leaf target) {
        return source.kind().getLiteral() + " against " + target.kind().getLiteral();
    }

    private static boolean convertible(TypeKind from, TypeKind to) {
        return from == to
                || LOOSE.contains(from)
                || LOOSE.contains(to)
                || (NUMBERS.contains(from) && NUMBERS.contains(to))
                || Set.of(TypeKind.DATE, TypeKind.DATE_TIME).containsAll(List.of(from, to));
    }
}

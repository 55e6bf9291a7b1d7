package io.mapwright.assist.example;

import static java.util.Objects.requireNonNull;

import io.mapwright.assist.Draft;
import io.mapwright.assist.link.Links;
import io.mapwright.assist.link.Values;
import io.mapwright.data.DataException;
import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.engine.types.Shape;
import io.mapwright.model.Action;
import io.mapwright.model.Mapping;
import io.mapwright.model.ModelFactory;
import io.mapwright.model.SchemaType;
import io.mapwright.model.TypeKind;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import io.mapwright.model.util.WrittenPath;
import io.mapwright.runtime.design.PreviewResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rules that give one output field one value, on the record that a preview shows. One value is little evidence, so
 * these are for a designer to choose from. Make it where the model may be read, and ask it on any thread.
 */
public final class ValueRules {
    private static final int MOST_OFFERS = 8;
    private static final int MOST_LISTS = 8;

    private final Mapping snapshot;
    private final FieldPath target;

    /** A rule that the engine has run. It holds until the mapping next changes. */
    public static final class Offer {
        private final FieldPath target;
        private final @Nullable FieldPath list;
        private final Rule rule;

        private Offer(FieldPath target, @Nullable FieldPath list, Rule rule) {
            this.target = target;
            this.list = list;
            this.rule = rule;
        }

        /** Such as {@code upper(order.customer.last)}. */
        public String label() {
            return rule.toString();
        }

        /** Gives the field this rule instead of its sources, script and default, with any loop that it needs, as one edit. */
        public Action applyTo(Mapping mapping) {
            Action action = blank(mapping, list, target);
            rule.writeTo(action);
            return action;
        }
    }

    public ValueRules(Mapping mapping, FieldPath target) {
        snapshot = new Draft(mapping).mapping();
        this.target = target;
    }

    /**
     * The simplest first, and the constant last. In a list, the value is that of the first item.
     *
     * @param typed the wanted value as a designer types it: text needs no quotes
     */
    public List<Offer> offers(String typed, PreviewResult sample) {
        Map<Offer, Double> ranks = new LinkedHashMap<>();
        List<Place> top = Place.ofRecords(List.of(sample.inputs()));
        Value wanted = parse(typed);
        collect(null, wanted, sample, ranks);
        boolean inList = IntStream.range(1, target.size())
                .anyMatch(steps -> Schemas.isList(Schemas.typeAt(snapshot.getOutputs(), target.first(steps))));
        Action around = ActionPaths.enclosing(blank(new Draft(snapshot).mapping(), null, target));
        if (inList
                && around != null
                && ActionPaths.scopeOf(around) == null
                && new Values(snapshot).actionOf(target) == null) {
            new Columns(top)
                    .lists.stream()
                            .limit(MOST_LISTS)
                            .forEach(list -> collect(requireNonNull(list.read).path(), wanted, sample, ranks));
        }
        Set<String> labels = new HashSet<>();
        List<Offer> offers = new ArrayList<>(ranks.keySet().stream()
                .sorted(Comparator.comparingDouble(offer -> ranks.getOrDefault(offer, 0.0)))
                .filter(offer -> labels.add(offer.label()))
                .limit(MOST_OFFERS - 1)
                .toList());
        Offer constant = new Offer(target, null, Rule.bare(Term.constant(wanted, 1)));
        if (confirms(constant, question(new Columns(top), wanted), sample)) {
            offers.add(constant);
        }
        return offers;
    }

    private void collect(@Nullable FieldPath list, Value wanted, PreviewResult sample, Map<Offer, Double> ranks) {
        Draft draft = new Draft(snapshot);
        Place place = firstPlace(ActionPaths.enclosing(blank(draft.mapping(), list, target)), draft, sample);
        if (place == null) {
            return;
        }
        Question question = question(new Columns(List.of(place)), wanted);
        RuleSearch.all(question).stream()
                .filter(rule -> rule.support() > -6 && rule.guard() == null)
                .filter(rule -> list == null || rule.term().reads().stream().anyMatch(read -> read.up() == 0))
                .limit(2 * MOST_OFFERS)
                .map(rule -> new Offer(target, list, rule))
                .filter(offer -> confirms(offer, question, sample))
                .forEach(offer -> ranks.put(offer, RuleSearch.rank(offer.rule, question)));
    }

    private Question question(Columns columns, Value wanted) {
        Shape shape = Shape.of(Schemas.typeAt(snapshot.getOutputs(), target));
        return new Question(target, shape, Medium.JSON, columns, List.of(wanted));
    }

    private boolean confirms(Offer offer, Question question, PreviewResult sample) {
        Draft draft = new Draft(snapshot);
        List<Value> written = new Trial(draft, List.of(sample.inputs())).writes(offer.applyTo(draft.mapping()));
        return !written.isEmpty() && question.same(written.get(0), question.at(0), offer.rule.roughly());
    }

    /** The first turn of the loops, as the engine takes it: a filter may pass over the first items. Null if there is none. */
    private static @Nullable Place firstPlace(@Nullable Action create, Draft draft, PreviewResult sample) {
        if (create == null) {
            return Place.ofRecords(List.of(sample.inputs())).get(0);
        }
        Place outer = firstPlace(ActionPaths.enclosing(create), draft, sample);
        String scope = ActionPaths.scopeOf(create);
        if (outer == null || scope == null) {
            return outer;
        }
        List<Value> item = probe(create, WrittenPath.ITEM, draft, sample);
        List<Value> group = create.getGroupBy() == null ? List.of() : probe(create, WrittenPath.GROUP, draft, sample);
        return item.isEmpty()
                ? null
                : new Place(
                        outer,
                        ActionPaths.source(ActionPaths.enclosing(create), scope),
                        item.get(0),
                        !group.isEmpty() && group.get(0) instanceof ListValue items ? items : null,
                        0);
    }

    /** What a path is inside a create. The draft's outputs lose their types, so that they take any value. */
    private static List<Value> probe(Action create, String path, Draft draft, PreviewResult sample) {
        draft.mapping().getOutputs().forEach(output -> output.setType(null));
        Action probe = ModelFactory.eINSTANCE.createAction();
        probe.setTarget("probe");
        probe.getFrom().add(path);
        create.getActions().add(0, probe);
        List<Value> values = new Trial(draft, List.of(sample.inputs())).writes(probe);
        create.getActions().remove(probe);
        return values;
    }

    private static Action blank(Mapping mapping, @Nullable FieldPath list, FieldPath target) {
        Action action = new Values(mapping).actionOf(target);
        if (action == null) {
            return new Links(mapping).blank(list, target);
        }
        Stream.of(
                        "from",
                        "foreach",
                        "value",
                        "default",
                        "constant",
                        "index",
                        "runtime",
                        "join",
                        "by",
                        "where",
                        "dateFormat",
                        "numberFormat")
                .forEach(key -> action.eUnset(action.eClass().getEStructuralFeature(key)));
        return action;
    }

    private Value parse(String typed) {
        SchemaType type = Schemas.typeAt(snapshot.getOutputs(), target);
        try {
            Value parsed = Json.parse(typed);
            return type == null || type.getKind() != TypeKind.STRING || parsed instanceof TextValue
                    ? parsed
                    : new TextValue(typed);
        } catch (DataException plainText) {
            return new TextValue(typed);
        }
    }
}

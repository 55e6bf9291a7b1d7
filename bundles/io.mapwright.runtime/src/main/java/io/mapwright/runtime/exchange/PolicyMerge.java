package io.mapwright.runtime.exchange;

import io.mapwright.model.Action;
import io.mapwright.model.MapFormat;
import io.mapwright.model.Mapping;
import io.mapwright.model.ModelPackage;
import io.mapwright.model.Port;
import io.mapwright.model.util.EffectiveOptions;
import io.mapwright.model.util.Keys;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Carries the difference between two exports over to the policy that the first was made from. */
final class PolicyMerge {
    private PolicyMerge() {}

    /** @param base the export of {@code host} itself, so that their ports and actions match one to one */
    static void apply(Mapping host, Mapping base, Mapping edited) {
        attributes(host, base, edited);
        attributes(host.getOptions(), base.getOptions(), edited.getOptions());
        for (EAttribute option : Keys.of(ModelPackage.Literals.OPTIONS, MapFormat.POLICY)) {
            // A property of the API may stand where an option was left to its default.
            if (!EffectiveOptions.of(host)
                    .eGet(option)
                    .equals(edited.getOptions().eGet(option))) {
                host.getOptions().eSet(option, edited.getOptions().eGet(option));
            }
        }
        list(host.getInputs(), base.getInputs(), edited.getInputs(), Port::getName);
        list(host.getOutputs(), base.getOutputs(), edited.getOutputs(), Port::getName);
        list(host.getActions(), base.getActions(), edited.getActions(), PolicyMerge::key);
    }

    private static String key(Action action) {
        return action.getKind() + " " + action.getTarget();
    }

    private static <E extends EObject> void list(EList<E> host, List<E> base, List<E> edited, Function<E, String> key) {
        Map<String, Deque<Integer>> unmatched = new HashMap<>();
        IntStream.range(0, base.size())
                .forEach(i -> unmatched
                        .computeIfAbsent(key.apply(base.get(i)), unused -> new ArrayDeque<>())
                        .add(i));
        List<E> merged = new ArrayList<>();
        for (E element : edited) {
            Integer match = unmatched
                    .getOrDefault(key.apply(element), new ArrayDeque<>())
                    .poll();
            merged.add(match == null ? EcoreUtil.copy(element) : merge(host.get(match), base.get(match), element));
        }
        ECollections.setEList(host, merged);
    }

    private static <E extends EObject> E merge(E host, E base, E edited) {
        attributes(host, base, edited);
        if (host instanceof Action action && base instanceof Action before && edited instanceof Action after) {
            list(action.getActions(), before.getActions(), after.getActions(), PolicyMerge::key);
            ECollections.setEList(action.getPairs(), List.copyOf(EcoreUtil.copyAll(after.getPairs())));
        }
        return host;
    }

    private static void attributes(EObject host, EObject base, EObject edited) {
        for (EAttribute attribute : host.eClass().getEAllAttributes()) {
            if (!Objects.equals(base.eGet(attribute), edited.eGet(attribute))) {
                host.eSet(attribute, edited.eGet(attribute));
            }
        }
    }
}

package io.mapwright.assist;

import static java.util.Objects.requireNonNull;

import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.engine.Plan;
import io.mapwright.engine.Trace;
import io.mapwright.engine.Variables;
import io.mapwright.mapfile.syntax.PropertyValues;
import io.mapwright.model.Action;
import io.mapwright.model.Mapping;
import io.mapwright.model.ModelPackage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A copy of a mapping to try things on. It shares the schema types, which are large and which no edit changes. */
public final class Draft {
    private final Mapping mapping;
    private final Map<EObject, EObject> copies;

    public Draft(Mapping original) {
        EcoreUtil.Copier copier = new TypeSharingCopier();
        mapping = (Mapping) copier.copy(original);
        copier.copyReferences();
        copies = copier;
    }

    public Mapping mapping() {
        return mapping;
    }

    public Action copyOf(Action original) {
        return (Action) requireNonNull(copies.get(original));
    }

    /**
     * Runs a plan of this draft once, going on after failures.
     *
     * @param inputs by name, as {@link PreviewResult#inputs} has them
     * @param position how many records come before this one
     * @return the outputs by name
     */
    public RecordValue run(Plan plan, RecordValue inputs, long position, Trace trace) {
        Variables variables = new Variables(new RecordValue()).at(position);
        List<Value> values = new ArrayList<>();
        for (Plan.Slot input : plan.inputs()) {
            values.add(inputs.get(input.name()));
            if (input.variable() != null && inputs.has(input.name())) {
                variables.set(input.variable(), inputs.get(input.name()));
            }
        }
        variables.inherit(PropertyValues.of(mapping));
        List<Value> results = plan.run(values, variables, trace, tolerated -> {});
        RecordValue outputs = new RecordValue();
        for (int i = 0; i < results.size(); i++) {
            outputs.put(plan.outputs().get(i).name(), results.get(i));
        }
        return outputs;
    }

    private static final class TypeSharingCopier extends EcoreUtil.Copier {
        private static final long serialVersionUID = 1L;

        @Override
        protected void copyContainment(EReference reference, EObject original, EObject copy) {
            if (reference != ModelPackage.Literals.PORT__TYPES) {
                super.copyContainment(reference, original, copy);
            }
        }
    }
}

package io.mapwright.mapfile.policy;

import io.mapwright.data.Value;
import io.mapwright.data.yaml.Node;
import io.mapwright.mapfile.syntax.YamlSyntax;
import io.mapwright.model.Mapping;
import io.mapwright.model.Port;
import io.mapwright.model.Structure;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** API Connect map policies, and the native maps that extend them. */
public final class PolicySyntax implements YamlSyntax {

    @Override
    public List<Found> find(Node root) {
        return PolicyFinder.find(root);
    }

    @Override
    public Mapping read(Node map, Value host) {
        return PolicyReader.read(map, host);
    }

    @Override
    public Spelled write(Mapping mapping) {
        PolicyWriter writer = new PolicyWriter();
        return new Spelled(writer.write(mapping), writer.origins());
    }

    @Override
    public List<String> separable() {
        return List.of("inputs", "outputs", "actions");
    }

    @Override
    public List<Object> steps(EObject element, @Nullable String key) {
        EObject parent = element.eContainer();
        List<Object> steps = new ArrayList<>();
        if (parent != null && !(element instanceof Mapping)) {
            steps.addAll(steps(parent, element.eContainmentFeature().getName()));
            if (element instanceof Port port) {
                steps.add(port.getName());
            } else if (element instanceof Structure structure) {
                steps.add(structure.getName());
            } else if (parent.eGet(element.eContainmentFeature()) instanceof List<?> siblings) {
                steps.add(siblings.indexOf(element));
            }
        }
        if (key != null) {
            steps.add(key);
        }
        return steps;
    }
}

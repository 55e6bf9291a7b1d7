package io.mapwright.mapfile.syntax;

import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.data.yaml.Node;
import io.mapwright.model.Mapping;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** A format whose files are JSON or YAML. */
public interface YamlSyntax {

    /** A map, and the keys and list positions that lead to it. */
    record Found(Node node, List<Object> path) {}

    /**
     * A model as the values of a file.
     *
     * @param origins by identity, the element that a value stands for, so that its text follows a move or a new name
     */
    record Spelled(RecordValue value, Map<Value, EObject> origins) {}

    /** The maps of this format in a file; none if the file is of another. */
    List<Found> find(Node root);

    /** @throws ShapeException if the map is too malformed to have a model */
    Mapping read(Node map, Value host);

    /**
     * Keys that this never writes are left alone in the file.
     *
     * @throws UnspellableException if the format cannot say all that the model says
     */
    Spelled write(Mapping mapping);

    /** The keys of a map whose entries are each read and written without regard to the others. */
    default List<String> separable() {
        return List.of();
    }

    /** The keys and list positions that lead from the map to an element, or to its key. */
    List<Object> steps(EObject element, @Nullable String key);

    /**
     * What is wrong with the file by the rules of its format.
     *
     * @param map as of the last time that the text was asked for
     */
    default List<Remark> remarks(Mapping mapping, Node map) {
        return List.of();
    }
}

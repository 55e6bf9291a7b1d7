package io.mapwright.editor.tree;

import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;

/** A node in its place in the tree. */
public record Row(Node node, int depth, boolean foldable, boolean unfolded) {
    public FieldPath path() {
        return node.path();
    }

    /** False for an XML element that is one value, whatever attributes it may have. */
    public boolean isGroup() {
        return foldable && !Schemas.isScalar(Schemas.element(node.type()));
    }
}

package io.mapwright.editor.wizards;

import io.mapwright.model.Field;
import io.mapwright.model.Port;
import io.mapwright.model.SchemaType;
import io.mapwright.model.util.Schemas;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** Shows the fields that were found in a file or table, so that a wrong choice is seen before the map exists. */
final class FieldList implements ITreeContentProvider {
    private final TreeColumnLayout columns = new TreeColumnLayout();
    private final TreeViewer viewer;

    FieldList(Composite parent) {
        Composite holder = new Composite(parent, SWT.NONE);
        holder.setLayout(columns);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(holder);
        viewer = new TreeViewer(holder, SWT.BORDER | SWT.FULL_SELECTION);
        viewer.getTree().setHeaderVisible(true);
        addColumn("Field", field -> field.getName() + (field.isRequired() ? " *" : ""));
        addColumn("Type", field -> Schemas.label(field.getType()));
        viewer.setContentProvider(this);
    }

    private void addColumn(String title, Function<Field, String> text) {
        TreeViewerColumn column = new TreeViewerColumn(viewer, SWT.NONE);
        column.getColumn().setText(title);
        column.setLabelProvider(ColumnLabelProvider.createTextProvider(element -> text.apply((Field) element)));
        columns.setColumnData(column.getColumn(), new ColumnWeightData(1));
    }

    void show(@Nullable Port port) {
        viewer.setInput(port == null ? null : Schemas.rootType(port));
    }

    @Override
    public Object[] getElements(Object type) {
        return Schemas.fields((SchemaType) type).toArray();
    }

    @Override
    public Object[] getChildren(Object field) {
        return Schemas.fields(((Field) field).getType()).toArray();
    }

    @Override
    public boolean hasChildren(Object field) {
        return !Schemas.fields(((Field) field).getType()).isEmpty();
    }

    @Override
    public @Nullable Object getParent(Object field) {
        // Fields share types, so a field has no one parent.
        return null;
    }
}

package io.mapwright.jdbc.ui.tables;

import io.mapwright.editor.views.Controls;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** Databases, their tables and their columns. A table can be dragged onto a map. */
@SuppressWarnings("NullAway.Init") // The tree is made in createPartControl.
public final class ConnectionsView extends ViewPart {
    public static final String ID = "io.mapwright.jdbc.ui.connections";

    private DatabaseTree tree;

    @Override
    public void createPartControl(Composite parent) {
        tree = new DatabaseTree(parent, SWT.NONE);
        TreeViewer viewer = tree.viewer();
        TreeActions actions = new TreeActions(getViewSite(), tree);
        actions.handleKeys(getViewSite().getActionBars());

        Controls.setMenu(viewer.getControl(), actions::fillMenu);

        viewer.addDoubleClickListener(event -> {
            if (tree.selected() instanceof Node.Parent node) {
                viewer.setExpandedState(node, !viewer.getExpandedState(node));
            } else if (tree.selected() instanceof Node.Note note && note.failure()) {
                actions.showFailure(note.text());
            }
        });
        viewer.addDragSupport(
                DND.DROP_COPY,
                new Transfer[] {LocalSelectionTransfer.getTransfer()},
                new TableDrag(tree, getSite().getPage()));
    }

    public DatabaseTree tree() {
        return tree;
    }

    @Override
    public void setFocus() {
        tree.viewer().getControl().setFocus();
    }
}

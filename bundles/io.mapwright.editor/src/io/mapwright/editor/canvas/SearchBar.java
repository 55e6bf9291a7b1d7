package io.mapwright.editor.canvas;

import io.mapwright.editor.scene.Colors;
import io.mapwright.editor.scene.Pane;
import io.mapwright.editor.tree.Filter;
import io.mapwright.editor.views.Controls;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The search field at the top of a pane, and the filter beside it. */
final class SearchBar {
    private final Pane pane;
    private final Runnable changed;
    private final Text field;
    private final ToolBar tools;
    private final ToolItem filter;

    SearchBar(Composite canvas, Pane pane, Runnable changed) {
        this.pane = pane;
        this.changed = changed;
        String noun = pane.side().noun();
        field = new Text(canvas, SWT.SEARCH | SWT.ICON_CANCEL);
        field.setMessage("Search fields");
        field.setToolTipText("Several words narrow the way: supplier city");
        Controls.name(field, "Search the " + noun + " fields");
        field.addListener(SWT.Modify, event -> {
            pane.tree().search(field.getText());
            pane.scrollTo(0);
            changed.run();
        });
        tools = new ToolBar(canvas, SWT.FLAT | SWT.RIGHT);
        filter = new ToolItem(tools, SWT.PUSH);
        filter.setToolTipText("Which " + noun + " fields to show");
        Controls.name(tools, filter.getToolTipText());
        MenuManager choices = new MenuManager();
        choices.setRemoveAllWhenShown(true);
        choices.addMenuListener(this::addFilters);
        Menu menu = choices.createContextMenu(tools);
        // A menu belongs to the window, and would keep a closed map in memory.
        tools.addListener(SWT.Dispose, event -> choices.dispose());
        filter.addListener(SWT.Selection, event -> {
            menu.setLocation(tools.toDisplay(0, tools.getSize().y));
            menu.setVisible(true);
        });
        label();
    }

    Text field() {
        return field;
    }

    int height() {
        return field.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    }

    void addFilters(IMenuManager menu) {
        for (Filter choice : Filter.values()) {
            IAction entry = new org.eclipse.jface.action.Action("&" + choice.label(), IAction.AS_CHECK_BOX) {
                @Override
                public void run() {
                    show(choice);
                }
            };
            entry.setChecked(choice == pane.tree().filter());
            menu.add(entry);
        }
    }

    void show(Filter choice) {
        pane.tree().filter(choice);
        pane.scrollTo(0);
        label();
        place();
        changed.run();
    }

    void place() {
        Rectangle area = pane.searchArea();
        org.eclipse.swt.graphics.Point size = tools.computeSize(SWT.DEFAULT, SWT.DEFAULT);
        field.setBounds(area.x, area.y, Math.max(0, area.width - size.x - 2), area.height);
        tools.setBounds(area.right() - size.x, area.y + (area.height - size.y) / 2, size.x, size.y);
    }

    void blendWith(Colors colors) {
        if (!colors.paper().equals(tools.getBackground())) {
            tools.setBackground(colors.paper());
        }
    }

    private void label() {
        filter.setText(" " + pane.tree().filter().label() + " ▾ ");
    }
}

package io.mapwright.editor.views;

import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** What SWT takes several lines to say. */
public final class Controls {
    private Controls() {}

    /** Shows a cell of a grid, or hides it and frees its room. */
    public static void setShown(Control control, boolean shown) {
        GridData cell = (GridData) control.getLayoutData();
        if (cell.exclude == shown) {
            cell.exclude = !shown;
            control.setVisible(shown);
            control.requestLayout();
        }
    }

    /** Tells a screen reader what to call a control. */
    public static void name(Control control, String name) {
        control.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
    }

    public static void addItem(Menu menu, String text, Runnable step) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(text.replace("&", "&&"));
        item.addListener(SWT.Selection, event -> step.run());
    }

    /** A menu to be shown once. It belongs to the window, and would otherwise keep a closed map in memory. */
    public static Menu popUp(Control owner) {
        Menu menu = new Menu(owner);
        // The chosen item hears of it only after the menu has gone.
        menu.addListener(SWT.Hide, event -> event.display.asyncExec(menu::dispose));
        return menu;
    }

    /** Gives a control a context menu that is filled anew each time it opens. */
    public static MenuManager setMenu(Control control, IMenuListener fill) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(fill);
        control.setMenu(menu.createContextMenu(control));
        return menu;
    }

    public static void copyToClipboard(String text) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }
}

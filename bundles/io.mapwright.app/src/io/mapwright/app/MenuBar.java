package io.mapwright.app;

import io.mapwright.app.projects.ProjectsView;
import io.mapwright.editor.views.MappingPerspective;
import io.mapwright.editor.views.SimpleAction;
import java.util.Map;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.views.IViewDescriptor;

/** The main menu. Other bundles add to it at {@code new.ext}, {@code export.ext} and {@code additions}. */
final class MenuBar extends ActionBarAdvisor {
    private final IWorkbenchWindow window;

    MenuBar(IActionBarConfigurer configurer) {
        super(configurer);
        window = configurer.getWindowConfigurer().getWindow();
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(fileMenu());
        bar.add(editMenu());
        bar.add(menu("&Map", "map", additions()));
        bar.add(menu("&Database", "database", additions()));
        bar.add(windowMenu());
        bar.add(menu(
                "&Help", "help", command("io.mapwright.app.samples"), additions(), command("io.mapwright.app.about")));
    }

    private MenuManager fileMenu() {
        return menu(
                "&File",
                "file",
                new GroupMarker(IWorkbenchActionConstants.NEW_EXT),
                new Separator(),
                command("io.mapwright.app.openFile"),
                command(ProjectsView.ADD_FOLDER_COMMAND),
                new Separator(),
                standard(ActionFactory.SAVE),
                standard(ActionFactory.SAVE_AS),
                standard(ActionFactory.SAVE_ALL),
                new Separator("export.ext"),
                new Separator(),
                standard(ActionFactory.CLOSE),
                standard(ActionFactory.CLOSE_ALL),
                additions(),
                standard(ActionFactory.QUIT));
    }

    private MenuManager editMenu() {
        // These have keys but no place in the menu; registering them lets a view handle them.
        register(ActionFactory.RENAME.create(window));
        register(ActionFactory.REFRESH.create(window));
        // Under its usual id, Select All would attract the text framework's selection modes.
        register(ActionFactory.SELECT_ALL.create(window));
        return menu(
                "&Edit",
                "edit",
                standard(ActionFactory.UNDO),
                standard(ActionFactory.REDO),
                new Separator(),
                standard(ActionFactory.CUT),
                standard(ActionFactory.COPY),
                standard(ActionFactory.PASTE),
                standard(ActionFactory.DELETE),
                command(IWorkbenchCommandConstants.EDIT_SELECT_ALL),
                new Separator(),
                standard(ActionFactory.FIND),
                additions());
    }

    private MenuManager windowMenu() {
        MenuManager menu = menu("&Window", "window");
        for (String id : MappingPerspective.views(ProjectsView.ID)) {
            IViewDescriptor view = window.getWorkbench().getViewRegistry().find(id);
            if (view != null) {
                CommandContributionItemParameter item = item(IWorkbenchCommandConstants.VIEWS_SHOW_VIEW);
                item.id = id;
                item.label = view.getLabel();
                item.parameters = Map.of(IWorkbenchCommandConstants.VIEWS_SHOW_VIEW_PARM_ID, id);
                menu.add(new CommandContributionItem(item));
            }
        }
        menu.add(additions());
        menu.add(ThemeAction.menu(window.getWorkbench()));
        menu.add(new ActionContributionItem(
                new SimpleAction("&Reset Layout", () -> window.getActivePage().resetPerspective())));
        return menu;
    }

    private IContributionItem standard(ActionFactory factory) {
        IAction action = factory.create(window);
        action.setImageDescriptor(null);
        action.setDisabledImageDescriptor(null);
        register(action);
        return new ActionContributionItem(action);
    }

    private IContributionItem command(String id) {
        return new CommandContributionItem(item(id));
    }

    private CommandContributionItemParameter item(String command) {
        return new CommandContributionItemParameter(window, command, command, CommandContributionItem.STYLE_PUSH);
    }

    private static IContributionItem additions() {
        return new Separator(IWorkbenchActionConstants.MB_ADDITIONS);
    }

    private static MenuManager menu(String label, String id, IContributionItem... items) {
        MenuManager menu = new MenuManager(label, id);
        for (IContributionItem item : items) {
            menu.add(item);
        }
        return menu;
    }
}

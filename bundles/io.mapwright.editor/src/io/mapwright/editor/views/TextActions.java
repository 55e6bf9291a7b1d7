package io.mapwright.editor.views;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;

/** The entries of the Edit menu that act on whichever text has the focus. */
public final class TextActions {
    private TextActions() {}

    /** @param elsewhere is told of an entry that is chosen while no text has the focus */
    public static List<IAction> all(Consumer<ActionFactory> elsewhere) {
        return List.of(
                action(ActionFactory.CUT, Text::cut, ifEditable(StyledText::cut), elsewhere),
                action(ActionFactory.COPY, Text::copy, StyledText::copy, elsewhere),
                action(ActionFactory.PASTE, Text::paste, ifEditable(StyledText::paste), elsewhere),
                action(ActionFactory.SELECT_ALL, Text::selectAll, StyledText::selectAll, elsewhere),
                action(
                        ActionFactory.DELETE,
                        TextActions::delete,
                        text -> text.invokeAction(ST.DELETE_NEXT),
                        elsewhere));
    }

    /** Makes the actions handle their standard commands. */
    public static void install(List<IAction> actions, IActionBars bars) {
        actions.forEach(action -> bars.setGlobalActionHandler(action.getId(), action));
        bars.updateActionBars();
    }

    private static IAction action(
            ActionFactory standard,
            Consumer<Text> plain,
            Consumer<StyledText> styled,
            Consumer<ActionFactory> elsewhere) {
        return new SimpleAction(standard, "", () -> {
            Control focused = Display.getCurrent().getFocusControl();
            if (focused instanceof Text text) {
                plain.accept(text);
            } else if (focused instanceof StyledText text) {
                styled.accept(text);
            } else {
                elsewhere.accept(standard);
            }
        });
    }

    private static void delete(Text text) {
        if (text.getSelectionCount() == 0) {
            text.setSelection(text.getCaretPosition(), text.getCaretPosition() + 1);
        }
        text.insert("");
    }

    private static Consumer<StyledText> ifEditable(Consumer<StyledText> edit) {
        return text -> {
            if (text.getEditable()) {
                edit.accept(text);
            }
        };
    }
}

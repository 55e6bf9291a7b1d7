package io.mapwright.ui.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.editor.preview.PreviewView;
import io.mapwright.editor.properties.PropertiesView;
import io.mapwright.ui.tests.Screen;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;

/** Works one of the views around the editor through its widgets. */
final class ViewDriver {
    private final EditorDriver editor;
    private final IViewPart view;

    ViewDriver(EditorDriver editor, String id) {
        this.editor = editor;
        try {
            view = Screen.page().showView(id);
        } catch (PartInitException e) {
            throw new AssertionError(e);
        }
        editor.settle();
        settle();
    }

    void settle() {
        editor.await(() -> !editor.session().preview().isPending() && !isPending());
    }

    boolean isPending() {
        return (view instanceof PreviewView preview && preview.isPending())
                || (view instanceof PropertiesView properties && properties.isPending());
    }

    /** The title that the workbench puts on the view's tab. */
    String tab() {
        return view.getTitle();
    }

    /** The widgets of a kind that are on show, in their order. */
    <T> List<T> widgets(Class<T> type) {
        return shown(view.getAdapter(Control.class))
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    static Stream<Control> shown(Control control) {
        Stream<Control> children = control instanceof Composite parent
                ? Arrays.stream(parent.getChildren())
                        .filter(Control::getVisible)
                        .flatMap(ViewDriver::shown)
                : Stream.empty();
        return Stream.concat(Stream.of(control), children);
    }

    /** The text of every label, link and check box, one a line. */
    String words() {
        return widgets(Control.class).stream()
                .map(ViewDriver::words)
                .filter(text -> !text.isBlank())
                .collect(Collectors.joining("\n"));
    }

    private static String words(Control control) {
        if (control instanceof Link link) {
            return link.getText().replaceAll("</?a[^>]*>", "");
        }
        if (control instanceof Button button) {
            return button.getText();
        }
        return control instanceof Label label ? label.getText() : "";
    }

    /** The first field of a kind after a label. */
    <T> T field(String label, Class<T> type) {
        return widgets(Control.class).stream()
                .dropWhile(control -> !words(control).equals(label))
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No field " + label + " in\n" + words()));
    }

    /** Replaces a field's text key by key, and stays in the field. */
    Control type(String label, String text) {
        Control field = widgets(Control.class).stream()
                .dropWhile(control -> !words(control).equals(label))
                .filter(control -> control instanceof Text || control instanceof StyledText)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No field " + label + " in\n" + words()));
        if (field instanceof Text plain) {
            plain.setText("");
            text.chars().forEach(key -> plain.append(Character.toString(key)));
        } else if (field instanceof StyledText script) {
            script.setText("");
            text.chars().forEach(key -> script.append(Character.toString(key)));
        }
        return field;
    }

    /** Types, and leaves the field. */
    void enter(String label, String text) {
        type(label, text).notifyListeners(SWT.FocusOut, new Event());
        settle();
    }

    void toggle(String label) {
        Button box = field(label, Button.class);
        box.setSelection(!box.getSelection());
        box.notifyListeners(SWT.Selection, new Event());
        settle();
    }

    void choose(Combo combo, String item) {
        assertThat(combo.getItems()).contains(item);
        combo.select(combo.indexOf(item));
        combo.notifyListeners(SWT.Selection, new Event());
        settle();
    }

    /** Clicks the first link with this text or this tool tip. */
    void follow(String text) {
        Pattern anchor = Pattern.compile("<a href=\"(\\d+)\">([^<]*)</a>");
        for (Link link : widgets(Link.class)) {
            Matcher found = anchor.matcher(link.getText());
            while (found.find()) {
                if (found.group(2).equals(text) || text.equals(link.getToolTipText())) {
                    Event event = new Event();
                    event.text = found.group(1);
                    link.notifyListeners(SWT.Selection, event);
                    settle();
                    return;
                }
            }
        }
        throw new AssertionError("No link " + text + " in\n" + words());
    }

    /** Runs a command as its key or its menu entry would while the view is active. */
    void command(ActionFactory standard) {
        Screen.page().activate(view);
        try {
            view.getSite().getService(IHandlerService.class).executeCommand(standard.getCommandId(), null);
        } catch (CommandException e) {
            throw new AssertionError(e);
        }
        settle();
    }

    void focus(Control control) {
        Screen.page().activate(view);
        editor.await(() -> {
            control.getShell().forceActive();
            return control.forceFocus();
        });
    }

    static Shell dialog(String title) {
        return Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().equals(title))
                .findFirst()
                .orElseThrow();
    }

    void click(StyledText text, String at) {
        assertThat(text.getText()).contains(at);
        text.setSelection(text.getText().indexOf(at));
        Event event = new Event();
        event.button = 1;
        text.notifyListeners(SWT.MouseUp, event);
        settle();
    }

    void replace(StyledText text, String old, String typed) {
        assertThat(text.getEditable()).isTrue();
        assertThat(text.getText()).contains(old);
        text.replaceTextRange(text.getText().indexOf(old), old.length(), typed);
        settle();
    }

    /** The stretches of a text that are painted bold. */
    static List<String> lit(StyledText text) {
        return Arrays.stream(text.getStyleRanges())
                .filter(range -> range.fontStyle == SWT.BOLD)
                .map(range -> text.getTextRange(range.start, range.length))
                .toList();
    }
}

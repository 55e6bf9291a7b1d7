package io.mapwright.editor.script;

import io.mapwright.assist.script.Completion;
import io.mapwright.assist.script.ScriptHelp;
import io.mapwright.editor.scene.Colors;
import io.mapwright.editor.scene.Look;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.VerifyEvent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;

/** The list of completions beneath the caret. The focus stays in the script, so typing narrows the list. */
final class Completions {
    private static final int SHOWN_ROWS = 8;

    private final StyledText text;
    private final Supplier<ScriptHelp> help;
    private List<Completion> offered = List.of();
    private @Nullable Table list;

    Completions(StyledText text, Supplier<ScriptHelp> help) {
        this.text = text;
        this.help = help;
        text.addVerifyKeyListener(this::key);
        text.addListener(SWT.KeyDown, event -> {
            if (event.doit
                    && (event.character >= ' ' || event.character == SWT.BS)
                    && (event.stateMask & SWT.MOD1) == 0
                    && (isOpen()
                            || text.getText()
                                    .substring(0, text.getCaretOffset())
                                    .endsWith("$("))) {
                offer();
            }
        });
        text.addListener(SWT.MouseDown, event -> close());
        text.addListener(SWT.FocusOut, event -> close());
        text.addListener(SWT.Dispose, event -> close());
    }

    boolean isOpen() {
        return list != null;
    }

    private void key(VerifyEvent event) {
        Table open = list;
        if (event.keyCode == ' ' && event.stateMask == SWT.CTRL) {
            offer();
        } else if (open == null) {
            return;
        } else if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
            open.setSelection(Math.floorMod(
                    open.getSelectionIndex() + (event.keyCode == SWT.ARROW_DOWN ? 1 : -1), offered.size()));
        } else if (event.keyCode == SWT.CR || event.keyCode == SWT.KEYPAD_CR || event.keyCode == SWT.TAB) {
            take(open.getSelectionIndex());
        } else {
            if (event.character < ' ' && event.character != SWT.BS && (event.keyCode & SWT.MODIFIER_MASK) == 0) {
                close();
            }
            if (event.keyCode != SWT.ESC) {
                return;
            }
        }
        event.doit = false;
    }

    private void offer() {
        close();
        offered = help.get().completions(text.getText(), text.getCaretOffset());
        if (offered.isEmpty()) {
            return;
        }
        Shell popup = new Shell(text.getShell(), SWT.ON_TOP | SWT.TOOL | SWT.NO_FOCUS);
        popup.setLayout(new FillLayout());
        Table table = new Table(popup, SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_FOCUS | SWT.V_SCROLL | SWT.NO_SCROLL);
        List<TableColumn> columns = List.of(new TableColumn(table, SWT.NONE), new TableColumn(table, SWT.NONE));
        for (Completion completion : offered) {
            TableItem item = new TableItem(table, SWT.NONE);
            item.setText(new String[] {completion.label(), completion.help()});
            item.setForeground(1, Colors.of(text).muted());
        }
        columns.forEach(TableColumn::pack);
        table.setSelection(0);
        table.addListener(SWT.MouseDown, event -> {
            TableItem item = table.getItem(new Point(event.x, event.y));
            if (item != null) {
                take(table.indexOf(item));
            }
        });
        int line = Look.of(text).line();
        Point at = text.toDisplay(0, text.getLocationAtOffset(text.getCaretOffset()).y + text.getLineHeight());
        popup.setBounds(
                at.x,
                at.y,
                Math.max(text.getSize().x, line * 16),
                Math.min(SHOWN_ROWS, offered.size()) * table.getItemHeight() + line / 2);
        list = table;
        popup.setVisible(true);
    }

    private void take(int index) {
        Completion completion = offered.get(index);
        close();
        text.replaceTextRange(completion.start(), completion.end() - completion.start(), completion.text());
        text.setSelection(completion.start() + completion.caret());
    }

    private void close() {
        Table open = list;
        list = null;
        if (open != null && !open.isDisposed()) {
            Shell popup = open.getShell();
            popup.setVisible(false);
            // A widget must not be disposed while it handles an event.
            popup.getDisplay().asyncExec(popup::dispose);
        }
    }
}

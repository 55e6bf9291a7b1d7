package io.mapwright.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Finds and works real widgets, modal dialogs included. */
public final class Screen {
    /** Only keeps a broken test from hanging. */
    private static final long PATIENCE_NANOS = 60_000_000_000L;

    private static final int POLL_MILLIS = 10;

    /** What to do in the dialog with this title, once it shows this text and this button. */
    public record Answer(String title, String text, String button, Consumer<Shell> work) {
        public Answer onceItSays(String awaited) {
            return new Answer(title, awaited, button, work);
        }
    }

    private Screen() {}

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** SWT has no public way to make the event of a drag or a drop. */
    public static Event dragEvent() throws ReflectiveOperationException {
        var constructor = DND.class
                .getClassLoader()
                .loadClass("org.eclipse.swt.dnd.DNDEvent")
                .getDeclaredConstructor();
        constructor.setAccessible(true);
        return (Event) constructor.newInstance();
    }

    public static void waitUntil(BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - start).as("the wait").isLessThan(PATIENCE_NANOS);
            if (!Display.getCurrent().readAndDispatch()) {
                LockSupport.parkNanos(1_000_000);
            }
        }
    }

    public static <T> List<T> all(Control root, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root instanceof Composite parent) {
            Arrays.stream(parent.getChildren()).forEach(child -> found.addAll(all(child, type)));
        }
        return found;
    }

    public static Button button(Control root, String label) {
        return buttons(root, label).get(0);
    }

    public static void press(Control root, String label) {
        Button button = button(root, label);
        assertThat(button.isEnabled()).as(label + " is enabled").isTrue();
        button.setSelection(!button.getSelection());
        button.notifyListeners(SWT.Selection, new Event());
    }

    public static String labels(Control root) {
        return all(root, Label.class).stream().map(Label::getText).collect(Collectors.joining("\n"));
    }

    /** Works in the dialog, then presses the button. */
    public static Answer answer(String title, String button, Consumer<Shell> work) {
        return new Answer(title, "", button, work);
    }

    /** Runs an action that opens dialogs, and answers them in order. */
    public static void answering(Runnable action, Answer... answers) {
        Responder responder = new Responder(new ArrayList<>(List.of(answers)));
        Display.getCurrent().timerExec(POLL_MILLIS, responder);
        try {
            action.run();
            waitUntil(() -> responder.open.isEmpty() || responder.failure != null);
        } finally {
            Display.getCurrent().timerExec(-1, responder);
        }
        if (responder.failure != null) {
            throw new AssertionError(responder.failure);
        }
    }

    private static List<Button> buttons(Control root, String label) {
        return all(root, Button.class).stream()
                .filter(button -> button.getText().replace("&", "").equals(label))
                .toList();
    }

    private static final class Responder implements Runnable {
        private final List<Answer> open;
        private final long start = System.nanoTime();
        private Throwable failure;

        Responder(List<Answer> open) {
            this.open = open;
        }

        @Override
        public void run() {
            // Pressing a button may open the next dialog before it returns.
            Display.getCurrent().timerExec(POLL_MILLIS, this);
            try {
                assertThat(System.nanoTime() - start).as("the wait for " + open).isLessThan(PATIENCE_NANOS);
                for (Shell shell : dialogs()) {
                    if (failure != null) {
                        shell.close();
                    } else if (!open.isEmpty() && isFor(open.get(0), shell)) {
                        Answer next = open.remove(0);
                        next.work().accept(shell);
                        press(shell, next.button());
                        return;
                    }
                }
            } catch (AssertionError | RuntimeException e) {
                failure = failure == null ? e : failure;
                dialogs().forEach(Shell::close);
            }
        }

        private static boolean isFor(Answer answer, Shell shell) {
            return shell.getText().equals(answer.title())
                    && !buttons(shell, answer.button()).isEmpty()
                    && labels(shell).contains(answer.text());
        }

        private static List<Shell> dialogs() {
            return Arrays.stream(Display.getCurrent().getShells())
                    .filter(shell ->
                            shell.isVisible() && (shell.getStyle() & (SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL)) != 0)
                    .toList();
        }
    }
}

package io.mapwright.editor.script;

import static java.util.Objects.requireNonNullElse;

import io.mapwright.assist.script.ScriptHelp;
import io.mapwright.data.Json;
import io.mapwright.editor.scene.Colors;
import io.mapwright.editor.scene.Look;
import io.mapwright.editor.views.Background;
import io.mapwright.editor.views.Marks;
import io.mapwright.engine.script.LibraryFunction;
import io.mapwright.engine.script.ScriptToken;
import io.mapwright.runtime.design.PreviewResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** A script as it is typed: in colours, with completion, its faults underlined, and its result on the sample. */
public final class ScriptField {
    private static final int PAUSE_MILLIS = 120;

    private final StyledText text;
    private final Supplier<ScriptHelp> help;
    private final Supplier<@Nullable PreviewResult> sample;
    private final Completions completions;
    private final Runnable afterPause = this::check;
    private BiConsumer<String, Boolean> verdicts = (words, error) -> {};
    private List<ScriptHelp.Mark> marks = List.of();
    private boolean showing;
    private boolean picking;

    private record Checked(List<ScriptHelp.Mark> marks, String words, boolean error) {}

    /** @param help asked only once the script is typed in or {@link #check checked}, as it copies the map */
    public ScriptField(
            Composite parent, Look look, Supplier<ScriptHelp> help, Supplier<@Nullable PreviewResult> sample) {
        this.help = help;
        this.sample = sample;
        text = new StyledText(parent, SWT.BORDER | SWT.MULTI | SWT.WRAP);

        text.setFont(look.code());
        text.setMargins(look.gap() / 2, look.gap() / 3, look.gap() / 2, look.gap() / 3);
        completions = new Completions(text, help);
        text.addListener(SWT.Modify, event -> {
            marks = List.of();
            paint();
            if (!showing) {
                text.getDisplay().timerExec(PAUSE_MILLIS, afterPause);
            }
        });
        text.addVerifyKeyListener(event -> {
            if (event.keyCode == ' ' && event.stateMask == (SWT.CTRL | SWT.SHIFT)) {
                event.doit = false;
                text.getDisplay().asyncExec(this::pickFunction);
            }
        });
    }

    /** Shows a script in its colours, and does not check it. */
    public void show(String script) {
        showing = true;
        try {
            text.setText(script);
            text.setSelection(script.length());
        } finally {
            showing = false;
        }
    }

    public boolean isPicking() {
        return picking;
    }

    public StyledText text() {
        return text;
    }

    /** Whether the list of completions is open, and takes Enter and Esc. */
    public boolean isCompleting() {
        return completions.isOpen();
    }

    /** @param listener told the result of the script as it stands, or what is wrong with it */
    public void onVerdict(BiConsumer<String, Boolean> listener) {
        verdicts = listener;
    }

    /** Lets the designer pick a function. It takes the selection, a finished script, or else the sources. */
    public void pickFunction() {
        if (text.isDisposed()) {
            return;
        }
        picking = true;
        LibraryFunction function = new FunctionPicker(text.getShell()).pick();
        picking = false;
        if (function != null && !text.isDisposed()) {
            if (text.getText().isBlank()) {
                text.setText(help.get().arguments());
                text.selectAll();
            } else if (text.getSelectionCount() == 0 && isWholeExpression()) {
                text.selectAll();
            }
            int start = text.getSelection().x;
            String call = function.name() + "(" + text.getSelectionText() + ")";
            text.insert(call);
            text.setSelection(start + call.length() - 1);
            text.setFocus();
        }
    }

    private boolean isWholeExpression() {
        return text.getText().matches("\\$\\([^()]+\\)")
                || (text.getCaretOffset() == text.getCharCount()
                        && text.getText().matches("[^;\\n]*[)\\]'\"]"));
    }

    /** Underlines the faults, and tells the verdict. */
    public void check() {
        if (text.isDisposed()) {
            return;
        }
        String script = text.getText();
        PreviewResult shown = sample.get();
        ScriptHelp helper = help.get();
        Background.start(
                "Trying the script",
                text,
                () -> check(helper, script, shown),
                checked -> {
                    if (script.equals(text.getText())) {
                        marks = checked.marks;
                        paint();
                        verdicts.accept(checked.words, checked.error);
                    }
                },
                failure -> verdicts.accept(failure, true));
    }

    private static Checked check(ScriptHelp helper, String script, @Nullable PreviewResult shown) {
        List<ScriptHelp.Mark> found = script.isBlank() ? List.of() : helper.marks(script);
        Optional<ScriptHelp.Mark> error =
                found.stream().filter(ScriptHelp.Mark::error).findFirst();
        if (error.isPresent() || shown == null || script.isBlank()) {
            return new Checked(found, error.map(ScriptHelp.Mark::message).orElse(""), error.isPresent());
        }
        ScriptHelp.Result result = helper.result(script, shown);
        String values = result.values().isEmpty()
                ? "absent"
                : result.values().stream().limit(3).map(Json::brief).collect(Collectors.joining(", "))
                        + (result.values().size() > 3 ? ", …" : "");
        String warning =
                found.isEmpty() ? "" : "\n" + Marks.WARNING + " " + found.get(0).message();
        return new Checked(
                found, requireNonNullElse(result.failure(), "= " + values + warning), result.failure() != null);
    }

    private void paint() {
        Colors colors = Colors.of(text);
        int length = text.getCharCount();
        StyleRange[] characters = new StyleRange[length];
        Arrays.setAll(characters, at -> new StyleRange(at, 1, null, null));
        for (ScriptToken token : ScriptToken.of(text.getText())) {
            for (int at = token.start(); at < Math.min(length, token.end()); at++) {
                characters[at].foreground = switch (token.kind()) {
                    case REFERENCE -> colors.accent();
                    case STRING, NUMBER -> colors.value();
                    case COMMENT -> colors.muted();
                    default -> null;
                };
                characters[at].fontStyle = token.kind() == ScriptToken.Kind.KEYWORD
                                || token.kind() == ScriptToken.Kind.FUNCTION
                        ? SWT.BOLD
                        : SWT.NORMAL;
            }
        }
        for (ScriptHelp.Mark mark : marks) {
            // A fault at the very end, such as a missing bracket, marks the last character.
            for (int at = Math.max(0, Math.min(mark.start(), length - 1));
                    at < Math.min(length, Math.max(mark.end(), mark.start() + 1));
                    at++) {
                characters[at].underline = true;
                characters[at].underlineStyle = SWT.UNDERLINE_SQUIGGLE;
                characters[at].underlineColor = mark.error() ? colors.error() : colors.warning();
            }
        }
        List<StyleRange> runs = new ArrayList<>();
        for (StyleRange character : characters) {
            if (!runs.isEmpty() && runs.get(runs.size() - 1).similarTo(character)) {
                runs.get(runs.size() - 1).length++;
            } else {
                runs.add(character);
            }
        }
        text.setStyleRanges(runs.toArray(StyleRange[]::new));
    }
}

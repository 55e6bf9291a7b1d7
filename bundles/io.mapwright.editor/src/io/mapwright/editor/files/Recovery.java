package io.mapwright.editor.files;

import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.Nothing;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.editor.files.UnsavedEdits.Draft;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IEditorPart;
import org.jspecify.annotations.Nullable;

/** Copies the unsaved text of one editor to the workspace, and offers it again after the process was killed. */
public final class Recovery {
    private static final int DELAY_MILLIS = 200;

    /** What the editor holds. */
    public interface Content {
        String text();

        /** As a step that can be undone. */
        void recover(String text);

        /** What is typed in a form and is not in the text yet, if anything. */
        default Value typing() {
            return Nothing.ABSENT;
        }

        default void resume(RecordValue typing) {}

        /** Goes back to what is on disk. */
        void discard();
    }

    private final IEditorPart editor;
    private final Content content;
    private final Banner banner;
    private final Runnable store = this::store;
    private Path file;
    private @Nullable String base;
    private boolean due;
    private boolean overtaken;

    /** Puts the text back at once, so that no new edit can be made to an older one. */
    public Recovery(IEditorPart editor, Content content, Banner banner) {
        this.editor = editor;
        this.content = content;
        this.banner = banner;
        file = Editors.fileOf(editor.getEditorInput());
        Draft draft = UnsavedEdits.of(file);
        if (draft != null && (!draft.text().equals(content.text()) || draft.typing() != Nothing.ABSENT)) {
            offer(draft);
        }
        editor.addPropertyListener((source, property) -> changed());
        banner.control().addListener(SWT.Dispose, event -> UnsavedEdits.forget(file));
        changed();
    }

    private void offer(Draft draft) {
        base = draft.base();
        overtaken = !stamp().equals(base);
        content.recover(draft.text());
        if (draft.typing() instanceof RecordValue typing) {
            content.resume(typing);
        }
        banner.show(
                "Mapwright ended before these edits were saved, and has brought them back."
                        + (overtaken ? " The file has changed since, and saving replaces that change." : ""),
                List.of(Map.entry("Keep", this::settle), Map.entry("Discard", () -> {
                    content.discard();
                    settle();
                })));
    }

    /** Whether saving would replace a change to the file that the designer has not yet decided about. */
    public boolean hasConflict() {
        return overtaken;
    }

    /** Call it when the text changes. Typing without a pause does not put the copy off. */
    public void changed() {
        if (banner.control().isDisposed()) {
            return;
        }
        if (!editor.isDirty() || !file.equals(Editors.fileOf(editor.getEditorInput()))) {
            UnsavedEdits.forget(file);
            file = Editors.fileOf(editor.getEditorInput());
            base = null;
            settle();
        }
        if (editor.isDirty() && !due) {
            base = requireNonNullElse(base, stamp());
            due = true;
            banner.control().getDisplay().timerExec(DELAY_MILLIS, store);
        }
    }

    private void store() {
        due = false;
        if (!banner.control().isDisposed() && editor.isDirty()) {
            UnsavedEdits.keep(new Draft(
                    file,
                    editor.getSite().getId(),
                    requireNonNullElse(base, stamp()),
                    content.text(),
                    content.typing()));
        }
    }

    private void settle() {
        overtaken = false;
        banner.hide();
    }

    private String stamp() {
        return file.toFile().lastModified() + " " + file.toFile().length();
    }
}

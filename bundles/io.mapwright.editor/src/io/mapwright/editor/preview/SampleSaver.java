package io.mapwright.editor.preview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.DataException;
import io.mapwright.data.DataFormat;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.FileErrors;
import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextFile;
import io.mapwright.data.Value;
import io.mapwright.editor.files.ProjectFile;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.views.FileDialogs;
import io.mapwright.model.Input;
import io.mapwright.model.MapFormat;
import io.mapwright.model.ModelPackage;
import io.mapwright.model.util.Keys;
import io.mapwright.runtime.design.Ports;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** Writes an edited sample to its file. */
final class SampleSaver {
    private SampleSaver() {}

    /** A made-up sample has no file yet, so the user is asked for one. */
    static void save(MapSession session, Input input, Shell shell) {
        String text = session.preview().editedSample(input.getName());
        if (text != null && session.preview().samples().isInMap(input.getName())) {
            saveInMap(session, input, text, shell);
            return;
        }
        Path own = session.preview().samples().file(input.getName());
        Path file = own != null || text == null ? own : choose(session, input, shell);
        if (file == null || text == null || (own != null && !mayReplace(session, input, own, shell))) {
            return;
        }
        try {
            write(file, text, input.getEncoding());
        } catch (IOException e) {
            MessageDialog.openError(
                    shell,
                    "Save Sample",
                    "The sample was not saved. " + FileErrors.describe(e) + "\nYour edits are still here.");
            return;
        }
        // A policy has no key for a sample, so its edited one stays in use.
        if (own != null
                || Keys.of(input.eClass(), session.mapping().getFormat())
                        .contains(ModelPackage.Literals.PORT__SAMPLE)) {
            session.preview().editSample(input.getName(), null);
            if (own == null) {
                session.edit("Set Sample", () -> input.setSample(Ports.relative(session.file(), file)));
            }
        }
    }

    /** The records are part of the map, so this is an edit like any other. */
    private static void saveInMap(MapSession session, Input input, String text, Shell shell) {
        try {
            Value data = Json.parse(text);
            boolean payload = session.mapping().getFormat() == MapFormat.FIELDMAPS;
            if (payload
                    && !(data instanceof ListValue list
                            && list.items().stream().allMatch(RecordValue.class::isInstance))) {
                throw new DataException(ErrorCode.MALFORMED_INPUT, "a payload's records are an array of objects");
            }
            session.edit("Set Records", () -> input.setData(payload ? text.strip() : Json.compact(data)));
            session.preview().editSample(input.getName(), null);
        } catch (DataException e) {
            MessageDialog.openError(
                    shell,
                    "Save Sample",
                    "The records were not saved: " + e.reason() + ".\nYour edits are still here.");
        }
    }

    private static boolean mayReplace(MapSession session, Input input, Path file, Shell shell) {
        return !SampleDrafts.isOvertaken(session, input.getName())
                || MessageDialog.openConfirm(
                        shell,
                        "Save Sample",
                        file.getFileName()
                                + " has changed since you began to edit it here. Replace its changes with yours?");
    }

    private static @Nullable Path choose(MapSession session, Input input, Shell shell) {
        DataFormat format = requireNonNullElse(DataFormat.ofMediaType(input.getContent()), DataFormat.JSON);
        String extension = switch (format) {
            case JSON_LINES -> "jsonl";
            case XLSX -> "csv";
            case TEXT -> "txt";
            default -> format.name().toLowerCase(Locale.ROOT);
        };
        return FileDialogs.saveBeside(session.file().path(), shell, "Save Sample", input.getName() + "." + extension);
    }

    /** Keeps the encoding, and any byte order mark, that the file is read with. */
    private static void write(Path file, String text, @Nullable String encoding) throws IOException {
        TextFile content = new TextFile(text, charset(encoding), false);
        if (Files.exists(file)) {
            try {
                TextFile before = TextFile.read(file);
                content = before.byteOrderMark() ? before.withText(text) : content;
            } catch (DataException notUnicode) {
                // Then it has no byte order mark, and the input's encoding holds.
            }
        }
        if (!content.charset().newEncoder().canEncode(text)) {
            throw new IOException("It has characters that " + content.charset() + " cannot spell.");
        }
        content.write(file);
        ProjectFile.written(file);
    }

    private static Charset charset(@Nullable String encoding) throws IOException {
        try {
            return encoding == null ? UTF_8 : Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new IOException("Its input names the encoding \"" + encoding + "\", which does not exist.", e);
        }
    }
}

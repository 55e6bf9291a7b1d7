package io.mapwright.editor.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;

/** Opens a file in the editor that suits it. */
public final class Editors {
    public static final String MAP_EDITOR = "io.mapwright.editor.map";
    private static final String TEXT_EDITOR = "io.mapwright.editor.text";

    private static final Pattern YAML_OR_JSON = Pattern.compile(".*\\.(yaml|yml|json)");
    private static final Pattern MAP_MARK =
            Pattern.compile("x-ibm-configuration|(?i:\"(?:entrypointMap|fieldMaps)\"\\s*:)|" + key("mapwright")
                    + "|(?m:^|[{,]\\s*)[\"']?" + key("mapper"));
    private static final Pattern ACTIONS = Pattern.compile(key("actions"));
    private static final Pattern ACTION_TARGET = Pattern.compile(key("(?:set|create)"));

    private static final Pattern CONFIGURATION = Pattern.compile("(?i)<(dataConfig|dataTemplate)[\\s/>]");
    private static final int XML_START = 1 << 16;

    private Editors() {}

    /** Returns the editor, or null after telling the user why it did not open. */
    public static @Nullable IEditorPart open(IWorkbenchPage page, Path path) {
        return open(page, path, isMap(path) ? MAP_EDITOR : TEXT_EDITOR);
    }

    static @Nullable IEditorPart open(IWorkbenchPage page, Path path, String editor) {
        try {
            return page.openEditor(new PathEditorInput(path), editor);
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
            return null;
        }
    }

    /** The file of an input that is known to be one, as that of an open editor of ours is. */
    static Path fileOf(IEditorInput input) {
        return requireNonNull(findFile(input), "not a file on disk");
    }

    /** Null if the input is no file on disk. An Eclipse IDE has kinds of input of its own. */
    public static @Nullable Path findFile(IEditorInput input) {
        IPathEditorInput file = Adapters.adapt(input, IPathEditorInput.class);
        return file == null ? null : file.getPath().toPath();
    }

    /** Judges by name and by a glance at the text, so that a map with a syntax error still counts as one. */
    public static boolean isMap(Path path) {
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        if (name.endsWith(".map.yaml")) {
            return true;
        }
        if (name.endsWith(".xml")) {
            return isConfiguration(path);
        }
        if (!YAML_OR_JSON.matcher(name).matches()) {
            return false;
        }
        try {
            String text = TextFiles.read(path);
            return MAP_MARK.matcher(text).find()
                    || (ACTIONS.matcher(text).find()
                            && ACTION_TARGET.matcher(text).find());
        } catch (IOException e) {
            // The text editor explains what is wrong with the file.
            return false;
        }
    }

    /** Data files are XML too, and may be large, so only the start is read. */
    private static boolean isConfiguration(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            // Without its zero bytes, the markup of UTF-16 reads like that of any other encoding.
            return CONFIGURATION
                    .matcher(new String(in.readNBytes(XML_START), StandardCharsets.ISO_8859_1).replace("\0", ""))
                    .find();
        } catch (IOException e) {
            return false;
        }
    }

    private static String key(String name) {
        return "(?<![\\w-])" + name + "[\"']?\\s*:";
    }
}

package io.mapwright.editor.map;

import io.mapwright.data.FileErrors;
import io.mapwright.editor.canvas.MapCanvas;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.session.Side;
import io.mapwright.editor.views.FileDialogs;
import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Handles the commands of the Map menu. */
public final class MapCommands extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        if (!(HandlerUtil.getActiveEditor(event) instanceof MapEditor editor)) {
            return null;
        }
        Pages pages = editor.pages();
        MapSession session = editor.session();
        if (!pages.applyTyping()) {
            return null;
        }
        String id = event.getCommand().getId();
        switch (id.substring(id.lastIndexOf('.') + 1)) {
            case "addInput" -> onCanvas(editor).addPort(Side.INPUT);
            case "addOutput" -> onCanvas(editor).addPort(Side.OUTPUT);
            case "editValue" -> onCanvas(editor).editValue();
            case "addFunction" -> onCanvas(editor).addFunction();
            case "editInPlace" -> onCanvas(editor).editInPlace();
            case "addField" -> onCanvas(editor).addField();
            case "zoomIn" -> onCanvas(editor).zoom(1);
            case "zoomOut" -> onCanvas(editor).zoom(-1);
            case "actualSize" -> onCanvas(editor).zoom(0);
            case "exportImage" -> exportImage(editor);
            case "previousRecord" ->
                session.preview().showRecord(session.preview().record() - 1);
            case "nextRecord" -> session.preview().showRecord(session.preview().record() + 1);
            case "switchPage" -> pages.show(!pages.isSourceShown());
            case "reloadSchemas" -> session.reloadSchemas();
            default -> throw new ExecutionException("The map editor has no command " + id + ".");
        }
        return null;
    }

    private static MapCanvas onCanvas(MapEditor editor) {
        editor.getSite().getPage().activate(editor);
        editor.pages().show(false);
        return editor.pages().canvas();
    }

    private static void exportImage(MapEditor editor) {
        String name = editor.getTitle().replaceFirst("(\\.map)?\\.\\w+$", "") + ".png";
        Path chosen = FileDialogs.saveBeside(
                editor.session().file().path(), editor.getSite().getShell(), "Export Image", name, "*.png");
        try {
            if (chosen != null) {
                editor.exportImage(chosen);
            }
        } catch (IOException e) {
            MessageDialog.openError(
                    editor.getSite().getShell(), "Export Image", "No image was written. " + FileErrors.describe(e));
        }
    }
}

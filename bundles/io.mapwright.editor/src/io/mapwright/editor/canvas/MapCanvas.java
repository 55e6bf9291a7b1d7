package io.mapwright.editor.canvas;

import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.AtomicFile;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.editor.session.MapSelection;
import io.mapwright.editor.session.MapSelection.OfField;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.session.Side;
import io.mapwright.model.Output;
import io.mapwright.model.util.FieldPath;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IMemento;

/** The two trees and the links between them, as the editor sees them. */
public final class MapCanvas {
    private static final String ZOOM = "zoom";

    private final SceneView view;
    private final Edits edits;
    private final ValueEditor valueEditor;
    private final PortAdder adder;
    private final Keyboard keyboard;
    private final Pointer pointer;
    private final NewFields newFields;
    private final Clips clips;

    /**
     * @param showSource turns to the text of a model element
     * @param typingChanged runs when {@link #isTyping} may have changed
     */
    public MapCanvas(Composite parent, MapSession session, Consumer<EObject> showSource, Runnable typingChanged) {
        view = new SceneView(parent, session);
        edits = new Edits(view);
        valueEditor = new ValueEditor(view, edits, typingChanged);
        adder = new PortAdder(view);
        newFields = new NewFields(view, edits);
        clips = new Clips(view, edits);
        keyboard = new Keyboard(view, edits, valueEditor, newFields);
        pointer = new Pointer(view, edits, valueEditor);
        view.start(pointer);
        keyboard.listen();
        Tips.install(view);
        Drops.install(view, adder);
        new ContextMenu(view, edits, valueEditor, adder, newFields, clips, showSource).install();
    }

    public Control control() {
        return view.canvas();
    }

    public GraphicalViewer viewer() {
        return view.viewer();
    }

    /** Leaves the focus alone if a search field or the value form has it. */
    public void takeFocus() {
        Control focused = control().getDisplay().getFocusControl();
        while (focused != null && focused != control()) {
            focused = focused.getParent();
        }
        if (focused == null) {
            view.canvas().forceFocus();
        }
    }

    /** Whether the value form holds text that the map does not have yet. */
    public boolean isTyping() {
        return valueEditor.isTyping();
    }

    public void saveState(IMemento memento) {
        memento.putInteger(ZOOM, view.zoom());
        for (Side side : Side.values()) {
            PaneState.save(view.scene().pane(side), memento.createChild(side.noun()));
        }
    }

    public void restoreState(IMemento memento) {
        view.zoomTo(requireNonNullElse(memento.getInteger(ZOOM), view.zoom()));
        for (Side side : Side.values()) {
            IMemento saved = memento.getChild(side.noun());
            if (saved != null) {
                PaneState.restore(view.scene().pane(side), saved);
            }
        }
        view.refresh();
    }

    /** Puts a script or constant that is being typed into the map. False if it cannot be taken as it is. */
    public boolean applyTyping() {
        return valueEditor.apply();
    }

    /** What {@link #isTyping} tells of, to be kept in case the process is killed. */
    public Value typing() {
        return valueEditor.typing();
    }

    public void resumeTyping(RecordValue typing) {
        valueEditor.resume(typing);
    }

    public void dropTyping() {
        valueEditor.close();
    }

    public void editValue() {
        onSelectedOutput(valueEditor::open);
    }

    public void addFunction() {
        onSelectedOutput(valueEditor::addFunction);
    }

    private void onSelectedOutput(Consumer<MapSelection> step) {
        OfField row = view.session().selection().row();
        if (row == null || row.side() != Side.OUTPUT) {
            view.refuse("Select an output field or a link first.", edits.nearSelection());
        } else {
            step.accept(view.session().selection());
        }
    }

    public void deleteSelection() {
        edits.deleteSelection();
    }

    public void addPort(Side side) {
        adder.chooseFile(side);
    }

    public void startSearch() {
        keyboard.startSearch();
    }

    /** Renames a field that the designer named, and else edits the value. */
    public void editInPlace() {
        FieldPath field = edits.selectedOutput();
        if (field != null && newFields.canRename(field)) {
            newFields.rename(field);
        } else {
            editValue();
        }
    }

    public void addField() {
        newFields.add();
    }

    public void cut() {
        clips.cut();
    }

    public void copy() {
        clips.copy();
    }

    public void paste() {
        clips.paste();
    }

    /** Selects the output that the selection is in, or else the first, and so all its links. */
    public void selectAll() {
        FieldPath field = edits.selectedOutput();
        List<Output> outputs = view.session().mapping().getOutputs();
        if (!outputs.isEmpty()) {
            view.session()
                    .select(new OfField(
                            Side.OUTPUT,
                            field != null
                                    ? field.first(1)
                                    : FieldPath.of(outputs.get(0).getName())));
        }
    }

    /** @param steps up or down the sizes; 0 is back to the normal one */
    public void zoom(int steps) {
        if (steps == 0) {
            view.zoomTo(100);
        }
        view.zoomBy(steps);
    }

    /** Writes a PNG of the whole map. */
    public void exportImage(Path file) throws IOException {
        AtomicFile.write(file, MapImage.png(view.scene(), pointer));
    }
}

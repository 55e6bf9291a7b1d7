package io.mapwright.editor.wizards;

import io.mapwright.editor.wizards.PathField.Kind;
import io.mapwright.engine.Problem;
import io.mapwright.mapfile.MapFile;
import io.mapwright.model.MapFormat;
import io.mapwright.runtime.design.Fitting;
import io.mapwright.runtime.design.UsageException;
import io.mapwright.runtime.exchange.Export;
import io.mapwright.runtime.exchange.NativeImport;
import io.mapwright.runtime.exchange.NewerFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Shows the map in the chosen format with its notes, or else everything that is in the way, and asks for a file. */
@SuppressWarnings("NullAway.Init")
final class ExportPage extends FormPage {
    private static final int NOTE_LINES = 6;

    private final MapFile map;
    private final List<MapFormat> formats;
    private MapFormat format;
    private Export export;
    private PathField file;
    private Composite result;

    /** @param formats to choose from; the native one makes it an import */
    ExportPage(MapFile map, List<MapFormat> formats, String title, String description) {
        super(title, description);
        this.map = map;
        this.formats = formats;
        format = formats.get(0);
    }

    private static String name(MapFormat format) {
        return switch (format) {
            case NATIVE -> "Mapwright map";
            case POLICY -> "API Connect map policy";
            case MAPPER -> "Record mapper (Qore)";
            case FIELDMAPS -> "Field-map payload (Retain)";
            case ACCESSOR -> "Accessor configuration (Prajna)";
        };
    }

    private static String ending(MapFormat format) {
        return switch (format) {
            case NATIVE -> ".map.yaml";
            case FIELDMAPS -> ".payload.json";
            case ACCESSOR -> ".accessor.xml";
            default -> "." + format.getLiteral() + ".yaml";
        };
    }

    @Override
    void fill(Composite form) {
        if (formats.size() > 1) {
            new Label(form, SWT.NONE).setText("F&ormat:");
            Combo choice = new Combo(form, SWT.READ_ONLY);
            formats.forEach(each -> choice.add(name(each)));
            choice.select(0);
            GridDataFactory.fillDefaults().span(2, 1).applyTo(choice);
            choice.addListener(SWT.Selection, event -> {
                format = formats.get(choice.getSelectionIndex());
                show();
            });
        }
        file = new PathField(
                form,
                "&To file:",
                Kind.NEW_FILE,
                Objects.requireNonNull(map.path().getParent()));
        result = new Composite(form, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(8, 8).applyTo(result);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(result);
        show();
        file.onChange(this::update);
    }

    private void show() {
        export = exportTo(map.path());
        String stem = String.valueOf(map.path().getFileName())
                .replaceFirst("(\\.(map|policy|mapper|payload|accessor))?\\.[^.]*$", "");
        file.setPath(map.path().resolveSibling(stem + ending(format)));
        file.setEnabled(export.blockers().isEmpty());
        Arrays.stream(result.getChildren()).forEach(Control::dispose);
        if (export.blockers().isEmpty()) {
            section("Contents:", export.text(), SWT.H_SCROLL).setFont(JFaceResources.getTextFont());
        } else {
            section(
                    "In the way:",
                    bullets(export.blockers().stream()
                            .map(problem -> "Line "
                                    + map.locate(problem.element(), problem.key())
                                            .line() + ": " + problem.message())
                            .toList()),
                    SWT.WRAP);
        }
        if (export.blockers().isEmpty() && !export.notes().isEmpty()) {
            GridDataFactory.fillDefaults()
                    .hint(0, convertHeightInCharsToPixels(NOTE_LINES))
                    .applyTo(section("Notes:", bullets(export.notes()), SWT.WRAP));
        }
        result.requestLayout();
    }

    private Export exportTo(Path destination) {
        return format == MapFormat.NATIVE ? imported(destination) : Export.of(map, format, destination);
    }

    private Export imported(Path destination) {
        try {
            NativeImport imported = NativeImport.of(Fitting.withBindingBeside(map), destination);
            return new Export(imported.text(), List.of(), imported.notes());
        } catch (UsageException e) {
            Problem fault = new Problem(
                    Problem.Severity.ERROR, "MAP-ERROR", String.valueOf(e.getMessage()), map.mapping(), null);
            return new Export("", List.of(fault), List.of());
        }
    }

    private static String bullets(List<String> items) {
        return items.stream().map(item -> "• " + item).collect(Collectors.joining("\n"));
    }

    private Text section(String title, String content, int style) {
        new Label(result, SWT.NONE).setText(title);
        Text text = new Text(result, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | style);
        text.setText(content);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(text);
        return text;
    }

    @Override
    boolean read() throws IOException {
        if (!export.blockers().isEmpty()) {
            throw new IOException(
                    "This format cannot say all that the map does. Change what is listed below, or choose another.");
        }
        Path chosen = file.path();
        if (chosen != null
                && Files.exists(chosen)
                && Files.exists(map.path())
                && Files.isSameFile(chosen, map.path())) {
            throw new IOException("That is the map itself. Choose another file.");
        }
        NewerFiles.refuseToReplace(chosen);
        return chosen != null;
    }

    Path file() {
        return Objects.requireNonNull(file.path());
    }

    /** Made anew, since it names samples and data files relative to its own place. */
    String text() throws IOException {
        Export placed = exportTo(file());
        if (!placed.blockers().isEmpty()) {
            throw new IOException(placed.blockers().get(0).message());
        }
        return placed.text();
    }
}

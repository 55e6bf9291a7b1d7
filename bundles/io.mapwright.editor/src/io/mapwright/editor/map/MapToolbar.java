package io.mapwright.editor.map;

import io.mapwright.assist.link.StructureEdits;
import io.mapwright.editor.canvas.MapCanvas;
import io.mapwright.editor.session.MapListener.Change;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.views.Controls;
import io.mapwright.model.MapFormat;
import io.mapwright.runtime.design.Preview;
import io.mapwright.runtime.design.PreviewResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IServiceLocator;
import org.eclipse.ui.statushandlers.StatusManager;

/** The line above the canvas: the assistants, the policy picker, the record stepper, tests and exports. */
final class MapToolbar {
    private static final String EDITOR = "io.mapwright.editor.";
    private static final String TEST_LOAD = "io.mapwright.testLoad";
    private static final String EXPORT = "io.mapwright.export";

    private final MapSession session;
    private final MapCanvas canvas;
    private final IServiceLocator services;
    private final Composite bar;
    private final Combo policies;
    private final Composite stepper;
    private final ToolItem previous;
    private final Label position;
    private final ToolItem next;
    private final List<ToolItem> editing = new ArrayList<>();
    private final List<ToolItem> library = new ArrayList<>();
    private final List<ToolItem> loading = new ArrayList<>();

    MapToolbar(Composite parent, MapSession session, MapCanvas canvas, IServiceLocator services) {
        this.session = session;
        this.canvas = canvas;
        this.services = services;
        bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 1).applyTo(bar);

        Composite left = group(2, SWT.BEGINNING);
        ToolBar assistants = toolBar(left);
        addCommand(
                assistants,
                editing,
                EDITOR + "autoMap",
                "Auto-map",
                "Review the links that names, types and values suggest");
        addCommand(
                assistants,
                editing,
                EDITOR + "byExample",
                "Map by example",
                "Find the rules that give a file of your choice");
        addCommand(
                assistants,
                library,
                EDITOR + "addFunction",
                "Add function",
                "Pass the selected output or link through a function");
        addMenu(assistants, "More", "Inputs, outputs, structures and repair", this::fillMore);
        policies = new Combo(left, SWT.READ_ONLY);
        policies.setToolTipText("The maps in this file");
        policies.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
        policies.addListener(SWT.Selection, event -> session.showPolicy(policies.getSelectionIndex() + 1));

        stepper = group(3, SWT.CENTER);
        previous = item(
                toolBar(stepper),
                "‹",
                "Previous record",
                () -> session.preview().showRecord(session.preview().record() - 1));
        position = new Label(stepper, SWT.NONE);
        next = item(
                toolBar(stepper),
                "›",
                "Next record",
                () -> session.preview().showRecord(session.preview().record() + 1));

        ToolBar commands = toolBar(group(1, SWT.END));
        addCommand(
                commands,
                editing,
                EDITOR + "saveTest",
                "Save as test",
                "Keep the sample with the output that it gives now");
        addCommand(commands, loading, TEST_LOAD, "Test load", "Load the sample into the table, and roll back");
        addMenu(commands, "Export", "Another format, a specification or an image", menu -> {
            addEntry(menu, EXPORT, "Map in Another Format…");
            addEntry(menu, EDITOR + "specification", "Specification…");
            addEntry(menu, EDITOR + "exportImage", "Image…");
        });

        session.addListener(change -> {
            if (change == Change.MODEL || change == Change.PREVIEW || change == Change.SAMPLE) {
                update();
            }
        });
        update();
    }

    private void fillMore(Menu menu) {
        if (session.mapping().getFormat() == MapFormat.ACCESSOR) {
            Controls.addItem(menu, "Add Template", () -> StructureMenu.addTemplate(session));
        } else {
            addEntry(menu, EDITOR + "addInput", "Add Input…");
            addEntry(menu, EDITOR + "addOutput", "Add Output…");
        }
        addEntry(menu, EDITOR + "repair", "Repair…");
        if (StructureEdits.areAllowed(session.mapping())) {
            new MenuItem(menu, SWT.SEPARATOR);
            StructureMenu.fill(session, menu);
        }
    }

    private void addMenu(ToolBar tools, String label, String tip, Consumer<Menu> fill) {
        int index = tools.getItemCount();
        editing.add(item(tools, label + " ▾", tip, () -> {
            Menu menu = Controls.popUp(tools);
            fill.accept(menu);
            Rectangle button = tools.getItem(index).getBounds();
            menu.setLocation(tools.toDisplay(button.x, button.y + button.height));
            menu.setVisible(true);
        }));
    }

    private void addEntry(Menu menu, String id, String label) {
        Controls.addItem(menu, label, () -> execute(id, label));
    }

    Control control() {
        return bar;
    }

    private Composite group(int columns, int alignment) {
        Composite group = new Composite(bar, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(group);
        GridDataFactory.swtDefaults()
                .align(alignment, SWT.CENTER)
                .grab(true, false)
                .applyTo(group);
        return group;
    }

    private static ToolBar toolBar(Composite parent) {
        return new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
    }

    /** A tool item takes no focus, so a click on it would leave an open value form unapplied. */
    private ToolItem item(ToolBar tools, String label, String tip, Runnable step) {
        ToolItem item = new ToolItem(tools, SWT.PUSH);
        // A tool item with no image has no padding of its own.
        item.setText("  " + label + "  ");
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> {
            if (canvas.applyTyping()) {
                step.run();
            }
        });
        return item;
    }

    private void addCommand(ToolBar tools, List<ToolItem> group, String id, String label, String tip) {
        group.add(item(tools, label, tip, () -> execute(id, label)));
    }

    private void execute(String id, String label) {
        try {
            services.getService(IHandlerService.class).executeCommand(id, null);
        } catch (CommandException e) {
            StatusManager.getManager()
                    .handle(Status.error(label + " failed.", e), StatusManager.SHOW | StatusManager.LOG);
        }
    }

    private void update() {
        editing.forEach(item -> item.setEnabled(session.sourceError() == null));
        library.forEach(item -> item.setEnabled(
                session.sourceError() == null && session.mapping().getFormat() != MapFormat.POLICY));
        boolean hasTable = session.mapping().getOutputs().stream().anyMatch(output -> output.getTable() != null);
        loading.forEach(item -> item.setEnabled(hasTable));

        List<String> titles = session.file().policyTitles();
        String[] labels = IntStream.range(0, titles.size())
                .mapToObj(i -> (i + 1) + " of " + titles.size() + ": " + titles.get(i))
                .toArray(String[]::new);
        boolean otherPolicies = !Arrays.equals(labels, policies.getItems());
        if (otherPolicies) {
            policies.setItems(labels);
        }
        policies.select(session.file().policy() - 1);
        Controls.setShown(policies, labels.length > 1);

        PreviewResult preview = session.preview().result();
        int count = preview == null ? 0 : preview.recordCount();
        stepper.setVisible(count > 1);

        String place = "record " + session.preview().record() + " of "
                + (count < Preview.MAX_RECORDS ? "" : "the first ") + count;
        previous.setEnabled(session.preview().record() > 1);
        next.setEnabled(session.preview().record() < count);
        if (otherPolicies || !place.equals(position.getText())) {
            position.setText(place);
            bar.layout(true, true);
        }
    }
}

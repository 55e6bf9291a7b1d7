package io.mapwright.editor.problems;

import static java.util.Objects.requireNonNull;

import io.mapwright.editor.scene.Colors;
import io.mapwright.editor.scene.Look;
import io.mapwright.editor.session.MapListener.Change;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.views.Finding;
import io.mapwright.editor.views.MapView;
import io.mapwright.editor.views.Marks;
import io.mapwright.mapfile.MapFileException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;

/** Lists the findings of {@code check}, errors first, and counts them in its tab. */
public final class ProblemsView extends MapView {
    public static final String ID = "io.mapwright.editor.problems";

    private static final String NAME = "Problems";

    private @Nullable TableViewer viewer;
    private @Nullable MapSession session;
    private List<Finding> findings = List.of();

    @Override
    protected void createContent(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        TableColumnLayout layout = new TableColumnLayout();
        area.setLayout(layout);
        TableViewer list = new TableViewer(area, SWT.SINGLE | SWT.FULL_SELECTION | SWT.VIRTUAL);
        Table table = list.getTable();
        table.setHeaderVisible(true);
        list.setContentProvider(ArrayContentProvider.getInstance());
        ColumnViewerToolTipSupport.enableFor(list);
        int line = Look.of(table).line();
        layout.setColumnData(column(list, "Severity", ProblemsView::severity), new ColumnPixelData(line * 5));
        layout.setColumnData(column(list, "Message", Finding::message), new ColumnWeightData(75, line * 8));
        layout.setColumnData(column(list, "Field", Finding::field), new ColumnWeightData(25, line * 4));
        layout.setColumnData(
                column(
                        list,
                        "Line",
                        finding -> Integer.toString(finding.place().get().line())),
                new ColumnPixelData(line * 3));
        table.addListener(SWT.Selection, event -> open(table.getSelectionIndex(), false));
        table.addListener(SWT.DefaultSelection, event -> open(table.getSelectionIndex(), true));
        viewer = list;
    }

    private static TableColumn column(TableViewer list, String title, Function<Finding, String> cell) {
        TableViewerColumn column = new TableViewerColumn(list, SWT.NONE);
        column.getColumn().setText(title);
        boolean first = list.getTable().getColumnCount() == 1;
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object element) {
                return cell.apply((Finding) element);
            }

            @Override
            public String getToolTipText(Object element) {
                return ((Finding) element).message().replace("&", "&&");
            }

            @Override
            public @Nullable Color getForeground(Object element) {
                Colors colors = Colors.of(list.getTable());
                return !first ? null : ((Finding) element).error() ? colors.error() : colors.warning();
            }
        });
        return column.getColumn();
    }

    private static String severity(Finding finding) {
        return finding.error() ? Marks.ERROR + " error" : Marks.WARNING + " warning";
    }

    /** Passing over a finding leaves the focus in the list. Opening it goes on to the editor. */
    private void open(int index, boolean toEditor) {
        if (session == null || index < 0) {
            return;
        }
        IWorkbenchPage page = getSite().getPage();
        findings.get(index).goTo(session, page);
        page.activate(toEditor ? page.getActiveEditor() : this);
    }

    @Override
    protected @Nullable String placeholder(@Nullable MapSession map) {
        if (map == null) {
            return "Open a map to see what is wrong with it, such as unknown paths and unmapped required fields.";
        }
        return findings.isEmpty() ? "No problems in " + map.file().path().getFileName() + "." : null;
    }

    @Override
    protected void follow(@Nullable MapSession map) {
        session = map;
        List<Finding> now = map == null ? List.of() : findingsOf(map);
        if (!now.equals(findings)) {
            findings = now;
            requireNonNull(viewer).setInput(now);
            setPartName(now.isEmpty() ? NAME : NAME + " (" + now.size() + ")");
        } else if (!now.isEmpty()) {
            // Their lines may have moved.
            requireNonNull(viewer).refresh();
        }
    }

    @Override
    protected void changed(MapSession map, Change change) {
        if (change == Change.MODEL) {
            follow(map);
        }
    }

    private static List<Finding> findingsOf(MapSession map) {
        MapFileException error = map.sourceError();
        if (error != null) {
            return List.of(Finding.of(error));
        }
        return map.problems().stream()
                .map(problem -> Finding.of(map.file(), problem))
                .sorted(Comparator.comparing(finding -> !finding.error()))
                .toList();
    }
}

package io.mapwright.jdbc.ui.load;

import io.mapwright.editor.views.Controls;
import io.mapwright.jdbc.RowOutcome;
import io.mapwright.jdbc.ui.load.TestLoad.Report;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** The rows of a test load, with its warnings or the selected row's reason under them. */
final class ReportPanel {
    private static final int MARGIN = 6;
    private static final int DETAIL_LINES = 2;

    private final Composite panel;
    private final Combo tableChoice;
    private final Button rejectedOnly;
    private final OutcomeTable outcomes;
    private final StyledText details;
    private Report report = Report.of("");

    /** @param bar takes the controls that filter the rows */
    ReportPanel(Composite parent, Composite bar, Consumer<RowOutcome> selected) {
        tableChoice = new Combo(bar, SWT.READ_ONLY);
        tableChoice.setToolTipText("The table whose rows are shown");
        tableChoice.addListener(SWT.Selection, event -> showRows());
        rejectedOnly = new Button(bar, SWT.CHECK);
        rejectedOnly.setText("Rejected only");
        rejectedOnly.addListener(SWT.Selection, event -> showRows());
        GridDataFactory.swtDefaults().applyTo(tableChoice);
        GridDataFactory.swtDefaults().applyTo(rejectedOnly);

        panel = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(panel);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(panel);
        outcomes = new OutcomeTable(panel, row -> {
            showDetails(detailsOf(row));
            selected.accept(row);
        });
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(outcomes.control());
        details = new StyledText(panel, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        details.setAlwaysShowScrollBars(false);
        details.setMargins(MARGIN, MARGIN / 2, MARGIN, MARGIN / 2);
        details.setCaret(null);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(0, DETAIL_LINES * details.getLineHeight() + MARGIN)
                .applyTo(details);
        display(report);
    }

    void show(Report next) {
        if (!next.equals(report)) {
            display(next);
        }
    }

    boolean setFocus() {
        return !report.rows().isEmpty() && outcomes.control().setFocus();
    }

    private List<String> detailsOf(RowOutcome row) {
        if (row.failure() != null) {
            return List.of("Record " + row.record() + " was " + OutcomeTable.result(row) + ".");
        }
        List<String> changes = OutcomeTable.changes(row);
        return changes.isEmpty()
                ? report.details()
                : List.of("Record " + row.record() + " updated " + String.join(", ", changes) + ".");
    }

    private void display(Report next) {
        report = next;
        int shown = Math.max(0, report.tables().indexOf(tableChoice.getText()));
        tableChoice.setItems(report.tables().toArray(String[]::new));
        tableChoice.select(shown);
        Controls.setShown(tableChoice, report.tables().size() > 1);
        boolean mixed = report.rows().stream()
                        .map(row -> row.failure() == null)
                        .distinct()
                        .count()
                > 1;
        rejectedOnly.setSelection(mixed && rejectedOnly.getSelection());
        Controls.setShown(rejectedOnly, mixed);
        Controls.setShown(outcomes.control(), !report.rows().isEmpty());
        ((GridData) details.getLayoutData()).grabExcessVerticalSpace =
                report.rows().isEmpty();
        showRows();
    }

    private void showRows() {
        showDetails(report.details());
        String table = tableChoice.getText();
        outcomes.show(report.rows().stream()
                .filter(row -> row.table() == null || table.equals(row.table()))
                .filter(row -> !rejectedOnly.getSelection() || row.failure() != null)
                .toList());
    }

    private void showDetails(List<String> lines) {
        details.setText(String.join("\n", lines));
        Controls.setShown(details, !lines.isEmpty() || report.rows().isEmpty());
        panel.layout();
        outcomes.control().showSelection();
    }
}

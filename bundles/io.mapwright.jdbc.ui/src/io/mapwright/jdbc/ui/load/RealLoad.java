package io.mapwright.jdbc.ui.load;

import io.mapwright.data.FileErrors;
import io.mapwright.data.RecordValue;
import io.mapwright.editor.views.Background;
import io.mapwright.editor.views.Wording;
import io.mapwright.jdbc.Database;
import io.mapwright.jdbc.LoadCounts;
import io.mapwright.jdbc.LoadOptions;
import io.mapwright.jdbc.LoadProgress;
import io.mapwright.jdbc.TableLoader;
import io.mapwright.jdbc.ui.connections.SavedConnection;
import io.mapwright.runtime.design.DataSource;
import io.mapwright.runtime.design.Inputs;
import io.mapwright.runtime.design.Load;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;

/** Loads files in one transaction and commits, with progress and a way to cancel. */
final class RealLoad {
    static final String TITLE = "Load into Database";

    private static final int STEPS = 100;
    private static final int MOST_WARNINGS_SHOWN = 5;

    private final Load load;
    private final SavedConnection connection;
    private final SavedConnection source;
    private final Map<String, Path> files;
    private long bytesInAll;
    private long bytesRead;
    private int messageKind = MessageDialog.INFORMATION;
    private String message = "";

    /** @param source serves the inputs that are tables or queries */
    RealLoad(Load load, SavedConnection connection, SavedConnection source, Map<String, Path> files) {
        this.source = source;
        this.load = load;
        this.connection = connection;
        this.files = files;
    }

    void runAndReport(Shell parent) throws InvocationTargetException, InterruptedException {
        ProgressMonitorDialog progress = new ProgressMonitorDialog(parent) {
            @Override
            protected void configureShell(Shell shell) {
                super.configureShell(shell);
                shell.setText(TITLE);
            }

            @Override
            protected void handleShellCloseEvent() {
                cancelPressed();
            }

            @Override
            protected void cancelPressed() {
                super.cancelPressed();
                Background.start("Cancelling the load", load::cancel);
            }
        };
        progress.run(true, true, this::run);
        MessageDialog.open(messageKind, parent, TITLE, message.replace("&", "&&"), SWT.NONE);
    }

    private void run(IProgressMonitor monitor) {
        monitor.beginTask("Loading into " + connection.label(), files.isEmpty() ? IProgressMonitor.UNKNOWN : STEPS);
        List<String> warnings = new ArrayList<>();
        try (Database database = connection.open();
                Database other = source.equals(connection) ? null : source.open()) {
            LoadOptions options = load.defaults().withProgress(new LoadProgress() {
                @Override
                public void written(LoadCounts counts) {
                    monitor.subTask(Wording.count(counts.loaded(), "record") + " written");
                }
            });
            LoadCounts counts = load.run(database, inputs(monitor).withSource(other), options, warnings::add);
            message = "Committed to " + connection.label() + ".\n\n" + String.join("\n", counts.describe(false));
            warnings.stream().limit(MOST_WARNINGS_SHOWN).forEach(warning -> message += "\n\n" + warning);
        } catch (CancellationException e) {
            message = "The load was cancelled. " + whatIsKept();
        } catch (IOException | RuntimeException e) {
            messageKind = MessageDialog.ERROR;
            boolean undone = load.committedThrough() == 0 && !TableLoader.leavesCommitInDoubt(e);
            message = Failures.describe(e) + (undone ? "\n\n" + whatIsKept() : "");
        }
    }

    private String whatIsKept() {
        List<String> kept = load.rowsWithoutRollback().entrySet().stream()
                .filter(table -> table.getValue() > 0)
                .map(table ->
                        table.getKey() + " cannot roll back, and keeps " + Wording.count(table.getValue(), "row") + ".")
                .toList();
        return kept.isEmpty() ? "No row was kept." : String.join(" ", kept);
    }

    private Inputs inputs(IProgressMonitor monitor) throws IOException {
        Map<String, DataSource> sources = new LinkedHashMap<>();
        for (Map.Entry<String, Path> input : files.entrySet()) {
            Path file = input.getValue();
            bytesInAll += Files.size(file);
            sources.put(
                    input.getKey(),
                    new DataSource(
                            String.valueOf(file.getFileName()), () -> counted(FileErrors.open(file), monitor), null));
        }
        return new Inputs(null, sources, new RecordValue());
    }

    /** The number of records is not known beforehand, so progress goes by bytes. */
    private InputStream counted(InputStream in, IProgressMonitor monitor) {
        return new FilterInputStream(in) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                int before = percent();
                bytesRead += Math.max(0, count);
                if (percent() > before) {
                    monitor.worked(percent() - before);
                }
                return count;
            }
        };
    }

    private int percent() {
        return (int) Math.min(STEPS, bytesRead * STEPS / Math.max(1, bytesInAll));
    }
}

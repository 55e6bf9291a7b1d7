package io.mapwright.jdbc.ui.load;

import io.mapwright.data.Json;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.views.Wording;
import io.mapwright.jdbc.Database;
import io.mapwright.jdbc.LoadOptions;
import io.mapwright.jdbc.RowOutcome;
import io.mapwright.jdbc.RowOutcome.Status;
import io.mapwright.jdbc.lookup.ForeignKeys;
import io.mapwright.jdbc.ui.connections.SavedConnection;
import io.mapwright.jdbc.ui.tables.Snapshots;
import io.mapwright.mapfile.MapFile;
import io.mapwright.model.Output;
import io.mapwright.model.util.TableNames;
import io.mapwright.runtime.design.Fitting;
import io.mapwright.runtime.design.Inputs;
import io.mapwright.runtime.design.Load;
import io.mapwright.runtime.design.UsageException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A dry run of a map, as it is now, on its samples. Made on the UI thread, run on another. */
final class TestLoad {
    /** For each status, so that the rejects of a large sample are not crowded out. */
    private static final int MOST_ROWS_KEPT = 10_000;

    /**
     * @param summary one line
     * @param details warnings, or why the load stopped
     */
    record Report(String summary, List<String> details, List<String> tables, List<RowOutcome> rows) {
        static Report of(String summary, String... details) {
            return new Report(summary, List.of(details), List.of(), List.of());
        }
    }

    private final SavedConnection connection;
    private final Load load;
    private @Nullable String bindingFault;
    private final Inputs inputs;
    private final Map<String, String> snapshots = new LinkedHashMap<>();
    private final List<RowOutcome> rows = new ArrayList<>();
    private final Map<Status, Integer> seen = new EnumMap<>(Status.class);
    private final List<String> details = new ArrayList<>();

    TestLoad(MapSession session, SavedConnection connection) {
        this.connection = connection;
        MapFile file = session.file();
        try {
            file = Fitting.withBindingBeside(file);
        } catch (UsageException e) {
            bindingFault = e.getMessage();
        }
        load = Load.of(file);
        inputs = session.preview().samples().inputs(session.preview().editedSamples());
        for (Output output : session.mapping().getOutputs()) {
            if ((output.getTable().getName() != null || !output.getTable().isDetect()) && output.getSchema() != null) {
                snapshots.put(TableNames.of(output), output.getSchema());
            }
        }
    }

    Report run() {
        if (bindingFault != null) {
            return Report.of("The binding cannot be used.", bindingFault);
        }
        LoadOptions options =
                LoadOptions.DEFAULT.withDryRun(true).withListener(this::keep).withRejects((record, failure) -> {});
        try (Database database = connection.open()) {
            noteStaleSnapshots(database);
            load.run(database, inputs, options, details::add);
            if (seen.values().stream().anyMatch(count -> count > MOST_ROWS_KEPT)) {
                details.add("Only the first " + Wording.count(MOST_ROWS_KEPT, "row") + " of each result are shown.");
            }
            return report(summary());
        } catch (CancellationException e) {
            return report("Stopped. Nothing was changed.");
        } catch (IOException | RuntimeException e) {
            details.add(0, Failures.describe(e));
            return report("The test load failed. Nothing was changed.");
        }
    }

    /** May talk to the server, so not for the UI thread. */
    void cancel() {
        load.cancel();
    }

    private String summary() {
        Map<String, Integer> byWord = new LinkedHashMap<>();
        seen.forEach((status, count) -> byWord.merge(status.word(), count, Integer::sum));
        byWord.putIfAbsent(Status.REJECTED.word(), 0);
        return byWord.entrySet().stream()
                        .map(rows -> rows.getValue() + " " + rows.getKey())
                        .collect(Collectors.joining(", "))
                // The bar has room for two short lines.
                + (byWord.size() > 2 ? ".\n" : ". ") + "Rolled back.";
    }

    private void keep(RowOutcome row) {
        if (seen.merge(row.status(), 1, Integer::sum) <= MOST_ROWS_KEPT) {
            rows.add(row);
        }
    }

    private void noteStaleSnapshots(Database database) {
        snapshots.forEach((table, snapshot) -> {
            if (!ForeignKeys.isCurrent(Snapshots.columns(Json.parse(snapshot)), database.table(table))) {
                details.add("The columns of " + table
                        + " differ from the map's snapshot. Drag the table onto the map again to refresh it.");
            }
        });
    }

    private Report report(String summary) {
        List<String> tables = new ArrayList<>();
        for (RowOutcome row : rows) {
            String table = row.table();
            if (table != null && !tables.contains(table)) {
                tables.add(table);
            }
        }
        return new Report(summary, List.copyOf(details), tables, List.copyOf(rows));
    }
}

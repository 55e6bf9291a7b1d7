package io.mapwright.jdbc.ui.tables;

import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.TextFile;
import io.mapwright.editor.files.ProjectFile;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.views.Background;
import io.mapwright.jdbc.Database;
import io.mapwright.jdbc.Query;
import io.mapwright.jdbc.Select;
import io.mapwright.model.Input;
import io.mapwright.runtime.design.Ports;
import io.mapwright.runtime.design.TableInputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;

/** Saves a table's first rows beside a map, so that its preview shows real data and needs no database. */
final class RowSample {
    static final int ROWS = 100;

    private RowSample() {}

    /** A name that replaces no file but the input's own earlier sample of rows. */
    static Path fileFor(MapSession session, Input input) {
        String base = input.getTable().replaceAll("[^\\p{L}\\p{N}_-]", "_") + "-rows";
        Path file = session.file().path().resolveSibling(base + ".jsonl");
        for (int n = 2;
                Files.exists(file) && !String.valueOf(file.getFileName()).equals(input.getSample());
                n++) {
            file = file.resolveSibling(base + n + ".jsonl");
        }
        return file;
    }

    static void save(MapSession session, Input input, Node.Table table, Path file) throws IOException {
        String lines = Background.await("Reading rows of " + table.name(), () -> {
            try (Database database = table.connection().open();
                    Query rows = TableInputs.rows(database, table.name(), Select.ALL.withLimit(ROWS, 0))) {
                return ListValue.itemsOf(rows.document()).stream()
                        .map(row -> Json.compact(row) + "\n")
                        .collect(Collectors.joining());
            }
        });
        if (lines.isEmpty()) {
            throw new IOException(table.name() + " has no rows.");
        }
        TextFile.of(lines).write(file);
        ProjectFile.written(file);
        session.edit("Set Sample", () -> input.setSample(Ports.relative(session.file(), file)));
    }
}

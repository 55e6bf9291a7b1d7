package io.mapwright.runtime.testing;

import static java.util.Objects.requireNonNull;

import io.mapwright.data.DataException;
import io.mapwright.data.TextFile;
import io.mapwright.jdbc.Database;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.mapfile.fieldmaps.BindingFile;
import io.mapwright.model.MapFormat;
import io.mapwright.runtime.design.Fitting;
import io.mapwright.runtime.design.Program;
import io.mapwright.runtime.design.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A map made ready to run as a test's choices say: with its binding, and on a database of its own. */
record Bench(Program program, @Nullable Database database) implements AutoCloseable {
    /** @param given takes the place of the test's own database, and stays open */
    static Bench of(MapFile map, RunChoices choices, @Nullable Database given) throws IOException {
        MapFile bound = map;
        try {
            if (choices.binding() != null && map.mapping().getFormat() == MapFormat.FIELDMAPS) {
                bound = map.bound(BindingFile.read(map.path().resolveSibling(choices.binding())));
            }
        } catch (MapFileException e) {
            throw new UsageException(requireNonNull(e.getMessage()));
        }
        Program checked = Program.checked(bound);
        if (given != null) {
            return new Bench(Fitting.forRun(checked, bound, given), null);
        }
        if (choices.database() == null) {
            if (checked.plan().looksUp()) {
                throw new UsageException("the map looks values up, so its test needs \"database\": a file of SQL that"
                        + " makes the tables. A new test takes "
                        + RunChoices.script(map.path()).getFileName()
                        + " beside the map. Or name a database with --db");
            }
            return new Bench(checked, null);
        }
        Database database = scratch(map.path().resolveSibling(choices.database()));
        try {
            return new Bench(Fitting.forRun(checked, bound, database), database);
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** H2 in memory. The script runs without an administrator's rights, which would let it run Java and read files. */
    private static Database scratch(Path script) throws IOException {
        String sql = TextFile.read(script).text();
        String url = "jdbc:h2:mem:" + UUID.randomUUID();
        try (Database admin = Database.open(url, null, null)) {
            admin.execute("CREATE USER TESTER PASSWORD ''; GRANT ALTER ANY SCHEMA TO TESTER");
            Database database = Database.open(url, "TESTER", null);
            try {
                database.execute(sql);
                return database;
            } catch (DataException e) {
                database.close();
                throw new UsageException(e.inSource(script.toString()).getMessage());
            }
        }
    }

    @Override
    public void close() {
        if (database != null) {
            database.close();
        }
    }
}

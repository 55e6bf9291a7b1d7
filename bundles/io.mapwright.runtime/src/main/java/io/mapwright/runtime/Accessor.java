package io.mapwright.runtime;

import io.mapwright.data.DataException;
import io.mapwright.data.RecordValue;
import io.mapwright.engine.structure.Blueprint;
import io.mapwright.jdbc.Database;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.model.Mapping;
import io.mapwright.model.StructureKind;
import io.mapwright.runtime.design.DataSource;
import io.mapwright.runtime.design.Inputs;
import io.mapwright.runtime.design.Program;
import io.mapwright.runtime.design.Run;
import io.mapwright.runtime.design.TableInputs;
import io.mapwright.runtime.design.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * An accessor configuration, or a native map with {@code structures}, checked and compiled. One instance serves any
 * number of threads.
 *
 * <pre>{@code
 * Structures staff = Accessor.load(Path.of("staff.xml")).read();
 * TreeNode head = staff.tree("organisation");
 * staff.skipped().forEach(bad -> System.err.println(bad.getMessage()));
 * }</pre>
 */
public final class Accessor {
    private final Mapping mapping;
    private final Program program;
    private final List<String> warnings;
    private final boolean strict;

    private Accessor(Mapping mapping, Program program, List<String> warnings, boolean strict) {
        this.mapping = mapping;
        this.program = program;
        this.warnings = warnings;
        this.strict = strict;
    }

    /**
     * Reads a configuration or a map.
     *
     * @throws MapwrightException if the file is no map, or the check finds errors in it
     */
    public static Accessor load(Path file) throws IOException, MapwrightException {
        try {
            List<String> warnings = new ArrayList<>();
            MapFile map = MapFile.read(file);
            Program program = Program.checked(map, warnings::add);
            return new Accessor(map.mapping(), program, List.copyOf(warnings), false);
        } catch (MapFileException | UsageException e) {
            throw new MapwrightException(e);
        }
    }

    /** What the file has that is not applied, such as a reasoner or an unknown attribute. */
    public List<String> warnings() {
        return warnings;
    }

    /** An accessor that fails at the first bad value or record, where this one may leave it out. */
    public Accessor strict() {
        return new Accessor(mapping, program, warnings, true);
    }

    /** In the order of the file, as are the other names. */
    public List<String> datasetNames() {
        return names(StructureKind.DATASET);
    }

    /** The graphs that {@link Structures#graph} gives. */
    public List<String> graphNames() {
        return names(StructureKind.GRAPH);
    }

    /** The trees that {@link Structures#tree} gives. */
    public List<String> treeNames() {
        return names(StructureKind.TREE);
    }

    /** The grids that {@link Structures#grid} gives. */
    public List<String> gridNames() {
        return names(StructureKind.GRID);
    }

    private List<String> names(StructureKind kind) {
        return program.plan().structures().stream()
                .filter(structure -> structure.kind() == kind)
                .map(Blueprint::name)
                .toList();
    }

    /**
     * Reads the data file that the configuration names.
     *
     * @throws MapwrightException if it names none, or the data is malformed or, if strict, has a bad value
     */
    public Structures read() throws IOException, MapwrightException {
        return read(new Inputs(null, Map.of(), new RecordValue()));
    }

    /** Reads this file in place of the one that the configuration names. */
    public Structures read(Path data) throws IOException, MapwrightException {
        return read(Inputs.of(DataSource.ofFile(data)));
    }

    /** Reads the table of each template. The connection stays open, and its transaction is the caller's. */
    public Structures read(Connection connection) throws IOException, MapwrightException {
        try {
            return read(new Inputs(null, Map.of(), new RecordValue()).withDatabase(Database.on(connection)));
        } catch (DataException e) {
            throw new MapwrightException(e);
        }
    }

    private Structures read(Inputs inputs) throws IOException, MapwrightException {
        List<DataException> skipped = new ArrayList<>();
        try {
            Run run = new Run(program, withTables(inputs), warning -> {});
            run.skipInto(skipped::add);
            if (strict) {
                run.strict();
            }
            return new Structures(program, run.harvest(), skipped);
        } catch (DataException | UsageException e) {
            throw new MapwrightException(e);
        }
    }

    private Inputs withTables(Inputs inputs) {
        // The model is not made for several threads, even to read.
        synchronized (mapping) {
            return TableInputs.bind(mapping, inputs);
        }
    }
}

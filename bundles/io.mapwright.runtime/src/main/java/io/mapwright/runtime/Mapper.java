package io.mapwright.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.mapwright.data.DataException;
import io.mapwright.jdbc.Database;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.mapfile.fieldmaps.BindingFile;
import io.mapwright.model.MapFormat;
import io.mapwright.runtime.design.DataSource;
import io.mapwright.runtime.design.Fitting;
import io.mapwright.runtime.design.Inputs;
import io.mapwright.runtime.design.Program;
import io.mapwright.runtime.design.Run;
import io.mapwright.runtime.design.TableInputs;
import io.mapwright.runtime.design.UsageException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A map, checked and compiled. One instance serves any number of threads.
 *
 * <pre>{@code
 * Mapper mapper = Mapper.load(Path.of("orders.map.yaml"));
 * mapper.run(in, out, System.err::println);
 * }</pre>
 */
public final class Mapper {
    private final MapFile file;
    private final Program program;

    private Mapper(MapFile file) {
        this.file = file;
        this.program = Program.checked(file);
    }

    /**
     * Reads a map in any format, with the schemas that it refers to.
     *
     * @throws MapwrightException if the file is no map, or the check finds errors in it
     */
    public static Mapper load(Path file) throws IOException, MapwrightException {
        try {
            return new Mapper(MapFile.read(file));
        } catch (MapFileException | UsageException e) {
            throw new MapwrightException(e);
        }
    }

    /**
     * Reads a field-map payload with its binding.
     *
     * @throws MapwrightException if either file is not of its kind, or the check finds errors
     */
    public static Mapper load(Path payload, Path binding) throws IOException, MapwrightException {
        try {
            MapFile file = MapFile.read(payload);
            if (file.mapping().getFormat() != MapFormat.FIELDMAPS) {
                throw new UsageException("a binding is for field-map payloads, and " + payload + " is none");
            }
            return new Mapper(file.bound(BindingFile.read(binding)));
        } catch (MapFileException | UsageException e) {
            throw new MapwrightException(e);
        }
    }

    /**
     * Maps the input as the {@code run} command does. It closes neither stream.
     *
     * @throws MapwrightException at the first bad record; earlier records may have been written by then
     */
    public void run(InputStream input, OutputStream output, Consumer<String> warnings)
            throws IOException, MapwrightException {
        write(DataSource.ofStream("input", input), output, null, warnings);
    }

    /**
     * Maps the input as {@code run --db} does. It writes nothing to the database, and closes nothing.
     *
     * @param database answers lookups, and gives the inputs that are tables or queries
     * @throws MapwrightException at the first bad record, or if the map does not fit the database
     */
    public void run(InputStream input, OutputStream output, Connection database, Consumer<String> warnings)
            throws IOException, MapwrightException {
        write(DataSource.ofStream("input", input), output, database, warnings);
    }

    /**
     * Maps text to text. A workbook needs streams.
     *
     * @throws MapwrightException at the first bad record
     */
    public String run(String input, Consumer<String> warnings) throws IOException, MapwrightException {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        write(DataSource.ofText("input", input), output, null, warnings);
        return output.toString(UTF_8);
    }

    private void write(
            DataSource input, OutputStream output, @Nullable Connection connection, Consumer<String> warnings)
            throws IOException, MapwrightException {
        try {
            Inputs inputs = Inputs.of(input);
            Run run = connection == null
                    ? new Run(program, inputs, warnings)
                    : fitted(inputs, Database.on(connection), warnings);
            run.write(output, null);
        } catch (DataException | UsageException e) {
            throw new MapwrightException(e);
        }
    }

    private Run fitted(Inputs inputs, Database database, Consumer<String> warnings) {
        // The model is not made for several threads, even to read.
        synchronized (file) {
            Inputs bound = TableInputs.bind(file.mapping(), inputs.withDatabase(database));
            return new Run(Fitting.forRun(program, file, database), bound, warnings);
        }
    }
}

package io.mapwright.runtime.testing;

import io.mapwright.jdbc.lookup.Fit;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.mapfile.fieldmaps.BindingFile;
import io.mapwright.model.MapFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What {@code run} is told besides its data.
 *
 * @param policy which map of an API file, from 1
 * @param printContext whether the whole context is compared, instead of the body
 * @param structure the one that is compared, instead of the body
 * @param binding of a payload, relative to the map
 * @param database a file of SQL that makes the tables for lookups, relative to the map
 */
public record RunChoices(
        int policy,
        boolean printContext,
        @Nullable String structure,
        @Nullable String binding,
        @Nullable String database) {
    public static RunChoices of(MapFile map) {
        return of(map, false, null);
    }

    /** With the binding and the SQL that lie beside a map which can use them. */
    public static RunChoices of(MapFile map, boolean printContext, @Nullable String structure) {
        return new RunChoices(
                map.policy(),
                printContext,
                structure,
                map.mapping().getFormat() == MapFormat.FIELDMAPS ? nameIfThere(BindingFile.beside(map.path())) : null,
                Fit.isNeededBy(map.mapping()) ? nameIfThere(script(map.path())) : null);
    }

    static Path script(Path map) {
        return map.resolveSibling(String.valueOf(map.getFileName()).replaceFirst("(\\.map)?\\.\\w+$", "") + ".sql");
    }

    private static @Nullable String nameIfThere(Path file) {
        return Files.isRegularFile(file) ? String.valueOf(file.getFileName()) : null;
    }

    /** Opens the map that these choices pick. */
    public MapFile open(Path map) throws IOException, MapFileException {
        return MapFile.read(map, policy);
    }
}

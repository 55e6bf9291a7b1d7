package io.mapwright.runtime.design;

import io.mapwright.mapfile.MapFile;
import io.mapwright.model.Input;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that inputs name for themselves. */
public final class DataFiles {
    private DataFiles() {}

    /** Null if the input names none, or no possible one. */
    static @Nullable Path of(Path map, Input input) {
        try {
            return input.getFile() == null ? null : map.resolveSibling(input.getFile());
        } catch (InvalidPathException e) {
            return null;
        }
    }

    public static List<Path> all(MapFile map) {
        return map.mapping().getInputs().stream()
                .flatMap(input -> Stream.ofNullable(of(map.path(), input)))
                .toList();
    }

    /** Spells the input's file from the folder of another map. */
    public static void move(Input input, Path map, Path destination) {
        Path file = of(map, input);
        if (file != null && !Path.of(input.getFile()).isAbsolute()) {
            input.setFile(Ports.relative(MapFile.create(destination), file));
        }
    }

    /**
     * Gives a run's one file to each of several inputs that take their records from the same file.
     *
     * @return whether the inputs are such
     */
    static boolean share(DataSource given, List<Program.In> inputs, Map<String, DataSource> sources)
            throws IOException {
        boolean shared = inputs.size() > 1
                && inputs.stream()
                        .allMatch(input -> Objects.equals(
                                        input.file(), inputs.get(0).file())
                                && (input.file() != null || input.options().records() != null));
        if (shared) {
            // It may be a stream, which can be read only once.
            byte[] bytes;
            try (InputStream in = given.opener().open()) {
                bytes = in.readAllBytes();
            }
            inputs.forEach(input -> sources.put(
                    input.slot().name(),
                    new DataSource(given.name(), () -> new ByteArrayInputStream(bytes), given.encoding())));
        }
        return shared;
    }
}

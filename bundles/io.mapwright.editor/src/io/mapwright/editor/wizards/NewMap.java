package io.mapwright.editor.wizards;

import io.mapwright.mapfile.MapFile;
import io.mapwright.model.Input;
import io.mapwright.model.Output;
import io.mapwright.model.Port;
import io.mapwright.runtime.design.Ports;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Puts a new map together from what the wizard has asked for. */
final class NewMap {
    /** Makes a port for a map. Its file names are relative to that map, so it is made anew for each. */
    interface End {
        Port create(MapFile map) throws IOException;
    }

    private NewMap() {}

    /** @param sample data for the preview, where the file is a schema */
    static End source(Path file, @Nullable String root, @Nullable Path sample) {
        return map -> {
            Input input = Ports.input(map, regular(file), root);
            if (sample == null || input.getSample() != null) {
                return input;
            }
            Input sampled = Ports.input(map, regular(sample));
            if (sampled.getSample() == null) {
                throw new IOException(sample.getFileName() + " is a schema, not a sample of data.");
            }
            input.setSample(sampled.getSample());
            input.setContent(sampled.getContent());
            return input;
        };
    }

    static End target(Path file, @Nullable String root) {
        return map -> Ports.output(map, regular(file), root);
    }

    static End target(Output table) {
        return map -> EcoreUtil.copy(table);
    }

    /** A path is read as it is typed, and reading a pipe or a device would freeze the window. */
    static Path regular(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException(file + " is not a file.");
        }
        return file;
    }

    /** The port with its type, as it would be in a map in this folder. Nothing is written. */
    static Port trial(End end, Path folder) throws IOException {
        MapFile map = MapFile.create(folder.resolve("trial.map.yaml"));
        Port port = end.create(map);
        Ports.add(map, port);
        if (!map.schemaProblems(port).isEmpty()) {
            throw new IOException(map.schemaProblems(port).get(0));
        }
        return port;
    }

    /** Never replaces a file. */
    static void write(Path file, End source, End target) throws IOException {
        MapFile map = MapFile.create(file);
        Ports.start(map, source.create(map), target.create(map));
        if (Files.exists(file)) {
            throw new FileAlreadyExistsException(file.toString(), null, "it already exists");
        }
        Files.createDirectories(file.getParent());
        map.save();
    }
}

package io.mapwright.runtime.exchange;

import io.mapwright.data.DataException;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextFile;
import io.mapwright.data.Value;
import io.mapwright.data.yaml.YamlParser;
import io.mapwright.mapfile.policy.PolicyFinder;
import io.mapwright.mapfile.policy.PolicyReader;
import io.mapwright.runtime.design.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps an import or an export from replacing a file that only a newer Mapwright can read. */
public final class NewerFiles {
    /** The key that gives the format of a map or a file of tests, and the latest format that is known here. */
    private static final Map<String, Integer> LATEST =
            Map.of(PolicyFinder.VERSION_KEY, PolicyReader.VERSION, "mapwrightTests", 1);

    private NewerFiles() {}

    /** @throws UsageException if the file is there, and of a newer format */
    public static void refuseToReplace(@Nullable Path file) throws IOException {
        if (file == null || !Files.isRegularFile(file)) {
            return;
        }
        Value root;
        try {
            root = YamlParser.parse(TextFile.read(file).text()).value();
        } catch (DataException noFileOfOurs) {
            return;
        }
        LATEST.forEach((key, latest) -> {
            String format = RecordValue.at(root, key).text();
            if (format.matches("[0-9]{1,9}") && Integer.parseInt(format) > latest) {
                throw new UsageException(file + " is of format " + format
                        + ", which only a newer Mapwright reads. Name another file, or delete that one first");
            }
        });
    }
}

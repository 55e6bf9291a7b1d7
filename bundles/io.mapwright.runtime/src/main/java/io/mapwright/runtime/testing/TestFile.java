package io.mapwright.runtime.testing;

import io.mapwright.data.DataException;
import io.mapwright.data.FileErrors;
import io.mapwright.data.ListValue;
import io.mapwright.data.NumberValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextFile;
import io.mapwright.data.Value;
import io.mapwright.data.yaml.Node;
import io.mapwright.data.yaml.YamlParser;
import io.mapwright.data.yaml.YamlPatch;
import io.mapwright.data.yaml.YamlPrinter;
import io.mapwright.runtime.design.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The tests of one map: {@code NAME.tests.yaml} beside {@code NAME.map.yaml}. It holds what was read, and never changes. */
public final class TestFile {
    public static final String EXTENSION = ".tests.yaml";

    private final Path path;
    private final TextFile source;
    private final Node root;
    private final String map;
    private final List<SavedTest> tests;

    private TestFile(Path path, TextFile source) {
        this.path = path;
        this.source = source;
        root = YamlParser.parse(source.text());
        TestKeys keys = new TestKeys(path, source.text());
        map = keys.map(root);
        tests = keys.tests(root);
    }

    /** @throws UsageException with the line, if it is no file of tests */
    public static TestFile read(Path file) throws IOException {
        try {
            return new TestFile(file, TextFile.read(file));
        } catch (DataException e) {
            throw TestKeys.refuse(file, e.line(), e.column(), e.reason());
        }
    }

    /** The tests beside a map; none if their file is yet to be written. */
    public static TestFile of(Path map) throws IOException {
        String name = map.getFileName().toString();
        Path file = map.resolveSibling(name.replaceFirst("(\\.map)?\\.ya?ml$", "") + EXTENSION);
        if (Files.exists(file) && !read(file).map.equals(name)) {
            // Such as orders.yaml beside orders.map.yaml.
            file = map.resolveSibling(name + EXTENSION);
        }
        if (Files.exists(file)) {
            return read(file);
        }
        RecordValue keys = new RecordValue().put(TestKeys.VERSION_KEY, new NumberValue(TestKeys.VERSION));
        return new TestFile(file, TextFile.of(YamlPrinter.document(keys.put("map", name))));
    }

    /** The files of tests that a path stands for: itself, those of a map, or all in a folder and its visible folders. */
    public static List<Path> find(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            FileErrors.open(path).close();
            return Stream.of(path.toString().endsWith(EXTENSION) ? path : of(path).path)
                    .filter(Files::exists)
                    .toList();
        }
        List<Path> found = new ArrayList<>();
        try (Stream<Path> children = Files.list(path)) {
            for (Path child : children.sorted().toList()) {
                String name = child.getFileName().toString();
                boolean folder = Files.isDirectory(child) && !Files.isSymbolicLink(child) && !name.startsWith(".");
                if (folder || (name.endsWith(EXTENSION) && !Files.isDirectory(child))) {
                    found.addAll(find(child));
                }
            }
        }
        return found;
    }

    public Path path() {
        return path;
    }

    public Path map() {
        return resolve(map);
    }

    public List<SavedTest> tests() {
        return tests;
    }

    /** A file that a test names. */
    public Path resolve(String name) {
        return path.resolveSibling(name);
    }

    /** The folder of the files that saving a test makes, as tests name it. */
    public String folder() {
        return path.getFileName().toString().replaceFirst("\\.yaml$", "");
    }

    void add(SavedTest test) throws IOException {
        write(list -> list.add(TestKeys.spell(test)));
    }

    /** Takes a test out of the file, with the files that were saved for it alone. */
    public void remove(SavedTest test) throws IOException {
        write(list -> list.remove(tests.indexOf(test)));
        for (String file : test.files()) {
            boolean shared = tests.stream()
                    .anyMatch(other -> !other.equals(test) && other.files().contains(file));
            if (!shared
                    && resolve(file).normalize().startsWith(resolve(folder()).normalize())) {
                Files.deleteIfExists(resolve(file));
            }
        }
    }

    private void write(Consumer<List<Value>> edit) throws IOException {
        RecordValue before = (RecordValue) root.value();
        RecordValue after = before.deepCopy();
        List<Value> list = new ArrayList<>(after.get("tests") instanceof ListValue old ? old.items() : List.of());
        edit.accept(list);
        after.put("tests", new ListValue(list));
        String text = new YamlPatch(
                        source.text(),
                        value -> value instanceof RecordValue test && test.has("name") ? test.get("name") : null)
                .apply(root, before, after);
        if (!YamlParser.parse(text).value().equals(after)) {
            throw new UsageException(path + " is written so that it cannot be changed safely. Edit it as text");
        }
        source.withText(text).write(path);
    }
}

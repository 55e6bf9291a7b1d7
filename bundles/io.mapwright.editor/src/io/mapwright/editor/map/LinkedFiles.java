package io.mapwright.editor.map;

import io.mapwright.data.DataException;
import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextFile;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.data.yaml.Node;
import io.mapwright.data.yaml.YamlParser;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.model.Input;
import io.mapwright.model.Mapping;
import io.mapwright.model.Port;
import io.mapwright.model.util.Memo;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The samples and schema files that a map names, by paths relative to itself. */
public final class LinkedFiles {
    private static final String REF = "$ref";

    private LinkedFiles() {}

    static List<Path> samples(MapFile file) {
        return resolved(
                file,
                ports(file.mapping())
                        .map(Port::getSample)
                        .filter(Objects::nonNull)
                        .toList());
    }

    static List<Path> schemas(MapFile file) {
        List<String> names = new ArrayList<>();
        Memo<References> memo = Memo.of(file.mapping(), References.class);
        ports(file.mapping()).forEach(port -> names.addAll(memo.get(port, LinkedFiles::references).files));
        return resolved(file, names);
    }

    private record References(List<String> files) {}

    private static References references(Port port) {
        List<String> files = new ArrayList<>();
        if (port.getSchema() != null) {
            rename(Json.parse(port.getSchema()), name -> {
                files.add(name);
                return name;
            });
        }
        return new References(files);
    }

    /**
     * A map's text as it must read to name the same files, once it or they have moved. Text that is no map stays as it is.
     *
     * @param moved where each file will be
     */
    public static String rewrite(String text, Path origin, Path destination, UnaryOperator<Path> moved) {
        UnaryOperator<String> rebase = name -> rebased(name, origin, destination, moved);
        String rewritten = text;
        int policies = 1;
        for (int policy = 1; policy <= policies; policy++) {
            try {
                MapFile copy = MapFile.parse(TextFile.of(rewritten), origin, policy);
                policies = copy.policyTitles().size();
                ports(copy.mapping()).forEach(port -> rename(port, rebase));
                rewritten = copy.text();
            } catch (MapFileException notAMap) {
                return rewritten;
            }
        }
        return rewritten;
    }

    /** The same for a file of saved tests, in which every text that leads to a file, but for a name, is a path. */
    public static String rewriteTests(String text, Path origin, Path destination, UnaryOperator<Path> moved) {
        StringBuilder rewritten = new StringBuilder(text);
        UnaryOperator<String> rebase = name -> {
            Path file = resolve(origin, name);
            return file != null && (Files.isRegularFile(file) || Files.isRegularFile(moved.apply(file)))
                    ? rebased(name, origin, destination, moved)
                    : name;
        };
        try {
            rename(YamlParser.parse(text), rebase, rewritten);
        } catch (DataException notYaml) {
            return text;
        }
        return rewritten.toString();
    }

    /** From last to first, so that the offsets yet to come stay right. */
    private static void rename(Node node, UnaryOperator<String> change, StringBuilder text) {
        if (node.value() instanceof TextValue name && !change.apply(name.text()).equals(name.text())) {
            text.replace(node.start(), node.end(), Json.compact(new TextValue(change.apply(name.text()))));
        }
        for (int i = node.style() == Node.Style.ALIAS ? -1 : node.entries().size() - 1; i >= 0; i--) {
            if (!"name".equals(node.entries().get(i).key())) {
                rename(node.entries().get(i).node(), change, text);
            }
        }
    }

    private static void rename(Port port, UnaryOperator<String> change) {
        if (port.getSample() != null) {
            port.setSample(change.apply(port.getSample()));
        }
        if (port instanceof Input input && input.getFile() != null) {
            input.setFile(change.apply(input.getFile()));
        }
        if (port.getSchema() != null) {
            Value schema = Json.parse(port.getSchema());
            rename(schema, change);
            port.setSchema(Json.compact(schema));
        }
    }

    private static String rebased(String name, Path origin, Path destination, UnaryOperator<Path> moved) {
        Path before = resolve(origin, name);
        Path file = before == null ? null : moved.apply(before);
        Path folder = destination.getParent();
        if (file == null || folder == null || file.equals(resolve(destination, name))) {
            return name;
        }
        boolean relative = !Path.of(name).isAbsolute() && Objects.equals(folder.getRoot(), file.getRoot());
        return (relative ? folder.relativize(file) : file).toString().replace(File.separatorChar, '/');
    }

    /** Passes the file part of every reference in a schema through a function. */
    private static void rename(Value schema, UnaryOperator<String> change) {
        if (schema instanceof ListValue list) {
            list.items().forEach(item -> rename(item, change));
        } else if (schema instanceof RecordValue record) {
            record.forEach((key, value) -> rename(value, change));
            if (record.get(REF) instanceof TextValue reference) {
                String name = reference.text().replaceFirst("#.*", "");
                if (!name.isEmpty() && !name.contains("://")) {
                    record.put(
                            REF,
                            change.apply(name.replace("%23", "#")).replace("#", "%23")
                                    + reference.text().substring(name.length()));
                }
            }
        }
    }

    private static List<Path> resolved(MapFile file, List<String> names) {
        return names.stream()
                .map(name -> resolve(file.path(), name))
                .filter(Objects::nonNull)
                .toList();
    }

    private static @Nullable Path resolve(Path map, String name) {
        try {
            return map.resolveSibling(name).normalize();
        } catch (InvalidPathException reportedByTheChecks) {
            return null;
        }
    }

    private static Stream<Port> ports(Mapping mapping) {
        return Stream.concat(mapping.getInputs().stream(), mapping.getOutputs().stream());
    }
}

package io.mapwright.schema;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.data.DataException;
import io.mapwright.data.DataFormat;
import io.mapwright.data.FileErrors;
import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextFile;
import io.mapwright.data.Value;
import io.mapwright.data.yaml.YamlParser;
import io.mapwright.schema.xml.Xsd;
import java.io.File;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A JSON Schema, an API definition or an XSD as one document, and the roots that it offers by name. */
public final class SchemaFile {
    private static final List<String> COLLECTIONS = List.of(Xsd.ELEMENTS, "definitions", "$defs", "components/schemas");
    private static final int LISTED_ROOTS = 8;
    /** An editor reads a map's schemas at every change of its text, so large ones are kept until a file changes. */
    private static final long KEPT_FROM_BYTES = 50_000;

    private static final Map<Path, SoftReference<Kept>> KEPT = new ConcurrentHashMap<>();

    private record Stamp(File file, long size, long modified) {
        static Stamp of(File file) {
            return new Stamp(file, file.length(), file.lastModified());
        }
    }

    private record Kept(Value document, List<Stamp> stamps) {}

    private SchemaFile() {}

    public static boolean isXsd(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".xsd");
    }

    /** The result may be shared, and must not be changed. */
    public static Value read(Path file) {
        Path key = file.toAbsolutePath().normalize();
        SoftReference<Kept> reference = KEPT.get(key);
        Kept kept = reference == null ? null : reference.get();
        if (kept == null || !kept.stamps.stream().allMatch(stamp -> stamp.equals(Stamp.of(stamp.file)))) {
            kept = load(file);
            if (kept.stamps.stream().mapToLong(Stamp::size).sum() >= KEPT_FROM_BYTES) {
                KEPT.put(key, new SoftReference<>(kept));
            }
        }
        return kept.document;
    }

    private static Kept load(Path file) {
        if (isXsd(file)) {
            Xsd.Translation xsd = Xsd.translate(file);
            return new Kept(xsd.schema(), stamps(xsd.files()));
        }
        try {
            List<Stamp> stamps = stamps(Set.of(file));
            String text = TextFile.read(file).text();
            boolean json = DataFormat.ofFileName(file.toString()) == DataFormat.JSON;
            return new Kept(json ? Json.parse(text) : YamlParser.parse(text).value(), stamps);
        } catch (IOException e) {
            throw new SchemaException("cannot read the schema " + FileErrors.describe(e));
        } catch (DataException e) {
            throw new SchemaException("cannot read the schema " + file + ":" + e.line() + ": " + e.reason());
        }
    }

    private static List<Stamp> stamps(Set<Path> files) {
        return files.stream().map(file -> Stamp.of(file.toFile())).toList();
    }

    /** The names that may follow {@code #}, likeliest first. Of an XSD these are elements, if it has any. */
    public static List<String> roots(Value document) {
        List<String> roots = new ArrayList<>(documents(document));
        for (String collection : COLLECTIONS) {
            if (RecordValue.at(document, collection.split("/")) instanceof RecordValue named && named.size() > 0) {
                roots.addAll(named.keys());
                if (collection.equals(Xsd.ELEMENTS)) {
                    break;
                }
            }
        }
        return roots.stream().distinct().toList();
    }

    /**
     * The root to take when none is named.
     *
     * @return empty for the document itself, and null if one has to be chosen
     */
    public static @Nullable String defaultRoot(Value document) {
        boolean describes = Stream.of(
                        "type", "properties", "items", "prefixItems", "$ref", "allOf", "oneOf", "anyOf", "enum")
                .anyMatch(keyword -> RecordValue.at(document, keyword) != ABSENT);
        if (describes) {
            return "";
        }
        List<String> roots = likeliestRoots(document);
        if (roots.isEmpty() && !isApi(document) && RecordValue.at(document, Xsd.ELEMENTS) == ABSENT) {
            return "";
        }
        return roots.size() == 1 ? roots.get(0) : null;
    }

    public static boolean isApi(Value document) {
        return RecordValue.at(document, "swagger").text().matches("2(\\.0)?")
                || RecordValue.at(document, "openapi").text().matches("3(\\..*)?");
    }

    /** The JSON pointer of the element or definition of this name, or null. */
    static @Nullable String pointer(Value document, String root) {
        return COLLECTIONS.stream()
                .filter(collection -> RecordValue.at(RecordValue.at(document, collection.split("/")), root) != ABSENT)
                .map(collection ->
                        "/" + collection + "/" + root.replace("~", "~0").replace("/", "~1"))
                .findFirst()
                .orElse(null);
    }

    /** For a file that has no {@link #defaultRoot}. */
    public static SchemaException rootNeeded(Path file, Value document) {
        List<String> roots = likeliestRoots(document);
        return new SchemaException(
                roots.isEmpty()
                        ? file.getFileName() + " defines no schema by name. Point at one, as in " + file.getFileName()
                                + "#/PATH"
                        : file.getFileName() + " has several roots: " + list(roots) + ". Choose one, as in "
                                + file.getFileName() + "#" + roots.get(0));
    }

    /** What the file has instead of a name that it has not: those alike if there are any. */
    static String hint(Value document, String wanted) {
        String lower = wanted.toLowerCase(Locale.ROOT);
        List<String> roots = roots(document);
        List<String> alike = roots.stream()
                .filter(root -> root.toLowerCase(Locale.ROOT).contains(lower))
                .toList();
        return roots.isEmpty() ? "" : ". It has " + list(alike.isEmpty() ? roots : alike);
    }

    private static String list(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(names.size(), LISTED_ROOTS)))
                + (names.size() > LISTED_ROOTS ? " and " + (names.size() - LISTED_ROOTS) + " more" : "");
    }

    private static List<String> likeliestRoots(Value document) {
        List<String> documents = documents(document);
        return documents.isEmpty() ? roots(document) : documents;
    }

    private static List<String> documents(Value document) {
        return ListValue.itemsOf(RecordValue.at(document, Xsd.DOCUMENTS)).stream()
                .map(Value::text)
                .toList();
    }
}

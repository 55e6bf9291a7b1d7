package io.mapwright.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Holds the bundles to their order, judging by what their POMs, manifests and imports name. */
class LayersTest {
    private static final List<String> HEADLESS =
            List.of("model", "data", "schema", "mapfile", "engine", "jdbc", "runtime", "assist", "cli");
    private static final List<String> LAYERS = Stream.concat(HEADLESS.stream(), Stream.of("editor", "jdbc.ui", "app"))
            .toList();

    private static final Path BUNDLES = Path.of(System.getProperty("mapwright.root"), "bundles");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import (?:static )?([\\w.]+)");
    private static final Pattern ARTIFACT = Pattern.compile("<artifactId>([\\w.]+)<");
    private static final Pattern REQUIRED_BUNDLE = Pattern.compile("(?m)^(?:Require-Bundle:)? ([\\w.]+)");
    private static final Pattern WORKBENCH =
            Pattern.compile("org\\.eclipse\\.(swt|jface|ui|e4|gef|draw2d)\\b.*|javax\\.swing.*|java\\.awt.*");

    @Test
    void everyBundleHasALayer() {
        assertThat(BUNDLES.toFile().list((folder, name) -> name.startsWith("io.mapwright.")))
                .extracting(name -> name.substring("io.mapwright.".length()))
                .filteredOn(name -> !Set.of("gef.compat", "eclipse").contains(name))
                .containsExactlyInAnyOrderElementsOf(LAYERS);
    }

    @ParameterizedTest
    @FieldSource("LAYERS")
    void usesOnlyEarlierLayers(String layer) throws IOException {
        assertThat(layersUsedBy(layer)).contains(layer).isSubsetOf(LAYERS.subList(0, LAYERS.indexOf(layer) + 1));
    }

    @Test
    void theRuntimeLeavesOutTheDesignAids() throws IOException {
        assertThat(layersUsedBy("runtime")).contains("engine").doesNotContain("assist");
        assertThat(layersUsedBy("jdbc")).doesNotContain("assist");
    }

    @ParameterizedTest
    @FieldSource("HEADLESS")
    void headlessBundlesNameNoUserInterface(String layer) throws IOException {
        assertThat(namesIn(layer)).isNotEmpty().noneMatch(WORKBENCH.asMatchPredicate());
    }

    @Test
    void noLibraryBringsSwtOntoTheHeadlessClassPath() {
        assertThat(getClass().getResource("/org/eclipse/emf/ecore/EObject.class"))
                .isNotNull();
        assertThat(getClass().getResource("/org/eclipse/swt/SWT.class")).isNull();
    }

    private static Set<String> layersUsedBy(String layer) throws IOException {
        Set<String> used = new TreeSet<>();
        for (String name : namesIn(layer)) {
            LAYERS.stream()
                    .filter(candidate -> (name + ".").startsWith("io.mapwright." + candidate + "."))
                    .max(Comparator.comparingInt(String::length))
                    .ifPresent(used::add);
        }
        return used;
    }

    private static List<String> namesIn(String layer) throws IOException {
        Path bundle = BUNDLES.resolve("io.mapwright." + layer);
        List<String> names = new ArrayList<>(find(ARTIFACT, bundle.resolve("pom.xml")));
        if (!HEADLESS.contains(layer)) {
            names.addAll(find(REQUIRED_BUNDLE, bundle.resolve("META-INF/MANIFEST.MF")));
        }
        try (Stream<Path> files = Files.walk(bundle.resolve("src"))) {
            for (Path source :
                    files.filter(file -> file.toString().endsWith(".java")).toList()) {
                names.addAll(find(IMPORT, source));
            }
        }
        return names;
    }

    private static List<String> find(Pattern pattern, Path file) throws IOException {
        return pattern.matcher(Files.readString(file))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}

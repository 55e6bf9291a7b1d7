package io.mapwright.tests.released;

import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.runtime.Mapper;
import io.mapwright.tests.support.Help;
import io.mapwright.tests.support.Project;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the commands, their options and the Java API to the list of what has been released. */
class InterfaceTest {
    private static final String PACKAGE = Mapper.class.getPackageName() + ".";

    @Test
    void nothingIsRemovedAndNothingIsAddedUnawares() throws Exception {
        Set<String> offered = new TreeSet<>(javaApi());
        Help.options(Help.of("--help")).forEach(option -> offered.add("mapwright " + option));
        for (String command : Help.commands()) {
            Help.options(Help.of(command)).forEach(option -> offered.add("mapwright " + command + " " + option));
        }
        Files.write(Files.createDirectories(Path.of("target")).resolve("interface.txt"), offered);
        List<String> released = Files.readAllLines(Project.ROOT.resolve("tests/released/interface.txt"));

        assertThat(released)
                .as("what is released must stay")
                .filteredOn(line -> !offered.contains(line))
                .isEmpty();
        assertThat(offered)
                .as("to release more, copy tests/io.mapwright.tests/target/interface.txt to tests/released")
                .filteredOn(line -> !released.contains(line))
                .isEmpty();
    }

    @Test
    void noSignatureNamesAnInternalType() throws Exception {
        assertThat(javaApi())
                .isNotEmpty()
                .noneMatch(line -> line.matches(".*\\b(io|org|com|design|testing)\\.[a-zA-Z].*"));
    }

    private static List<String> javaApi() throws Exception {
        List<String> lines = new ArrayList<>();
        Path sources = Project.ROOT.resolve("bundles/io.mapwright.runtime/src/main/java/" + PACKAGE.replace('.', '/'));
        for (String file : sources.toFile().list((folder, name) -> name.matches("\\w+\\.java"))) {
            describe(Class.forName(PACKAGE + file.replace(".java", "")), lines);
        }
        return lines.stream()
                .map(line -> line.replace(PACKAGE, "").replaceAll("\\bjava(\\.[a-z]+)+\\.|public ", ""))
                .toList();
    }

    private static void describe(Class<?> type, List<String> lines) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return;
        }
        String owner = type.getName() + ": ";
        lines.add(owner + type.toGenericString());
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .forEach(parent -> lines.add(owner + "is " + parent.getTypeName()));
        Stream.of(
                        Stream.of(type.getConstructors()).map(Constructor::toGenericString),
                        Stream.of(type.getFields()).map(Field::toGenericString),
                        Stream.of(type.getMethods())
                                .filter(method -> method.getDeclaringClass() == type && !method.isSynthetic())
                                .map(Method::toGenericString))
                .flatMap(members -> members)
                .forEach(member -> lines.add(owner + member.replace(type.getName() + ".", "")));
        Stream.of(type.getDeclaredClasses()).forEach(nested -> describe(nested, lines));
    }
}

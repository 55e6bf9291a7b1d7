package io.mapwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine;

/** The examples at the end of each command's help. Unlike a footer they are never wrapped, so they can be pasted. */
final class Examples {
    private static final String SECTION = "examples";

    private Examples() {}

    /** Call it once the subcommands are added. */
    static void addTo(CommandLine line) {
        Map<String, CommandLine.IHelpSectionRenderer> sections = new HashMap<>(line.getHelpSectionMap());
        sections.put(SECTION, help -> of(help.commandSpec().name()));
        List<String> order = new ArrayList<>(line.getHelpSectionKeys());
        order.add(SECTION);
        line.setHelpSectionMap(sections).setHelpSectionKeys(order);
    }

    private static String of(String command) {
        try (InputStream in = requireNonNull(Examples.class.getResourceAsStream("examples.txt"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .dropWhile(line -> !line.equals("[" + command + "]"))
                    .skip(1)
                    .takeWhile(line -> !line.startsWith("["))
                    .map(line -> "  " + line + "\n")
                    .collect(Collectors.joining("", "\nExamples:\n", ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package io.mapwright.tests.manual;

import io.mapwright.tests.support.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual. */
record Page(Path file, String text) {
    private static final Pattern BLOCK =
            Pattern.compile("(?ms)^(<!-- not run: [^\\n]+ -->\\n+)?^ *```(\\w*)\\n(.*?)^ *```$");

    /** @param runs false if the page says why it cannot be run as it stands */
    record Block(String language, String code, boolean runs) {}

    static List<Page> all() throws IOException {
        List<Page> pages = new ArrayList<>(List.of(read(Project.ROOT.resolve("README.md"))));
        try (Stream<Path> files = Files.list(Project.ROOT.resolve("docs"))) {
            for (Path file :
                    files.filter(one -> one.toString().endsWith(".md")).sorted().toList()) {
                pages.add(read(file));
            }
        }
        return pages;
    }

    static Page read(Path file) throws IOException {
        return new Page(file, Files.readString(file));
    }

    List<Block> blocks(String language) {
        return BLOCK.matcher(text)
                .results()
                .map(block -> new Block(block.group(2), block.group(3), block.group(1) == null))
                .filter(block -> block.language().equals(language))
                .toList();
    }

    String prose() {
        return BLOCK.matcher(text).replaceAll("");
    }

    @Override
    public String toString() {
        return file.getFileName().toString();
    }
}

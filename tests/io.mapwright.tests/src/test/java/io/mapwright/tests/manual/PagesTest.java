package io.mapwright.tests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.data.ErrorCode;
import io.mapwright.tests.support.Matches;
import io.mapwright.tests.support.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PagesTest {
    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Page page : Page.all()) {
            for (String link :
                    Matches.of("]\\((?!https?:)([^) ]+)\\)", page.prose().replaceAll("`[^`\\n]*`", ""))) {
                String[] parts = link.split("#", 2);
                Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
                if (!Files.exists(target)
                        || (parts.length > 1 && !anchors(target).contains(parts[1]))) {
                    broken.add(page + ": " + link);
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    private static List<String> anchors(Path file) throws IOException {
        return Matches.of("(?m)^#+ (.*)", Page.read(file).prose()).stream()
                .map(title -> title.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        List<Page> pages = Page.all();

        assertThat(Matches.of(
                        "(?m)^\\| \\[[^]]+]\\(docs/([^)]+)\\)", pages.get(0).text()))
                .containsExactlyInAnyOrderElementsOf(
                        pages.stream().skip(1).map(Page::toString).toList());
    }

    /** The check's codes are literals, and so are found by their shape. */
    @Test
    void theErrorCodesAreThoseOfTheCode() throws IOException {
        Set<String> codes = new TreeSet<>();
        Stream.of(ErrorCode.values()).forEach(code -> codes.add(code.toString()));
        try (Stream<Path> files = Files.walk(Project.ROOT.resolve("bundles"))) {
            for (Path file : files.filter(one -> one.toString().matches(".*/bundles/[^/]+/src/.*\\.java"))
                    .toList()) {
                codes.addAll(Matches.of("\"(?:: error )?([A-Z]{2,}(?:-[A-Z]{3,})+)[\" ]", Files.readString(file)));
            }
        }
        String page = Files.readString(Project.ROOT.resolve("docs/limits-and-errors.md"));
        String firstCells = String.join(" ", Matches.of("(?m)^\\| (`[^|]*) \\|", page));

        assertThat(Matches.of("`([A-Z-]+)`", firstCells)).containsExactlyInAnyOrderElementsOf(codes);
    }
}

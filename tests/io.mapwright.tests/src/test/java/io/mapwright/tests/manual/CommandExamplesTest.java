package io.mapwright.tests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.tests.support.Help;
import io.mapwright.tests.support.Processes;
import io.mapwright.tests.support.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands that the manual and the help show, on a copy of the samples. */
class CommandExamplesTest {
    /** Bash does the quoting and the variables; these only print their arguments. */
    private static final String RECORDERS = """
            record() { local IFS=$'\\t'; printf '%s\\t%s\\n' "${MAPWRIGHT_TOKEN:-}" "$*"; }
            mapwright() { record mapwright "$@"; }
            curl() { record curl "$@"; }
            """;

    private static final String PROGRAM = "^((?:\\w+=\\S+ )?)(?:\\S*/)?(mapwright|curl)(?= |$)";

    @TempDir
    Path temp;

    @Test
    void thoseOfTheManualSucceed() throws Exception {
        List<String> commands = new ArrayList<>();
        for (Page page : Page.all()) {
            for (Page.Block block : page.blocks("sh")) {
                List<String> lines = commandsIn(block.code());
                lines.forEach(CommandExamplesTest::requireKnownOptions);
                commands.addAll(block.runs() ? lines : List.of());
            }
        }
        assertThat(commands).hasSizeGreaterThan(20);
        assertThat(failures(commands)).isEmpty();
    }

    @Test
    void everyCommandHasSomeInItsHelpAndTheySucceed() throws Exception {
        List<String> commands = new ArrayList<>(commandsIn(Help.examples(Help.of("--help"))));
        for (String command : Help.commands()) {
            String examples = Help.examples(Help.of(command));
            assertThat(examples).contains("mapwright " + command).doesNotContain("Usage:");
            commands.addAll(commandsIn(examples));
        }
        commands.forEach(CommandExamplesTest::requireKnownOptions);
        assertThat(commands).hasSizeGreaterThan(20);
        assertThat(failures(commands)).isEmpty();
    }

    private List<String> commandsIn(String script) throws Exception {
        String kept = script.replace("\\\n", "")
                .lines()
                .map(line -> line.strip().replaceFirst(PROGRAM, "$1$2").replaceFirst(" [|>] .*", ""))
                .filter(line -> line.matches(PROGRAM + ".*|\\w+=\"[^\"$`]*\""))
                .collect(Collectors.joining("\n"));
        return Processes.output(temp, "bash", "-c", RECORDERS + kept)
                .lines()
                .filter(line -> !line.equals("\tmapwright"))
                .toList();
    }

    private static void requireKnownOptions(String line) {
        String[] words = line.split("\t", -1);
        if (words[1].equals("mapwright")) {
            assertThat(Stream.of(words).filter(word -> word.matches("--?[a-z].*")))
                    .as(line)
                    .isSubsetOf(Help.options(Help.of(words[2].startsWith("-") ? "--help" : words[2])));
        }
    }

    private String failures(List<String> commands) throws Exception {
        assertThat(commands).as("commands that need a database server").noneMatch(line -> line.contains("://"));
        Path folder = Files.createDirectory(temp.resolve("work"));
        try (Stream<Path> samples = Files.walk(Project.ROOT.resolve("samples"))) {
            for (Path file : samples.toList()) {
                Files.copy(file, folder.resolve(Project.ROOT.relativize(file)));
            }
        }
        // The journeys open the IDE.
        Path list = Files.write(
                temp.resolve("commands"),
                commands.stream()
                        .filter(line -> !line.startsWith("\tmapwright\tide"))
                        .toList());
        return Processes.java(
                folder, System.getProperty("java.class.path"), CommandRunner.class.getName(), list.toString());
    }
}

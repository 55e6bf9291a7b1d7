package io.mapwright.tests.released;

import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.tests.support.Command;
import io.mapwright.tests.support.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of format 1 are never edited: every later version must read them as the first did. */
class StoredFilesTest {
    private static final Path FORMAT_1 = Project.ROOT.resolve("tests/released/format-1");
    private static final Path MAP = FORMAT_1.resolve("sales.map.yaml");

    @TempDir
    Path temp;

    @Test
    void aMapOpensWithNothingLeftOver() throws Exception {
        Command check = Command.run("check", MAP);

        assertThat(check.exit()).as(check.out()).isZero();
        assertThat(check.out()).doesNotContain("warning");
    }

    @Test
    void itsSavedTestsPass() {
        assertThat(Command.run("test", FORMAT_1).out()).endsWith("3 tests: 3 passed\n");
    }

    @Test
    void itLoadsItsTables() {
        Command load = Command.run(
                "load",
                MAP,
                FORMAT_1.resolve("sales.csv"),
                "-i",
                "shops=" + FORMAT_1.resolve("shops.json"),
                "--db",
                "jdbc:h2:mem:;INIT=RUNSCRIPT FROM '" + FORMAT_1.resolve("sales.sql") + "'");

        assertThat(load.err()).endsWith("sale: 2 rows inserted\nline: 3 rows inserted\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mapwright: 2\nflow: [a, b]\n", "mapwright: 2\ninputs: {}\noutputs: {}\nactions: []\n"})
    void aNewerMapIsRefusedAndLeftAlone(String text) throws IOException {
        Path map = Project.write(temp, "a.map.yaml", text);

        for (Command command : List.of(
                Command.run("check", map),
                Command.run("run", map),
                Command.run("repair", map, "--apply"),
                Command.run("save-test", map),
                Command.run("export", map, "--format", "policy"))) {
            assertThat(command.exit()).isEqualTo(2);
            assertThat(command.out() + command.err()).contains("a.map.yaml:1", "reads format 1", "upgrade");
        }
        assertThat(temp.toFile().list()).containsExactly("a.map.yaml");
        assertThat(map).hasContent(text);
    }

    @Test
    void newerTestsAreRefusedAndLeftAlone() throws IOException {
        Path map = Project.write(
                temp, "a.map.yaml", "mapwright: 1\noutputs: {out: {}}\nactions: [{set: out.a, default: 1}]\n");
        String text = "mapwrightTests: 2\nsuites: []\n";
        Path tests = Project.write(temp, "a.tests.yaml", text);

        for (Command command : List.of(Command.run("test", tests, "--update"), Command.run("save-test", map))) {
            assertThat(command.exit()).isEqualTo(2);
            assertThat(command.err()).contains("a.tests.yaml:1", "version 1 only", "newer");
        }
        assertThat(tests).hasContent(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mapwright: 2\nflow: [a, b]\n", "{\"mapwright\": 2}", "mapwrightTests: 2\nsuites: []\n"})
    void noImportOrExportReplacesANewerFile(String text) throws IOException {
        Path newer = Project.write(temp, "newer.yaml", text);
        for (Command command : importAndExportTo(newer)) {
            assertThat(command.exit()).isEqualTo(2);
            assertThat(command.err()).contains("newer.yaml", "format 2", "Name another file");
        }
        assertThat(newer).hasContent(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mapwright: 1\nactions: 5\n", "not: [yaml", ""})
    void theyReplaceAnyOtherFile(String text) throws IOException {
        Path other = Project.write(temp, "other.yaml", text);
        assertThat(importAndExportTo(other)).extracting(Command::exit).containsOnly(0);
        assertThat(other).content().startsWith("- map:");
    }

    private static List<Command> importAndExportTo(Path file) {
        Path samples = Project.ROOT.resolve("samples");
        return List.of(
                Command.run("import", samples.resolve("suppliers/suppliers.mapper.yaml"), "-o", file),
                Command.run("export", samples.resolve("orders/orders.map.yaml"), "--format", "policy", "-o", file));
    }
}

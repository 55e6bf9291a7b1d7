package io.mapwright.journeys;

import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.journeys.Command.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a clone of its own, with real builds. Each test but the last leaves the clone built. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@EnabledOnOs(OS.LINUX)
class LauncherTest {
    private static final String MAP = """
            mapwright: 1
            inputs: {in: {schema: {}}}
            outputs: {out: {schema: {}}}
            actions: [{set: out.greeting, from: in.word}]
            """;

    private static Clone clone;
    private static List<Result> firstRuns;

    @TempDir
    Path folder;

    @BeforeAll
    static void startTwiceAtOnceInAFreshClone(@TempDir Path maps) throws IOException {
        clone = Clone.fresh();
        Path map = Files.writeString(maps.resolve("a.map.yaml"), MAP);
        CompletableFuture<Result> other = CompletableFuture.supplyAsync(() -> greet(map));
        firstRuns = List.of(greet(map), other.join());
    }

    private static Result greet(Path map) {
        return clone.mapwright("run", map, "-").reading("{\"word\": \"hello\"}").run();
    }

    @Test
    void theFirstBuildLeavesStandardInputAndOutputToTheCommand() {
        assertThat(firstRuns)
                .allSatisfy(run ->
                        assertThat(run.out()).as(run.err()).isEqualToIgnoringWhitespace("{\"greeting\":\"hello\"}"));
    }

    @Test
    void twoStartsShareOneBuildThatLeavesOutTheIde() {
        assertThat(firstRuns)
                .filteredOn(run -> run.err().contains("Building the command line"))
                .hasSize(1);
        assertThat(clone.root().resolve("dist/ide")).doesNotExist();
    }

    @Test
    void runsFromAnyFolderThroughLinksWithOddFileNames() throws IOException {
        Files.createSymbolicLink(folder.resolve("first link"), clone.root().resolve("mapwright"));
        Path bin = Files.createDirectory(folder.resolve("bin"));
        Files.createSymbolicLink(bin.resolve("mw"), Path.of("../first link"));
        Files.writeString(folder.resolve("my map.map.yaml"), MAP);
        // The shell spells the name, since this JVM may itself be in a locale that cannot.
        String script = """
                name=$(printf 'K\\303\\266ln *.json')
                echo '{"word": "hi"}' >"$name"
                bin/mw run 'my map.map.yaml' "$name"
                status=$?; rm "$name"; exit $status
                """;

        Result run =
                new Command("sh", "-c", script).in(folder).with("LC_ALL", "C").run();

        assertThat(run.err()).isEmpty();
        assertThat(run.out()).isEqualToIgnoringWhitespace("{\"greeting\":\"hi\"}");
    }

    @Test
    void passesOnTheExitCode() {
        Result run = clone.mapwright("check", "missing.map.yaml").run();

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out() + run.err()).contains("missing.map.yaml");
    }

    @Test
    void anOrdinaryUserRunsWhatItsOwnerHasBuilt() {
        Result run = clone.mapwright("run", "samples/orders/orders.map.yaml", "samples/orders/orders.jsonl")
                .byOrdinaryUser(Scratch.folder())
                .with("XDG_CACHE_HOME", clone.root().resolve("dist"))
                .run();

        assertThat(run.err()).isEmpty();
        assertThat(run.out()).startsWith("{\"number\":1001,");
    }

    /** One test, since each build takes long. */
    @Test
    @Order(Integer.MAX_VALUE)
    void runsNothingStaleWhenABuildFailsAndBuildsAReadOnlyCloneInTheCache() throws Exception {
        Path source = clone.root().resolve("bundles/io.mapwright.model/src/main/java/io/mapwright/model/Broken.java");
        Files.writeString(source, "class Broken {");
        Result broken = clone.mapwright("--help").run();

        assertThat(broken.exit()).isEqualTo(2);
        assertThat(broken.out()).isEmpty();
        assertThat(broken.err()).contains("Broken.java", "The build failed", "build.log");

        Files.delete(source);
        Scratch.makeReadOnly(clone.root());
        Path cache = Scratch.folder();
        Command launcher = clone.mapwright("ide", "--workspace", folder).with("XDG_CACHE_HOME", cache);
        try (Ide ide = new Ide(launcher.boundByPermissions(), folder)) {
            ide.screen().showing("Preview", "\"buyer\": ");
            ide.quit();
        }
        Result mended = clone.mapwright("--help")
                .with("XDG_CACHE_HOME", cache)
                .boundByPermissions()
                .run();

        assertThat(mended.err()).isEmpty();
        assertThat(mended.out()).contains("run", "check", "load");
        assertThat(clone.root().resolve("dist/ide")).doesNotExist();
    }

    @Test
    void theCommandLineIgnoresChangesToTheIde() throws IOException {
        Path pluginXml = clone.root().resolve("bundles/io.mapwright.app/plugin.xml");
        Files.setLastModifiedTime(pluginXml, FileTime.fromMillis(System.currentTimeMillis()));

        assertThat(clone.mapwright("--help").run().err()).isEmpty();
    }

    @Test
    void withNoDisplayItOffersACommandThatWorks() {
        Result run = clone.mapwright()
                .with("DISPLAY", "")
                .with("WAYLAND_DISPLAY", "")
                .run();

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("no display");
        String example = run.err()
                .lines()
                .filter(line -> line.contains("./mapwright run"))
                .findFirst()
                .orElseThrow();
        assertThat(new Command("sh", "-c", example).in(clone.root()).output()).startsWith("{");
    }

    @Test
    void refusesBadIdeArguments() {
        clone.mapwright("ide", "--wrokspace").assertRefused("no option --wrokspace");
        clone.mapwright("ide", "--workspace").assertRefused("needs a folder");
        clone.mapwright("ide", "--workspace", "C# maps").assertRefused("cannot hold # or %");
        clone.mapwright("ide", "gone.map.yaml").assertRefused("no file gone.map.yaml");
        clone.mapwright("ide", "--workspace", "pom.xml")
                .with("DISPLAY", "unused")
                .assertRefused("not a folder");
    }

    @Test
    void saysWhenThereIsNoJdk() {
        new Command(clone.root().resolve("releng/build"), "ide")
                .with("JAVA_HOME", folder)
                .assertRefused("needs a JDK");
    }

    @Test
    void printsTheInstallCommandWhenItMayNotInstall() throws IOException {
        // A system that has apt-get and nothing else. Its apt-get would leave a trace.
        Path aptGet = Files.writeString(folder.resolve("apt-get"), "#!/bin/sh\necho >\"$0.ran\"\n");
        assertThat(aptGet.toFile().setExecutable(true)).isTrue();
        String script =
                ". releng/launcher/common.sh; . releng/launcher/packages.sh; PATH=$0; require_packages Xvfb xdotool";

        new Command("bash", "-c", script, folder)
                .in(clone.root())
                .with("MAPWRIGHT_NO_INSTALL", "1")
                .assertRefused("apt-get install -y --no-install-recommends xvfb xdotool");
        assertThat(folder.resolve("apt-get.ran")).doesNotExist();
    }
}

package io.mapwright.journeys;

import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.journeys.Command.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The unpacked runtime, used by an ordinary user who cannot write to it. */
@EnabledOnOs(OS.LINUX)
class RuntimeArchiveTest {
    private static final String FIRST_INVOICE = "{\"number\":1001,";

    private static final Installation RUNTIME = Installation.runtime();
    private static final Path HOME = Scratch.folder("home");
    private static final Path CACHE = HOME.resolve(".cache/mapwright");

    private static List<Result> firstRuns;

    @BeforeAll
    static void startThriceAtOnce() {
        firstRuns = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> mapOrders().run(), task -> new Thread(task).start()))
                .limit(3)
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
    }

    private static Command mapwright(Object... arguments) {
        return RUNTIME.mapwright(arguments).byOrdinaryUser(HOME);
    }

    private static Command mapOrders() {
        return mapwright("run", "samples/orders/orders.map.yaml", "samples/orders/orders.jsonl");
    }

    @Test
    void theFirstStartsMapASampleAndSayNothingElse() {
        assertThat(firstRuns).allSatisfy(run -> {
            assertThat(run.err()).isEmpty();
            assertThat(run.out()).startsWith(FIRST_INVOICE);
        });
    }

    @Test
    void theyLeaveOneClassArchiveThatLaterStartsUse() throws InterruptedException {
        Instant deadline = Instant.now().plus(Duration.ofMinutes(2));
        assertThat(CACHE.toFile().list()).hasSize(1);
        Path archive = CACHE.resolve(CACHE.toFile().list()[0]).resolve("classes.jsa");
        while (!Files.exists(archive) && Instant.now().isBefore(deadline)) {
            Thread.sleep(100);
        }

        assertThat(mapOrders().with("MAPWRIGHT_JAVA_OPTS", "-Xlog:class+load").output())
                .contains("io.mapwright.cli.Main source: shared objects file")
                .contains("org.eclipse.emf.ecore.EObject source: shared objects file");
    }

    @Test
    void worksWhereNoCacheCanBeWritten() {
        Result run = mapOrders().with("XDG_CACHE_HOME", RUNTIME.root()).run();

        assertThat(run.err()).isEmpty();
        assertThat(run.out()).startsWith(FIRST_INVOICE);
        assertThat(RUNTIME.root().resolve("mapwright")).doesNotExist();
    }

    @Test
    void passesTheSavedTestsOfItsSamplesThroughALink() throws IOException {
        Path link = Files.createSymbolicLink(HOME.resolve("mw"), RUNTIME.root().resolve("bin/mapwright"));

        Result run = new Command(link, "test", RUNTIME.root().resolve("samples"))
                .in(HOME)
                .byOrdinaryUser(HOME)
                .run();

        assertThat(run.out() + run.err()).contains("passed");
        assertThat(run.exit()).isZero();
    }

    @Test
    void hasNoWorkbenchAndNoSpark() {
        assertThat(RUNTIME.root().resolve("lib").toFile().list())
                .contains("io.mapwright.cli-" + Project.VERSION + ".jar")
                .noneMatch(name -> name.matches(".*(swt|jface|\\.ui|editor|osgi|spark|scala|hadoop).*"));
        assertThat(RUNTIME.root().resolve("ide")).doesNotExist();
        mapwright("ide").assertRefused("has no IDE");
        assertThat(mapwright().output()).contains("Usage: mapwright");
    }

    @Test
    void saysHowToGetJava() throws IOException {
        for (Path home : List.of(Scratch.folder(), oldJava())) {
            mapOrders().with("JAVA_HOME", home).assertRefused("Java 17 or later is needed", home, "adoptium.net");
        }
    }

    @Test
    void passesOverAnOldJavaOnThePath() throws IOException {
        Path home = Scratch.folder();
        Path sdkman = Files.createDirectories(home.resolve(".sdkman/candidates/java"));
        Files.createSymbolicLink(sdkman.resolve("17"), Path.of(System.getProperty("java.home")));

        assertThat(mapOrders()
                        .with("HOME", home)
                        .with("XDG_CACHE_HOME", RUNTIME.root())
                        .with("JAVA_HOME", "")
                        .with("PATH", oldJava().resolve("bin") + ":" + System.getenv("PATH"))
                        .output())
                .startsWith(FIRST_INVOICE);
    }

    private static Path oldJava() throws IOException {
        Path home = Scratch.folder();
        Path java = Files.createDirectory(home.resolve("bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n");
        new Command("chmod", "-R", "a+rx", home).output();
        return home;
    }
}

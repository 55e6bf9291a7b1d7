package io.mapwright.journeys;

import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.journeys.Command.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What can be said of the archives without starting them. */
@EnabledOnOs(OS.LINUX)
class ArchiveContentsTest {
    private static final List<String> NOTICES = List.of("LICENSE", "licenses/THIRD-PARTY.md", "licenses/MPL-2.0.txt");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "linux-x86_64.tar.gz,  gtk.linux.x86_64,     bin/mapwright",
        "linux-aarch64.tar.gz, gtk.linux.aarch64,    bin/mapwright",
        "macos-x86_64.tar.gz,  cocoa.macosx.x86_64,  bin/mapwright",
        "macos-aarch64.tar.gz, cocoa.macosx.aarch64, bin/mapwright",
        "windows-x86_64.zip,   win32.win32.x86_64,   bin/mapwright.cmd"
    })
    void anIdeArchiveHasTheWidgetsOfItsPlatformAlone(String ending, String platform, String launcher)
            throws IOException {
        List<String> files = inOneFolder(namesIn(Project.ideArchive(ending)));

        assertThat(files).containsAll(NOTICES).contains(launcher, "ide/configuration/config.ini", "lib/classes.list");
        assertThat(files)
                .filteredOn(name -> name.matches("ide/plugins/org.eclipse.swt.(gtk|cocoa|win32).*"))
                .singleElement()
                .asString()
                .contains(platform);
        assertThat(files).noneMatch(name -> name.contains("spark-") || name.contains("/target/"));
    }

    @Test
    void bothRuntimeArchivesHoldTheSameFiles() throws IOException {
        assertThat(inOneFolder(namesIn(Project.runtimeArchive(".zip"))))
                .containsAll(NOTICES)
                .containsExactlyInAnyOrderElementsOf(inOneFolder(namesIn(Project.runtimeArchive(".tar.gz"))));
    }

    @Test
    void theNoticeCheckNamesALibraryThatHasNoRow() throws IOException {
        Files.createFile(folder.resolve("rhino-9.0.jar"));
        Files.createFile(folder.resolve("stranger-1.0.jar"));
        try (var ours = new ZipOutputStream(Files.newOutputStream(folder.resolve("io.mapwright.data-9.jar")))) {
            ours.putNextEntry(new ZipEntry("lib/stowaway.jar"));
        }

        Result check = checkNotices(Project.ROOT.resolve("licenses/THIRD-PARTY.md"));

        assertThat(check.err()).contains("stranger-1.0.jar", "stowaway.jar").hasLineCount(2);
        assertThat(check.exit()).isOne();
    }

    @Test
    void theNoticeCheckNamesALicenceThatHasNoText() throws IOException {
        Files.createFile(folder.resolve("rhino-9.0.jar"));

        Result check =
                checkNotices(Files.copy(Project.ROOT.resolve("licenses/THIRD-PARTY.md"), folder.resolve("n.md")));

        assertThat(check.err()).contains("MPL-2.0.txt is missing");
        assertThat(check.exit()).isOne();
    }

    private Result checkNotices(Path notices) {
        return new Command(Project.ROOT.resolve("releng/checks/notices"), notices, folder).run();
    }

    private static List<String> namesIn(Path archive) throws IOException {
        if (archive.toString().endsWith(".zip")) {
            try (ZipFile zip = new ZipFile(archive.toFile())) {
                return zip.stream().map(ZipEntry::getName).toList();
            }
        }
        return new Command("tar", "-tzf", archive).output().lines().toList();
    }

    /** The names below the one folder that the archive unpacks to. */
    private static List<String> inOneFolder(List<String> names) {
        String top = names.get(0).substring(0, names.get(0).indexOf('/') + 1);
        assertThat(names).allMatch(name -> name.startsWith(top));
        return names.stream().map(name -> name.substring(top.length())).toList();
    }
}

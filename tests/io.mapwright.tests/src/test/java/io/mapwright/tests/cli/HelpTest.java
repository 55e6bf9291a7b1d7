package io.mapwright.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.tests.support.Command;
import io.mapwright.tests.support.Processes;
import io.mapwright.tests.support.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HelpTest {
    @Test
    void theVersionIsThatOfTheBuild() throws IOException {
        String version = Files.readString(Project.ROOT.resolve("bundles/io.mapwright.cli/pom.xml"))
                .replaceFirst("(?s).*?<version>(.*?)<.*", "$1");

        assertThat(Command.run("--version").output()).isEqualTo("Mapwright " + version + "\n");
    }

    @ParameterizedTest
    @CsvSource({"sa, save-test", "load --dry, --dry-run", "ide --w, --workspace"})
    void bashCompletesCommandsAndOptions(String typed, String completed, @TempDir Path temp) throws Exception {
        Project.write(temp, "completion", Command.run("completion").output());
        String script = """
                source ./completion
                COMP_LINE='mapwright %s'; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_mapwright; echo "${COMPREPLY[@]}"
                """.formatted(typed);

        assertThat(Processes.output(temp, "bash", "-c", script)).isEqualTo(completed + "\n");
    }
}

package io.mapwright.tests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.tests.serve.RunningServer;
import io.mapwright.tests.support.Command;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Runs the command lines in a file, and prints those that fail. It is a program so that it can have a working folder of
 * its own, and runs them all so that Java starts once.
 */
final class CommandRunner {
    private RunningServer server;

    /** @param args a file with a line for each command: the token that a server takes, then its words, between tabs */
    public static void main(String[] args) throws IOException {
        CommandRunner runner = new CommandRunner();
        for (String line : Files.readAllLines(Path.of(args[0]))) {
            List<String> words = List.of(line.split("\t", -1));
            try {
                runner.run(words.get(0), words.get(1), words.subList(2, words.size()));
            } catch (AssertionError | IOException | RuntimeException e) {
                System.out.println(line + "\n" + e);
            }
        }
        System.exit(0);
    }

    private void run(String token, String program, List<String> words) throws IOException {
        if (program.equals("curl")) {
            post(words);
        } else if (words.get(0).equals("serve")) {
            if (server != null) {
                server.close();
            }
            server = new RunningServer(
                    token.isEmpty() ? Map.of() : Map.of("MAPWRIGHT_TOKEN", token),
                    words.subList(1, words.size()).toArray());
        } else {
            Command.run(words.toArray()).output();
        }
    }

    /** Sends what curl would, to the latest server, whichever port that took. */
    private void post(List<String> words) throws IOException {
        assertThat(words).hasSize(5).startsWith("--data-binary").contains("-H");
        assertThat(words.get(4)).matches("localhost:8080(/.*)?");
        HttpResponse<String> response = server.post(
                words.get(4).substring("localhost:8080".length()),
                Files.readString(Path.of(words.get(1).substring(1))),
                words.get(3).split(": ", 2));
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    }
}

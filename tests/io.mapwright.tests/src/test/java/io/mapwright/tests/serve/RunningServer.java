package io.mapwright.tests.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.cli.Main;
import io.mapwright.cli.Terminal;
import io.mapwright.data.Json;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** The real {@code serve} command on a free port of the loopback address. */
public final class RunningServer implements AutoCloseable {
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final ByteArrayOutputStream messages = new ByteArrayOutputStream();
    private final Thread thread;
    private final String url;

    public RunningServer(Map<String, String> environment, Object... args) {
        CompletableFuture<String> listening = new CompletableFuture<>();
        PrintStream err = new PrintStream(messages, true, UTF_8) {
            @Override
            public void println(String line) {
                super.println(line);
                if (line.startsWith("Listening on ")) {
                    listening.complete(line.split(" ", -1)[2]);
                }
            }
        };
        String[] line = Stream.concat(
                        Stream.of("serve", "--port", "0"), Stream.of(args).map(Object::toString))
                .toArray(String[]::new);
        thread = new Thread(() -> {
            int exit = Main.execute(
                    new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, environment),
                    line);
            listening.completeExceptionally(new AssertionError("exit " + exit + ": " + messages()));
        });
        thread.start();
        url = listening.join();
    }

    static RunningServer of(Object... args) {
        return new RunningServer(Map.of(), args);
    }

    String url() {
        return url;
    }

    String messages() {
        return messages.toString(UTF_8);
    }

    HttpResponse<String> get(String target, String... headers) {
        return send("GET", target, "", headers);
    }

    public HttpResponse<String> post(String target, String body, String... headers) {
        return send("POST", target, body, headers);
    }

    HttpResponse<String> send(String verb, String target, String body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + target))
                .method(verb, HttpRequest.BodyPublishers.ofString(body));
        return CLIENT.sendAsync(
                        (headers.length == 0 ? request : request.headers(headers)).build(),
                        HttpResponse.BodyHandlers.ofString())
                .join();
    }

    /** The body as compact JSON with single quotes, if the status is the expected one. */
    static String json(int status, HttpResponse<String> response) {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        assertThat(response.headers().firstValue("content-type")).contains("application/json");
        return Json.compact(Json.parse(response.body())).replace('"', '\'');
    }

    @Override
    public void close() {
        thread.interrupt();
        try {
            thread.join();
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}

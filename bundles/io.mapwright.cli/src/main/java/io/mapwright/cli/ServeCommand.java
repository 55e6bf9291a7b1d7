package io.mapwright.cli;

import static java.util.Objects.requireNonNullElse;

import io.mapwright.cli.serve.Connections;
import io.mapwright.cli.serve.Endpoint;
import io.mapwright.cli.serve.MapEndpoint;
import io.mapwright.cli.serve.Server;
import io.mapwright.cli.serve.TransformEndpoint;
import io.mapwright.cli.serve.WatchedMap;
import io.mapwright.data.FileErrors;
import io.mapwright.jdbc.Database;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.mapfile.fieldmaps.BindingFile;
import io.mapwright.runtime.design.DataSource;
import io.mapwright.runtime.design.Inputs;
import io.mapwright.runtime.design.UsageException;
import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        name = "serve",
        description = "Answer HTTP requests with a map or, given only --db, answer POST /apitransform.",
        sortOptions = false,
        footer =
                "%n/apitransform takes its bearer token from MAPWRIGHT_TOKEN. A database password is taken from MAPWRIGHT_DB_PASSWORD, that of a named database from MAPWRIGHT_DB_PASSWORD_TENANT_ENVIRONMENT.")
final class ServeCommand implements Callable<Integer> {
    private static final Pattern SIZE = Pattern.compile("(?i)([1-9][0-9]{0,9})([km]?)");
    private static final Pattern DATABASE = Pattern.compile("(?s)(?:([\\w.-]+(?:/[\\w.-]+)?)=)?(jdbc:.*)");
    private static final long MOST_BYTES = 1 << 30;
    private static final int LAST_PORT = 65_535;

    private final Terminal terminal;

    @CommandLine.Parameters(arity = "0..1", paramLabel = "MAP", description = "Read again whenever it changes.")
    private @Nullable Path map;

    @CommandLine.Option(names = "--policy", paramLabel = "N", description = "The Nth map of an API file, from 1.")
    private int policy = 1;

    @CommandLine.Option(names = "--port", paramLabel = "N", description = "8080 without it; 0 takes a free one.")
    private int port = 8080;

    @CommandLine.Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Where to listen; 127.0.0.1 without it.")
    private String host = "127.0.0.1";

    @CommandLine.Option(
            names = "--max-body",
            paramLabel = "SIZE",
            description = "The largest request body, such as 5000, 64k or 10m (the default).")
    private String maxBody = "10m";

    @CommandLine.Option(
            names = {"-i", "--input"},
            paramLabel = "NAME=FILE",
            description = "The data of an input that the request does not give.")
    private Map<String, Path> named = new LinkedHashMap<>();

    @CommandLine.Option(names = "--set", paramLabel = "VAR=VALUE", description = "Sets a context variable to text.")
    private Map<String, String> variables = new LinkedHashMap<>();

    @CommandLine.Option(names = "--context", paramLabel = "FILE", description = "The rest of the context, as JSON.")
    private @Nullable Path context;

    @CommandLine.Option(
            names = "--db",
            paramLabel = "[TENANT[/ENVIRONMENT]=]URL",
            description = "The database for lookups. Named ones are chosen by the headers tenant and environment.")
    private List<String> databases = new ArrayList<>();

    @CommandLine.Mixin
    private final DatabaseArguments access = new DatabaseArguments();

    @CommandLine.Mixin
    private final BindingArgument binding = new BindingArgument();

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, MapFileException {
        if (map == null) {
            transform();
        } else {
            answerWith(map);
        }
        return 0;
    }

    private void answerWith(Path path) throws IOException, MapFileException {
        WatchedMap watched = new WatchedMap(path, () -> binding.bind(MapFile.read(path, policy)), terminal::say);
        if (databases.isEmpty() && watched.looksUp()) {
            throw new UsageException("the map looks values up in a database. Name it with --db URL");
        }
        try (Connections connections = connect()) {
            serve(new MapEndpoint(watched, fixedInputs(), connections, terminal::warn));
        }
    }

    private void transform() throws IOException, MapFileException {
        if (databases.isEmpty()) {
            throw new UsageException("serve needs a map, or --db URL to answer POST /apitransform");
        }
        String token =
                terminal.environment().getOrDefault("MAPWRIGHT_TOKEN", "").strip();
        if (token.isEmpty()) {
            throw new UsageException(
                    "/apitransform needs a token. Set MAPWRIGHT_TOKEN to the one that clients are to send");
        }
        BindingFile given = binding.read();
        try (Connections connections = connect()) {
            serve(new TransformEndpoint(connections, given, token));
        }
    }

    private Connections connect() {
        Map<String, Supplier<Database>> openers = new LinkedHashMap<>();
        for (String database : databases) {
            Matcher parts = DATABASE.matcher(database);
            if (!parts.matches()) {
                throw new UsageException("--db takes a JDBC URL, alone or after TENANT= or TENANT/ENVIRONMENT=");
            }
            String name = requireNonNullElse(parts.group(1), Connections.UNNAMED);
            String url = parts.group(2);
            if (openers.put(name, () -> access.openNamed(name, url, terminal)) != null) {
                throw new UsageException(
                        "--db is given twice " + (name.isEmpty() ? "with no tenant" : "for " + name) + ". Keep one");
            }
        }
        return new Connections(openers);
    }

    private void serve(Endpoint endpoint) throws IOException {
        InetSocketAddress address = address();
        try (Server server = new Server(address, maxBody(), endpoint, terminal::say)) {
            if (!address.getAddress().isLoopbackAddress()) {
                terminal.warn("other machines can reach this server, and it does not encrypt");
            }
            terminal.say("Listening on " + server.url() + " (Ctrl+C stops it)");
            new CountDownLatch(1).await();
        } catch (BindException e) {
            throw new UsageException("cannot listen on " + host + ":" + port + ": " + e.getMessage()
                    + ". Choose another with --port or --host");
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private InetSocketAddress address() {
        if (port < 0 || port > LAST_PORT) {
            throw new UsageException("--port must be from 0 to " + LAST_PORT);
        }
        InetSocketAddress address = new InetSocketAddress(host, port);
        if (address.isUnresolved()) {
            throw new UsageException("--host " + host + " is no address of this machine");
        }
        return address;
    }

    private int maxBody() {
        Matcher size = SIZE.matcher(maxBody);
        long bytes = !size.matches()
                ? 0
                : Long.parseLong(size.group(1))
                        << 10 * List.of("", "k", "m").indexOf(size.group(2).toLowerCase(Locale.ROOT));
        if (bytes == 0 || bytes > MOST_BYTES) {
            throw new UsageException("--max-body must be a size such as 5000, 64k or 10m, and at most 1024m");
        }
        return (int) bytes;
    }

    private Inputs fixedInputs() throws IOException {
        Map<String, DataSource> sources = new LinkedHashMap<>();
        for (Map.Entry<String, Path> input : named.entrySet()) {
            FileErrors.open(input.getValue()).close();
            sources.put(input.getKey(), DataSource.ofFile(input.getValue()));
        }
        return new Inputs(
                null, sources, DataArguments.context(context == null ? null : DataSource.ofFile(context), variables));
    }
}

package io.mapwright.jdbc.ui.connections;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.data.DataException;
import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.NumberValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextFile;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.jdbc.Secrets;
import io.mapwright.jdbc.ui.connections.SavedConnection.PasswordUse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;

/** The connections of a workspace, in a JSON file that holds no password. For the UI thread. */
public final class ConnectionStore {
    private static final NumberValue VERSION = NumberValue.of(1);
    private static @Nullable ConnectionStore ofWorkspace;

    private final Path file;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private List<SavedConnection> own = List.of();
    private @Nullable String problem;

    public ConnectionStore(Path file) {
        this.file = file;
        try {
            if (Files.exists(file)) {
                Value document = Json.parse(TextFile.read(file).text());
                if (RecordValue.at(document, "version") instanceof NumberValue version
                        && version.decimal().compareTo(VERSION.decimal()) > 0) {
                    problem = "Cannot read " + file + ": a newer Mapwright wrote it, in format " + version.text()
                            + ". Upgrade, or use another workspace.";
                } else {
                    own = read(document);
                }
            }
        } catch (IOException | DataException e) {
            String reason = e instanceof DataException data ? data.reason() : e.getMessage();
            problem = "Cannot read " + file + ": " + reason + ". Mend or delete the file, then restart.";
        }
    }

    public static ConnectionStore ofWorkspace() {
        if (ofWorkspace == null) {
            Path folder = Platform.getStateLocation(FrameworkUtil.getBundle(ConnectionStore.class))
                    .toPath();
            ofWorkspace = new ConnectionStore(folder.resolve("connections.json"));
        }
        return ofWorkspace;
    }

    /** The sample, which is always there, and then the user's. */
    public List<SavedConnection> all() {
        return Stream.concat(Stream.of(SampleDatabase.connection()), own.stream())
                .toList();
    }

    public Optional<SavedConnection> find(String id) {
        return all().stream().filter(connection -> connection.id().equals(id)).findFirst();
    }

    /** Why the file could not be read. It is then never written, so that nothing in it is lost. */
    public @Nullable String problem() {
        return problem;
    }

    /** Adds the connection, or replaces the one with its id. */
    public void put(SavedConnection connection) throws IOException {
        if (Secrets.areIn(connection.url())) {
            throw new IOException("A saved URL cannot hold a password.");
        }
        List<SavedConnection> changed = new ArrayList<>(own);
        changed.replaceAll(other -> other.id().equals(connection.id()) ? connection : other);
        if (!changed.contains(connection)) {
            changed.add(connection);
        }
        write(changed);
    }

    public void remove(SavedConnection connection) throws IOException {
        write(own.stream().filter(other -> !other.id().equals(connection.id())).toList());
    }

    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    private void write(List<SavedConnection> connections) throws IOException {
        if (problem != null) {
            throw new IOException(problem);
        }
        ListValue entries = new ListValue();
        for (SavedConnection connection : connections) {
            entries.items()
                    .add(new RecordValue()
                            .put("id", connection.id())
                            .put("name", connection.name())
                            .put("url", connection.url())
                            .put("user", connection.user())
                            .put("password", connection.password().name().toLowerCase(Locale.ROOT))
                            .put(
                                    "driver",
                                    connection.driverJars().isEmpty()
                                            ? ABSENT
                                            : ListValue.of(connection.driverJars().stream()
                                                    .map(TextValue::new)
                                                    .toArray(Value[]::new))));
        }
        TextFile.of(Json.pretty(new RecordValue().put("version", VERSION).put("connections", entries)) + "\n")
                .write(file);
        own = List.copyOf(connections);
        listeners.forEach(Runnable::run);
    }

    private static List<SavedConnection> read(Value document) throws IOException {
        Value version = RecordValue.at(document, "version");
        if (!VERSION.equals(version)) {
            throw new IOException(
                    "its version is " + Json.brief(version) + ", and this Mapwright reads version " + VERSION.text());
        }
        List<SavedConnection> connections = new ArrayList<>();
        for (Value entry : ListValue.itemsOf(RecordValue.at(document, "connections"))) {
            connections.add(new SavedConnection(
                    text(entry, "id"),
                    text(entry, "name"),
                    text(entry, "url"),
                    text(entry, "user"),
                    passwordUse(entry),
                    ListValue.itemsOf(RecordValue.at(entry, "driver")).stream()
                            .map(Value::text)
                            .toList()));
        }
        return List.copyOf(connections);
    }

    private static PasswordUse passwordUse(Value entry) throws IOException {
        String word = text(entry, "password");
        return Stream.of(PasswordUse.values())
                .filter(use -> use.name().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new IOException("\"password\" must be none, ask or saved"));
    }

    private static String text(Value entry, String key) throws IOException {
        if (RecordValue.at(entry, key) instanceof TextValue value) {
            return value.text();
        }
        throw new IOException("a connection lacks the text \"" + key + "\"");
    }
}

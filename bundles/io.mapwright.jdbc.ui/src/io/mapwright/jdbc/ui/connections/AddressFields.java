package io.mapwright.jdbc.ui.connections;

import static java.util.Objects.requireNonNullElse;

import io.mapwright.editor.views.Controls;
import io.mapwright.jdbc.Secrets;
import java.io.File;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Where a database is: as a host or a file, and as the URL that is saved. Typing in either updates the other. */
final class AddressFields {
    private static final Pattern SERVER =
            Pattern.compile("jdbc:\\w+://(\\[[^]]*]|[^:/?,]*)(?::(\\d*))?(?:/([^?]*))?(\\?.*)?");
    private static final Pattern FILE = Pattern.compile("jdbc:\\w+:([^?;]*)([?;].*)?");
    private static final int PORT_WIDTH = 64;

    private final Label partsLabel;
    private final Composite parts;
    private final StackLayout stack = new StackLayout();
    private final Text host;
    private final Text port;
    private final Text database;
    private final Text file;
    private final Text driver;
    private final Text url;

    /** What the URL has after the database, such as {@code ?ssl=true}. */
    private String settings = "";

    private DatabaseKind kind = DatabaseKind.POSTGRESQL;
    private boolean updating;

    /** Adds two rows to a grid of two columns. */
    AddressFields(Composite area, SavedConnection start, Runnable changed) {
        partsLabel = new Label(area, SWT.NONE);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(partsLabel);
        parts = new Composite(area, SWT.NONE);
        parts.setLayout(stack);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(parts);
        Composite server = line(3);
        host = text(server, "host");
        port = text(server, "port");
        GridDataFactory.fillDefaults().hint(PORT_WIDTH, SWT.DEFAULT).applyTo(port);
        database = text(server, "database");
        file = browsable("database file", this::chooseFile);
        driver = browsable("driver jar", this::chooseDriver);
        new Label(area, SWT.NONE).setText("JDBC U&RL:");
        url = text(area, "JDBC URL");

        driver.setText(String.join(File.pathSeparator, start.driverJars()));
        url.setText(start.url().isEmpty() ? "jdbc:postgresql://localhost:5432/" : start.url());
        readUrl();
        Stream.of(host, port, database, file)
                .forEach(part -> part.addModifyListener(event -> exclusively(this::writeUrl)));
        url.addModifyListener(event -> {
            exclusively(this::readUrl);
            changed.run();
        });
        driver.addModifyListener(event -> changed.run());
    }

    String url() {
        return url.getText().strip();
    }

    List<String> driverJars() {
        return DatabaseKind.of(url()) != DatabaseKind.OTHER
                ? List.of()
                : Stream.of(driver.getText().split(File.pathSeparator))
                        .map(String::strip)
                        .filter(jar -> !jar.isEmpty())
                        .toList();
    }

    /** What is still missing or wrong; null if it can be tried. */
    @Nullable
    String problem() {
        if (Secrets.areIn(url())) {
            return "Move the password from the URL to its own field. The URL is saved as plain text.";
        }
        DatabaseKind chosen = DatabaseKind.of(url());
        if (!url().matches("jdbc:\\w+:.+")) {
            return chosen.isFile()
                    ? "Choose the database's file."
                    : "Give a URL that starts with jdbc:, as the driver's manual shows it.";
        }
        if (chosen.isServer()
                && SERVER.matcher(url()).matches()
                && database.getText().isEmpty()) {
            return "Name the database on the server.";
        }
        if (chosen == DatabaseKind.OTHER && driverJars().isEmpty()) {
            return "Choose the jar of this database's JDBC driver.";
        }
        return driverJars().stream()
                .filter(jar -> !new File(jar).isFile())
                .map(jar -> "There is no file " + jar + ".")
                .findFirst()
                .orElse(null);
    }

    DatabaseKind kind() {
        return kind;
    }

    void switchTo(DatabaseKind other) {
        if (other != kind) {
            kind = other;
            exclusively(this::switchKind);
        }
    }

    private void exclusively(Runnable update) {
        if (!updating) {
            updating = true;
            update.run();
            updating = false;
        }
    }

    private void switchKind() {
        settings = "";
        port.setText(kind.usualPort);
        if (host.getText().isEmpty()) {
            host.setText("localhost");
        }
        writeUrl();
        showParts();
    }

    private void writeUrl() {
        String number = port.getText().strip();
        String place = kind.isServer()
                ? "//" + host.getText().strip() + (number.isEmpty() ? "" : ":" + number) + "/"
                        + database.getText().strip()
                : kind.isFile() ? file.getText().strip().replaceFirst("\\.mv\\.db$", "") : "";
        url.setText(kind.prefix + place + settings);
    }

    private void readUrl() {
        kind = DatabaseKind.of(url());
        Matcher found = (kind.isServer() ? SERVER : FILE).matcher(url());
        boolean plain = found.matches();
        Stream.of(host, port, database).forEach(part -> part.setEnabled(plain || !kind.isServer()));
        if (plain && kind.isServer()) {
            host.setText(found.group(1));
            port.setText(requireNonNullElse(found.group(2), ""));
            database.setText(requireNonNullElse(found.group(3), ""));
        } else if (plain && kind.isFile()) {
            file.setText(found.group(1));
        }
        settings = plain ? requireNonNullElse(found.group(found.groupCount()), "") : "";
        showParts();
    }

    private void showParts() {
        partsLabel.setText(kind.isServer() ? "Ser&ver:" : kind.isFile() ? "&File:" : "Dri&ver:");
        stack.topControl = (kind.isServer() ? host : kind.isFile() ? file : driver).getParent();
        parts.layout();
    }

    private void chooseFile() {
        String chosen = new FileDialog(parts.getShell(), SWT.OPEN).open();
        if (chosen != null) {
            file.setText(chosen);
        }
    }

    private void chooseDriver() {
        FileDialog dialog = new FileDialog(parts.getShell(), SWT.OPEN | SWT.MULTI);
        dialog.setText("Choose the Driver and the Jars That It Needs");
        dialog.setFilterExtensions(new String[] {"*.jar"});
        if (dialog.open() != null) {
            driver.setText(Stream.of(dialog.getFileNames())
                    .map(name -> new File(dialog.getFilterPath(), name).getPath())
                    .collect(Collectors.joining(File.pathSeparator)));
        }
    }

    private Composite line(int columns) {
        Composite line = new Composite(parts, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(line);
        return line;
    }

    private Text browsable(String name, Runnable browse) {
        Text text = text(line(2), name);
        Button button = new Button(text.getParent(), SWT.PUSH);
        button.setText("Browse…");
        button.addListener(SWT.Selection, event -> browse.run());
        return text;
    }

    private static Text text(Composite parent, String name) {
        Text text = new Text(parent, SWT.BORDER);
        text.setMessage(name);
        Controls.name(text, name);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(0, SWT.DEFAULT)
                .applyTo(text);
        return text;
    }
}

package io.mapwright.ui.tests.database;

import static io.mapwright.ui.tests.Screen.all;
import static io.mapwright.ui.tests.Screen.answer;
import static io.mapwright.ui.tests.Screen.answering;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.editor.views.Background;
import io.mapwright.jdbc.ui.connections.ConnectionWizard;
import io.mapwright.jdbc.ui.connections.Passwords;
import io.mapwright.jdbc.ui.connections.SavedConnection;
import io.mapwright.jdbc.ui.connections.SavedConnection.PasswordUse;
import io.mapwright.ui.tests.Screen;
import io.mapwright.ui.tests.Screen.Answer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.equinox.security.storage.ISecurePreferences;
import org.eclipse.equinox.security.storage.SecurePreferencesFactory;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** Uses secure storage in files of its own, never the user's. */
class PasswordsTest extends DatabaseTestCase {
    private static final SavedConnection SAVED =
            new SavedConnection("1", "depot", "jdbc:h2:./depot", "ana", PasswordUse.SAVED);

    private static Answer type(String title, String password) {
        return answer(title, "OK", dialog -> all(dialog, Text.class).forEach(field -> field.setText(password)));
    }

    private static Passwords keptIn(Path file) throws IOException {
        ISecurePreferences storage = SecurePreferencesFactory.open(file.toUri().toURL(), null);
        return new Passwords(() -> storage);
    }

    @Test
    void aSavedPasswordIsEncryptedAndComesBackWithTheMasterPassword() throws IOException {
        Path file = folder.resolve("storage");
        Passwords firstRun = keptIn(file);
        answering(
                () -> {
                    try {
                        firstRun.remember(SAVED, "hunter2");
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                type("Secure Storage", "open sesame"));
        assertThat(file).content().contains("io.mapwright.jdbc.ui").doesNotContain("hunter2", "open sesame");

        // Eclipse keeps a storage unlocked by its location, so a copy stands for the next run.
        Passwords nextRun = keptIn(Files.copy(file, folder.resolve("copy")));
        List<String> found = new ArrayList<>();
        answering(() -> nextRun.find(SAVED).ifPresent(found::add), type("Secure Storage", "open sesame"));
        assertThat(found).containsExactly("hunter2");

        nextRun.forget(SAVED);
        answering(() -> nextRun.find(SAVED).ifPresent(found::add), answer("Password", "Cancel", dialog -> {}));
        assertThat(found).hasSize(1);
    }

    @Test
    void anUnsavedPasswordIsAskedForUntilItIsRight() {
        SavedConnection open = depot("create user ana password 'hunter2' admin");
        SavedConnection guarded = new SavedConnection(open.id(), "depot", open.url(), "ana", PasswordUse.ASK);
        List<String> answers = new ArrayList<>();
        Runnable connect = () -> Background.start(
                "Connecting", window(), () -> ConnectionWizard.describe(guarded.open()), answers::add, answers::add);

        answering(connect, type("Password", "hunter3"));
        Screen.waitUntil(() -> answers.size() == 1);
        answering(connect, type("Password", "hunter2"));
        Screen.waitUntil(() -> answers.size() == 2);
        connect.run();
        Screen.waitUntil(() -> answers.size() == 3);

        assertThat(answers.get(0)).contains("the password is wrong").doesNotContain("hunter3");
        assertThat(answers.subList(1, 3)).allMatch(answer -> answer.startsWith("Connected to H2"));
    }
}

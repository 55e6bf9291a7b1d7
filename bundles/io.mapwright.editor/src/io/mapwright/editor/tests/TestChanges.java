package io.mapwright.editor.tests;

import io.mapwright.editor.files.ProjectFile;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.views.Background;
import io.mapwright.runtime.design.Inputs;
import io.mapwright.runtime.design.UsageException;
import io.mapwright.runtime.testing.RunChoices;
import io.mapwright.runtime.testing.SavedTest;
import io.mapwright.runtime.testing.TestFile;
import io.mapwright.runtime.testing.TestResult;
import io.mapwright.runtime.testing.TestRunner;
import io.mapwright.runtime.testing.TestSaver;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;

/** Saves, updates and deletes the tests of an open map, with the questions that go before. */
record TestChanges(MapSession map, Shell shell) {
    private interface TestChange {
        void apply(TestFile file, SavedTest test) throws IOException;
    }

    private interface FileChange {
        void run() throws IOException;
    }

    /** Asks for a name, and stores the samples, as they are edited, with what the map gives for them. */
    void saveNew() {
        change(() -> {
            TestSaver saver = new TestSaver(map.file(), RunChoices.of(map.file()));
            List<String> taken = TestFile.of(map.file().path()).tests().stream()
                    .map(SavedTest::name)
                    .toList();
            String free = IntStream.iterate(1, n -> n + 1)
                    .mapToObj(n -> n == 1 ? "sample" : "sample " + n)
                    .filter(name -> !taken.contains(name))
                    .findFirst()
                    .orElseThrow();
            InputDialog ask = new InputDialog(
                    shell,
                    "Save as Test",
                    "Name of the test:",
                    free,
                    name -> name.isBlank()
                            ? "A test needs a name."
                            : taken.contains(name.strip()) ? "There is a test of this name already." : null);
            if (ask.open() == Window.OK) {
                Inputs inputs = map.preview().samples().inputs(map.preview().editedSamples());
                String name = ask.getValue().strip();
                Background.await("Saving the test", () -> saver.save(name, inputs));
            }
        });
    }

    void accept(String name) {
        changeTest(name, "Accept Output", "Make what the map gives now the expected output of", (file, test) -> {
            TestRunner runner = TestRunner.ofEdited(file, map.file());
            TestResult updated = Background.await("Running the test", () -> runner.update(test));
            if (!updated.passed()) {
                throw new IOException("An error cannot be accepted, and an expected one is changed in "
                        + file.path().getFileName() + ". " + updated.message());
            }
        });
    }

    void delete(String name) {
        changeTest(name, "Delete Test", "Delete, with its files, the test", TestFile::remove);
    }

    private void changeTest(String name, String title, String question, TestChange change) {
        if (MessageDialog.openConfirm(shell, title, question + " \"" + name + "\"?")) {
            change(() -> {
                TestFile file = TestFile.of(map.file().path());
                // The file may have changed since the run.
                for (SavedTest test : file.tests().stream()
                        .filter(one -> one.name().equals(name))
                        .toList()) {
                    change.apply(file, test);
                }
            });
        }
    }

    private void change(FileChange change) {
        try {
            change.run();
            ProjectFile.written(map.file().path().resolveSibling(""));
        } catch (IOException | UsageException e) {
            MessageDialog.openError(shell, "Tests", Background.explain(e));
        }
    }
}

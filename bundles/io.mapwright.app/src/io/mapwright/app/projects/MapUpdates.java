package io.mapwright.app.projects;

import io.mapwright.data.DataException;
import io.mapwright.data.TextFile;
import io.mapwright.editor.files.Editors;
import io.mapwright.editor.map.LinkedFiles;
import io.mapwright.editor.map.MapEditor;
import io.mapwright.editor.session.MapSession;
import io.mapwright.runtime.design.UsageException;
import io.mapwright.runtime.testing.TestFile;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.ui.IWorkbenchPage;

/** The maps, and the files of their tests, whose paths would break if a file or a folder moved. */
final class MapUpdates {
    private final IWorkbenchPage page;
    private final Map<Path, Path> moves;
    private final Set<Path> maps = new TreeSet<>();

    /** Looks through all that Projects shows, the folder of {@code from}, and the open editors. Make it before the move. */
    MapUpdates(IWorkbenchPage page, Path from, Path to) throws IOException {
        this.page = page;
        moves = moves(from, to);
        List<Path> roots = new ArrayList<>(Workspace.addedFolders());
        roots.add(Workspace.root());
        if (roots.stream().noneMatch(from::startsWith)) {
            roots.add(from.resolveSibling(""));
        }
        for (Path root : roots) {
            search(root);
        }
        for (MapEditor editor : editors()) {
            Path file = editor.session().file().path();
            if (editor.session().applyTyping()
                    && editor.isDirty()
                    && breaks(file, editor.session().text())) {
                maps.add(file);
            }
        }
    }

    /** The file or folder itself, then what goes along with it. */
    static Map<Path, Path> moves(Path from, Path to) throws IOException {
        Map<Path, Path> all = new LinkedHashMap<>(Map.of(from, to));
        all.putAll(testsOf(from, to));
        return all;
    }

    /** A map finds its tests by its name, so they go along, unless other files are in their place. */
    private static Map<Path, Path> testsOf(Path from, Path to) throws IOException {
        if (!Files.isRegularFile(from) || holdsTests(from)) {
            return Map.of();
        }
        try {
            TestFile tests = TestFile.of(from);
            TestFile place = TestFile.of(to);
            if (!Files.exists(tests.path()) || Files.exists(place.path())) {
                return Map.of();
            }
            Path data = tests.resolve(tests.folder());
            Path dataPlace = place.resolve(place.folder());
            return Files.isDirectory(data) && !Files.exists(dataPlace) && !to.startsWith(data)
                    ? Map.of(tests.path(), place.path(), data, dataPlace)
                    : Map.of(tests.path(), place.path());
        } catch (UsageException malformed) {
            return Map.of();
        }
    }

    /** Where they are before the move. */
    List<Path> maps() {
        return List.copyOf(maps);
    }

    /** Call it after the move, to bring the tests along. Unsaved edits stay unsaved, and get the new paths too. */
    void apply() throws IOException {
        for (Path along : moves.keySet().stream().skip(1).toList()) {
            Files.move(along, moved(along));
        }
        for (Path map : maps) {
            TextFile saved = TextFile.read(moved(map));
            String text = rewritten(map, saved.text());
            saved.withText(text).write(moved(map));
            for (MapEditor editor : editors()) {
                MapSession session = editor.session();
                if (session.file().path().equals(map)) {
                    boolean inStep = session.savedText().equals(saved.text());
                    session.editText("Update Paths", rewritten(map, session.text()));
                    if (inStep) {
                        session.noteOnDisk(text);
                    }
                }
            }
        }
    }

    private void search(Path root) throws IOException {
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                boolean hidden = !folder.equals(root)
                        && String.valueOf(folder.getFileName()).startsWith(".");
                return hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (attributes.isRegularFile()
                        && (holdsTests(file) || Editors.isMap(file))
                        && breaks(file, textOf(file))) {
                    maps.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
                return FileVisitResult.CONTINUE;
            }
        });
    }

    private static String textOf(Path map) {
        try {
            return TextFile.read(map).text();
        } catch (IOException | DataException unreadable) {
            return "";
        }
    }

    /** Reading a map reads its schemas too, so one that does not even name the file is passed over. */
    private boolean breaks(Path map, String text) {
        boolean concerned = !moved(map).equals(map)
                || moves.keySet().stream()
                        .map(from -> String.valueOf(from.getFileName()))
                        .anyMatch(name -> text.contains(name) || text.contains(name.replace("#", "%23")));
        return concerned && !rewritten(map, text).equals(text);
    }

    private String rewritten(Path map, String text) {
        return holdsTests(map)
                ? LinkedFiles.rewriteTests(text, map, moved(map), this::moved)
                : LinkedFiles.rewrite(text, map, moved(map), this::moved);
    }

    private static boolean holdsTests(Path file) {
        return file.toString().endsWith(TestFile.EXTENSION);
    }

    Path moved(Path file) {
        return moves.entrySet().stream()
                .filter(move -> file.startsWith(move.getKey()))
                .findFirst()
                .map(move -> move.getValue().resolve(move.getKey().relativize(file)))
                .orElse(file);
    }

    private List<MapEditor> editors() {
        return Stream.of(page.getEditorReferences())
                .map(reference -> reference.getEditor(false))
                .filter(MapEditor.class::isInstance)
                .map(MapEditor.class::cast)
                .toList();
    }
}

package io.mapwright.editor.session;

import io.mapwright.data.TextFile;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.model.util.Memo;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One parse of a map's text. Text that does not parse is kept as it is, beside an empty map.
 *
 * @param source the text that was parsed, before any edit of the model
 */
record Revision(
        TextFile source, MapFile file, int policy, @Nullable MapFileException error) {
    static Revision parse(TextFile source, Path path, int policy) {
        try {
            MapFile file = MapFile.parse(source, path, policy);
            Memo.watch(file.mapping());
            return new Revision(source, file, policy, null);
        } catch (MapFileException e) {
            // The policy on show may have been deleted from the text.
            Revision first = policy > 1 ? parse(source, path, 1) : null;
            return first != null
                            && first.error == null
                            && first.file.policyTitles().size() < policy
                    ? first
                    : new Revision(source, MapFile.create(path), policy, e);
        }
    }

    String text() {
        return error == null ? file.text() : source.text();
    }
}

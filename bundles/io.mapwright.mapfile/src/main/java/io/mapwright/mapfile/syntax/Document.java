package io.mapwright.mapfile.syntax;

import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.data.yaml.Position;
import io.mapwright.model.Mapping;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** The text of a file, and the model of the one map in it that is open. */
public interface Document {

    /** The model, which the caller may edit. */
    Mapping mapping();

    /**
     * The text with the model's edits, and with nothing else changed.
     *
     * @throws UnspellableException if the format cannot say what the model now says
     */
    String text();

    /** The place in {@link #text} of an element or of one of its keys or, failing that, of the nearest thing around it. */
    Position locate(EObject element, @Nullable String key);

    /**
     * A step that takes another text without reading all of it anew, and whose every further run goes back or forth.
     * Null unless that text is a map that differs from this one in its actions alone.
     */
    default @Nullable Runnable swapFor(String text) {
        return null;
    }

    /** What is wrong with the file by the rules of its format, though it has a model. */
    default List<Remark> remarks() {
        return List.of();
    }

    /**
     * Gives the model what the format implies and does not spell, such as schemas.
     *
     * @param file where the text belongs
     * @return whether the format implies anything
     */
    default boolean complete(Path file) {
        return false;
    }

    /** What a {@code $ref} with no file name points into. */
    default Value host() {
        return new RecordValue();
    }

    /** One title for each map in the file. */
    default List<String> titles() {
        return List.of("map");
    }
}

package io.mapwright.data;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Walks down into a document. A list that it is asked to unroll shows as one member for each item, as in XML. */
public interface Cursor {
    /** Steps into the next top-level object, and gives the members that it has at once; null at the end. */
    @Nullable
    RecordValue enterRoot() throws IOException;

    /** The name of the next member of the current object; null at its end, which leaves the object. */
    @Nullable
    String nextMember(String unrolled) throws IOException;

    /** False at the start of the list that is unrolled, or at a null in its place. Its items are the next members. */
    default boolean isAtItem() {
        return true;
    }

    /** Reads the member, and adds it to its parent's others. */
    void readInto(RecordValue parent, String name) throws IOException;

    Value read() throws IOException;

    /** Passes over the member, however large it is. */
    void skip() throws IOException;

    /** Steps into the member, and gives the members that it has at once; null if it is null, or a list of further members. */
    @Nullable
    RecordValue enter() throws IOException;

    /** Of the current member. */
    long line();
}

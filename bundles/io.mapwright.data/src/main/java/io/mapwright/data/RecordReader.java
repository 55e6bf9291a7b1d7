package io.mapwright.data;

import static io.mapwright.data.Nothing.ABSENT;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands out the records of a source one at a time, holding no more than one. */
public interface RecordReader extends Closeable {
    /**
     * The next record, or absent at the end.
     *
     * @throws DataException if it is unreadable; reading may go on if {@link DataException#skipped} is set
     */
    Value next() throws IOException;

    /** The line on which the last record began. */
    long line();

    DataFormat format();

    /**
     * A way into the document that reads no more of it than is asked for; null if the format has none.
     *
     * @param first the name of the member that the way leads through first
     */
    default @Nullable Cursor cursor(String first) throws IOException {
        return null;
    }

    /** Says what is doubtful about the source to whoever opened it. */
    default void warn(String warning) {}

    /** The header of delimited text, once a record has been asked for. */
    default List<String> columns() {
        return List.of();
    }

    /** What separates the cells of delimited text. */
    default char delimiter() {
        return ',';
    }

    /** What was found out about a table, in a few words each. */
    default List<String> layout() throws IOException {
        return List.of();
    }

    /** The whole source as one value. */
    default Value document() throws IOException {
        ListValue records = new ListValue();
        for (Value record = next(); record != ABSENT; record = next()) {
            records.items().add(record);
        }
        return records;
    }
}

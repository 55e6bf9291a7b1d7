package io.mapwright.jdbc;

import io.mapwright.data.RecordValue;
import java.sql.SQLException;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A database's own ways to write many rows of one table in one statement. Each is offered only where it does just what
 * a statement for each row would do. The rows of one call fill the same columns.
 */
interface Bulk {
    /** With fewer rows a batch is as fast. A refused row thus gets its message from a plain statement. */
    int FEWEST_ROWS = 24;

    /** Finds and updates rows whose keys all differ. Each answer has the positions of rows in the given list. */
    interface Keyed {
        BitSet find(List<BoundRow> rows) throws SQLException;

        /** Updates the rows that are there, and returns them. */
        BitSet update(List<BoundRow> rows) throws SQLException;
    }

    /** Rows to insert, each checked and spelled for the database as it comes. */
    interface Draft {
        /** Null if the row has other fields than the first, or a value that its column refuses. */
        @Nullable
        Line add(RecordValue fields);

        /** Inserts lines that follow each other. A refusal may mark one as the suspect. */
        void insert(List<Line> lines) throws SQLException;
    }

    /** A row of a draft. It takes little memory, since thousands wait while others are written. */
    abstract class Line {
        boolean suspect;

        abstract Draft draft();

        abstract int length();

        /** Equal to those that were added. */
        abstract RecordValue fields();
    }

    /** Asks the database what it has to know of the table. */
    void prepare() throws SQLException;

    /** It does not use the connection, and so is null before {@link #prepare}. */
    @Nullable
    Draft draft();

    /** False if it wrote nothing, and the rows need plain inserts. A refusal may mark a row as the suspect. */
    boolean insert(List<BoundRow> rows) throws SQLException;

    /**
     * @param set the columns to update
     * @param onlyIfChanged whether an update passes over a row that has those values already
     * @return null if the rows need plain statements
     */
    @Nullable
    Keyed byKey(BitSet key, BitSet set, boolean onlyIfChanged) throws SQLException;

    /** Interrupts what is running. Any thread may call it. */
    void cancel() throws SQLException;
}

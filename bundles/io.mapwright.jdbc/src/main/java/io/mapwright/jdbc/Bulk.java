package io.mapwright.jdbc;

import io.mapwright.data.RecordValue;
import java.sql.SQLException;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A database's own ways to write many rows of one table in one statement. Each is offered only where it does just what
 * a statement for each row would do. The rows of one call fill the same columns.
 */
interface Bulk {
    /** With fewer rows a batch is as fast. A refused row thus gets its message from a plain statement. */
    int FEWEST_ROWS = 24;

    /** Finds and updates rows whose keys all differ. Each answer has the positions of rows in the given list. */
    interface Keyed<R> {
        BitSet find(List<R> rows) throws SQLException;

        /** Updates the rows that are there, and returns them. */
        BitSet update(List<R> rows) throws SQLException;
    }

    /** Rows that are each checked and spelled for the database as it comes. */
    interface Draft {
        /** Null if the row has other fields than the first, or a value that its column refuses. */
        @Nullable
        Line add(RecordValue fields);

        /** A refusal may mark one as the suspect. */
        void insert(List<Line> lines) throws SQLException;

        /** These will not be used again. If they are all that it has, a later draft gets its memory. */
        void release(List<Line> done);

        /** The columns that its rows fill. */
        BitSet columns();

        /** As {@link Bulk#byKey}. It is null too if equal keys may be spelled differently. */
        @Nullable
        Keyed<Line> byKey(BitSet key, BitSet set, boolean onlyIfChanged);

        /** The positions of the lines that have the key of an earlier one. */
        BitSet repeats(List<Line> lines, BitSet key);
    }

    /** A row of a draft. It takes little memory, since thousands wait while others are written. */
    abstract class Line extends PendingRow {

        abstract Draft draft();

        abstract int length();

        /** Whether it has a value for every column, and each plainly fits. */
        abstract boolean plainlyFits();

        /** Equal to those that were added. */
        abstract RecordValue fields();
    }

    /** Asks the database what it has to know of the table. */
    void prepare() throws SQLException;

    /**
     * It does not use the connection, and so is null before {@link #prepare}.
     *
     * @param key the columns that no row may lack or leave null
     * @param usable asked once the first row has fixed its columns
     */
    @Nullable
    Draft draft(BitSet key, Predicate<Draft> usable);

    /** False if it wrote nothing, and the rows need plain inserts. A refusal may mark a row as the suspect. */
    boolean insert(List<BoundRow> rows) throws SQLException;

    /**
     * @param set the columns to update
     * @param onlyIfChanged whether an update passes over a row that has those values already
     * @return null if the rows need plain statements
     */
    @Nullable
    Keyed<BoundRow> byKey(BitSet key, BitSet set, boolean onlyIfChanged) throws SQLException;

    /** Whether rows that may be inserted may also be read. */
    boolean mayRead() throws SQLException;

    /** Whether a row that {@link Line#plainlyFits} meets its primary key before anything else that could refuse it. */
    boolean checksKeyFirst() throws SQLException;

    /** Interrupts what is running. Any thread may call it. */
    void cancel() throws SQLException;
}

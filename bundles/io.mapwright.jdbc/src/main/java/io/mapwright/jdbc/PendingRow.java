package io.mapwright.jdbc;

/** A row on its way into a table, and what the latest attempt to write it found out. */
abstract class PendingRow {
    RowOutcome.Status status = RowOutcome.Status.INSERTED;

    /** Whether the database pointed at it when it refused many rows. Only an attempt of its own can tell. */
    boolean suspect;
}

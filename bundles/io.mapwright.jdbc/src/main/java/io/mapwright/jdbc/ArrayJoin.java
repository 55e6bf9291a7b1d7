package io.mapwright.jdbc;

import java.sql.Array;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.postgresql.PGStatement;

/**
 * Finds and updates rows in PostgreSQL by a join with their values, which go as one array for each column. Unlike a
 * staging table, that needs no privilege, and leaves no dead rows for a long transaction to wade through.
 */
record ArrayJoin<R>(
        TargetTable target,
        PostgresTable table,
        Statements statements,
        BitSet key,
        BitSet set,
        boolean onlyIfChanged,
        Speller<R> speller)
        implements Bulk.Keyed<R> {
    /** Mostly all rows are met or none, and then their count says which. */
    private static final String ANSWER =
            "SELECT pg_catalog.count(*), CASE WHEN pg_catalog.count(*) <> ? THEN pg_catalog.array_agg(n) END FROM met";

    interface Speller<R> {
        /** An {@link Array}, or the text of one, for each of the columns, in their order. */
        List<?> arrays(List<R> rows, BitSet columns) throws SQLException;
    }

    @Override
    public BitSet find(List<R> rows) throws SQLException {
        return ask(
                List.of("find all"),
                rows,
                key,
                () -> "SELECT given.n FROM " + target.info().sqlName() + " stored, " + given(key) + " WHERE "
                        + sameKey());
    }

    @Override
    public BitSet update(List<R> rows) throws SQLException {
        BitSet sent = (BitSet) set.clone();
        sent.or(key);
        return ask(
                List.of("update all", set, onlyIfChanged),
                rows,
                sent,
                () -> "UPDATE " + target.info().sqlName() + " stored SET "
                        + each(set, at -> name(at) + " = " + value(at), ", ")
                        + " FROM " + given(sent) + " WHERE " + sameKey()
                        + (onlyIfChanged ? " AND (" + each(set, this::differs, " OR ") + ")" : "")
                        + " RETURNING given.n");
    }

    private BitSet ask(List<Object> shape, List<R> rows, BitSet sent, Supplier<String> sql) throws SQLException {
        PreparedStatement statement = statements.get(shape, connection -> {
            PreparedStatement prepared = connection.prepareStatement("WITH met AS (" + sql.get() + ") " + ANSWER);
            // A plan that was kept from when the table was small would read all of it for each block.
            prepared.unwrap(PGStatement.class).setPrepareThreshold(0);
            return prepared;
        });
        int index = 1;
        statement.setInt(index++, rows.size() - 1);
        for (Object array : speller.arrays(rows, sent)) {
            statement.setObject(index++, array, array instanceof Array ? Types.ARRAY : Types.OTHER);
        }
        statement.setInt(index, rows.size());
        BitSet answered = new BitSet(rows.size());
        try (ResultSet result = statement.executeQuery()) {
            result.next();
            Array some = result.getArray(2);
            if (some == null) {
                answered.set(0, result.getInt(1));
            } else {
                Arrays.stream((Integer[]) some.getArray()).forEach(answered::set);
            }
        }
        return answered;
    }

    static List<String> arrays(List<BoundRow> rows, BitSet columns) {
        return columns.stream().mapToObj(column -> array(rows, column)).toList();
    }

    private static String array(List<BoundRow> rows, int column) {
        StringBuilder array = new StringBuilder(rows.size() * 16).append('{');
        for (BoundRow row : rows) {
            Object parameter = row.parameters[column];
            if (parameter instanceof Long number) {
                array.append(number.longValue());
            } else {
                SqlArray.appendItem(array, parameter == null ? null : CopyText.spelling(parameter));
            }
            array.append(',');
        }
        array.setCharAt(array.length() - 1, '}');
        return array.toString();
    }

    /** The subqueries hide the arrays' length from the planner, which then probes the key's index for each row. */
    private String given(BitSet sent) {
        return "(SELECT pg_catalog.unnest((SELECT ARRAY(SELECT pg_catalog.generate_series(0, ?)))) n, "
                + each(sent, at -> "pg_catalog.unnest((SELECT ?::" + itemType(at) + "[])) c" + at, ", ") + ") given";
    }

    private String itemType(int at) {
        return table.column(at).hasArrays() ? table.column(at).sqlType() : "text";
    }

    private String value(int at) {
        return "given.c" + at + "::" + table.column(at).sqlType();
    }

    private String sameKey() {
        return each(key, at -> "stored." + name(at) + " = " + value(at), " AND ") + withinTable();
    }

    /** New rows mostly have rising keys. One past the greatest is then passed over, without a search for it. */
    private String withinTable() {
        int at = key.nextSetBit(0);
        return key.cardinality() == 1 && table.column(at).form().isWhole()
                ? " AND " + value(at) + " <= (SELECT pg_catalog.max(" + name(at) + ") FROM "
                        + target.info().sqlName() + ")"
                : "";
    }

    /** A change of case is a change, whatever the column's collation. */
    private String differs(int at) {
        return "stored." + name(at) + " IS DISTINCT FROM " + value(at)
                + (table.column(at).collates() ? " COLLATE \"C\"" : "");
    }

    private String name(int at) {
        return statements.listed(List.of(target.column(at)), "", "");
    }

    private static String each(BitSet columns, IntFunction<String> term, String separator) {
        return columns.stream().mapToObj(term).collect(Collectors.joining(separator));
    }
}

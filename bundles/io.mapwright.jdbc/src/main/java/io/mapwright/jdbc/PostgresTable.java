package io.mapwright.jdbc;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.postgresql.PGConnection;
import org.postgresql.jdbc.PreferQueryMode;

/** What the catalog says about whether one statement for many rows of a table acts as a statement for each would. */
final class PostgresTable {
    /** The first whose catalog has all that is asked here. */
    private static final int OLDEST_VERSION = 12;

    /** Types whose values are equal in the database exactly when their parameters are in Java. */
    private static final Set<String> PLAIN_TYPES = Set.of(
            "int2",
            "int4",
            "int8",
            "numeric",
            "float4",
            "float8",
            "bool",
            "date",
            "time",
            "timestamp",
            "timestamptz",
            "uuid",
            "bytea",
            "text",
            "varchar",
            "bpchar");

    /** Types that read a text by other rules than they convert a parameter by: a locale, a sign, a column's unit. */
    private static final Set<String> CAST_TYPES = Set.of("money", "oid", "interval", "_interval");

    /**
     * No rows for a view, or for a table that has rules, policies, triggers, heirs or a foreign key to itself, whether
     * on the whole or on a partition. All of those could tell one statement from many.
     */
    private static final String COLUMNS = """
            WITH RECURSIVE family (id) AS (
                SELECT ?::regclass::oid
                UNION SELECT inhrelid FROM pg_catalog.pg_inherits, family WHERE inhparent = id),
            keys AS (
                SELECT i.*, ARRAY(SELECT attname FROM pg_catalog.pg_attribute
                                  WHERE attrelid = indrelid AND attnum = ANY (indkey)) AS names,
                       indexprs IS NOT NULL OR indpred IS NOT NULL OR NOT indimmediate
                       OR EXISTS (SELECT FROM pg_catalog.pg_attribute
                                  WHERE attrelid = indrelid AND attnum = ANY (indkey) AND attgenerated <> '') AS indirect
                FROM pg_catalog.pg_index i, family WHERE indrelid = id AND (indisunique OR indisexclusion))
            SELECT attname, typname, pg_catalog.format_type(atttypid, -1), typarray <> 0 AND typdelim = ',',
                   typtype = 'e', attcollation <> 0,
                   NOT EXISTS (SELECT FROM pg_catalog.pg_collation c
                               WHERE c.oid = attcollation AND NOT collisdeterministic),
                   attidentity <> 'a' AND pg_catalog.has_column_privilege(attrelid, attnum, 'UPDATE')
                   AND NOT EXISTS (SELECT FROM keys WHERE indirect OR attname = ANY (names)),
                   pg_catalog.has_schema_privilege(typnamespace, 'USAGE'), atttypid
            FROM pg_catalog.pg_attribute JOIN pg_catalog.pg_type t ON t.oid = atttypid
            WHERE attrelid = ?::regclass AND attnum > 0 AND NOT attisdropped
              AND NOT EXISTS (SELECT FROM pg_catalog.pg_class c, family WHERE c.oid = id
                              AND (relkind NOT IN ('r', 'p') OR relhasrules OR relrowsecurity
                                   OR (relkind = 'r' AND relhassubclass)))
              AND NOT EXISTS (SELECT FROM pg_catalog.pg_trigger, family WHERE tgrelid = id AND NOT tgisinternal)
              AND NOT EXISTS (SELECT FROM pg_catalog.pg_constraint, family
                              WHERE conrelid = id AND confrelid IN (SELECT id FROM family))""";

    /**
     * @param sqlType without a length, since a cast to one would cut a value that an assignment refuses
     * @param hasArrays whether an array of the type can be spelled with commas
     * @param equalAsBytes whether its collation, if any, tells all different texts apart
     * @param updatesInAnyOrder whether it may be updated, and no unique key makes one row's update depend on another's
     * @param nameable whether this user may name the type in a statement
     */
    record Column(
            String typeName,
            String sqlType,
            boolean hasArrays,
            boolean isEnum,
            boolean collates,
            boolean equalAsBytes,
            boolean updatesInAnyOrder,
            boolean nameable,
            CellForm form) {
        boolean comparesPlainly() {
            return isEnum || PLAIN_TYPES.contains(typeName);
        }
    }

    /** By position. Empty for a table that takes plain statements only. */
    private final Map<Integer, Column> columns = new HashMap<>();

    private boolean takesBinaryParameters;

    private PostgresTable() {}

    static PostgresTable describe(Database database, TableInfo info) throws SQLException {
        PostgresTable table = new PostgresTable();
        Connection connection = database.connection();
        if (!connection.isWrapperFor(PGConnection.class)
                || connection.getMetaData().getDatabaseMajorVersion() < OLDEST_VERSION) {
            return table;
        }
        table.takesBinaryParameters =
                connection.unwrap(PGConnection.class).getPreferQueryMode() != PreferQueryMode.SIMPLE;
        List<String> names = info.columns().stream().map(ColumnInfo::storedName).toList();
        try (PreparedStatement query = connection.prepareStatement(COLUMNS)) {
            query.setString(1, info.sqlName());
            query.setString(2, info.sqlName());
            try (ResultSet row = query.executeQuery()) {
                while (row.next()) {
                    table.columns.put(
                            names.indexOf(row.getString(1)),
                            new Column(
                                    row.getString(2),
                                    row.getString(3),
                                    row.getBoolean(4),
                                    row.getBoolean(5),
                                    row.getBoolean(6),
                                    row.getBoolean(7),
                                    row.getBoolean(8),
                                    row.getBoolean(9),
                                    row.getBoolean(5) ? CellForm.TEXT : CellForm.of(row.getLong(10))));
                }
            }
        }
        return table;
    }

    Column column(int position) {
        return Objects.requireNonNull(columns.get(position));
    }

    boolean readsAsText(BitSet chosen) {
        return all(chosen, column -> !CAST_TYPES.contains(column.typeName()));
    }

    /** Not where the driver has to put them into the statement's text. */
    boolean takesBinaryParameters() {
        return takesBinaryParameters;
    }

    boolean readsAsBinary(BitSet chosen) {
        return all(chosen, column -> column.form() != CellForm.SPELLED);
    }

    boolean joins(BitSet key, BitSet set, boolean compares) {
        return readsAsText(set)
                && all(key, column -> column.nameable() && column.comparesPlainly() && column.equalAsBytes())
                && all(
                        set,
                        column -> column.nameable()
                                && column.updatesInAnyOrder()
                                && (!compares || column.comparesPlainly()));
    }

    private boolean all(BitSet chosen, Predicate<Column> test) {
        for (int at = chosen.nextSetBit(0); at >= 0; at = chosen.nextSetBit(at + 1)) {
            Column column = columns.get(at);
            if (column == null || !test.test(column)) {
                return false;
            }
        }
        return true;
    }
}

package io.mapwright.jdbc;

import static java.util.Objects.requireNonNullElse;

import io.mapwright.jdbc.Constraint.Kind;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads the columns and constraints of one table. */
final class TableDescriber {
    private static final String DOMAIN_DEFAULTS = """
            SELECT c.COLUMN_NAME
            FROM INFORMATION_SCHEMA.COLUMNS c
            JOIN INFORMATION_SCHEMA.DOMAINS d ON d.DOMAIN_SCHEMA = c.DOMAIN_SCHEMA AND d.DOMAIN_NAME = c.DOMAIN_NAME
            WHERE d.DOMAIN_DEFAULT IS NOT NULL AND c.TABLE_SCHEMA = ? AND c.TABLE_NAME = ?""";

    private static final String KEY_CONSTRAINTS = """
            SELECT %s, INITIALLY_DEFERRED FROM INFORMATION_SCHEMA.TABLE_CONSTRAINTS
            WHERE CONSTRAINT_TYPE IN ('UNIQUE', 'PRIMARY KEY') AND TABLE_SCHEMA = ? AND TABLE_NAME = ?""";

    private final Connection connection;
    private final DatabaseMetaData meta;
    private final Dialect dialect;
    private final Catalog catalog;
    private final Catalog.Entry table;
    private final Map<String, ColumnType> types = new LinkedHashMap<>();

    /** Whether each is deferred, by the name of its index. */
    private final Map<String, Boolean> keyConstraints = new HashMap<>();

    TableDescriber(Connection connection, Dialect dialect, Catalog catalog, Catalog.Entry table) throws SQLException {
        this.connection = connection;
        this.meta = connection.getMetaData();
        this.dialect = dialect;
        this.catalog = catalog;
        this.table = table;
    }

    TableInfo describe() throws SQLException {
        readTypes();
        String index = dialect.keyIndexColumn();
        if (index != null) {
            ask(KEY_CONSTRAINTS.formatted(index))
                    .forEach(row -> keyConstraints.put(row.get(0), "YES".equals(row.get(1))));
        }
        List<Constraint> constraints = new ArrayList<>(primaryKey());
        for (Constraint unique : uniqueKeys()) {
            // The primary key has an index too, and failures may name either.
            boolean primary =
                    !constraints.isEmpty() && constraints.get(0).name().equals(unique.name());
            if (!primary) {
                constraints.add(unique);
            }
        }
        constraints.addAll(foreignKeys());
        constraints.addAll(checks());
        String noRollback = dialect.noRollbackQuery();
        boolean rollsBack = noRollback == null || ask(noRollback).isEmpty();
        return new TableInfo(
                catalog.nameOf(table), catalog.sqlName(table), columns(), List.copyOf(constraints), rollsBack);
    }

    /** A query's description gives the base type of a domain, which the catalog does not. Some drivers run it for that. */
    private void readTypes() throws SQLException {
        try (PreparedStatement query =
                connection.prepareStatement("SELECT * FROM " + catalog.sqlName(table) + " WHERE 1 = 0")) {
            ResultSetMetaData row = query.getMetaData();
            for (int i = 1; row != null && i <= row.getColumnCount(); i++) {
                types.put(row.getColumnName(i), dialect.typeOf(row, i));
            }
        }
    }

    private List<ColumnInfo> columns() throws SQLException {
        List<ColumnInfo> columns = new ArrayList<>();
        Set<String> domainDefaults = columnsWithDomainDefault();
        String pattern = table.table().replace(meta.getSearchStringEscape(), "_");
        try (ResultSet rows = meta.getColumns(connection.getCatalog(), null, pattern, "%")) {
            while (rows.next()) {
                String name = rows.getString("COLUMN_NAME");
                ColumnType type = types.get(name);
                // The name is taken as a pattern, so that other tables may match too.
                if (type != null
                        && table.table().equals(rows.getString("TABLE_NAME"))
                        && Objects.equals(table.schema(), rows.getString("TABLE_SCHEM"))) {
                    String comment = rows.getString("REMARKS");
                    columns.add(new ColumnInfo(
                            nameOf(name),
                            name,
                            type,
                            rows.getInt("NULLABLE") != DatabaseMetaData.columnNoNulls,
                            fillingOf(rows, domainDefaults.contains(name)),
                            comment == null || comment.isEmpty() ? null : comment));
                }
            }
        }
        return List.copyOf(columns);
    }

    private static ColumnInfo.Filling fillingOf(ResultSet column, boolean hasDomainDefault) throws SQLException {
        boolean hasDefault =
                !requireNonNullElse(column.getString("COLUMN_DEF"), "NULL").equalsIgnoreCase("NULL")
                        || hasDomainDefault;
        if ("YES".equals(column.getString("IS_AUTOINCREMENT"))) {
            return ColumnInfo.Filling.IDENTITY;
        }
        if ("YES".equals(column.getString("IS_GENERATEDCOLUMN"))) {
            return ColumnInfo.Filling.COMPUTED;
        }
        return hasDefault ? ColumnInfo.Filling.DEFAULT : ColumnInfo.Filling.NONE;
    }

    private Set<String> columnsWithDomainDefault() throws SQLException {
        Set<String> names = new HashSet<>();
        if (dialect.hasDomains()) {
            ask(DOMAIN_DEFAULTS).forEach(row -> names.add(row.get(0)));
        }
        return names;
    }

    private List<Constraint> primaryKey() throws SQLException {
        Constraints found = new Constraints(Kind.PRIMARY_KEY);
        try (ResultSet rows = meta.getPrimaryKeys(connection.getCatalog(), table.schema(), table.table())) {
            while (rows.next()) {
                found.add(
                        String.valueOf(rows.getString("PK_NAME")),
                        rows.getInt("KEY_SEQ"),
                        rows.getString("COLUMN_NAME"));
            }
        }
        return found.list();
    }

    private List<Constraint> uniqueKeys() throws SQLException {
        Constraints found = new Constraints(Kind.UNIQUE);
        try (ResultSet rows = meta.getIndexInfo(connection.getCatalog(), table.schema(), table.table(), true, true)) {
            while (rows.next()) {
                String column = rows.getString("COLUMN_NAME");
                if (types.containsKey(column)) {
                    found.add(rows.getString("INDEX_NAME"), rows.getInt("ORDINAL_POSITION"), column);
                }
                if (column != null && (!types.containsKey(column) || rows.getString("FILTER_CONDITION") != null)) {
                    found.partial.add(rows.getString("INDEX_NAME"));
                }
            }
        }
        return found.list().stream()
                .sorted(Comparator.comparing(key -> !keyConstraints.containsKey(key.name())))
                .toList();
    }

    private List<Constraint> foreignKeys() throws SQLException {
        Constraints found = new Constraints(Kind.FOREIGN_KEY);
        try (ResultSet rows = meta.getImportedKeys(connection.getCatalog(), table.schema(), table.table())) {
            while (rows.next()) {
                String name = String.valueOf(rows.getString("FK_NAME"));
                found.add(name, rows.getInt("KEY_SEQ"), rows.getString("FKCOLUMN_NAME"));
                Catalog.Entry parent =
                        new Catalog.Entry(rows.getString("PKTABLE_SCHEM"), rows.getString("PKTABLE_NAME"));
                found.parents.put(name, catalog.nameOf(parent));
                found.parentColumns
                        .computeIfAbsent(name, key -> new TreeMap<>())
                        .put(rows.getInt("KEY_SEQ"), rows.getString("PKCOLUMN_NAME"));
                if (rows.getInt("DEFERRABILITY") == DatabaseMetaData.importedKeyInitiallyDeferred) {
                    found.deferred.add(name);
                }
            }
        }
        return found.list();
    }

    private List<Constraint> checks() throws SQLException {
        Constraints found = new Constraints(Kind.CHECK);
        String sql = dialect.checksQuery();
        List<List<String>> rows = sql == null ? List.of() : ask(sql);
        for (int i = 0; i < rows.size(); i++) {
            found.add(rows.get(i).get(0), i, rows.get(i).get(1));
        }
        return found.list();
    }

    /** Runs a query whose parameters are the table's schema and name. */
    private List<List<String>> ask(String sql) throws SQLException {
        return Catalog.ask(connection, sql, table.schema(), table.table());
    }

    private String nameOf(String column) {
        return catalog.unfold(column, types.keySet());
    }

    /** Gathers constraints from metadata that has one row for each of their columns. */
    private final class Constraints {
        private final Kind kind;
        private final SortedMap<String, SortedMap<Integer, String>> columns = new TreeMap<>();
        private final Map<String, String> parents = new HashMap<>();
        private final Map<String, SortedMap<Integer, String>> parentColumns = new HashMap<>();
        private final Set<String> partial = new HashSet<>();
        private final Set<String> deferred = new HashSet<>();

        Constraints(Kind kind) {
            this.kind = kind;
        }

        void add(String constraint, int position, String column) {
            columns.computeIfAbsent(constraint, name -> new TreeMap<>()).put(position, nameOf(column));
        }

        List<Constraint> list() {
            return columns.entrySet().stream()
                    .map(entry -> new Constraint(
                            partial.contains(entry.getKey()) ? Kind.PARTLY_UNIQUE : kind,
                            entry.getKey(),
                            List.copyOf(entry.getValue().values()),
                            parents.get(entry.getKey()),
                            List.copyOf(parentColumns
                                    .getOrDefault(entry.getKey(), new TreeMap<>())
                                    .values()),
                            deferred.contains(entry.getKey()) || keyConstraints.getOrDefault(entry.getKey(), false)))
                    .toList();
        }
    }
}

package io.mapwright.jdbc;

import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.Json;
import io.mapwright.data.Nothing;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.jdbc.Constraint.Kind;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Pins the database's refusal of a row to a column and its value. */
final class Refusals {
    static final String NULL_NOT_ALLOWED = "23502";
    static final String NO_PARENT = "23503";
    static final String DUPLICATE = "23505";
    static final String CHECK_FAILED = "23514";

    private final Database database;
    private final BoundRow refused;
    private final TableInfo table;
    private final RecordValue row;
    private final SQLException failure;
    private final String state;
    private final String message;

    private Refusals(BoundRow refused, SQLException failure, Database database) {
        this.database = database;
        this.refused = refused;
        this.table = refused.target.info();
        this.row = refused.offered();
        this.failure = failure.getSQLState() == null ? database.shown(failure) : failure;
        this.state = database.dialect().state(failure);
        this.message = Database.sentence(database.dialect().message(failure));
    }

    static DataException explain(BoundRow refused, SQLException failure, Database database) throws SQLException {
        return failure instanceof RowRefusal own
                ? own.explanation()
                : new Refusals(refused, failure, database).explain();
    }

    /** What {@link #explain} would make of the refusal of a row whose primary key is taken. */
    static DataException takenKey(BoundRow refused) {
        TableInfo table = refused.target.info();
        Constraint key = table.constraints().stream()
                .filter(constraint -> constraint.kind() == Kind.PRIMARY_KEY)
                .findFirst()
                .orElseThrow();
        return new DataException(
                        ErrorCode.DATABASE_ERROR,
                        describe(key, refused.offered()),
                        new SQLException("the key is taken", DUPLICATE))
                .inField(table.name() + "." + key.columns().get(0));
    }

    private DataException explain() throws SQLException {
        if (refused.status == RowOutcome.Status.DELETED) {
            String why = state.equals(NO_PARENT)
                    ? "other rows still refer to this one. Delete those first: "
                    : "the database refused to delete the row: ";
            return new DataException(ErrorCode.DATABASE_ERROR, why + message, failure).inField(table.name());
        }
        for (ColumnInfo column : table.columns()) {
            if (state.equals(NULL_NOT_ALLOWED) && lacksValue(column)) {
                String what = row.has(column.name()) ? "null" : "no value";
                return at(
                        column.name(),
                        ErrorCode.MISSING_INPUT,
                        what + " for a column that needs one. Fill it in, or give its action a default");
            }
            // The database judges these values, and quotes the one that it refuses, or its column.
            Value value = row.get(column.name());
            if (state.startsWith("22")
                    && (value instanceof TextValue text && isQuoted(text.text())
                            || message.contains("column '" + column.storedName() + "'"))) {
                return at(
                        column.name(),
                        ErrorCode.INVALID_VALUE,
                        Json.brief(value) + " was refused: " + message + ". Correct it");
            }
        }
        Constraint broken = state.startsWith("23") ? namedConstraint() : null;
        if (broken == null && state.equals(NO_PARENT)) {
            broken = keyWithoutParent();
        }
        if (broken == null) {
            return new DataException(ErrorCode.DATABASE_ERROR, "the database refused the row: " + message, failure)
                    .inField(table.name());
        }
        return at(broken.columns().get(0), ErrorCode.DATABASE_ERROR, describe(broken, row));
    }

    private boolean lacksValue(ColumnInfo column) {
        return row.has(column.name())
                ? !column.nullable() && row.get(column.name()) == Nothing.NULL
                : column.required() && refused.status == RowOutcome.Status.INSERTED;
    }

    private boolean isQuoted(String text) {
        return message.contains("\"" + text + "\"") || message.contains("'" + text + "'");
    }

    /** The constraint that the message names first and most fully; a later name may be part of a quoted value. */
    private @Nullable Constraint namedConstraint() {
        // MariaDB quotes the value ahead of the key.
        String text = message.replaceFirst("^Duplicate entry .* for key ", "");
        Constraint first = null;
        int start = Integer.MAX_VALUE;
        int end = 0;
        for (Constraint constraint : table.constraints()) {
            // H2 leaves a primary key of one integer column unnamed.
            String unnamed = constraint.kind() == Kind.PRIMARY_KEY ? "|PRIMARY KEY ON" : "";
            String name = Pattern.quote(database.dialect().spelling(table, constraint));
            Matcher named =
                    Pattern.compile("(?<!\\w)(" + name + unnamed + ")(?!\\w)").matcher(text);
            if (couldRaiseIt(constraint.kind())
                    && named.find()
                    && (named.start() < start || (named.start() == start && named.end() > end))) {
                first = constraint;
                start = named.start();
                end = named.end();
            }
        }
        return first;
    }

    private boolean couldRaiseIt(Kind kind) {
        return switch (kind) {
            case PRIMARY_KEY, UNIQUE, PARTLY_UNIQUE -> state.equals(DUPLICATE);
            case FOREIGN_KEY -> !state.equals(DUPLICATE) && !state.equals(CHECK_FAILED);
            case CHECK -> !state.equals(DUPLICATE) && !state.equals(NO_PARENT);
        };
    }

    /** SQLite does not say which foreign key failed, so each parent is looked up. */
    private @Nullable Constraint keyWithoutParent() throws SQLException {
        for (Constraint key : table.constraints()) {
            String parent = key.parent();
            if (parent == null
                    || key.columns().stream().anyMatch(column -> row.get(column) instanceof Nothing)
                    || refused.inherits(key)) {
                continue;
            }
            String where = key.parentColumns().stream()
                    .map(column -> database.quote(column) + " = ?")
                    .collect(Collectors.joining(" AND "));
            try (PreparedStatement query = database.connection()
                    .prepareStatement("SELECT 1 FROM " + database.table(parent).sqlName() + " WHERE " + where)) {
                for (int i = 0; i < key.columns().size(); i++) {
                    database.bind(
                            query,
                            i + 1,
                            table.column(key.columns().get(i)),
                            row.get(key.columns().get(i)));
                }
                try (ResultSet found = query.executeQuery()) {
                    if (!found.next()) {
                        return key;
                    }
                }
            }
        }
        return null;
    }

    static String describe(Constraint broken, RecordValue row) {
        List<String> values = broken.columns().stream()
                .map(column -> row.has(column) ? Json.brief(row.get(column)) : "the default")
                .toList();
        String shown = values.size() == 1
                ? values.get(0)
                : "(" + String.join(", ", broken.columns()) + ") = (" + String.join(", ", values) + ")";
        return switch (broken.kind()) {
            case PRIMARY_KEY, UNIQUE, PARTLY_UNIQUE ->
                shown + " is already in the table, where it must be unique. Remove the duplicate";
            case FOREIGN_KEY ->
                shown + " is not in the table " + broken.parent() + ". Correct it, or load that table first";
            case CHECK -> shown + " fails the check " + broken.name() + ". Correct it";
        };
    }

    private DataException at(String column, ErrorCode code, String reason) {
        return new DataException(code, reason, failure).inField(table.name() + "." + column);
    }
}

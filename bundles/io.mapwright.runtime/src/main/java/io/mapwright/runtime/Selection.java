package io.mapwright.runtime;

import io.mapwright.data.JavaValues;
import io.mapwright.data.Value;
import io.mapwright.jdbc.Select;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which rows and columns of a table a {@link QueryMapper} reads. Each method gives a new instance. */
public final class Selection {
    private final String table;
    private final Select select;

    private Selection(String table, Select select) {
        this.table = table;
        this.select = select;
    }

    /** Every row and column of a table or a view. */
    public static Selection of(String table) {
        return new Selection(table, Select.ALL);
    }

    /** Reads only these columns. */
    public Selection columns(String... names) {
        return new Selection(
                table,
                new Select(
                        List.of(names),
                        select.where(),
                        select.orderBy(),
                        select.descending(),
                        select.limit(),
                        select.offset()));
    }

    /** Keeps the rows whose column equals the value; for null, those where it is NULL. */
    public Selection where(String column, @Nullable Object value) {
        Map<String, Value> conditions = new LinkedHashMap<>(select.where());
        conditions.put(column, JavaValues.of(value));
        return new Selection(
                table,
                new Select(
                        select.columns(),
                        conditions,
                        select.orderBy(),
                        select.descending(),
                        select.limit(),
                        select.offset()));
    }

    /** Sorts the rows by these columns. */
    public Selection orderBy(String... names) {
        return new Selection(table, select.withOrder(List.of(names), select.descending()));
    }

    /** Reverses the order. */
    public Selection descending() {
        return new Selection(table, select.withOrder(select.orderBy(), true));
    }

    /** Reads at most so many rows. */
    public Selection limit(long rows) {
        return new Selection(table, select.withLimit(rows, select.offset()));
    }

    /** Passes over so many rows. It needs a limit, and an order or a primary key. */
    public Selection offset(long rows) {
        return new Selection(
                table,
                new Select(
                        select.columns(), select.where(), select.orderBy(), select.descending(), select.limit(), rows));
    }

    String table() {
        return table;
    }

    Select select() {
        return select;
    }
}

package io.mapwright.runtime.design;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.engine.Variables;
import io.mapwright.jdbc.Database;
import io.mapwright.jdbc.Placeholders;
import io.mapwright.jdbc.Query;
import io.mapwright.jdbc.Select;
import io.mapwright.mapfile.syntax.PropertyValues;
import io.mapwright.model.Input;
import io.mapwright.model.Mapping;
import io.mapwright.model.util.Schemas;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Gives the inputs that are tables or queries their rows. */
public final class TableInputs {
    private TableInputs() {}

    /** Rows that are values already, in the place of bytes. */
    record Rows(Supplier<Query> query) implements DataSource.Opener {
        @Override
        public InputStream open() throws IOException {
            throw new IOException("a query has rows, not bytes");
        }
    }

    public static boolean readsDatabase(Input input) {
        return input.getTable() != null || input.getQuery() != null;
    }

    /** Whether an input is left to be read from a database. One that is given a file is read from that. */
    public static boolean needDatabase(Mapping mapping, Inputs given) {
        return !unbound(mapping, given).isEmpty();
    }

    /**
     * The inputs, with a source for each table and query. None is run yet.
     *
     * @throws UsageException if there is no database, or a parameter has no value
     */
    public static Inputs bind(Mapping mapping, Inputs given) {
        Map<String, DataSource> named = new LinkedHashMap<>(given.named());
        for (Input input : unbound(mapping, given)) {
            Database database = given.source() != null ? given.source() : given.database();
            if (database == null) {
                throw new UsageException("the input \"" + input.getName()
                        + "\" is read from a database. Name that with --db URL, or give the input a file with -i "
                        + input.getName() + "=FILE");
            }
            named.put(input.getName(), source(mapping, input, database, given.context()));
        }
        return new Inputs(given.primary(), named, given.context(), given.database(), given.source());
    }

    private static List<Input> unbound(Mapping mapping, Inputs given) {
        List<Input> open = mapping.getInputs().stream()
                .filter(input -> !given.named().containsKey(input.getName()))
                .toList();
        return open.stream()
                .filter(TableInputs::readsDatabase)
                .filter(input -> given.primary() == null
                        || !(Schemas.isEach(input)
                                || (mapping.getEach() == null
                                        && (open.size() == 1
                                                || open.stream().allMatch(other -> other.getRecords() != null)))))
                .toList();
    }

    private static DataSource source(Mapping mapping, Input input, Database database, RecordValue context) {
        String table = input.getTable();
        if (table != null) {
            return new DataSource("table " + table, new Rows(() -> rows(database, table, Select.ALL)), null);
        }
        Variables variables = new Variables(context);
        variables.inherit(PropertyValues.of(mapping));
        List<Value> values = new ArrayList<>();
        for (String name : Placeholders.in(input.getQuery()).names()) {
            if (variables.get(name) == ABSENT) {
                throw new UsageException(
                        "the query of \"" + input.getName() + "\" needs :" + name + ". Pass --set " + name + "=VALUE");
            }
            values.add(variables.get(name));
        }
        String sql = input.getQuery();
        return new DataSource("query " + input.getName(), new Rows(() -> database.query(sql, values)), null);
    }

    /** In the order of a key, so that a record has the same number in every run. */
    public static Query rows(Database database, String table, Select select) {
        List<List<String>> keys = database.table(table).uniqueKeys();
        return database.select(table, select.withOrder(keys.isEmpty() ? List.of() : keys.get(0), false));
    }
}

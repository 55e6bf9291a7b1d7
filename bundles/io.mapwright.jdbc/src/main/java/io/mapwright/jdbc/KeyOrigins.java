package io.mapwright.jdbc;

import io.mapwright.data.DataException;
import io.mapwright.jdbc.Constraint.Kind;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Traces the failure of a deferred key to the record that brought the value, in a load that takes no rejects. */
final class KeyOrigins {
    /** Bounds the memory. A failure in a later record is reported in the database's words. */
    private static final int MOST_VALUES = 100_000;

    private record Origin(long record, long line) {}

    private final Database database;
    private final Map<TargetTable, Map<Constraint, Map<List<Object>, Origin>>> origins = new LinkedHashMap<>();
    private int remembered;

    KeyOrigins(Database database) {
        this.database = database;
    }

    void remember(BoundRow row, LoadRecord record) {
        for (Constraint key : row.target.deferredKeys()) {
            if (remembered == MOST_VALUES) {
                return;
            }
            List<Object> values = DeferredKey.valuesOf(row, key.columns());
            Map<List<Object>, Origin> known = origins.computeIfAbsent(row.target, table -> new LinkedHashMap<>())
                    .computeIfAbsent(key, constraint -> new HashMap<>());
            remembered += known.containsKey(values) ? 0 : 1;
            // The first row without a parent is at fault, but the last one with the same key.
            known.merge(
                    values,
                    new Origin(record.number(), record.line()),
                    (first, last) -> key.kind() == Kind.FOREIGN_KEY ? first : last);
        }
    }

    void clear() {
        origins.clear();
        remembered = 0;
    }

    /** The failure of the earliest record whose value breaks a key now; null if there is none that is remembered. */
    @Nullable
    DataException trace(SQLException cause) throws SQLException {
        List<DataException> found = new ArrayList<>();
        for (Map.Entry<TargetTable, Map<Constraint, Map<List<Object>, Origin>>> table : origins.entrySet()) {
            for (Map.Entry<Constraint, Map<List<Object>, Origin>> key :
                    table.getValue().entrySet()) {
                found.addAll(
                        trace(new DeferredKey(database, table.getKey().info(), key.getKey()), key.getValue(), cause));
            }
        }
        return found.stream()
                .min(Comparator.comparingLong(DataException::record))
                .orElse(null);
    }

    private static List<DataException> trace(DeferredKey key, Map<List<Object>, Origin> known, SQLException cause)
            throws SQLException {
        List<DataException> found = new ArrayList<>();
        key.broken().forEach((values, broken) -> {
            Origin origin = known.get(values);
            if (origin != null) {
                found.add(key.failure(broken, ". The key is deferred, so the whole transaction fails", cause)
                        .inRecord(origin.record())
                        .atLine(origin.line(), 0));
            }
        });
        return found;
    }
}

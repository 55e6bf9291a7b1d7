package io.mapwright.jdbc;

import static java.util.Objects.requireNonNull;

import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.RecordValue;
import io.mapwright.jdbc.DeferredKey.Broken;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Picks the records to leave out so that deferred keys hold: ask what is broken, undo the writes, then show the rows. */
final class Culprits {
    /** @param claims the records that give each repeated value, in input order */
    private record Breach(DeferredKey key, Map<List<Object>, Broken> values, Map<List<Object>, List<Long>> claims) {}

    private final Database database;
    private final Targets targets;
    private final SQLException refusal;
    private final List<Breach> breaches = new ArrayList<>();
    private final Map<Long, DataException> found = new HashMap<>();

    Culprits(Database database, Targets targets, List<DeferredKey> keys, SQLException refusal) throws SQLException {
        this.database = database;
        this.targets = targets;
        this.refusal = refusal;
        for (DeferredKey key : keys) {
            Map<List<Object>, Broken> values = key.broken();
            if (!values.isEmpty()) {
                breaches.add(new Breach(key, values, new HashMap<>()));
            }
        }
    }

    void consider(long record, BoundRow row) throws SQLException {
        Target target = targets.of(row);
        for (Breach breach : breaches) {
            DeferredKey key = breach.key();
            if (target.deletes() && target.name().equals(key.constraint.parent())) {
                if (breach.values().containsKey(DeferredKey.valuesOf(row, key.constraint.parentColumns()))) {
                    found.putIfAbsent(
                            record,
                            new DataException(
                                            ErrorCode.DATABASE_ERROR,
                                            "rows of " + key.table.name()
                                                    + " still refer to this one. Delete those first",
                                            database.shown(refusal))
                                    .inField(target.name()));
                }
            } else if (!target.deletes() && target.name().equals(key.table.name())) {
                List<Object> values = DeferredKey.valuesOf(row, key.constraint.columns());
                Broken broken = breach.values().get(values);
                if (broken != null && key.isForeign()) {
                    found.putIfAbsent(record, key.failure(broken, "", refusal));
                } else if (broken != null && !hasAlready(target, row, key, values)) {
                    breach.claims()
                            .computeIfAbsent(values, unused -> new ArrayList<>())
                            .add(record);
                }
            }
        }
    }

    /** An upsert that repeats what its row holds is not the one that made a duplicate. */
    private static boolean hasAlready(Target target, BoundRow row, DeferredKey key, List<Object> values)
            throws SQLException {
        if (target.writer.key().isEmpty()) {
            return false;
        }
        RecordValue stored = target.writer
                .find(List.of(row.sought()), row.target.positionsOf(key.constraint.columns()))
                .get(0);
        return stored != null && key.valuesOf(stored).equals(values);
    }

    /** Why each is left out. Duplicates wait for a round without orphans, whose going may free their values. */
    Map<Long, DataException> found() {
        if (found.isEmpty()) {
            for (Breach breach : breaches) {
                breach.claims().forEach((values, records) -> {
                    Broken broken = requireNonNull(breach.values().get(values));
                    int surplus = (int) Math.min(records.size(), broken.rows() - 1);
                    records.subList(records.size() - surplus, records.size())
                            .forEach(record ->
                                    found.putIfAbsent(record, breach.key().failure(broken, "", refusal)));
                });
            }
        }
        return found;
    }
}

package io.mapwright.jdbc;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.Nothing;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A table in a load, with the tables whose rows are nested in its own. */
final class Target {
    final TableWriter writer;
    final @Nullable Target parent;
    final Map<String, Target> children = new LinkedHashMap<>();

    private final @Nullable Constraint link;
    private final BitSet linked;

    /** The columns that children refer to. */
    private final BitSet passedDown = new BitSet();

    private final List<OwnedRows> owned = new ArrayList<>();

    Target(Database database, TablePlan plan, @Nullable Target parent) {
        this(database, plan, parent, null);
    }

    /** @param known the key to the parent, where it need not be one that the database has */
    private Target(Database database, TablePlan plan, @Nullable Target parent, @Nullable Constraint known) {
        this.writer = new TableWriter(database, plan.table(), plan.rule());
        this.parent = parent;
        this.link = parent == null || known != null ? known : linkTo(parent, plan.link());
        this.linked = writer.target().positionsOf(link == null ? List.of() : link.columns());
        if (parent != null && link != null) {
            parent.passedDown.or(parent.writer.target().positionsOf(link.parentColumns()));
        }
        if (deletes() && !plan.children().isEmpty()) {
            throw new DataException(
                            ErrorCode.MAP_ERROR, "a delete takes no child rows. Give their table an output of its own")
                    .inField(name());
        }
        plan.children().forEach((field, child) -> children.put(field, new Target(database, child, this)));
        plan.rule().parts().children().forEach((field, list) -> {
            Constraint key = new Constraint(
                    Constraint.Kind.FOREIGN_KEY,
                    field,
                    List.of(list.column()),
                    name(),
                    List.of(list.parentColumn()),
                    false);
            Target child = new Target(database, new TablePlan(list.table(), WriteRule.INSERT), this, key);
            owned.add(new OwnedRows(database, field, list, child.writer.table()));
            if (!deletes()) {
                children.put(field, child);
            }
        });
    }

    private Constraint linkTo(Target outer, List<String> columns) {
        List<Constraint> keys = writer.table().foreignKeysTo(outer.name()).stream()
                .filter(key -> columns.isEmpty() || key.columns().equals(columns))
                .toList();
        if (keys.size() != 1) {
            throw new DataException(
                            ErrorCode.MAP_ERROR,
                            keys.isEmpty()
                                    ? "the table has no foreign key to " + outer.name()
                                            + ", so its rows cannot be nested there"
                                    : "the table has " + keys.size() + " foreign keys to " + outer.name()
                                            + ". Map all but the one that takes the parent's key")
                    .inField(name());
        }
        return keys.get(0);
    }

    String name() {
        return writer.table().name();
    }

    boolean deletes() {
        return writer.rule().mode() == WriteRule.Mode.DELETE;
    }

    /** Null unless its rows have nothing to draw, pass on or remember. */
    Bulk.@Nullable Draft draft() {
        return parent == null && children.isEmpty() ? writer.draft() : null;
    }

    /** Adds the row, then the rows nested in it. */
    void bind(RecordValue fields, @Nullable BoundRow outer, List<BoundRow> into) {
        BoundRow row = writer.requireKey(writer.bind(own(fields)), linked);
        row.parent = outer;
        row.link = link;
        if (!owned.isEmpty()) {
            row.lists = children.keySet().stream().filter(fields::has).collect(Collectors.toSet());
        }
        into.add(row);
        children.forEach((field, child) -> {
            for (Value item : ListValue.itemsOf(fields.get(field))) {
                if (!(item instanceof RecordValue nested)) {
                    throw new DataException(ErrorCode.INVALID_OUTPUT, Json.brief(item) + " is no row. Map its columns")
                            .inField(name() + "." + field);
                }
                child.bind(nested, row, into);
            }
        });
    }

    private RecordValue own(RecordValue fields) {
        if (children.isEmpty()) {
            return fields;
        }
        RecordValue own = new RecordValue();
        fields.forEach((name, value) -> own.put(name, children.containsKey(name) ? ABSENT : value));
        return own;
    }

    /** Hands out a row and those nested in it, unchecked, each with the name of its table. */
    void unnest(RecordValue fields, BiConsumer<String, RecordValue> taker) {
        taker.accept(name(), own(fields));
        children.forEach((field, child) -> ListValue.itemsOf(fields.get(field)).stream()
                .filter(RecordValue.class::isInstance)
                .forEach(item -> child.unnest((RecordValue) item, taker)));
    }

    /** Writes rows of this table, whose parents are written. */
    void send(List<BoundRow> rows, boolean readBack) throws SQLException {
        List<BoundRow> sent = new ArrayList<>(rows.size());
        boolean needsKeys = writer.rule().mode() == WriteRule.Mode.UPSERT;
        for (BoundRow row : rows) {
            BoundRow outer = row.parent;
            if (outer != null && outer.isMissing()) {
                row.leaveOut();
                continue;
            }
            if (outer != null && link != null) {
                inherit(row, outer, link);
            }
            needsKeys = needsKeys
                    || (!passedDown.isEmpty() && passedDown.stream().anyMatch(at -> row.parameters[at] == null));
            sent.add(row);
        }
        if (deletes() && !owned.isEmpty()) {
            List<@Nullable RecordValue> parents = writer.find(sent, passedDown);
            for (OwnedRows list : owned) {
                list.deleteWith(parents);
            }
        }
        if (!sent.isEmpty()) {
            writer.send(sent, readBack ? writer.target().everyColumn() : needsKeys ? passedDown : new BitSet());
        }
        for (int i = 0; !deletes() && i < owned.size(); i++) {
            owned.get(i).clear(sent);
        }
    }

    private void inherit(BoundRow row, BoundRow outer, Constraint key) throws SQLException {
        for (int i = 0; i < key.columns().size(); i++) {
            String column = key.parentColumns().get(i);
            Value value = outer.value(column);
            if (value instanceof Nothing) {
                throw new SQLException("its parent row has no " + column + " to pass down", "22004");
            }
            row.supply(writer.target().writable(key.columns().get(i)), value);
        }
    }
}

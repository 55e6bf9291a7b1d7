package io.mapwright.runtime.design;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.engine.Variables;
import io.mapwright.jdbc.LoadRecord;
import io.mapwright.jdbc.TableLoader;
import io.mapwright.jdbc.TableRow;
import io.mapwright.jdbc.lookup.Fit;
import io.mapwright.jdbc.lookup.RowLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Hands mapped records to the loader. Skipped ones are mapped too, so that running indexes and groups come out as in one load. */
final class LoadRows implements Records.Sink {
    private final Program program;
    private final TableLoader loader;
    private final long skipped;
    private long read;

    LoadRows(Program program, TableLoader loader, long skipped) {
        this.program = program;
        this.loader = loader;
        this.skipped = skipped;
    }

    /** @throws UsageException if the input ended before the records to skip did, and so is not that of the earlier load */
    void explainEmptyRest(Consumer<String> warnings) {
        if (read < skipped) {
            throw new UsageException("--skip " + skipped + " is past the end: the input has " + read
                    + (read == 1 ? " record" : " records")
                    + ". Nothing was loaded. Check the number, and that the input is the same as before");
        }
        if (read == skipped && skipped > 0) {
            warnings.accept("--skip " + skipped + " passes over the whole input, so nothing is left to load");
        }
    }

    @Override
    public void accept(Records.Place place, List<Value> outputs, Variables variables) {
        List<TableRow> rows = new ArrayList<>();
        for (int i = 0; i < outputs.size(); i++) {
            String name = program.outputs().get(i).slot().name();
            for (Value row : ListValue.itemsOf(outputs.get(i))) {
                if (!(row instanceof RecordValue fields)) {
                    reject(
                            place,
                            new DataException(ErrorCode.INVALID_OUTPUT, Json.brief(row) + " is no row. Map its columns")
                                    .inField(name));
                    return;
                }
                Fit fit = program.fit();
                RowLayout layout = fit == null ? null : fit.layout(name);
                try {
                    rows.add(new TableRow(name, layout == null ? fields : layout.row(fields)));
                } catch (DataException e) {
                    reject(place, e);
                    return;
                }
            }
        }
        if (rows.isEmpty() && outputs.stream().allMatch(output -> output == ABSENT)) {
            reject(
                    place,
                    new DataException(
                            ErrorCode.MISSING_INPUT,
                            "the record has none of the fields that the map reads, so it gives no row"));
        } else if (isNew(place)) {
            loader.add(record(place, rows));
        }
    }

    @Override
    public void reject(Records.Place place, DataException failure) {
        if (isNew(place)) {
            loader.reject(record(place, List.of()), failure);
        }
    }

    private boolean isNew(Records.Place place) {
        read = Math.max(read, last(place));
        return Math.max(1, place.number()) > skipped;
    }

    private LoadRecord record(Records.Place place, List<TableRow> rows) {
        return new LoadRecord(
                Math.max(1, place.number()),
                last(place),
                place.line(),
                loader.takesRejects() ? place.input() : ABSENT,
                rows);
    }

    private static long last(Records.Place place) {
        return place.group().isEmpty()
                ? Math.max(1, place.number())
                : place.group().get(place.group().size() - 1).number();
    }
}

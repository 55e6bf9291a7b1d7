package io.mapwright.runtime;

import static io.mapwright.data.Nothing.ABSENT;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.JavaValues;
import io.mapwright.data.Json;
import io.mapwright.data.Nothing;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.engine.Plan;
import io.mapwright.engine.Variables;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.model.util.FieldPath;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns each input record into one output record. It counts them, so an instance serves one thread at a time.
 *
 * <pre>{@code
 * RecordMapper mapper = RecordMapper.builder()
 *         .field("id", Field.from("Id").type(Field.Type.INT))
 *         .field("line", Field.index(1))
 *         .build();
 * Map<String, Object> mapped = mapper.mapData(Map.of("Id", "7"));
 * }</pre>
 *
 * <p>Values are strings, numbers, booleans, those of {@code java.time}, byte arrays, lists and maps. A whole number
 * comes back as a {@code Long}, a decimal as a {@code BigDecimal}, and floating point as a {@code Double}.
 */
public final class RecordMapper {
    private final Plan plan;
    private final Definition definition;
    private final Logs logs;
    private RecordValue runtime;
    private long count;

    RecordMapper(Definition definition, Logs logs) throws MapwrightException {
        this.definition = definition;
        this.logs = logs;
        plan = definition.compile();
        runtime = definition.runtime();
    }

    /** Starts a mapper with no fields. */
    public static MapperBuilder builder() {
        return new MapperBuilder(null);
    }

    /** Starts from a record mapper's file, or from any map that turns one input into one output. */
    public static MapperBuilder builder(Path file) throws IOException, MapwrightException {
        try {
            return new MapperBuilder(MapFile.read(file));
        } catch (MapFileException e) {
            throw new MapwrightException(e);
        }
    }

    /** Maps one record, in which a list is a value like any other. */
    public Map<String, @Nullable Object> mapData(Map<String, ?> record) throws MapwrightException {
        return logged(map(record, 0));
    }

    /** Maps each record, in order. */
    public List<Map<String, @Nullable Object>> mapAll(Iterable<? extends Map<String, ?>> records)
            throws MapwrightException {
        List<Map<String, @Nullable Object>> mapped = new ArrayList<>();
        for (Map<String, ?> record : records) {
            mapped.add(logged(map(record, mapped.size() + 1L)));
        }
        return mapped;
    }

    /** Maps a batch: equally long lists, of which each row takes one item, and other values, which every row has. */
    public List<Map<String, @Nullable Object>> mapAll(Map<String, ?> batch) throws MapwrightException {
        return mapAll(Batch.rowsOf(batch));
    }

    /** Maps each record when it is read. */
    public MappedRecords iterator(Iterator<? extends Map<String, ?>> records) {
        return new MappedRecords(new MappedRecords.Source() {
            private long read;

            @Override
            public boolean hasNext() {
                return records.hasNext();
            }

            @Override
            public Map<String, @Nullable Object> next() throws MapwrightException {
                return logged(map(records.next(), ++read));
            }
        });
    }

    /** The number of records mapped without a failure. */
    public long getCount() {
        return count;
    }

    /** Starts the count and every index again, and lets the runtime values change. */
    public void resetCount() {
        count = 0;
    }

    /** A runtime value; null if there is none of that name. */
    public @Nullable Object getRuntime(String name) {
        return JavaValues.plain(runtime.get(name));
    }

    /**
     * Sets one runtime value.
     *
     * @throws MapwrightException if that would change a value after a record has been mapped
     */
    public void setRuntime(String name, @Nullable Object value) throws MapwrightException {
        RecordValue changed = runtime.deepCopy().put(name, JavaValues.of(value));
        if (runtime.get(name) instanceof Nothing) {
            runtime = changed;
        } else {
            change(changed);
        }
    }

    /**
     * Sets these runtime values, and keeps the others.
     *
     * @throws MapwrightException if that would change anything after a record has been mapped
     */
    public void setRuntime(Map<String, ?> values) throws MapwrightException {
        RecordValue changed = runtime.deepCopy();
        JavaValues.record(values).forEach(changed::put);
        change(changed);
    }

    /**
     * Sets these runtime values, and drops the others.
     *
     * @throws MapwrightException if that would change anything after a record has been mapped
     */
    public void replaceRuntime(Map<String, ?> values) throws MapwrightException {
        change(JavaValues.record(values));
    }

    private void change(RecordValue changed) throws MapwrightException {
        List<String> names = Stream.concat(runtime.keys().stream(), changed.keys().stream())
                .distinct()
                .filter(name -> !Objects.deepEquals(getRuntime(name), JavaValues.plain(changed.get(name))))
                .toList();
        if (count > 0 && !names.isEmpty()) {
            throw new MapwrightException(
                    ErrorCode.RUNTIME_OPTION_CHANGED,
                    "the runtime value " + String.join(", ", names) + " cannot change after " + count
                            + " mapped records. Call resetCount first");
        }
        runtime = changed;
    }

    void setCount(long records) {
        count = records;
    }

    Map<String, @Nullable Object> logged(RecordValue output) {
        Map<String, @Nullable Object> plain = JavaValues.map(output);
        logs.output().accept(plain);
        return plain;
    }

    /** @param number of the record within its list or batch; 0 if it stands alone */
    RecordValue map(Map<String, ?> record, long number) throws MapwrightException {
        Map<String, @Nullable Object> view = Collections.unmodifiableMap(record);
        logs.input().accept(view);
        definition.serve(view);
        Variables variables = new Variables(new RecordValue()).at(count);
        variables.inherit(runtime);
        variables.logTruncations(cut -> logs.info().accept(cut.field() + ": " + cut.reason()));
        Value input = ABSENT;
        try {
            input = JavaValues.record(record);
            Value output = plan.run(
                            List.of(input),
                            variables,
                            null,
                            tolerated -> logs.info().accept(String.valueOf(tolerated.getMessage())))
                    .get(0);
            if (output != ABSENT && !(output instanceof RecordValue)) {
                throw new DataException(
                        ErrorCode.INVALID_OUTPUT, "the map gave " + Json.brief(output) + ", which is not one record");
            }
            count++;
            return output instanceof RecordValue fields ? fields : new RecordValue();
        } catch (DataException e) {
            throw failure(e.inRecord(number), input);
        }
    }

    private MapwrightException failure(DataException failure, Value input) {
        String code = failure.getCause() instanceof MapwrightException own
                ? own.code()
                : failure.code().toString();
        String message = String.valueOf(failure.getMessage())
                .replaceFirst(failure.code().toString(), Matcher.quoteReplacement(code));
        FieldPath field =
                FieldPath.parse(requireNonNullElse(failure.field(), "")).after(1);
        return new MapwrightException(
                code,
                message + (input == ABSENT ? "" : ". The record is " + Json.brief(input)) + definition.place(),
                field.isEmpty() ? null : String.join(".", field.steps()),
                failure.record(),
                failure);
    }
}

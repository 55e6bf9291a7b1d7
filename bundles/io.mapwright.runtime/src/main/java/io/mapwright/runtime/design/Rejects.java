package io.mapwright.runtime.design;

import static io.mapwright.data.Nothing.ABSENT;
import static io.mapwright.data.Nothing.NULL;

import io.mapwright.data.AtomicFile;
import io.mapwright.data.DataException;
import io.mapwright.data.JsonLinesWriter;
import io.mapwright.data.NumberValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.RecordWriter;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** A file with one JSON line for each bad record. It appears when it is committed. */
public final class Rejects implements Closeable {
    private final AtomicFile file;
    private final RecordWriter writer;

    public Rejects(Path path) throws IOException {
        file = new AtomicFile(path);
        writer = new JsonLinesWriter(file.stream());
    }

    /** @throws UncheckedIOException if the file cannot be written */
    public void add(Value input, DataException failure) {
        try {
            writer.write(line(input, failure));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static RecordValue line(Value input, DataException failure) {
        String field = failure.field();
        return new RecordValue()
                .put("record", NumberValue.of(Math.max(1, failure.record())))
                .put("line", failure.line() > 0 ? NumberValue.of(failure.line()) : NULL)
                .put("field", field == null ? NULL : new TextValue(field))
                .put("code", failure.code().toString())
                .put("message", failure.reason())
                .put("input", input == ABSENT ? NULL : input);
    }

    public void commit() throws IOException {
        writer.finish();
        file.commit();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}

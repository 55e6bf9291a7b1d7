package io.mapwright.data;

import static io.mapwright.data.Nothing.ABSENT;

import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One JSON value a line, so that a bad line costs only its own record. */
final class JsonLinesReader implements RecordReader {
    private final RecordText text;
    private final Consumer<String> warnings;
    private final StrictDecoder decoder;
    private final PlainJsonReader plain = new PlainJsonReader();
    private long line;
    private boolean startsAsArray;

    JsonLinesReader(RecordText text, StrictDecoder decoder, Consumer<String> warnings) {
        this.warnings = warnings;
        this.decoder = decoder;
        this.text = text;
    }

    @Override
    public Value next() throws IOException {
        while (true) {
            line++;
            Value object = nextObject();
            if (object != null) {
                return object;
            }
            String record = readLine();
            if (record == null) {
                if (startsAsArray && line == 2) {
                    warn(
                            "its only line is an array, and is one record. If the items are the records, name this file .json");
                }
                return ABSENT;
            }
            // Files that were joined each bring their byte order mark.
            record = record.startsWith("\uFEFF") ? record.substring(1) : record;
            if (!record.isBlank()) {
                return parse(record);
            }
        }
    }

    private @Nullable Value nextObject() throws IOException {
        if (!plain.hasLines() && !takeLines()) {
            return null;
        }
        Value object = plain.nextLine();
        if (object == null || !plain.hasLines()) {
            decoder.takenUpTo(plain.stop(), plain.linesTaken(), plain.isAscii());
        }
        return object;
    }

    private boolean takeLines() throws IOException {
        // The decoder must learn that lines are wanted even while some are decoded already, or it would never stop.
        decoder.stopAtLines();
        if (!text.ready()) {
            plain.start(decoder.wholeLines());
        }
        return plain.hasLines();
    }

    private Value parse(String record) {
        try {
            Value value = Json.parse(record);
            startsAsArray |= line == 1
                    && value instanceof ListValue list
                    && !list.items().isEmpty()
                    && list.items().get(0) instanceof RecordValue;
            return value;
        } catch (DataException e) {
            String remedy = line == 1 && record.strip().matches("[\\[{]")
                    ? ". JSON Lines has each record on one line: name this file .json"
                    : "";
            throw new DataException(e.code(), e.reason() + remedy, e)
                    .atLine(line, e.column())
                    .skipping(record);
        }
    }

    private @Nullable String readLine() throws IOException {
        text.startRecord();
        try {
            return text.readLine();
        } catch (DataException e) {
            throw e.atLine(line, 0);
        }
    }

    @Override
    public void warn(String warning) {
        warnings.accept(warning);
    }

    @Override
    public DataFormat format() {
        return DataFormat.JSON_LINES;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}

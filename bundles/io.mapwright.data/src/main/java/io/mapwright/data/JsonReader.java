package io.mapwright.data;

import static io.mapwright.data.Nothing.ABSENT;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.function.Consumer;

/** JSON. Its records are the items of a top-level array, or else the top-level values. */
final class JsonReader implements RecordReader {
    private final RecordText text;
    private final Consumer<String> warnings;
    private final JsonParser parser;
    private boolean inArray;
    private long line;

    JsonReader(RecordText text, Consumer<String> warnings) throws IOException {
        this.warnings = warnings;
        this.text = text;
        parser = Json.FACTORY.createParser(text);
    }

    @Override
    public Value next() throws IOException {
        text.startRecord();
        try {
            JsonToken token = parser.nextToken();
            while (token == (inArray ? JsonToken.END_ARRAY : JsonToken.START_ARRAY)) {
                inArray = !inArray;
                token = parser.nextToken();
            }
            line = parser.currentTokenLocation().getLineNr();
            return token == null ? ABSENT : Json.read(parser);
        } catch (JsonProcessingException e) {
            throw JsonErrors.malformed(e, parser);
        }
    }

    @Override
    public Value document() throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw new JsonParseException(parser, "the input is empty");
            }
            Value document = Json.read(parser);
            if (parser.nextToken() != null) {
                throw new JsonParseException(
                        parser, "more follows the document. To map record by record, give the map \"each\"");
            }
            return document;
        } catch (JsonProcessingException e) {
            throw JsonErrors.malformed(e, parser);
        }
    }

    @Override
    public Cursor cursor(String first) {
        return new JsonCursor(parser, text);
    }

    @Override
    public void warn(String warning) {
        warnings.accept(warning);
    }

    @Override
    public DataFormat format() {
        return DataFormat.JSON;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}

package io.mapwright.data;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A cursor over JSON. The items of a top-level array are top-level objects. */
record JsonCursor(JsonParser parser, RecordText text) implements Cursor {
    @Override
    public @Nullable RecordValue enterRoot() throws IOException {
        JsonToken token = advance();
        while (token == JsonToken.START_ARRAY || token == JsonToken.END_ARRAY) {
            token = advance();
        }
        return token == null ? null : requireNonNullElse(enter(), new RecordValue());
    }

    @Override
    public @Nullable String nextMember(String unrolled) throws IOException {
        JsonToken token = advance();
        while (token == JsonToken.END_ARRAY) {
            token = advance();
        }
        if (token != JsonToken.FIELD_NAME) {
            return token == null || token == JsonToken.END_OBJECT ? null : unrolled;
        }
        String name = parser.currentName();
        advance();
        return name;
    }

    @Override
    public boolean isAtItem() {
        return switch (parser.currentToken()) {
            case VALUE_NULL -> parser.getParsingContext().inArray();
            case START_ARRAY -> parser.getParsingContext().getParent().inArray();
            default -> true;
        };
    }

    @Override
    public void readInto(RecordValue parent, String name) throws IOException {
        parent.put(name, read());
    }

    @Override
    public Value read() throws IOException {
        try {
            return Json.read(parser);
        } catch (JsonProcessingException e) {
            throw JsonErrors.malformed(e, parser);
        }
    }

    @Override
    public @Nullable RecordValue enter() throws IOException {
        long line = line();
        return switch (parser.currentToken()) {
            case START_OBJECT -> new RecordValue();
            case START_ARRAY, VALUE_NULL -> null;
            default -> throw NestedRecords.noParent(read()).atLine(line, 0);
        };
    }

    @Override
    public long line() {
        return parser.currentTokenLocation().getLineNr();
    }

    @Override
    public void skip() throws IOException {
        int open = parser.currentToken().isStructStart() ? 1 : 0;
        while (open > 0) {
            JsonToken token = requireNonNull(advance());
            open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        }
    }

    /** Whatever is read whole from the next token on counts as a record. */
    private @Nullable JsonToken advance() throws IOException {
        text.startRecord();
        try {
            return parser.nextToken();
        } catch (JsonProcessingException e) {
            throw JsonErrors.malformed(e, parser);
        }
    }
}

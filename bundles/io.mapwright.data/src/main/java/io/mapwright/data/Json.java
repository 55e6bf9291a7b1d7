package io.mapwright.data;

import static io.mapwright.data.Nothing.ABSENT;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;

/** Values to and from JSON. */
public final class Json {
    static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(SizeLimits.DEPTH)
                    .maxStringLength(SizeLimits.TEXT)
                    .maxNumberLength(NumberValue.MAX_DIGITS)
                    .build())
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    private static final int BRIEF_LENGTH = 60;

    private Json() {}

    /** @throws DataException unless the text is exactly one JSON value */
    public static Value parse(String text) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            try {
                if (parser.nextToken() == null) {
                    throw new JsonParseException(parser, "there is no JSON value");
                }
                Value value = read(parser);
                if (parser.nextToken() != null) {
                    throw new JsonParseException(parser, "more follows the JSON value");
                }
                return value;
            } catch (JsonProcessingException e) {
                throw JsonErrors.malformed(e, parser);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String compact(Value value) {
        return render(value, false);
    }

    public static String pretty(Value value) {
        return render(value, true);
    }

    /** The value as a message shows it: JSON, cut short when long. */
    public static String brief(Value value) {
        String text = value == ABSENT ? "absent" : compact(value);
        return text.codePointCount(0, text.length()) <= BRIEF_LENGTH
                ? text
                : text.substring(0, text.offsetByCodePoints(0, BRIEF_LENGTH)) + "...";
    }

    private static String render(Value value, boolean indented) {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = FACTORY.createGenerator(text)) {
            write(indented ? indent(generator) : generator, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    static JsonGenerator utf8(OutputStream out) throws IOException {
        // Without this, characters beyond the basic plane come out as pairs of escapes.
        return FACTORY.createGenerator(out).enable(JsonGenerator.Feature.COMBINE_UNICODE_SURROGATES_IN_UTF8);
    }

    /** What stands between the quotes of a text. */
    static byte[] escaped(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator generator = utf8(bytes)) {
            generator.writeString(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Arrays.copyOfRange(bytes.toByteArray(), 1, bytes.size() - 1);
    }

    static JsonGenerator indent(JsonGenerator generator) {
        DefaultIndenter lines = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        return generator.setPrettyPrinter(
                new DefaultPrettyPrinter(separators).withObjectIndenter(lines).withArrayIndenter(lines));
    }

    /** Reads the value that starts at the current token. */
    static Value read(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case VALUE_STRING -> new TextValue(parser.getText());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new NumberValue(parser.getText());
            case VALUE_TRUE -> BooleanValue.TRUE;
            case VALUE_FALSE -> BooleanValue.FALSE;
            case VALUE_NULL -> Nothing.NULL;
            case START_OBJECT -> readRecord(parser);
            case START_ARRAY -> readList(parser);
            default -> throw new JsonParseException(parser, "a value is missing");
        };
    }

    private static RecordValue readRecord(JsonParser parser) throws IOException {
        RecordValue record = new RecordValue();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            parser.nextToken();
            int before = record.size();
            if (record.put(key, read(parser)).size() == before) {
                throw new JsonParseException(parser, JsonErrors.keyTwice(key));
            }
        }
        return record;
    }

    private static ListValue readList(JsonParser parser) throws IOException {
        ListValue list = new ListValue();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            list.items().add(read(parser));
        }
        return list;
    }

    static void write(JsonGenerator generator, Value value) throws IOException {
        if (value instanceof TextValue || value instanceof DateValue || value instanceof JavaValue) {
            generator.writeString(value.text());
        } else if (value instanceof NumberValue number) {
            generator.writeNumber(number.text());
        } else if (value instanceof RecordValue record) {
            generator.writeStartObject();
            for (int i = 0; i < record.size(); i++) {
                generator.writeFieldName(record.keyAt(i));
                write(generator, record.valueAt(i));
            }
            generator.writeEndObject();
        } else if (value instanceof ListValue list) {
            generator.writeStartArray();
            for (Value item : list.items()) {
                write(generator, item);
            }
            generator.writeEndArray();
        } else if (value instanceof BooleanValue) {
            generator.writeBoolean(value == BooleanValue.TRUE);
        } else {
            generator.writeNull();
        }
    }
}

package io.mapwright.data;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;

/** Writes indented JSON in UTF-8. */
public final class JsonWriter implements RecordWriter {
    /** How records stand in the file. */
    public enum Layout {
        /** One record, indented. */
        DOCUMENT,
        /** An indented array of the records. */
        ARRAY
    }

    private final JsonGenerator generator;
    private final Layout layout;

    public JsonWriter(OutputStream out, Layout layout) throws IOException {
        this.layout = layout;
        generator = Json.indent(Json.utf8(out));
        if (layout == Layout.ARRAY) {
            generator.writeStartArray();
        }
    }

    @Override
    public void write(Value record) throws IOException {
        Json.write(generator, record);
        if (layout != Layout.ARRAY) {
            generator.writeRaw('\n');
        }
    }

    @Override
    public void finish() throws IOException {
        if (layout == Layout.ARRAY) {
            generator.writeEndArray();
            generator.writeRaw('\n');
        }
        generator.close();
    }
}

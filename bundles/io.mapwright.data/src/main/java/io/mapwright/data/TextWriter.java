package io.mapwright.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Writes each record as a line of plain text in UTF-8. */
public record TextWriter(OutputStream out) implements RecordWriter {
    @Override
    public void write(Value record) throws IOException {
        String text = record instanceof Nothing ? "" : record.text();
        if (!Surrogates.arePaired(text)) {
            throw Surrogates.refusal(text);
        }
        out.write((text + "\n").getBytes(UTF_8));
    }

    @Override
    public void finish() throws IOException {
        out.flush();
    }
}

package io.mapwright.data;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes one record a line, in the bytes that Jackson would write. Jackson spells each text that needs an escape. */
public final class JsonLinesWriter implements RecordWriter {
    private static final int BYTES_AT_ONCE = 8000;

    private final OutputStream out;
    private final Utf8Buffer text = new Utf8Buffer(2 * BYTES_AT_ONCE);

    public JsonLinesWriter(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(Value record) throws IOException {
        add(record);
        text.add('\n');
        if (text.size() >= BYTES_AT_ONCE) {
            drain();
        }
    }

    private void add(Value value) {
        if (value instanceof TextValue plain) {
            addText(plain.text(), text);
        } else if (value instanceof NumberValue number && number.isWhole()) {
            text.addNumber(number.whole());
        } else {
            addOther(value);
        }
    }

    private void addOther(Value value) {
        if (value instanceof RecordValue record) {
            addRecord(record);
        } else if (value instanceof ListValue list) {
            addList(list.items());
        } else if (value instanceof DateValue || value instanceof JavaValue) {
            addText(value.text(), text);
        } else if (value instanceof NumberValue number) {
            text.addIfPlain(number.text(), '"');
        } else {
            text.addIfPlain(value instanceof Nothing ? "null" : value == BooleanValue.TRUE ? "true" : "false", '"');
        }
    }

    private void addRecord(RecordValue record) {
        KeyOrder order = record.order();
        SpelledKey[] keys = order == null ? null : order.spellings();
        for (int i = 0; i < record.size(); i++) {
            if (keys != null) {
                text.add(keys[i]);
            } else {
                text.add(i == 0 ? '{' : ',');
                addText(record.keyAt(i), text);
                text.add(':');
            }
            add(record.valueAt(i));
        }
        if (record.size() == 0) {
            text.add('{');
        }
        text.add('}');
    }

    private void addList(List<Value> items) {
        text.add('[');
        for (int i = 0; i < items.size(); i++) {
            if (i > 0) {
                text.add(',');
            }
            add(items.get(i));
        }
        text.add(']');
    }

    static void addText(String value, Utf8Buffer text) {
        text.add('"');
        if (!text.addIfPlain(value, '"')) {
            text.add(Json.escaped(value));
        }
        text.add('"');
    }

    private void drain() throws IOException {
        out.write(text.bytes(), 0, text.size());
        text.cutTo(0);
    }

    @Override
    public void finish() throws IOException {
        drain();
        out.flush();
    }
}

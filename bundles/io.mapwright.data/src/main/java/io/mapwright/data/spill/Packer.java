package io.mapwright.data.spill;

import static io.mapwright.data.Nothing.ABSENT;
import static io.mapwright.data.Nothing.NULL;

import io.mapwright.data.BooleanValue;
import io.mapwright.data.DateValue;
import io.mapwright.data.JavaValue;
import io.mapwright.data.ListValue;
import io.mapwright.data.NumberValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import java.util.Arrays;

/** Turns numbers, texts and values into bytes, from which an {@link Unpacker} gets back exactly the same. */
public final class Packer {
    static final int DIGIT_BITS = 7;
    static final int MORE = 1 << DIGIT_BITS;

    private byte[] bytes = new byte[128];
    private int size;

    enum Kind {
        ABSENT,
        NULL,
        FALSE,
        TRUE,
        TEXT,
        NUMBER,
        DATE,
        LIST,
        RECORD
    }

    /** @param number not negative */
    public Packer number(long number) {
        if (bytes.length - size < Long.BYTES * 2) {
            bytes = Arrays.copyOf(bytes, bytes.length * 2);
        }
        long rest = number;
        while (rest >= MORE) {
            bytes[size++] = (byte) (rest | MORE);
            rest >>>= DIGIT_BITS;
        }
        bytes[size++] = (byte) rest;
        return this;
    }

    /** Not as UTF-8, which would lose half of a surrogate pair. */
    public Packer text(String text) {
        number(text.length());
        for (int i = 0; i < text.length(); i++) {
            number(text.charAt(i));
        }
        return this;
    }

    /** An object of a Java caller comes back as its text. */
    public Packer value(Value value) {
        if (value instanceof TextValue text) {
            return choice(Kind.TEXT)
                    .text(text.text())
                    .choice(text.notation().mark())
                    .choice(text.notation().order())
                    .text(text.notation().currency());
        }
        if (value instanceof RecordValue record) {
            choice(Kind.RECORD).choice(record.markup()).number(record.size());
            record.forEach((key, field) -> text(key).value(field));
            number(record.interleaving().size());
            record.interleaving().forEach(this::text);
            return this;
        }
        if (value instanceof ListValue list) {
            choice(Kind.LIST).number(list.items().size());
            list.items().forEach(this::value);
            return this;
        }
        if (value instanceof NumberValue number) {
            return choice(Kind.NUMBER).text(number.text()).choice(number.kind());
        }
        if (value instanceof DateValue date) {
            return choice(Kind.DATE)
                    .text(date.temporal().getClass().getSimpleName())
                    .text(date.temporal().toString())
                    .text(date.text());
        }
        if (value instanceof JavaValue) {
            return value(new TextValue(value.text()));
        }
        return choice(
                value == ABSENT
                        ? Kind.ABSENT
                        : value == NULL ? Kind.NULL : value == BooleanValue.TRUE ? Kind.TRUE : Kind.FALSE);
    }

    @SuppressWarnings("EnumOrdinal") // The bytes never outlive the process.
    private Packer choice(Enum<?> constant) {
        return number(constant.ordinal());
    }

    public byte[] bytes() {
        return Arrays.copyOf(bytes, size);
    }
}

package io.mapwright.data.spill;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.data.BooleanValue;
import io.mapwright.data.DateValue;
import io.mapwright.data.ListValue;
import io.mapwright.data.Notation;
import io.mapwright.data.Nothing;
import io.mapwright.data.NumberValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads what a {@link Packer} wrote, in the same order. */
public final class Unpacker {
    private static final List<Packer.Kind> KINDS = List.of(Packer.Kind.values());
    private static final List<Notation.Mark> MARKS = List.of(Notation.Mark.values());
    private static final List<Notation.DateOrder> ORDERS = List.of(Notation.DateOrder.values());
    private static final List<RecordValue.Markup> MARKUPS = List.of(RecordValue.Markup.values());

    private static final List<NumberValue.Kind> NUMBERS = List.of(NumberValue.Kind.values());

    private final byte[] bytes;
    private int position;

    public Unpacker(byte[] bytes) {
        this.bytes = bytes;
    }

    public long number() {
        long number = 0;
        int shift = 0;
        byte digit;
        do {
            digit = bytes[position++];
            number |= (long) (digit & (Packer.MORE - 1)) << shift;
            shift += Packer.DIGIT_BITS;
        } while (digit < 0);
        return number;
    }

    public String text() {
        char[] text = new char[(int) number()];
        for (int i = 0; i < text.length; i++) {
            text[i] = (char) number();
        }
        return new String(text);
    }

    public Value value() {
        return switch (oneOf(KINDS)) {
            case ABSENT -> Nothing.ABSENT;
            case NULL -> Nothing.NULL;
            case FALSE -> BooleanValue.FALSE;
            case TRUE -> BooleanValue.TRUE;
            case TEXT -> new TextValue(text(), new Notation(oneOf(MARKS), oneOf(ORDERS), text()));
            case NUMBER -> new NumberValue(text(), oneOf(NUMBERS));
            case DATE -> new DateValue(temporal(text(), text()), text());
            case LIST -> new ListValue(several(this::value));
            case RECORD -> record();
        };
    }

    private static Temporal temporal(String type, String text) {
        return switch (type) {
            case "LocalDate" -> LocalDate.parse(text);
            case "LocalTime" -> LocalTime.parse(text);
            case "LocalDateTime" -> LocalDateTime.parse(text);
            case "OffsetTime" -> OffsetTime.parse(text);
            case "OffsetDateTime" -> OffsetDateTime.parse(text);
            default -> ZonedDateTime.parse(text);
        };
    }

    private RecordValue record() {
        RecordValue record = new RecordValue().as(oneOf(MARKUPS));
        for (long left = number(); left > 0; left--) {
            record.put(text(), value());
        }
        return record.interleaved(several(this::text));
    }

    private <T> List<T> several(Supplier<T> one) {
        List<T> all = new ArrayList<>();
        for (long left = number(); left > 0; left--) {
            all.add(one.get());
        }
        return all;
    }

    private <T> T oneOf(List<T> constants) {
        return constants.get((int) number());
    }
}

package io.mapwright.jdbc;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.mapwright.data.DateValue;
import io.mapwright.data.NumberValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Utf8Buffer;
import io.mapwright.data.Value;
import java.nio.ByteBuffer;
import java.time.LocalDate;

/** The short way into a cell for the texts, numbers and dates that plainly fit their column. They read back the same. */
final class PlainCells {

    private PlainCells() {}

    /** False if it added nothing, and the value must go through {@link Parameters}. */
    static boolean add(Value value, ColumnType type, CellForm form, Utf8Buffer bytes) {
        if (value instanceof TextValue plain) {
            return type.kind() == ColumnKind.TEXT
                    && (type.size() == 0 || plain.text().length() <= type.size())
                    && bytes.addIfPlain(plain.text(), '\\');
        }
        if (value instanceof NumberValue number) {
            return type.kind() == ColumnKind.DECIMAL
                    ? addDecimal(number, type, form, bytes)
                    : addWhole(number, type, form, bytes);
        }
        return type.kind() == ColumnKind.DATE && value instanceof DateValue date && addDay(date, form, bytes);
    }

    private static boolean addDecimal(NumberValue number, ColumnType type, CellForm form, Utf8Buffer bytes) {
        boolean fits = type.size() == 0
                ? number.isWrittenWithin(NumberValue.MAX_DIGITS, NumberValue.MAX_DIGITS)
                : number.isWrittenWithin(type.size() - type.scale(), type.scale());
        if (fits && form == CellForm.NUMERIC) {
            BinaryDecimals.add(number.text(), bytes);
            return true;
        }
        return fits && bytes.addIfPlain(number.text(), '\\');
    }

    private static boolean addWhole(NumberValue number, ColumnType type, CellForm form, Utf8Buffer bytes) {
        ColumnKind kind = type.kind();
        boolean fits = (kind == ColumnKind.INT32 || kind == ColumnKind.INT64 || kind == ColumnKind.INT16)
                && number.isWhole()
                && Math.abs(number.whole()) <= NumberParameters.largest(type);
        if (fits) {
            form.addWhole(number.whole(), bytes);
        }
        return fits;
    }

    private static boolean addDay(DateValue date, CellForm form, Utf8Buffer bytes) {
        LocalDate day = date.plainDay();
        if (day == null || !TimeParameters.isInRange(day)) {
            return false;
        }
        if (form == CellForm.DATE) {
            form.add(day, bytes);
            return true;
        }
        return bytes.addIfPlain(date.text(), '\\');
    }

    /** @param cell at the start of so many bytes that {@link #add} wrote */
    static Value read(ByteBuffer cell, int length, ColumnType type, CellForm form) {
        return switch (form) {
            case SMALLINT -> NumberValue.of(cell.getShort());
            case INTEGER -> NumberValue.of(cell.getInt());
            case BIGINT -> NumberValue.of(cell.getLong());
            case NUMERIC -> new NumberValue(BinaryDecimals.read(cell));
            case DATE -> DateValue.of(LocalDate.ofEpochDay(cell.getInt() + CellForm.FIRST_DAY));
            default -> {
                byte[] text = new byte[length];
                cell.get(text);
                yield read(new String(text, UTF_8), type);
            }
        };
    }

    private static Value read(String text, ColumnType type) {
        return switch (type.kind()) {
            case TEXT -> new TextValue(text);
            case DATE -> DateValue.of(LocalDate.parse(text));
            default -> new NumberValue(text);
        };
    }
}

package io.mapwright.engine.types;

import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.NumberValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import java.math.BigDecimal;

/** The limits of an output's schema. A value beyond one is refused, never cut or rounded. */
public final class Limits {
    private Limits() {}

    static void check(Value value, Shape shape) {
        if (value instanceof TextValue && shape.maxLength() > 0) {
            fit(value, shape.maxLength(), false);
        } else if (value instanceof NumberValue number) {
            range(number, shape.bits());
            digits(number, shape.precision(), shape.scale());
        }
        if (!shape.allowed().isEmpty() && shape.allowed().stream().noneMatch(allowed -> same(allowed, value))) {
            throw new DataException(
                    ErrorCode.INVALID_VALUE,
                    Json.brief(value) + " is not one of " + Json.brief(new ListValue(shape.allowed()))
                            + ". Translate it with a script");
        }
        if (shape.bounds().exist()) {
            shape.bounds().check(value, shape);
        }
    }

    /** Lengths count characters as people do, so that a cut never splits a surrogate pair. */
    public static Value fit(Value value, int maxLength, boolean truncate) {
        String text = value.text();
        int length = text.length() <= maxLength ? 0 : text.codePointCount(0, text.length());
        if (length <= maxLength) {
            return value;
        }
        if (truncate && value instanceof TextValue) {
            return new TextValue(text.substring(0, text.offsetByCodePoints(0, maxLength)));
        }
        throw new DataException(
                ErrorCode.STRING_TOO_LONG,
                Json.brief(value) + " has " + length + " characters, and at most " + maxLength + " fit. Shorten it"
                        + (value instanceof TextValue ? ", or give the action \"truncate: true\"" : ""));
    }

    /** A size up to which every whole number fits. */
    static long largestWhole(int bits, int precision, int scale) {
        long largest = bits == 0 ? Long.MAX_VALUE : (1L << (bits - 1)) - 1;
        if (precision == 0) {
            return largest;
        }
        int digits = Math.min(precision - scale, NumberValue.WHOLE_DIGITS);
        return scale < 0 || digits < 0
                ? -1
                : Math.min(largest, BigDecimal.TEN.pow(digits).longValue() - 1);
    }

    private static void range(NumberValue number, int bits) {
        // Every four bits hold more than one digit, so a short number needs no arithmetic.
        if (bits > 0
                && (number.text().length() > bits / 4 || !number.isPlainInteger())
                && number.decimal().toBigInteger().bitLength() >= bits) {
            throw new DataException(
                    ErrorCode.INVALID_INTEGER,
                    number.text() + " does not fit an integer of " + bits + " bits. Widen the target");
        }
    }

    private static void digits(NumberValue number, int precision, int scale) {
        if (precision == 0 || number.isWrittenWithin(precision - scale, scale)) {
            return;
        }
        BigDecimal decimal = number.decimal().stripTrailingZeros();
        if (decimal.scale() > scale) {
            throw new DataException(
                    ErrorCode.INVALID_NUMBER,
                    number.text() + " has more than " + scale + " decimals. Round it with the script round($(1), "
                            + scale + ")");
        }
        if (decimal.signum() != 0 && decimal.precision() - decimal.scale() > precision - scale) {
            throw new DataException(
                    ErrorCode.INVALID_NUMBER,
                    number.text() + " has more than " + (precision - scale)
                            + " digits before the point. Widen the target");
        }
    }

    private static boolean same(Value allowed, Value value) {
        return allowed instanceof NumberValue one && value instanceof NumberValue other
                ? one.decimal().compareTo(other.decimal()) == 0
                : allowed.text().equals(value.text());
    }
}

package io.mapwright.jdbc;

import static io.mapwright.jdbc.Parameters.refuse;

import io.mapwright.data.ErrorCode;
import io.mapwright.data.NumberValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Numbers for numeric columns. Left to itself, a database rounds what does not fit. */
final class NumberParameters {
    private static final Pattern NUMERIC_TEXT = Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?");

    private NumberParameters() {}

    static long largest(ColumnType integer) {
        return switch (integer.kind()) {
            case INT8 -> Byte.MAX_VALUE;
            case INT16 -> Short.MAX_VALUE;
            case INT32 -> Integer.MAX_VALUE;
            default -> Long.MAX_VALUE;
        };
    }

    static Long integer(Value value, ColumnType type) {
        long largest = largest(type);
        if (value instanceof NumberValue number && number.isWhole() && Math.abs(number.whole()) <= largest) {
            return number.whole();
        }
        BigDecimal number = parse(value, ErrorCode.INVALID_INTEGER);
        if (number.stripTrailingZeros().scale() > 0) {
            throw refuse(
                    ErrorCode.INVALID_INTEGER,
                    value,
                    "is not a whole number, as " + type + " needs. Round it in the map");
        }
        if (number.compareTo(BigDecimal.valueOf(largest)) > 0
                || number.compareTo(BigDecimal.valueOf(-largest - 1)) < 0) {
            throw refuse(
                    ErrorCode.INVALID_INTEGER,
                    value,
                    "is outside the range of " + type + ", " + (-largest - 1) + " to " + largest
                            + ". Correct it, or widen the column");
        }
        return number.longValueExact();
    }

    static BigDecimal decimal(Value value, ColumnType type) {
        BigDecimal number = parse(value, ErrorCode.INVALID_NUMBER);
        if (type.size() > 0 && number.signum() != 0) {
            if (type.kind() == ColumnKind.DECIMAL_FLOAT) {
                requireUnrounded(number.stripTrailingZeros().precision() <= type.size(), value, type);
            } else {
                requireUnrounded(
                        number.scale() <= type.scale()
                                || number.stripTrailingZeros().scale() <= type.scale(),
                        value,
                        type);
                if (number.precision() - number.scale() > type.size() - type.scale()) {
                    throw refuse(
                            ErrorCode.INVALID_NUMBER,
                            value,
                            "is too large for " + type + ". Correct it, or widen the column");
                }
            }
        }
        // A negative scale would be sent with an exponent.
        return number.scale() < 0 ? number.setScale(0, RoundingMode.UNNECESSARY) : number;
    }

    /** Takes a number if the stored one, read to as many digits as were given, is the same. */
    static Number floating(Value value, ColumnType type) {
        BigDecimal number = parse(value, ErrorCode.INVALID_NUMBER).stripTrailingZeros();
        boolean single = type.kind() == ColumnKind.FLOAT32;
        double stored = single ? Float.parseFloat(number.toString()) : Double.parseDouble(number.toString());
        if (Double.isInfinite(stored)) {
            throw refuse(
                    ErrorCode.INVALID_NUMBER, value, "is too large for " + type + ". Correct it, or widen the column");
        }
        BigDecimal readBack = new BigDecimal(stored).round(new MathContext(number.precision(), RoundingMode.HALF_EVEN));
        requireUnrounded(readBack.compareTo(number) == 0, value, type);
        return single ? (Number) (float) stored : (Number) stored;
    }

    private static void requireUnrounded(boolean fits, Value value, ColumnType type) {
        if (!fits) {
            throw refuse(
                    ErrorCode.INVALID_NUMBER,
                    value,
                    "would be rounded by " + type + ". Round it in the map, or widen the column");
        }
    }

    private static BigDecimal parse(Value value, ErrorCode code) {
        if (value instanceof NumberValue number) {
            return number.decimal();
        }
        if (value instanceof TextValue text
                && text.text().length() <= NumberValue.MAX_DIGITS
                && NUMERIC_TEXT.matcher(text.text()).matches()) {
            return new NumberValue(text.text()).decimal();
        }
        throw refuse(code, value, "is not a number. Correct it, or give its action a numberFormat");
    }
}

package io.mapwright.engine.types;

import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.Json;
import io.mapwright.data.Notation;
import io.mapwright.data.NumberSpelling;
import io.mapwright.data.NumberValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers from text without passing through binary. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]{1,4})?");

    private Numbers() {}

    public static NumberValue number(Value value) {
        NumberValue number = parse(value);
        if (number == null) {
            refuseDoubt(value, ErrorCode.INVALID_NUMBER);
            String remedy = !NumberSpelling.currency(bare(value)).isEmpty()
                    ? "A currency sign is dropped only if it is the one sign in its column. Remove it with a script"
                    : value.text().matches(".*[0-9][ ,'][0-9].*")
                            ? "Name its separators with numberFormat, such as \".,\" for 1.234,5"
                            : "Correct it, or type the field as text";
            throw new DataException(ErrorCode.INVALID_NUMBER, Json.brief(value) + " is not a number. " + remedy);
        }
        return number;
    }

    static NumberValue integer(Value value) {
        NumberValue number = parse(value);
        if (number != null && number.isPlainInteger()) {
            return number;
        }
        if (number == null) {
            refuseDoubt(value, ErrorCode.INVALID_INTEGER);
        }
        if (number == null || number.decimal().stripTrailingZeros().scale() > 0) {
            String remedy = number == null
                    ? "Correct it, or type the field as text"
                    : "Round it with a script, or type the field as a number";
            throw new DataException(ErrorCode.INVALID_INTEGER, Json.brief(value) + " is not a whole number. " + remedy);
        }
        return new NumberValue(number.decimal().toBigInteger().toString());
    }

    static @Nullable NumberValue parse(Value value) {
        if (value instanceof NumberValue number) {
            return number;
        }
        if (!(value instanceof TextValue)) {
            return null;
        }
        if (NumberValue.isJsonNumber(value.text()) && readsPlainly(value)) {
            return new NumberValue(value.text());
        }
        String text = bare(value);
        return switch (Notation.of(value).mark()) {
            case PLAIN, STORED -> plain(text);
            case POINT -> spelled(text, '.');
            case COMMA -> spelled(text, ',');
            case LIKELY_POINT -> text.indexOf(',') < 0 ? spelled(text, '.') : beyondDoubt(text);
            case UNKNOWN -> beyondDoubt(text);
        };
    }

    /** Only a point can mean something else in another notation. */
    private static boolean readsPlainly(Value text) {
        return hasDecimalPoint(Notation.of(text)) || text.text().indexOf('.') < 0;
    }

    static boolean hasDecimalPoint(Notation notation) {
        return notation.mark() != Notation.Mark.COMMA && notation.mark() != Notation.Mark.UNKNOWN;
    }

    static String bare(Value text) {
        return Notation.of(text).withoutCurrency(text.text()).strip();
    }

    private static @Nullable NumberValue spelled(String text, char mark) {
        NumberValue number = mark == '.' || text.indexOf('.') < 0 ? plain(text) : null;
        String respelled = number == null ? NumberSpelling.read(text, mark) : null;
        return respelled == null ? number : plain(respelled);
    }

    private static @Nullable NumberValue beyondDoubt(String text) {
        NumberValue withPoint = spelled(text, '.');
        if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
            return withPoint;
        }
        NumberValue withComma = spelled(text, ',');
        return withPoint == null ? withComma : withComma == null || withComma.equals(withPoint) ? withPoint : null;
    }

    /** Explains a cell that is a number, but with two meanings or against the rest of its column. */
    private static void refuseDoubt(Value value, ErrorCode code) {
        Notation.Mark mark = Notation.of(value).mark();
        NumberValue withPoint = spelled(bare(value), '.');
        NumberValue withComma = spelled(bare(value), ',');
        if (mark == Notation.Mark.PLAIN || (withPoint == null && withComma == null)) {
            return;
        }
        String cause = withPoint != null && withComma != null
                ? " is " + withPoint.text() + " with a decimal point and " + withComma.text()
                        + " with a decimal comma, and the file does not show which it has. Give"
                : " does not fit the decimal " + (withPoint == null ? "point" : "comma")
                        + " of its column. Correct it, or give";
        throw new DataException(
                code,
                Json.brief(value) + cause
                        + " the input \"decimalMark: point\" or \"decimalMark: comma\", or the action a numberFormat");
    }

    private static @Nullable NumberValue plain(String text) {
        if (NumberValue.isJsonNumber(text)) {
            return new NumberValue(text);
        }
        return text.length() <= NumberValue.MAX_DIGITS && DECIMAL.matcher(text).matches()
                ? NumberValue.of(new BigDecimal(text))
                : null;
    }
}

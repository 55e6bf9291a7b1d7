package io.mapwright.data;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A number, held as the digits it came with so that a copy never changes them. */
public final class NumberValue implements Value {
    /** So many digits always fit a {@code long}. */
    public static final int WHOLE_DIGITS = 18;

    private static final long WHOLE_LIMIT = 1_000_000_000_000_000_000L;
    private static final long NOT_WHOLE = Long.MIN_VALUE;

    /** Beyond this, writing a number without its exponent would take unreasonable room. */
    public static final int MAX_DIGITS = 1000;

    /** Counts and quantities are everywhere, and need no objects of their own. */
    private static final NumberValue[] SMALL = small(1000);

    private final long whole;
    private final Kind kind;

    /** A whole number is spelled only when someone asks. Two threads may each do that. */
    private @Nullable String text;

    /** The Java type of a number. */
    public enum Kind {
        /** An integer or a decimal, as its digits suggest. */
        WRITTEN,
        DECIMAL,
        FLOAT
    }

    public NumberValue(String text) {
        this(text, Kind.WRITTEN);
    }

    /**
     * @param text a JSON number
     * @param kind what a Java caller gets it as; no part of its identity
     */
    public NumberValue(String text, Kind kind) {
        this.text = text;
        this.kind = kind;
        whole = wholeOf(text);
    }

    private NumberValue(long whole, @Nullable String text) {
        this.whole = whole;
        this.text = text;
        kind = Kind.WRITTEN;
    }

    private static NumberValue[] small(int count) {
        NumberValue[] numbers = new NumberValue[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = new NumberValue(i, null);
        }
        return numbers;
    }

    public static NumberValue of(long value) {
        if (value >= 0 && value < SMALL.length) {
            return SMALL[(int) value];
        }
        return value > -WHOLE_LIMIT && value < WHOLE_LIMIT
                ? new NumberValue(value, null)
                : new NumberValue(Long.toString(value));
    }

    /** Null unless the text spells a {@link #isWhole whole} number. */
    public static @Nullable NumberValue whole(String text) {
        long whole = wholeOf(text);
        return whole == NOT_WHOLE ? null : of(whole);
    }

    /** Null unless the text is a JSON number with a fraction and no exponent. */
    public static @Nullable NumberValue fraction(String text) {
        int start = has(text, 0, '-') ? 1 : 0;
        int point = has(text, start, '0') ? start + 1 : afterDigits(text, start);
        boolean plain =
                has(text, point, '.') && afterDigits(text, point + 1) == text.length() && text.length() <= MAX_DIGITS;
        return plain ? new NumberValue(NOT_WHOLE, text) : null;
    }

    private static long wholeOf(String text) {
        int length = text.length();
        int start = has(text, 0, '-') ? 1 : 0;
        if (length == start || length - start > WHOLE_DIGITS || (length > 1 && text.charAt(start) == '0')) {
            return NOT_WHOLE;
        }
        long value = 0;
        for (int i = start; i < length; i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return NOT_WHOLE;
            }
            value = value * 10 + digit;
        }
        return start == 0 ? value : -value;
    }

    /** Whether it is an integer of at most {@link #WHOLE_DIGITS} digits, spelled as Java spells a {@code long}. */
    public boolean isWhole() {
        return whole != NOT_WHOLE;
    }

    /** Its value, if it {@link #isWhole is whole}. */
    public long whole() {
        return whole;
    }

    public Kind kind() {
        return kind;
    }

    @Override
    public String text() {
        String spelled = text;
        if (spelled == null) {
            spelled = Long.toString(whole);
            text = spelled;
        }
        return spelled;
    }

    public static NumberValue of(BigDecimal value) {
        return new NumberValue(Math.abs(value.scale()) > MAX_DIGITS ? value.toString() : value.toPlainString());
    }

    public static boolean isJsonNumber(String text) {
        int start = has(text, 0, '-') ? 1 : 0;
        int end = has(text, start, '0') ? start + 1 : afterDigits(text, start);
        if (has(text, end, '.')) {
            end = afterDigits(text, end + 1);
        }
        if (has(text, end, 'e') || has(text, end, 'E')) {
            end = afterDigits(text, end + (has(text, end + 1, '-') || has(text, end + 1, '+') ? 2 : 1));
        }
        return end == text.length() && end <= MAX_DIGITS;
    }

    private static boolean has(String text, int position, char wanted) {
        return position >= 0 && position < text.length() && text.charAt(position) == wanted;
    }

    /** Negative if there is no digit. */
    private static int afterDigits(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end > start ? end : -1;
    }

    /** Whether it is spelled with neither a fraction nor an exponent. */
    public boolean isPlainInteger() {
        return isWhole() || (text().indexOf('.') < 0 && text().indexOf('e') < 0 && text().indexOf('E') < 0);
    }

    /** Whether it has no exponent, and at most so many characters before and after its point. */
    public boolean isWrittenWithin(int before, int after) {
        String digits = text();
        int point = digits.length();
        for (int i = 0; i < digits.length(); i++) {
            char c = digits.charAt(i);
            if (c > '9') {
                return false;
            }
            point = c == '.' ? i : point;
        }
        return point <= before && Math.max(0, digits.length() - point - 1) <= after;
    }

    /** @throws DataException if the exponent is too large to calculate with */
    public BigDecimal decimal() {
        try {
            BigDecimal decimal = isWhole() ? BigDecimal.valueOf(whole) : new BigDecimal(text());
            if (Math.abs((long) decimal.scale()) > MAX_DIGITS) {
                throw new NumberFormatException();
            }
            return decimal;
        } catch (NumberFormatException e) {
            throw new DataException(ErrorCode.INVALID_NUMBER, text() + " has more than " + MAX_DIGITS + " digits");
        }
    }

    public NumberValue as(Kind other) {
        return new NumberValue(text(), other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NumberValue number
                && whole == number.whole
                && (isWhole() || text().equals(number.text()));
    }

    @Override
    public int hashCode() {
        return isWhole() ? Long.hashCode(whole) : text().hashCode();
    }

    @Override
    public String toString() {
        return text();
    }
}

package io.mapwright.engine.types;

import io.mapwright.data.NumberValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.model.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * The texts and numbers that plainly fit a shape, as most do. A limit is negative if nothing is within it.
 *
 * @param largestWhole either way from zero
 * @param readsDigits whether a text of digits is a number
 * @param before how many characters any other number may have before its point
 * @param after how many after it
 */
public record Glance(int longestText, long largestWhole, boolean readsDigits, int before, int after) {
    private static final int ALL = Integer.MAX_VALUE;

    public static final Glance NOTHING = new Glance(-1, -1, false, -1, -1);
    static final Glance ANYTHING = new Glance(ALL, Long.MAX_VALUE, false, ALL, ALL);
    private static final Glance TEXTS = new Glance(ALL, -1, false, -1, -1);
    private static final Glance INTEGERS = new Glance(-1, Long.MAX_VALUE, true, -1, -1);
    private static final Glance NUMBERS = new Glance(-1, Long.MAX_VALUE, true, ALL, ALL);

    static Glance of(TypeKind kind) {
        return switch (kind) {
            case ANY -> ANYTHING;
            case STRING -> TEXTS;
            case INTEGER -> INTEGERS;
            case NUMBER -> NUMBERS;
            default -> NOTHING;
        };
    }

    /** A limit of 0 is none. */
    Glance within(int maxLength, int bits, int precision, int scale) {
        long largest = Limits.largestWhole(bits, precision, scale);
        return new Glance(
                maxLength > 0 ? Math.min(longestText, maxLength) : longestText,
                Math.min(largestWhole, largest),
                readsDigits,
                largest < 0 || bits > 0 ? -1 : Math.min(before, precision - scale),
                Math.min(after, scale));
    }

    /** What the conversion gives; null if it must look closer. */
    public @Nullable Value at(Value value) {
        if (value instanceof TextValue text) {
            return text.text().length() <= longestText ? text : readsDigits ? digits(text) : null;
        }
        return value instanceof NumberValue number && holds(number) ? number : null;
    }

    /** Digits with no zero before them are the same number in every notation. */
    private @Nullable Value digits(TextValue text) {
        NumberValue number = NumberValue.whole(text.text());
        if (number == null && after >= 0 && Numbers.hasDecimalPoint(text.notation())) {
            number = NumberValue.fraction(text.text());
        }
        return number != null && holds(number) ? number : null;
    }

    private boolean holds(NumberValue number) {
        return number.isWhole()
                ? Math.abs(number.whole()) <= largestWhole
                : before == ALL || number.isWrittenWithin(before, after);
    }
}

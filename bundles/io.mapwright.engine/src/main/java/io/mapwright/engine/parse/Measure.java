package io.mapwright.engine.parse;

import static io.mapwright.data.Nothing.ABSENT;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.NumberValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** @param unit empty if it has none */
public record Measure(BigDecimal amount, String unit) {
    public static final String AMOUNT = "value";
    static final String UNIT = "unit";

    private static final Pattern SPELLING = Pattern.compile(
            "([-+]?(?:[0-9]{1,400}(?:\\.[0-9]{0,400})?|\\.[0-9]{1,400})(?:[eE][-+]?[0-9]{1,2})?+)\\s*+([^-+0-9.,:\\s].*)?");

    private static final Pattern EXPONENT = Pattern.compile("[eE][-+]?[0-9]");

    /** Null if the text is not a number and then perhaps a unit. */
    static @Nullable Measure parse(String text) {
        Matcher parts = SPELLING.matcher(text);
        // An exponent too long to read must not pass for a unit.
        return !parts.matches()
                        || EXPONENT.matcher(String.valueOf(parts.group(2))).lookingAt()
                ? null
                : new Measure(new BigDecimal(parts.group(1)), requireNonNullElse(parts.group(2), ""));
    }

    /** The measure that a field holds, of which a plain number is one; else null. */
    public static @Nullable Measure of(Value value) {
        Value amount = value instanceof RecordValue record ? record.get(AMOUNT) : value;
        return amount instanceof NumberValue number
                ? new Measure(number.decimal(), RecordValue.at(value, UNIT).text())
                : null;
    }

    /** A bare number counts in that unit. Null if its own does not convert. */
    public @Nullable Measure in(String other) {
        BigDecimal converted = unit.isEmpty() ? amount : Units.convert(amount, unit, other);
        return converted == null ? null : new Measure(converted, other);
    }

    RecordValue value() {
        return new RecordValue()
                .put(AMOUNT, NumberValue.of(amount))
                .put(UNIT, unit.isEmpty() ? ABSENT : new TextValue(unit));
    }
}

package io.mapwright.engine.types;

import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.DataException;
import io.mapwright.data.DateValue;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.Json;
import io.mapwright.data.NumberValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.model.SchemaType;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a schema asks of a single value besides its size: a least length, patterns and a range. */
final class Bounds {
    private final int minLength;
    private final List<TextPattern> patterns;
    private final List<Bound> range = new ArrayList<>();
    private final boolean exist;

    /** @param side -1 for a minimum, 1 for a maximum */
    private record Bound(Value limit, int side, boolean exclusive) {}

    Bounds(SchemaType type) {
        minLength = type.getMinLength();
        patterns = type.getPatterns().isEmpty()
                ? List.of()
                : type.getPatterns().stream().map(TextPattern::new).toList();
        bound(type.getMinimum(), -1, type.isExclusiveMinimum());
        bound(type.getMaximum(), 1, type.isExclusiveMaximum());
        exist = minLength > 0 || !patterns.isEmpty() || !range.isEmpty();
    }

    boolean exist() {
        return exist;
    }

    private void bound(@Nullable String json, int side, boolean exclusive) {
        if (json != null) {
            Value limit = Json.parse(json);
            range.add(new Bound(requireNonNullElse(Dates.parse(limit), limit), side, exclusive));
        }
    }

    List<String> unreadablePatterns() {
        return patterns.isEmpty()
                ? List.of()
                : patterns.stream()
                        .filter(pattern -> !pattern.isReadable())
                        .map(TextPattern::source)
                        .toList();
    }

    void check(Value value, Shape shape) {
        if (!shape.isNumeric() && (value instanceof TextValue || value instanceof DateValue)) {
            int length = minLength == 0
                    ? 0
                    : value.text().codePointCount(0, value.text().length());
            if (length < minLength) {
                throw new DataException(
                        ErrorCode.INVALID_VALUE,
                        Json.brief(value) + " has " + length + (length == 1 ? " character" : " characters")
                                + ", and the least is " + minLength
                                + ". Correct it, or leave the field out with \"if\"");
            }
            patterns.forEach(pattern -> pattern.check(value));
        }
        for (Bound bound : range) {
            Integer order = compare(value, bound, shape);
            if (order != null && (Integer.signum(order) == bound.side || (order == 0 && bound.exclusive))) {
                String relation = bound.side < 0
                        ? bound.exclusive ? "above " : "at least "
                        : bound.exclusive ? "below " : "at most ";
                throw new DataException(
                        shape.isNumeric() ? ErrorCode.INVALID_NUMBER : ErrorCode.INVALID_DATE,
                        Json.brief(value) + " is out of range: it must be " + relation + bound.limit.text()
                                + ". Correct it, or widen the target");
            }
        }
    }

    /** Null if the two have no order, as when only one has an offset. */
    private static @Nullable Integer compare(Value value, Bound bound, Shape shape) {
        if (bound.limit instanceof NumberValue limit && shape.isNumeric()) {
            if (value instanceof NumberValue number) {
                return number.decimal().compareTo(limit.decimal());
            }
            return value.text().equals("NaN") ? bound.side : value.text().startsWith("-") ? -1 : 1;
        }
        if (value instanceof DateValue date
                && bound.limit instanceof DateValue limit
                && date.temporal().getClass().equals(limit.temporal().getClass())) {
            ChronoUnit unit = date.temporal() instanceof LocalDate ? ChronoUnit.DAYS : ChronoUnit.MILLIS;
            return Long.signum(limit.temporal().until(date.temporal(), unit));
        }
        return null;
    }
}

package io.mapwright.engine.types;

import io.mapwright.data.DataException;
import io.mapwright.data.DateValue;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.Json;
import io.mapwright.data.Notation;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.model.TypeKind;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A {@code dateFormat}: java.time letters, English names, and no day that the calendar lacks. */
public final class DatePattern {
    private final String format;
    private final DateTimeFormatter formatter;
    private final @Nullable DigitLayout layout;

    /** @throws IllegalArgumentException with the reason, if it is no pattern or one that is nearly always a slip */
    public DatePattern(String format) {
        this.format = format;
        String letters = format.replaceAll("'[^']*'", "");
        refuse(
                letters.contains("Y") && !letters.contains("w"),
                "Y is the year of the week; write yyyy for the calendar year");
        refuse(
                letters.contains("D") && letters.contains("M"),
                "D is the day of the year; write dd for the day of the month");
        refuse(
                letters.contains("m") && letters.contains("d") && !letters.contains("M") && !letters.contains("L"),
                "m is the minute; write MM for the month");
        refuse(
                letters.contains("h") && !letters.contains("a"),
                "h counts to 12 and needs an a for AM or PM; write HH to count to 24");
        DateTimeFormatterBuilder builder =
                new DateTimeFormatterBuilder().parseCaseInsensitive().appendPattern(format);
        if (letters.contains("y") && !letters.contains("G")) {
            builder.parseDefaulting(ChronoField.ERA, 1);
        }
        formatter = builder.toFormatter(Locale.ENGLISH).withResolverStyle(ResolverStyle.STRICT);
        layout = DigitLayout.of(format);
    }

    private static void refuse(boolean slip, String reason) {
        if (slip) {
            throw new IllegalArgumentException(reason);
        }
    }

    /** A format that names both a date and a time gives a date or time target the part it asks for. */
    public Value read(Value value, TypeKind target) {
        if (value instanceof DateValue) {
            return value;
        }
        if (layout != null
                && target != TypeKind.TIME
                && layout.length() == value.text().length()
                && !Notation.isStored(value)
                && layout.readStart(value.text()) instanceof LocalDate day) {
            return DateValue.of(day);
        }
        DateValue stored = Notation.isStored(value) ? Dates.stored(value) : null;
        try {
            TemporalAccessor parsed =
                    stored != null ? stored.temporal() : parse(value.text().strip());
            LocalDate day = target == TypeKind.TIME ? null : parsed.query(TemporalQueries.localDate());
            LocalTime time = target == TypeKind.DATE ? null : parsed.query(TemporalQueries.localTime());
            boolean zoned = parsed.query(TemporalQueries.zone()) != null;
            if (day != null && time != null) {
                return DateValue.of(zoned ? ZonedDateTime.from(parsed).toOffsetDateTime() : day.atTime(time));
            }
            if (time != null) {
                return DateValue.of(zoned ? OffsetTime.from(parsed) : time);
            }
            return DateValue.of(day != null ? day : LocalDate.from(parsed));
        } catch (DateTimeException e) {
            throw new DataException(
                    ErrorCode.INVALID_DATE,
                    Json.brief(value) + " is not a date in the format " + format + ". Correct it, or change dateFormat",
                    e);
        }
    }

    private TemporalAccessor parse(String text) {
        Temporal read = layout != null && layout.length() == text.length() ? layout.readStart(text) : null;
        return read != null ? read : formatter.parse(text);
    }

    public Value write(Value value) {
        DateValue date = value instanceof DateValue known ? known : Dates.parse(value);
        try {
            if (date != null) {
                return new TextValue(formatter.format(date.temporal()));
            }
        } catch (DateTimeException lacksAField) {
            // Reported below, like text that is no date at all.
        }
        throw new DataException(
                ErrorCode.INVALID_DATE, Json.brief(value) + " cannot be written as " + format + ". Change dateFormat");
    }
}

package io.mapwright.jdbc;

import static io.mapwright.jdbc.Parameters.refuse;

import io.mapwright.data.DateValue;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.Value;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.regex.Pattern;

/** Dates and times for their columns, with no part dropped and no zone assumed but UTC. */
final class TimeParameters {
    private static final int NANO_DIGITS = 9;
    private static final int LAST_YEAR = 9999;
    private static final Pattern SPACE_AFTER_DATE = Pattern.compile("(?<=^\\d{4}-\\d\\d-\\d\\d) ");

    private TimeParameters() {}

    static Temporal of(Value value, ColumnType type) {
        TemporalAccessor given = value instanceof DateValue date ? date.temporal() : parse(value);
        if (given instanceof LocalDate day && type.kind() == ColumnKind.DATE && isInRange(day)) {
            return day;
        }
        LocalDate date = given.query(TemporalQueries.localDate());
        LocalTime time = given.query(TemporalQueries.localTime());
        ZoneOffset offset = given.query(TemporalQueries.offset());
        ColumnKind kind = type.kind();

        // A time zone rule has put it in the zone that the column is meant to be read in.
        boolean placed = given instanceof ZonedDateTime;
        if (offset != null && !placed && kind != ColumnKind.ZONED_TIME && kind != ColumnKind.ZONED_TIMESTAMP) {
            throw refuse(
                    ErrorCode.INVALID_DATE,
                    value,
                    "has an offset, which " + type
                            + " would lose. Remove it in the map, or use a column with a time zone");
        }
        ZoneOffset zone = offset != null ? offset : ZoneOffset.UTC;
        if (time != null && kind != ColumnKind.DATE && decimals(time) > type.scale()) {
            throw refuse(
                    ErrorCode.INVALID_DATE,
                    value,
                    "would be rounded: the column keeps " + type.scale() + " decimals of a second. Cut it in the map");
        }
        if (kind == ColumnKind.TIME || kind == ColumnKind.ZONED_TIME) {
            if (date != null || time == null) {
                throw refuse(
                        ErrorCode.INVALID_DATE, value, "has a date, which " + type + " would lose. Map the time alone");
            }
            return kind == ColumnKind.TIME ? time : OffsetTime.of(time, zone);
        }
        if (date == null || !isInRange(date)) {
            throw refuse(ErrorCode.INVALID_DATE, value, "has no date in the years 1 to 9999, as " + type + " needs");
        }
        LocalDateTime moment = date.atTime(time != null ? time : LocalTime.MIDNIGHT);
        if (kind == ColumnKind.DATE) {
            if (!moment.equals(date.atStartOfDay())) {
                throw refuse(
                        ErrorCode.INVALID_DATE,
                        value,
                        "has a time of day, which a date would lose. Map the date alone");
            }
            return date;
        }
        return kind == ColumnKind.TIMESTAMP ? moment : OffsetDateTime.of(moment, zone);
    }

    static boolean isInRange(LocalDate date) {
        return date.getYear() >= 1 && date.getYear() <= LAST_YEAR;
    }

    private static int decimals(LocalTime time) {
        return time.getNano() == 0
                ? 0
                : BigDecimal.valueOf(time.getNano(), NANO_DIGITS)
                        .stripTrailingZeros()
                        .scale();
    }

    private static TemporalAccessor parse(Value value) {
        String text = value.text().indexOf(' ') < 0
                ? value.text()
                : SPACE_AFTER_DATE.matcher(value.text()).replaceFirst("T");
        DateTimeFormatter format = text.indexOf(':') == 2
                ? DateTimeFormatter.ISO_TIME
                : text.indexOf(':') < 0 ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.ISO_DATE_TIME;
        try {
            return format.parse(text);
        } catch (DateTimeException e) {
            throw refuse(
                    ErrorCode.INVALID_DATE,
                    value,
                    "is not a date or time such as 2026-01-31 or 14:30:00. Correct it, or give its action a dateFormat");
        }
    }
}

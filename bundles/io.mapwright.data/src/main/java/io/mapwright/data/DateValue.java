package io.mapwright.data;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** A date, a time or both. */
public final class DateValue implements Value {
    private static final int LAST_PLAIN_YEAR = 9999;
    private static final int DAY_LENGTH = 10;

    private final Temporal temporal;

    /** A day is spelled only when someone asks. Two threads may each do that. */
    private @Nullable String text;

    /** @param text its ISO 8601 spelling; that of the source if the source had one */
    public DateValue(Temporal temporal, String text) {
        this.temporal = temporal;
        this.text = text;
    }

    private DateValue(LocalDate day) {
        temporal = day;
    }

    public static DateValue of(Temporal temporal) {
        if (temporal instanceof LocalDate day) {
            return new DateValue(day);
        }
        // The classes' own toString drops zero seconds, which RFC 3339 requires.
        if (temporal instanceof LocalDateTime) {
            return new DateValue(temporal, DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(temporal));
        }
        if (temporal instanceof OffsetDateTime || temporal instanceof ZonedDateTime) {
            return new DateValue(temporal, DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(temporal));
        }
        boolean time = temporal instanceof LocalTime || temporal instanceof OffsetTime;
        return new DateValue(temporal, time ? DateTimeFormatter.ISO_TIME.format(temporal) : temporal.toString());
    }

    /**
     * A local date, time or date-time, or one of the last two with an offset. A date-time in a zone is one that was put
     * there on purpose, so that a target with no zone may take its local time.
     */
    public Temporal temporal() {
        return temporal;
    }

    @Override
    public String text() {
        String spelled = text;
        if (spelled == null) {
            spelled = spelling((LocalDate) temporal);
            text = spelled;
        }
        return spelled;
    }

    /** Null unless it is a day that is spelled as yyyy-MM-dd. */
    public @Nullable LocalDate plainDay() {
        String spelled = text;
        return temporal instanceof LocalDate day
                        && (spelled == null ? hasPlainYear(day) : spelled.length() == DAY_LENGTH)
                ? day
                : null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DateValue date && temporal.equals(date.temporal) && text().equals(date.text());
    }

    @Override
    public int hashCode() {
        return temporal.hashCode();
    }

    @Override
    public String toString() {
        return text();
    }

    private static boolean hasPlainYear(LocalDate day) {
        return day.getYear() >= 0 && day.getYear() <= LAST_PLAIN_YEAR;
    }

    private static String spelling(LocalDate day) {
        if (!hasPlainYear(day)) {
            return day.toString();
        }
        char[] text = {0, 0, 0, 0, '-', 0, 0, '-', 0, 0};
        int digits = (day.getYear() * 100 + day.getMonthValue()) * 100 + day.getDayOfMonth();
        for (int i = text.length - 1; i >= 0; i--) {
            if (text[i] != '-') {
                text[i] = (char) ('0' + digits % 10);
                digits /= 10;
            }
        }
        return new String(text);
    }
}

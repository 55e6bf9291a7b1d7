package io.mapwright.engine.types;

import static java.util.Objects.requireNonNullElse;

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
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** Reads dates and times. None is ever moved to another zone. */
final class Dates {
    private Dates() {}

    static DateValue convert(Value value, TypeKind kind) {
        if (kind == TypeKind.DATE && value instanceof DateValue day && day.temporal() instanceof LocalDate) {
            return day;
        }
        DateValue date = value instanceof DateValue known ? known : parse(value);
        if (date == null) {
            String example =
                    kind == TypeKind.DATE ? "2026-01-31" : kind == TypeKind.TIME ? "14:30:00" : "2026-01-31T14:30:00";
            String reason = requireNonNullElse(
                    DateSpelling.doubt(value),
                    "is not a " + kind + " such as " + example + ". Correct it, or give the action a dateFormat");
            throw new DataException(ErrorCode.INVALID_DATE, Json.brief(value) + " " + reason);
        }
        Temporal temporal = date.temporal();
        if (kindOf(temporal) == kind) {
            return date;
        }
        if (kind == TypeKind.DATE_TIME && temporal instanceof LocalDate day) {
            return DateValue.of(day.atStartOfDay());
        }
        if (kind == TypeKind.DATE
                && temporal instanceof LocalDateTime moment
                && moment.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            return DateValue.of(moment.toLocalDate());
        }
        throw new DataException(
                ErrorCode.INVALID_DATE,
                Json.brief(value) + " is a " + kindOf(temporal) + ", not a " + kind
                        + ". Take the part you want with a script, such as $(1).slice(0, 10)");
    }

    static @Nullable DateValue parse(Value value) {
        String text = value instanceof TextValue ? value.text().strip() : "";
        DateValue date = iso(text);
        Temporal spelled =
                date == null ? DateSpelling.read(text, Notation.of(value).order()) : null;
        return spelled == null ? date : DateValue.of(spelled);
    }

    /** The date of a sheet's date cell; null for its numbers. */
    static @Nullable DateValue stored(Value cell) {
        return iso(cell.text());
    }

    /** The spellings that programs write: a date, or one with whole seconds and perhaps an offset. */
    private static @Nullable Temporal usualIso(String text) {
        if (text.length() == DigitLayout.ISO_DATE.length()) {
            return DigitLayout.ISO_DATE.readStart(text);
        }
        if (!(DigitLayout.ISO_DATE_TIME.readStart(text) instanceof LocalDateTime moment)) {
            return null;
        }
        String offset = text.substring(DigitLayout.ISO_DATE_TIME.length());
        if (offset.isEmpty()) {
            return moment;
        }
        boolean usual = offset.equals("Z") || (offset.length() == "+01:00".length() && offset.charAt(3) == ':');
        return usual ? moment.atOffset(ZoneOffset.of(offset)) : null;
    }

    private static @Nullable DateValue iso(String text) {
        // Failing is slow, and the rule in a file that spells its dates another way.
        if (text.indexOf(':') != 2 && text.indexOf('-', 1) < 4) {
            return null;
        }
        try {
            Temporal usual = usualIso(text);
            if (usual != null) {
                return new DateValue(usual, text);
            }
            if (text.length() > 2 && text.charAt(2) == ':') {
                return DateValue.of(
                        (Temporal) DateTimeFormatter.ISO_TIME.parseBest(text, OffsetTime::from, LocalTime::from));
            }
            // XML Schema lets a date carry an offset. It is copied, and moves nothing.
            if (text.length() <= 10 || "Z+-".indexOf(text.charAt(10)) >= 0) {
                return new DateValue(LocalDate.parse(text, DateTimeFormatter.ISO_DATE), text);
            }
            String iso = text.charAt(10) == ' ' ? text.substring(0, 10) + 'T' + text.substring(11) : text;
            Temporal moment = (Temporal)
                    DateTimeFormatter.ISO_DATE_TIME.parseBest(iso, OffsetDateTime::from, LocalDateTime::from);
            return new DateValue(moment, iso);
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static TypeKind kindOf(Temporal temporal) {
        if (!temporal.isSupported(ChronoField.EPOCH_DAY)) {
            return TypeKind.TIME;
        }
        return temporal instanceof LocalDate ? TypeKind.DATE : TypeKind.DATE_TIME;
    }
}

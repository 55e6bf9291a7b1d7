package io.mapwright.engine.parse;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.data.NumberValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a coordinate, or else takes the text for the name of a place. */
final class Places {
    static final String LATITUDE = "latitude";
    static final String LONGITUDE = "longitude";
    static final String ALTITUDE = "altitude";
    static final String PLACE = "place";

    private static final String DECIMAL = "[-+]?(?:[0-9]{1,40}(?:\\.[0-9]{1,40})?|\\.[0-9]{1,40})";
    private static final String ANGLE = "(" + DECIMAL + "[NSEW]?)";
    private static final Pattern COORDINATE =
            Pattern.compile(ANGLE + "\\s*,\\s*" + ANGLE + "(?:\\s*,\\s*(" + DECIMAL + "))?");
    private static final String MINUTES_AND_SECONDS = "([0-5][0-9])([0-5][0-9](?:\\.[0-9]+)?)";
    private static final Axis NORTH =
            new Axis(LATITUDE, 90, Pattern.compile("([0-9]{2})" + MINUTES_AND_SECONDS + "([NS])"), "573000N");
    private static final Axis EAST =
            new Axis(LONGITUDE, 180, Pattern.compile("([0-9]{3})" + MINUTES_AND_SECONDS + "([EW])"), "0021000W");
    /** About a centimetre on the ground. */
    private static final int DECIMALS = 7;

    private record Axis(String name, int limit, Pattern sexagesimal, String example) {}

    private Places() {}

    static RecordValue parse(String text) {
        Matcher parts = COORDINATE.matcher(text);
        if (!parts.matches()) {
            return new RecordValue().put(PLACE, text);
        }
        return new RecordValue()
                .put(LATITUDE, degrees(parts.group(1), NORTH, text))
                .put(LONGITUDE, degrees(parts.group(2), EAST, text))
                .put(ALTITUDE, parts.group(3) == null ? ABSENT : NumberValue.of(new BigDecimal(parts.group(3))));
    }

    private static Value degrees(String angle, Axis axis, String whole) {
        BigDecimal degrees = Character.isLetter(angle.charAt(angle.length() - 1))
                ? sexagesimal(angle, axis, whole)
                : new BigDecimal(angle);
        if (degrees.abs().compareTo(BigDecimal.valueOf(axis.limit)) > 0) {
            throw Invalid.value(
                    whole,
                    "has a " + axis.name + " beyond ±" + axis.limit + ". Write the latitude first, then the longitude");
        }
        return NumberValue.of(degrees);
    }

    private static BigDecimal sexagesimal(String angle, Axis axis, String whole) {
        Matcher parts = axis.sexagesimal.matcher(angle);
        if (!parts.matches()) {
            throw Invalid.value(
                    whole, "has no " + axis.name + " in degrees, minutes and seconds. Write it like " + axis.example);
        }
        BigDecimal degrees = BigDecimal.valueOf(
                        Long.parseLong(parts.group(1)) * 3600 + Long.parseLong(parts.group(2)) * 60)
                .add(new BigDecimal(parts.group(3)))
                .divide(BigDecimal.valueOf(3600), DECIMALS, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        return "SW".contains(parts.group(4)) ? degrees.negate() : degrees;
    }
}

package io.mapwright.engine.types;

import io.mapwright.data.DataException;
import io.mapwright.data.DateValue;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.Json;
import io.mapwright.data.Value;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A record mapper's date mask: tokens of a fixed width, between characters that are skipped unseen. */
public final class DateMask {
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final Pattern TOKEN = Pattern.compile("ssssss|YYYY|Mon|MON|sss|YY|MM|DD|dd|HH|hh|mm|SS|ms|us|(?s).");
    private static final Pattern FOREIGN_CODE = Pattern.compile("Month|MONTH|Day|DAY|MMM+|SSS+|(?<!s)ss(?!s)");
    private static final int CENTURY = 2000;
    private static final int EPOCH_YEAR = 1970;

    private final String mask;
    private final List<String> tokens;

    /** @throws IllegalArgumentException with the reason, if it is no mask */
    public DateMask(String mask) {
        this.mask = mask;
        tokens = TOKEN.matcher(mask).results().map(MatchResult::group).toList();
        if (tokens.contains("Y")) {
            throw new IllegalArgumentException("a year is YYYY or YY, and never a lone Y");
        }
    }

    /** What looks like a code of another notation, and is not read as its author meant. */
    public Optional<String> doubt() {
        Matcher foreign = FOREIGN_CODE.matcher(mask);
        Matcher skipped = Pattern.compile("y+|[MDPpZzHhmSsd]")
                .matcher(tokens.stream()
                        .map(token -> token.length() == 1 ? token : " ")
                        .collect(Collectors.joining()));
        String code = foreign.find() ? foreign.group() : skipped.find() ? skipped.group() : null;
        return Optional.ofNullable(code)
                .map(
                        found -> "a mask does not know " + found
                                + ". It reads YYYY, YY, MM, Mon, DD, HH, mm, SS (seconds), ms and us, and skips one character for any other");
    }

    public DateValue read(Value value) {
        String text = value.text();
        int[] parts = {EPOCH_YEAR, 1, 1, 0, 0, 0, 0};
        int at = 0;
        try {
            for (String token : tokens) {
                int width = switch (token) {
                    case "ms" -> 3;
                    case "us" -> 6;
                    default -> token.length();
                };
                if (token.length() > 1) {
                    store(token, text.substring(at, at + width), parts);
                }
                at += width;
            }
            return DateValue.of(LocalDateTime.of(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5], parts[6]));
        } catch (DateTimeException | IndexOutOfBoundsException e) {
            String cause = e instanceof DateTimeException ? e.getMessage() : "it ends too soon";
            throw new DataException(
                    ErrorCode.INVALID_DATE,
                    Json.brief(value) + " is not a date in the format " + mask + ": " + cause
                            + ". Correct it, or change the format",
                    e);
        }
    }

    private static void store(String token, String piece, int[] parts) {
        switch (token) {
            case "YYYY" -> parts[0] = digits(piece);
            case "YY" -> parts[0] = CENTURY + digits(piece);
            case "MM" -> parts[1] = digits(piece);
            case "Mon", "MON" -> parts[1] = month(piece);
            case "DD", "dd" -> parts[2] = digits(piece);
            case "HH", "hh" -> parts[3] = digits(piece);
            case "mm" -> parts[4] = digits(piece);
            case "SS" -> parts[5] = digits(piece);
            case "ms", "sss" -> parts[6] = digits(piece) * 1_000_000;
            default -> parts[6] = digits(piece) * 1_000;
        }
    }

    private static int digits(String piece) {
        if (!piece.chars().allMatch(c -> c >= '0' && c <= '9')) {
            throw new DateTimeException("\"" + piece + "\" is not " + piece.length() + " digits");
        }
        return Integer.parseInt(piece);
    }

    private static int month(String name) {
        int index = MONTHS.indexOf(name.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new DateTimeException("\"" + name + "\" is no month");
        }
        return index + 1;
    }
}

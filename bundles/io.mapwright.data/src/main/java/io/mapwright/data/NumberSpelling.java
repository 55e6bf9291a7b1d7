package io.mapwright.data;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as people write them in cells: grouped, with either decimal mark, and negative in several ways. */
public final class NumberSpelling {
    private static final int MAX_LENGTH = 100;
    private static final Pattern WITH_POINT = spelling('.', ',');
    private static final Pattern WITH_COMMA = spelling(',', '.');

    private static final Pattern MONEY = Pattern.compile(
            "\\h*(?:([-+(]?)(\\p{Sc})\\h*([-(\\d][^\\p{Sc}\\p{L}]*)|([-+(\\d][^\\p{Sc}\\p{L}]*?)\\h*(\\p{Sc})(\\)?)\\h*)");

    private NumberSpelling() {}

    /** The currency sign before or after an amount, as in -$5, ($5) or 5 €; empty if the text is no such amount. */
    public static String currency(String text) {
        if (text.length() > MAX_LENGTH || !mayHaveCurrency(text)) {
            return "";
        }
        Matcher money = MONEY.matcher(text);
        return money.matches() ? requireNonNullElse(money.group(2), money.group(5)) : "";
    }

    private static boolean mayHaveCurrency(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '$' || text.charAt(i) > '~') {
                return true;
            }
        }
        return false;
    }

    public static String withoutCurrency(String text) {
        return text.replaceFirst("\\h*\\p{Sc}\\h*", "").strip();
    }

    private static Pattern spelling(char mark, char separator) {
        String grouped = "[1-9]\\d{0,2}(?<group>[" + separator + " '])(?:\\d{2,3}\\k<group>)*\\d{3}";
        return Pattern.compile("(?<sign>[-+]?)(?=[" + mark + "]?\\d)(?<whole>" + grouped + "|\\d*)(?:[" + mark
                + "](?<fraction>\\d*))?(?<exponent>[eE][-+]?\\d{1,4})?");
    }

    /** The number with a decimal point and no separators; null if the text is no number with this mark. */
    public static @Nullable String read(String text, char mark) {
        if (text.length() > MAX_LENGTH) {
            return null;
        }
        Matcher number = (mark == '.' ? WITH_POINT : WITH_COMMA).matcher(signFirst(inAscii(text)));
        if (!number.matches()) {
            return null;
        }
        String separator = number.group("group");
        String fraction = number.group("fraction");
        return number.group("sign")
                + (separator == null
                        ? number.group("whole")
                        : number.group("whole").replace(separator, ""))
                + (fraction == null ? "" : "." + fraction)
                + requireNonNullElse(number.group("exponent"), "");
    }

    private static String inAscii(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            chars[i] = switch (c) {
                case '\u00a0', '\u2009', '\u202f' -> ' ';
                case '\u2212', '\u2013' -> '-';
                case '\u2019' -> '\'';
                // Full-width digits and signs are in the order of ASCII.
                default -> c >= '\uff01' && c <= '\uff5e' ? (char) (c - '\uff01' + '!') : c;
            };
        }
        return new String(chars).strip();
    }

    /** Accounts write (5) or 5- for -5. */
    private static String signFirst(String text) {
        if (text.startsWith("(") && text.endsWith(")")) {
            return "-" + text.substring(1, text.length() - 1);
        }
        return text.endsWith("-") ? "-" + text.substring(0, text.length() - 1) : text;
    }
}

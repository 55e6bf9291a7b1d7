package io.mapwright.jdbc;

import io.mapwright.data.Utf8Buffer;
import java.nio.ByteBuffer;

/**
 * The binary form of PostgreSQL's numeric: the count of its groups of four digits, the power of 10,000 of the first,
 * the sign and the count of decimals; then the groups. Groups of zeros are kept, so that the same text reads back.
 */
final class BinaryDecimals {
    private static final int GROUP = 4;
    private static final int NEGATIVE = 0x4000;

    private BinaryDecimals() {}

    /** @param plain a number without an exponent */
    static void add(String plain, Utf8Buffer bytes) {
        int first = plain.charAt(0) == '-' ? 1 : 0;
        int found = plain.indexOf('.');
        int point = found < 0 ? plain.length() : found;
        int decimals = Math.max(0, plain.length() - point - 1);
        int before = (point - first + GROUP - 1) / GROUP;
        int after = (decimals + GROUP - 1) / GROUP;
        bytes.addShort(before + after);
        bytes.addShort(before - 1);
        bytes.addShort(first * NEGATIVE);
        bytes.addShort(decimals);
        for (int group = before; group > 0; group--) {
            bytes.addShort(digits(plain, Math.max(first, point - group * GROUP), point - (group - 1) * GROUP));
        }
        for (int group = 0; group < after; group++) {
            bytes.addShort(digits(plain, point + 1 + group * GROUP, point + 1 + (group + 1) * GROUP));
        }
    }

    /** Zeros stand past the end. */
    private static int digits(String text, int start, int end) {
        int value = 0;
        for (int i = start; i < end; i++) {
            value = value * 10 + (i < text.length() ? text.charAt(i) - '0' : 0);
        }
        return value;
    }

    /** The text that {@link #add} was given. */
    static String read(ByteBuffer bytes) {
        int groups = bytes.getShort();
        int before = bytes.getShort() + 1;
        StringBuilder text = new StringBuilder(bytes.getShort() == NEGATIVE ? "-" : "");
        int decimals = bytes.getShort();
        text.append(bytes.getShort());
        for (int group = 1; group < groups; group++) {
            text.append(group == before ? "." : "").append(Integer.toString(10_000 + bytes.getShort()), 1, 1 + GROUP);
        }
        return text.substring(0, text.length() - Math.floorMod(-decimals, GROUP));
    }
}

package io.mapwright.data;

import java.util.Arrays;

/** A key as compact JSON has it: from the brace or comma before it to its colon. Arrays need {@link Words#SLACK}. */
final class SpelledKey {
    final byte[] bytes;
    private final long first;
    private final long second;
    private final long firstMask;
    private final long secondMask;

    SpelledKey(char sign, String key) {
        Utf8Buffer text = new Utf8Buffer(key.length());
        text.add(sign);
        JsonLinesWriter.addText(key, text);
        text.add(':');
        bytes = Arrays.copyOf(text.bytes(), text.size());
        byte[] padded = Arrays.copyOf(bytes, Words.SLACK);
        first = Words.get(padded, 0);
        second = Words.get(padded, Long.BYTES);
        Arrays.fill(padded, 0, Math.min(bytes.length, padded.length), (byte) -1);
        firstMask = Words.get(padded, 0);
        secondMask = Words.get(padded, Long.BYTES);
    }

    /** @param text which has a line feed at or after that place */
    boolean standsIn(byte[] text, int at) {
        return (Words.get(text, at) & firstMask) == first
                && (Words.get(text, at + Long.BYTES) & secondMask) == second
                && (bytes.length <= Words.SLACK || standsFrom(Words.SLACK, text, at + Words.SLACK));
    }

    /** Whether the rest of it, after so many bytes, stands at that place. */
    boolean standsFrom(int skipped, byte[] text, int at) {
        for (int i = skipped; i < bytes.length; i++) {
            if (text[at + i - skipped] != bytes[i]) {
                return false;
            }
        }
        return true;
    }

    void writeTo(byte[] text, int at) {
        if (bytes.length <= Words.SLACK) {
            Words.set(text, at, first);
            Words.set(text, at + Long.BYTES, second);
        } else {
            System.arraycopy(bytes, 0, text, at, bytes.length);
        }
    }
}

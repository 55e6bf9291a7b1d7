package io.mapwright.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Bytes that are being spelled: text as UTF-8, and binary numbers with the high byte first. */
public final class Utf8Buffer {
    private static final int LONGEST_NUMBER = 20;
    private static final int ASCII = 0x80;
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

    private byte[] bytes;
    private int size;

    public Utf8Buffer(int room) {
        bytes = new byte[room];
    }

    /** Adds an ASCII character, or one byte of another. */
    public void add(char ascii) {
        reserve(1);
        bytes[size++] = (byte) ascii;
    }

    public void add(byte[] spelled) {
        add(spelled, 0, spelled.length);
    }

    public void add(byte[] spelled, int start, int end) {
        reserve(end - start);
        System.arraycopy(spelled, start, bytes, size, end - start);
        size += end - start;
    }

    void add(SpelledKey key) {
        reserve(key.bytes.length + Words.SLACK);
        key.writeTo(bytes, size);
        size += key.bytes.length;
    }

    public void addShort(int number) {
        reserve(Short.BYTES);
        bytes[size] = (byte) (number >> 8);
        bytes[size + 1] = (byte) number;
        size += Short.BYTES;
    }

    public void addInt(int number) {
        reserve(Integer.BYTES);
        setInt(size, number);
        size += Integer.BYTES;
    }

    public void addLong(long number) {
        addInt((int) (number >> Integer.SIZE));
        addInt((int) number);
    }

    public void setInt(int at, int number) {
        INTS.set(bytes, at, number);
    }

    public int intAt(int at) {
        return (int) INTS.get(bytes, at);
    }

    /** Adds its decimal digits. */
    public void addNumber(long number) {
        if (number < 0 || number > Integer.MAX_VALUE) {
            add(Long.toString(number).getBytes(UTF_8));
            return;
        }
        reserve(LONGEST_NUMBER);
        int rest = (int) number;
        int at = size + 1;
        for (long limit = 10; limit <= rest; limit *= 10) {
            at++;
        }
        size = at;
        do {
            bytes[--at] = (byte) ('0' + rest % 10);
            rest /= 10;
        } while (rest > 0);
    }

    /** Adds nothing, and gives false, if the text has a control character, a backslash, a surrogate or the quote. */
    public boolean addIfPlain(String text, char quote) {
        int length = text.length();
        reserve(3L * length);
        byte[] into = bytes;
        int at = size;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (c < ASCII) {
                if (c < ' ' || c == '\\' || c == quote) {
                    return false;
                }
                into[at++] = (byte) c;
            } else if (c < 0x800) {
                into[at++] = (byte) (0xC0 | c >> 6);
                into[at++] = (byte) (ASCII | (c & 0x3F));
            } else if (Character.isSurrogate(c)) {
                return false;
            } else {
                into[at++] = (byte) (0xE0 | c >> 12);
                into[at++] = (byte) (ASCII | (c >> 6 & 0x3F));
                into[at++] = (byte) (ASCII | (c & 0x3F));
            }
        }
        size = at;
        return true;
    }

    private void reserve(long more) {
        if (bytes.length - size < more) {
            grow(more);
        }
    }

    private void grow(long more) {
        bytes = Arrays.copyOf(bytes, (int) Math.min(Integer.MAX_VALUE, Math.max(2L * bytes.length, size + more)));
    }

    /** Its first {@link #size} bytes count. */
    public byte[] bytes() {
        return bytes;
    }

    public int size() {
        return size;
    }

    /** Keeps only the first bytes. */
    public void cutTo(int length) {
        size = length;
    }
}

package io.mapwright.data;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Eight bytes of an array at a time, the first as the lowest. */
final class Words {
    /** How many bytes an array needs beyond its last one that counts. */
    static final int SLACK = 2 * Long.BYTES;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH = 0x0101_0101_0101_0101L;

    private Words() {}

    static long get(byte[] bytes, int at) {
        return (long) LONGS.get(bytes, at);
    }

    static void set(byte[] bytes, int at, long word) {
        LONGS.set(bytes, at, word);
    }

    /** Where the next quote, backslash, control character or byte beyond ASCII stands. There must be one. */
    static int nextSpecial(byte[] bytes, int start) {
        for (int at = start; ; at += Long.BYTES) {
            long word = get(bytes, at);
            // A borrow can mark a wrong byte only after a right one.
            long marks = (((word ^ EACH * '"') - EACH) | ((word ^ EACH * '\\') - EACH) | (word - EACH * ' ') | word)
                    & EACH << 7;
            if (marks != 0) {
                return at + (Long.numberOfTrailingZeros(marks) >> 3);
            }
        }
    }
}

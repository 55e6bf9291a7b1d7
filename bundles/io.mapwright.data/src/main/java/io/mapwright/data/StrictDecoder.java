package io.mapwright.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decodes by byte order mark, else by the given charset, and names the line of a bad byte instead of replacing it. */
public final class StrictDecoder extends Reader {
    private static final int DECLARATION_LENGTH = 120;
    private static final long EIGHT_LINE_FEEDS = 0x0A0A_0A0A_0A0A_0A0AL;
    private static final long LOW_BITS = 0x7F7F_7F7F_7F7F_7F7FL;
    static final Pattern XML_ENCODING = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*['\"]([A-Za-z][\\w.-]*)");

    private final InputStream in;
    private final ByteBuffer bytes =
            ByteBuffer.allocate((1 << 16) + Words.SLACK).slice(0, 1 << 16);
    private final CharBuffer chars = CharBuffer.allocate(1 << 16).flip();
    private final boolean marked;
    private CharsetDecoder decoder;

    /** Told if the text turns out to be Windows-1252; null once it cannot. */
    private @Nullable Consumer<String> fallback;

    private boolean ended;
    private long line = 1;

    /** Whether it decodes no further than the next line feed, so that later lines can be taken as bytes. */
    private boolean byLine;

    /** Reads Western text that is not UTF-8 and names no encoding, with a warning. */
    public static StrictDecoder detecting(InputStream in, @Nullable Charset declared, Consumer<String> warnings)
            throws IOException {
        return new StrictDecoder(in, declared, warnings);
    }

    private StrictDecoder(InputStream in, @Nullable Charset declared, Consumer<String> warnings) throws IOException {
        this.in = in;
        byte[] start = start(in);
        Charset charset = declared != null ? declared : unmarked(start);
        int mark = 0;
        if (startsWith(start, 0xEF, 0xBB, 0xBF)) {
            charset = UTF_8;
            mark = 3;
        } else if (startsWith(start, 0xFF, 0xFE, 0, 0) || startsWith(start, 0, 0, 0xFE, 0xFF)) {
            charset = Charset.forName(start[0] == 0 ? "UTF-32BE" : "UTF-32LE");
            mark = 4;
        } else if (startsWith(start, 0xFF, 0xFE) || startsWith(start, 0xFE, 0xFF)) {
            charset = start[0] == (byte) 0xFF ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
            mark = 2;
        }
        bytes.put(start, mark, start.length - mark).flip();
        decoder = charset.newDecoder();
        marked = mark > 0;
        boolean named = marked
                || declared != null
                || XML_ENCODING.matcher(new String(start, UTF_8)).lookingAt();
        fallback = named || !charset.equals(UTF_8) ? null : warnings;
    }

    public Charset charset() {
        return decoder.charset();
    }

    boolean hasByteOrderMark() {
        return marked;
    }

    /** Enough for a byte order mark, or the whole of an XML declaration. */
    private static byte[] start(InputStream in) throws IOException {
        ByteArrayOutputStream start = new ByteArrayOutputStream();
        start.write(in.readNBytes(4));
        if (start.toString(UTF_8).equals("<?xm")) {
            start.write(in.readNBytes(DECLARATION_LENGTH));
        }
        return start.toByteArray();
    }

    /** A text that starts with an ASCII character has a zero byte there only in UTF-16. */
    private static Charset unmarked(byte[] start) {
        Matcher declaration = XML_ENCODING.matcher(new String(start, StandardCharsets.ISO_8859_1));
        // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
        if (declaration.lookingAt()
                && Charset.isSupported(declaration.group(1))
                && !declaration.group(1).matches("(?i)UTF-?(16|32).*")) {
            Charset named = Charset.forName(declaration.group(1));
            // Windows programs say Latin-1 and write € and quotes where that has only unused controls.
            return named.equals(StandardCharsets.ISO_8859_1) ? WesternText.CHARSET : named;
        }
        if (start.length < 2 || (start[0] == 0) == (start[1] == 0)) {
            return UTF_8;
        }
        return start[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static boolean startsWith(byte[] start, int... mark) {
        return start.length >= mark.length && IntStream.range(0, mark.length).allMatch(i -> start[i] == (byte) mark[i]);
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (!chars.hasRemaining() && !decodeMore()) {
            return -1;
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    @Override
    public boolean ready() {
        return chars.hasRemaining();
    }

    void stopAtLines() {
        byLine = charset().equals(UTF_8);
    }

    /**
     * The whole lines of UTF-8 that come next, not yet checked. It is empty in any other encoding, and within a line.
     * Its array has {@link Words#SLACK}. Say which of them were taken before reading on.
     */
    ByteBuffer wholeLines() throws IOException {
        int end = bytes.position();
        if (byLine && !chars.hasRemaining() && (chars.limit() == 0 || chars.get(chars.limit() - 1) == '\n')) {
            if (afterLastLineFeed() == end && !ended) {
                readBytes();
            }
            end = afterLastLineFeed();
        }
        return bytes.duplicate().limit(end);
    }

    /** @param end where the first of the {@link #wholeLines} that were not taken starts */
    void takenUpTo(int end, int lines, boolean ascii) {
        line += lines;
        bytes.position(end);
        fallback = ascii ? fallback : null;
    }

    private int afterLastLineFeed() {
        int end = bytes.limit();
        while (end > bytes.position() && bytes.get(end - 1) != '\n') {
            end--;
        }
        return end;
    }

    private void readBytes() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
    }

    private CoderResult decode() {
        int limit = bytes.limit();
        int end = byLine ? bytes.position() : limit;
        while (end < limit && bytes.get(end) != '\n') {
            end++;
        }
        end = Math.min(limit, end + 1);
        CoderResult result = decoder.decode(bytes.limit(end), chars, ended && end == limit);
        bytes.limit(limit);
        return result;
    }

    private boolean decodeMore() throws IOException {
        chars.clear();
        int start = bytes.position();
        CoderResult result = decode();
        while (chars.position() == 0 && result.isUnderflow() && !ended) {
            readBytes();
            start = 0;
            result = decode();
        }
        chars.flip();
        // The characters before a bad byte are handed out first, so that the count of lines is exact.
        if (!chars.hasRemaining() && result.isError()) {
            if (fallsBack()) {
                return decodeMore();
            }
            String reason = String.format(
                    "byte 0x%02X is not %s text. Save the file as UTF-8, or give its input an encoding, such as"
                            + " \"encoding: windows-1252\", windows-1251, GBK or Shift_JIS",
                    bytes.get(bytes.position()), charset().name());
            throw new DataException(ErrorCode.MALFORMED_INPUT, reason).atLine(line, 0);
        }
        if (charset().equals(UTF_8)) {
            line += lineFeeds(bytes, start, bytes.position());
            // Only ASCII, with one byte for each character, reads the same in both.
            fallback = bytes.position() - start == chars.limit() ? fallback : null;
        } else {
            for (int i = 0; i < chars.limit(); i++) {
                line += chars.get(i) == '\n' ? 1 : 0;
            }
        }
        return chars.hasRemaining();
    }

    /** Counts eight bytes at a time. */
    private static int lineFeeds(ByteBuffer bytes, int start, int end) {
        int count = 0;
        int at = start;
        for (; at <= end - Long.BYTES; at += Long.BYTES) {
            long zeroAtFeeds = bytes.getLong(at) ^ EIGHT_LINE_FEEDS;
            count += Long.bitCount(~(((zeroAtFeeds & LOW_BITS) + LOW_BITS) | zeroAtFeeds | LOW_BITS));
        }
        for (; at < end; at++) {
            count += bytes.get(at) == '\n' ? 1 : 0;
        }
        return count;
    }

    private boolean fallsBack() throws IOException {
        Consumer<String> warnings = fallback;
        if (warnings == null) {
            return false;
        }
        bytes.compact();
        bytes.put(in.readNBytes(bytes.remaining())).flip();
        if (!WesternText.isLikely(bytes)) {
            return false;
        }
        fallback = null;
        decoder = WesternText.CHARSET.newDecoder();
        warnings.accept("line " + line + " is not UTF-8, so the file is read as windows-1252."
                + " \"encoding: windows-1252\" on the input confirms that");
        return true;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}

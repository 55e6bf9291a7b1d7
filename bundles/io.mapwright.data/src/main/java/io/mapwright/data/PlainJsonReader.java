package io.mapwright.data;

import static io.mapwright.data.Nothing.NULL;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads lines that are each one ordinary JSON object straight from their UTF-8, expecting the keys of earlier lines. It
 * gives what {@link Json#parse} would give or else no answer, so Jackson alone decides each odd line and words each
 * failure. No token holds a line feed, which therefore ends every loop.
 */
final class PlainJsonReader {
    private static final int MAX_DEPTH = 50;
    private static final int MAX_TOKEN = 200;
    private static final int MAX_PLACES = 4096;

    /** Records that keep differing would otherwise each pay for new expectations. */
    private static final int SURPRISES_PER_LESSON = 64;

    private static final String ESCAPES = "\"\\/bfnrt";
    private static final String ESCAPED = "\"\\/\b\f\n\r\t";

    private final Place root = new Place();
    private final Place anywhere = new Place();
    private int places;
    private byte[] bytes = {};
    private char[] chars = {};
    private int at;
    private int end;
    private int linesTaken;
    private boolean ascii = true;

    /** What the objects at one place of a record were like. */
    private static final class Place {
        private KeyOrder order = KeyOrder.NONE;

        private Place[] children = {};
        private final Map<String, Place> byKey = new HashMap<>();
        private int surprises;
    }

    /** @param lines which end with a line feed */
    void start(ByteBuffer lines) {
        bytes = lines.array();
        chars = chars.length < bytes.length ? new char[bytes.length] : chars;
        at = lines.position();
        end = lines.limit();
        linesTaken = 0;
    }

    int linesTaken() {
        return linesTaken;
    }

    boolean hasLines() {
        return at < end;
    }

    /** Gives up the lines that are left, and tells where they start. */
    int stop() {
        end = at;
        return at;
    }

    /** Whether every line so far was. */
    boolean isAscii() {
        return ascii;
    }

    /** Null if the line is still to be read. */
    @Nullable
    Value nextLine() {
        int start = at;
        boolean wasAscii = ascii;
        Value object = bytes[at] == '{' ? object(root, 0) : null;
        if (object != null) {
            if (peek() == '\r') {
                at++;
            }
            if (bytes[at++] == '\n') {
                linesTaken++;
                return object;
            }
        }
        at = start;
        ascii = wasAscii;
        return null;
    }

    private byte peek() {
        byte next = bytes[at];
        while (next == ' ' || next == '\t') {
            next = bytes[++at];
        }
        return next;
    }

    private @Nullable Value value(Place place, int depth) {
        byte first = peek();
        if (first == '"') {
            String text = text();
            return text == null ? null : new TextValue(text);
        }
        if (first <= '9') {
            return number();
        }
        if (first == '{' || first == '[') {
            return depth == MAX_DEPTH ? null : first == '{' ? object(place, depth + 1) : list(place, depth + 1);
        }
        return first == 'n'
                ? word("null", NULL)
                : first == 't' ? word("true", BooleanValue.TRUE) : word("false", BooleanValue.FALSE);
    }

    private @Nullable Value word(String word, Value meaning) {
        for (int i = 0; i < word.length(); i++) {
            if (bytes[at++] != word.charAt(i)) {
                return null;
            }
        }
        return meaning;
    }

    private @Nullable Value list(Place place, int depth) {
        List<Value> items = new ArrayList<>();
        at++;
        byte after = peek() == ']' ? bytes[at++] : (byte) ',';
        while (after == ',') {
            Value item = value(place, depth);
            if (item == null) {
                return null;
            }
            items.add(item);
            after = peek();
            at++;
        }
        return after == ']' ? new ListValue(items) : null;
    }

    private @Nullable Value object(Place place, int depth) {
        KeyOrder order = place.order;
        SpelledKey[] keys = order.spellings();
        Place[] children = place.children;
        Value[] values = new Value[keys.length];
        int size = 0;
        while (size < keys.length && skips(keys[size])) {
            Value value = value(children[size], depth);
            if (value == null) {
                return null;
            }
            values[size++] = value;
        }
        RecordValue record = new RecordValue(order, values, size);
        byte after = peek();
        at++;
        if (size == 0) {
            after = peek() == '}' ? bytes[at++] : (byte) ',';
        }
        return after == '}' ? record : after == ',' ? unexpected(record, place, depth) : null;
    }

    private boolean skips(SpelledKey key) {
        if (key.standsIn(bytes, at)) {
            at += key.bytes.length;
            return true;
        }
        return skipsSpaced(key);
    }

    private boolean skipsSpaced(SpelledKey key) {
        if (peek() != key.bytes[0]) {
            return false;
        }
        int sign = at++;
        peek();
        boolean found = key.standsFrom(1, bytes, at);
        at = found ? at + key.bytes.length - 1 : sign;
        return found;
    }

    /** The rest of an object, from the first key that was not expected. */
    private @Nullable Value unexpected(RecordValue record, Place place, int depth) {
        byte after = ',';
        while (after == ',') {
            String key = peek() == '"' ? text() : null;
            if (key == null
                    || key.length() > MAX_TOKEN
                    || !Surrogates.arePaired(key)
                    || peek() != ':'
                    || record.has(key)) {
                return null;
            }
            at++;
            Value value = value(child(place, key), depth);
            if (value == null) {
                return null;
            }
            record.put(key, value);
            after = peek();
            at++;
        }
        if (place != anywhere && record.size() <= MAX_TOKEN && place.surprises++ % SURPRISES_PER_LESSON == 0) {
            learn(place, record);
        }
        return after == '}' ? record : null;
    }

    private Place child(Place parent, String key) {
        Place child = parent.byKey.get(key);
        if (child == null && places < MAX_PLACES) {
            places++;
            child = new Place();
            parent.byKey.put(key, child);
        }
        return child == null ? anywhere : child;
    }

    private void learn(Place place, RecordValue record) {
        place.order = new KeyOrder(record.keys());

        place.children = new Place[record.size()];
        for (int i = 0; i < record.size(); i++) {

            place.children[i] = child(place, record.keyAt(i));
        }
    }

    private @Nullable Value number() {
        int start = at;
        int stop = start;
        long whole = 0;
        for (int digit = bytes[stop] - '0'; digit >= 0 && digit <= 9; digit = bytes[++stop] - '0') {
            whole = whole * 10 + digit;
        }
        int digits = stop - start;
        if (isInNumber(bytes[stop])
                || digits == 0
                || digits > NumberValue.WHOLE_DIGITS
                || (digits > 1 && bytes[start] == '0')) {
            return spelledNumber();
        }
        at = stop;
        return NumberValue.of(whole);
    }

    private @Nullable Value spelledNumber() {
        int start = at;
        while (isInNumber(bytes[at])) {
            at++;
        }
        String text = new String(bytes, start, at - start, StandardCharsets.ISO_8859_1);
        return text.length() <= MAX_TOKEN && NumberValue.isJsonNumber(text) ? new NumberValue(text) : null;
    }

    private static boolean isInNumber(byte b) {
        return (b >= '0' && b <= '9') || b == '.' || b == 'e' || b == 'E' || b == '-' || b == '+';
    }

    @SuppressWarnings("deprecation") // It is right for ASCII, and has no charsets to choose from.
    private @Nullable String text() {
        int start = at + 1;
        int stop = Words.nextSpecial(bytes, start);
        if (bytes[stop] != '"') {
            return decodedText();
        }
        at = stop + 1;
        return new String(bytes, 0, start, stop - start);
    }

    private @Nullable String decodedText() {
        int length = 0;
        at++;
        for (byte b = bytes[at++]; b != '"'; b = bytes[at++]) {
            int code = b == '\\' ? escape() : b >= ' ' ? b : b < 0 ? sequence(b) : -1;
            if (code < 0) {
                return null;
            }
            length += Character.toChars(code, chars, length);
        }
        return new String(chars, 0, length);
    }

    /** Negative if it is none. */
    private int escape() {
        if (bytes[at++] != 'u') {
            int known = ESCAPES.indexOf(bytes[at - 1]);
            return known < 0 ? -1 : ESCAPED.charAt(known);
        }
        int code = 0;
        for (int i = 0; i < 4 && code >= 0; i++) {
            code = code << 4 | Character.digit(bytes[at++], 16);
        }
        return code;
    }

    /** The character of a UTF-8 sequence; negative if it is broken, longer than it need be, or no character. */
    private int sequence(byte first) {
        int more = (first & 0xE0) == 0xC0 ? 1 : (first & 0xF0) == 0xE0 ? 2 : (first & 0xF8) == 0xF0 ? 3 : 0;
        int code = first & (0x3F >> more);
        for (int i = 0; i < more; i++) {
            if ((bytes[at] & 0xC0) != 0x80) {
                return -1;
            }
            code = code << 6 | (bytes[at++] & 0x3F);
        }
        ascii = false;
        int least = more == 3 ? 0x10000 : more == 2 ? 0x800 : 0x80;
        boolean surrogate = code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE;
        return code < least || code > Character.MAX_CODE_POINT || surrogate ? -1 : code;
    }
}

package io.mapwright.runtime;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a {@link RecordMapper} fills one output field. Each method gives a new instance.
 *
 * <pre>{@code
 * Field.from("Price").numberFormat(".,").required()
 * }</pre>
 */
public final class Field {
    private final Map<String, @Nullable Object> keys;

    /** A function in the place of a script. */
    @FunctionalInterface
    public interface Code {

        /**
         * @param value of the field's source; null if it has none
         * @param record the whole input record, which cannot be changed
         */
        @Nullable
        Object apply(@Nullable Object value, Map<String, ?> record) throws MapwrightException;
    }

    /** What a value is converted to. */
    public enum Type {
        /** Text. */
        STRING,
        /** A whole number. */
        INT,
        /** Any number. */
        NUMBER,
        /** A date with a time of day. */
        DATE,
        /** A nested record. */
        HASH,
        /** Whatever it is. */
        ANY
    }

    private Field(Map<String, @Nullable Object> keys) {
        this.keys = keys;
    }

    /** Reads the input field that has the output field's name. */
    public static Field sameName() {
        return new Field(Map.of());
    }

    /** Reads an input field or, given several names, a field of nested records. Dots are ordinary characters. */
    public static Field from(String... path) {
        return sameName().with("struct", List.of(path));
    }

    /** Gives every record this value. */
    public static Field constant(@Nullable Object value) {
        return sameName().with("constant", value);
    }

    /** Numbers the records from this number. */
    public static Field index(long first) {
        return sameName().with("index", first);
    }

    /** Numbers the records from 0, after this text. */
    public static Field index(String prefix) {
        return sameName().with("index", prefix);
    }

    /** Reads one of the mapper's runtime values. */
    public static Field runtime(String name) {
        return sameName().with("runtime", name);
    }

    /** Takes the next value of a database sequence. */
    public static Field sequence(String name) {
        return sameName().with("sequence", name);
    }

    /** Takes the value that the same row drew from a database sequence, or else the last one drawn. */
    public static Field sequenceCurrent(String name) {
        return sameName().with("sequence_currval", name);
    }

    /** Computes the value, from that of the source if there is one. */
    public Field code(Code function) {
        return with("code", function);
    }

    /** Stands in for a null result. */
    public Field orElse(Object value) {
        return with("default", value);
    }

    /** Converts the value, and refuses one that cannot be converted. */
    public Field type(Type type) {
        return with("type", type.name().toLowerCase(Locale.ROOT));
    }

    /** Reads text as a date by a mask such as {@code DD.MM.YYYY HH:mm:SS}, which is no Java pattern. */
    public Field dateFormat(String mask) {
        return with("date_format", mask);
    }

    /** Reads text as a number, given its thousands separator and then its decimal mark. */
    public Field numberFormat(String separators) {
        return with("number_format", separators);
    }

    /** Refuses text of more bytes than this in the mapper's encoding, unless it may be truncated. */
    public Field maxBytes(int limit) {
        return with("maxlen", limit);
    }

    /** Cuts text that is too long instead of failing. */
    public Field truncate() {
        return with("trunc", true);
    }

    /** Refuses a record that gives the field no value. */
    public Field required() {
        return with("mand", true);
    }

    /** Treats empty text as null. */
    public Field emptyAsNull() {
        return with("empty_strings_to_nothing", true);
    }

    private Field with(String key, @Nullable Object value) {
        Map<String, @Nullable Object> more = new LinkedHashMap<>(keys);
        more.put(key, value);
        return new Field(more);
    }

    Map<String, @Nullable Object> keys() {
        return keys;
    }
}

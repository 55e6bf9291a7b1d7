package io.mapwright.engine.types;

import io.mapwright.data.BooleanValue;
import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.Nothing;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.model.TypeKind;
import io.mapwright.model.util.FieldPath;
import java.util.Locale;

/** Gives values the types of their schemas. The result never shares a list or record with the value. */
public enum Conversion {
    /** Leaves values as they are. */
    NONE,
    /** Converts what it can and leaves the rest, as the gateway does. */
    LENIENT,
    /** Refuses a value of the wrong type. An input's limits are its sender's business. */
    INPUT,
    /** Also refuses a value beyond the schema's limits. */
    OUTPUT;

    /** @throws DataException whose field, if any, is the path within the value */
    public Value apply(Value value, Shape shape) {
        Value known = glance(shape).at(value);
        return known != null ? known : value instanceof Nothing ? value : convert(value, shape);
    }

    public Glance glance(Shape shape) {
        return this == OUTPUT ? shape.withinLimits() : this == NONE ? Glance.ANYTHING : Glance.of(shape.kind());
    }

    private Value convert(Value value, Shape shape) {
        if (value instanceof RecordValue || value instanceof ListValue || !shape.isScalar()) {
            return restructure(value, shape);
        }
        return this == NONE ? value : this == LENIENT ? tolerantly(value, shape) : scalar(value, shape);
    }

    private Value restructure(Value value, Shape shape) {
        if (this == LENIENT
                && value instanceof RecordValue record
                && record.size() == 1
                && record.has(RecordValue.TEXT)
                && !shape.declares(RecordValue.TEXT)) {
            return apply(record.valueAt(0), shape);
        }
        if (this == LENIENT && shape.kind() == TypeKind.ANY) {
            // BadgerFish is flattened at any depth.
            return value instanceof RecordValue record
                    ? record(record, shape)
                    : value instanceof ListValue ? list(value, shape) : value;
        }
        if (this == NONE || shape.kind() == TypeKind.ANY) {
            return value.deepCopy();
        }
        if (shape.isList()) {
            return list(value, shape.item());
        }
        if (value instanceof ListValue) {
            // Delimited text is a list of rows, and its schema usually describes one.
            return this == INPUT && shape.isObject()
                    ? list(value, shape)
                    : misfit(value, shape, "Loop over it, or choose first, sum, count or join");
        }
        if (value instanceof RecordValue record) {
            boolean element = record.isLeaf() && record.size() > 0;
            if (shape.isObject() || (element && !shape.fieldNames().isEmpty())) {
                return record(record, shape);
            }
            return element && record.has(RecordValue.TEXT)
                    ? apply(record.get(RecordValue.TEXT), shape)
                    : misfit(value, shape, "Map one of its fields");
        }
        return shape.holdsText()
                ? record(new RecordValue().put(RecordValue.TEXT, value), shape)
                : misfit(value, shape, "Map it to one of the object's fields");
    }

    /** The failure, one step further from the root. */
    public static DataException under(String path, DataException failure) {
        return new DataException(failure.code(), failure.reason(), failure)
                .inField(failure.field() == null ? path : path + "." + failure.field());
    }

    private Value list(Value value, Shape item) {
        ListValue list = new ListValue();
        for (Value each : ListValue.itemsOf(value)) {
            list.items().add(apply(each, value instanceof ListValue ? item : item.element()));
        }
        return list;
    }

    private Value record(RecordValue record, Shape shape) {
        RecordValue converted = record.emptyCopy();
        for (int i = 0; i < record.size(); i++) {
            String key = record.keyAt(i);
            try {
                converted.put(key, apply(record.valueAt(i), shape.field(key)));
            } catch (DataException e) {
                throw under(FieldPath.of(key).toString(), e);
            }
        }
        return converted;
    }

    private Value misfit(Value value, Shape shape, String remedy) {
        if (this == LENIENT) {
            return value.deepCopy();
        }
        String found = value instanceof ListValue ? "the list " : value instanceof RecordValue ? "the object " : "";
        throw new DataException(
                ErrorCode.INVALID_VALUE,
                found + Json.brief(value) + " stands where the schema says " + shape.kind() + ". "
                        + (this == INPUT ? "Correct the data or the schema" : remedy));
    }

    private Value tolerantly(Value value, Shape shape) {
        try {
            return shape.isTemporal() ? new TextValue(value.text()) : scalar(value, shape);
        } catch (DataException unconvertible) {
            return value;
        }
    }

    private Value scalar(Value value, Shape shape) {
        Value converted = switch (shape.kind()) {
            case STRING -> value instanceof TextValue ? value : new TextValue(value.text());
            case INTEGER -> Numbers.integer(value);
            case NUMBER -> shape.isFloating() ? floating(value) : Numbers.number(value);
            case BOOLEAN -> bool(value);
            default -> Dates.convert(value, shape.kind());
        };
        if (this == OUTPUT && shape.isLimited()) {
            Limits.check(converted, shape);
        }
        return converted;
    }

    /** The three that are no JSON numbers travel as text. */
    private static Value floating(Value value) {
        String text = value.text().strip();
        return text.equals("INF") || text.equals("-INF") || text.equals("NaN")
                ? new TextValue(text)
                : Numbers.number(value);
    }

    private static Value bool(Value value) {
        return switch (value.text().strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "1" -> BooleanValue.TRUE;
            case "false", "no", "0" -> BooleanValue.FALSE;
            default ->
                throw new DataException(
                        ErrorCode.INVALID_BOOLEAN,
                        Json.brief(value) + " is not true, false, yes, no, 1 or 0. Translate it with a script");
        };
    }
}

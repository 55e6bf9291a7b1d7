package io.mapwright.engine.types;

import io.mapwright.data.DataException;
import io.mapwright.data.DateValue;
import io.mapwright.data.ListValue;
import io.mapwright.data.Notation;
import io.mapwright.data.Nothing;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.model.TypeKind;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The formats, zones and type of a field in a native map. They apply to each item of a list.
 *
 * @param writesText whether the formats spell a typed source as text, instead of reading text
 * @param kind that of the field's {@code type} or, without one, of its target
 * @param type the field's own, or {@link Shape#ANY}
 */
public record NativeTyping(
        @Nullable DatePattern date,
        @Nullable DateMask mask,
        @Nullable NumberPattern number,
        boolean writesText,
        Zones zones,
        TypeKind kind,
        Shape type)
        implements Typing {

    @Override
    public boolean readsText() {
        return !writesText && (date != null || mask != null || number != null);
    }

    @Override
    public boolean changesNothing() {
        return date == null && mask == null && number == null && !zones.exist() && type.kind() == TypeKind.ANY;
    }

    @Override
    public Value apply(Value value, boolean literal) {
        if (changesNothing()) {
            return value;
        }
        if (value instanceof ListValue list) {
            return new ListValue(list.items().stream()
                    .map(item -> item instanceof Nothing ? item : apply(item, literal))
                    .collect(Collectors.toCollection(ArrayList::new)));
        }
        Value formatted = value;
        try {
            formatted = value instanceof RecordValue ? value : format(value);
        } catch (DataException e) {
            if (!literal) {
                throw e;
            }
        }
        return Conversion.OUTPUT.apply(formatted, type);
    }

    private Value format(Value value) {
        if (number != null) {
            return writesText ? number.write(value) : number.read(value);
        }
        if (date != null && writesText) {
            return date.write(zones.exist() ? zones.move(value) : value);
        }
        Value read = value;
        if (date != null) {
            // The day may be another one in the other zone, so the target takes its part last.
            read = date.read(value, zones.exist() ? TypeKind.ANY : kind);
        } else if (mask != null && !(value instanceof DateValue) && !Notation.isStored(value)) {
            read = mask.read(value);
        }
        read = zones.exist() ? zones.move(read) : read;
        return read instanceof DateValue moment && (zones.exist() || mask != null) ? part(moment) : read;
    }

    private DateValue part(DateValue moment) {
        Temporal temporal = moment.temporal();
        boolean both = temporal.isSupported(ChronoField.EPOCH_DAY) && temporal.isSupported(ChronoField.NANO_OF_DAY);
        if (!both || (kind != TypeKind.DATE && kind != TypeKind.TIME)) {
            return moment;
        }
        return DateValue.of(kind == TypeKind.DATE ? LocalDate.from(temporal) : LocalTime.from(temporal));
    }
}

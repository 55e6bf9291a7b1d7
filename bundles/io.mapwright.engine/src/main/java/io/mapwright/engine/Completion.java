package io.mapwright.engine;

import static io.mapwright.data.Nothing.ABSENT;
import static io.mapwright.data.Nothing.NULL;

import io.mapwright.data.BooleanValue;
import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.Nothing;
import io.mapwright.data.NumberValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.engine.types.Content;
import io.mapwright.engine.types.Shape;
import io.mapwright.engine.xml.Arrangement;
import io.mapwright.engine.xml.XmlInput;
import io.mapwright.model.util.FieldPath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The last pass over an output: a required field that nothing wrote is an error, or is filled in as the gateway does.
 * Elements that do not go together are an error too.
 */
final class Completion {
    private final Settings settings;
    private final List<Shape> open = new ArrayList<>();

    Completion(Settings settings) {
        this.settings = settings;
    }

    /** True if it plainly has all that {@link #require} asks for. */
    @SuppressWarnings("ReferenceEquality") // Written and required names are interned.
    static boolean isPlainlyComplete(Value value, Shape shape) {
        if (!shape.isDemanding()) {
            return true;
        }
        if (!(value instanceof RecordValue record) || !shape.demandsOnlyFields()) {
            return false;
        }
        List<String> required = shape.required();
        int found = 0;
        for (int i = 0; i < record.size() && found < required.size(); i++) {
            found += record.keyAt(i) == required.get(found) && record.valueAt(i) != NULL ? 1 : 0;
        }
        return found == required.size();
    }

    static void require(Value value, Shape declared, FieldPath path, Frame frame) {
        if (!declared.isDemanding()) {
            return;
        }
        if (value instanceof ListValue list) {
            list.items().forEach(item -> require(item, declared.isList() ? declared.item() : declared, path, frame));
        } else if (!(value instanceof Nothing)) {
            // An element that is only its text still lacks its required attributes.
            RecordValue record = value instanceof RecordValue fields ? fields : new RecordValue();
            Shape shape = record.has(XmlInput.TYPE)
                    ? declared.subtype(record.get(XmlInput.TYPE).text())
                    : declared;
            boolean complete = true;
            for (int i = 0; i < shape.required().size(); i++) {
                String name = shape.required().get(i);
                Value field = record.get(name, i);
                if ((field == ABSENT && lacks(record, name))
                        || (field == NULL && !shape.field(name).isNullable())) {
                    String reason = "it is required, and is " + Json.brief(field)
                            + ". Fill in its source, or give it a default";
                    fail(frame, path.child(name), ErrorCode.MISSING_INPUT, reason);
                    complete = false;
                }
            }
            Content content = shape.content();
            Arrangement.Misfit misfit =
                    complete && content != null ? new Arrangement(record, shape, content).misfit() : null;
            if (misfit != null) {
                fail(frame, misfit.field() == null ? path : path.child(misfit.field()), misfit.code(), misfit.reason());
            }
            if (shape.equals(declared) && !shape.isDemandingWithin()) {
                return;
            }
            record.forEach((name, field) -> {
                if (!shape.equals(declared)
                        && field != NULL
                        && declared.declares(name)
                        && !shape.declares(name)
                        && !name.equals(XmlInput.TYPE)) {
                    fail(
                            frame,
                            path.child(name),
                            ErrorCode.INVALID_OUTPUT,
                            Json.brief(field) + " has no place in a "
                                    + record.get(XmlInput.TYPE).text()
                                    + ". Leave it out with \"if\", or set another xsi:type");
                }
                Shape inner = shape.field(name);
                if (inner.isDemanding()
                        && (field instanceof RecordValue
                                || field instanceof ListValue
                                || (!name.equals(RecordValue.TEXT)
                                        && !inner.required().isEmpty()))) {
                    require(field, inner, path.child(name), frame);
                }
            });
        }
    }

    private static void fail(Frame frame, FieldPath field, ErrorCode code, String reason) {
        frame.fail(Trace.NO_ACTION, field, new DataException(code, reason).inField(field.toString()));
    }

    /** Lists and optional objects are reached only if the options ask for that. */
    void fill(Value value, Shape shape) {
        if (value instanceof ListValue list && settings.fillNested()) {
            list.items().forEach(item -> fill(item, shape.item()));
        } else if (value instanceof RecordValue record && shape.isObject()) {
            open.add(shape);
            for (String name : shape.required()) {
                if (lacks(record, name)
                        && Collections.frequency(open, shape.field(name)) <= settings.referenceLimit()) {
                    record.put(name, blank(shape.field(name)));
                }
            }
            record.forEach((name, field) -> {
                if (settings.fillNested() || shape.required().contains(name)) {
                    fill(field, shape.field(name));
                }
            });
            open.remove(open.size() - 1);
        }
    }

    /** JSON spells an attribute without its {@code @}. */
    private static boolean lacks(RecordValue record, String name) {
        return !record.has(name) && !(name.startsWith(RecordValue.ATTRIBUTE) && record.has(name.substring(1)));
    }

    private static Value blank(Shape shape) {
        if (shape.fallback() != ABSENT) {
            return shape.fallback().deepCopy();
        }
        return switch (shape.kind()) {
            case OBJECT, CHOICE -> new RecordValue();
            case ARRAY -> new ListValue();
            case INTEGER, NUMBER -> NumberValue.of(0);
            case BOOLEAN -> BooleanValue.FALSE;
            default -> new TextValue("");
        };
    }
}

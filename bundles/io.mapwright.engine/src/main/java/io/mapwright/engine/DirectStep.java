package io.mapwright.engine;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.data.BooleanValue;
import io.mapwright.data.DataException;
import io.mapwright.data.DateValue;
import io.mapwright.data.KeyOrder;
import io.mapwright.data.Nothing;
import io.mapwright.data.NumberValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.engine.types.Conversion;
import io.mapwright.engine.types.Shape;
import io.mapwright.engine.types.Typing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The short way through a {@code set} that has no loop, lookup or length, for a single value that fits its target.
 * Anything else, and every traced run, goes through the whole {@link SetStep}, which alone words failures.
 */
final class DirectStep implements Step {
    /** Data tends to have the order of its schema. Beyond so many fields, looking that up costs more than it saves. */
    private static final int MOST_GUESSED = 100;

    private final SetStep whole;
    private final @Nullable Source source;
    private final String[] from;
    private final int[] guesses;
    private final Shape sourceShape;
    private final @Nullable Value constant;
    private final @Nullable Typing typing;
    private final Conversion conversion;
    private final Shape shape;
    private final int slot;
    private final String[] to;
    private final KeyOrder[] orders;

    private DirectStep(SetStep whole) {
        this.whole = whole;
        Formula formula = whole.formula();
        source = formula.script() == null && !formula.sources().isEmpty()
                ? formula.sources().get(0)
                : null;
        from = source == null ? new String[0] : source.steps().toArray(new String[0]);
        guesses = new int[from.length];
        for (int i = 0; source != null && i < from.length; i++) {
            List<String> names = source.shapes().get(i).fieldNames();
            guesses[i] = names.size() > MOST_GUESSED ? 0 : Math.max(0, names.indexOf(from[i]));
        }
        sourceShape = source == null ? Shape.ANY : source.shape();
        Rules rules = whole.rules();
        typing = rules.typing().changesNothing() ? null : rules.typing();
        conversion = whole.settings().outputs();
        shape = rules.shape();
        boolean fixed = formula.script() == null
                && source == null
                && typing == null
                && !whole.fallback().template();
        constant = fixed ? whole.fallback().literal() : null;
        slot = whole.target().slot();
        to = whole.target().steps().toArray(new String[0]);
        orders = whole.target().orders().toArray(new KeyOrder[0]);
    }

    /** The step itself, if it has no short way. */
    static Step of(SetStep step) {
        List<Shape> shapes = step.target().shapes();
        boolean direct = step.loop() == null
                && step.resolution() == null
                && !step.settings().recordRules()
                && !step.rules().length().exists()
                && !(step.formula().script() != null && step.fallback().exists())
                && shapes.size() > 1;
        for (Shape shape : shapes) {
            direct &= !shape.isList();
        }
        return direct ? new DirectStep(step) : step;
    }

    @Override
    public void run(Frame frame) {
        Value value = frame.isTraced() ? null : value(frame);
        if (value == null) {
            whole.run(frame);
        } else if (!putIfNext(frame, value)) {
            whole.target().write(frame, value);
        }
    }

    private @Nullable Value value(Frame frame) {
        try {
            Value value = source != null
                    ? read(source, frame)
                    : constant != null ? constant : whole.formula().evaluateIfPlain(frame);
            if (value instanceof TextValue text) {
                if (text.text().isEmpty()) {
                    return null;
                }
                value = whole.reading().apply(text);
            } else if (!(value instanceof NumberValue || value instanceof DateValue || value instanceof BooleanValue)) {
                return null;
            }
            return conversion.apply(typing == null ? value : typing.apply(value, false), shape);
        } catch (DataException wordedByTheWholeStep) {
            return null;
        }
    }

    private @Nullable Value read(Source path, Frame frame) {
        Value at = frame.get(path.slot());
        for (int i = 0; i < from.length; i++) {
            if (!(at instanceof RecordValue record)) {
                return null;
            }
            at = record.get(from[i], guesses[i]);
        }
        return at instanceof TextValue || at instanceof NumberValue
                ? path.conversion().apply(at, sourceShape)
                : at instanceof Nothing ? null : path.read(frame);
    }

    /** It makes missing parents even if it then gives false. */
    private boolean putIfNext(Frame frame, Value value) {
        Value at = frame.get(slot);
        if (at == ABSENT) {
            at = new RecordValue(orders[0]);
            frame.set(slot, at);
        }
        int last = to.length - 1;
        for (int i = 0; i < last; i++) {
            if (!(at instanceof RecordValue parent)) {
                return false;
            }
            at = parent.get(to[i]);
            if (at == ABSENT) {
                at = new RecordValue(orders[i + 1]);
                parent.put(to[i], at);
            }
        }
        return at instanceof RecordValue record && record.putIfNext(to[last], value);
    }
}

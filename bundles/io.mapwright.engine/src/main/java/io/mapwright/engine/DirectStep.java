package io.mapwright.engine;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.data.BooleanValue;
import io.mapwright.data.DataException;
import io.mapwright.data.DateValue;
import io.mapwright.data.Nothing;
import io.mapwright.data.NumberValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.engine.types.Conversion;
import io.mapwright.engine.types.Glance;
import io.mapwright.engine.types.Shape;
import io.mapwright.engine.types.Typing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The short way through a {@code set} that has no lookup or length, for a single value that fits its target. Anything
 * else, and every traced run, goes through the whole {@link SetStep}, which alone words failures.
 */
final class DirectStep implements Step {
    private final SetStep whole;
    private final DirectTarget target;
    private final Formula formula;
    private final @Nullable Source source;
    private final @Nullable Loop loop;

    /** What it gives if it has neither a source nor a script, or what its loop starts with. */
    private final @Nullable Value constant;

    private final @Nullable Typing typing;
    private final Conversion conversion;
    private final Shape shape;
    private final Glance glance;

    private DirectStep(SetStep whole, DirectTarget target) {
        this.whole = whole;
        this.target = target;
        formula = whole.formula();
        loop = whole.loop();
        source = formula.script() == null && !formula.sources().isEmpty()
                ? formula.sources().get(0)
                : null;
        Rules rules = whole.rules();
        typing = rules.typing().changesNothing() ? null : rules.typing();
        conversion = whole.settings().outputs();
        shape = rules.shape();
        glance = typing == null && whole.reading().dayZone() == null ? conversion.glance(shape) : Glance.NOTHING;
        boolean fixed = formula.script() == null
                && source == null
                && typing == null
                && !whole.fallback().template();
        constant = loop != null ? whole.start() : fixed ? whole.fallback().literal() : null;
    }

    /** The step itself, if it has no short way. */
    static Step of(SetStep step) {
        DirectTarget target = step.target().direct();
        Shape shape = step.target().shape();
        boolean scripted = step.formula().script() != null;
        boolean direct = (step.loop() == null ? !(scripted && step.fallback().exists()) : scripted && !shape.isObject())
                && step.resolution() == null
                && !step.settings().recordRules()
                && !step.rules().length().exists()
                && !shape.isList();
        return direct && target != null ? new DirectStep(step, target) : step;
    }

    @Override
    public void run(Frame frame) {
        Value value = frame.isTraced() ? null : value(frame);
        if (value == null) {
            whole.run(frame);
        } else if (value != ABSENT && !target.putIfNext(frame, value)) {
            whole.target().write(frame, value);
        }
    }

    /** Absent if nothing is to be written; null if the whole step must decide. */
    private @Nullable Value value(Frame frame) {
        try {
            Value value = source != null ? source.read(frame) : result(frame);
            if (value == null || isEmpty(value)) {
                return null;
            }
            Value known = glance.at(value);
            if (known != null) {
                return known;
            }
            return value instanceof Nothing ? instead(value) : ruled(value);
        } catch (DataException wordedByTheWholeStep) {
            return null;
        }
    }

    private static boolean isEmpty(Value value) {
        return value instanceof TextValue text && text.text().isEmpty();
    }

    /** What becomes of a result that is absent or null. */
    private @Nullable Value instead(Value nothing) {
        Settings settings = whole.settings();
        if (loop != null || (source != null && formula.sources().size() > 1)) {
            return null;
        }
        if (whole.fallback().exists() && (nothing == ABSENT || settings.defaultOnNull())) {
            return whole.fallback().template() || typing != null
                    ? null
                    : ruled(whole.fallback().literal());
        }
        if (whole.rules().required() || settings.emptyParents()) {
            return null;
        }
        return settings.isMissing(nothing) ? ABSENT : nothing;
    }

    private @Nullable Value result(Frame frame) {
        if (loop != null) {
            return overLoop(frame, loop);
        }
        return constant != null ? constant : formula.evaluateIfPlain(frame, ABSENT);
    }

    private @Nullable Value overLoop(Frame frame, Loop over) {
        List<Value> items = over.plainItems(frame);
        if (items == null || items.isEmpty()) {
            return null;
        }
        Value soFar = constant;
        for (int i = 0; soFar != null && i < items.size(); i++) {
            frame.set(over.slot(), items.get(i));
            Value next = formula.evaluateIfPlain(frame, soFar);
            soFar = next == ABSENT ? soFar : next;
        }
        return soFar;
    }

    private @Nullable Value ruled(Value value) {
        if (!((value instanceof TextValue && !isEmpty(value))
                || value instanceof NumberValue
                || value instanceof DateValue
                || value instanceof BooleanValue)) {
            return null;
        }
        Value read = whole.reading().apply(value);
        return conversion.apply(typing == null ? read : typing.apply(read, false), shape);
    }
}

package io.mapwright.engine;

import static io.mapwright.data.Nothing.ABSENT;
import static io.mapwright.data.Nothing.NULL;

import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.ListValue;
import io.mapwright.data.Nothing;
import io.mapwright.data.NumberValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.engine.types.Shape;
import io.mapwright.model.TypeKind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A {@code set}. With a loop, the script runs once an item and {@code $(0)} carries the result along. */
record SetStep(
        int action,
        Target target,
        @Nullable Loop loop,
        Formula formula,
        Fallback fallback,
        Reading reading,
        Rules rules,
        @Nullable Resolution resolution,
        Settings settings)
        implements Step {
    @Override
    public void run(Frame frame) {
        List<Location> sources = frame.isTraced() ? new ArrayList<>() : null;
        try {
            Value result = rules.present(tolerantResult(frame, sources));
            boolean defaulted = fallback.exists() && (result == ABSENT || (result == NULL && settings.defaultOnNull()));
            Value value = ruled(frame, defaulted ? fallback.read(frame) : result, defaulted);
            if (settings.recordRules()) {
                target.requireParents(frame);
            }
            if (!settings.isMissing(value)) {
                target.write(frame, value);
                if (sources != null) {
                    frame.wrote(action, target.place(frame), sources, value.deepCopy());
                }
            } else if (settings.emptyParents() && !formula.sources().isEmpty()) {
                target.write(frame, ABSENT);
            }
        } catch (DataException e) {
            frame.refuse(
                    action,
                    target.path(),
                    blame(e),
                    settings.skipInvalid() && e.code().isBadValue());
        }
    }

    private Value tolerantResult(Frame frame, @Nullable List<Location> sources) {
        try {
            if (loop != null && !loop.picksOne()) {
                return overLoop(frame, loop, sources);
            }
            Value missing = loop == null ? null : loop.pick(frame, fallback.exists());
            return missing != null ? missing : once(frame, sources);
        } catch (DataException e) {
            if (e.code() != ErrorCode.SCRIPT_ERROR || settings.strictScripts()) {
                throw e;
            }
            frame.tolerate(action, target.path(), blame(e));
            return ABSENT;
        }
    }

    private Value once(Frame frame, @Nullable List<Location> sources) {
        if (sources != null) {
            sources.addAll(formula.places(frame));
        }
        return formula.script() != null && fallback.exists() && !settings.recordRules() && formula.lacksSources(frame)
                ? ABSENT
                : formula.evaluate(frame, ABSENT);
    }

    private Value overLoop(Frame frame, Loop items, @Nullable List<Location> sources) {
        boolean collects = formula.script() == null && target.shape().isList();
        Value[] soFar = {formula.script() == null && !collects ? ABSENT : start()};
        int count = items.forEach(frame, index -> {
            if (sources != null) {
                sources.addAll(formula.places(frame));
            }
            Value next = formula.evaluate(frame, soFar[0]);
            if (next != ABSENT && collects) {
                ListValue.itemsOf(soFar[0]).add(next);
            } else if (next != ABSENT) {
                soFar[0] = next;
            }
        });
        if (count > 0) {
            return soFar[0];
        }
        Value head = items.source().head(frame);
        return fallback.exists() ? ABSENT : head instanceof Nothing ? head : soFar[0];
    }

    /** The first {@code $(0)} adds like zero. */
    Value start() {
        Shape shape = target.shape();
        if (shape.isList()) {
            return new ListValue();
        }
        boolean textSources = !formula.sources().isEmpty()
                && formula.sources().get(0).shape().element().kind() == TypeKind.STRING;
        boolean text = shape.kind() == TypeKind.STRING || (shape.kind() == TypeKind.ANY && textSources);
        return text ? new TextValue("") : shape.isObject() ? new RecordValue() : NumberValue.of(0);
    }

    private Value ruled(Frame frame, Value value, boolean defaulted) {
        try {
            Value ruled = rules.apply(
                    reading.apply(value),
                    defaulted,
                    cut -> frame.variables()
                            .truncations()
                            .accept(atTarget(new DataException(ErrorCode.STRING_TOO_LONG, cut))));
            return resolution == null
                    ? ruled
                    : resolution.apply(ruled, frame.variables().lookups());
        } catch (DataException e) {
            throw atTarget(e);
        }
    }

    /** A failure to read an input already names its field. */
    private DataException blame(DataException failure) {
        return failure.field() != null ? failure : atTarget(failure);
    }

    private DataException atTarget(DataException failure) {
        String from = formula.sources().stream()
                .map(source -> source.path().toString())
                .filter(path -> !path.isEmpty())
                .collect(Collectors.joining(", "));
        String reason = from.isEmpty() ? failure.reason() : failure.reason() + " (from " + from + ")";
        return new DataException(failure.code(), reason, failure)
                .inField(target.path() + (failure.field() == null ? "" : "." + failure.field()));
    }
}

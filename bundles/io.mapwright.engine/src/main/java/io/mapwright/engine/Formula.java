package io.mapwright.engine;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.data.BooleanValue;
import io.mapwright.data.Nothing;
import io.mapwright.data.NumberValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.engine.script.CompiledScript;
import io.mapwright.engine.script.ScriptHost;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an action makes of its sources: the result of its script, or else the first source that has a value. */
record Formula(List<Source> sources, @Nullable CompiledScript script, List<Operand> operands, Settings settings) {
    /** One {@code $(…)} of a script. */
    interface Operand {
        Value read(Frame frame, Value soFar);
    }

    /** @param soFar what {@code $(0)} reads */
    Value evaluate(Frame frame, Value soFar) {
        if (script != null) {
            return script.run(new Host(frame, soFar, operands));
        }
        Value result = ABSENT;
        for (int i = 0; i < sources.size() && result instanceof Nothing; i++) {
            Value value = sources.get(i).read(frame);
            result = value == ABSENT ? result : value;
        }
        return result;
    }

    /** The result of its script; null if it takes Rhino. */
    @Nullable
    Value evaluateIfPlain(Frame frame, Value soFar) {
        return script == null ? null : script.runIfPlain(new Host(frame, soFar, operands));
    }

    /** Whether there are sources, and none has a value. */
    boolean lacksSources(Frame frame) {
        for (Source source : sources) {
            if (!settings.isMissing(source.head(frame))) {
                return false;
            }
        }
        return !sources.isEmpty();
    }

    /** Whether the result is true, as JavaScript sees it. */
    boolean holds(Frame frame) {
        Value result = evaluate(frame, ABSENT);
        if (result instanceof NumberValue number) {
            return number.decimal().signum() != 0;
        }
        return !(result instanceof Nothing
                || result == BooleanValue.FALSE
                || (result instanceof TextValue && result.text().isEmpty()));
    }

    List<Location> places(Frame frame) {
        return sources.stream()
                .filter(source -> !source.path().isEmpty())
                .flatMap(source -> source.itemPlaces(frame).stream())
                .toList();
    }

    private record Host(Frame frame, Value soFar, List<Operand> operands) implements ScriptHost {
        @Override
        public Value reference(int index) {
            return operands.get(index).read(frame, soFar);
        }

        @Override
        public Value variable(String name) {
            return frame.variables().get(name);
        }

        @Override
        public void setVariable(String name, Value value) {
            frame.variables().set(name, value);
        }
    }
}

package io.mapwright.engine;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.Json;
import io.mapwright.data.NumberValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.engine.xml.RecordXml;
import io.mapwright.model.Action;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where an action takes its value from instead of a source: a constant, the running index or a runtime value. */
interface Origin {

    Value read(Frame frame);

    /**
     * Null if the action reads its sources. Faults are reported.
     *
     * @param typed the constant as a Java caller gave it, or absent
     */
    static @Nullable Origin of(Action action, Value typed, Settings settings, Findings findings) {
        List<String> given = Stream.of("constant", "index", "runtime")
                .filter(key -> action.eIsSet(action.eClass().getEStructuralFeature(key)))
                .toList();
        if (given.isEmpty()) {
            return null;
        }
        if (given.size() > 1 || !action.getFrom().isEmpty()) {
            findings.error(
                    "BAD-RULE",
                    "the value comes from \"" + given.get(0) + "\" or from \""
                            + (given.size() > 1 ? given.get(1) : "from") + "\", not from both. Keep one",
                    action,
                    given.get(0));
        }
        if (action.getConstant() != null) {
            Value written = typed == ABSENT ? Json.parse(action.getConstant()) : typed;
            Value constant = settings.recordRules() ? RecordXml.unwrapped(written) : written;
            return frame -> constant;
        }
        if (action.getIndex() != null) {
            return index(action, findings);
        }
        String name = action.getRuntime();
        boolean optional = settings.recordRules() || action.getDefault() != null;
        return frame -> {
            Value value = frame.variables().get(name);
            if (value == ABSENT && !optional) {
                throw new DataException(
                        ErrorCode.MISSING_INPUT,
                        "the runtime value \"" + name + "\" is not set. Pass --set " + name
                                + "=VALUE, or give the action a default");
            }
            return value;
        };
    }

    private static Origin index(Action action, Findings findings) {
        Value start = Json.parse(action.getIndex());
        if (start instanceof TextValue) {
            return frame -> new TextValue(start.text() + position(frame));
        }
        if (start instanceof NumberValue number && number.isPlainInteger()) {
            BigInteger offset = new BigInteger(number.text());
            return frame -> new NumberValue(
                    offset.add(BigInteger.valueOf(position(frame))).toString());
        }
        findings.error(
                "BAD-RULE",
                "\"index\" is " + Json.brief(start)
                        + ", and must be the first number, or a text to put before the numbers",
                action,
                "index");
        return frame -> ABSENT;
    }

    private static long position(Frame frame) {
        frame.variables().notePositionRead();
        return frame.position();
    }
}

package io.mapwright.engine.script;

import static io.mapwright.data.Nothing.ABSENT;
import static io.mapwright.data.Nothing.NULL;

import io.mapwright.data.BooleanValue;
import io.mapwright.data.ListValue;
import io.mapwright.data.Nothing;
import io.mapwright.data.NumberValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import org.mozilla.javascript.ScriptRuntime;

/**
 * The JavaScript values of plain scripts, and their conversions. One is a {@code String}, a {@code Boolean}, a finite
 * {@code Double}, a {@link NumberValue} that keeps its digits until it is calculated with, {@link Nothing} for undefined
 * and null, or an {@code Object[]} of those. Whatever else comes up is {@link NotPlain}.
 */
final class PlainValues {
    /** Longer texts and lists are left to the limits of the sandbox. */
    static final int MAX_LENGTH = 100_000;

    /** Below this, a whole number has a safe count of digits even with its sign. */
    private static final long SHORT = (long) Math.pow(10, JsValues.SAFE_DIGITS - 1);

    private PlainValues() {}

    /** @param guardsDigits whether it is an error if JavaScript cannot hold a number's digits */
    static Object toJs(Value value, boolean guardsDigits) {
        if (value instanceof NumberValue number && number.isWhole() && Math.abs(number.whole()) < SHORT) {
            return (double) number.whole();
        }
        return value instanceof TextValue text ? text.text() : rarerToJs(value, guardsDigits);
    }

    private static Object rarerToJs(Value value, boolean guardsDigits) {
        if (value instanceof NumberValue number) {
            return numberToJs(number, guardsDigits);
        }
        if (value instanceof Nothing) {
            return value;
        }
        if (value instanceof ListValue list && list.items().size() <= MAX_LENGTH) {
            Object[] items = new Object[list.items().size()];
            for (int i = 0; i < items.length; i++) {
                require(!(list.items().get(i) instanceof ListValue));
                items[i] = toJs(list.items().get(i), guardsDigits);
            }
            return items;
        }
        require(!(value instanceof RecordValue || value instanceof ListValue));
        return value instanceof BooleanValue ? (Object) (value == BooleanValue.TRUE) : value.text();
    }

    private static Object numberToJs(NumberValue number, boolean guardsDigits) {
        String text = number.text();
        boolean small = text.length() <= JsValues.SAFE_DIGITS;
        if (small && number.isPlainInteger()) {
            return (double) Long.parseLong(text);
        }
        require(!guardsDigits || (small && text.indexOf('e') < 0 && text.indexOf('E') < 0));
        return number;
    }

    static Value fromJs(Object object) {
        if (object instanceof Double number) {
            long whole = number.longValue();
            return whole == number ? NumberValue.of(whole) : new NumberValue(text(number));
        }
        return object instanceof String text ? new TextValue(limited(text)) : rarerFromJs(object);
    }

    private static Value rarerFromJs(Object object) {
        if (object instanceof Boolean flag) {
            return BooleanValue.of(flag);
        }
        if (object instanceof Object[] items) {
            ListValue list = new ListValue();
            for (Object item : items) {
                list.items().add(item == ABSENT ? NULL : fromJs(item));
            }
            return list;
        }
        return (Value) object;
    }

    static void require(boolean plain) {
        if (!plain) {
            throw NotPlain.SIGNAL;
        }
    }

    static String limited(String text) {
        require(text.length() <= MAX_LENGTH);
        return text;
    }

    /** A result of arithmetic. Beyond the safe integers, and for NaN, a map's options have a say. */
    static Double safe(double number) {
        require(Math.abs(number) <= JsValues.MAX_SAFE_INTEGER);
        return number;
    }

    static boolean isNumber(Object object) {
        return object instanceof Double || object instanceof NumberValue;
    }

    static double number(Object object) {
        return object instanceof Double number ? number : converted(object);
    }

    private static double converted(Object object) {
        if (object instanceof NumberValue number) {
            return safe(Double.parseDouble(number.text()));
        }
        if (object instanceof String text && NumberValue.isJsonNumber(text)) {
            return safe(Double.parseDouble(text));
        }
        require(object == NULL || object instanceof Boolean);
        return Boolean.TRUE.equals(object) ? 1 : 0;
    }

    static int integer(Object object) {
        double number = number(object);
        require(number == (int) number);
        return (int) number;
    }

    static String text(Object object) {
        if (object instanceof String text) {
            return text;
        }
        if (isNumber(object)) {
            double number = number(object);
            return number == Math.rint(number) ? Long.toString((long) number) : ScriptRuntime.toString(number);
        }
        require(!(object instanceof Object[]));
        return object == ABSENT ? "undefined" : object == NULL ? "null" : object.toString();
    }

    static boolean isTrue(Object object) {
        if (object instanceof Boolean flag) {
            return flag;
        }
        if (object instanceof String text) {
            return !text.isEmpty();
        }
        return isNumber(object) ? number(object) != 0 : !(object instanceof Nothing);
    }

    static String typeOf(Object object) {
        if (object instanceof String || object instanceof Boolean) {
            return object instanceof String ? "string" : "boolean";
        }
        return isNumber(object) ? "number" : object == ABSENT ? "undefined" : "object";
    }

    static Object plus(Object left, Object right) {
        return left instanceof String || right instanceof String
                ? limited(text(left).concat(text(right)))
                : safe(number(left) + number(right));
    }

    static int compare(Object left, Object right) {
        if (left instanceof String one && right instanceof String other) {
            return one.compareTo(other);
        }
        return (int) Math.signum(number(left) - number(right));
    }

    /** As by {@code ===}. */
    static boolean same(Object left, Object right) {
        require(!(left instanceof Object[] && right instanceof Object[]));
        return isNumber(left) && isNumber(right) ? number(left) == number(right) : left.equals(right);
    }

    /** As by {@code ==}. */
    static boolean alike(Object left, Object right) {
        if (left instanceof Nothing || right instanceof Nothing) {
            return left instanceof Nothing && right instanceof Nothing;
        }
        return compare(left, right) == 0;
    }
}

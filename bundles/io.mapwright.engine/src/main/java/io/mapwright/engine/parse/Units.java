package io.mapwright.engine.parse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The units that convert into one another. Any other is a label, which equals only itself. */
final class Units {
    private static final Map<String, Unit> KNOWN = known();

    private record Unit(String family, BigDecimal size) {}

    private Units() {}

    private static Map<String, Unit> known() {
        Map<String, Unit> units = new HashMap<>();
        Map.of(
                        "length", "mm=0.001 cm=0.01 m=1 km=1000 in=0.0254 ft=0.3048 yd=0.9144 mi=1609.344",
                        "time", "ms=0.001 s=1 min=60 h=3600 d=86400",
                        "mass", "mg=0.001 g=1 kg=1000 t=1000000 oz=28.349523125 lb=453.59237")
                .forEach((family, sizes) -> Pattern.compile("(\\w+)=(\\S+)")
                        .matcher(sizes)
                        .results()
                        .forEach(unit -> units.put(unit.group(1), new Unit(family, new BigDecimal(unit.group(2))))));
        return Map.copyOf(units);
    }

    /** Exact where the result has an end, else to 16 digits. Null if the one unit does not convert to the other. */
    static @Nullable BigDecimal convert(BigDecimal amount, String from, String to) {
        if (from.equals(to)) {
            return amount;
        }
        Unit source = KNOWN.get(from);
        Unit target = KNOWN.get(to);
        if (source == null || target == null || !source.family.equals(target.family)) {
            return null;
        }
        BigDecimal base = amount.multiply(source.size);
        try {
            return base.divide(target.size).stripTrailingZeros();
        } catch (ArithmeticException endless) {
            return base.divide(target.size, MathContext.DECIMAL64).stripTrailingZeros();
        }
    }
}

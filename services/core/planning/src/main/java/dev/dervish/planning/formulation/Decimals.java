package dev.dervish.planning.formulation;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Doubles as ojAlgo's decimals. The JDK converts through text, which would cost more than the rest of the model. */
final class Decimals {
    private static final BigDecimal MINUS_ONE = BigDecimal.ONE.negate();

    /** Fifteen figures fit a long and convert back to a double by one exact division. */
    private static final double FEWEST_UNITS = 1e14;

    private static final int LARGEST_EXACT_SCALE = 22;

    private Decimals() {}

    /** Null for an infinity, which is how ojAlgo writes "no bound". */
    static @Nullable BigDecimal bound(double value) {
        return Double.isInfinite(value) ? null : of(value);
    }

    static BigDecimal of(double value) {
        if (value == 0 || Math.abs(value) == 1) {
            return value == 0 ? BigDecimal.ZERO : value > 0 ? BigDecimal.ONE : MINUS_ONE;
        }
        if (!(Math.abs(value) < FEWEST_UNITS)) {
            return BigDecimal.valueOf(value);
        }
        double power = 1;
        int scale = 0;
        while (scale < LARGEST_EXACT_SCALE && Math.abs(value) * power < FEWEST_UNITS) {
            power *= 10;
            scale++;
        }
        return BigDecimal.valueOf(Math.round(value * power), scale);
    }
}

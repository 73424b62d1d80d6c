package org.stagewise.bench.results;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as the tables show them. */
public final class Figures {
    /** What stands for a figure that was not measured. */
    public static final String ABSENT = "-";

    private Figures() {}

    /** A number to three significant digits. */
    public static String number(double value) {
        return rounded(value, 3);
    }

    /** A ratio of times to two significant digits, which is all that a second run repeats. */
    public static String ratio(double value) {
        return rounded(value, 2);
    }

    /** Seconds, in microseconds. */
    public static String micros(double seconds) {
        return number(1e6 * seconds);
    }

    private static String rounded(double value, int digits) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString()
                : ABSENT;
    }
}

package org.stagewise.bench.results;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as the tables show them. */
public final class Figures {
    /** What stands for a figure that was not measured. */
    public static final String ABSENT = "-";

    private static final MathContext DIGITS = new MathContext(3);

    private Figures() {}

    /** A number to three significant digits. */
    public static String number(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString()
                : ABSENT;
    }

    /** Seconds, in milliseconds. */
    public static String millis(double seconds) {
        return number(1e3 * seconds);
    }
}

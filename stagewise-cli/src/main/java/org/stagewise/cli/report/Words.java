package org.stagewise.cli.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** How numbers and constants are spelled for people, the same in every locale. */
public final class Words {
    private Words() {}

    /** Returns a constant as plain words, such as {@code iteration limit}. */
    public static String plain(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Returns a count with its noun, such as {@code 1 state} or {@code 2 states}. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns a number to at most that many significant digits, with an exponent only if it is very large or small. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -4 && exponent < Math.max(digits, 6)) {
            return rounded.toPlainString();
        }
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Returns a time in the unit that suits it. */
    public static String time(double seconds) {
        if (seconds >= 1) {
            return number(seconds, 3) + " s";
        }
        return seconds >= 1e-3 ? number(seconds * 1e3, 3) + " ms" : number(seconds * 1e6, 3) + " us";
    }
}

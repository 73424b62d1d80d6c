package org.stagewise.internal.algorithm;

import java.util.Arrays;
import org.stagewise.internal.model.Layout;

/** Variables and multipliers. */
public class Point {
    /** Gz, which starts with z. */
    final double[] values;

    /** The multipliers of the rows. */
    final double[] y;

    /** The multipliers of the equalities. */
    final double[] lambda;

    /** A zero point. */
    public Point(Layout layout) {
        values = layout.newRows();
        y = layout.newRows();
        lambda = layout.newEqualities();
    }

    /** Gz, which starts with z. */
    public final double[] values() {
        return values;
    }

    /** The multipliers of the rows, positive at an upper bound. */
    public final double[] rowMultipliers() {
        return y;
    }

    /** The multipliers of the equalities. */
    public final double[] equalityMultipliers() {
        return lambda;
    }

    /** Takes another point's variables and multipliers. */
    public final void copyFrom(Point other) {
        copyValuesFrom(other);
        System.arraycopy(other.y, 0, y, 0, y.length);
        System.arraycopy(other.lambda, 0, lambda, 0, lambda.length);
    }

    final void copyValuesFrom(Point other) {
        System.arraycopy(other.values, 0, values, 0, values.length);
    }

    final void clear() {
        Arrays.fill(values, 0);
        clearMultipliers();
    }

    final void clearMultipliers() {
        Arrays.fill(y, 0);
        Arrays.fill(lambda, 0);
    }
}

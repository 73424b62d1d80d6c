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
    Point(Layout layout) {
        values = layout.newRows();
        y = layout.newRows();
        lambda = layout.newEqualities();
    }

    /** A copy of another's variables and multipliers. */
    public Point(Point other) {
        values = other.values.clone();
        y = other.y.clone();
        lambda = other.lambda.clone();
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

    final void clear() {
        Arrays.fill(values, 0);
        clearMultipliers();
    }

    final void clearMultipliers() {
        Arrays.fill(y, 0);
        Arrays.fill(lambda, 0);
    }
}

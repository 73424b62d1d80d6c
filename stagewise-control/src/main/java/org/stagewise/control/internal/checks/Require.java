package org.stagewise.control.internal.checks;

import org.jspecify.annotations.Nullable;

/** Refuses wrong arguments by the names that the caller knows. The checks of arrays allocate only to refuse. */
public final class Require {
    /** The longest horizon or window; it leaves room for the estimator's extra stage in a problem. */
    public static final int MAX_STEPS = 100_000;

    /** Refusing larger numbers at once keeps a step from overflowing when it is half done. */
    private static final double LARGEST = 1e100;

    private Require() {}

    public static void length(String name, double[] values, int expected) {
        if (values.length != expected) {
            throw refusal(name, "expected " + expected + " entries, found " + values.length);
        }
    }

    public static void vector(String name, double[] values, int expected) {
        length(name, values, expected);
        for (int i = 0; i < expected; i++) {
            if (!isUsable(values[i])) {
                throw refusal(name, "entry [" + i + "]" + fault(values[i]));
            }
        }
    }

    public static void matrix(String name, double[][] values, int rows, int columns) {
        if (values.length != rows) {
            throw refusal(name, "expected " + rows + " rows, found " + values.length);
        }
        rows(name, values, rows, columns);
    }

    /** Requires at least one row, and checks no more than the first {@code used} ones. */
    public static void rows(String name, double[][] values, int used, int columns) {
        if (values.length == 0) {
            throw refusal(name, "has no rows");
        }
        for (int i = 0; i < Math.min(used, values.length); i++) {
            if (values[i].length != columns) {
                throw refusal(name, "expected " + columns + " entries in row [" + i + "], found " + values[i].length);
            }
            for (int k = 0; k < columns; k++) {
                if (!isUsable(values[i][k])) {
                    throw refusal(name, "entry [" + i + "][" + k + "]" + fault(values[i][k]));
                }
            }
        }
    }

    public static int steps(String name, int steps, int most) {
        if (steps < 1 || steps > most) {
            throw refusal(name, "must be from 1 to " + most + ", found " + steps);
        }
        return steps;
    }

    public static int step(int step, int last) {
        if (step < 0 || step > last) {
            throw new IndexOutOfBoundsException("step: must be from 0 to " + last + ", found " + step);
        }
        return step;
    }

    public static <T> T given(String name, @Nullable T value) {
        if (value == null) {
            throw new IllegalStateException(name + " has not been set");
        }
        return value;
    }

    /** Limits may be infinite on their own side, and must not cross. */
    public static void limits(String name, double[] lower, double[] upper, int size) {
        if (lower.length != size || upper.length != size) {
            length(name + ".lower", lower, size);
            length(name + ".upper", upper, size);
        }
        for (int i = 0; i < size; i++) {
            if (!(lower[i] < Double.POSITIVE_INFINITY)) {
                throw refusal(name + ".lower", "entry [" + i + "] is " + lower[i]);
            }
            if (!(upper[i] > Double.NEGATIVE_INFINITY)) {
                throw refusal(name + ".upper", "entry [" + i + "] is " + upper[i]);
            }
            if (lower[i] > upper[i]) {
                throw refusal(name, "entry [" + i + "] has lower " + lower[i] + " above upper " + upper[i]);
            }
        }
    }

    /** NaN is allowed, and marks an entry that is missing. */
    public static void measurement(double[] values, int expected) {
        length("measurement", values, expected);
        for (int i = 0; i < expected; i++) {
            if (!Double.isNaN(values[i]) && !isUsable(values[i])) {
                throw refusal("measurement", "entry [" + i + "]" + fault(values[i]));
            }
        }
    }

    public static IllegalArgumentException refusal(String name, String reason) {
        return new IllegalArgumentException(name + ": " + reason);
    }

    /** For a change in the loop to something that the problem has no room for. */
    public static IllegalStateException undeclared(String name) {
        return new IllegalStateException(name + ": can change only in a controller whose builder was given one");
    }

    private static boolean isUsable(double value) {
        return Math.abs(value) <= LARGEST;
    }

    private static String fault(double value) {
        return " is " + value + (Double.isFinite(value) ? ", so large that a cost could reach Infinity" : "");
    }
}

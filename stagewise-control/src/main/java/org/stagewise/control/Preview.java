package org.stagewise.control;

import java.util.Arrays;

/** A signal's values now and at the steps ahead; zero at first. Nothing is allocated, and a refusal changes nothing. */
final class Preview {
    private final String name;
    private final double[][] values;

    Preview(String name, int steps, int size) {
        this.name = name;
        values = new double[steps][size];
    }

    double[] at(int step) {
        return values[step];
    }

    /** Returns whether anything changed. */
    boolean hold(double[] constant) {
        Require.vector(name, constant, values[0].length);
        boolean changed = false;
        for (int step = 0; step < values.length; step++) {
            changed |= replace(step, constant);
        }
        return changed;
    }

    /** Holds the last row if there are too few. Returns whether anything changed. */
    boolean follow(double[][] rows) {
        Require.rows(name, rows, values.length, values[0].length);
        boolean changed = false;
        for (int step = 0; step < values.length; step++) {
            changed |= replace(step, rows[Math.min(step, rows.length - 1)]);
        }
        return changed;
    }

    void clear() {
        for (double[] value : values) {
            Arrays.fill(value, 0);
        }
    }

    private boolean replace(int step, double[] value) {
        boolean changed = !Arrays.equals(values[step], value);
        Dense.assign(values[step], value);
        return changed;
    }
}

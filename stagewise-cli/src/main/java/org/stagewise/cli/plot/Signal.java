package org.stagewise.cli.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** One quantity at each step, with its limits and its reference. NaN stands for none. */
record Signal(String name, double[] values, double[] lower, double[] upper, double[] reference) {
    /** A value this near a limit, relative to the signal's size, is on it. */
    private static final double NEAR = 1e-5;

    /** Stands in for the size of a signal that rests on a limit of zero. */
    private static final double SMALLEST_SIZE = 1e-4;

    /** Returns a signal of that length to be filled in. */
    static Signal blank(String name, int length) {
        return new Signal(name, gaps(length), gaps(length), gaps(length), gaps(length));
    }

    /** Returns the values that are on or past a limit, and NaN for the others. */
    double[] atLimits() {
        DoubleSummaryStatistics range = range();
        double near = NEAR * Math.max(SMALLEST_SIZE, Math.max(-range.getMin(), range.getMax()));
        double[] active = new double[values.length];
        Arrays.setAll(
                active, t -> values[t] <= lower[t] + near || values[t] >= upper[t] - near ? values[t] : Double.NaN);
        return active;
    }

    long countAtLimits() {
        return statistics(atLimits()).getCount();
    }

    /** Returns how far the signal moves. */
    double travel() {
        DoubleSummaryStatistics range = range();
        return range.getMax() - range.getMin();
    }

    DoubleSummaryStatistics range() {
        return statistics(values);
    }

    static DoubleSummaryStatistics statistics(double[] numbers) {
        return Arrays.stream(numbers).filter(Double::isFinite).summaryStatistics();
    }

    private static double[] gaps(int length) {
        double[] gaps = new double[length];
        Arrays.fill(gaps, Double.NaN);
        return gaps;
    }
}

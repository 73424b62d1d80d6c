package org.stagewise.bench.results;

import java.util.Arrays;

/** Summaries of measurements. Each is NaN if there are none, or if any is NaN. */
public final class Statistics {
    private Statistics() {}

    /** The middle value, or the mean of the two in the middle. */
    public static double median(double... values) {
        if (Double.isNaN(max(values))) {
            return Double.NaN;
        }
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** The arithmetic mean. */
    public static double mean(double... values) {
        return Arrays.stream(values).average().orElse(Double.NaN);
    }

    /** The geometric mean. */
    public static double geometricMean(double... values) {
        return Math.exp(mean(Arrays.stream(values).map(Math::log).toArray()));
    }

    /** The least value. */
    public static double min(double... values) {
        return Arrays.stream(values).min().orElse(Double.NaN);
    }

    /** The greatest value. */
    public static double max(double... values) {
        return Arrays.stream(values).max().orElse(Double.NaN);
    }
}

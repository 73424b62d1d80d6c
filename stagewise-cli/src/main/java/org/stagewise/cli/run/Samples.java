package org.stagewise.cli.run;

import java.util.stream.DoubleStream;

/** At least one measurement, such as the times of many solves. */
public final class Samples {
    private final double[] sorted;

    Samples(DoubleStream values) {
        sorted = values.sorted().toArray();
    }

    public int count() {
        return sorted.length;
    }

    public double median() {
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    public double largest() {
        return sorted[sorted.length - 1];
    }
}

package org.stagewise.cli.plot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The points to draw of a series, with x in steps. NaN in y leaves a gap. */
record Curve(double[] x, double[] y) {
    /** Joins the values by straight lines. */
    static Curve joined(double[] values) {
        return new Curve(IntStream.range(0, values.length).asDoubleStream().toArray(), values);
    }

    /** Holds each value until the next step. */
    static Curve held(double[] values) {
        double[] x = new double[2 * values.length];
        double[] y = new double[x.length];
        for (int t = 0; t < values.length; t++) {
            x[2 * t] = t;
            x[2 * t + 1] = t + 1;
            Arrays.fill(y, 2 * t, 2 * t + 2, values[t]);
        }
        return new Curve(x, y);
    }

    boolean isEmpty() {
        return Arrays.stream(y).noneMatch(Double::isFinite);
    }

    /** Drops the inner points of level runs. The chart starts a dash pattern anew at every point. */
    Curve simplified() {
        return select(IntStream.range(0, y.length)
                .filter(i -> i == 0 || i == y.length - 1 || y[i] != y[i - 1] || y[i] != y[i + 1]));
    }

    /** Keeps the ends, and the lowest and highest point of each of that many runs, so that no peak is lost. */
    Curve thinned(int runs) {
        if (y.length <= 2 * runs) {
            return this;
        }
        int run = (y.length + runs - 1) / runs;
        IntStream extremes = IntStream.iterate(0, from -> from < y.length, from -> from + run)
                .flatMap(from -> extremes(from, Math.min(from + run, y.length)));
        return select(IntStream.concat(IntStream.of(0, y.length - 1), extremes)
                .sorted()
                .distinct());
    }

    private IntStream extremes(int from, int to) {
        Comparator<Integer> byHeight = Comparator.comparingDouble(i -> y[i]);
        return IntStream.of(first(from, to, byHeight), first(from, to, byHeight.reversed()));
    }

    private int first(int from, int to, Comparator<Integer> order) {
        return IntStream.range(from, to)
                .filter(i -> Double.isFinite(y[i]))
                .boxed()
                .min(order)
                .orElse(from);
    }

    private Curve select(IntStream indices) {
        int[] kept = indices.toArray();
        return new Curve(
                Arrays.stream(kept).mapToDouble(i -> x[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> y[i]).toArray());
    }
}

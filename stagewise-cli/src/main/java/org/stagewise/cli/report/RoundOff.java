package org.stagewise.cli.report;

import java.util.Arrays;
import java.util.List;
import org.stagewise.Bounds;

/** Clears the dust that a solve leaves where the answer is zero, so that a summary prints 0 and not 1.575e-14. */
final class RoundOff {
    /** Relative to the largest value that the same quantity takes. It is below any printed digit of that. */
    private static final double OF_ITSELF = 1e-9;

    /** Relative to the largest number that a value was computed with, for a quantity that is zero throughout. */
    private static final double OF_ALL = 1e-13;

    private RoundOff() {}

    /** One vector of a series over time, whose entries are compared with the series and with all other numbers. */
    static double[] cleared(double[] vector, List<double[]> series, double largestOfAll) {
        double[] cleared = new double[vector.length];
        Arrays.setAll(cleared, i -> {
            double largest = series.stream()
                    .filter(other -> i < other.length)
                    .mapToDouble(other -> Math.abs(other[i]))
                    .max()
                    .orElse(0);
            return Math.abs(vector[i]) <= OF_ITSELF * largest ? 0 : cleared(vector[i], largestOfAll);
        });
        return cleared;
    }

    static double cleared(double value, double largestTerm) {
        return Math.abs(value) <= OF_ALL * largestTerm ? 0 : value;
    }

    /** A solved value that misses a limit of zero by no more than the primal residual is at that limit. */
    static double[] atZeroLimits(double[] vector, Bounds bounds, double primalResidual) {
        double[] cleared = new double[vector.length];
        Arrays.setAll(
                cleared,
                i -> (bounds.lower(i) == 0 || bounds.upper(i) == 0) && Math.abs(vector[i]) <= primalResidual
                        ? 0
                        : vector[i]);
        return cleared;
    }

    static double largest(List<double[]> vectors) {
        return vectors.stream()
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(0);
    }
}

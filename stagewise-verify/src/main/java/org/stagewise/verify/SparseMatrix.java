package org.stagewise.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A matrix that is zero outside the runs of entries that were placed in it. */
final class SparseMatrix {
    private final int rows;
    private final int columns;
    private final List<Run> runs = new ArrayList<>();

    SparseMatrix(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
    }

    /** Places {@code sign * block} with its first entry at (row, column). */
    void place(int row, int column, double sign, double[][] block) {
        for (int i = 0; i < block.length; i++) {
            runs.add(new Run(row + i, column, sign, block[i]));
        }
    }

    void placeTransposed(int row, int column, double[][] block) {
        for (int k = 0; block.length > 0 && k < block[0].length; k++) {
            double[] entries = new double[block.length];
            for (int i = 0; i < block.length; i++) {
                entries[i] = block[i][k];
            }
            runs.add(new Run(row + k, column, 1, entries));
        }
    }

    void placeIdentity(int row, int column, int size) {
        double[] one = {1};
        for (int i = 0; i < size; i++) {
            runs.add(new Run(row + i, column + i, 1, one));
        }
    }

    double[] times(double[] v) {
        return product(v, term -> term);
    }

    /** What {@link #times} loses to round-off in each row, or zero where it overflows. */
    double[] roundOff(double[] v) {
        double[] sums = new double[rows];
        double[] lost = new double[rows];
        for (Run run : runs) {
            for (int k = 0; k < run.entries.length; k++) {
                double entry = run.sign * run.entries[k];
                double term = entry * v[run.column + k];
                double before = sums[run.row];
                sums[run.row] += term;
                lost[run.row] += Math.fma(entry, v[run.column + k], -term);
                lost[run.row] += Math.abs(before) > Math.abs(term)
                        ? before - sums[run.row] + term
                        : term - sums[run.row] + before;
            }
        }
        return Arrays.stream(lost).map(part -> Double.isFinite(part) ? part : 0).toArray();
    }

    /** |A| |v|: the size of the terms of each row of A v. */
    double[] termSizes(double[] v) {
        return product(v, Math::abs);
    }

    double[] transposedTimes(double[] v) {
        return transposedProduct(v, term -> term);
    }

    double[] transposedTermSizes(double[] v) {
        return transposedProduct(v, Math::abs);
    }

    private double[] product(double[] v, DoubleUnaryOperator ofTerm) {
        double[] result = new double[rows];
        for (Run run : runs) {
            for (int k = 0; k < run.entries.length; k++) {
                result[run.row] += ofTerm.applyAsDouble(run.sign * run.entries[k] * v[run.column + k]);
            }
        }
        return result;
    }

    private double[] transposedProduct(double[] v, DoubleUnaryOperator ofTerm) {
        double[] result = new double[columns];
        for (Run run : runs) {
            for (int k = 0; k < run.entries.length; k++) {
                result[run.column + k] += ofTerm.applyAsDouble(run.sign * run.entries[k] * v[run.row]);
            }
        }
        return result;
    }

    private record Run(int row, int column, double sign, double[] entries) {}
}

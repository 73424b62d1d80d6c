package org.stagewise.io.internal.arrays;

import java.util.Arrays;
import java.util.List;

/** The nonzeros of a vector, by rising index. */
public record SparseVector(int[] indices, double[] values) {
    public int count() {
        return indices.length;
    }

    public double dot(double[] dense) {
        double sum = 0;
        for (int at = 0; at < indices.length; at++) {
            sum += values[at] * dense[indices[at]];
        }
        return sum;
    }

    /** The columns of a matrix that is given by its rows. */
    public static List<SparseVector> transposed(List<SparseVector> rows, int columns) {
        int[] lengths = new int[columns];
        rows.forEach(row -> Arrays.stream(row.indices).forEach(column -> lengths[column]++));
        List<SparseVector> transposed = Arrays.stream(lengths)
                .mapToObj(length -> new SparseVector(new int[length], new double[length]))
                .toList();
        for (int i = rows.size() - 1; i >= 0; i--) {
            SparseVector row = rows.get(i);
            for (int at = 0; at < row.count(); at++) {
                int column = row.indices[at];
                int slot = --lengths[column];
                transposed.get(column).indices[slot] = i;
                transposed.get(column).values[slot] = row.values[at];
            }
        }
        return transposed;
    }

    public double get(int index) {
        int at = Arrays.binarySearch(indices, index);
        return at < 0 ? 0 : values[at];
    }
}

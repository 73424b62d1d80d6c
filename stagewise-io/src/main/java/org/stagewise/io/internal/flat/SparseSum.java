package org.stagewise.io.internal.flat;

import java.util.Arrays;
import org.stagewise.io.internal.arrays.SparseVector;

/** Adds up multiples of sparse vectors, in time that does not depend on their length. */
final class SparseSum {
    private final double[] values;
    private final boolean[] present;
    private final int[] indices;
    private int count;

    SparseSum(int length) {
        values = new double[length];
        present = new boolean[length];
        indices = new int[length];
    }

    void add(double factor, SparseVector vector) {
        for (int at = 0; at < vector.count(); at++) {
            int index = vector.indices()[at];
            if (!present[index]) {
                present[index] = true;
                indices[count++] = index;
            }
            values[index] += factor * vector.values()[at];
        }
    }

    /** The sum from an index on. The next sum starts at zero. */
    SparseVector takeFrom(int first) {
        int[] kept = Arrays.stream(indices, 0, count)
                .filter(index -> index >= first && values[index] != 0)
                .sorted()
                .toArray();
        SparseVector sum = new SparseVector(
                kept, Arrays.stream(kept).mapToDouble(index -> values[index]).toArray());
        while (count > 0) {
            int index = indices[--count];
            values[index] = 0;
            present[index] = false;
        }
        return sum;
    }
}

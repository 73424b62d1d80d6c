package org.stagewise.io.internal.arrays;

import java.util.Arrays;

/** The nonzeros of a vector, by rising index. */
public record SparseVector(int[] indices, double[] values) {
    public int count() {
        return indices.length;
    }

    public double get(int index) {
        int at = Arrays.binarySearch(indices, index);
        return at < 0 ? 0 : values[at];
    }
}

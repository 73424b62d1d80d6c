package org.stagewise.internal.newton;

import java.util.Arrays;

/**
 * L D L' of a small symmetric matrix, to which terms are added by Givens rotations in Gentleman's form, without square
 * roots. The sum is never formed, so a term that is 1e30 times smaller than another still counts.
 */
final class RotatedFactor {
    final int size;

    /** Column after column, from the diagonal down. That holds D, as L has ones there. */
    private final double[] entries;

    /** The memory may hold anything, and has at least the {@link #length}. */
    RotatedFactor(int size, double[] memory) {
        this.size = size;
        entries = memory;
    }

    static int length(int size) {
        return size * (size + 1) / 2;
    }

    /** Takes a column of the matrix from its diagonal down, before {@link #factor}. */
    void setColumn(int k, double[] column) {
        System.arraycopy(column, k, entries, origin(k) + k, size - k);
    }

    /** Factors the matrix that was set, in the usual way. False unless it is positive definite. */
    boolean factor() {
        for (int k = 0; k < size; k++) {
            if (!(pivot(k) > 0)) {
                return false;
            }
            for (int j = k + 1, own = origin(k); j < size; j++) {
                double share = entries[own + j] / pivot(k);
                for (int i = j, other = origin(j); share != 0 && i < size; i++) {
                    entries[other + i] -= share * entries[own + i];
                }
                entries[own + j] = share;
            }
        }
        return true;
    }

    /** Adds weight v v', and uses v up. */
    void add(double weight, double[] v) {
        double left = weight;
        for (int k = 0; k < size && left > 0; k++) {
            double lead = v[k];
            if (lead != 0) {
                int own = origin(k);
                double pivot = entries[own + k] + left * lead * lead;
                double kept = entries[own + k] / pivot;
                double taken = left * lead / pivot;
                entries[own + k] = pivot;
                left *= kept;
                for (int i = k + 1; i < size; i++) {
                    double entry = v[i];
                    v[i] = entry - lead * entries[own + i];
                    entries[own + i] = kept * entries[own + i] + taken * entry;
                }
            }
        }
    }

    /** An entry of D. */
    double pivot(int k) {
        return entries[origin(k) + k];
    }

    /** Writes a column of L. */
    void column(int k, double[] into) {
        Arrays.fill(into, 0, k, 0);
        System.arraycopy(entries, origin(k) + k, into, k, size - k);
        into[k] = 1;
    }

    /** v -= amount L_k, below the diagonal. */
    void subtractColumn(int k, double amount, double[] v) {
        for (int i = k + 1, own = origin(k); i < size; i++) {
            v[i] -= amount * entries[own + i];
        }
    }

    /** L_k'v, below the diagonal. */
    double dotColumn(int k, double[] v) {
        double sum = 0;
        for (int i = k + 1, own = origin(k); i < size; i++) {
            sum += entries[own + i] * v[i];
        }
        return sum;
    }

    /** Where a column would start if it had all its rows. */
    private int origin(int column) {
        return column * size - length(column);
    }
}

package org.stagewise;

import java.util.Locale;

/** Refuses a stage cost [Q S'; S R] that is not symmetric positive semidefinite beyond round-off. */
final class ConvexityCheck {
    /** Round-off relative to an entry's own diagonal; a Riccati solution is symmetric to about this. */
    private static final double LOCAL_ROUND_OFF = 1e-9;

    /** Round-off relative to the largest weight, which is all that a zero diagonal entry can be compared with. */
    private static final double GLOBAL_ROUND_OFF = 1e-14;

    private final double[] cost;
    private final double[] factor;
    private int size;
    private double largest;

    /** Takes the memory for stages of up to this many states and inputs together. */
    ConvexityCheck(int capacity) {
        cost = new double[capacity * capacity];
        factor = new double[capacity * capacity];
    }

    /** The matrices are flat and row-major. Nothing is allocated unless the cost is refused. */
    void require(int stage, double[] q, double[] s, double[] r, int states, int inputs) {
        load(q, s, r, states, inputs);
        requireSymmetric(stage, "Q", q, states);
        requireSymmetric(stage, "R", r, inputs);
        if (!isSemidefinite(0, size, 0)) {
            requireSemidefinite(stage, "Q", "", 0, states);
            requireSemidefinite(stage, "R", "", states, size);
            requireSemidefinite(stage, "S", "the cost [Q S'; S R] is ", 0, size);
        }
    }

    private void load(double[] q, double[] s, double[] r, int states, int inputs) {
        size = states + inputs;
        for (int i = 0; i < states; i++) {
            System.arraycopy(q, i * states, cost, i * size, states);
        }
        for (int i = 0; i < inputs; i++) {
            System.arraycopy(s, i * states, cost, (states + i) * size, states);
            System.arraycopy(r, i * inputs, cost, (states + i) * size + states, inputs);
        }
        largest = 0;
        for (int i = 0; i < size; i++) {
            largest = Math.max(largest, Math.abs(cost[i * size + i]));
        }
    }

    private void requireSymmetric(int stage, String field, double[] matrix, int n) {
        for (int i = 0; i < n; i++) {
            for (int k = 0; k < i; k++) {
                double below = matrix[i * n + k];
                double above = matrix[k * n + i];
                if (below != above && Math.abs(below - above) > roundOff(matrix[i * n + i], matrix[k * n + k])) {
                    throw new InvalidProblemException(
                            stage,
                            field,
                            "not symmetric: entry [" + k + "][" + i + "] is " + above + " but [" + i + "][" + k
                                    + "] is " + below);
                }
            }
        }
    }

    private double roundOff(double rowDiagonal, double columnDiagonal) {
        return LOCAL_ROUND_OFF * Math.sqrt(Math.abs(rowDiagonal)) * Math.sqrt(Math.abs(columnDiagonal))
                + GLOBAL_ROUND_OFF * largest;
    }

    private void requireSemidefinite(int stage, String field, String subject, int from, int to) {
        int row = firstBadPivot(from, to, 0);
        if (row < to) {
            throw new InvalidProblemException(
                    stage,
                    field,
                    String.format(
                            Locale.ROOT,
                            "%snot positive semidefinite from row [%d] on: the lowest eigenvalue is %.3g",
                            subject,
                            row - from,
                            lowestEigenvalue(from, to)));
        }
    }

    /** Bisects, on a logarithmic scale, for the smallest shift that makes the block semidefinite. */
    private double lowestEigenvalue(int from, int to) {
        double enough = 0;
        for (int i = from; i < to; i++) {
            for (int k = from; k <= i; k++) {
                enough += 2 * Math.abs(cost[i * size + k]);
            }
        }
        double tooSmall = 1e-30 * enough;
        for (int halving = 0; halving < 20; halving++) {
            double shift = Math.sqrt(tooSmall) * Math.sqrt(enough);
            if (isSemidefinite(from, to, shift)) {
                enough = shift;
            } else {
                tooSmall = shift;
            }
        }
        return -enough;
    }

    private boolean isSemidefinite(int from, int to, double shift) {
        return firstBadPivot(from, to, shift) == to;
    }

    /** Cholesky of the block plus its round-off and the shift; leading zeros of a row cost nothing. */
    private int firstBadPivot(int from, int to, double shift) {
        for (int i = from; i < to; i++) {
            int row = i * size;
            int first = from;
            while (first < i && cost[row + first] == 0) {
                factor[row + first++] = 0;
            }
            double pivot = cost[row + i] + roundOff(cost[row + i], cost[row + i]) + shift + Double.MIN_NORMAL;
            for (int k = first; k < i; k++) {
                double sum = cost[row + k];
                for (int m = first; m < k; m++) {
                    sum -= factor[row + m] * factor[k * size + m];
                }
                factor[row + k] = sum / factor[k * size + k];
                pivot -= factor[row + k] * factor[row + k];
            }
            if (!(pivot > 0)) {
                return i;
            }
            factor[row + i] = Math.sqrt(pivot);
        }
        return to;
    }
}

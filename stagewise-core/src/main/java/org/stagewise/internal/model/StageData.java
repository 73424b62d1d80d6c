package org.stagewise.internal.model;

/**
 * The sizes and numbers of one stage, with flat row-major matrices:
 *
 * <pre>
 * cost      1/2 x'Qx + u'Sx + 1/2 u'Ru + q'x + r'u
 * dynamics  x+ = A x + B u + offset
 * rows      C x + D u
 * </pre>
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; a solver changes its own copy in place.
public record StageData(
        int states,
        int inputs,
        int rows,
        int nextStates,
        double[] a,
        double[] b,
        double[] offset,
        double[] stateCost,
        double[] crossCost,
        double[] inputCost,
        double[] linearStateCost,
        double[] linearInputCost,
        double[] c,
        double[] d) {

    /** Whether Q and R are diagonal and S is zero. */
    public boolean hasDiagonalCost() {
        return isDiagonal(stateCost, states) && isDiagonal(inputCost, inputs) && isZero(crossCost, 0, states * inputs);
    }

    /** Whether the square row-major matrix at the start of an array is diagonal. */
    public static boolean isDiagonal(double[] matrix, int size) {
        boolean diagonal = true;
        for (int i = 1; diagonal && i < size; i++) {
            diagonal = isZero(matrix, i * (size + 1) - size, i * (size + 1));
        }
        return diagonal;
    }

    /** Whether a range of entries is all zero. */
    public static boolean isZero(double[] entries, int from, int to) {
        for (int i = from; i < to; i++) {
            if (entries[i] != 0) {
                return false;
            }
        }
        return true;
    }

    /** A copy with matrices of its own. The vectors are shared, as a solver changes them elsewhere. */
    public StageData copy() {
        return new StageData(
                states,
                inputs,
                rows,
                nextStates,
                copy(a),
                copy(b),
                offset,
                copy(stateCost),
                copy(crossCost),
                copy(inputCost),
                linearStateCost,
                linearInputCost,
                copy(c),
                copy(d));
    }

    /** A copy of a matrix, unless it has no entry to change. */
    private static double[] copy(double[] matrix) {
        return matrix.length == 0 ? matrix : matrix.clone();
    }
}

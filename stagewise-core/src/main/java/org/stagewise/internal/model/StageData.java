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
@SuppressWarnings("ArrayRecordComponent") // Never compared.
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
        double[] d)
        implements StageSizes {
    /** Whether Q and R are diagonal and S is zero. */
    public boolean hasDiagonalCost() {
        return isDiagonalCost(stateCost, crossCost, inputCost, states, inputs);
    }

    /** An entry of P, F or G, with the inputs before the states. Of P it gives only the lower triangle. */
    public double entry(Part part, int row, int variable) {
        int state = variable - inputs;
        return switch (part) {
            case DYNAMICS -> state < 0 ? b[row * inputs + variable] : a[row * states + state];
            case CONSTRAINTS -> state < 0 ? d[row * inputs + variable] : c[row * states + state];
            case COST ->
                row < inputs
                        ? inputCost[row * inputs + variable]
                        : state < 0
                                ? crossCost[variable * states + row - inputs]
                                : stateCost[(row - inputs) * states + state];
        };
    }

    static boolean isDiagonalCost(double[] q, double[] s, double[] r, int states, int inputs) {
        return isDiagonal(q, states) && isDiagonal(r, inputs) && isZero(s, 0, states * inputs);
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
}

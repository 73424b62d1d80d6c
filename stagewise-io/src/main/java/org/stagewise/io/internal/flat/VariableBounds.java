package org.stagewise.io.internal.flat;

import java.util.stream.IntStream;
import org.stagewise.io.internal.model.BoundsDraft;
import org.stagewise.io.internal.model.Matrices;

/** Sorts the rows of a QP into bounds, which are merged for each variable, and general rows. */
final class VariableBounds {
    private final FlatQp qp;
    private final double[] lower;
    private final double[] upper;
    private final int[] lowerRow;
    private final int[] upperRow;
    private final int[] generalRows;

    VariableBounds(FlatQp qp) {
        this.qp = qp;
        lower = Matrices.filled(qp.variableCount(), Double.NEGATIVE_INFINITY);
        upper = Matrices.filled(qp.variableCount(), Double.POSITIVE_INFINITY);
        lowerRow = new int[qp.variableCount()];
        upperRow = new int[qp.variableCount()];
        IntStream.Builder general = IntStream.builder();
        for (int i = 0; i < qp.rows().size(); i++) {
            if (!qp.rows().get(i).isVacuous() && !merge(i)) {
                general.add(i);
            }
        }
        generalRows = general.build().toArray();
    }

    double lower(int variable) {
        return lower[variable];
    }

    double upper(int variable) {
        return upper[variable];
    }

    boolean isFree(int variable) {
        return Double.isInfinite(lower[variable]) && Double.isInfinite(upper[variable]);
    }

    boolean isPinned(int variable) {
        return lower[variable] == upper[variable];
    }

    /** The rows that are neither bounds nor vacuous. */
    int[] generalRows() {
        return generalRows;
    }

    /** Gives the multiplier of a variable's bounds to the row that the side in question came from. */
    void attribute(int variable, double multiplier, double[] rowMultipliers) {
        boolean above = multiplier > 0;
        if (multiplier != 0 && Double.isFinite(above ? upper[variable] : lower[variable])) {
            int row = above ? upperRow[variable] : lowerRow[variable];
            rowMultipliers[row] = multiplier / qp.rows().get(row).terms().get(variable);
        }
    }

    /**
     * Makes a bound of a row with one term. It stays a row if it contradicts an earlier one, for the solver to report;
     * and if dividing an inequality by its coefficient would loosen the tolerance on it.
     */
    private boolean merge(int index) {
        FlatQp.Row row = qp.rows().get(index);
        if (row.terms().count() != 1) {
            return false;
        }
        int variable = row.variables()[0];
        double coefficient = row.terms().get(variable);
        double least = Math.min(row.lower() / coefficient, row.upper() / coefficient);
        double most = Math.max(row.lower() / coefficient, row.upper() / coefficient);
        boolean contradicts = least > upper[variable] || most < lower[variable];
        boolean loosens = Math.abs(coefficient) > 1 && !row.isEquality();
        if (contradicts || loosens || isLost(row.lower(), coefficient) || isLost(row.upper(), coefficient)) {
            return false;
        }
        if (least > lower[variable]) {
            lower[variable] = least;
            lowerRow[variable] = index;
        }
        if (most < upper[variable]) {
            upper[variable] = most;
            upperRow[variable] = index;
        }
        return true;
    }

    private static boolean isLost(double limit, double coefficient) {
        return Double.isFinite(limit) && Math.abs(limit / coefficient) >= BoundsDraft.NO_LIMIT;
    }
}

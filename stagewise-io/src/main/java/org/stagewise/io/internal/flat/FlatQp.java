package org.stagewise.io.internal.flat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.stagewise.io.internal.arrays.SparseVector;

/**
 * Minimise {@code 1/2 z'Pz + q'z + constant} subject to rows.
 *
 * @param hessian the rows of P's upper triangle
 * @param linear q
 * @param rows all rows, block after block; the bounds of the variables are the last block
 * @param blockSizes how many rows each of the file's matrices has
 */
record FlatQp(
        List<SparseVector> hessian, double[] linear, double constant, List<Row> rows, Map<String, Integer> blockSizes) {
    /** {@code lower <= terms'z <= upper}, with infinity for no limit. */
    record Row(SparseVector terms, double lower, double upper) {
        boolean isEquality() {
            return lower == upper;
        }

        /** Whether every z meets it. */
        boolean isVacuous() {
            return terms.count() == 0 ? lower <= 0 && upper >= 0 : Double.isInfinite(lower) && Double.isInfinite(upper);
        }

        int[] variables() {
            return terms.indices();
        }
    }

    int variableCount() {
        return linear.length;
    }

    /** This QP with each entry of P's diagonal multiplied by a factor. */
    FlatQp withDiagonalTimes(double factor) {
        List<SparseVector> raised = new ArrayList<>();
        for (SparseVector row : hessian) {
            double[] values = row.values().clone();
            if (row.count() > 0 && row.indices()[0] == raised.size()) {
                values[0] *= factor;
            }
            raised.add(new SparseVector(row.indices(), values));
        }
        return new FlatQp(raised, linear, constant, rows, blockSizes);
    }

    /** An entry of P, on either side of the diagonal. */
    double hessian(int row, int column) {
        return hessian.get(Math.min(row, column)).get(Math.max(row, column));
    }
}

package org.stagewise.internal.linalg;

import static org.stagewise.internal.linalg.BlockKernels.PANEL;

/**
 * Four hyperbolic Householder reflectors, which fold four rows of an update U S U' into a Cholesky factor.
 *
 * <p>The one for pivot l and row u gives the new pivot {@code r = sqrt(l^2 + u S u')}, and takes a later row (a, w) to
 * {@code a+ = (l a + u S w') / r} and {@code w - (a + a+) u / (l + r)}. The products {@link #overlap} let a kernel
 * apply all four with two passes over w.
 */
public final class Reflectors {
    /** A pivot's square that falls below this part of its terms has lost more than half of its digits. */
    private static final double WORST_CANCELLATION = 1e-9;

    /** Entry {@code 4 i + c} is {@code s_i u_i / r} of reflector c. */
    final double[] gather;

    /** Entry {@code 4 i + c} is {@code -u_i / (l + r)} of reflector c. */
    final double[] scatter;

    /** l / r of each reflector. */
    final double[] ratio = new double[PANEL];

    /** Entry {@code 4 c + b}, for b &lt; c, is the product of c's gather and b's scatter. */
    final double[] overlap = new double[PANEL * PANEL];

    private final double[] triangle = new double[PANEL * PANEL];
    private final double[] spread = new double[PANEL];
    private final double[] products = new double[PANEL];
    private final double[] rows;

    /** Takes the memory for updates of up to this rank. */
    public Reflectors(int maxRank) {
        gather = new double[PANEL * maxRank];
        scatter = new double[PANEL * maxRank];
        rows = new double[PANEL * maxRank];
    }

    /** Finds the reflectors for rows j to j + 3, and changes neither matrix. False if a pivot cancels. */
    boolean annihilate(Matrix l, Matrix u, int j, double[] signs) {
        int rank = u.columns;
        for (int i = 0, from = u.at(j, 0); i < rank; i++, from += u.stride) {
            BlockKernels.setFour(rows, PANEL * i, u.data[from], u.data[from + 1], u.data[from + 2], u.data[from + 3]);
        }
        for (int c = 0; c < PANEL; c++) {
            if (!reflect(l.data, l.at(j, j + c), c, rank, signs)) {
                return false;
            }
        }
        return true;
    }

    /** Writes the new diagonal block, over what a kernel's vectors left there. */
    void storeTriangle(Matrix l, int j) {
        for (int c = 0; c < PANEL; c++) {
            int from = PANEL * c;
            BlockKernels.setFour(
                    l.data, l.at(j, j + c), triangle[from], triangle[from + 1], triangle[from + 2], triangle[from + 3]);
        }
    }

    /** Rows before c keep the u of their reflectors, so one pass gives the overlaps, the pivot and the later rows. */
    private boolean reflect(double[] l, int column, int c, int rank, double[] signs) {
        double product0 = 0;
        double product1 = 0;
        double product2 = 0;
        double product3 = 0;
        double pivot = l[column + c];
        double terms = pivot * pivot;
        for (int i = 0; i < rank; i++) {
            double u = rows[PANEL * i + c];
            double signed = signs[i] * u;
            terms += u * u;
            product0 += signed * rows[PANEL * i];
            product1 += signed * rows[PANEL * i + 1];
            product2 += signed * rows[PANEL * i + 2];
            product3 += signed * rows[PANEL * i + 3];
        }
        BlockKernels.setFour(products, 0, product0, product1, product2, product3);
        double square = pivot * pivot + products[c];
        if (!(square > WORST_CANCELLATION * terms)) {
            return false;
        }
        double root = Math.sqrt(square);
        double inverse = root * (1 / square);
        spread[c] = -1 / (pivot + root);
        ratio[c] = pivot * inverse;
        triangle[PANEL * c + c] = root;
        for (int b = 0; b < c; b++) {
            overlap[PANEL * c + b] = products[b] * inverse * spread[b];
        }
        for (int r = c + 1; r < PANEL; r++) {
            double updated = (pivot * l[column + r] + products[r]) * inverse;
            triangle[PANEL * c + r] = updated;
            products[r] = (l[column + r] + updated) * spread[c];
        }
        eliminate(c, rank, signs, inverse);
        return true;
    }

    private void eliminate(int c, int rank, double[] signs, double inverse) {
        double scale = spread[c];
        double multiple1 = c < 1 ? products[1] : 0;
        double multiple2 = c < 2 ? products[2] : 0;
        double multiple3 = c < 3 ? products[3] : 0;
        for (int i = 0; i < rank; i++) {
            double u = rows[PANEL * i + c];
            gather[PANEL * i + c] = signs[i] * u * inverse;
            scatter[PANEL * i + c] = u * scale;
            rows[PANEL * i + 1] += multiple1 * u;
            rows[PANEL * i + 2] += multiple2 * u;
            rows[PANEL * i + 3] += multiple3 * u;
        }
    }
}

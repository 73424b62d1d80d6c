package org.stagewise.internal.linalg;

import static org.stagewise.internal.linalg.BlockKernels.setFour;
import static org.stagewise.internal.linalg.Panels.PANEL;

/**
 * A hyperbolic Householder reflection in block form, which folds four rows U of an update with signs S into a Cholesky
 * factor. Their diagonal block T becomes R, and later rows (A, W) of the factor and the update become
 *
 * <pre>R R' = T T' + U S U',   A+ = (A T' + W S U') R^-T,   W+ = W - (A + A+) (T + R)^-1 U.</pre>
 *
 * <p>The 4 x 4 algebra is written out so that it stays in registers: its latency is most of a low-rank update's time.
 */
public final class Reflectors {
    /** A pivot's square that falls below this part of its terms has lost more than half of its digits. */
    private static final double WORST_CANCELLATION = 1e-9;

    /** R^-1 U S, column after column. */
    final double[] gather;

    /** -(T + R)^-1 U, column after column. */
    final double[] scatter;

    /** R^-1 T, column after column. */
    final double[] ratio = new double[PANEL * PANEL];

    private final double[] triangle = new double[PANEL * PANEL];

    /** Takes the memory for updates of up to this rank. */
    public Reflectors(int maxRank) {
        gather = new double[PANEL * maxRank];
        scatter = new double[PANEL * maxRank];
    }

    /** Finds the reflection for rows j to j + 3, and changes neither matrix. False if a pivot cancels. */
    @SuppressWarnings("checkstyle:MethodLength")
    boolean annihilate(Matrix l, Matrix u, int j, double[] signs) {
        double[] t = l.data;
        int c0 = l.at(j, j);
        int c1 = c0 + l.stride;
        int c2 = c1 + l.stride;
        double t00 = t[c0];
        double t10 = t[c0 + 1];
        double t20 = t[c0 + 2];
        double t30 = t[c0 + 3];
        double t11 = t[c1 + 1];
        double t21 = t[c1 + 2];
        double t31 = t[c1 + 3];
        double t22 = t[c2 + 2];
        double t32 = t[c2 + 3];
        double t33 = t[c2 + l.stride + 3];

        double g00 = t00 * t00;
        double g10 = t10 * t00;
        double g20 = t20 * t00;
        double g30 = t30 * t00;
        double g11 = t10 * t10 + t11 * t11;
        double g21 = t20 * t10 + t21 * t11;
        double g31 = t30 * t10 + t31 * t11;
        double g22 = t20 * t20 + t21 * t21 + t22 * t22;
        double g32 = t30 * t20 + t31 * t21 + t32 * t22;
        double g33 = t30 * t30 + t31 * t31 + t32 * t32 + t33 * t33;
        double old0 = g00;
        double old1 = g11;
        double old2 = g22;
        double old3 = g33;
        double[] w = u.data;
        for (int i = 0, at = u.at(j, 0); i < u.columns; i++, at += u.stride) {
            double s0 = signs[i] * w[at];
            double s1 = signs[i] * w[at + 1];
            double s2 = signs[i] * w[at + 2];
            g00 += s0 * w[at];
            g10 += s0 * w[at + 1];
            g20 += s0 * w[at + 2];
            g30 += s0 * w[at + 3];
            g11 += s1 * w[at + 1];
            g21 += s1 * w[at + 2];
            g31 += s1 * w[at + 3];
            g22 += s2 * w[at + 2];
            g32 += s2 * w[at + 3];
            g33 += signs[i] * w[at + 3] * w[at + 3];
        }

        double e0 = 1 / g00;
        double d1 = g11 - g10 * g10 * e0;
        double e1 = 1 / d1;
        g21 -= g20 * g10 * e0;
        g31 -= g30 * g10 * e0;
        double d2 = g22 - g20 * g20 * e0 - g21 * g21 * e1;
        double e2 = 1 / d2;
        g32 -= g30 * g20 * e0 + g31 * g21 * e1;
        double d3 = g33 - g30 * g30 * e0 - g31 * g31 * e1 - g32 * g32 * e2;
        if (!(isSound(g00, old0, g00) && isSound(d1, old1, g11) && isSound(d2, old2, g22) && isSound(d3, old3, g33))) {
            return false;
        }
        double r00 = Math.sqrt(g00);
        double r11 = Math.sqrt(d1);
        double r22 = Math.sqrt(d2);
        double r33 = Math.sqrt(d3);
        double i0 = r00 * e0;
        double i1 = r11 * e1;
        double i2 = r22 * e2;
        double i3 = r33 * (1 / d3);
        double r10 = g10 * i0;
        double r20 = g20 * i0;
        double r30 = g30 * i0;
        double r21 = g21 * i1;
        double r31 = g31 * i1;
        double r32 = g32 * i2;
        setFour(triangle, 0, r00, r10, r20, r30);
        setFour(triangle, PANEL, 0, r11, r21, r31);
        setFour(triangle, 2 * PANEL, 0, 0, r22, r32);
        triangle[3 * PANEL + 3] = r33;

        for (int c = 0, at = c0; c < PANEL; c++, at += l.stride) {
            solve(t, at, 1, i0, i1, i2, i3, r10, r20, r21, r30, r31, r32, ratio, PANEL * c);
        }
        double h0 = 1 / (t00 + r00);
        double h1 = 1 / (t11 + r11);
        double h2 = 1 / (t22 + r22);
        double h3 = 1 / (t33 + r33);
        for (int i = 0, at = u.at(j, 0); i < u.columns; i++, at += u.stride) {
            solve(w, at, signs[i], i0, i1, i2, i3, r10, r20, r21, r30, r31, r32, gather, PANEL * i);
            solve(
                    w, at, -1, h0, h1, h2, h3, t10 + r10, t20 + r20, t21 + r21, t30 + r30, t31 + r31, t32 + r32,
                    scatter, PANEL * i);
        }
        return true;
    }

    /** Writes R, over what a kernel's vectors left there. */
    void storeTriangle(Matrix l, int j) {
        for (int c = 0; c < PANEL; c++) {
            int from = PANEL * c;
            setFour(l.data, l.at(j, j + c), triangle[from], triangle[from + 1], triangle[from + 2], triangle[from + 3]);
        }
    }

    private static boolean isSound(double pivot, double oldDiagonal, double newDiagonal) {
        return pivot > WORST_CANCELLATION * (oldDiagonal + Math.abs(newDiagonal));
    }

    /** out = sign X^-1 b, for a lower triangle X given by its inverse diagonal and its other entries. */
    private static void solve(
            double[] b,
            int from,
            double sign,
            double i0,
            double i1,
            double i2,
            double i3,
            double x10,
            double x20,
            double x21,
            double x30,
            double x31,
            double x32,
            double[] out,
            int to) {
        double y0 = b[from] * i0;
        double y1 = (b[from + 1] - x10 * y0) * i1;
        double y2 = (b[from + 2] - x20 * y0 - x21 * y1) * i2;
        double y3 = (b[from + 3] - x30 * y0 - x31 * y1 - x32 * y2) * i3;
        setFour(out, to, sign * y0, sign * y1, sign * y2, sign * y3);
    }
}

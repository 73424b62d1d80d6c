package org.stagewise.control.internal.models;

/**
 * Samples {@code dx/dt = A x + B u}: {@code exp([A B; 0 0] dt) = [Ad Bd; 0 I]}, by scaling and squaring.
 *
 * <p>A fast mode or a bad scaling forces a tiny first step, over which a slow mode moves by less than the round-off of
 * 1. So the diagonal is kept both as d and as d - 1, and the one that has more digits leads. Hipparchus' exponential
 * does not do this: it is off by 3e-9 with rates 1e9 apart, and by 9e-5 with units 1e12 apart.
 */
final class ZeroOrderHold {
    /** With |A h| below 1/2, the first term left out is below 1e-22. */
    private static final int TAYLOR_TERMS = 18;

    /** [Ad Bd] over the current step, with zeros on its diagonal. */
    private double[][] offDiagonal;

    private final double[] diagonal;
    private final double[] diagonalLessOne;

    private ZeroOrderHold(double[][] lessIdentity) {
        offDiagonal = lessIdentity;
        diagonal = new double[lessIdentity.length];
        diagonalLessOne = new double[lessIdentity.length];
        for (int i = 0; i < diagonal.length; i++) {
            diagonalLessOne[i] = lessIdentity[i][i];
            diagonal[i] = 1 + lessIdentity[i][i];
            offDiagonal[i][i] = 0;
        }
    }

    /** Returns the rows of [Ad Bd], which are not finite if the model overflows. */
    static double[][] sample(double[][] a, double[][] b, double dt) {
        int halvings = Math.max(0, Math.getExponent(norm(a) * dt) + 2);
        ZeroOrderHold hold = new ZeroOrderHold(taylorLessIdentity(a, b, Math.scalb(dt, -halvings)));
        for (int k = 0; k < halvings; k++) {
            hold.doubleTheStep();
        }
        for (int i = 0; i < a.length; i++) {
            hold.offDiagonal[i][i] = hold.diagonal[i];
        }
        return hold.offDiagonal;
    }

    /** [Ad - I, Bd] = (I + A h/2 (I + A h/3 (...))) [A B] h. */
    private static double[][] taylorLessIdentity(double[][] a, double[][] b, double h) {
        int states = a.length;
        double[][] sum = new double[states][states + b[0].length];
        for (int term = TAYLOR_TERMS; term >= 1; term--) {
            sum = product(a, sum);
            for (int i = 0; i < states; i++) {
                for (int k = 0; k < sum[i].length; k++) {
                    sum[i][k] = (sum[i][k] + (k < states ? a[i][k] : b[i][k - states])) * (h / term);
                }
            }
        }
        return sum;
    }

    /** (D + F)^2 = D^2 + (D F + F D) + F^2, for the diagonal D and the rest F. */
    private void doubleTheStep() {
        int states = diagonal.length;
        double[][] next = product(offDiagonal, offDiagonal);
        for (int i = 0; i < states; i++) {
            for (int k = 0; k < next[i].length; k++) {
                next[i][k] += offDiagonal[i][k] * (diagonal[i] + (k < states ? diagonal[k] : 1));
            }
        }
        for (int i = 0; i < states; i++) {
            double lessOne = diagonalLessOne[i] * (diagonal[i] + 1) + next[i][i];
            boolean nearOne = Math.abs(lessOne) < 0.5;
            diagonal[i] = nearOne ? 1 + lessOne : diagonal[i] * diagonal[i] + next[i][i];
            diagonalLessOne[i] = nearOne ? lessOne : diagonal[i] - 1;
            next[i][i] = 0;
        }
        offDiagonal = next;
    }

    /** The leading square block of {@code left} times {@code right}. */
    private static double[][] product(double[][] left, double[][] right) {
        double[][] product = new double[right.length][right[0].length];
        for (int i = 0; i < right.length; i++) {
            for (int m = 0; m < right.length; m++) {
                for (int k = 0; k < right[m].length; k++) {
                    product[i][k] += left[i][m] * right[m][k];
                }
            }
        }
        return product;
    }

    private static double norm(double[][] matrix) {
        double largest = 0;
        for (double[] row : matrix) {
            double sum = 0;
            for (double entry : row) {
                sum += Math.abs(entry);
            }
            largest = Math.max(largest, sum);
        }
        return largest;
    }
}

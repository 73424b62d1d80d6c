package org.stagewise.control;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;

/**
 * The discrete algebraic Riccati equation {@code P = Q + A'PA - A'PB (R + B'PB)^-1 B'PA}. Its least semidefinite
 * solution gives the optimal cost 1/2 x'Px of an infinite horizon.
 */
record Riccati(RealMatrix a, RealMatrix b, RealMatrix q, RealMatrix r) {
    /** Beyond a horizon of 2^28 steps, round-off alone would seem to move a mode that no input reaches. */
    private static final int MAX_DOUBLINGS = 28;

    /** Convergence is quadratic, so what remains after a relative change of this size is round-off. */
    private static final double TOLERANCE = 1e-10;

    /** A diagonal entry this far below the largest is the round-off of a state that costs nothing. */
    private static final double NEGLIGIBLE = 1e-24;

    /** Over 2^24 steps a mode that grows by 0.005% a step overflows, and a chain of integrators does not. */
    private static final int STABILITY_SQUARINGS = 24;

    /** Returns P, or refuses with the reason and the remedy. */
    RealMatrix solve() {
        if (!Semidefinite.isDefinite(inputCurvature(q))) {
            throw refusal("some combination of inputs costs nothing. Give every input an inputCost or inputRateCost");
        }
        // The second pass regains the digits that the first loses when inputs are very cheap.
        RealMatrix p = corrected(corrected(q));
        if (diverges(a.subtract(b.multiply(gain(p))))) {
            throw refusal("an unstable mode has no weight, so nothing would hold it. Give it a stateCost");
        }
        return p;
    }

    /** The error of a guess solves a Riccati equation too: that of its closed loop, with its residual for Q. */
    private RealMatrix corrected(RealMatrix p) {
        RealMatrix k = gain(p);
        RealMatrix closedLoop = a.subtract(b.multiply(k));
        RealMatrix residual = q.subtract(p).add(congruence(k, r)).add(congruence(closedLoop, p));
        RealMatrix reach = b.multiply(factor(inputCurvature(p)).solve(b.transpose()));
        return plusSolution(p, closedLoop, reach, residual);
    }

    /** Returns P + X for {@code X = H + F'X (I + G X)^-1 F}. Each round doubles the horizon that H stands for. */
    private static RealMatrix plusSolution(RealMatrix p, RealMatrix firstF, RealMatrix firstG, RealMatrix firstH) {
        RealMatrix f = firstF;
        RealMatrix g = firstG;
        RealMatrix h = firstH;
        for (int round = 0; round < MAX_DOUBLINGS; round++) {
            DecompositionSolver w =
                    factor(Matrices.identity(p.getRowDimension()).add(g.multiply(h)));
            if (!w.isNonSingular()) {
                break;
            }
            RealMatrix damped = w.solve(f);
            RealMatrix change = Matrices.symmetric(f.transposeMultiply(h).multiply(damped));
            h = h.add(change);
            if (isSettled(change, p.add(h))) {
                return p.add(h);
            }
            g = Matrices.symmetric(g.add(congruence(f.transpose(), w.solve(g))));
            f = f.multiply(damped);
        }
        throw refusal("the inputs cannot stabilise the model, as they do not reach a mode that never decays."
                + " Check A and B");
    }

    private static boolean isSettled(RealMatrix change, RealMatrix total) {
        double[] size = Matrices.diagonal(total);
        double floor = NEGLIGIBLE * Arrays.stream(size).max().orElseThrow();
        return Dense.isFinite(total.getData())
                && IntStream.range(0, size.length)
                        .allMatch(i -> Math.abs(change.getEntry(i, i)) <= TOLERANCE * Math.abs(size[i]) + floor);
    }

    private static boolean diverges(RealMatrix closedLoop) {
        return !Dense.isFinite(closedLoop.power(1 << STABILITY_SQUARINGS).getData());
    }

    /** K = (R + B'PB)^-1 B'PA. */
    private RealMatrix gain(RealMatrix p) {
        return factor(inputCurvature(p)).solve(b.transposeMultiply(p).multiply(a));
    }

    private RealMatrix inputCurvature(RealMatrix p) {
        return r.add(congruence(b, p));
    }

    /** T'MT. */
    private static RealMatrix congruence(RealMatrix t, RealMatrix m) {
        return Matrices.symmetric(t.transposeMultiply(m).multiply(t));
    }

    /** The default threshold for a pivot is absolute, and would refuse small weights. */
    private static DecompositionSolver factor(RealMatrix m) {
        return new LUDecomposition(m, Double.MIN_NORMAL).getSolver();
    }

    private static IllegalArgumentException refusal(String reason) {
        return new IllegalArgumentException(
                "the Riccati equation gives no terminal cost: " + reason + ", or set terminalCost yourself.");
    }
}

package org.stagewise.internal.algorithm;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import org.stagewise.internal.linalg.RowKernels;
import org.stagewise.internal.model.Limits;

/**
 * Looks for a proof that no trajectory meets the hard bounds: multipliers with {@code M'lambda + G'y = 0} and a
 * negative support {@code b'lambda + upper'max(y, 0) + lower'min(y, 0)}. The multipliers' change between outer
 * iterations tends to one.
 *
 * <p>The first sum is never quite zero, and unstable dynamics or mixed units make near-proofs of feasible problems. So
 * its remainder is weighed by how large each variable could be, and must still leave the support negative.
 */
final class Infeasibility {
    /** The remainder allowed, relative to the largest multiplier, in the scaled units and in the user's. */
    private static final double SCALED_REMAINDER = 1e-8;

    private static final double USER_REMAINDER = 1e-6;

    /** A variable without bounds is taken to stay within so many times what the data and the iterate suggest. */
    private static final double REACH = 1e4;

    /** Multipliers below this part of the largest are round-off. */
    private static final double NOISE = 1e-14;

    /** A support above minus this part of its terms could be round-off. */
    private static final double SUPPORT_ROUND_OFF = 1e-12;

    /** The multipliers are worth a look once they are so many times as large as the variables. */
    private static final double LARGE = 1e4;

    final Point certificate;

    private final Workspace work;
    private final Optimality optimality;
    private final Limits limits;
    private final RowKernels vectors;
    private final Point anchor;
    private final Drift drift;
    private final double[] remainder;
    private double earlierViolation;

    Infeasibility(Workspace work) {
        optimality = work.optimality;
        this.work = work;
        limits = work.limits;
        vectors = work.vectors;
        certificate = new Point(work.layout);
        anchor = new Point(work.layout);
        drift = new Drift(work.program);
        remainder = work.layout.newVariables();
    }

    /** Starts a new sequence of outer iterations. */
    void begin() {
        earlierViolation = Double.POSITIVE_INFINITY;
    }

    /** Call this after each outer iteration. A conflict within the tolerances is none. */
    boolean isProven() {
        double violation = work.residuals.primal();
        boolean persists = violation > 0.3 * earlierViolation;
        earlierViolation = violation;
        boolean proven =
                persists && multipliersAreLarge() && optimality.isViolated() && (provesWith(-1) || provesWith(0));
        anchor.copyMultipliersFrom(work.iterate);
        return proven;
    }

    /** A cheap test that spares feasible problems the rest: the penalties soon make a conflict's multipliers huge. */
    private boolean multipliersAreLarge() {
        return vectors.norm(work.iterate.y, work.scaling.unit()) > LARGE * work.residuals.size();
    }

    /** Tries the iterate's multipliers plus a multiple of the last ones. */
    private boolean provesWith(double multiple) {
        double[] y = certificate.y;
        double[] lambda = certificate.lambda;
        vectors.addScaled(work.iterate.y, multiple, anchor.y, y);
        vectors.addScaled(work.iterate.lambda, multiple, anchor.lambda, lambda);
        double size = Math.max(vectors.norm(y, work.scaling.unit()), vectors.norm(lambda, work.scaling.equalityUnit()));
        double support = cleanAndSupport(NOISE * size);
        if (!(support < -SUPPORT_ROUND_OFF * work.residuals.size() * size)) {
            return false;
        }
        work.operators.addRowsTransposed(work.noVariables, y, remainder);
        work.operators.addEqualitiesTransposed(lambda, remainder);
        double userSize = Math.max(largest(y), largest(lambda));
        if (!(vectors.norm(remainder, work.scaling.unit()) <= SCALED_REMAINDER * size
                && largest(remainder) <= USER_REMAINDER * userSize
                && support + worstRemainder() < 0)) {
            return false;
        }
        for (int row = ORIGIN; row < y.length; row++) {
            y[row] *= 1 / userSize;
        }
        for (int i = ORIGIN; i < lambda.length; i++) {
            lambda[i] /= userSize;
        }
        return true;
    }

    /** Drops the noise and the multipliers of sides that are not hard, and returns the support of the rest. */
    private double cleanAndSupport(double noise) {
        double[] y = certificate.y;
        double[] lambda = certificate.lambda;
        double support = 0;
        for (int row = ORIGIN; row < y.length; row++) {
            Limits.Side side = limits.towards(y[row]);
            if (Math.abs(y[row]) * work.scaling.unit()[row] > noise && side.isHard(row)) {
                support += side.bound()[row] * y[row];
            } else {
                y[row] = 0;
            }
        }
        for (int i = ORIGIN; i < lambda.length; i++) {
            lambda[i] = Math.abs(lambda[i]) * work.scaling.equalityUnit()[i] > noise ? lambda[i] : 0;
            support += work.program.rightHandSide()[i] * lambda[i];
        }
        return support;
    }

    /** The most that the remainder can add to the support at any plausible trajectory. */
    private double worstRemainder() {
        double[] drifted = drift.follow(work.iterate.values);
        double userReach = 1e3 * Math.max(1, largest(work.program.rightHandSide()));
        double sum = 0;
        for (int i = ORIGIN; i < remainder.length; i++) {
            double bounded = Math.max(
                    Math.abs(limits.lower().hardBound(i)),
                    Math.abs(limits.upper().hardBound(i)));
            double plausible =
                    REACH * Math.max(work.residuals.size() * work.scaling.unit()[i], Math.abs(drifted[i]));
            sum += remainder[i] == 0 ? 0 : Math.abs(remainder[i]) * Math.min(bounded, Math.max(plausible, userReach));
        }
        return sum;
    }

    private static double largest(double[] vector) {
        double largest = 0;
        for (double entry : vector) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }
}

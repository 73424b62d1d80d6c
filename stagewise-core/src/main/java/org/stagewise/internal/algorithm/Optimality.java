package org.stagewise.internal.algorithm;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import org.stagewise.internal.linalg.RowKernels;
import org.stagewise.internal.model.Magnitudes;

/**
 * Decides that a problem is solved. The residuals must be small in the user's units, which is the promise, and in the
 * scaled ones, without which tiny weights would let a badly wrong input pass.
 */
final class Optimality {
    /** The round-off allowed in a residual, times the size of its terms: half of what a checker must grant. */
    private static final double ROUND_OFF = 8 * Math.ulp(1.0);

    /**
     * A scaled residual that has stopped falling is accepted below these. After a Newton step that is a conflict too
     * small to matter, such as a bound that the last solve met only to its tolerance; an interior step may just be
     * short.
     */
    private static final double STAGNANT_TOLERANCE = 1e-6;

    private static final double STAGNANT_INTERIOR_TOLERANCE = 1e-8;

    private final Workspace work;
    private final Options options;
    private final RowKernels vectors;
    private final Magnitudes magnitudes;
    private final double scaledTolerance;
    private final double[] ones;
    private final double[] term;
    private double earlier;
    private boolean stagnant;
    private double primal;
    private double dual;

    Optimality(Workspace work, Options options) {
        this.work = work;
        this.options = options;
        vectors = work.vectors;
        magnitudes = new Magnitudes(work.program);
        scaledTolerance = Math.max(
                1e-10, Math.min(1e-4, Math.max(1e-3 * options.absoluteTolerance(), options.relativeTolerance())));
        ones = new double[Math.max(work.iterate.y.length, work.iterate.lambda.length)];
        Arrays.fill(ones, 1);
        term = work.layout.newVariables();
    }

    void begin() {
        earlier = Double.POSITIVE_INFINITY;
    }

    /** Whether the iterate's violation could never be accepted, in the scaled units or in the user's. */
    boolean isViolated() {
        if (work.residuals.relativePrimal() > Math.max(scaledTolerance, STAGNANT_TOLERANCE)) {
            return true;
        }
        measure(work.iterate);
        return primal > primalTolerance(work.iterate);
    }

    /** Whether the iterate is close enough, by its measured residuals, to be worth {@link #holds}. */
    boolean isPromising(Phase phase) {
        double loosest =
                Math.max(scaledTolerance, phase.isInterior() ? STAGNANT_INTERIOR_TOLERANCE : STAGNANT_TOLERANCE);
        double relative = work.residuals.relativePrimal() <= loosest
                ? work.residuals.relative(work.iterate)
                : Double.POSITIVE_INFINITY;
        stagnant = relative <= loosest && relative > 0.7 * earlier;
        earlier = Math.min(earlier, relative);
        return relative <= scaledTolerance || stagnant;
    }

    /** Whether the promising iterate was hardly better than an earlier one. */
    boolean isStagnant() {
        return stagnant;
    }

    /** Whether a refreshed iterate meets the optimality conditions in the user's units. */
    boolean holds(Iterate iterate) {
        measure(iterate);
        double tolerance = options.absoluteTolerance();
        if (primal <= tolerance && dual <= tolerance) {
            return true;
        }
        double primalTolerance = primalTolerance(iterate);
        double dualTolerance = tolerance
                + (options.relativeTolerance() > 0 ? options.relativeTolerance() * largestDualTerm(iterate) : 0);
        if (primal <= primalTolerance && dual <= dualTolerance) {
            return true;
        }
        if (!stagnant && earlier > 10 * ROUND_OFF) {
            return false;
        }
        magnitudes.measure(iterate.values, iterate.y, iterate.lambda);
        return isWithin(iterate.stationarity, dualTolerance, magnitudes.stationarity())
                && isWithin(iterate.defect, primalTolerance, magnitudes.equalities())
                && isWithin(work.residuals.rows, primalTolerance, magnitudes.rows());
    }

    /** Finds an iterate's residuals in the user's units. */
    void measure(Iterate iterate) {
        work.residuals.complementarity(iterate, ones);
        primal = Math.max(norm(work.residuals.rows), norm(iterate.defect));
        dual = norm(iterate.stationarity);
    }

    double primal() {
        return primal;
    }

    double dual() {
        return dual;
    }

    private double primalTolerance(Iterate iterate) {
        double size = Math.max(norm(iterate.values), norm(work.program.rightHandSide()));
        return options.absoluteTolerance() + options.relativeTolerance() * size;
    }

    private double largestDualTerm(Iterate iterate) {
        work.operators.addCost(work.noVariables, iterate.values, term);
        double largest = Math.max(norm(term), norm(iterate.linearCost));
        work.operators.addRowsTransposed(work.noVariables, iterate.y, term);
        largest = Math.max(largest, norm(term));
        Arrays.fill(term, 0);
        work.operators.addEqualitiesTransposed(iterate.lambda, term);
        return Math.max(largest, norm(term));
    }

    private double norm(double[] vector) {
        return vectors.norm(vector, ones);
    }

    private static boolean isWithin(double[] residuals, double tolerance, double[] terms) {
        for (int i = ORIGIN; i < residuals.length; i++) {
            if (!(Math.abs(residuals[i]) <= tolerance + ROUND_OFF * terms[i] && Double.isFinite(terms[i]))) {
                return false;
            }
        }
        return true;
    }
}

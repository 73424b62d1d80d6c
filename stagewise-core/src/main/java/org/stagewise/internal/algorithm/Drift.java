package org.stagewise.internal.algorithm;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import org.stagewise.internal.model.Operators;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.RestPoint;
import org.stagewise.internal.model.Scaling;
import org.stagewise.internal.model.SoftCost;

/**
 * The barrier pushes the iterate along any direction without cost or end, until round-off swamps the objective. This
 * makes the proximal term resist a distance that neither the data nor a fall of the cost account for.
 */
final class Drift {
    /** The proximal term's usual share of the barrier's curvature at the size of the iterate. */
    private static final double SHARE = 1e-3;

    /** A cost that falls very slowly must still outweigh the term, or a ray that it falls along is missed. */
    private static final double LARGEST_SHARE = 10;

    /** Within so many times the data's size the term stays weak anyway, and the cost is not worth a pass. */
    private static final double NEAR = 10;

    private final Operators operators;
    private final Scaling scaling;
    private final RestPoint rest;
    private final Iterate iterate;
    private final Residuals residuals;
    private final SoftCost softCost;
    private final double[] gradient;

    Drift(Program program, Operators operators, Scaling scaling, RestPoint rest, Iterate iterate, Residuals residuals) {
        this.operators = operators;
        this.scaling = scaling;
        this.rest = rest;
        this.iterate = iterate;
        this.residuals = residuals;
        softCost = new SoftCost(program);
        gradient = program.scratch().variables(0);
    }

    /** The proximal term's share at the iterate, whose residuals are measured. */
    double proximalShare() {
        double drift = residuals.excursion();
        if (drift > NEAR && scaling.hasFlatDirections() && !iterate.seeksOnlyFeasibility()) {
            double descent = fallOfCost() / residuals.slopeAtRest();
            drift = descent > 0 ? Math.min(drift, residuals.size() / descent) : drift;
        }
        return Math.min(LARGEST_SHARE, SHARE * Math.max(1, drift * drift));
    }

    /** From rest to the iterate, less its penalties. A quadratic changes by the way times the mean gradient. */
    private double fallOfCost() {
        operators.addCost(iterate.linearCost(), iterate.values, gradient);
        double rise = softCost.at(iterate.values, iterate.y);
        for (int i = ORIGIN; i < gradient.length; i++) {
            rise += (iterate.values[i] - rest.variables()[i]) * (gradient[i] + rest.gradient()[i]) / 2;
        }
        return -rise;
    }
}

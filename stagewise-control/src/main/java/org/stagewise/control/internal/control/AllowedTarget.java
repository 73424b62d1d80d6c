package org.stagewise.control.internal.control;

import java.util.Arrays;
import org.stagewise.Bounds;
import org.stagewise.Status;
import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.matrices.Subspace;

/**
 * Moves a target to the nearest that the limits allow: first as near to the reference as it can be, with soft limits at
 * their price, and then to the cheapest inputs that do as well.
 */
final class AllowedTarget implements AutoCloseable {
    /** What the limits did to a target. */
    enum Outcome {
        UNCHANGED,
        OTHER_INPUTS,
        SHORT_OF_REFERENCE,
        NONE_ALLOWED,
        NOT_FOUND;

        boolean isMoved() {
            return this == OTHER_INPUTS || this == SHORT_OF_REFERENCE;
        }
    }

    /** In units that make the weights 1, a shorter distance is within the tolerance of the target's solve. */
    private static final double NOTICEABLE = 1e-6;

    private final TargetLimits limits;
    private final TargetProblem nearest;
    private final TargetProblem cheapest;
    private final double[] pull;
    private final double[] costates;
    private Outcome outcome = Outcome.UNCHANGED;

    AllowedTarget(Horizon horizon, SteadyStates typical) {
        limits = new TargetLimits(horizon);
        limits.load(horizon.length() - 1, typical.scaled.units);
        nearest = new TargetProblem(
                typical.fit, typical.tracking, limits, limits.built().toBounds());
        cheapest = new TargetProblem(typical.fit, typical.effort, limits, Bounds.of(limits.lower, limits.upper));
        pull = new double[limits.rows[0].length];
        costates = new double[horizon.design.states()];
    }

    /** Takes the z that {@code steady} has just solved for that step. */
    Outcome move(int step, SteadyStates steady, double[] z) {
        limits.load(step, steady.scaled.units);
        outcome = !steady.scaled.weighsAnything() || limits.allow(z) ? Outcome.UNCHANGED : moveInside(steady, z);
        return outcome;
    }

    /**
     * Writes the slope that the terminal cost needs at the steady state last moved, for resting there to be optimal. It
     * is zero if that state meets the reference. Otherwise it is the multiplier of the steady dynamics, which prices
     * all the steps beyond the horizon, less the pull of the limits that the last stage has itself.
     */
    void terminalSlope(SteadyStates steady, double[] z, double[] into) {
        Arrays.fill(pull, 0);
        Arrays.fill(into, 0);
        Dense.addTransposedProduct(pull, steady.tracking.rows(), steady.tracking.residual(z));
        for (int row = 0; outcome.isMoved() && row < limits.rows.length; row++) {
            double multiplier = nearest.multipliers()[row];
            Dense.addMultiple(pull, multiplier, limits.rows[row]);
            for (int i = 0; !limits.hasInput(row) && i < into.length; i++) {
                into[i] -= multiplier * limits.rows[row][i];
            }
        }
        steady.dynamics.multipliers(pull, costates);
        Subspace held = steady.scaled.modes.held();
        for (int k = 0; k < held.rank(); k++) {
            Dense.addMultiple(into, costates[k], held.vector(k));
        }
    }

    void reset() {
        nearest.reset();
        cheapest.reset();
    }

    @Override
    public void close() {
        nearest.close();
        cheapest.close();
    }

    private Outcome moveInside(SteadyStates steady, double[] z) {
        double distance = Dense.norm(steady.tracking.residual(z));
        Status status = nearest.solve(steady.fit, steady.tracking, z);
        if (status != Status.SOLVED) {
            return status == Status.INFEASIBLE ? Outcome.NONE_ALLOWED : Outcome.NOT_FOUND;
        }
        if (steady.effort.rank() > 0) {
            // If this fails, z is still an allowed target that is as near.
            limits.widenTo(z);
            cheapest.solve(steady.fit, steady.effort, z);
        }
        return Dense.norm(steady.tracking.residual(z)) > distance + NOTICEABLE
                ? Outcome.SHORT_OF_REFERENCE
                : Outcome.OTHER_INPUTS;
    }
}

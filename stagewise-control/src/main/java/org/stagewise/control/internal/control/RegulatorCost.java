package org.stagewise.control.internal.control;

import org.stagewise.control.internal.matrices.Matrices;
import org.stagewise.control.internal.matrices.Riccati;
import org.stagewise.control.internal.matrices.Spectrum;

/**
 * What the steps beyond the horizon cost, if the last step's model and weights go on and no limit acts. It is a weight
 * on the distance of the solver's state from its target. Modes that no input reaches are at their target already.
 */
final class RegulatorCost {
    /** The solution has round-off relative to its largest entry, which rows far smaller than that must not magnify. */
    private static final double SMALLEST_SCALE = 1e-8;

    private final Horizon horizon;
    private final int states;
    private final double[][] a;
    private final double[][] b;
    private final double[][] q;
    private final double[][] r;
    private final double[][] p;
    private final double[][] t;
    private final double[][] root;
    private final Riccati riccati;
    private final Spectrum spectrum;

    RegulatorCost(Horizon horizon) {
        this.horizon = horizon;
        states = horizon.design.states();
        int size = horizon.design.solverStates();
        int inputs = horizon.design.inputs();
        a = new double[size][size];
        b = new double[size][inputs];
        q = new double[size][size];
        r = new double[inputs][inputs];
        p = new double[size][size];
        t = new double[horizon.design.trackedCount()][states];
        root = new double[size][size];
        riccati = new Riccati(a, b, q, r, p);
        spectrum = new Spectrum(size);
    }

    /** Writes the weight in the user's units, if there is one. */
    Riccati.Outcome solve(ScaledStep step, double[][] into) {
        if (step.modes.hasWeightedUnreachedMode()) {
            return Riccati.Outcome.UNREACHED_MODE;
        }
        fill(step);
        Riccati.Outcome outcome = riccati.solve();
        if (outcome == Riccati.Outcome.SOLVED) {
            spectrum.of(p, SMALLEST_SCALE * Matrices.largest(p)).root(root);
            for (double[] row : root) {
                step.units.fromUser(row);
            }
            Matrices.gram(into, root);
        }
        return outcome;
    }

    static String reason(Riccati.Outcome outcome) {
        return switch (outcome) {
            case SOLVED -> "it has a solution that the solver's diagonal structure cannot take. Use the dense one";
            case UNREACHED_MODE ->
                "the inputs cannot stabilise the model, as they do not reach a mode that never decays. Check A and B."
                        + " Give no weight to a state that is a constant, and pass any other disturbance by"
                        + " setDisturbance";
            case UNWEIGHTED_MODE -> "an unstable mode has no weight, so nothing would hold it. Give it a stateCost";
            case FREE_INPUT ->
                "some combination of inputs costs nothing. Give every input an inputCost or inputRateCost";
        };
    }

    private void fill(ScaledStep step) {
        int last = horizon.length() - 1;
        Matrices.assign(t, step.t);
        for (double[] row : t) {
            step.modes.keepReached(row);
        }
        Matrices.gram(q, t);
        Matrices.assign(a, step.a);
        Matrices.assign(b, step.b);
        for (int i = 0; i < states; i++) {
            step.modes.keepReached(a[i]);
        }
        if (horizon.design.isIncremental()) {
            StageDynamics.carryPreviousInput(a, b);
            step.placeInputWeight(q, states, horizon.costs().input.at(last));
            step.placeInputWeight(r, 0, horizon.costs().rate.at(last));
        } else {
            step.placeInputWeight(r, 0, horizon.costs().input.at(last));
        }
    }
}

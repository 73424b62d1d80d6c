package org.stagewise.control.internal.control;

import org.stagewise.control.internal.estimation.OffsetFreeDesign;
import org.stagewise.control.internal.estimation.OffsetFreeEstimator;

/** Joins an estimator to a controller's horizon: it gets the present model, and gives back the disturbances. */
final class OutputFeedback {
    private final ModelAhead model;
    private final OffsetFreeEstimator estimator;
    private final double[] onStates;
    private final double[] onOutputs;

    OutputFeedback(Horizon horizon, OffsetFreeDesign design) {
        model = horizon.model();
        estimator = new OffsetFreeEstimator(design, horizon.design.inputs());
        onStates = new double[horizon.design.states()];
        onOutputs = new double[horizon.design.plant().outputs()];
    }

    OffsetFreeEstimator estimator() {
        return estimator;
    }

    /** Returns the estimate of the present state. */
    double[] observe(double[] measurement, double[] previousInput) {
        if (!estimator.hasStarted()) {
            passOnDynamics();
        }
        double[] state = estimator.update(previousInput, model.c.at(0), model.knownOutputOffset(0), measurement);
        // Step 0 may be set anew before the next measurement, which this step leads to.
        passOnDynamics();
        estimator.disturbanceEffects(onStates, onOutputs);
        model.setEstimatedDisturbances(onStates, onOutputs);
        return state;
    }

    private void passOnDynamics() {
        estimator.setDynamics(model.a.at(0), model.b.at(0), model.knownOffset(0));
    }
}

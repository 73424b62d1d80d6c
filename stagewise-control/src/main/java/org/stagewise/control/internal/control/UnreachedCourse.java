package org.stagewise.control.internal.control;

import java.util.Arrays;
import org.stagewise.control.internal.matrices.Dense;

/** The present state at each step of the horizon, moved on only in the constant modes that no input reaches. */
final class UnreachedCourse {
    private final Horizon horizon;
    private final double[][] states;
    private final double[] change;

    UnreachedCourse(Horizon horizon) {
        this.horizon = horizon;
        states = new double[horizon.length() + 1][horizon.design.states()];
        change = new double[horizon.design.states()];
    }

    void predict(double[] state, ScaledStep model) {
        Dense.assign(states[0], state);
        for (int step = 0; step < horizon.length(); step++) {
            Dense.assign(states[step + 1], states[step]);
            if (model.modes.given().rank() > 0) {
                Dense.assign(change, horizon.model().stateOffsets.at(step));
                Dense.addProduct(change, 1, horizon.model().a.at(step), states[step]);
                Dense.addMultiple(change, -1, states[step]);
                model.units.fromUser(change);
                model.modes.keepUnreached(change);
                model.units.toUser(change);
                Dense.addMultiple(states[step + 1], 1, change);
            }
        }
    }

    double[] at(int step) {
        return states[step];
    }

    boolean repeats(int step) {
        return Arrays.equals(states[step], states[step + 1]);
    }
}

package org.stagewise.control.internal.estimation;

import org.jspecify.annotations.Nullable;
import org.stagewise.Bounds;

/** How a controller was asked to estimate. It is checked when the controller is built; null stands for the default. */
public record EstimationOptions(
        int window,
        @Nullable DisturbanceModel disturbances,
        double @Nullable [] initialState,
        Covariances covariances,
        Bounds stateBounds,
        Bounds disturbanceBounds) {

    /** Each is one number for the whole diagonal, the diagonal, or all entries. */
    public record Covariances(
            double @Nullable [] measurement, double @Nullable [] process, double @Nullable [] disturbance) {}

    public EstimationOptions withDisturbances(DisturbanceModel model) {
        return new EstimationOptions(window, model, initialState, covariances, stateBounds, disturbanceBounds);
    }

    public EstimationOptions withInitialState(double[] state) {
        return new EstimationOptions(window, disturbances, state, covariances, stateBounds, disturbanceBounds);
    }

    public EstimationOptions withCovariances(Covariances others) {
        return new EstimationOptions(window, disturbances, initialState, others, stateBounds, disturbanceBounds);
    }

    public EstimationOptions withBounds(Bounds onStates, Bounds onDisturbances) {
        return new EstimationOptions(window, disturbances, initialState, covariances, onStates, onDisturbances);
    }
}

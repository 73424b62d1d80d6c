package org.stagewise.control;

import org.stagewise.Bounds;
import org.stagewise.control.internal.checks.Require;
import org.stagewise.control.internal.estimation.DisturbanceModel;
import org.stagewise.control.internal.estimation.EstimationOptions;
import org.stagewise.control.internal.estimation.EstimationOptions.Covariances;
import org.stagewise.control.internal.matrices.Matrices;

/**
 * How a {@link PredictiveController} estimates its state from measured outputs. Along with the state it estimates
 * constant disturbances d, which stand for whatever the model gets wrong, and so leaves no offset. Immutable.
 *
 * <p>Nothing has to be set. A covariance is one number for its whole diagonal, the diagonal, or all of it row after
 * row. Sizes are checked, and a disturbance model that cannot be detected is refused, when the controller is built.
 */
public final class Estimation {
    private static final int NO_WINDOW = 0;

    private final EstimationOptions options;

    private Estimation(EstimationOptions options) {
        this.options = options;
    }

    /** {@return estimation by a Kalman filter} */
    public static Estimation kalmanFilter() {
        return withWindow(NO_WINDOW);
    }

    /**
     * {@return estimation as by a {@link MovingHorizonEstimator}} It differs from the Kalman filter only by its limits.
     *
     * @param window the number of latest measurements to fit, from 1 to 100,000
     */
    public static Estimation movingHorizon(int window) {
        return withWindow(Require.steps("window", window, Require.MAX_STEPS));
    }

    /**
     * {@return this estimation with your own disturbance model} By default there is one disturbance for each output, on
     * the inputs as far as that can be detected and otherwise on the states. With fewer, an offset may remain.
     *
     * @param onStates what d adds to the next state: a row for each state, or an empty array for nothing
     * @param onOutputs what d adds to the outputs: a row for each output, or an empty array for nothing
     */
    public Estimation withDisturbanceModel(double[][] onStates, double[][] onOutputs) {
        DisturbanceModel model = new DisturbanceModel(Matrices.copy(onStates), Matrices.copy(onOutputs));
        return new Estimation(options.withDisturbances(model));
    }

    /**
     * {@return this estimation, starting from a known state} By default the plant is taken to be at rest at the first
     * measurement, under the controller's previous input.
     *
     * @param state the state at the first measurement, with those of the dead times
     */
    public Estimation withInitialState(double... state) {
        return new Estimation(options.withInitialState(state.clone()));
    }

    /**
     * {@return this estimation with the sensors' noise} The other covariances count relative to it, and so do their
     * defaults.
     *
     * @param covariance that of the outputs' noise; positive definite
     */
    public Estimation withMeasurementCovariance(double... covariance) {
        Covariances old = options.covariances();
        return with(new Covariances(covariance.clone(), old.process(), old.disturbance()));
    }

    /**
     * {@return this estimation with the noise that one step adds to the state} By default it enters with the inputs.
     *
     * @param covariance that of the noise on all states
     */
    public Estimation withProcessCovariance(double... covariance) {
        Covariances old = options.covariances();
        return with(new Covariances(old.measurement(), covariance.clone(), old.disturbance()));
    }

    /**
     * {@return this estimation with the disturbances' random change in one step} A larger one removes an offset sooner,
     * and passes on more noise.
     *
     * @param covariance that of the change of d
     */
    public Estimation withDisturbanceCovariance(double... covariance) {
        Covariances old = options.covariances();
        return with(new Covariances(old.measurement(), old.process(), covariance.clone()));
    }

    /**
     * {@return this estimation with limits on what it may estimate}
     *
     * @param states the limits on the states, hard or soft
     * @param disturbances the limits on d, hard or soft
     * @throws IllegalStateException for a Kalman filter, which knows no limits
     */
    public Estimation withBounds(Bounds states, Bounds disturbances) {
        if (options.window() == NO_WINDOW) {
            throw new IllegalStateException("a Kalman filter knows no limits; use Estimation.movingHorizon");
        }
        return new Estimation(options.withBounds(states, disturbances));
    }

    EstimationOptions options() {
        return options;
    }

    private Estimation with(Covariances covariances) {
        return new Estimation(options.withCovariances(covariances));
    }

    private static Estimation withWindow(int window) {
        return new Estimation(new EstimationOptions(
                window, null, null, new Covariances(null, null, null), Bounds.none(), Bounds.none()));
    }
}

package org.stagewise.control;

import java.util.Objects;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.stagewise.Bounds;
import org.stagewise.Settings;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Status;
import org.stagewise.Structure;

/**
 * Estimates the state of {@code x+ = A x + B u + w} from measurements {@code y = C x + v}, under limits on the state
 * and on the noises w and v.
 *
 * <p>Each update finds the likeliest trajectory over a window of the latest measurements. Older ones count through an
 * arrival cost: the estimate made at the window's start, weighted by the Kalman filter's covariance. While no limit has
 * been active the estimates are the Kalman filter's, from the first update on.
 *
 * <p>Use it from one thread at a time. An argument with a wrong length or a bad number is refused with an {@link
 * IllegalArgumentException}, and the estimator stays as it was.
 */
public final class MovingHorizonEstimator implements AutoCloseable {
    private final EstimatorDesign design;
    private final KalmanFilter filter;
    private final Window window;
    private final EstimationProblem problem;
    private final double[] estimate;
    private final SolverLoop loop;

    private MovingHorizonEstimator(EstimatorDesign design) {
        this.design = design;
        filter = new KalmanFilter(design);
        window = new Window(design);
        problem = new EstimationProblem(design);
        estimate = new double[design.states()];
        // A missing measurement can make a diagonal cost dense.
        loop = new SolverLoop(Solver.create(problem.problem(), design.settings().withStructure(Structure.DENSE)));
    }

    /**
     * {@return a builder for an estimator}
     *
     * @param model the plant, which need not have an input
     * @param c the rows of C, one for each measured quantity
     * @param window the number of latest measurements to fit, from 1 to 100,000
     */
    public static Builder builder(LinearModel model, double[][] c, int window) {
        Require.matrix("C", c, c.length, model.stateCount());
        return new Builder(model, Matrices.of(c), Require.steps("window", window, Require.MAX_STEPS));
    }

    /**
     * Moves one step on and takes a measurement. Nothing is allocated once warm.
     *
     * <p>If the step is not solved, as when an outlier contradicts hard limits, {@link #status} says so. The result is
     * then a Kalman filter step from the last estimate.
     *
     * @param input the input that was applied over the step which has just ended; empty if the model has none
     * @param measurement what was measured at the end of that step, with NaN for each entry that is missing
     * @return the estimate of the present state, inside its hard limits; the next update overwrites this array
     */
    public double[] update(double[] input, double[] measurement) {
        Solver solver = loop.solver();
        Sample sample = window.spare();
        filter.step(window.newest(), input, measurement, sample);
        boolean windowMoved = window.isFull();
        window.addSpare();
        problem.setWindow(solver, window);
        Solution solution = loop.solve(windowMoved);
        if (solution.status() == Status.SOLVED) {
            problem.correctNewest(solution, window);
        }
        design.stateLimits().clamp(sample.estimate);
        Dense.assign(estimate, sample.estimate);
        return estimate;
    }

    /**
     * {@return how the last update ended}
     *
     * @throws IllegalStateException before the first update
     */
    public Status status() {
        return loop.last().status();
    }

    /**
     * {@return the last update's outcome in plain sentences, with the limits that conflict if it was infeasible}
     *
     * @throws IllegalStateException before the first update
     */
    public String explanation() {
        return problem.explain(loop.last(), window);
    }

    /** Runs until the JVM has compiled the code of an update, which takes seconds. The estimator stays as it was. */
    public void warmUp() {
        double[] input = new double[design.model().inputCount()];
        double[] measurement = new double[design.outputs()];
        try (MovingHorizonEstimator standIn = new MovingHorizonEstimator(design)) {
            loop.warmUp(k -> {
                if (k % (2 * design.window()) == 0) {
                    standIn.reset(design.initialEstimate().toArray());
                }
                measurement[0] = k % 3 == 0 ? Double.NaN : 1;
                standIn.update(input, measurement);
            });
        }
    }

    /**
     * Starts afresh: forgets all measurements, and returns to the initial covariance.
     *
     * @param initialEstimate the state one step before the next measurement
     */
    public void reset(double... initialEstimate) {
        Require.vector("initialEstimate", initialEstimate, design.states());
        loop.reset();
        window.restart(initialEstimate);
    }

    /** Ends the solver's threads. A later update throws an {@link IllegalStateException}. */
    @Override
    public void close() {
        loop.close();
    }

    /**
     * Collects an estimator's covariances and limits. The three covariances must be set; nothing is limited unless set.
     * Each method copies its arguments, and refuses a wrong shape, crossed limits or a covariance that is not symmetric
     * positive semidefinite with an {@link IllegalArgumentException}.
     */
    public static final class Builder {
        private final LinearModel model;
        private final RealMatrix c;
        private final int window;
        private final int states;
        private final int outputs;
        private double[] initialEstimate;
        private @Nullable RealMatrix initialCovariance;
        private @Nullable RealMatrix processCovariance;
        private @Nullable RealMatrix measurementCovariance;
        private Limits stateLimits;
        private Limits processNoiseLimits;
        private Limits measurementNoiseLimits;
        private Settings settings = Settings.defaults();

        private Builder(LinearModel model, RealMatrix c, int window) {
            this.model = model;
            this.c = c;
            this.window = window;
            states = model.stateCount();
            outputs = c.getRowDimension();
            initialEstimate = new double[states];
            stateLimits = Limits.none(states);
            processNoiseLimits = stateLimits;
            measurementNoiseLimits = Limits.none(outputs);
        }

        /**
         * Sets the estimate of the state one step before the first measurement.
         *
         * @param state zero unless set
         * @return this builder
         */
        public Builder initialEstimate(double... state) {
            Require.vector("initialEstimate", state, states);
            initialEstimate = state.clone();
            return this;
        }

        /**
         * Sets the covariance of the initial estimate's error. It may be singular.
         *
         * @param variances the diagonal of the covariance, or one number for all of it
         * @return this builder
         */
        public Builder initialCovariance(double... variances) {
            initialCovariance = Semidefinite.fromDiagonal("initialCovariance", variances, states);
            return this;
        }

        /**
         * Sets the covariance of the initial estimate's error. It may be singular.
         *
         * @param matrix the rows of the covariance
         * @return this builder
         */
        public Builder initialCovariance(double[][] matrix) {
            initialCovariance = Semidefinite.fromRows("initialCovariance", matrix, states);
            return this;
        }

        /**
         * Sets the covariance of the noise w that one step adds to the state. It may be singular.
         *
         * @param variances the diagonal of the covariance, or one number for all of it
         * @return this builder
         */
        public Builder processCovariance(double... variances) {
            processCovariance = Semidefinite.fromDiagonal("processCovariance", variances, states);
            return this;
        }

        /**
         * Sets the covariance of the noise w that one step adds to the state. It may be singular.
         *
         * @param matrix the rows of the covariance
         * @return this builder
         */
        public Builder processCovariance(double[][] matrix) {
            processCovariance = Semidefinite.fromRows("processCovariance", matrix, states);
            return this;
        }

        /**
         * Sets the covariance of the measurement noise v. It must be positive definite.
         *
         * @param variances the diagonal of the covariance, or one number for all of it
         * @return this builder
         */
        public Builder measurementCovariance(double... variances) {
            measurementCovariance = Semidefinite.fromDiagonal("measurementCovariance", variances, outputs);
            return this;
        }

        /**
         * Sets the covariance of the measurement noise v. It must be positive definite.
         *
         * @param matrix the rows of the covariance
         * @return this builder
         */
        public Builder measurementCovariance(double[][] matrix) {
            measurementCovariance = Semidefinite.fromRows("measurementCovariance", matrix, outputs);
            return this;
        }

        /**
         * Limits the states throughout the window.
         *
         * @param bounds the limits, hard or soft
         * @return this builder
         */
        public Builder stateBounds(Bounds bounds) {
            stateLimits = Limits.of("stateBounds", bounds, states);
            return this;
        }

        /**
         * Limits the noise w that one step adds to the state.
         *
         * @param bounds the limits, hard or soft
         * @return this builder
         */
        public Builder processNoiseBounds(Bounds bounds) {
            processNoiseLimits = Limits.of("processNoiseBounds", bounds, states);
            return this;
        }

        /**
         * Limits the measurement noise {@code v = y - C x}.
         *
         * @param bounds the limits, hard or soft
         * @return this builder
         */
        public Builder measurementNoiseBounds(Bounds bounds) {
            measurementNoiseLimits = Limits.of("measurementNoiseBounds", bounds, outputs);
            return this;
        }

        /**
         * Sets the solver's tolerances, time limit and so on. The structure is always dense.
         *
         * @param value {@link Settings#defaults} unless set
         * @return this builder
         */
        public Builder settings(Settings value) {
            settings = Objects.requireNonNull(value);
            return this;
        }

        /**
         * {@return a new estimator}
         *
         * @throws IllegalStateException if a covariance has not been set
         * @throws IllegalArgumentException if the measurement covariance is singular
         */
        public MovingHorizonEstimator build() {
            RealMatrix sensorNoise = Require.given("measurementCovariance", measurementCovariance);
            if (!Semidefinite.isDefinite(sensorNoise)) {
                throw Require.refusal(
                        "measurementCovariance",
                        "is singular. For an exact sensor, give any variance and measurementNoiseBounds of zero.");
            }
            return new MovingHorizonEstimator(new EstimatorDesign(
                    model,
                    c,
                    window,
                    MatrixUtils.createRealVector(initialEstimate),
                    Semidefinite.squareRoot(Require.given("initialCovariance", initialCovariance)),
                    Semidefinite.squareRoot(Require.given("processCovariance", processCovariance)),
                    sensorNoise,
                    stateLimits,
                    processNoiseLimits,
                    measurementNoiseLimits,
                    settings));
        }
    }
}

package org.stagewise.control;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stagewise.Bounds;
import org.stagewise.Settings;
import org.stagewise.Status;
import org.stagewise.control.internal.checks.Require;
import org.stagewise.control.internal.estimation.Estimator;
import org.stagewise.control.internal.estimation.EstimatorDesign;
import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.matrices.Matrices;
import org.stagewise.control.internal.matrices.Semidefinite;
import org.stagewise.control.internal.models.ModelDescription;
import org.stagewise.control.internal.models.Plant;
import org.stagewise.control.internal.solving.Limits;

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
    private final Plant first;
    private final boolean measuresModelOutputs;
    private final Estimator estimator;
    private final double[][] a;
    private final double[][] b;
    private final double[][] e;
    private final double[] offset;
    private final double[][] c;
    private final double[] outputOffset;
    private final double[] measuredDisturbance;
    private final double[] knownEffect;
    private final double[] measured;
    private final double[] estimate;
    private boolean warmedUp;

    private MovingHorizonEstimator(Plant plant, double @Nullable [][] ownRows, EstimatorDesign design) {
        first = plant;
        measuresModelOutputs = ownRows == null;
        a = Matrices.copy(plant.a());
        b = Matrices.copy(plant.b());
        e = Matrices.copy(plant.e());
        offset = plant.offset().clone();
        c = Matrices.copy(design.c());
        outputOffset = measuresModelOutputs ? plant.outputOffset().clone() : new double[c.length];
        measuredDisturbance = plant.operatingPoint().disturbance().clone();
        knownEffect = new double[plant.states()];
        measured = new double[c.length];
        estimate = new double[plant.states()];
        estimator = new Estimator(design);
    }

    /**
     * {@return a builder for an estimator that measures the model's outputs}
     *
     * @param model the plant, which need not have an input
     * @param window the number of latest measurements to fit, from 1 to 100,000
     */
    public static Builder builder(LinearModel model, int window) {
        return new Builder(model.plant(), null, window);
    }

    /**
     * {@return a builder for an estimator that measures {@code C x}, whatever the model's outputs are}
     *
     * @param model the plant, which need not have an input
     * @param c the rows of C, one for each measured quantity
     * @param window the number of latest measurements to fit, from 1 to 100,000
     */
    public static Builder builder(LinearModel model, double[][] c, int window) {
        Require.matrix("C", c, c.length, model.stateCount());
        return new Builder(model.plant(), Matrices.copy(c), window);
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
        Require.vector("input", input, first.inputs());
        Require.measurement(measurement, c.length);
        for (int i = 0; i < knownEffect.length; i++) {
            knownEffect[i] = offset[i] + Dense.dot(b[i], input) + Dense.dot(e[i], measuredDisturbance);
        }
        Dense.assign(measured, measurement);
        Dense.addMultiple(measured, -1, outputOffset);
        Dense.assign(estimate, estimator.update(a, knownEffect, c, measured));
        return estimate;
    }

    /**
     * Sets the measured disturbances for the updates to come. At first they are at the operating point.
     *
     * @param values their values over the step that the next update ends
     */
    public void setMeasuredDisturbance(double... values) {
        Require.vector("measuredDisturbance", values, measuredDisturbance.length);
        Dense.assign(measuredDisturbance, values);
    }

    /**
     * Changes the model for the updates to come. Earlier steps in the window keep theirs. The outputs change too,
     * unless the builder was given a C.
     *
     * @param model a model with the same sizes and the same states for its dead times
     */
    public void setModel(LinearModel model) {
        Plant plant = model.plant();
        first.requireSameVariables(plant);
        setDynamics(plant.a(), plant.b(), plant.offset());
        Matrices.assign(e, plant.e());
        if (measuresModelOutputs) {
            setOutputs(plant.c(), plant.outputOffset());
        }
    }

    /**
     * Changes the step to {@code x+ = A x + B u + offset} for the updates to come. Measured disturbances act as before.
     *
     * @param newA the rows of the discrete-time A
     * @param newB the rows of the discrete-time B; an empty array if there is no input
     * @param newOffset one entry for each state
     */
    public void setDynamics(double[][] newA, double[][] newB, double[] newOffset) {
        first.requireDynamics(newA, newB, newOffset);
        Matrices.assign(a, newA);
        Matrices.assign(b, newB);
        Dense.assign(offset, newOffset);
    }

    /**
     * Changes what is measured to {@code C x + offset} for the updates to come.
     *
     * @param newC the rows of C
     * @param newOffset one entry for each measured quantity
     */
    public void setOutputs(double[][] newC, double[] newOffset) {
        Require.matrix("C", newC, c.length, a.length);
        Require.vector("offset", newOffset, c.length);
        Matrices.assign(c, newC);
        Dense.assign(outputOffset, newOffset);
    }

    /**
     * {@return how the last update ended}
     *
     * @throws IllegalStateException before the first update
     */
    public Status status() {
        return estimator.status();
    }

    /**
     * {@return the last update's outcome in plain sentences, with the limits that conflict if it was infeasible}
     *
     * @throws IllegalStateException before the first update
     */
    public String explanation() {
        return estimator.explanation();
    }

    /** Runs until the JVM has compiled the code of an update, which takes seconds. The estimator stays as it was. */
    public void warmUp() {
        warmedUp = estimator.warmUp();
    }

    /** {@return whether the last {@link #warmUp} finished} See {@link org.stagewise.Solver#isWarm}. */
    public boolean isWarm() {
        return warmedUp;
    }

    /**
     * Starts afresh: forgets all measurements, and returns to the initial covariance. Changes to the model stay.
     *
     * @param initialEstimate the state one step before the next measurement
     */
    public void reset(double... initialEstimate) {
        Require.vector("initialEstimate", initialEstimate, a.length);
        estimator.reset(initialEstimate);
    }

    /** Ends the solver's threads. A later update throws an {@link IllegalStateException}. */
    @Override
    public void close() {
        estimator.close();
    }

    /**
     * Collects an estimator's covariances and limits. The three covariances must be set; nothing is limited unless set.
     * Each method copies its arguments, and refuses a wrong shape, crossed limits or a covariance that is not symmetric
     * positive semidefinite with an {@link IllegalArgumentException}.
     */
    public static final class Builder {
        private final Plant plant;
        private final double @Nullable [][] ownRows;
        private final int window;
        private final int states;
        private final int outputs;
        private double[] initialEstimate;
        private double @Nullable [][] initialCovariance;
        private double @Nullable [][] processCovariance;
        private double @Nullable [][] measurementCovariance;
        private Limits stateLimits;
        private double[][] combinationRows = {};
        private Limits combinationLimits = Limits.none(0);
        private Limits processNoiseLimits;
        private Limits measurementNoiseLimits;
        private Settings settings = Settings.defaults();

        private Builder(Plant plant, double @Nullable [][] ownRows, int window) {
            this.plant = plant;
            this.ownRows = ownRows;
            this.window = Require.steps("window", window, Require.MAX_STEPS);
            states = plant.states();
            outputs = ownRows != null ? ownRows.length : plant.outputs();
            initialEstimate = plant.operatingPoint().state();
            stateLimits = Limits.none(states);
            processNoiseLimits = stateLimits;
            measurementNoiseLimits = Limits.none(outputs);
        }

        /**
         * Sets the estimate of the state one step before the first measurement.
         *
         * @param state that of the operating point unless set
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
            initialCovariance = new Semidefinite(states).read("initialCovariance", variances);
            return this;
        }

        /**
         * Sets the covariance of the initial estimate's error. It may be singular.
         *
         * @param matrix the rows of the covariance
         * @return this builder
         */
        public Builder initialCovariance(double[][] matrix) {
            initialCovariance = new Semidefinite(states).read("initialCovariance", matrix);
            return this;
        }

        /**
         * Sets the covariance of the noise w that one step adds to the state. It may be singular.
         *
         * @param variances the diagonal of the covariance, or one number for all of it
         * @return this builder
         */
        public Builder processCovariance(double... variances) {
            processCovariance = new Semidefinite(states).read("processCovariance", variances);
            return this;
        }

        /**
         * Sets the covariance of the noise w that one step adds to the state. It may be singular.
         *
         * @param matrix the rows of the covariance
         * @return this builder
         */
        public Builder processCovariance(double[][] matrix) {
            processCovariance = new Semidefinite(states).read("processCovariance", matrix);
            return this;
        }

        /**
         * Sets the covariance of the measurement noise v. It must be positive definite.
         *
         * @param variances the diagonal of the covariance, or one number for all of it
         * @return this builder
         */
        public Builder measurementCovariance(double... variances) {
            measurementCovariance = new Semidefinite(outputs).read("measurementCovariance", variances);
            return this;
        }

        /**
         * Sets the covariance of the measurement noise v. It must be positive definite.
         *
         * @param matrix the rows of the covariance
         * @return this builder
         */
        public Builder measurementCovariance(double[][] matrix) {
            measurementCovariance = new Semidefinite(outputs).read("measurementCovariance", matrix);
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
         * Limits combinations of the states throughout the window, such as a sum of fractions.
         *
         * @param rows each gives one combination, with an entry for each state
         * @param bounds the limits, hard or soft
         * @return this builder
         */
        public Builder combinationBounds(double[][] rows, Bounds bounds) {
            Require.matrix("combinationBounds", rows, rows.length, states);
            combinationLimits = Limits.of("combinationBounds", bounds, rows.length);
            combinationRows = Matrices.copy(rows);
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
            double[][] sensorNoise = Require.given("measurementCovariance", measurementCovariance);
            EstimatorDesign design = new EstimatorDesign(
                    plant.a(),
                    ownRows != null ? ownRows : plant.c(),
                    window,
                    initialEstimate,
                    Semidefinite.squareRoot(Require.given("initialCovariance", initialCovariance)),
                    EstimatorDesign.Noise.of(Require.given("processCovariance", processCovariance), sensorNoise),
                    new EstimatorDesign.Restrictions(
                            stateLimits,
                            combinationRows,
                            combinationLimits,
                            processNoiseLimits,
                            measurementNoiseLimits),
                    plant.names().states(),
                    ownRows != null
                            ? ModelDescription.numbered("y", outputs)
                            : plant.names().outputs(),
                    settings);
            return new MovingHorizonEstimator(plant, ownRows, design);
        }
    }
}

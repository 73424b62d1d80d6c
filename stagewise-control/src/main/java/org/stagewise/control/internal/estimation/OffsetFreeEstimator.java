package org.stagewise.control.internal.estimation;

import java.util.Arrays;
import org.stagewise.Status;
import org.stagewise.control.internal.checks.Require;
import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.matrices.Matrices;
import org.stagewise.control.internal.matrices.RankedLeastSquares;
import org.stagewise.control.internal.matrices.Units;
import org.stagewise.control.internal.solving.SolverLoop;

/** Estimates a controller's state x and its unmeasured disturbances d. The matrices that it is given are flat. */
public final class OffsetFreeEstimator implements AutoCloseable {
    private final OffsetFreeDesign design;
    private final Estimator estimator;
    private final int states;
    private final double[][] a;
    private final double[] b;
    private final double[] offset;
    private final double[][] c;
    private final double[] knownEffect;
    private final double[] measured;
    private final double[] state;
    private final double[] disturbance;

    // For the first measurement, which no step leads to.
    private final double[][] identity;
    private final double[][] noInputs;
    private final double[] guess;
    private final Units units;
    private final RankedLeastSquares rest;
    private boolean started;

    public OffsetFreeEstimator(OffsetFreeDesign design, int inputs) {
        this.design = design;
        estimator = new Estimator(design.estimator());
        a = Matrices.copy(design.estimator().a());
        c = Matrices.copy(design.estimator().c());
        disturbance = new double[design.disturbances().count()];
        states = a.length - disturbance.length;
        b = new double[states * inputs];
        offset = new double[states];
        knownEffect = new double[a.length];
        measured = new double[c.length];
        state = new double[states];
        identity = Matrices.identity(a.length);
        noInputs = new double[a.length][0];
        guess = new double[a.length];
        units = new Units(a.length, 0);
        rest = new RankedLeastSquares(a.length, a.length, c.length, disturbance.length);
    }

    public boolean hasStarted() {
        return started;
    }

    /** Sets the model of the step that the next measurement ends. */
    public void setDynamics(double[] flatA, double[] flatB, double[] knownOffset) {
        Matrices.place(a, 0, 0, flatA, states);
        Dense.assign(b, flatB);
        Dense.assign(offset, knownOffset);
    }

    /** Takes the input of that step, and a measurement of {@code C x + outputOffset}. Returns the state. */
    public double[] update(double[] input, double[] flatC, double[] outputOffset, double[] measurement) {
        Matrices.place(c, 0, 0, flatC, states);
        Dense.assign(measured, measurement);
        Dense.addMultiple(measured, -1, outputOffset);
        for (int i = 0; i < states; i++) {
            knownEffect[i] = offset[i] + Dense.rowTimes(b, i, input);
        }
        if (!started) {
            estimator.reset(firstGuess());
            Arrays.fill(knownEffect, 0);
        }
        double[] estimate = estimator.update(started ? a : identity, knownEffect, c, measured);
        System.arraycopy(estimate, 0, state, 0, states);
        System.arraycopy(estimate, states, disturbance, 0, disturbance.length);
        started = true;
        return state;
    }

    public void readState(double[] into) {
        read(state, into);
    }

    public void readDisturbance(double[] into) {
        read(disturbance, into);
    }

    /** Writes what the estimated disturbances add to the next state and to the outputs. */
    public void disturbanceEffects(double[] onStates, double[] onOutputs) {
        Dense.multiply(onStates, design.disturbances().onStates(), disturbance);
        Dense.multiply(onOutputs, design.disturbances().onOutputs(), disturbance);
    }

    /** Sentences about an update that was not solved, or nothing. */
    public String remark() {
        return estimator.status() == Status.SOLVED
                ? ""
                : "\nThe state is the Kalman filter's, since the estimator's step was not solved. "
                        + estimator.explanation();
    }

    /** False if it did not finish. */
    public boolean warmUp() {
        return estimator.warmUp();
    }

    public void reset() {
        started = false;
    }

    @Override
    public void close() {
        estimator.close();
    }

    /** Unless it was given, the steady state that explains the input and the measurement: a start without a bump. */
    private double[] firstGuess() {
        Dense.assign(guess, design.estimator().initialEstimate());
        double[] given = design.initialState();
        if (given != null) {
            Dense.assign(guess, given);
            return guess;
        }
        RankedLeastSquares.Goal atRest = rest.goal(0);
        RankedLeastSquares.Goal asMeasured = rest.goal(1);
        RankedLeastSquares.Goal undisturbed = rest.goal(2);
        Matrices.assign(atRest.rows(), a);
        for (int i = 0; i < c.length; i++) {
            double covariance = design.estimator().noise().measurementCovariance()[i][i];
            double weight = Double.isNaN(measured[i]) ? 0 : 1 / Math.sqrt(covariance);
            Dense.assign(asMeasured.rows()[i], c[i]);
            Dense.scale(asMeasured.rows()[i], weight);
            asMeasured.values()[i] = weight == 0 ? 0 : weight * measured[i];
        }
        units.rescale(atRest.rows(), noInputs, asMeasured.rows());
        Matrices.addToDiagonal(atRest.rows(), -1);
        for (int i = 0; i < states; i++) {
            atRest.values()[i] = -units.worth(i) * knownEffect[i];
        }
        for (int k = 0; k < disturbance.length; k++) {
            undisturbed.rows()[k][states + k] = 1;
        }
        rest.factor();
        units.fromUser(guess);
        rest.solve(guess);
        units.toUser(guess);
        return guess;
    }

    private void read(double[] estimate, double[] into) {
        if (!started) {
            throw SolverLoop.noStepYet();
        }
        Require.length("into", into, estimate.length);
        Dense.assign(into, estimate);
    }
}

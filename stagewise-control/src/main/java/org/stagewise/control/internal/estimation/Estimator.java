package org.stagewise.control.internal.estimation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stagewise.Status;
import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.matrices.Matrices;
import org.stagewise.control.internal.solving.SolverLoop;

/**
 * Estimates the state of {@code x+ = A x + known effect + w} from {@code y = C x + v}, with a model that may change at
 * every step. Without limits it is the Kalman filter, and has no window and no solver.
 */
public final class Estimator implements AutoCloseable {
    private final EstimatorDesign design;
    private final KalmanFilter filter;
    private final Window window;
    private final @Nullable EstimationProblem problem;
    private @Nullable Status status;
    private boolean closed;

    public Estimator(EstimatorDesign design) {
        this.design = design;
        boolean limited = design.limits().limitAnything();
        int carriedRows = limited ? 2 * design.states() : 0;
        filter = new KalmanFilter(design.noise(), carriedRows);
        window = new Window(design, limited ? design.window() : 1, carriedRows);
        problem = limited ? new EstimationProblem(design) : null;
    }

    /** Returns the estimate, which the caller must not change. An overflow is refused, and changes nothing. */
    public double[] update(double[][] a, double[] knownEffect, double[][] c, double[] measurement) {
        requireOpen();
        Sample sample = window.spare();
        Matrices.assign(sample.a, a);
        Dense.assign(sample.knownEffect, knownEffect);
        Matrices.assign(sample.c, c);
        Dense.assign(sample.measurement, measurement);
        filter.step(window.newest(), sample);
        if (problem != null && window.isFull()) {
            problem.loop().shift();
        }
        window.addSpare();
        status = problem == null ? Status.SOLVED : problem.solve(window);
        design.limits().state().clamp(sample.estimate);
        return sample.estimate;
    }

    public Status status() {
        if (status == null) {
            throw SolverLoop.noStepYet();
        }
        return status;
    }

    public String explanation() {
        return status() == Status.SOLVED || problem == null
                ? "The optimality conditions hold within the tolerances."
                : problem.explainFailure(window);
    }

    /** False if it did not finish. */
    public boolean warmUp() {
        requireOpen();
        if (problem != null && !problem.loop().warmUp()) {
            return false;
        }
        double[] knownEffect = new double[design.states()];
        double[] measurement = new double[design.outputs()];
        try (Estimator standIn = new Estimator(design)) {
            SolverLoop.rehearse(k -> {
                if (k % (2 * design.window()) == 0) {
                    standIn.reset(design.initialEstimate());
                }
                // Some readings are missing, and some large enough to meet the limits.
                Arrays.fill(measurement, k % 3 == 0 ? Double.NaN : Math.scalb(k % 2 - 0.5, k / 256 % 8));
                standIn.update(design.a(), knownEffect, design.c(), measurement);
            });
        }
        return true;
    }

    public void reset(double[] estimate) {
        requireOpen();
        if (problem != null) {
            problem.loop().reset();
        }
        window.restart(estimate);
        status = null;
    }

    @Override
    public void close() {
        closed = true;
        if (problem != null) {
            problem.loop().close();
        }
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("already closed");
        }
    }
}

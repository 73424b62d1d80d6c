package org.stagewise.verify;

import java.util.Arrays;
import java.util.List;

/**
 * A stage under construction, in its variables z = (x, u), with its part of the answer that is planted in it. Its rows
 * G z are the variables followed by the constraints. Matrices are replaced and never changed, so stages may share them.
 */
final class DraftStage {
    final int states;
    final int inputs;

    /** (A B) and c; without rows at the terminal stage. */
    double[][] dynamics;

    double[] offset;

    /** [Q S'; S R] and (q, r). */
    double[][] cost;

    double[] linearCost;

    /** (C D). */
    double[][] constraints;

    final Row[] limits;

    /** The trajectory, and the direction in which an unbounded problem descends. */
    double[] z;

    final double[] ray;

    /** The multipliers of the equation that gives this stage's state. */
    double[] lambda;

    /** The multipliers of the rows. */
    double[] y;

    DraftStage(int states, double[][] dynamics, double[][] cost, double[][] constraints) {
        this.states = states;
        this.inputs = cost.length - states;
        this.dynamics = dynamics;
        this.cost = cost;
        this.constraints = constraints;
        offset = new double[dynamics.length];
        linearCost = new double[cost.length];
        limits = new Row[cost.length + constraints.length];
        Arrays.fill(limits, Row.FREE);
        z = new double[cost.length];
        ray = new double[cost.length];
        lambda = new double[states];
        y = new double[limits.length];
    }

    int size() {
        return states + inputs;
    }

    double[] state() {
        return Arrays.copyOf(z, states);
    }

    /** G v. */
    double[] rowValues(double[] v) {
        return Vectors.joined(List.of(v, Matrices.times(constraints, v)));
    }

    /** This stage's part of {@code M'lambda + G'y}. */
    double[] force(double[] nextLambda) {
        double[] ofConstraints = Matrices.transposedTimes(constraints, size(), Arrays.copyOfRange(y, size(), y.length));
        return Vectors.difference(
                Vectors.sum(Arrays.copyOf(lambda, size()), y, ofConstraints),
                Matrices.transposedTimes(dynamics, size(), nextLambda));
    }
}

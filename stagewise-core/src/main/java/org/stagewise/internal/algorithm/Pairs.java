package org.stagewise.internal.algorithm;

/** Positive numbers in pairs whose products an interior method drives to zero, with their steps. */
final class Pairs {
    final double[] primal;
    final double[] dual;
    final double[] primalStep;
    final double[] dualStep;

    /** What each product should be after the step, less the step's own second-order term. */
    final double[] target;

    /** How many pairs must stay positive. The arrays may hold free unknowns after them. */
    int count;

    Pairs(int capacity) {
        primal = new double[capacity];
        dual = new double[capacity];
        primalStep = new double[capacity];
        dualStep = new double[capacity];
        target = new double[capacity];
    }

    /** With {@code corrected}, the present steps are a predictor for the next. */
    void aim(double mu, boolean corrected) {
        for (int i = 0; i < count; i++) {
            target[i] = corrected ? mu - primalStep[i] * dualStep[i] : mu;
        }
    }

    /** Finds the primal steps from the dual ones, and returns the length at which a number reaches zero. */
    double followDual() {
        return follow(dual, dualStep, primal, primalStep);
    }

    /** The other way round. */
    double followPrimal() {
        return follow(primal, primalStep, dual, dualStep);
    }

    double sumOfProducts(double length) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += (primal[i] + length * primalStep[i]) * (dual[i] + length * dualStep[i]);
        }
        return sum;
    }

    void advance(double length, int end) {
        for (int i = 0; i < end; i++) {
            primal[i] += length * primalStep[i];
            dual[i] += length * dualStep[i];
        }
    }

    /** Solves {@code x o + x do + o dx = target} for do. */
    private double follow(double[] x, double[] dx, double[] other, double[] otherStep) {
        double longest = Double.MAX_VALUE;
        for (int i = 0; i < count; i++) {
            otherStep[i] = (target[i] - other[i] * dx[i]) / x[i] - other[i];
            if (x[i] + longest * dx[i] < 0) {
                longest = -x[i] / dx[i];
            }
            if (other[i] + longest * otherStep[i] < 0) {
                longest = -other[i] / otherStep[i];
            }
        }
        return longest;
    }
}

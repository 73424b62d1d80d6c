package org.stagewise.internal.algorithm;

import java.util.Arrays;

/** Positive numbers in pairs whose products an interior method drives to zero, with their steps. */
final class Pairs {
    /** A centrality corrector aims to bring every product within this factor of the target. */
    private static final double NEIGHBOURHOOD = 10;

    final double[] primal;
    final double[] dual;
    double[] primalStep;
    double[] dualStep;

    /** What each product should be after the step, less the step's own second-order term. */
    final double[] target;

    int count;

    private double[] keptPrimalStep;
    private double[] keptDualStep;
    private final boolean[] vanishing;

    Pairs(int capacity) {
        primal = new double[capacity];
        dual = new double[capacity];
        primalStep = new double[capacity];
        dualStep = new double[capacity];
        keptPrimalStep = new double[capacity];
        keptDualStep = new double[capacity];
        target = new double[capacity];
        vanishing = new boolean[capacity];
    }

    /** The predictor's aim. */
    void aimAtZero() {
        Arrays.fill(target, 0, count, 0);
    }

    /** Mehrotra's corrector, for which the present steps are the predictor. */
    void aimAt(double mu, double weight) {
        for (int i = 0; i < count; i++) {
            target[i] = mu - weight * primalStep[i] * dualStep[i];
        }
    }

    /** Gondzio's corrector: moves the targets of the products that a step of this length would leave far from mu. */
    void aimToCentre(double mu, double length) {
        double least = mu / NEIGHBOURHOOD;
        double most = mu * NEIGHBOURHOOD;
        for (int i = 0; i < count; i++) {
            double product = (primal[i] + length * primalStep[i]) * (dual[i] + length * dualStep[i]);
            target[i] += product < least ? least - product : product > most ? Math.max(most - product, -most) : 0;
        }
    }

    /** Sets the present steps aside, and brings back those that were set aside before. */
    void swapSteps() {
        double[] other = keptPrimalStep;
        keptPrimalStep = primalStep;
        primalStep = other;
        other = keptDualStep;
        keptDualStep = dualStep;
        dualStep = other;
    }

    /** The length of step at which the first number reaches zero. */
    double longestStep() {
        double longest = Double.MAX_VALUE;
        for (int i = 0; i < count; i++) {
            if (primal[i] + longest * primalStep[i] < 0) {
                longest = -primal[i] / primalStep[i];
            }
            if (dual[i] + longest * dualStep[i] < 0) {
                longest = -dual[i] / dualStep[i];
            }
        }
        return longest;
    }

    /** The mean of the products after a step of this length, and so now for 0. */
    double meanProduct(double length) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += (primal[i] + length * primalStep[i]) * (dual[i] + length * dualStep[i]);
        }
        return count == 0 ? 0 : sum / count;
    }

    /**
     * Notes for each pair which of its numbers the step shrinks faster, which is Tapia's indicator of the one that will
     * vanish. Returns for how many pairs that has changed.
     */
    int predictVanishing() {
        int changes = 0;
        for (int i = 0; i < count; i++) {
            boolean now = primalStep[i] * dual[i] < dualStep[i] * primal[i];
            changes += now == vanishing[i] ? 0 : 1;
            vanishing[i] = now;
        }
        return changes;
    }

    boolean primalVanishes(int i) {
        return vanishing[i];
    }

    void advance(double length) {
        for (int i = 0; i < count; i++) {
            primal[i] += length * primalStep[i];
            dual[i] += length * dualStep[i];
        }
    }
}

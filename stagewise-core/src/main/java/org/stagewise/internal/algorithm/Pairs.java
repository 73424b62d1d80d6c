package org.stagewise.internal.algorithm;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import org.stagewise.internal.linalg.PairKernels;
import org.stagewise.internal.linalg.Storage;

/**
 * Positive numbers in pairs whose products an interior method drives to zero, with their steps. They lie in one or two
 * runs from {@link Storage#ORIGIN} on, each padded to whole vectors with pairs of zeros that never move.
 */
final class Pairs {
    final double[] primal;
    final double[] dual;
    final double[] primalStep;
    final double[] dualStep;

    /** What each product should be after the step, less the step's own second-order term. */
    final double[] target;

    private final PairKernels kernels;

    /** 1 where the primal number is predicted to vanish. */
    private final double[] vanishing;

    private int count;
    private int end;

    Pairs(int capacity, PairKernels kernels) {
        this.kernels = kernels;
        primal = Storage.allocate(capacity);
        dual = primal.clone();
        primalStep = primal.clone();
        dualStep = primal.clone();
        target = primal.clone();
        vanishing = primal.clone();
    }

    /** Makes all pairs zero, and says how many will be in use and where their padding ends. */
    void reset(int pairCount, int paddedEnd) {
        count = pairCount;
        end = paddedEnd;
        clear(primal);
        clear(dual);
        clear(primalStep);
        clear(dualStep);
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** The predictor's aim. */
    void aimAtZero() {
        clear(target);
    }

    /** Mehrotra's corrector, for which the present steps are the predictor. */
    void aimAt(double mu, double weight) {
        kernels.aimAt(mu, weight, primalStep, dualStep, target, end);
    }

    /** Finds the primal steps that go with the dual ones, in the pairs before this index. */
    void followDualSteps(int before) {
        kernels.followDualSteps(primal, dual, target, dualStep, primalStep, before);
    }

    /** The length of step at which the first number reaches zero. */
    double longestStep() {
        return kernels.longestStep(primal, dual, primalStep, dualStep, end);
    }

    /** The mean of the products after a step of this length, and so now for 0. */
    double meanProduct(double length) {
        return count == 0 ? 0 : kernels.sumOfProducts(length, primal, dual, primalStep, dualStep, end) / count;
    }

    /**
     * Takes a step, and notes for each pair which of its numbers it shrinks faster: Tapia's indicator of the one that
     * will vanish. That number is raised as {@link PairKernels#advance} says. Returns for how many pairs the indicator
     * has changed.
     */
    int advance(double length, double leastProduct, double rebound) {
        return kernels.advance(length, leastProduct, rebound, primal, dual, primalStep, dualStep, vanishing, end);
    }

    boolean primalVanishes(int i) {
        return vanishing[i] > 0;
    }

    private void clear(double[] numbers) {
        Arrays.fill(numbers, ORIGIN, end, 0);
    }
}

package org.stagewise.internal.algorithm;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Limits;
import org.stagewise.internal.model.Operators;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;

/**
 * Guesses which inputs saturate, by rounds of the alternating direction method of multipliers. Whole steps would take
 * a factorization for each stage or two that saturation spreads by, while all rounds share one. With w an input plus
 * its multiplier over the penalty sigma, a round is
 *
 * <pre>u = argmin cost + sigma/2 |u - (2 clip(w) - w)|^2,   w += RELAXATION (u - clip(w)).</pre>
 *
 * <p>It works only on the <i>head</i> of the horizon, which is twice as long as the part in which inputs were missed.
 */
final class Splitting {
    /** An unstable plant makes any move of its inputs look dearer than it is under feedback. */
    private static final double LARGEST_PENALTY = 1e4;

    /** Any factor below 2 converges. From 1.75 to 1.95, the times hardly differ. */
    private static final double RELAXATION = 1.9;

    private static final int LEAST_ROUNDS = 6;

    /** More states make a factorization dearer, and so a better guess worth more. */
    private static final int STATES_PER_ROUND = 6;

    private final Layout layout;
    private final Limits limits;
    private final Operators operators;
    private final Scaling scaling;
    private final Iterate iterate;
    private final Proximal proximal;
    private final Step step;

    /** The rows of the inputs' bounds, stage after stage, and where each stage's begin among them. */
    private final int[] inputs;

    private final int[] firstInput;

    private final double[] weights;
    private final double[] w;
    private final double[] gradient;
    private final double[] clipped;
    private int head;

    /** Sigma, in the scaled units. */
    private double penalty;

    Splitting(Program program, Operators operators, Scaling scaling, Iterate iterate, Proximal proximal, Step step) {
        this.operators = operators;
        this.scaling = scaling;
        this.iterate = iterate;
        this.proximal = proximal;
        this.step = step;
        layout = program.layout();
        limits = program.limits();
        inputs = program.inputRows().toArray();
        firstInput = new int[layout.stageCount() + 1];
        for (int j = 0; j < layout.stageCount(); j++) {
            firstInput[j + 1] = firstInput[j] + program.stage(j).inputs();
        }
        weights = program.scratch().rows(0);
        w = program.scratch().rows(1);
        gradient = program.scratch().variables(0);
        clipped = program.scratch().variables(1);
        head = layout.stageCount();
    }

    /** Whether a whole step that held no rows has missed many hard bounds of inputs, and nothing else. */
    boolean isCalledFor() {
        int missed = 0;
        int reached = 1;
        for (int j = 0; j < layout.stageCount(); j++) {
            for (int i = firstInput[j]; i < firstInput[j + 1]; i++) {
                double y = iterate.y[inputs[i]];
                if (y != 0 && !limits.towards(y).isSoft(inputs[i])) {
                    missed++;
                    reached = j + 1;
                }
            }
        }
        head = Math.min(layout.stageCount(), 2 * reached);
        return missed > WholeStepWatch.FEW_ROWS && missed == iterate.countMultipliers();
    }

    /** Gives the iterate of that step other inputs and multipliers. False on a breakdown, which leaves it as it was. */
    boolean guess() {
        penalty = curvatureOfClipping();
        start();
        if (!step.factor(weights)) {
            return false;
        }
        int rounds = LEAST_ROUNDS + layout.largestStates() / STATES_PER_ROUND;
        for (int round = 0; round < rounds; round++) {
            step.solveHead(gradient, head);
            advance(step.values());
        }
        finish();
        return true;
    }

    /** The scaled curvature of the cost along the move that clips the inputs. The best sigma is close to it. */
    private double curvatureOfClipping() {
        double[] move = w;
        Arrays.fill(move, 0);
        double squares = 0;
        for (int i = 0; i < firstInput[head]; i++) {
            int row = inputs[i];
            move[row] = limits.clip(row, iterate.values[row]) - iterate.values[row];
            squares += scaling.curvature(row) * move[row] * move[row];
        }
        operators.simulate(move, head);
        operators.cost(move, gradient);
        double cost = 0;
        for (int i = ORIGIN; i < layout.variableEnd(); i++) {
            cost += move[i] * gradient[i];
        }
        return cost > 0 ? Math.min(cost / squares, LARGEST_PENALTY) : 1;
    }

    private void start() {
        System.arraycopy(proximal.weights(), 0, weights, 0, weights.length);
        Arrays.fill(gradient, 0);
        for (int i = 0; i < firstInput[head]; i++) {
            int row = inputs[i];
            weights[row] += sigma(row);
            moveTo(row, iterate.values[row]);
        }
    }

    private void advance(double[] moves) {
        for (int i = 0; i < firstInput[head]; i++) {
            int row = inputs[i];
            moveTo(row, w[row] + RELAXATION * (iterate.values[row] + moves[row] - clipped[row]));
        }
    }

    private void finish() {
        for (int i = 0; i < firstInput[head]; i++) {
            int row = inputs[i];
            iterate.values[row] = clipped[row];
            iterate.y[row] = sigma(row) * (w[row] - clipped[row]);
        }
        iterate.refresh();
    }

    /** The iterate minimises the cost, so the penalty's is all of the next round's gradient. */
    private void moveTo(int row, double value) {
        w[row] = value;
        clipped[row] = limits.clip(row, value);
        gradient[row] = sigma(row) * (iterate.values[row] - (2 * clipped[row] - value));
    }

    private double sigma(int row) {
        return penalty * scaling.curvature(row);
    }
}

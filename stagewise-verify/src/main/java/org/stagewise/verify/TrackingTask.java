package org.stagewise.verify;

import java.util.Arrays;
import java.util.List;
import org.stagewise.verify.Row.Side;

/**
 * Turns a time-invariant skeleton into a controller's problem, whose optimum is not known: constant limits that fit a
 * simulated trajectory closely, and a reference that may lie beyond them. The numbers are off the grid, so the
 * trajectory keeps a margin from every limit that rounding cannot use up.
 */
final class TrackingTask {
    private final Recipe recipe;
    private final Dice dice;

    TrackingTask(Recipe recipe, Dice dice) {
        this.recipe = recipe;
        this.dice = dice;
    }

    void plantIn(Draft draft) {
        simulate(draft);
        List<DraftStage> running = draft.stages().subList(0, draft.horizon());
        DraftStage first = draft.stage(0);
        DraftStage last = draft.stage(draft.horizon());
        for (int i = 0; i < first.limits.length; i++) {
            boolean isInput = first.states <= i && i < first.size();
            if (isInput || dice.chance(0.6)) {
                enclose(i < first.states ? draft.stages() : running, i, isInput);
            }
        }
        for (int i = 0; i < last.limits.length; i++) {
            if (dice.chance(0.2)) {
                enclose(List.of(last), i, false);
            }
        }
        double[] reference = Dice.vector(first.states, () -> dice.chance(0.5) ? 0 : dice.real(-5, 5));
        weigh(running, reference);
        weigh(List.of(last), reference);
    }

    /** The inputs are held for a few steps at a time. */
    private void simulate(Draft draft) {
        DraftStage first = draft.stage(0);
        double[] state = Dice.vector(first.states, () -> dice.real(-2, 2));
        double[] input = new double[first.inputs];
        for (DraftStage stage : draft.stages()) {
            Arrays.setAll(input, i -> dice.chance(0.3) ? dice.real(-1, 1) : input[i]);
            stage.z = Arrays.copyOf(Vectors.joined(List.of(state, input)), stage.size());
            state = Matrices.times(stage.dynamics, stage.z);
        }
    }

    /** Inputs keep hard limits, so the problem has an optimum even if they cost nothing. */
    private void enclose(List<DraftStage> stages, int row, boolean isInput) {
        var values = stages.stream().mapToDouble(s -> s.rowValues(s.z)[row]).summaryStatistics();
        Side side = !isInput && dice.chance(recipe.softShare)
                ? new Side(
                        0, dice.chance(0.7) ? dice.powerOfTen(0, 4) : 0, dice.chance(0.5) ? dice.powerOfTen(0, 4) : 0)
                : Side.hard(0);
        Row limits = new Row(
                side.at(values.getMin() - dice.powerOfTen(-3, 0)), side.at(values.getMax() + dice.powerOfTen(-3, 0)));
        stages.forEach(stage -> stage.limits[row] = limits);
    }

    /** The cost becomes (z - reference)'H(z - reference) / 2, with the states and the inputs weighted apart. */
    private void weigh(List<DraftStage> stages, double[] reference) {
        DraftStage first = stages.get(0);
        double ofStates = dice.powerOfTen(0, 1.25);
        double ofInputs = dice.chance(0.1) ? 0 : dice.powerOfTen(-1.25, 0.25);
        double[] w = new double[first.size()];
        Arrays.setAll(w, i -> i < first.states ? ofStates : ofInputs);
        double[][] cost = Matrices.of(w.length, w.length, (i, k) -> w[i] * w[k] * first.cost[i][k]);
        for (DraftStage stage : stages) {
            stage.cost = cost;
            stage.linearCost = Vectors.divided(Matrices.times(cost, Arrays.copyOf(reference, w.length)), -1);
        }
    }
}

package org.stagewise.verify;

import java.util.Arrays;
import org.stagewise.verify.Row.Side;

/**
 * Makes a problem unbounded along a chosen direction d. Each stage that d moves has a pivot p with d_p = 1, so that
 * multiplying a matrix by {@code T = I - d e_p'} makes it blind to d, exactly.
 */
final class PlantedRay {
    private final Recipe recipe;
    private final Draft draft;
    private final Dice dice;
    private final double[][] direction;
    private final int[] pivots;

    PlantedRay(Recipe recipe, Draft draft, Dice dice) {
        this.recipe = recipe;
        this.draft = draft;
        this.dice = dice;
        direction = draft.stages().stream().map(s -> s.ray).toArray(double[][]::new);
        pivots = new int[direction.length];
    }

    /** The cost then falls by the steepness for each unit of the direction's 1-norm. Every stage needs an input. */
    void plant(double steepness) {
        int first = draft.startIsFree() ? 0 : dice.integer(0, draft.horizon() - 1);
        int last = dice.chance(0.4) ? draft.horizon() : dice.integer(first, draft.horizon());
        for (int j = first; j <= last; j++) {
            drawDirection(j, j > first || draft.startIsFree());
        }
        for (int j = first; j <= last; j++) {
            fitMatrices(j);
        }
        new PlantedOptimum(recipe, dice).plantIn(draft);

        double slope = 0;
        double length = 0;
        for (int j = first; j <= last; j++) {
            slope += Vectors.dot(draft.stage(j).linearCost, direction[j]) + openLimits(j);
            length += Arrays.stream(direction[j]).map(Math::abs).sum();
        }
        draft.stage(first).linearCost[pivots[first]] -= slope + steepness * length;
    }

    private void drawDirection(int index, boolean stateMoves) {
        DraftStage stage = draft.stage(index);
        for (int i = stateMoves ? 0 : stage.states; i < stage.size(); i++) {
            direction[index][i] = dice.chance(0.5) ? dice.integer(-4, 4) / 4.0 : 0;
        }
        // With an input as the pivot, A stays as it was drawn.
        pivots[index] = dice.integer(stage.inputs > 0 ? stage.states : 0, stage.size() - 1);
        direction[index][pivots[index]] = 1;
    }

    private void fitMatrices(int index) {
        DraftStage stage = draft.stage(index);
        double[] d = direction[index];
        int n = d.length;
        double[] nextState = index < draft.horizon() ? direction[index + 1] : new double[0];
        stage.dynamics = mapping(stage.dynamics, index, nextState);
        if (dice.chance(0.5)) {
            stage.constraints = mapping(stage.constraints, index, new double[stage.constraints.length]);
        }
        double[][] cost = stage.cost;
        if (recipe.diagonal) {
            stage.cost = Matrices.of(n, n, (i, k) -> d[i] == 0 ? cost[i][k] : 0);
        } else {
            double[][] half = mapping(cost, index, new double[n]);
            stage.cost = mapping(Matrices.of(n, n, (i, k) -> half[k][i]), index, new double[n]);
        }
    }

    /** The matrix, with the pivot's column changed so that it maps the direction to the image. */
    private double[][] mapping(double[][] matrix, int index, double[] image) {
        double[] now = Matrices.times(matrix, direction[index]);
        return Matrices.of(
                matrix.length,
                direction[index].length,
                (i, k) -> matrix[i][k] + (k == pivots[index] ? image[i] - now[i] : 0));
    }

    /** Drops the limits in the way, but for those with a linear price, and returns what these add to the slope. */
    private double openLimits(int index) {
        DraftStage stage = draft.stage(index);
        double[] v = stage.rowValues(direction[index]);
        double slope = 0;
        for (int i = 0; i < v.length; i++) {
            Side side = stage.limits[i].towards(v[i]);
            if (side.isSoft() && side.l2() == 0) {
                slope += side.l1() * Math.abs(v[i]);
            } else if (v[i] != 0) {
                stage.limits[i] = Row.facing(v[i], Row.FREE.towards(v[i]), stage.limits[i].towards(-v[i]));
            }
        }
        return slope;
    }
}

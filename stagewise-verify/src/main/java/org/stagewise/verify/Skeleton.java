package org.stagewise.verify;

import java.util.ArrayList;
import java.util.List;
import org.stagewise.verify.Recipe.Curvature;
import org.stagewise.verify.Recipe.Motion;

/** Draws the matrices of a problem, and leaves its vectors zero and its rows without limits. */
final class Skeleton {
    private final Recipe recipe;
    private final Dice dice;

    Skeleton(Recipe recipe, Dice dice) {
        this.recipe = recipe;
        this.dice = dice;
    }

    Draft draw() {
        List<DraftStage> stages = new ArrayList<>();
        int states = size(1, recipe.states);
        for (int j = 0; j < recipe.horizon; j++) {
            if (j == 0 || recipe.timeVarying || recipe.sizesVary) {
                int next = size(1, recipe.states);
                stages.add(stage(states, size(0, recipe.inputs), next));
                states = next;
            } else {
                DraftStage first = stages.get(0);
                stages.add(new DraftStage(states, first.dynamics, first.cost, first.constraints));
            }
        }
        stages.add(stage(states, 0, 0));
        return new Draft(stages, recipe.startIsFree);
    }

    private int size(int least, int most) {
        return recipe.sizesVary ? dice.integer(least, most) : most;
    }

    private DraftStage stage(int states, int inputs, int next) {
        double[][] a = stateMatrix(Math.max(states, next));
        double reach = recipe.motion == Motion.MIXING ? 1 : 0.25;
        double[][] dynamics = Matrices.of(
                next, states + inputs, (i, k) -> k < states ? Dice.onGrid(a[i][k]) : dice.uniform(-reach, reach));
        int rows = recipe.diagonal ? 0 : size(0, recipe.rows);
        return new DraftStage(states, dynamics, cost(states + inputs), constraints(rows, states, states + inputs));
    }

    private double[][] stateMatrix(int n) {
        double[][] a = Matrices.of(n, n, (i, k) -> i == k ? dice.real(recipe.leastGain, recipe.mostGain) : 0);
        if (recipe.motion == Motion.INTEGRATORS) {
            for (int i = 0; i + 1 < n; i++) {
                if (i % 3 != 2) {
                    a[i][i] = 1;
                    a[i][i + 1] = dice.real(0.05, 0.25);
                }
            }
            return a;
        }
        double widestAngle = recipe.motion == Motion.MIXING ? Math.PI : 0.2;
        for (int i = 0; i < n; i++) {
            for (int k = 0; k < i; k++) {
                rotate(a[i], a[k], dice.real(-widestAngle, widestAngle));
            }
        }
        return a;
    }

    private static void rotate(double[] first, double[] second, double angle) {
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        for (int k = 0; k < first.length; k++) {
            double rotated = cos * first[k] - sin * second[k];
            second[k] = sin * first[k] + cos * second[k];
            first[k] = rotated;
        }
    }

    /** W (F F' + diag(own)) W, which is semidefinite exactly. */
    private double[][] cost(int size) {
        if (recipe.curvature == Curvature.NONE) {
            return new double[size][size];
        }
        boolean definite = recipe.curvature == Curvature.DEFINITE;
        int rank = recipe.diagonal ? 0 : dice.integer(size / 3, definite ? size : size - 1);
        double[][] f = Matrices.of(size, rank, (i, k) -> dice.integer(-24, 24) / 32.0);
        double[] own =
                Dice.vector(size, () -> definite || (recipe.diagonal && dice.chance(0.5)) ? dice.magnitude() : 0);
        double[] w = Dice.vector(size, () -> dice.powerOfTwo(-recipe.weightSpread, recipe.weightSpread));
        return Matrices.of(size, size, (i, k) -> w[i] * (Vectors.dot(f[i], f[k]) + (i == k ? own[i] : 0)) * w[k]);
    }

    private double[][] constraints(int rows, int states, int size) {
        double[][] matrix = new double[rows][];
        for (int i = 0; i < rows; i++) {
            matrix[i] = dice.chance(recipe.redundantShare) ? redundantRow(matrix, i, size) : row(states, size);
        }
        return matrix;
    }

    /** On the states, on the inputs or on both. */
    private double[] row(int states, int size) {
        int from = states < size && dice.chance(0.2) ? states : 0;
        int to = from == 0 && dice.chance(0.3) ? states : size;
        return Matrices.of(1, size, (i, k) -> from <= k && k < to ? dice.uniform(-1, 1) : 0)[0];
    }

    /** A multiple or a sum of earlier rows, a copy of a bound, or an empty row. */
    private double[] redundantRow(double[][] earlier, int count, int size) {
        if (count > 0 && dice.chance(0.6)) {
            double[] multiple =
                    Vectors.divided(earlier[dice.integer(0, count - 1)], dice.sign() * dice.powerOfTwo(-1, 1));
            return dice.chance(0.5) ? multiple : Vectors.sum(multiple, earlier[dice.integer(0, count - 1)]);
        }
        double[] row = new double[size];
        row[dice.integer(0, size - 1)] = dice.chance(0.6) ? 1 : 0;
        return row;
    }
}

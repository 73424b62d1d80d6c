package org.stagewise.verify;

import java.util.List;
import org.stagewise.verify.Recipe.Softness;
import org.stagewise.verify.Row.Side;

/**
 * Chooses a trajectory and multipliers, and then the data that make them optimal: offsets that meet the dynamics,
 * limits that suit the multipliers, and the linear cost that cancels the rest of the Lagrangian's gradient.
 */
final class PlantedOptimum {
    private static final List<Double> HUGE = List.of(1e6, 1e9, 1e12, 1e15, 1e19, 1e20, 1e30, Double.MAX_VALUE);

    private final Recipe recipe;
    private final Dice dice;

    /** How many more hard rows can be active before they outnumber the variables that could meet them. */
    private int freedom;

    PlantedOptimum(Recipe recipe, Dice dice) {
        this.recipe = recipe;
        this.dice = dice;
    }

    void plantIn(Draft draft) {
        freedom = draft.startIsFree() ? draft.stage(0).states : 0;
        for (int j = 0; j <= draft.horizon(); j++) {
            DraftStage stage = draft.stage(j);
            stage.z = dice.vector(stage.size(), 2);
            stage.lambda = dice.vector(stage.states, j == 0 && draft.startIsFree() ? 0 : 2);
            freedom = Math.min(freedom, stage.states) + stage.inputs;
            limitRows(stage, draft.firstLimitedRow(j));
        }
        for (int j = 0; j <= draft.horizon(); j++) {
            DraftStage stage = draft.stage(j);
            if (j < draft.horizon()) {
                stage.offset = Vectors.difference(draft.stage(j + 1).state(), Matrices.times(stage.dynamics, stage.z));
            }
            stage.linearCost = Vectors.divided(Vectors.sum(Matrices.times(stage.cost, stage.z), draft.force(j)), -1);
        }
    }

    private void limitRows(DraftStage stage, int firstRow) {
        double[] v = stage.rowValues(stage.z);
        for (int offset : dice.permutation(v.length - firstRow)) {
            int i = firstRow + offset;
            stage.limits[i] = new Row(distantSide(v[i], -1), distantSide(v[i], 1));
            if (dice.chance(recipe.activeShare)) {
                activate(stage, i, v[i]);
            }
        }
    }

    private void activate(DraftStage stage, int row, double value) {
        double sign = dice.sign();
        Side side = side(value);
        double multiplier;
        if (side.isSoft() && (side.l1() == 0 || dice.chance(0.5))) {
            double violation = dice.magnitude();
            side = side.at(value - sign * violation);
            multiplier = side.l1() + side.l2() * violation;
        } else if (freedom > 0 || recipe.overdetermined) {
            freedom = Math.max(0, freedom - 1);
            multiplier = multiplierAtLimit(side);
        } else {
            return;
        }
        Side opposite = dice.chance(recipe.equalityShare) ? side : distantSide(side.limit(), -sign);
        stage.limits[row] = Row.facing(sign, side, opposite);
        stage.y[row] = sign * multiplier;
    }

    private double multiplierAtLimit(Side side) {
        if (dice.chance(recipe.weakShare)) {
            return dice.chance(0.5) ? 0 : side.l1();
        }
        return side.isSoft() ? side.l1() * dice.integer(1, 15) / 16 : dice.magnitude();
    }

    /** A side that lies some way from a value in a direction, or is missing. */
    private Side distantSide(double value, double sign) {
        if (dice.chance(0.35)) {
            return Side.hard(sign * (recipe.hugeLimits ? dice.oneOf(HUGE) : Double.POSITIVE_INFINITY));
        }
        return side(value + sign * dice.magnitude());
    }

    private Side side(double limit) {
        if (!dice.chance(recipe.softShare)) {
            return Side.hard(limit);
        }
        Softness softness = dice.oneOf(recipe.softness);
        return new Side(
                limit, softness == Softness.QUADRATIC ? 0 : weight(), softness == Softness.LINEAR ? 0 : weight());
    }

    private double weight() {
        return dice.magnitude() * dice.powerOfTwo(0, 6);
    }
}

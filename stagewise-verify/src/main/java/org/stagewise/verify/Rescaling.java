package org.stagewise.verify;

import java.util.Arrays;
import java.util.List;
import org.stagewise.verify.Row.Side;

/** Restates a draft and its planted answer with another cost scale and other units. Powers of two keep it exact. */
final class Rescaling {
    private final double costScale;
    private final double[] stateUnits;
    private final double[] inputUnits;
    private final double[] rowUnits;

    Rescaling(Recipe recipe, Dice dice) {
        costScale = recipe.costScale;
        stateUnits = units(recipe.states, recipe.unitSpread, dice);
        inputUnits = units(recipe.inputs, recipe.unitSpread, dice);
        rowUnits = units(recipe.rows, recipe.unitSpread, dice);
    }

    private static double[] units(int count, int spread, Dice dice) {
        return Dice.vector(count, () -> dice.powerOfTwo(-spread, spread));
    }

    void apply(DraftStage s) {
        int n = s.size();
        double[] unit = Vectors.joined(List.of(
                Arrays.copyOf(stateUnits, s.states),
                Arrays.copyOf(inputUnits, s.inputs),
                Arrays.copyOf(rowUnits, s.constraints.length)));
        s.dynamics = Matrices.of(s.dynamics.length, n, (i, k) -> stateUnits[i] * s.dynamics[i][k] / unit[k]);
        s.cost = Matrices.of(n, n, (i, k) -> costScale * s.cost[i][k] / (unit[i] * unit[k]));
        s.constraints = Matrices.of(s.constraints.length, n, (i, k) -> rowUnits[i] * s.constraints[i][k] / unit[k]);
        Arrays.setAll(s.offset, i -> s.offset[i] * stateUnits[i]);
        Arrays.setAll(
                s.limits, i -> new Row(scaled(s.limits[i].lower(), unit[i]), scaled(s.limits[i].upper(), unit[i])));
        for (double[] primal : List.of(s.z, s.ray)) {
            Arrays.setAll(primal, i -> primal[i] * unit[i]);
        }
        for (double[] dual : List.of(s.linearCost, s.lambda, s.y)) {
            Arrays.setAll(dual, i -> costScale * dual[i] / unit[i]);
        }
    }

    private Side scaled(Side side, double unit) {
        return new Side(side.limit() * unit, costScale * side.l1() / unit, costScale * side.l2() / (unit * unit));
    }
}

package org.stagewise.verify;

import java.util.Arrays;
import java.util.List;
import org.stagewise.verify.Row.Side;

/**
 * Chooses multipliers with {@code M'lambda + G'y = 0}, and gives each row that has one a hard limit near a feasible
 * trajectory. With those limits a little inside the trajectory the multipliers prove that there is no feasible one, and
 * with them a little outside there barely is.
 *
 * <p>A long chain of multipliers is rounded. The exact chain differs only in rows that have both limits, so it is a
 * proof too. No limit that the cost leans on is dropped, so a problem that had an optimum does not gain a
 * direction of descent.
 */
final class PlantedConflict {
    enum Cause {
        /** The bounds of neighbouring stages, or the rows and the bounds of one. */
        BOUNDS,
        /** The rows of one stage alone, perhaps a single empty one. */
        ROWS,
        /** A limit that the inputs cannot reach from the start. */
        DYNAMICS
    }

    private final Draft draft;
    private final Dice dice;

    PlantedConflict(Draft draft, Dice dice) {
        this.draft = draft;
        this.dice = dice;
    }

    /** Every trajectory then misses a limit or an equation by the depth; a negative depth leaves room instead. */
    void plant(Cause cause, double depth) {
        List<DraftStage> withRows =
                draft.stages().stream().filter(s -> s.constraints.length > 0).toList();
        if (cause == Cause.ROWS && !withRows.isEmpty()) {
            opposeRows(dice.oneOf(withRows));
        } else {
            int last = dice.chance(0.4) ? draft.horizon() : dice.integer(1, draft.horizon());
            chain(cause == Cause.DYNAMICS ? 0 : Math.max(0, last - dice.integer(0, 2)), last);
        }
        placeLimits(depth);
    }

    /** Makes the last row the negative of a combination of the others. */
    private void opposeRows(DraftStage stage) {
        int last = stage.constraints.length - 1;
        double formerMultiplier = stage.y[stage.size() + last];
        clearMultipliers();
        for (int i = 0; i < last; i++) {
            stage.y[stage.size() + i] = dice.integer(-4, 4) / 4.0;
        }
        double[] combination = stage.force(new double[stage.dynamics.length]);
        double sign = dice.sign();
        // The linear cost must stop leaning on the row that is replaced, or it could fall without end.
        for (int i = 0; i < stage.size(); i++) {
            stage.linearCost[i] += formerMultiplier * stage.constraints[last][i];
        }
        stage.constraints = stage.constraints.clone();
        stage.constraints[last] = Vectors.divided(combination, -sign);
        stage.limits[stage.size() + last] = Row.FREE;
        stage.y[stage.size() + last] = sign;
    }

    /** Pushes on a row of the last stage, and passes the force back to the first, whose bounds take what is left. */
    private void chain(int first, int last) {
        clearMultipliers();
        DraftStage end = draft.stage(last);
        boolean onConstraint = end.constraints.length > 0 && dice.chance(0.5);
        end.y[onConstraint ? dice.integer(end.size(), end.y.length - 1) : dice.integer(0, end.states - 1)] =
                dice.sign();
        // A bound cannot conflict with itself.
        int start = onConstraint ? first : Math.min(first, last - 1);
        for (int j = last; j >= start; j--) {
            DraftStage stage = draft.stage(j);
            double[] force = draft.force(j);
            int passedBack = j > start ? stage.states : draft.firstLimitedRow(j);
            for (int i = 0; i < force.length; i++) {
                (i < passedBack ? stage.lambda : stage.y)[i] -= force[i];
            }
            for (int i = passedBack; i < force.length && j < last; i++) {
                stage.limits[i] =
                        new Row(Side.hard(stage.z[i] - dice.magnitude()), Side.hard(stage.z[i] + dice.magnitude()));
            }
        }
    }

    private void clearMultipliers() {
        for (DraftStage stage : draft.stages()) {
            Arrays.fill(stage.lambda, 0);
            Arrays.fill(stage.y, 0);
        }
    }

    private void placeLimits(double depth) {
        double ofEquations = 0;
        double ofRows = 0;
        for (DraftStage stage : draft.stages()) {
            ofEquations += Arrays.stream(stage.lambda).map(Math::abs).sum();
            ofRows += Arrays.stream(stage.y).map(Math::abs).sum();
        }
        double inward = depth * (ofEquations + ofRows) / ofRows;
        for (DraftStage stage : draft.stages()) {
            double[] v = stage.rowValues(stage.z);
            for (int i = 0; i < v.length; i++) {
                double sign = Math.signum(stage.y[i]);
                if (sign != 0) {
                    Side opposite = stage.limits[i].towards(-sign);
                    stage.limits[i] = Row.facing(
                            sign,
                            Side.hard(v[i] - sign * inward),
                            opposite.at(clear(opposite.limit(), v[i], sign, Math.max(0, inward))));
                }
            }
        }
    }

    /** Moves the opposite limit out of the way of one that comes in from the value. */
    private static double clear(double opposite, double value, double sign, double inward) {
        return sign * Math.min(sign * opposite, sign * value) - sign * inward;
    }
}

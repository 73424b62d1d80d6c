package org.stagewise.verify;

import java.util.List;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.verify.ControlTask.Aim;

/**
 * A random {@link ControlTask}, and how a closed loop goes on from it.
 *
 * @param disturbances what is added to the next state at each step of the loop; no rows for a single solve
 */
record PhysicalProblem(Problem problem, double[][] disturbances) {
    /** The same problem for the same seed, everywhere. */
    static PhysicalProblem ofSeed(long seed) {
        Dice dice = new Dice(seed);
        Family family = Family.ofSeed(seed);
        int horizon = ControlTask.drawHorizon(dice);
        Plant plant = new Plants(dice, horizon).any();
        Aim aim = switch (family) {
            case PLANT_REFERENCE -> Aim.REFERENCE;
            case PLANT_HEAVY_PENALTIES -> Aim.HEAVY_PENALTIES;
            case PLANT_ECONOMY -> Aim.ECONOMY;
            case PLANT_GOAL -> Aim.GOAL;
            case PLANT_AT_REST -> Aim.REST;
            default -> dice.oneOf(List.of(Aim.values()));
        };
        Problem problem = ControlTask.draw(plant, horizon, aim, dice);
        int steps = family == Family.PLANT_IN_A_LOOP ? dice.integer(1, 20) : 0;
        double noise = dice.chance(0.5) ? 0 : dice.powerOfTen(-4, -2);
        return new PhysicalProblem(
                problem, Matrices.of(steps, plant.states(), (step, i) -> noise * plant.span()[i] * dice.real(-1, 1)));
    }

    /** The problem after a step of the loop, in which the plant got the answer's first input. */
    Problem after(int step, Problem present, Solution solution) {
        var stage = present.stage(0);
        return present.withInitialState(Vectors.sum(
                Matrices.times(stage.stateMatrix(), present.initialState().orElseThrow()),
                Matrices.times(stage.inputMatrix(), solution.input(0)),
                stage.dynamicsOffset(),
                disturbances[step]));
    }
}

package org.stagewise.verify;

import java.util.List;
import org.stagewise.Problem;
import org.stagewise.Status;
import org.stagewise.verify.PlantedConflict.Cause;

/**
 * A random problem whose outcome is known by construction.
 *
 * @param witness the right status with its evidence: an optimum, a certificate, or just a feasible trajectory
 * @param witnessIsProof false if the witness is only feasible, so that its objective is an upper bound
 * @param objectiveScale what an error in the objective is measured against
 */
record KnownProblem(long seed, Problem problem, Answer witness, boolean witnessIsProof, double objectiveScale) {
    /** The same problem for the same seed, everywhere. */
    static KnownProblem ofSeed(long seed) {
        Dice dice = new Dice(seed);
        Family family = Family.ofSeed(seed);
        Recipe recipe = family.recipe(dice);
        Draft draft = new Skeleton(recipe, dice).draw();
        Planted planted = plant(family, recipe, draft, dice);
        draft.stages().forEach(new Rescaling(recipe, dice)::apply);
        Problem problem = draft.problem();
        return new KnownProblem(
                seed,
                problem,
                draft.answer(problem, planted.status),
                planted != Planted.TRAJECTORY,
                recipe.costScale + draft.costTermSize());
    }

    Family family() {
        return Family.ofSeed(seed);
    }

    private static Planted plant(Family family, Recipe recipe, Draft draft, Dice dice) {
        Cause anyCause = dice.oneOf(List.of(Cause.values()));
        double deep = dice.powerOfTwo(-4, 2);
        double shallow = dice.powerOfTwo(-15, -8);
        return switch (family) {
            case TRACKING, SOFT_TRACKING -> {
                new TrackingTask(recipe, dice).plantIn(draft);
                yield Planted.TRAJECTORY;
            }
            case BARELY_FEASIBLE -> {
                new TrackingTask(recipe, dice).plantIn(draft);
                new PlantedConflict(draft, dice).plant(Cause.DYNAMICS, -shallow);
                yield Planted.TRAJECTORY;
            }
            case INFEASIBLE_BOUNDS -> conflict(recipe, draft, dice, Cause.BOUNDS, deep);
            case INFEASIBLE_ROWS -> conflict(recipe, draft, dice, Cause.ROWS, deep);
            case INFEASIBLE_DYNAMICS -> conflict(recipe, draft, dice, Cause.DYNAMICS, deep);
            case INFEASIBLE_SCALED -> conflict(recipe, draft, dice, anyCause, deep);
            case BARELY_INFEASIBLE -> conflict(recipe, draft, dice, anyCause, shallow);
            case UNBOUNDED, UNBOUNDED_SCALED -> {
                new PlantedRay(recipe, draft, dice).plant(dice.powerOfTwo(-10, 0));
                yield Planted.RAY;
            }
            default -> {
                new PlantedOptimum(recipe, dice).plantIn(draft);
                yield Planted.OPTIMUM;
            }
        };
    }

    private static Planted conflict(Recipe recipe, Draft draft, Dice dice, Cause cause, double depth) {
        new PlantedOptimum(recipe, dice).plantIn(draft);
        new PlantedConflict(draft, dice).plant(cause, depth);
        return Planted.CONFLICT;
    }

    private enum Planted {
        OPTIMUM(Status.SOLVED),
        TRAJECTORY(Status.SOLVED),
        CONFLICT(Status.INFEASIBLE),
        RAY(Status.UNBOUNDED);

        private final Status status;

        Planted(Status status) {
            this.status = status;
        }
    }
}

package org.stagewise.verify;

import java.util.List;
import java.util.stream.LongStream;
import org.stagewise.verify.Recipe.Curvature;
import org.stagewise.verify.Recipe.Motion;
import org.stagewise.verify.Recipe.Softness;

/** The kinds of random problem. Seeds take them in turn. */
enum Family {
    PLAIN,
    LARGE,
    DEGENERATE,
    RANK_DEFICIENT,
    LINEAR_COST,
    SCALED_COST,
    MIXED_UNITS,
    SPREAD_WEIGHTS,
    UNSTABLE,
    UNSTABLE_LONG,
    SOFT_L1,
    SOFT_L2,
    SOFT_MIXED,
    FREE_START,
    VARYING_SIZES,
    EQUALITIES,
    REDUNDANT_ROWS,
    HUGE_LIMITS,
    TRACKING,
    SOFT_TRACKING,
    BARELY_FEASIBLE,
    INFEASIBLE_BOUNDS,
    INFEASIBLE_ROWS,
    INFEASIBLE_DYNAMICS,
    INFEASIBLE_SCALED,
    BARELY_INFEASIBLE,
    UNBOUNDED,
    UNBOUNDED_SCALED,
    PLANT_REFERENCE,
    PLANT_HEAVY_PENALTIES,
    PLANT_ECONOMY,
    PLANT_GOAL,
    PLANT_AT_REST,
    PLANT_IN_A_LOOP;

    static Family ofSeed(long seed) {
        return values()[Math.floorMod(seed, values().length)];
    }

    /** Whether its problems are a {@link PhysicalProblem} each, and not a {@link KnownProblem}. */
    boolean isPhysical() {
        return compareTo(PLANT_REFERENCE) >= 0;
    }

    /** This family's seeds from 0 on, without end. */
    LongStream seeds() {
        return LongStream.iterate(0, seed -> seed + 1).filter(seed -> ofSeed(seed) == this);
    }

    /** An ordinary random recipe, with this family's difficulty added. */
    Recipe recipe(Dice dice) {
        Recipe r = new Recipe(dice);
        switch (this) {
            case PLAIN -> r.softShare = 0;
            case LARGE -> enlarge(r, dice);
            case DEGENERATE -> degenerate(r, dice);
            case RANK_DEFICIENT -> r.curvature = Curvature.SEMIDEFINITE;
            case LINEAR_COST -> linearCost(r, dice);
            case SCALED_COST -> r.costScale = dice.chance(0.5) ? dice.powerOfTwo(-30, -10) : dice.powerOfTwo(10, 24);
            case MIXED_UNITS -> r.unitSpread = dice.integer(6, 14);
            case SPREAD_WEIGHTS -> r.weightSpread = dice.integer(3, 6);
            case UNSTABLE -> unstable(r, dice);
            case UNSTABLE_LONG -> unstableAndLong(r, dice);
            case SOFT_L1 -> soften(r, dice, Softness.LINEAR);
            case SOFT_L2 -> soften(r, dice, Softness.QUADRATIC);
            case SOFT_MIXED -> soften(r, dice, Softness.values());
            case FREE_START -> anyCurvature(r, dice).startIsFree = true;
            case VARYING_SIZES -> anyCurvature(r, dice).sizesVary = true;
            case EQUALITIES -> anyCurvature(r, dice).equalityShare = dice.real(0.3, 1);
            case REDUNDANT_ROWS -> redundant(r, dice);
            case HUGE_LIMITS -> anyCurvature(r, dice).hugeLimits = true;
            case TRACKING, BARELY_FEASIBLE -> tracking(r, dice).softShare = 0;
            case SOFT_TRACKING -> tracking(r, dice).softShare = 0.8;
            case INFEASIBLE_BOUNDS, INFEASIBLE_DYNAMICS, BARELY_INFEASIBLE -> anyCurvature(r, dice);
            case INFEASIBLE_ROWS -> anyCurvature(r, dice).requireRows(dice);
            case INFEASIBLE_SCALED -> rescale(r, dice);
            case UNBOUNDED -> anyCurvature(r, dice).sizesVary = false;
            case UNBOUNDED_SCALED -> rescale(r, dice).sizesVary = false;
            default -> throw new IllegalStateException(this + " has no recipe");
        }
        return r;
    }

    private static Recipe anyCurvature(Recipe r, Dice dice) {
        r.curvature =
                dice.chance(0.6) ? Curvature.DEFINITE : dice.oneOf(List.of(Curvature.SEMIDEFINITE, Curvature.NONE));
        return r;
    }

    private static void enlarge(Recipe r, Dice dice) {
        r.states = dice.integer(9, 26);
        r.inputs = dice.integer(2, 12);
        r.rows = dice.integer(0, 10);
    }

    private static void degenerate(Recipe r, Dice dice) {
        anyCurvature(r, dice).weakShare = 0.4;
        r.overdetermined = dice.chance(0.7);
        r.activeShare = dice.real(0.2, 0.7);
    }

    /** With as many active rows as can be, the optimum is usually a vertex; with fewer it is a face. */
    private static void linearCost(Recipe r, Dice dice) {
        r.curvature = Curvature.NONE;
        r.activeShare = dice.chance(0.7) ? 1 : r.activeShare;
    }

    /** A mode may be out of the inputs' reach, so its growth over the horizon stays under 1e5. */
    private static void unstable(Recipe r, Dice dice) {
        r.horizon = dice.integer(10, 60);
        r.leastGain = 0.95;
        r.mostGain = Math.min(2, StrictMath.pow(dice.powerOfTen(2, 5), 1.0 / r.horizon));
    }

    /** Every mode is within easy reach, so growth over the horizon needs no limit. */
    private static void unstableAndLong(Recipe r, Dice dice) {
        r.horizon = dice.integer(80, 250);
        r.states = dice.integer(1, 4);
        r.inputs = dice.integer(2, 3);
        r.sizesVary = false;
        r.motion = Motion.MIXING;
        r.leastGain = 1.05;
        r.mostGain = 1.4;
        r.activeShare = dice.real(0.01, 0.1);
    }

    private static void soften(Recipe r, Dice dice, Softness... kinds) {
        anyCurvature(r, dice).softShare = dice.real(0.4, 1);
        r.softness = List.of(kinds);
        r.equalityShare = 0.1;
        r.weakShare = 0.1;
    }

    private static void redundant(Recipe r, Dice dice) {
        anyCurvature(r, dice).requireRows(dice);
        r.redundantShare = 0.6;
        r.overdetermined = true;
        r.equalityShare = 0.2;
    }

    private static Recipe tracking(Recipe r, Dice dice) {
        r.horizon = dice.integer(5, 50);
        r.timeVarying = false;
        r.sizesVary = false;
        r.startIsFree = false;
        r.leastGain = 0.9;
        r.curvature = dice.chance(0.7) ? Curvature.DEFINITE : Curvature.SEMIDEFINITE;
        return r;
    }

    private static Recipe rescale(Recipe r, Dice dice) {
        r.costScale = dice.powerOfTwo(-10, 14);
        r.unitSpread = dice.integer(3, 7);
        return r;
    }
}

package org.stagewise.verify;

import java.util.List;

/** The traits of a random problem. They start as a random ordinary mix, and a {@link Family} then sets its own. */
final class Recipe {
    enum Curvature {
        DEFINITE,
        SEMIDEFINITE,
        NONE
    }

    enum Motion {
        /** Every state feeds every other within a step. */
        MIXING,
        /** Close to the identity, like a finely sampled oscillator. */
        SLOW,
        /** Chains of up to three integrators. */
        INTEGRATORS
    }

    enum Softness {
        LINEAR,
        QUADRATIC,
        BOTH
    }

    int horizon;
    int states;
    int inputs;
    int rows;

    /** The sizes above are then the largest, and a stage may have no input or no row. */
    boolean sizesVary;

    boolean timeVarying;

    /** Diagonal costs and no constraint rows. */
    boolean diagonal;

    boolean startIsFree;
    Curvature curvature = Curvature.DEFINITE;
    Motion motion;

    /** The range of the factors by which a step stretches the states. */
    double leastGain = 0.8;

    double mostGain = 1.02;

    /** The weights of the variables differ by up to 4 to the power of plus and minus this. */
    int weightSpread;

    /** The share of the rows that repeat others or are empty. */
    double redundantShare;

    /** The share of the rows that are at a limit, or beyond a soft one, at the optimum. */
    double activeShare;

    /** The share of the active rows whose limits are equal. */
    double equalityShare;

    /** The share of the active rows whose multiplier is at an end of its range. */
    double weakShare;

    /** Whether more hard rows may be active than the inputs could meet independently. */
    boolean overdetermined;

    /** The share of the sides that are soft, and the kinds of their penalties. */
    double softShare;

    List<Softness> softness = List.of(Softness.values());

    /** Whether a missing limit is written as a huge number. */
    boolean hugeLimits;

    /** The factor on the cost, a power of two. */
    double costScale = 1;

    /** Each state, input and row has a unit of up to 2 to the power of plus and minus this. */
    int unitSpread;

    Recipe(Dice dice) {
        horizon = dice.chance(0.25) ? dice.integer(1, 5) : dice.integer(6, 33);
        states = dice.integer(1, 8);
        inputs = dice.integer(1, 4);
        diagonal = dice.chance(0.35);
        rows = dice.integer(0, 4);
        timeVarying = dice.chance(0.5);
        sizesVary = dice.chance(0.1);
        startIsFree = dice.chance(0.1);
        motion = dice.oneOf(List.of(Motion.values()));
        activeShare = dice.real(0.02, 0.4);
        softShare = dice.chance(0.15) ? 0.3 : 0;
    }

    void requireRows(Dice dice) {
        diagonal = false;
        rows = dice.integer(2, 7);
    }
}

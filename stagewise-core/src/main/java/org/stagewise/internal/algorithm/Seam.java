package org.stagewise.internal.algorithm;

import java.util.Arrays;
import org.stagewise.internal.model.Group;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Program;

/**
 * The stage at which a shift stops. Limits that are active at a certain time come one stage closer in each step of a
 * loop, but those that the end of the horizon makes active stay where they are. The seam belongs between the two, and
 * is learnt from how the active sets of the last steps have moved.
 */
final class Seam {
    /** What a step's evidence keeps of its weight in the next. From 0.5 to 0.8 the loops hardly differ. */
    private static final double MEMORY = 0.8;

    /** One step, and an update of its multipliers. So short a solve has nothing to teach, and no time to spare. */
    private static final int STEPS_FROM_A_RIGHT_GUESS = 2;

    private final Program program;
    private final Layout layout;

    /** The signs of the multipliers before the last shift. */
    private final byte[] earlier;

    /** Of each stage, how many more rows a guess would have had right by staying than by moving. */
    private final double[] evidence;

    private boolean solved;
    private boolean awaitsSolution;
    private int stepsSinceShift;
    private int stage;

    Seam(Program program) {
        this.program = program;
        layout = program.layout();
        earlier = new byte[program.scratch().zeros().length];
        evidence = new double[layout.stageCount() - 1];
        forget();
    }

    /** Goes back to the end of the horizon. */
    void forget() {
        Arrays.fill(evidence, 0);
        solved = false;
        awaitsSolution = false;
        stage = evidence.length;
    }

    /**
     * Takes note of the multipliers that are about to be shifted, and returns the stage from which they stay. What is
     * not a fresh solution has no active set to go by, and is shifted whole.
     */
    int beforeShift(double[] y) {
        if (solved) {
            for (int row = 0; row < y.length; row++) {
                earlier[row] = (byte) (y[row] > 0 ? 1 : y[row] < 0 ? -1 : 0);
            }
            solved = false;
            awaitsSolution = true;
            stepsSinceShift = 0;
        } else {
            forget();
        }
        return stage;
    }

    /** Takes note of a solve, or of a slice of one, and of the multipliers that it ended with. */
    void afterSolve(boolean succeeded, int steps, double[] y) {
        solved = succeeded;
        stepsSinceShift += steps;
        if (solved && awaitsSolution && stepsSinceShift > STEPS_FROM_A_RIGHT_GUESS) {
            awaitsSolution = false;
            learn(y);
        }
    }

    /** Moves to where the guesses for this solution and the last ones would have been best. */
    private void learn(double[] y) {
        stage = evidence.length;
        double behind = 0;
        // Noise holds a single row back now and then, so it takes more to leave the end of the horizon.
        double most = 1;
        for (int j = evidence.length - 1; j >= 0; j--) {
            evidence[j] *= MEMORY;
            for (int g = 0; g < Group.COUNT; g++) {
                evidence[j] += gainOfStaying(Group.get(g), j, y);
            }
            behind += evidence[j];
            if (behind > most) {
                most = behind;
                stage = j;
            }
        }
    }

    private int gainOfStaying(Group group, int j, double[] y) {
        int row = group.index(layout, j, 0);
        int next = group.index(layout, j + 1, 0);
        int gain = 0;
        for (int i = Shift.movingRows(program, group, j); i > 0; i--) {
            int staying = side(earlier[row], row);
            int moving = side(earlier[next], row);
            if (staying != moving) {
                int found = side(y[row], row);
                gain += found == staying ? 1 : found == moving ? -1 : 0;
            }
            row += layout.lanes();
            next += layout.lanes();
        }
        return gain;
    }

    /** The sign of the limit that a multiplier would make active in a row, or zero. */
    private int side(double multiplier, int row) {
        return program.limits().admits(row, multiplier) ? (int) Math.signum(multiplier) : 0;
    }
}

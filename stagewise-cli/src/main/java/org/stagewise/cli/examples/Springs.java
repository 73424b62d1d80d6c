package org.stagewise.cli.examples;

import java.util.SplittableRandom;
import org.stagewise.Problem;
import org.stagewise.control.LinearModel;

/**
 * The oscillating masses: unit masses in a row, joined to each other and to two walls by unit springs, with an actuator
 * between each pair of neighbours. The state is all positions, then all velocities.
 */
public final class Springs {

    private static final double TIME_STEP = 0.5;

    private Springs() {}

    /** Returns the problem of bringing at least two masses to rest from {@link #start}. */
    public static Problem problem(int masses, int horizon, long seed) {
        LinearModel model = model(masses);
        return Problem.builder(horizon)
                .everyStage(stage -> stage.dynamics(model.stateMatrix(), model.inputMatrix())
                        .stateCost(1000)
                        .inputCost(0.1)
                        .stateBounds(-4, 4)
                        .inputBounds(-0.5, 0.5))
                .initialState(start(masses, seed))
                .build();
    }

    /** Returns a state that is uniform in [-g, g], where g is itself uniform in [0.5, 1.5]. */
    public static double[] start(int masses, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double reach = 0.5 + random.nextDouble();
        double[] state = new double[2 * masses];
        for (int i = 0; i < state.length; i++) {
            state[i] = reach * (2 * random.nextDouble() - 1);
        }
        return state;
    }

    private static LinearModel model(int masses) {
        double[][] a = new double[2 * masses][2 * masses];
        double[][] b = new double[2 * masses][masses - 1];
        for (int i = 0; i < masses; i++) {
            a[i][masses + i] = 1;
            a[masses + i][i] = -2;
        }
        for (int left = 0; left < masses - 1; left++) {
            int right = left + 1;
            a[masses + left][right] = 1;
            a[masses + right][left] = 1;
            b[masses + left][left] = 1;
            b[masses + right][left] = -1;
        }
        return LinearModel.continuous(a, b, TIME_STEP);
    }
}

package org.stagewise.bench.experiments;

import java.util.Arrays;
import java.util.function.Consumer;
import org.stagewise.Bounds;
import org.stagewise.Problem;
import org.stagewise.Stage;
import org.stagewise.StageBuilder;
import org.stagewise.cli.examples.Springs;

/**
 * Springs that are asked to hold their masses at +1 and -1 in turn, which limits forbid. They start at rest near the
 * middle, from where no input at all keeps within those limits, so every start is feasible.
 */
final class PressedSprings {
    private static final double START_SCALE = 0.02;
    private static final double POSITION_LIMIT = 0.15;
    private static final double VELOCITY_LIMIT = 0.2;
    private static final double STRETCH_LIMIT = 0.3;
    private static final double FORCE_LIMIT = 0.6;

    private PressedSprings() {}

    /** With bounds on every position and velocity. */
    static Family withStateBounds(SpringsSize size, int starts) {
        double[] upper = new double[2 * size.masses()];
        Arrays.setAll(upper, i -> i < size.masses() ? POSITION_LIMIT : VELOCITY_LIMIT);
        return family("bounds", size, starts, stage -> stage.stateBounds(within(upper)));
    }

    /** With rows that limit the net force on each mass, and the stretch of each spring between two masses. */
    static Family withRows(SpringsSize size, int starts) {
        int masses = size.masses();
        double[][] c = new double[2 * masses - 1][2 * masses];
        double[][] d = new double[c.length][masses - 1];
        for (int i = 0; i < masses; i++) {
            c[i][i] = -2;
        }
        for (int left = 0; left < masses - 1; left++) {
            int right = left + 1;
            c[left][right] = 1;
            c[right][left] = 1;
            d[left][left] = 1;
            d[right][left] = -1;
            c[masses + left][left] = -1;
            c[masses + left][right] = 1;
        }
        double[] upper = new double[c.length];
        Arrays.setAll(upper, i -> i < masses ? FORCE_LIMIT : STRETCH_LIMIT);
        return family("rows", size, starts, stage -> stage.constraints(c, d, within(upper)));
    }

    private static Family family(String kind, SpringsSize size, int starts, Consumer<StageBuilder> limits) {
        int masses = size.masses();
        Stage plain = size.problem().stage(0);
        double[][] q = plain.stateCost();
        double[] pull = new double[2 * masses];
        for (int i = 0; i < masses; i++) {
            pull[i] = i % 2 == 0 ? -q[i][i] : q[i][i];
        }
        Problem problem = Problem.builder(size.horizon())
                .everyStage(stage -> stage.dynamics(plain.stateMatrix(), plain.inputMatrix())
                        .stateCost(q)
                        .linearStateCost(pull)
                        .inputCost(plain.inputCost())
                        .inputBounds(plain.inputBounds()))
                .everyStage(limits)
                .build();
        return new Family(kind + " " + size.name(), starts, i -> problem.withInitialState(start(masses, i + 1L)));
    }

    private static double[] start(int masses, long seed) {
        double[] state = Springs.start(masses, seed);
        Arrays.setAll(state, i -> i < masses ? START_SCALE * state[i] : 0);
        return state;
    }

    private static Bounds within(double[] upper) {
        return Bounds.of(Arrays.stream(upper).map(limit -> -limit).toArray(), upper);
    }
}

package org.stagewise.examples;

import java.util.Arrays;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Status;

/**
 * Swings a hanging pole up and balances it, on a short track and with a limited force. Each step linearises the
 * nonlinear model along the last plan and solves once.
 */
public final class CartPole {
    private static final double CART_MASS = 1; // kg
    private static final double POLE_MASS = 0.1; // kg, at the tip
    private static final double LENGTH = 0.8; // m
    private static final double GRAVITY = 9.81; // m/s^2
    private static final double MAX_FORCE = 20; // N
    private static final double TRACK = 1; // m, to each side
    private static final double DT = 0.04; // s
    private static final int HORIZON = 40;

    /** Position, angle from upright, and their rates. */
    private static final int STATES = 4;

    private CartPole() {}

    public static void main(String[] args) {
        double[] state = {0, Math.PI, 0, 0};
        double[][] plannedStates = new double[HORIZON][];
        Arrays.setAll(plannedStates, unused -> new double[] {0, Math.PI, 0, 0});
        double[][] plannedForces = new double[HORIZON][1];
        double farthest = 0;
        try (Solver solver = Solver.create(problem(state))) {
            for (int step = 0; step < 200; step++) {
                plannedStates[0] = state.clone();
                for (int j = 0; j < HORIZON; j++) {
                    Linearisation model = Linearisation.at(plannedStates[j], plannedForces[j][0]);
                    solver.setDynamics(j, model.a(), model.b());
                    solver.setDynamicsOffset(j, model.c());
                }
                solver.setInitialState(state);
                Solution solution = solver.solve();
                if (solution.status() != Status.SOLVED) {
                    throw new IllegalStateException(solution.explanation());
                }
                state = next(state, solution.input(0)[0]);
                farthest = Math.max(farthest, Math.abs(state[0]));

                for (int j = 0; j < HORIZON; j++) {
                    solution.state(j + 1, plannedStates[j]);
                    solution.input(Math.min(j + 1, HORIZON - 1), plannedForces[j]);
                }
                solver.shift();
            }
        }
        Outcome.atMost("Farthest position, m", farthest, 1.01 * TRACK);
        Outcome.atMost("Final angle from upright, rad", Math.abs(state[1]), 0.001);
        Outcome.atMost("Final distance from the middle, m", Math.abs(state[0]), 0.01);
    }

    private static Problem problem(double[] start) {
        double free = Double.POSITIVE_INFINITY;
        Bounds track = Bounds.of(new double[] {-TRACK, -free, -free, -free}, new double[] {TRACK, free, free, free});
        Linearisation model = Linearisation.at(start, 0);
        return Problem.builder(HORIZON)
                .everyStage(stage -> stage.dynamics(model.a(), model.b())
                        .stateCost(new double[] {10, 10, 0.1, 0.1})
                        .inputCost(0.02)
                        .inputBounds(-MAX_FORCE, MAX_FORCE)
                        .stateBounds(track.soft(Penalty.of(1e3, 1e3))))
                .terminal(terminal -> terminal.stateCost(new double[] {100, 100, 10, 10}))
                .initialState(start)
                .build();
    }

    /** x+ = A x + B u + c near one state and force, by forward differences. */
    private record Linearisation(double[][] a, double[][] b, double[] c) {
        private static final double NUDGE = 1e-7;

        static Linearisation at(double[] x, double force) {
            double[][] a = new double[STATES][STATES];
            double[][] b = new double[STATES][1];
            double[] base = next(x, force);
            double[] pushed = next(x, force + NUDGE);
            double[] c = new double[STATES];
            for (int i = 0; i < STATES; i++) {
                b[i][0] = (pushed[i] - base[i]) / NUDGE;
                c[i] = base[i] - b[i][0] * force;
            }
            for (int k = 0; k < STATES; k++) {
                double[] nudged = x.clone();
                nudged[k] += NUDGE;
                double[] moved = next(nudged, force);
                for (int i = 0; i < STATES; i++) {
                    a[i][k] = (moved[i] - base[i]) / NUDGE;
                    c[i] -= a[i][k] * x[k];
                }
            }
            return new Linearisation(a, b, c);
        }
    }

    /** One step of the midpoint rule. */
    private static double[] next(double[] x, double force) {
        return advanced(x, DT, rates(advanced(x, DT / 2, rates(x, force)), force));
    }

    private static double[] advanced(double[] x, double time, double[] rates) {
        double[] moved = new double[STATES];
        Arrays.setAll(moved, i -> x[i] + time * rates[i]);
        return moved;
    }

    private static double[] rates(double[] x, double force) {
        double sin = Math.sin(x[1]);
        double cos = Math.cos(x[1]);
        double acceleration = (force + POLE_MASS * sin * (LENGTH * x[3] * x[3] - GRAVITY * cos))
                / (CART_MASS + POLE_MASS * sin * sin);
        return new double[] {x[2], x[3], acceleration, (GRAVITY * sin - acceleration * cos) / LENGTH};
    }
}

package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.verify.Solutions.TIGHT;
import static org.stagewise.verify.Solutions.assertProved;
import static org.stagewise.verify.Solutions.coldSolve;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.stagewise.Iteration;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Status;
import org.stagewise.Structure;
import org.stagewise.cli.examples.Springs;

/** A long loop with disturbances, a moving reference, and now and then a kick that leaves no feasible input. */
class ClosedLoopTest {
    private static final int STEPS = 10_000;
    private static final int KICK_PERIOD = 500;
    private static final int SAMPLE_PERIOD = 37;

    @ParameterizedTest
    @EnumSource(names = {"DIAGONAL", "DENSE"})
    void allocatesNothingAndAgreesWithColdSolves(Structure structure) {
        Masses masses = new Masses(2, 10, structure);
        try (Solver solver = Solver.create(masses.problem(), TIGHT)) {
            solver.warmUp();
            Loop loop = new Loop(masses, solver);
            assertThat(Allocations.onceWarm(10, loop)).isZero();

            assertThat(loop.statuses).containsOnly(Status.SOLVED, Status.INFEASIBLE);
            assertThat(loop.statuses).filteredOn(Status.SOLVED::equals).hasSizeGreaterThan(STEPS * 9 / 10);
            for (int step = 0; step < STEPS; step++) {
                if (step % SAMPLE_PERIOD == 0
                        || loop.statuses[step] != Status.SOLVED
                        || loop.statuses[step - 1] != Status.SOLVED) {
                    assertAgreesWithAColdSolve(loop, step);
                }
            }
        }
    }

    private static void assertAgreesWithAColdSolve(Loop loop, int step) {
        Problem problem = loop.problemAt(step);
        Solution cold = coldSolve(problem, TIGHT);
        assertProved(problem, cold, loop.statuses[step]);
        if (cold.status() == Status.SOLVED) {
            assertThat(loop.inputs[step]).as("step %d", step).containsExactly(cold.input(0), within(1e-6));
        }
    }

    /** Takes all its memory beforehand, and records every step. */
    private static final class Loop implements Runnable {
        private final Masses masses;
        private final Solver solver;
        private final double[][] a;
        private final double[][] b;
        private final double[][] disturbances;
        private final double[][] linearCosts;
        private final double[][] states;
        private final double[][] inputs;
        private final Status[] statuses = new Status[STEPS];

        Loop(Masses masses, Solver solver) {
            this.masses = masses;
            this.solver = solver;
            int nx = masses.states();
            Dice dice = new Dice(1);
            a = masses.stateMatrix();
            b = masses.inputMatrix();
            disturbances = Matrices.of(
                    STEPS,
                    nx,
                    (step, i) -> step % KICK_PERIOD == 100 && i == masses.count() ? 1.5 : dice.real(-0.03, 0.03));
            linearCosts = Matrices.of(
                    STEPS + masses.horizon(),
                    nx,
                    (step, i) -> i < masses.count() ? -10 * StrictMath.sin(0.07 * step + 2 * i) : 0);
            states = new double[STEPS + 1][nx];
            inputs = new double[STEPS][masses.count()];
        }

        @Override
        public void run() {
            solver.reset();
            for (int step = 0; step < STEPS; step++) {
                solver.shift();
                solver.setInitialState(states[step]);
                for (int j = 0; j <= masses.horizon(); j++) {
                    solver.setLinearStateCost(j, linearCosts[step + j]);
                }
                Solution solution = solver.solve();
                statuses[step] = solution.status();
                if (statuses[step] == Status.SOLVED) {
                    solution.input(0, inputs[step]);
                } else {
                    brake(states[step], inputs[step]);
                }
                for (int i = 0; i < a.length; i++) {
                    states[step + 1][i] =
                            Vectors.dot(a[i], states[step]) + Vectors.dot(b[i], inputs[step]) + disturbances[step][i];
                }
            }
        }

        private static void brake(double[] state, double[] input) {
            for (int i = 0; i < input.length; i++) {
                input[i] = -Math.copySign(Masses.MAX_FORCE, state[input.length + i]);
            }
        }

        Problem problemAt(int step) {
            Problem.Builder builder = masses.builder().initialState(states[step]);
            IntStream.range(0, masses.horizon())
                    .forEach(j -> builder.stage(j, s -> s.linearStateCost(linearCosts[step + j])));
            return builder.terminal(t -> t.linearStateCost(linearCosts[step + masses.horizon()]))
                    .build();
        }
    }

    /** The number of saturated inputs that change may hover for some steps before it falls. */
    @ParameterizedTest
    @CsvSource({"12, 32, 1", "30, 15, 5", "30, 15, 12"})
    void takesOnlyWholeStepsWhileNoiseSaturatesInputs(int masses, int horizon, long seed) {
        SplittableRandom noise = new SplittableRandom(seed);
        double[] x = Springs.start(masses, seed);
        try (Solver solver = Solver.create(Springs.problem(masses, horizon, seed), TIGHT)) {
            solver.setListener(iteration -> assertThat(iteration.step()).isEqualTo(Iteration.Step.WHOLE));
            for (int step = 0; step < 60; step++) {
                solver.setInitialState(x);
                x = Arrays.stream(solver.solve().state(1))
                        .map(entry -> entry + noise.nextDouble(-0.2, 0.2))
                        .toArray();
                solver.shift();
            }
        }
    }
}

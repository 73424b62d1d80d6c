package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stagewise.verify.Solutions.TIGHT;
import static org.stagewise.verify.Solutions.assertOptimal;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Status;

/** A store that is kept full, and that every plan sells off at the end of its horizon. */
class ShiftTest {
    private static final int HORIZON = 60;
    private static final int STEPS = 20;
    private static final int NEVER = 1000;
    private static final double FULL = 10;

    @Test
    void leavesTheEndOfThePlanInPlace() {
        try (Solver solver = Solver.create(store(FULL, NEVER), TIGHT)) {
            List<Integer> iterations = loop(solver, NEVER);
            assertThat(iterations.get(1)).as("before anything is learnt").isGreaterThan(2);
            assertThat(iterations.subList(3, STEPS)).allMatch(count -> count <= 2);
        }
    }

    @Test
    void stillMovesALimitThatComesCloser() {
        try (Solver solver = Solver.create(store(FULL, 35), TIGHT)) {
            assertThat(loop(solver, 35).subList(3, STEPS)).allMatch(count -> count <= 2);
        }
    }

    @Test
    void forgetsWhatItHasLearntOnReset() {
        try (Solver solver = Solver.create(store(FULL, NEVER), TIGHT)) {
            List<Integer> first = loop(solver, NEVER);
            solver.reset();
            solver.shift();
            assertThat(loop(solver, NEVER)).isEqualTo(first);
        }
    }

    @Test
    void learnsTheSameFromSolvesInSlices() {
        try (Solver uncut = Solver.create(store(FULL, 35), TIGHT);
                Solver sliced = Solver.create(store(FULL, 35), TIGHT.withMaxIterations(1))) {
            assertThat(loop(sliced, 35)).isEqualTo(loop(uncut, 35));
        }
    }

    /** The iterations of each step, while the time at which the store must be half empty comes closer. */
    private static List<Integer> loop(Solver solver, int timeOfDip) {
        List<Integer> iterations = new ArrayList<>();
        double level = FULL;
        for (int step = 0; step < STEPS; step++) {
            solver.setInitialState(level);
            for (int j = 1; j < HORIZON; j++) {
                solver.setStateBounds(j, new double[] {0}, new double[] {j == timeOfDip - step ? 5.5 : FULL});
            }
            Solution solution = solver.solve();
            int count = solution.iterations();
            while (solution.status() == Status.ITERATION_LIMIT && count < 100) {
                solution = solver.solve();
                count += solution.iterations();
            }
            assertOptimal(store(level, timeOfDip - step), solution);
            iterations.add(count);
            level = solution.state(1)[0];
            solver.shift();
        }
        return iterations;
    }

    private static Problem store(double level, int stageOfDip) {
        Problem.Builder builder = Problem.builder(HORIZON)
                .initialState(level)
                .everyStage(stage -> stage.dynamics(new double[][] {{1}}, new double[][] {{1}})
                        .stateCost(1)
                        .linearStateCost(new double[] {-12})
                        .stateBounds(0, FULL)
                        .inputCost(0.1)
                        .linearInputCost(new double[] {30})
                        .inputBounds(-1, 1));
        if (stageOfDip < HORIZON) {
            builder.stage(stageOfDip, stage -> stage.stateBounds(0, 5.5));
        }
        return builder.build();
    }
}

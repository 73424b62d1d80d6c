package org.stagewise.bench.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.stagewise.Bounds;
import org.stagewise.Problem;
import org.stagewise.Solver;
import org.stagewise.bench.sides.Variant;

class FieldSetTest {
    /** Any start above 1.01 cannot get under the limit of 1 in one step. */
    private static Problem nearItsLimit(int horizon) {
        return Problem.builder(horizon)
                .everyStage(stage -> stage.dynamics(new double[][] {{1}}, new double[][] {{1}})
                        .stateCost(1)
                        .linearStateCost(new double[] {0.1})
                        .inputCost(0.1)
                        .inputBounds(-0.01, 0.01)
                        .stateBounds(-1, 1)
                        .constraints(new double[][] {{0.001}}, new double[][] {{1}}, Bounds.of(-0.009, 1)))
                .initialState(1)
                .build();
    }

    @Test
    void startsDifferAndAreFeasible() {
        Problem problem = nearItsLimit(100);

        Family family = FieldSet.starts("name", problem, 12);

        assertThat(family.first()).isSameAs(problem);
        assertThat(family.instances())
                .hasSize(12)
                .extracting(start -> start.initialState().orElseThrow()[0])
                .doesNotHaveDuplicates()
                .allMatch(x -> x > 0.9 && x <= 1.01);
    }

    @Test
    void aLoopEndsBeforeAStateThatIsInfeasible() {
        Episode episode = Episode.simulate(nearItsLimit(5), 1000, 0.2, 1);

        assertThat(episode.states())
                .hasSizeBetween(1, 999)
                .allMatch(x -> Arrays.stream(x).allMatch(v -> Math.abs(v) <= 1.01));
    }

    @Test
    void aResizedProblemIsTheOneBuiltAtThatHorizon() {
        assertThat(objective(Horizons.resized(nearItsLimit(5), 40))).isEqualTo(objective(nearItsLimit(40)));
    }

    private static double objective(Problem problem) {
        try (Solver solver = Solver.create(problem, Variant.DEFAULT.settings())) {
            return solver.solve().objective();
        }
    }
}

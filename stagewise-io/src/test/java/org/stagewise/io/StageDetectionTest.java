package org.stagewise.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.io.RandomFlatQp.Coupling.LAST_INPUT_HELD;
import static org.stagewise.io.RandomFlatQp.Coupling.RATE_COST;
import static org.stagewise.io.RandomFlatQp.Coupling.RATE_LIMIT;
import static org.stagewise.io.RandomFlatQp.Coupling.SHARED_SLACK;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stagewise.Problem;
import org.stagewise.io.RandomFlatQp.Coupling;
import org.stagewise.io.internal.model.Matrices;

class StageDetectionTest extends FileTestBase {
    private static final int TRIALS = Integer.getInteger("trials", 60);
    private static final double TOLERANCE = 1e-6;

    @ParameterizedTest
    @EnumSource(RandomFlatQp.Ordering.class)
    void recoversTheStagesAndTheOriginalOptimum(RandomFlatQp.Ordering ordering) throws IOException {
        Random random = new Random(ordering.name().hashCode());
        for (int trial = 0; trial < TRIALS; trial++) {
            RandomFlatQp.Start start = RandomFlatQp.Start.values()[trial % 3];
            boolean sparse = trial % 2 == 0 && ordering != RandomFlatQp.Ordering.SHUFFLED;
            RandomFlatQp qp = new RandomFlatQp(random, ordering, start, sparse);
            ProblemFile file = read(qp.toNpz());
            Problem problem = file.problem();
            String found = "trial " + trial + ", " + start + ", " + qp.states + " x " + qp.inputs + ": " + file.notes();
            assertThat(problem.horizon()).as(found).isEqualTo(qp.horizon);
            for (int j = 0; j < qp.horizon; j++) {
                assertThat(problem.stage(j).nextStateCount()).as(found).isEqualTo(qp.states);
                assertThat(problem.stage(j).inputCount()).as(found).isEqualTo(qp.inputs);
            }
            assertThat(problem.initialState().isEmpty()).as(found).isEqualTo(start == RandomFlatQp.Start.FREE);
            assertOptimal(qp, solutionFile(file));
        }
    }

    @ParameterizedTest
    @EnumSource(RandomFlatQp.Ordering.class)
    void carriesWhatJoinsTheStages(RandomFlatQp.Ordering ordering) throws IOException {
        Random random = new Random(ordering.name().hashCode());
        List<Coupling[]> cases = new ArrayList<>();
        Arrays.stream(Coupling.values()).forEach(coupling -> cases.add(new Coupling[] {coupling}));
        cases.add(new Coupling[] {RATE_LIMIT, RATE_COST, LAST_INPUT_HELD, SHARED_SLACK});
        for (Coupling[] couplings : cases) {
            for (int trial = 0; trial < TRIALS / 10; trial++) {
                RandomFlatQp.Start start = RandomFlatQp.Start.values()[trial % 3];
                boolean sparse = trial % 2 == 0 && ordering != RandomFlatQp.Ordering.SHUFFLED;
                RandomFlatQp qp = new RandomFlatQp(random, ordering, start, sparse, couplings);

                ProblemFile file = read(qp.toNpz());

                String found = Arrays.toString(couplings) + ", trial " + trial + ", " + start + ", " + qp.states + " x "
                        + qp.inputs + ": " + file.notes();
                // A free initial state that is in one row only cannot be told from a helper, and may widen a stage.
                int allowance =
                        couplings[0] == Coupling.HELPERS && sparse && start == RandomFlatQp.Start.FREE ? qp.inputs : 0;
                assertThat(largestStage(file.problem()))
                        .as(found)
                        .isLessThanOrEqualTo(qp.largestStageByHand() + allowance);
                assertOptimal(qp, solutionFile(file));
            }
        }
    }

    @Test
    void aCostThatCouplesAllStagesLeavesOne() throws IOException {
        RandomFlatQp qp = new RandomFlatQp(
                new Random(5), RandomFlatQp.Ordering.ALL_STATES_FIRST, RandomFlatQp.Start.FIXED, false);
        for (double[] row : qp.hessian) {
            Arrays.setAll(row, k -> row[k] + 0.5);
        }
        ProblemFile file = read(qp.toNpz());
        assertThat(file.notes().get(0)).contains("single stage");
        assertOptimal(qp, solutionFile(file));
    }

    /** The flat QP's own optimality conditions. */
    private static void assertOptimal(RandomFlatQp qp, SolutionText solution) {
        assertThat(solution.values()).containsEntry("/status", "solved");
        double[] z = solution.numbers("/original/z");
        double[] y = solution.numbers("/original/multipliers/A");
        assertThat(y).hasSameSizeAs(qp.rows);
        double[] gradient = Arrays.stream(qp.hessian)
                .mapToDouble(row -> Matrices.dot(row, z))
                .toArray();
        assertThat(solution.number("/objective"))
                .isCloseTo(Matrices.dot(gradient, z) / 2 + Matrices.dot(qp.linear, z), within(TOLERANCE));
        for (int i = 0; i < y.length; i++) {
            RandomFlatQp.Row row = qp.rows.get(i);
            double multiplier = y[i];
            double value = Matrices.dot(row.terms(), z);
            assertThat(Math.max(row.lower(), Math.min(row.upper(), value + multiplier)))
                    .isCloseTo(value, within(TOLERANCE));
            Arrays.setAll(gradient, k -> gradient[k] + multiplier * row.terms()[k]);
        }
        Arrays.setAll(gradient, k -> gradient[k] + qp.linear[k]);
        assertThat(gradient).containsExactly(new double[z.length], within(TOLERANCE));
        assertThat(solution.numbers("/original/multipliers/bounds")).containsOnly(0);
    }
}

package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stagewise.verify.Solutions.TIGHT;
import static org.stagewise.verify.Solutions.assertSameBits;
import static org.stagewise.verify.Solutions.coldSolve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stagewise.Iteration;
import org.stagewise.Method;
import org.stagewise.Problem;
import org.stagewise.Settings;
import org.stagewise.Solution;
import org.stagewise.Solver;

class ListenerTest {
    private final Problem linear = KnownProblem.ofSeed(
                    Family.LINEAR_COST.seeds().findFirst().orElseThrow())
            .problem();
    private final List<Heard> heard = new ArrayList<>();

    private record Heard(
            int number, Iteration.Step step, double length, double primal, double dual, Iteration.Factors factors) {}

    private Solution listenTo(Problem problem, Settings settings) {
        try (Solver solver = Solver.create(problem, settings)) {
            solver.setListener(i -> heard.add(new Heard(
                    i.number(), i.step(), i.stepLength(), i.primalResidual(), i.dualResidual(), i.factors())));
            return solver.solve();
        }
    }

    @ParameterizedTest
    @MethodSource("org.stagewise.verify.Masses#ofBothStructures")
    void hearsEveryIterationAndChangesNothing(Masses masses) {
        Solution solution = listenTo(masses.problem(), TIGHT);
        assertSameBits(solution, coldSolve(masses.problem(), TIGHT));
        assertThat(heard.stream().map(Heard::number))
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(1, solution.iterations()).boxed().toList());
        assertThat(heard)
                .allSatisfy(
                        iteration -> assertThat(iteration.length()).isFinite().isNotNegative());
        assertThat(heard.get(0).factors()).isEqualTo(Iteration.Factors.FACTORED);
        assertThat(heard.get(heard.size() - 1).primal()).isLessThanOrEqualTo(TIGHT.absoluteTolerance());
        assertThat(heard.get(heard.size() - 1).dual()).isLessThanOrEqualTo(TIGHT.absoluteTolerance());
        assertThat(heard.get(0).primal())
                .as("the first step ignores the limits")
                .isGreaterThan(0.1);
    }

    @Test
    void hearsInteriorStepsOnALinearCost() {
        listenTo(linear, TIGHT);
        assertThat(heard).extracting(Heard::step).contains(Iteration.Step.INTERIOR);
    }

    @Test
    void hearsTheLineSearchInsteadWithNewtonStepsAlone() {
        listenTo(linear, TIGHT.withMethod(Method.NEWTON));
        assertThat(heard)
                .extracting(Heard::step)
                .contains(Iteration.Step.LINE_SEARCH)
                .doesNotContain(Iteration.Step.INTERIOR);
    }
}

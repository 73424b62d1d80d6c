package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stagewise.verify.Solutions.TIGHT;
import static org.stagewise.verify.Solutions.assertOptimal;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stagewise.Iteration;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Status;

/** Solves after one that ended with an interior step, and so with a small multiplier on every free row. */
class InteriorSolutionTest {
    private static final int COUNT = 11;

    private static final List<Problem> PROBLEMS = Family.PLANT_ECONOMY
            .seeds()
            .limit(2000)
            .mapToObj(seed -> PhysicalProblem.ofSeed(seed).problem())
            .filter(InteriorSolutionTest::endsInTheInterior)
            .limit(COUNT)
            .toList();

    @Test
    void takeNoStepIfNothingHasChanged() {
        assertThat(PROBLEMS).hasSize(COUNT).allSatisfy(problem -> {
            try (Solver solver = Solver.create(problem, TIGHT)) {
                Answer first = Answer.of(solver.solve());
                Solution again = solver.solve();
                assertThat(again.iterations()).isZero();
                assertThat(Answer.of(again)).usingRecursiveComparison().isEqualTo(first);
            }
        });
    }

    /** With all rows held at first, the median was five. */
    @Test
    void startFromItsActiveRowsAlone() {
        List<Integer> factorizations = new ArrayList<>();
        for (Problem problem : PROBLEMS) {
            try (Solver solver = Solver.create(problem, TIGHT)) {
                solver.solve();
                double[] nearby = Vectors.divided(problem.initialState().orElseThrow(), 1 + 1e-6);
                solver.setInitialState(nearby);
                Solution warm = solver.solve();
                assertOptimal(problem.withInitialState(nearby), warm);
                factorizations.add(warm.factorizations());
            }
        }
        factorizations.sort(null);
        assertThat(factorizations.get(COUNT / 2)).isLessThanOrEqualTo(1);
    }

    private static boolean endsInTheInterior(Problem problem) {
        List<Iteration.Step> steps = new ArrayList<>();
        try (Solver solver = Solver.create(problem, TIGHT)) {
            solver.setListener(iteration -> steps.add(iteration.step()));
            return solver.solve().status() == Status.SOLVED
                    && !steps.isEmpty()
                    && steps.get(steps.size() - 1) == Iteration.Step.INTERIOR;
        }
    }
}

package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.verify.Solutions.TIGHT;
import static org.stagewise.verify.Solutions.assertOptimal;
import static org.stagewise.verify.Solutions.assertProved;
import static org.stagewise.verify.Solutions.assertSameBits;
import static org.stagewise.verify.Solutions.assertSameOptimum;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Status;

@ParameterizedClass
@MethodSource("org.stagewise.verify.Masses#ofBothStructures")
class WarmStartTest {
    private final Masses masses;
    private final Problem problem;
    private final Solver solver;
    private final Solution cold;

    WarmStartTest(Masses masses) {
        this.masses = masses;
        problem = masses.problem();
        solver = Solver.create(problem, TIGHT);
        cold = solver.solve().copy();
    }

    @AfterEach
    void close() {
        solver.close();
    }

    @Test
    void takesNoStepAtTheOptimum() {
        Solution again = solver.solve();
        assertOptimal(problem, again);
        assertThat(again.iterations()).isZero();
        assertThat(again.factorizations()).isZero();
    }

    @Test
    void needsFewerStepsNearTheLastSolution() {
        double[] nearby = Vectors.divided(masses.start(0), 1.001);
        solver.setInitialState(nearby);
        Solution warm = solver.solve();
        assertSameOptimum(problem.withInitialState(nearby), warm);
        assertThat(warm.iterations()).isLessThan(cold.iterations());
    }

    @Test
    void needsFewerStepsInALoopWhenShifted() {
        assertThat(iterationsOfALoop(Solver::shift))
                .isLessThan(iterationsOfALoop(unshifted -> {}))
                .isLessThan(iterationsOfALoop(Solver::reset));
    }

    private int iterationsOfALoop(Consumer<Solver> betweenSteps) {
        solver.reset();
        solver.setInitialState(masses.start(0));
        Solution solution = solver.solve();
        int iterations = 0;
        for (int step = 0; step < 10; step++) {
            double[] next = solution.state(1);
            betweenSteps.accept(solver);
            solver.setInitialState(next);
            solution = solver.solve();
            assertOptimal(problem.withInitialState(next), solution);
            iterations += solution.iterations();
        }
        return iterations;
    }

    @Test
    void startsFromAGuess() {
        Answer guess = Answer.of(cold);
        try (Solver idle = Solver.create(problem, TIGHT.withMaxIterations(0))) {
            idle.setGuess(guess.states(), guess.inputs());
            assertThat(Solutions.inputs(idle.solve())).containsExactly(Solutions.inputs(cold), within(1e-8));
        }
    }

    @Test
    void recoversFromAWildGuess() {
        solver.setGuess(
                Matrices.of(masses.horizon() + 1, masses.states(), (j, i) -> 1e6 * (j - i)),
                Matrices.of(masses.horizon(), masses.count(), (j, i) -> 1e6 * (i - j)));
        assertSameOptimum(problem, solver.solve());
    }

    @Test
    void forgetsEverythingOnReset() {
        for (double[] start : List.of(masses.start(1), masses.hopelessStart())) {
            solver.setInitialState(start);
            solver.solve();
            solver.shift();
            solver.setInitialState(masses.start(0));
            solver.reset();
            assertSameBits(solver.solve(), cold);
        }
    }

    @Test
    void solvesTheStepAfterAnInfeasibleOne() {
        solver.setInitialState(masses.hopelessStart());
        assertProved(problem.withInitialState(masses.hopelessStart()), solver.solve(), Status.INFEASIBLE);
        solver.shift();
        solver.setInitialState(masses.start(0));
        Solution next = solver.solve();
        assertSameOptimum(problem, next);
        assertThat(next.iterations()).isLessThanOrEqualTo(2 * cold.iterations());
    }

    @Test
    void keepsACopyOfASolutionThroughLaterSolves() {
        solver.setInitialState(masses.start(1));
        assertThat(solver.solve()).isSameAs(solver.solve());
        assertOptimal(problem, cold);
    }
}

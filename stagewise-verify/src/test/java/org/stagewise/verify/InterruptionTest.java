package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.verify.Solutions.TIGHT;
import static org.stagewise.verify.Solutions.assertOptimal;
import static org.stagewise.verify.Solutions.coldSolve;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Status;

@ParameterizedClass
@MethodSource("org.stagewise.verify.Masses#ofBothStructures")
class InterruptionTest {
    private final Problem problem;

    InterruptionTest(Masses masses) {
        problem = masses.problem();
    }

    @Test
    void stopsAtEachIterationLimit() {
        int needed = coldSolve(problem, TIGHT).iterations();
        assertThat(needed).isGreaterThan(3);
        for (int limit = 0; limit < needed; limit++) {
            Solution solution = coldSolve(problem, TIGHT.withMaxIterations(limit));
            assertUsable(solution, Status.ITERATION_LIMIT);
            assertThat(solution.iterations()).isEqualTo(limit);
        }
        assertOptimal(problem, coldSolve(problem, TIGHT.withMaxIterations(needed)));
    }

    @Test
    void startsNoIterationAfterTheTimeLimit() {
        Duration limit = Duration.ofMillis(50);
        try (Solver solver = Solver.create(problem, TIGHT.withTimeLimit(limit))) {
            solver.setListener(iteration -> outlast(limit));
            Solution solution = solver.solve();
            assertUsable(solution, Status.TIME_LIMIT);
            assertThat(solution.iterations()).isLessThanOrEqualTo(1);
        }
    }

    @Test
    void takesATimeLimitTooLongToCountInNanoseconds() {
        assertOptimal(problem, coldSolve(problem, TIGHT.withTimeLimit(Duration.ofSeconds(Long.MAX_VALUE))));
    }

    @Test
    void solvesAfterBeingCancelledFromAnotherThreadAtEachIteration() {
        int needed = coldSolve(problem, TIGHT).iterations();
        for (int last : IntStream.range(1, needed).toArray()) {
            try (Solver solver = Solver.create(problem, TIGHT)) {
                solver.setListener(iteration -> {
                    if (iteration.number() == last) {
                        CompletableFuture.runAsync(solver::cancel).join();
                    }
                });
                Solution cancelled = solver.solve();
                assertUsable(cancelled, Status.CANCELLED);
                assertThat(cancelled.iterations()).isEqualTo(last);
                solver.setListener(null);
                assertOptimal(problem, solver.solve());
            }
        }
    }

    @Test
    void ignoresACancellationBetweenSolves() {
        try (Solver solver = Solver.create(problem, TIGHT)) {
            solver.cancel();
            assertOptimal(problem, solver.solve());
        }
    }

    @Test
    void solvesAfterAListenerThrew() {
        try (Solver solver = Solver.create(problem, TIGHT)) {
            solver.setListener(iteration -> {
                throw new UnsupportedOperationException("from the listener");
            });
            assertThatThrownBy(solver::solve).hasMessage("from the listener");
            solver.setListener(null);
            assertOptimal(problem, solver.solve());
        }
    }

    private void assertUsable(Solution solution, Status status) {
        assertThat(solution.status()).isEqualTo(status);
        Answer answer = Answer.of(solution);
        assertThat(Vectors.norm(Solutions.inputs(solution))).isLessThanOrEqualTo(Masses.MAX_FORCE);
        assertThat(solution.objective())
                .isCloseTo(Checker.objective(problem, answer.states(), answer.inputs()), within(1e-8));
        FlatProblem qp = new FlatProblem(problem);
        double[] z = qp.variables(answer.states(), answer.inputs());
        assertThat(solution.primalResidual())
                .isFinite()
                .isGreaterThanOrEqualTo(Vectors.norm(Vectors.difference(qp.m.times(z), qp.b)) - 1e-12);
        assertThat(solution.dualResidual()).isFinite();
        assertThat(Vectors.norm(qp.rowMultipliers(answer)) + Vectors.norm(qp.equalityMultipliers(answer)))
                .isFinite();
    }

    private static void outlast(Duration limit) {
        long start = System.nanoTime();
        while (System.nanoTime() - start <= limit.toNanos()) {
            LockSupport.parkNanos(limit.toNanos());
        }
    }
}

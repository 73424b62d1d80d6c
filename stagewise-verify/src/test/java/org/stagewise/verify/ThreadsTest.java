package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.api.Named.named;
import static org.stagewise.verify.Solutions.TIGHT;
import static org.stagewise.verify.Solutions.assertSameBits;
import static org.stagewise.verify.Solutions.assertSameOptimum;
import static org.stagewise.verify.Solutions.coldSolve;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Structure;

class ThreadsTest {
    static Stream<Named<Problem>> problems() {
        return Stream.of(
                named("diagonal", new Masses(6, 70, Structure.DIAGONAL).problem()),
                named("dense", new Masses(6, 70, Structure.DENSE).problem()),
                named("diagonal, in pieces", new Masses(16, 40, Structure.DIAGONAL, true).problem()),
                named("dense, in pieces", new Masses(16, 40, Structure.DENSE, true).problem()),
                named("fewer stages than threads", new Masses(3, 2, Structure.DENSE).problem()));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void givesOneOptimumOnAnyNumberOfThreadsAndTheSameBitsOnEveryRun(Problem problem) {
        for (int threads : new int[] {1, 2, 3, 8}) {
            Solution first = coldSolve(problem, TIGHT.withThreads(threads));
            assertSameOptimum(problem, first);
            assertSameBits(coldSolve(problem, TIGHT.withThreads(threads)), first);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LINEAR_COST", "SOFT_MIXED", "VARYING_SIZES", "FREE_START", "INFEASIBLE_DYNAMICS"})
    void solvesHardProblemsWithThreadsToSpare(Family family) {
        family.seeds().limit(4).forEach(seed -> {
            Trial trial = Trial.run(seed, TIGHT.withThreads(3));
            assertThat(trial.result()).as(trial.describe()).isEqualTo(Trial.Result.RIGHT);
        });
    }

    @Test
    void keepsSeparateSolversApart() throws Exception {
        Masses masses = new Masses(4, 20, Structure.DENSE);
        Problem shared = masses.problem();
        List<Callable<Solution>> loops = IntStream.range(0, 4)
                .<Callable<Solution>>mapToObj(loop -> () -> {
                    try (Solver solver = Solver.create(shared, TIGHT.withThreads(1 + loop % 2))) {
                        for (int step = 0; step < 10; step++) {
                            solver.solve();
                            solver.setInitialState(masses.start(10 * loop + step));
                        }
                        return solver.solve();
                    }
                })
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(loops.size());
        try {
            List<Future<Solution>> together = pool.invokeAll(loops);
            for (int loop = 0; loop < loops.size(); loop++) {
                assertSameBits(together.get(loop).get(), loops.get(loop).call());
            }
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void endsItsWorkersOnClose() throws InterruptedException {
        Solver solver = Solver.create(new Masses(6, 70, Structure.DENSE).problem(), TIGHT.withThreads(3));
        solver.solve();
        List<Thread> workers = Allocations.workers();
        assertThat(workers).hasSizeGreaterThanOrEqualTo(2);
        solver.close();
        for (Thread worker : workers) {
            worker.join(Duration.ofMinutes(1).toMillis());
        }
        assertThat(workers).noneMatch(Thread::isAlive);
        assertThatIllegalStateException().isThrownBy(solver::solve);
    }
}

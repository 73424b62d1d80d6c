package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.stagewise.Problem;
import org.stagewise.Settings;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Status;

/** What the tests ask of solutions. */
final class Solutions {
    static final Settings TIGHT =
            Settings.defaults().withAbsoluteTolerance(1e-8).withRelativeTolerance(0);

    private Solutions() {}

    static Solution coldSolve(Problem problem, Settings settings) {
        try (Solver solver = Solver.create(problem, settings)) {
            return solver.solve();
        }
    }

    static void assertProved(Problem problem, Solution solution, Status status) {
        assertThat(solution.status()).isEqualTo(status);
        Verdict verdict = Checker.check(problem, solution, TIGHT.absoluteTolerance(), TIGHT.relativeTolerance());
        assertThat(verdict.holds()).as(verdict.figures()).isTrue();
    }

    static void assertOptimal(Problem problem, Solution solution) {
        assertProved(problem, solution, Status.SOLVED);
    }

    /** The solution must be optimal, and be the one that a fresh solver finds. */
    static void assertSameOptimum(Problem problem, Solution solution) {
        assertOptimal(problem, solution);
        assertThat(inputs(solution)).containsExactly(inputs(coldSolve(problem, TIGHT)), within(1e-6));
    }

    static void assertSameBits(Solution actual, Solution expected) {
        assertThat(actual.iterations()).isEqualTo(expected.iterations());
        assertThat(Answer.of(actual)).usingRecursiveComparison().isEqualTo(Answer.of(expected));
    }

    static double[] inputs(Solution solution) {
        return Vectors.joined(List.of(Answer.of(solution).inputs()));
    }
}

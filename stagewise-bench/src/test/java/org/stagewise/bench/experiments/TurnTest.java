package org.stagewise.bench.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stagewise.Problem;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.sides.Session;
import org.stagewise.bench.sides.Variant;
import org.stagewise.verify.Answer;

class TurnTest {
    private static final Problem PROBLEM = new SpringsSize(4, 6).problem();

    @Test
    void everySolveIsAsColdAsTheFirst() {
        try (Session session = Variant.DEFAULT.side().setUp(PROBLEM)) {
            session.solveCold();
            int first = session.iterations();
            session.solveCold();

            assertThat(session.iterations()).isEqualTo(first).isGreaterThan(1);
        }
    }

    @Test
    void theSecondOfTwoSolversSolvesTheSameProblem() {
        try (Session session = Variant.TWO_SOLVERS.side().setUp(PROBLEM)) {
            session.solveCold();

            assertThat(session.answer()).usingRecursiveComparison().isEqualTo(solve(PROBLEM));
        }
    }

    @Test
    void onlyAPeerMayBeLooseAndOneBadRepeatCounts() {
        Answer right = solve(PROBLEM);
        Answer near = solve(PROBLEM);
        near.inputs()[2][0] += 1e-6;
        Answer wrong = solve(PROBLEM);
        wrong.inputs()[2][0] += 1e-2;

        assertThat(Grading.grade(PROBLEM, List.of(right, right), false)).isEqualTo(Quantity.ACCURATE);
        assertThat(Grading.grade(PROBLEM, List.of(near), true)).isEqualTo(Quantity.LOOSE);
        assertThat(Grading.grade(PROBLEM, List.of(near), false)).isEqualTo(Quantity.FAILED);
        assertThat(Grading.grade(PROBLEM, List.of(right, wrong, right), true)).isEqualTo(Quantity.FAILED);
    }

    private static Answer solve(Problem problem) {
        try (Session session = Variant.DEFAULT.side().setUp(problem)) {
            session.solveCold();
            return session.answer();
        }
    }
}

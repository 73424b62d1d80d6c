package org.stagewise.bench.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stagewise.Problem;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.sides.Peer;
import org.stagewise.bench.sides.Peers;
import org.stagewise.bench.sides.Session;
import org.stagewise.bench.sides.Side;
import org.stagewise.bench.sides.Variant;
import org.stagewise.verify.Answer;

class TurnTest {
    private static final SpringsSize SIZE = new SpringsSize(4, 6);
    private static final Problem WITH_BOUNDS =
            PressedSprings.withStateBounds(SIZE, 1).instance().apply(0);
    private static final Problem WITH_ROWS =
            PressedSprings.withRows(SIZE, 1).instance().apply(0);

    @Test
    void anAnswerToTheFlatFormIsOptimalForTheStages() {
        Side ojAlgo = new Peers(null).available(Peer.OJALGO).get(0);

        for (Problem problem : List.of(SIZE.problem(), WITH_BOUNDS, WITH_ROWS)) {
            assertThat(Turn.take(ojAlgo, problem).grade()).isIn(Quantity.ACCURATE, Quantity.LOOSE);
        }
    }

    @Test
    void everySolveIsAsColdAsTheFirst() {
        try (Session session = Variant.DEFAULT.side().setUp(SIZE.problem())) {
            session.solveCold();
            int first = session.iterations();
            session.solveCold();

            assertThat(session.iterations()).isEqualTo(first).isGreaterThan(1);
        }
    }

    @Test
    void onlyAPeerMayBeLooseAndOneBadRepeatCounts() {
        Answer right = solve(WITH_ROWS);
        Answer near = solve(WITH_ROWS);
        near.inputs()[2][0] += 1e-6;
        Answer wrong = solve(WITH_ROWS);
        wrong.inputs()[2][0] += 1e-2;

        assertThat(Grading.grade(WITH_ROWS, List.of(right, right), false)).isEqualTo(Quantity.ACCURATE);
        assertThat(Grading.grade(WITH_ROWS, List.of(near), true)).isEqualTo(Quantity.LOOSE);
        assertThat(Grading.grade(WITH_ROWS, List.of(near), false)).isEqualTo(Quantity.FAILED);
        assertThat(Grading.grade(WITH_ROWS, List.of(right, wrong, right), true)).isEqualTo(Quantity.FAILED);
    }

    @Test
    void pressedSpringsLeanOnTheirLimits() {
        SpringsSize measured = new SpringsSize(12, 32);
        Answer bounded =
                solve(PressedSprings.withStateBounds(measured, 1).instance().apply(0));
        Answer withRows = solve(PressedSprings.withRows(measured, 1).instance().apply(0));

        assertThat(activeCount(bounded.stateBoundMultipliers())).isGreaterThan(measured.horizon());
        assertThat(activeCount(withRows.constraintMultipliers())).isGreaterThan(measured.horizon());
    }

    private static Answer solve(Problem problem) {
        try (Session session = Variant.DEFAULT.side().setUp(problem)) {
            session.solveCold();
            return session.answer();
        }
    }

    private static long activeCount(double[][] multipliers) {
        return Arrays.stream(multipliers)
                .flatMapToDouble(Arrays::stream)
                .filter(y -> Math.abs(y) > 1e-3)
                .count();
    }
}

package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.verify.Solutions.TIGHT;
import static org.stagewise.verify.Solutions.assertOptimal;
import static org.stagewise.verify.Solutions.assertProved;
import static org.stagewise.verify.Solutions.assertSameOptimum;
import static org.stagewise.verify.Solutions.coldSolve;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stagewise.Bounds;
import org.stagewise.Conflict;
import org.stagewise.Penalty;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Stage;
import org.stagewise.Status;

class DiagnosisTest {
    private static final double[][] ONE = {{1}};

    /** A tank that starts at 10, drains by at most 1 a step, and must be down to 2 after three. */
    private static Problem tank(Bounds level) {
        return Problem.builder(3)
                .everyStage(s -> s.dynamics(ONE, ONE).stateCost(1).inputCost(1).inputBounds(-1, 1))
                .terminal(t -> t.stateBounds(level))
                .initialState(10)
                .build();
    }

    @Test
    void namesTheLimitsThatConflict() {
        Problem problem = tank(Bounds.of(0, 2));
        Solution solution = coldSolve(problem, TIGHT);
        assertProved(problem, solution, Status.INFEASIBLE);
        assertThat(solution.conflicts())
                .extracting(Conflict::stage, Conflict::kind, Conflict::index, Conflict::side, Conflict::limit)
                .containsExactlyInAnyOrder(
                        tuple(0, Conflict.Kind.INPUT, 0, Conflict.Side.LOWER, -1.0),
                        tuple(1, Conflict.Kind.INPUT, 0, Conflict.Side.LOWER, -1.0),
                        tuple(2, Conflict.Kind.INPUT, 0, Conflict.Side.LOWER, -1.0),
                        tuple(3, Conflict.Kind.STATE, 0, Conflict.Side.UPPER, 2.0));
        assertThat(solution.explanation())
                .contains("lower bound on u[0]", "stages 0 to 2", "x[0]", "stage 3", "soften");
        assertThat(solution.explanation(List.of("level"), List.of("inflow")))
                .contains("upper bound on level", "lower bound on inflow");
    }

    @Test
    void solvesOnceTheAdviceIsTaken() {
        Problem softened = tank(Bounds.of(0, 2).soft(Penalty.of(100, 0)));
        Solution solution = coldSolve(softened, TIGHT);
        assertOptimal(softened, solution);
        assertThat(solution.conflicts()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = ".*INFEASIBLE.*")
    void listsRealHardLimitsByTheirShare(Family family) {
        family.seeds()
                .limit(5)
                .mapToObj(seed -> KnownProblem.ofSeed(seed).problem())
                .forEach(problem -> {
                    List<Conflict> conflicts = coldSolve(problem, TIGHT).conflicts();
                    assertThat(conflicts)
                            .isSortedAccordingTo(
                                    Comparator.comparingDouble(Conflict::share).reversed());
                    assertThat(conflicts.stream().mapToDouble(Conflict::share).sum())
                            .isCloseTo(1, within(1e-9));
                    assertThat(conflicts)
                            .allSatisfy(conflict ->
                                    assertThat(sideOf(problem, conflict)).isEqualTo(Row.Side.hard(conflict.limit())));
                });
    }

    @Test
    void solvesTheStepAfterAnUnboundedOne() {
        Problem.Builder builder = Problem.builder(3)
                .everyStage(s ->
                        s.dynamics(ONE, ONE).linearInputCost(new double[] {-1}).inputBounds(0, 1))
                .initialState(0);
        Problem bounded = builder.build();
        Problem open = builder.stage(1, s -> s.inputBounds(0, 1e30)).build();
        try (Solver solver = Solver.create(open, TIGHT)) {
            Solution solution = solver.solve();
            assertProved(open, solution, Status.UNBOUNDED);
            assertThat(solution.objective()).isNegative();
            solver.setInputBounds(1, new double[] {0}, new double[] {1});
            assertSameOptimum(bounded, solver.solve());
        }
    }

    private static Row.Side sideOf(Problem problem, Conflict conflict) {
        Stage stage = problem.stage(conflict.stage());
        Bounds bounds = switch (conflict.kind()) {
            case STATE -> stage.stateBounds();
            case INPUT -> stage.inputBounds();
            case CONSTRAINT -> stage.constraintBounds();
        };
        return Row.of(bounds, conflict.index()).towards(conflict.side() == Conflict.Side.UPPER ? 1 : -1);
    }
}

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
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stagewise.Bounds;
import org.stagewise.Conflict;
import org.stagewise.Names;
import org.stagewise.Penalty;
import org.stagewise.Problem;
import org.stagewise.Settings;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Stage;
import org.stagewise.Status;
import org.stagewise.Violation;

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
    void listsHardLimitsThatConflictAndNeedsEach(Family family) {
        family.seeds().limit(Integer.getInteger("trials", 5)).forEach(seed -> {
            Problem problem = KnownProblem.ofSeed(seed).problem();
            Solution solution = coldSolve(problem, TIGHT);
            List<Conflict> conflicts = solution.conflicts();

            assertThat(conflicts).isSortedAccordingTo(Comparator.comparingInt(Conflict::stage));
            assertThat(conflicts.stream().mapToDouble(Conflict::share).sum()).isCloseTo(1, within(1e-9));
            assertThat(conflicts)
                    .allSatisfy(conflict ->
                            assertThat(sideOf(problem, conflict)).isEqualTo(Row.Side.hard(conflict.limit())));
            assertThat(solution.explanation()).as("seed " + seed).contains("needs each");
            assertThat(coldSolve(withOnly(conflicts, problem), TIGHT).status())
                    .as("seed " + seed)
                    .isEqualTo(Status.INFEASIBLE);
            for (Conflict dropped : List.of(
                    conflicts.get(0), conflicts.get(conflicts.size() / 2), conflicts.get(conflicts.size() - 1))) {
                Problem rest = withOnly(
                        conflicts.stream()
                                .filter(other -> !other.equals(dropped))
                                .toList(),
                        problem);
                assertThat(coldSolve(rest, Settings.defaults()).status())
                        .as("seed " + seed + ", " + dropped)
                        .isEqualTo(Status.SOLVED);
            }
        });
    }

    /** A pump on a weak supply cannot fill a tank. Its own limit is idle, and the supply's is needed in any unit. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1, 1e4})
    void theUnitsNeitherHideALimitNorAddOne(double unit) {
        double none = Double.POSITIVE_INFINITY;
        Problem problem = Problem.builder(12)
                .everyStage(s -> s.dynamics(ONE, new double[][] {{1, 0}})
                        .inputCost(new double[] {1, 1 / (unit * unit)})
                        .stateBounds(0, 50)
                        .inputBounds(new double[] {0, -none}, new double[] {3, 0.5 * unit})
                        .constraints(new double[][] {{0}}, new double[][] {{1, -1 / unit}}, Bounds.of(-none, 0)))
                .terminal(t -> t.stateBounds(10, 50))
                .initialState(0)
                .build();
        Names names = (kind, stage, index) -> Optional.of(
                switch (kind) {
                    case STATE -> "level";
                    case INPUT -> List.of("pump", "supply").get(index);
                    case CONSTRAINT -> "power balance";
                });

        assertThat(coldSolve(problem, Settings.defaults())
                        .explanation(names)
                        .lines()
                        .filter(line -> line.startsWith(" ")))
                .map(line -> line.replaceAll(" \\(.*\\)", "").strip())
                .containsExactly(
                        "upper bound on supply at stages 0 to 11",
                        "upper bound on power balance at stages 0 to 11",
                        "lower bound on level at stage 12");
    }

    /** Two tanks overflow, the second of them sooner. */
    @Test
    void ofTwoConflictsItListsTheSooner() {
        Problem problem = Problem.builder(9)
                .everyStage(s -> s.dynamics(new double[][] {{1, 0}, {0, 1}}, new double[][] {{0}, {0}})
                        .dynamicsOffset(new double[] {1, 2})
                        .inputCost(1)
                        .stateBounds(0, 5.5))
                .initialState(0, 0)
                .build();

        assertThat(coldSolve(problem, TIGHT).conflicts())
                .containsExactly(new Conflict(3, Conflict.Kind.STATE, 1, Conflict.Side.UPPER, 5.5, 1));
    }

    /** All 400 pumps together cannot fill a tank, and to show that for each of them takes more than the budget. */
    @Test
    void aSearchThatIsCutShortSaysSoAndHidesNothing() {
        double[][] pumps = {DoubleStream.generate(() -> 1).limit(400).toArray()};
        Problem problem = Problem.builder(1)
                .everyStage(s -> s.dynamics(ONE, pumps).inputCost(1).inputBounds(0, 1))
                .terminal(t -> t.stateBounds(400.5, 900))
                .initialState(0)
                .build();

        Solution solution = coldSolve(problem, TIGHT);

        assertThat(solution.explanation()).contains("perhaps not all of them are needed");
        assertThat(coldSolve(withOnly(solution.conflicts(), problem), TIGHT).status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void aConflictIsOfTheProblemAsItWasSolved() {
        try (Solver solver = Solver.create(tank(Bounds.of(0, 9)), TIGHT)) {
            solver.setDynamics(1, ONE, new double[][] {{-1}});
            solver.setDynamicsOffset(2, new double[] {2});
            solver.setInitialState(11);
            Solution live = solver.solve();
            Solution copy = live.copy();
            solver.setDynamics(1, ONE, ONE);
            solver.setDynamicsOffset(2, new double[] {0});
            solver.setInputBounds(0, new double[] {-9}, new double[] {9});
            List<Conflict> afterChanges = live.conflicts();
            assertThat(solver.solve().status()).isEqualTo(Status.SOLVED);

            assertThat(copy.conflicts())
                    .isEqualTo(afterChanges)
                    .extracting(Conflict::stage, Conflict::side, Conflict::limit)
                    .containsExactly(
                            tuple(0, Conflict.Side.LOWER, -1.0),
                            tuple(1, Conflict.Side.UPPER, 1.0),
                            tuple(2, Conflict.Side.LOWER, -1.0),
                            tuple(3, Conflict.Side.UPPER, 9.0));
        }
    }

    @Test
    void saysWhichSoftLimitsAreExceeded() {
        Bounds level = Bounds.of(0, 7.5).soft(Penalty.of(100, 0));
        Problem problem = Problem.builder(4)
                .everyStage(s ->
                        s.dynamics(ONE, ONE).inputCost(1).inputBounds(-1, 1).stateBounds(level))
                .terminal(t -> t.stateBounds(level))
                .initialState(10)
                .build();
        try (Solver solver = Solver.create(problem, TIGHT)) {
            Solution exceeding = solver.solve().copy();
            solver.setStateBounds(1, new double[] {0}, new double[] {9.5});
            solver.setInitialState(8);

            // The level is then at its limit, which is not past it.
            assertThat(solver.solve().violations()).isEmpty();
            assertThat(exceeding.violations())
                    .extracting(Violation::stage, Violation::kind, Violation::side, Violation::limit)
                    .containsExactly(
                            tuple(1, Conflict.Kind.STATE, Conflict.Side.UPPER, 7.5),
                            tuple(2, Conflict.Kind.STATE, Conflict.Side.UPPER, 7.5));
            assertThat(exceeding.violations().stream()
                            .mapToDouble(Violation::amount)
                            .toArray())
                    .containsExactly(new double[] {1.5, 0.5}, within(1e-7));
            assertThat(exceeding.explanation(List.of("level"), List.of()))
                    .contains("upper bound on level (7.5) at stages 1 to 2, by up to 1.5 at stage 1");
        }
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

    /** The problem with no cost, and no limits but these. */
    private static Problem withOnly(List<Conflict> limits, Problem problem) {
        int horizon = problem.horizon();
        Problem.Builder builder = Problem.builder(horizon);
        IntStream.range(0, horizon).forEach(j -> {
            Stage stage = problem.stage(j);
            builder.stage(
                    j,
                    s -> s.dynamics(stage.stateMatrix(), stage.inputMatrix())
                            .dynamicsOffset(stage.dynamicsOffset())
                            .stateBounds(bounds(limits, j, Conflict.Kind.STATE, stage.stateCount()))
                            .inputBounds(bounds(limits, j, Conflict.Kind.INPUT, stage.inputCount()))
                            .constraints(
                                    stage.constraintStateMatrix(),
                                    stage.constraintInputMatrix(),
                                    bounds(limits, j, Conflict.Kind.CONSTRAINT, stage.constraintCount())));
        });
        Stage last = problem.stage(horizon);
        builder.terminal(t -> t.stateBounds(bounds(limits, horizon, Conflict.Kind.STATE, last.stateCount()))
                .constraints(
                        last.constraintStateMatrix(),
                        bounds(limits, horizon, Conflict.Kind.CONSTRAINT, last.constraintCount())));
        problem.initialState().ifPresent(builder::initialState);
        return builder.build();
    }

    private static Bounds bounds(List<Conflict> limits, int stage, Conflict.Kind kind, int size) {
        double[] lower = DoubleStream.generate(() -> Double.NEGATIVE_INFINITY)
                .limit(size)
                .toArray();
        double[] upper = DoubleStream.generate(() -> Double.POSITIVE_INFINITY)
                .limit(size)
                .toArray();
        for (Conflict limit : limits) {
            if (limit.stage() == stage && limit.kind() == kind) {
                (limit.side() == Conflict.Side.UPPER ? upper : lower)[limit.index()] = limit.limit();
            }
        }
        return Bounds.of(lower, upper);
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

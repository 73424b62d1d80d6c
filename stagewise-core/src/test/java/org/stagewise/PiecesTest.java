package org.stagewise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stagewise.internal.algorithm.Engine;
import org.stagewise.internal.algorithm.Outcome;
import org.stagewise.internal.algorithm.StepKind;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.workers.Team;

/** However the horizon is cut among threads, a solve takes the steps that one thread takes. */
class PiecesTest {
    private static final int STATES = 20;
    private static final int INPUTS = 10;
    private static final int ROWS = 3;
    private static final int HORIZON = 17;

    /** What the limits on the states and the constraint rows are like. */
    private enum Kind {
        HARD,
        SOFT,
        QUADRATIC,
        WITH_EQUALITIES,
        FREE_START,
        CONFLICTING
    }

    private record Result(Outcome outcome, int iterations, Set<StepKind> steps, double[] values, double objective) {}

    static Stream<Arguments> kindsAndThreads() {
        return Stream.of(Kind.values()).flatMap(kind -> Stream.of(2, 3, 8).map(count -> Arguments.of(kind, count)));
    }

    @ParameterizedTest
    @MethodSource("kindsAndThreads")
    void severalThreadsTakeTheStepsOfOne(Kind kind, int threads) {
        Problem problem = problem(kind);
        Result alone = solve(problem, 1);
        Result shared = solve(problem, threads);

        assertThat(alone.outcome()).isEqualTo(kind == Kind.CONFLICTING ? Outcome.INFEASIBLE : Outcome.SOLVED);
        assertThat(alone.steps()).contains(StepKind.WHOLE, StepKind.INTERIOR);
        assertThat(shared.outcome()).isEqualTo(alone.outcome());
        assertThat(shared.iterations()).isEqualTo(alone.iterations());
        assertThat(shared.values()).containsExactly(alone.values(), within(1e-6));
        assertThat(shared.objective()).isCloseTo(alone.objective(), within(1e-4));
        assertThat(solve(problem, threads).values()).isEqualTo(shared.values());
    }

    /** The cost presses the states against their limits in every stage, and so in every piece. */
    private static Problem problem(Kind kind) {
        Random random = new Random(5);
        double[][] a = matrix(random, STATES, STATES, 0.2);
        double[][] b = matrix(random, STATES, INPUTS, 0.5);
        double[][] c = matrix(random, ROWS, STATES, 0.3);
        double[][] d = matrix(random, ROWS, INPUTS, 0.3);
        double[] pull = matrix(random, 1, STATES, 20)[0];
        double width = kind == Kind.WITH_EQUALITIES ? 0 : 0.2;
        Bounds rows = soften(Bounds.of(new double[] {-0.3, -0.3, -width}, new double[] {0.3, 0.3, width}), kind);
        Problem.Builder builder = Problem.builder(HORIZON)
                .everyStage(stage -> stage.dynamics(a, b)
                        .stateCost(1)
                        .inputCost(0.1)
                        .linearStateCost(pull)
                        .stateBounds(soften(Bounds.of(-1, 1), kind))
                        .inputBounds(-0.5, 0.5)
                        .constraints(c, d, rows));
        if (kind == Kind.CONFLICTING) {
            builder.stage(9, stage -> stage.stateBounds(Bounds.of(3, 4)));
        }
        return (kind == Kind.FREE_START ? builder : builder.initialState(new double[STATES])).build();
    }

    private static Bounds soften(Bounds bounds, Kind kind) {
        return switch (kind) {
            case SOFT -> bounds.soft(Penalty.of(20, 5));
            case QUADRATIC -> bounds.softUpper(Penalty.of(0, 1e3));
            default -> bounds;
        };
    }

    private static double[][] matrix(Random random, int rows, int columns, double size) {
        double[][] matrix = new double[rows][];
        Arrays.setAll(matrix, unused -> random.doubles(columns, -size, size).toArray());
        return matrix;
    }

    private static Result solve(Problem problem, int threads) {
        Settings settings = Settings.defaults().withAbsoluteTolerance(1e-8).withRelativeTolerance(0);
        try (Team team = new Team(threads, true)) {
            Setup setup = new Setup(problem, settings);
            Program program = setup.program(team);
            assertThat(program.pieces().count()).isEqualTo(threads);
            Engine engine = new Engine(program, setup.options());
            Set<StepKind> steps = EnumSet.noneOf(StepKind.class);
            engine.trace().setListener(() -> steps.add(engine.trace().kind()));
            Outcome outcome = engine.solve();
            return new Result(
                    outcome,
                    engine.iterations(),
                    steps,
                    engine.answer().point().values(),
                    engine.answer().objective(0));
        }
    }
}

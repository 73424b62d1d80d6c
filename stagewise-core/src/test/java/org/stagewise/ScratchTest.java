package org.stagewise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stagewise.internal.algorithm.Engine;
import org.stagewise.internal.algorithm.Outcome;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scratch;
import org.stagewise.internal.workers.Team;

/** No part of a solve may count on what the shared vectors held before it. */
class ScratchTest {
    private static final double[][] A = {{1, 0.1}, {0, 1}};
    private static final double[][] B = {{0.005}, {0.1}};

    static Stream<Arguments> solves() {
        Problem unbounded = Problem.builder(20)
                .everyStage(s -> s.dynamics(A, B)
                        .linearInputCost(new double[] {1})
                        .stateBounds(Bounds.of(Double.NEGATIVE_INFINITY, 5)))
                .initialState(4, 0)
                .build();
        return Stream.of(
                        Settings.defaults(),
                        Settings.defaults().withSimd(false),
                        Settings.defaults().withMethod(Method.NEWTON))
                .flatMap(settings -> Stream.of(
                        Arguments.of(cart(0), settings, Outcome.SOLVED),
                        Arguments.of(cart(3), settings, Outcome.INFEASIBLE),
                        Arguments.of(unbounded, settings, Outcome.UNBOUNDED)));
    }

    @ParameterizedTest
    @MethodSource("solves")
    void givesTheSameBitsWhateverTheyHold(Problem problem, Settings settings, Outcome expected) {
        List<Object> clean = solve(problem, settings, 0);
        assertThat(clean).startsWith(expected);
        assertThat(solve(problem, settings, Double.NaN)).isEqualTo(clean);
    }

    private static Problem cart(double speed) {
        return Problem.builder(20)
                .everyStage(s -> s.dynamics(A, B)
                        .stateCost(10)
                        .inputCost(0.1)
                        .inputBounds(-1, 1)
                        .constraints(new double[][] {{0, 1}}, new double[][] {{0}}, Bounds.of(-0.8, 0.8)))
                .initialState(4, speed)
                .build();
    }

    private static List<Object> solve(Problem problem, Settings settings, double litter) {
        Setup setup = new Setup(problem, settings);
        Program program = setup.program(new Team(1));
        Engine engine = new Engine(program, setup.options());
        Runnable spoil = () -> fill(program.scratch(), litter);
        engine.trace().setListener(spoil);
        spoil.run();
        Outcome outcome = engine.solve();
        double[][] gain = new double[1][2];
        spoil.run();
        boolean hasGain = outcome == Outcome.SOLVED && engine.feedbackGain(gain);
        assertThat(program.scratch().zeros()).containsOnly(0);
        return List.of(
                outcome,
                engine.iterations(),
                Arrays.toString(engine.answer().point().values()),
                Arrays.toString(engine.answer().point().rowMultipliers()),
                engine.answer().objective(0),
                hasGain,
                Arrays.deepToString(gain));
    }

    private static void fill(Scratch scratch, double value) {
        for (int which = 0; which < Scratch.ROWS; which++) {
            Arrays.fill(scratch.rows(which), value);
        }
        for (int which = 0; which < Scratch.VARIABLES; which++) {
            Arrays.fill(scratch.variables(which), value);
        }
        Arrays.fill(scratch.equalities(), value);
    }
}

package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.verify.Solutions.TIGHT;
import static org.stagewise.verify.Solutions.coldSolve;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stagewise.Bounds;
import org.stagewise.Problem;
import org.stagewise.Settings;
import org.stagewise.Solution;
import org.stagewise.Stage;
import org.stagewise.Status;

/** At the default tolerances, which a tiny cost or a tiny unit would meet with badly wrong inputs. */
class ScalingTest {
    static Stream<Arguments> restatements() {
        double[] same = {1, 1, 1};
        return Masses.ofBothStructures()
                .flatMap(masses -> Stream.of(
                        Arguments.of(masses, 1e-9, same),
                        Arguments.of(masses, 1e9, same),
                        Arguments.of(masses, 1, new double[] {1e6, 1e-3, 1e3}),
                        Arguments.of(masses, 1, new double[] {1e-6, 1e3, 1e-4}),
                        Arguments.of(masses, 1e-6, new double[] {1e-3, 1e-3, 1e-3}),
                        Arguments.of(masses, 1e6, new double[] {1e3, 1e3, 1e3})));
    }

    /** The units are the factors on positions, speeds and forces. */
    @ParameterizedTest
    @MethodSource("restatements")
    void leavesTheInputsUnchanged(Masses masses, double costScale, double[] units) {
        double[] expected = Solutions.inputs(coldSolve(masses.problem(), TIGHT));
        Solution solution = coldSolve(restated(masses, costScale, units), Settings.defaults());
        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        assertThat(Vectors.divided(Solutions.inputs(solution), units[2])).containsExactly(expected, within(1e-5));
    }

    private static Problem restated(Masses masses, double costScale, double[] units) {
        Stage stage = masses.problem().stage(0);
        double[] x = IntStream.range(0, masses.states())
                .mapToDouble(i -> units[i / masses.count()])
                .toArray();
        double[] u = Dice.vector(masses.count(), () -> units[2]);
        double[] rows = Dice.vector(stage.constraintCount(), () -> units[1]);
        double[] costPerX = Arrays.stream(x).map(unit -> costScale / unit).toArray();
        double[] costPerU = Arrays.stream(u).map(unit -> costScale / unit).toArray();
        double[] start = masses.start(0);
        Arrays.setAll(start, i -> start[i] * x[i]);
        return Problem.builder(masses.horizon())
                .everyStage(s -> s.dynamics(scaled(x, stage.stateMatrix(), x), scaled(x, stage.inputMatrix(), u))
                        .stateCost(scaled(costPerX, stage.stateCost(), x))
                        .crossCost(scaled(costPerU, stage.crossCost(), x))
                        .inputCost(scaled(costPerU, stage.inputCost(), u))
                        .stateBounds(scaled(x, stage.stateBounds()))
                        .inputBounds(scaled(u, stage.inputBounds()))
                        .constraints(
                                scaled(rows, stage.constraintStateMatrix(), x),
                                scaled(rows, stage.constraintInputMatrix(), u),
                                scaled(rows, stage.constraintBounds())))
                .initialState(start)
                .build();
    }

    private static double[][] scaled(double[] to, double[][] matrix, double[] from) {
        return Matrices.of(to.length, from.length, (i, k) -> to[i] * matrix[i][k] / from[k]);
    }

    private static Bounds scaled(double[] units, Bounds bounds) {
        return Bounds.of(
                IntStream.range(0, units.length)
                        .mapToDouble(i -> units[i] * bounds.lower(i))
                        .toArray(),
                IntStream.range(0, units.length)
                        .mapToDouble(i -> units[i] * bounds.upper(i))
                        .toArray());
    }
}

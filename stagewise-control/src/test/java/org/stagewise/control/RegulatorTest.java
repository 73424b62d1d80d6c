package org.stagewise.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.control.Plants.CART;
import static org.stagewise.control.Plants.ORIGIN;
import static org.stagewise.control.Plants.column;
import static org.stagewise.control.Plants.matrix;
import static org.stagewise.control.Plants.vector;

import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stagewise.Bounds;

/** With no active limit, the controller is the linear-quadratic regulator. */
class RegulatorTest {
    static IntStream seeds() {
        return IntStream.range(0, 30);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void matchesTheRegulator(int seed) {
        Random random = new Random(seed);
        int states = 1 + seed % 5;
        int inputs = 1 + seed % 3;
        LinearModel model = Plants.random(random, states, inputs);
        RealMatrix q = Plants.semidefinite(random, states, 1 + random.nextInt(states));
        RealMatrix r = Plants.semidefinite(random, inputs, inputs + 1);
        RealMatrix w = Plants.semidefinite(random, inputs, inputs).scalarMultiply(seed % 2);
        RealMatrix gain = gain(model, q, r, w);

        try (PredictiveController controller = PredictiveController.builder(model, 1 + random.nextInt(12))
                .stateCost(q.getData())
                .inputCost(r.getData())
                .inputRateCost(w.getData())
                .inputBounds(Bounds.of(-1e4, 1e4))
                .inputRateBounds(seed % 4 == 0 ? Bounds.of(-1e4, 1e4) : Bounds.none())
                .build()) {
            double[] previous = new double[inputs];
            for (int step = 0; step < 5; step++) {
                double[] x = Plants.gaussian(random, states);
                double[] expected = gain.operate(
                                MatrixUtils.createRealVector(x).append(MatrixUtils.createRealVector(previous)))
                        .toArray();
                previous = controller.calculate(x, new double[states]).clone();
                assertThat(previous).containsExactly(expected, within(1e-6));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "1, 1e-12", "1e-9, 1e-9", "1e9, 1e9", "1e-4, 1e4"})
    void matchesTheRegulatorForExtremeWeights(double stateCost, double inputCost) {
        RealMatrix q = MatrixUtils.createRealDiagonalMatrix(vector(stateCost, stateCost));
        double expected =
                gain(CART, q, matrix(column(inputCost)), matrix(column(0))).getEntry(0, 0);

        try (PredictiveController controller = PredictiveController.builder(CART, 3)
                .stateCost(stateCost)
                .inputCost(inputCost)
                .build()) {
            assertThat(controller.calculate(vector(1, 0), ORIGIN)[0])
                    .isCloseTo(expected, within(1e-6 * Math.abs(expected)));
        }
    }

    @Test
    void refusesAModelThatCannotBeStabilised() {
        for (double mode : vector(1, -1, 1.001, 50)) {
            LinearModel model = LinearModel.discrete(new double[][] {{mode, 0}, {0, 0.5}}, column(0, 1));
            assertRefused(PredictiveController.builder(model, 5).stateCost(1).inputCost(1), "cannot stabilise");
        }
    }

    @Test
    void refusesTwoIntegratorsOnOneInput() {
        LinearModel model = LinearModel.discrete(new double[][] {{1, 0}, {0, 1}}, column(0.3, 0.7));
        assertRefused(PredictiveController.builder(model, 5).stateCost(1).inputCost(1), "cannot stabilise");
    }

    @Test
    void refusesAnUnstableModeWithoutWeight() {
        LinearModel model = LinearModel.discrete(new double[][] {{1.1, 0}, {0, 0.5}}, column(1, 1));
        assertRefused(
                PredictiveController.builder(model, 5).stateCost(0, 1).inputCost(1), "unstable mode has no weight");
    }

    @Test
    void refusesAnInputThatCostsNothing() {
        LinearModel model = LinearModel.discrete(column(1), new double[][] {{1, 1}});
        assertRefused(PredictiveController.builder(model, 5).stateCost(1), "costs nothing");
    }

    @Test
    void usesAGivenTerminalCost() {
        LinearModel integrator = LinearModel.discrete(column(1), column(1));
        try (PredictiveController controller = PredictiveController.builder(integrator, 1)
                .stateCost(1)
                .inputCost(1)
                .inputRateCost(4)
                .terminalCost(3)
                .build()) {
            // u^2 + 4 u^2 + 3 (1 + u)^2 is least at -3/8.
            assertThat(controller.calculate(vector(1), vector(0))).containsExactly(vector(-0.375), within(1e-7));
        }
    }

    private static void assertRefused(PredictiveController.Builder builder, String reason) {
        assertThatIllegalArgumentException()
                .isThrownBy(builder::build)
                .withMessageContainingAll("Riccati", reason, "terminalCost");
    }

    /** u = K (x, previous u), by dynamic programming with the rate's cost as a cross term. */
    private static RealMatrix gain(LinearModel model, RealMatrix q, RealMatrix r, RealMatrix w) {
        int n = model.stateCount();
        int m = model.inputCount();
        RealMatrix a = MatrixUtils.createRealMatrix(n + m, n + m);
        a.setSubMatrix(model.stateMatrix(), 0, 0);
        RealMatrix b = MatrixUtils.createRealMatrix(n + m, m);
        b.setSubMatrix(model.inputMatrix(), 0, 0);
        b.setSubMatrix(MatrixUtils.createRealIdentityMatrix(m).getData(), n, 0);
        RealMatrix stateCost = MatrixUtils.createRealMatrix(n + m, n + m);
        stateCost.setSubMatrix(q.getData(), 0, 0);
        stateCost.setSubMatrix(w.getData(), n, n);
        RealMatrix cross = MatrixUtils.createRealMatrix(m, n + m);
        cross.setSubMatrix(w.scalarMultiply(-1).getData(), 0, n);

        RealMatrix p = stateCost;
        RealMatrix gain = cross;
        for (int step = 0; step < 20_000; step++) {
            RealMatrix coupling = cross.add(b.transposeMultiply(p).multiply(a));
            RealMatrix curvature = r.add(w).add(b.transposeMultiply(p).multiply(b));
            gain = MatrixUtils.inverse(curvature, 1e-300).multiply(coupling).scalarMultiply(-1);
            RealMatrix next = stateCost.add(a.transposeMultiply(p).multiply(a)).add(coupling.transposeMultiply(gain));
            if (next.subtract(p).getNorm1() <= 1e-14 * p.getNorm1()) {
                break;
            }
            p = next.add(next.transpose()).scalarMultiply(0.5);
        }
        return gain;
    }
}

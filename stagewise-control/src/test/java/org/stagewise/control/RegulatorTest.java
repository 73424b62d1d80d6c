package org.stagewise.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.control.Plants.CART;
import static org.stagewise.control.Plants.ORIGIN;
import static org.stagewise.control.Plants.column;
import static org.stagewise.control.Plants.flat;
import static org.stagewise.control.Plants.matrix;
import static org.stagewise.control.Plants.vector;

import java.util.Arrays;
import java.util.Random;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stagewise.Bounds;
import org.stagewise.Settings;

/** With no active limit, the controller is the linear-quadratic regulator. */
class RegulatorTest {
    @ParameterizedTest
    @MethodSource("org.stagewise.control.Plants#seeds")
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

    /** The output is a walking robot's zero-moment point. Holding it at zero would cancel an unstable zero. */
    @Test
    void stabilisesATripleIntegratorWhoseInputIsFree() {
        LinearModel model = LinearModel.discrete(
                new double[][] {{1, 0.01, 5e-5}, {0, 1, 0.01}, {0, 0, 1}}, column(1e-6 / 6, 5e-5, 0.01));
        RealMatrix c = matrix(new double[][] {{1, 0, -0.6 / 9.81}});
        try (PredictiveController controller = PredictiveController.builder(model, 20)
                .stateCost(c.transposeMultiply(c).getData())
                .build()) {
            assertThat(controller.calculate(vector(0.1, 0, 0))).containsExactly(vector(-157.0631), within(1e-4));
        }
    }

    /** With as many outputs as inputs these plants have zeros, and most have unstable ones. */
    @ParameterizedTest
    @MethodSource("org.stagewise.control.Plants#seeds")
    void matchesTheRegulatorWhenInputsAreFree(int seed) {
        Random random = Plants.seeded(seed);
        int inputs = 1 + seed % 2;
        int states = inputs + 1 + seed / 2 % 4;
        LinearModel model = Plants.random(random, states, inputs);
        RealMatrix q = Plants.semidefinite(random, states, inputs);
        RealMatrix free = MatrixUtils.createRealMatrix(inputs, inputs);
        double[] x = Plants.gaussian(random, states);
        RealVector expected =
                gain(model, q, free, free).operate(MatrixUtils.createRealVector(Arrays.copyOf(x, states + inputs)));
        try (PredictiveController controller = PredictiveController.builder(model, 1 + random.nextInt(4))
                .stateCost(q.getData())
                .settings(Settings.defaults().withAbsoluteTolerance(1e-9))
                .build()) {
            assertThat(controller.calculate(x))
                    .containsExactly(expected.toArray(), within(1e-6 * (1 + expected.getLInfNorm())));
        }
    }

    @ParameterizedTest
    @MethodSource("org.stagewise.control.Plants#seeds")
    void followsAChangeOfTheModelAndTheWeights(int seed) {
        Random random = Plants.seeded(seed);
        int states = 1 + seed % 4;
        int inputs = 1 + seed % 3;
        try (PredictiveController controller = PredictiveController.builder(Plants.random(random, states, inputs), 3)
                .stateCost(1)
                .inputCost(1)
                .inputRateCost(0)
                .build()) {
            // Each round changes one of the four, so that none can hide behind another.
            LinearModel model = Plants.random(random, states, inputs);
            RealMatrix q = MatrixUtils.createRealIdentityMatrix(states);
            RealMatrix r = MatrixUtils.createRealIdentityMatrix(inputs);
            RealMatrix w = r.scalarMultiply(0);
            for (int round = 0; round < 4; round++) {
                q = round == 1 ? Plants.definite(random, states) : q;
                r = round == 2 ? Plants.definite(random, inputs) : r;
                w = round == 3 ? Plants.definite(random, inputs) : w;
                controller
                        .atEveryStep()
                        .model(model)
                        .stateCost(flat(q))
                        .inputCost(flat(r))
                        .inputRateCost(flat(w));
                double[] z = Plants.gaussian(random, states + inputs);
                controller.setPreviousInput(Arrays.copyOfRange(z, states, z.length));
                assertThat(controller.calculate(Arrays.copyOf(z, states)))
                        .containsExactly(gain(model, q, r, w).operate(z), within(1e-6));
            }
        }
    }

    @Test
    void saysSoIfAChangeLeavesNoTerminalCost() {
        try (PredictiveController controller =
                PredictiveController.builder(CART, 5).stateCost(1).inputCost(1).build()) {
            double[] before = controller.calculate(vector(1, 0)).clone();
            controller.atEveryStep().dynamics(CART.stateMatrix(), column(0, 0), ORIGIN);
            assertThat(controller.calculate(vector(1, 0))).containsExactly(vector(0), within(1e-6));
            assertThat(controller.explanation()).contains("no terminal cost", "cannot stabilise");
            controller.atEveryStep().model(CART);
            assertThat(controller.calculate(vector(1, 0))).containsExactly(before, within(1e-6));
            assertThat(controller.explanation()).doesNotContain("terminal cost");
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

        // From a definite start the iteration ends at the stabilising solution, even if there are others.
        RealMatrix p = stateCost.add(MatrixUtils.createRealIdentityMatrix(n + m));
        RealMatrix gain = cross;
        for (int step = 0; step < 1_000_000; step++) {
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

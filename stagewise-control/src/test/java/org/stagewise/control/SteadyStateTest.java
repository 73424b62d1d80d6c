package org.stagewise.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.control.Plants.column;
import static org.stagewise.control.Plants.matrix;
import static org.stagewise.control.Plants.settle;
import static org.stagewise.control.Plants.vector;

import java.util.Arrays;
import java.util.Random;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stagewise.Bounds;
import org.stagewise.Penalty;

/** Where a loop comes to rest if limits or constant states stand between it and its reference. */
class SteadyStateTest {
    @Test
    void anotherInputTakesOverFromOneAtItsLimit() {
        LinearModel model = LinearModel.continuous(column(-0.1), new double[][] {{0.2, 0.1}}, 1);
        try (PredictiveController controller = PredictiveController.builder(model, 20)
                .stateCost(1)
                .inputCost(1)
                .inputBounds(Bounds.of(vector(0, 0), vector(1, 10)))
                .build()) {
            double[] x = settle(controller, model, vector(0), vector(5));
            assertThat(x).containsExactly(vector(5), within(1e-6));
            assertThat(controller.calculate(x)).containsExactly(vector(1, 3), within(1e-6));
            assertThat(controller.explanation()).doesNotContain("forbid");

            assertThat(settle(controller, model, x, vector(50))).containsExactly(vector(12), within(1e-6));
            assertThat(controller.explanation()).contains("nearest steady state");
        }
    }

    /** There are more, as many or fewer inputs than outputs, and about half of the references are out of reach. */
    @ParameterizedTest
    @MethodSource("org.stagewise.control.Plants#seeds")
    void restsAtTheNearestSteadyStateThatTheLimitsAllow(int seed) {
        Random random = Plants.seeded(seed);
        int outputs = 1 + seed % 3;
        int inputs = 1 + seed / 3 % 3;
        int states = outputs + random.nextInt(3);
        RealMatrix c = Plants.gaussian(random, outputs, states);
        LinearModel model = Plants.stable(random, states, inputs).withOutputs(c.getData());
        RealMatrix q = Plants.definite(random, outputs);
        double[] reference = Plants.gaussian(random, outputs);
        double[] least = random.doubles(inputs, -1, 0).toArray();
        double[] most = random.doubles(inputs, 0, 1).toArray();
        double[] lowest = random.doubles(outputs, -2, -0.3).toArray();
        double[] highest = random.doubles(outputs, 0.3, 2).toArray();

        DenseQp nearest = new DenseQp(inputs);
        RealMatrix u = nearest.unknowns(0, inputs);
        RealMatrix rest = MatrixUtils.createRealIdentityMatrix(states).subtract(matrix(model.stateMatrix()));
        RealMatrix y = c.multiply(MatrixUtils.inverse(rest))
                .multiply(matrix(model.inputMatrix()))
                .multiply(u);
        nearest.weigh(y.subtract(nearest.constant(reference)), q);
        // ojAlgo needs a cost that is strictly convex.
        nearest.weigh(u, MatrixUtils.createRealIdentityMatrix(inputs).scalarMultiply(1e-9));
        nearest.limit(u, least, most);
        nearest.limit(y, lowest, highest);

        PredictiveController.Builder builder = PredictiveController.builder(model, 30)
                .outputCost(q.getData())
                .inputCost(Plants.definite(random, inputs).getData())
                .inputBounds(Bounds.of(least, most))
                .outputBounds(Bounds.of(lowest, highest).soft(Penalty.of(1000, 0)));
        if (seed % 2 == 0) {
            builder.inputRateCost(1);
        }
        if (seed % 5 == 0) {
            builder.terminalCost(1);
        }
        try (PredictiveController controller = builder.build()) {
            double[] x = settle(controller, model, new double[states], reference);
            assertThat(model.output(x)).containsExactly(y.operate(nearest.solve()), within(1e-5));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 20})
    void restsBeyondASoftLimitWhereItsPenaltyBalancesTheWeight(int horizon) {
        LinearModel model = LinearModel.discrete(column(0.9), column(0.1));
        try (PredictiveController controller = PredictiveController.builder(model, horizon)
                .stateCost(1)
                .inputCost(1)
                .stateBounds(Bounds.of(0, 3).soft(Penalty.of(0.5, 1)))
                .build()) {
            // (x - 5) + 0.5 + (x - 3) = 0.
            assertThat(settle(controller, model, vector(0), vector(5))).containsExactly(vector(3.75), within(1e-5));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void countersADisturbanceThatIsAConstantState(boolean ownTerminalCost) {
        LinearModel model = LinearModel.discrete(new double[][] {{0.9, 0.1}, {0, 1}}, column(0.1, 0));
        PredictiveController.Builder builder =
                PredictiveController.builder(model, 20).stateCost(1, 0).inputCost(1);
        try (PredictiveController controller = (ownTerminalCost ? builder.terminalCost(1, 0) : builder).build()) {
            assertThat(settle(controller, model, vector(0, 0.3), vector(1, 0)))
                    .containsExactly(vector(1, 0.3), within(1e-6));
        }
    }

    @Test
    void hoversAgainstGravityThatIsAConstantState() {
        LinearModel drone =
                LinearModel.continuous(new double[][] {{0, 1, 0}, {0, 0, -1}, {0, 0, 0}}, column(0, 0.5, 0), 0.05);
        try (PredictiveController controller = PredictiveController.builder(drone, 20)
                .stateCost(10, 1, 0)
                .inputCost(0.1)
                .inputBounds(Bounds.of(0, 25))
                .build()) {
            double[] x = settle(controller, drone, vector(0, 0, 9.81), vector(3, 0, 0));
            assertThat(x).containsExactly(vector(3, 0, 9.81), within(1e-6));
            assertThat(controller.calculate(x)).containsExactly(vector(19.62), within(1e-5));
        }
    }

    /** A change of coordinates hides the constants among the other states. */
    @ParameterizedTest
    @MethodSource("org.stagewise.control.Plants#seeds")
    void actsOnConstantStatesAsOnAKnownDisturbance(int seed) {
        Random random = Plants.seeded(seed);
        int own = 1 + seed % 4;
        int states = own + 1 + seed / 4 % 2;
        int inputs = 1 + random.nextInt(own);
        LinearModel plain = Plants.random(random, own, inputs);
        RealMatrix c = Plants.gaussian(random, inputs, own);
        RealMatrix effect = Plants.gaussian(random, own, states - own);
        RealMatrix a = MatrixUtils.createRealIdentityMatrix(states);
        a.setSubMatrix(plain.stateMatrix(), 0, 0);
        a.setSubMatrix(effect.getData(), 0, own);
        RealMatrix turn = seed % 3 == 0
                ? MatrixUtils.createRealIdentityMatrix(states)
                : new QRDecomposition(Plants.gaussian(random, states, states)).getQ();
        RealMatrix embed = turn.getSubMatrix(0, states - 1, 0, own - 1);
        LinearModel withConstants = LinearModel.discrete(
                        turn.multiply(a).multiplyTransposed(turn).getData(),
                        embed.multiply(matrix(plain.inputMatrix())).getData())
                .withOutputs(c.multiplyTransposed(embed).getData());

        try (PredictiveController told = outputRegulator(plain.withOutputs(c.getData()), seed % 2);
                PredictiveController controller = outputRegulator(withConstants, seed % 2)) {
            for (int step = 0; step < 3; step++) {
                double[] x = Plants.gaussian(random, states);
                double[] reference = Plants.gaussian(random, inputs);
                told.setDisturbance(effect.operate(Arrays.copyOfRange(x, own, states)));
                double[] expected = told.calculate(Arrays.copyOf(x, own), reference);
                double size = MatrixUtils.createRealVector(expected).getLInfNorm();
                assertThat(controller.calculate(turn.operate(x), reference))
                        .containsExactly(expected, within(1e-6 * (1 + size)));
            }
        }
    }

    private static PredictiveController outputRegulator(LinearModel model, double rateCost) {
        return PredictiveController.builder(model, 6)
                .outputCost(1)
                .inputCost(1)
                .inputRateCost(rateCost)
                .build();
    }
}

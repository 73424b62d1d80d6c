package org.stagewise.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.control.Plants.CART;
import static org.stagewise.control.Plants.ORIGIN;
import static org.stagewise.control.Plants.SPRING;
import static org.stagewise.control.Plants.column;
import static org.stagewise.control.Plants.next;
import static org.stagewise.control.Plants.plus;
import static org.stagewise.control.Plants.vector;

import java.util.Arrays;
import java.util.Random;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** References that the model can follow are followed without offset. */
class TrackingTest {
    @ParameterizedTest
    @CsvSource({"0, 10", "2, 10", "0, 3", "2, 1"})
    void holdsAReferenceThatNeedsAnInput(double rateCost, int controlHorizon) {
        double[] disturbance = next(SPRING, ORIGIN, vector(-1.5));
        try (PredictiveController controller = PredictiveController.builder(SPRING, 10)
                .stateCost(10, 1)
                .inputCost(1)
                .inputRateCost(rateCost)
                .controlHorizon(controlHorizon)
                .build()) {
            assertThat(settle(controller, SPRING, vector(2, 0), ORIGIN)).containsExactly(vector(2, 0), within(1e-5));
            controller.setDisturbance(disturbance);
            assertThat(settle(controller, SPRING, vector(2, 0), disturbance))
                    .containsExactly(vector(2, 0), within(1e-5));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-6, 1e6})
    void fillsInAStateWithoutWeightInAnyUnit(double unit) {
        // A motor's speed and current: friction takes a current of half the speed.
        LinearModel motor =
                LinearModel.continuous(new double[][] {{-1, 2 / unit}, {-unit, -5}}, column(0, 4 * unit), 0.05);
        try (PredictiveController controller = PredictiveController.builder(motor, 2)
                .stateCost(1, 0)
                .inputCost(1)
                .build()) {
            double[] x = settle(controller, motor, vector(10, 0), ORIGIN);
            assertThat(vector(x[0], x[1] / unit)).containsExactly(vector(10, 5), within(1e-5));
        }
    }

    @Test
    void tracksAnOutputThatMixesStates() {
        LinearModel lags = LinearModel.discrete(new double[][] {{0.9, 0}, {0, 0.5}}, column(0.1, 1));
        try (PredictiveController controller = PredictiveController.builder(lags, 3)
                .stateCost(new double[][] {{1, 1}, {1, 1}})
                .inputCost(1)
                .build()) {
            assertThat(settle(controller, lags, vector(3, 0), ORIGIN)).containsExactly(vector(1, 2), within(1e-5));
        }
    }

    @Test
    void reachesAnyOutputOfARandomModelWithEnoughInputs() {
        Random random = new Random(3);
        for (int trial = 0; trial < 60; trial++) {
            int states = 2 + trial % 5;
            int outputs = 1 + trial % 2;
            LinearModel model = Plants.random(random, states, outputs + random.nextInt(3));
            RealMatrix c = Plants.gaussian(random, outputs, states);
            double[] reference = Plants.gaussian(random, states);
            double[] disturbance = Plants.gaussian(random, states);
            try (PredictiveController controller = PredictiveController.builder(model, 1 + trial % 4)
                    .stateCost(c.transposeMultiply(c).getData())
                    .inputCost(1)
                    .inputRateCost(trial % 3)
                    .build()) {
                controller.setDisturbance(disturbance);
                assertThat(c.operate(settle(controller, model, reference, disturbance)))
                        .as("trial %d", trial)
                        .containsExactly(c.operate(reference), within(1e-4));
            }
        }
    }

    @Test
    void holdsASpeedWhileThePositionRunsOn() {
        LinearModel car = LinearModel.continuous(new double[][] {{0, 1}, {0, -0.3}}, column(0, 1), 0.1);
        try (PredictiveController controller = PredictiveController.builder(car, 5)
                .stateCost(0, 1)
                .inputCost(1)
                .build()) {
            assertThat(settle(controller, car, vector(0, 7), ORIGIN)[1]).isCloseTo(7, within(1e-5));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.01, 1e-4})
    void holdsTheSpeedOfAFlexibleDriveWhileBothAnglesRunOn(double dt) {
        // The motor's and the load's angles, and their speeds. At a speed of 2, friction takes a torque of 1.4.
        double[][] a = {{0, 0, 1, 0}, {0, 0, 0, 1}, {-5, 5, -0.2, 0}, {5, -5, 0, -0.5}};
        try (PredictiveController controller = PredictiveController.builder(
                        LinearModel.continuous(a, column(0, 0, 1, 0), dt), 5)
                .stateCost(0, 0, 1, 1)
                .inputCost(1)
                .build()) {
            assertThat(controller.calculate(vector(30.2, 30, 2, 2), vector(0, 0, 2, 2)))
                    .containsExactly(vector(1.4), within(1e-5));
        }
    }

    @Test
    void sharesTheLoadBetweenInputsByTheirCost() {
        LinearModel tank = LinearModel.discrete(column(0.5), new double[][] {{1, 2}});
        try (PredictiveController controller = PredictiveController.builder(tank, 4)
                .stateCost(1)
                .inputCost(1, 8)
                .build()) {
            // u0^2 + 8 u1^2 with u0 + 2 u1 = 3 is least at (2, 1/2).
            assertThat(controller.calculate(vector(6), vector(6))).containsExactly(vector(2, 0.5), within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "8, 1", "8, 0"})
    void staysOnAPreviewedTrajectoryUnderPreviewedDisturbances(int horizon, double speedCost) {
        Random random = new Random(horizon);
        double[][] forces = Plants.gaussian(random, 40, 1).getData();
        double[][] disturbances = Plants.gaussian(random, 40, 2).getData();
        double[][] path = new double[41][2];
        for (int k = 0; k < 40; k++) {
            path[k + 1] = plus(next(SPRING, path[k], forces[k]), disturbances[k]);
        }
        try (PredictiveController controller = PredictiveController.builder(SPRING, horizon)
                .stateCost(1, speedCost)
                .inputCost(1)
                .build()) {
            for (int k = 0; k < 30; k++) {
                controller.setDisturbance(Arrays.copyOfRange(disturbances, k, 40));
                assertThat(controller.calculate(path[k], Arrays.copyOfRange(path, k, 41)))
                        .containsExactly(forces[k], within(1e-6));
            }
        }
    }

    @Test
    void movesAheadOfAJumpWithoutAKickWhenItComesIntoView() {
        try (PredictiveController controller = PredictiveController.builder(CART, 10)
                .stateCost(1, 0)
                .inputCost(0.1)
                .build()) {
            double[][] late = new double[11][2];
            late[10][0] = 1;
            double whenSeen = controller.calculate(ORIGIN, late)[0];
            late[9][0] = 1;
            double oneStepLater = controller.calculate(ORIGIN, Arrays.copyOf(late, 10))[0];

            assertThat(whenSeen).isPositive().isLessThan(oneStepLater);
        }
    }

    private static double[] settle(
            PredictiveController controller, LinearModel model, double[] reference, double[] disturbance) {
        double[] x = new double[model.stateCount()];
        for (int step = 0; step < 500; step++) {
            x = plus(next(model, x, controller.calculate(x, reference)), disturbance);
        }
        return x;
    }
}

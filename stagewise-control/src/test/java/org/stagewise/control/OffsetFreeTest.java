package org.stagewise.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.control.Plants.CART;
import static org.stagewise.control.Plants.FREE;
import static org.stagewise.control.Plants.ORIGIN;
import static org.stagewise.control.Plants.POSITION;
import static org.stagewise.control.Plants.assertRefused;
import static org.stagewise.control.Plants.column;
import static org.stagewise.control.Plants.plus;
import static org.stagewise.control.Plants.vector;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stagewise.Bounds;
import org.stagewise.Penalty;

/** With an estimation, outputs end on their set points whatever the model gets wrong. */
class OffsetFreeTest {
    private static final double[][] NONE = {};

    /** A lag of 10 steps with a gain of 2 and a dead time of 1.5 steps. */
    private static final LinearModel LAG = LinearModel.firstOrder(column(2), column(10), column(1.5), 1);

    private static final LinearModel TANK = LinearModel.firstOrder(column(0.1), column(FREE), column(0), 1);

    @ParameterizedTest
    @MethodSource("org.stagewise.control.Plants#seeds")
    void leavesNoOffsetOnARandomProcess(int seed) {
        Random random = Plants.seeded(seed);
        int outputs = 1 + seed / 3 % 3;
        int inputs = outputs + seed / 9 % 2;
        RandomProcess process = RandomProcess.of(random, RandomProcess.Kind.values()[seed % 3], outputs, inputs);
        double[] setPoints = random.doubles(outputs, -5, 5).toArray();
        setPoints[0] = random.nextBoolean() ? 10 : -10;
        double[] load = random.doubles(inputs, -0.1, 0.1).toArray();
        double[] bias = random.doubles(outputs, -0.2, 0.2).toArray();
        // Room for the steady state with the load and the bias, and too little for the first move.
        double[] most = Arrays.stream(process.inputsToHold(setPoints))
                .map(u -> 1.1 * Math.abs(u) + 0.7)
                .toArray();
        double[] least = Arrays.stream(most).map(u -> -u).toArray();
        Estimation estimation = seed % 4 == 0
                ? Estimation.movingHorizon(5).withBounds(Bounds.of(-100, 100), Bounds.of(-20, 20))
                : Estimation.kalmanFilter();

        try (PredictiveController controller = PredictiveController.builder(process.model(), 15)
                .outputCost(1)
                .inputCost(0.01)
                .inputRateCost(seed / 18 % 2 == 0 ? 1 : 3)
                .inputBounds(Bounds.of(least, most))
                .estimation(estimation)
                .build()) {
            double[] x = process.plant().operatingState();
            double[] y = new double[outputs];
            boolean saturated = false;
            for (int step = 0; step < 700; step++) {
                y = step < 100
                        ? process.plant().output(x)
                        : plus(process.plant().output(x), bias);
                double[] u = controller.calculate(y, setPoints);
                saturated |= IntStream.range(0, inputs).anyMatch(k -> Math.abs(u[k]) > most[k] - 1e-6);
                x = process.plant().nextState(x, step < 100 ? u : plus(u, load));
            }
            assertThat(y).containsExactly(setPoints, within(1e-6));
            assertThat(saturated).as("an input saturated").isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({"1e-6, 1", "1, 1e6", "1e4, 1e-4"})
    void respondsAlikeInAnyUnits(double outputUnit, double inputUnit) {
        LinearModel scaled = LinearModel.firstOrder(column(2 * outputUnit / inputUnit), column(10), column(1.5), 1);
        try (PredictiveController plain = lag(Estimation.kalmanFilter()).build();
                PredictiveController other = PredictiveController.builder(scaled, 10)
                        .outputCost(1 / (outputUnit * outputUnit))
                        .inputRateCost(1 / (inputUnit * inputUnit))
                        .estimation(Estimation.kalmanFilter())
                        .build()) {
            double[] x = LAG.operatingState();
            for (int step = 0; step < 40; step++) {
                double[] y = LAG.output(x);
                double[] u = plain.calculate(y, vector(1));
                assertThat(other.calculate(vector(y[0] * outputUnit), vector(outputUnit))[0] / inputUnit)
                        .isCloseTo(u[0], within(1e-5));
                x = LAG.nextState(x, plus(u, vector(0.3)));
            }
        }
    }

    @Test
    void aLimitOnAnOutputCountsTheEstimatedDisturbance() {
        Estimation onTheOutput = Estimation.kalmanFilter().withDisturbanceModel(NONE, column(1));
        for (Estimation estimation : List.of(Estimation.kalmanFilter(), onTheOutput)) {
            try (PredictiveController controller = lag(estimation)
                    .outputBounds(Bounds.of(-FREE, 3).soft(Penalty.of(100, 10)))
                    .build()) {
                assertThat(outputAtRest(controller, LAG, 5, 0.7)).isCloseTo(3, within(1e-6));
                double[] predicted = new double[1];
                controller.plannedOutput(10, predicted);
                assertThat(predicted).containsExactly(vector(3), within(1e-6));
                assertThat(controller.explanation()).contains("The limits forbid the reference");
            }
        }
    }

    @Test
    void holdsAnOutputWithoutWeightInItsZoneWithTheLeastInput() {
        LinearModel model = LinearModel.firstOrder(column(2), column(10), column(2.5), 1);
        try (PredictiveController controller = PredictiveController.builder(model, 20)
                .outputCost(0)
                .inputCost(1)
                .outputBounds(Bounds.of(2, 3).soft(Penalty.of(100, 10)))
                .estimation(Estimation.kalmanFilter())
                .build()) {
            assertThat(outputAtRest(controller, model, 0, 0.2)).isCloseTo(2, within(1e-6));
        }
    }

    @Test
    void restsAsNearAsASaturatedInputAllowsAndDoesNotWindUp() {
        try (PredictiveController controller =
                lag(Estimation.kalmanFilter()).inputBounds(Bounds.of(-1, 1)).build()) {
            assertThat(outputAtRest(controller, LAG, 5, 0.2)).isCloseTo(2.4, within(1e-6));
            assertThat(controller.calculate(vector(2.4), vector(2))[0]).isLessThan(0.9);
        }
    }

    @Test
    void estimatesTheDisturbanceOfTheUsersModel() {
        Estimation own = Estimation.kalmanFilter()
                .withDisturbanceModel(NONE, column(2))
                .withMeasurementCovariance(1)
                .withProcessCovariance(0)
                .withDisturbanceCovariance(0.1);
        try (PredictiveController controller = lag(own).build()) {
            // A load of 0.7 adds 1.4 to the output, and the input makes up the other 3.6.
            assertThat(outputAtRest(controller, LAG, 5, 0.7)).isCloseTo(5, within(1e-6));
            double[] disturbance = new double[1];
            double[] state = new double[3];
            controller.estimatedDisturbance(disturbance);
            controller.estimatedState(state);
            assertThat(disturbance).containsExactly(vector(0.7), within(1e-6));
            assertThat(state).containsExactly(vector(3.6, 1.8, 1.8), within(1e-6));
        }
    }

    @Test
    void theMovingHorizonKeepsTheDisturbanceInsideItsLimits() {
        try (PredictiveController controller = lag(Estimation.movingHorizon(6)
                        .withBounds(Bounds.none(), Bounds.of(-0.5, 0.5)))
                .build()) {
            assertThat(outputAtRest(controller, LAG, 5, 0.7)).isGreaterThan(5.01);
            double[] disturbance = new double[1];
            controller.estimatedDisturbance(disturbance);
            assertThat(disturbance).containsExactly(vector(0.5), within(1e-6));
        }
    }

    @Test
    void takesOverARunningPlantWithoutABump() {
        for (LinearModel model : List.of(LAG, TANK)) {
            try (PredictiveController controller = PredictiveController.builder(model, 10)
                    .outputCost(1)
                    .inputRateCost(1)
                    .estimation(Estimation.kalmanFilter())
                    .build()) {
                controller.setPreviousInput(4);
                for (double y : vector(11, 11, Double.NaN, 11)) {
                    assertThat(controller.calculate(vector(y), vector(11))).containsExactly(vector(4), within(1e-6));
                }
            }
        }
    }

    @Test
    void startsFromAGivenStateAndAgainAfterAReset() {
        try (PredictiveController controller =
                lag(Estimation.kalmanFilter().withInitialState(3, 1, -1)).build()) {
            double[] state = new double[3];
            for (int run = 0; run < 2; run++) {
                assertThatIllegalStateException().isThrownBy(() -> controller.estimatedState(state));
                controller.calculate(vector(3), vector(0));
                controller.estimatedState(state);
                assertThat(state).containsExactly(vector(3, 1, -1), within(1e-12));
                controller.calculate(vector(9), vector(0));
                controller.reset();
            }
        }
    }

    @Test
    void aMeasuredDisturbanceThatIsKnownAheadNeverShows() {
        LinearModel heater = LinearModel.firstOrder(
                        new double[][] {{2, -1}}, new double[][] {{10, 10}}, new double[][] {{2, 0}}, 1)
                .withMeasuredDisturbances(1)
                .withOperatingPoint(vector(30, 5), vector(70));
        try (PredictiveController controller = PredictiveController.builder(heater, 10)
                .outputCost(1)
                .inputRateCost(1e-9)
                .estimation(Estimation.kalmanFilter())
                .build()) {
            double[] x = heater.operatingState();
            double[] u = {};
            for (int step = 0; step < 40; step++) {
                for (int j = 0; j <= 10; j++) {
                    controller.atStep(j).measuredDisturbance(step + j < 20 ? 5 : 9);
                }
                u = controller.calculate(heater.output(x));
                x = heater.nextState(x, u, step < 20 ? 5 : 9);
                assertThat(heater.output(x)).containsExactly(vector(70), within(1e-4));
            }
            assertThat(u).containsExactly(vector(32), within(1e-4));
        }
    }

    @Test
    void refusesWhatCannotBeDetectedAndSaysWhy() {
        Estimation filter = Estimation.kalmanFilter();
        assertRefused(
                PredictiveController.builder(TANK.withStateNames("level"), 5)
                        .outputCost(1)
                        .estimation(filter.withDisturbanceModel(NONE, column(1)))::build,
                "disturbanceModel: cannot be detected: a lasting change of level, disturbance[0] leaves every output");
        assertRefused(
                lag(filter.withDisturbanceModel(NONE, new double[][] {{1, 2}}))::build,
                "it has 2 disturbances, and there can be only as many as outputs");
        LinearModel speedOnly = CART.withStateNames("position", "speed").withOutputs(new double[][] {{0, 1}});
        assertRefused(
                PredictiveController.builder(speedOnly, 5).outputCost(1).estimation(filter)::build,
                "the model cannot be detected: a motion of position never decays");
        LinearModel hiddenGrowth = LinearModel.discrete(new double[][] {{0.5, 0}, {1, -1.2}}, column(1, 0))
                .withOutputs(POSITION);
        assertRefused(
                PredictiveController.builder(hiddenGrowth, 5).outputCost(1).estimation(filter)::build,
                "a motion of x[1] never decays");
    }

    @Test
    void refusesBadInputByNameAndStaysAsItWas() {
        Estimation filter = Estimation.kalmanFilter();
        assertRefused(
                lag(filter.withDisturbanceModel(column(1), NONE))::build, "disturbanceModel.onStates: expected 3");
        assertRefused(lag(filter.withProcessCovariance(1))::build, "measurementCovariance: must be given too");
        assertRefused(lag(filter.withInitialState(1))::build, "estimation.initialState: expected 3 entries");
        assertThatIllegalStateException().isThrownBy(() -> filter.withBounds(Bounds.none(), Bounds.none()));
        try (PredictiveController controller = lag(filter).build();
                PredictiveController untouched = lag(filter).build()) {
            for (int step = 0; step < 3; step++) {
                assertRefused(() -> controller.calculate(ORIGIN, vector(9)), "measurement: expected 1 entries");
                assertRefused(
                        () -> controller.calculate(vector(1e308), vector(9)), "measurement: entry [0] is 1.0E308");
                assertRefused(() -> controller.calculate(vector(9), ORIGIN), "reference: expected 1 entries");
                assertThat(controller.calculate(vector(step))).isEqualTo(untouched.calculate(vector(step)));
            }
        }
    }

    private static PredictiveController.Builder lag(Estimation estimation) {
        return PredictiveController.builder(LAG, 10)
                .outputCost(1)
                .inputRateCost(1)
                .estimation(estimation);
    }

    private static double outputAtRest(PredictiveController controller, LinearModel plant, double goal, double load) {
        double[] x = plant.operatingState();
        for (int step = 0; step < 400; step++) {
            x = plant.nextState(x, plus(controller.calculate(plant.output(x), vector(goal)), vector(load)));
        }
        return plant.output(x)[0];
    }
}

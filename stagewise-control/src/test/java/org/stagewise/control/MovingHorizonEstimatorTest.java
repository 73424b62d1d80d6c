package org.stagewise.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.control.Plants.FREE;
import static org.stagewise.control.Plants.column;
import static org.stagewise.control.Plants.matrix;
import static org.stagewise.control.Plants.vector;

import java.util.Arrays;
import java.util.Random;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Settings;
import org.stagewise.Status;

class MovingHorizonEstimatorTest {
    private static final double[] NO_INPUT = {};

    /** Covariances are correlated and often singular, a fifth of the readings are missing, and no limit is reached. */
    @ParameterizedTest
    @MethodSource("org.stagewise.control.Plants#seeds")
    void matchesTheKalmanFilterFromTheFirstStep(int seed) {
        Random random = new Random(seed);
        int states = 1 + seed % 5;
        int outputs = 1 + seed % 3;
        LinearModel model = Plants.random(random, states, 2);
        RealMatrix c = Plants.gaussian(random, outputs, states);
        RealMatrix q = Plants.semidefinite(random, states, 1 + random.nextInt(states));
        RealMatrix r = Plants.semidefinite(random, outputs, outputs + 2);
        TextbookFilter filter = new TextbookFilter(
                Plants.gaussian(random, states), Plants.semidefinite(random, states, 1 + random.nextInt(states)));
        Bounds wide = Bounds.of(-1e5, 1e5);

        try (MovingHorizonEstimator estimator = MovingHorizonEstimator.builder(model, c.getData(), 1 + seed % 7)
                .initialEstimate(filter.estimate())
                .initialCovariance(filter.covariance().getData())
                .processCovariance(q.getData())
                .measurementCovariance(r.getData())
                .stateBounds(random.nextBoolean() ? wide : Bounds.none())
                .processNoiseBounds(random.nextBoolean() ? wide : Bounds.none())
                .measurementNoiseBounds(random.nextBoolean() ? wide : Bounds.none())
                .build()) {
            for (int step = 0; step < 30; step++) {
                double[] u = Plants.gaussian(random, 2);
                double[] y = new double[outputs];
                Arrays.setAll(y, unused -> random.nextInt(5) == 0 ? Double.NaN : random.nextGaussian());
                filter.predict(model, q, u);
                filter.correct(c, r, y);

                assertThat(estimator.update(u, y)).containsExactly(filter.estimate(), within(1e-5));
                assertThat(estimator.status()).isEqualTo(Status.SOLVED);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"6e6, 1, 1", "0, 1e8, 1", "0, 1, 1e-10", "0, 1e10, 1e-4"})
    void matchesTheKalmanFilterFarFromTheOriginAndForExtremeVariances(double start, double initial, double sensor) {
        Random random = new Random(1);
        RealMatrix q = MatrixUtils.createRealDiagonalMatrix(vector(0, 0.1));
        TextbookFilter filter =
                new TextbookFilter(vector(start, 0), MatrixUtils.createRealDiagonalMatrix(vector(initial, initial)));
        try (MovingHorizonEstimator estimator = MovingHorizonEstimator.builder(Plants.CART, Plants.POSITION, 10)
                .initialEstimate(start, 0)
                .initialCovariance(initial)
                .processCovariance(q.getData())
                .measurementCovariance(sensor)
                .build()) {
            for (int step = 0; step < 100; step++) {
                double[] y = {start + 0.1 * step + Math.sqrt(sensor) * random.nextGaussian()};
                filter.predict(Plants.CART, q, vector(0));
                filter.correct(matrix(Plants.POSITION), matrix(column(sensor)), y);

                // The standard deviations here range from 1e-5 to 1e4, so they are the unit of error.
                double[] estimate = estimator.update(vector(0), y);
                for (int i = 0; i < 2; i++) {
                    assertThat(estimate[i])
                            .isCloseTo(
                                    filter.estimate()[i],
                                    within(1e-5 * Math.sqrt(filter.covariance().getEntry(i, i))));
                }
                assertThat(estimator.status()).isEqualTo(Status.SOLVED);
            }
        }
    }

    /** Half of the estimators have limits that are never reached, and so go through the smoother. */
    @ParameterizedTest
    @MethodSource("org.stagewise.control.Plants#seeds")
    void matchesTheKalmanFilterFromAVagueStartWithAChangingModel(int seed) {
        Random random = Plants.seeded(seed);
        int states = 1 + seed % 4;
        int outputs = 1 + seed / 4 % 2;
        RealMatrix processRoot = Plants.gaussian(random, states, 1).scalarMultiply(0.1);
        RealMatrix sensorRoot = Plants.definite(random, outputs).scalarMultiply(Math.pow(10, -random.nextInt(4)));
        RealMatrix q = processRoot.multiplyTransposed(processRoot);
        RealMatrix r = sensorRoot.multiplyTransposed(sensorRoot);
        double vague = Math.pow(10, 6 + random.nextInt(7));
        TextbookFilter filter = new TextbookFilter(
                new double[states], MatrixUtils.createRealIdentityMatrix(states).scalarMultiply(vague));
        try (MovingHorizonEstimator estimator = MovingHorizonEstimator.builder(measured(random, states, outputs), 5)
                .initialCovariance(vague)
                .processCovariance(q.getData())
                .measurementCovariance(r.getData())
                .stateBounds(seed / 8 % 2 == 0 ? Bounds.none() : Bounds.of(-1e9, 1e9))
                .build()) {
            double[] x = Plants.gaussian(random, states);
            for (int step = 0; step < 10; step++) {
                LinearModel model = measured(random, states, outputs);
                double[] u = Plants.gaussian(random, 1);
                x = Plants.plus(model.nextState(x, u), processRoot.operate(Plants.gaussian(random, 1)));
                double[] y = Plants.plus(model.output(x), sensorRoot.operate(Plants.gaussian(random, outputs)));
                filter.predict(model, q, u);
                filter.correct(matrix(model.outputMatrix()), r, y);
                estimator.setModel(model);
                double[] estimate = estimator.update(u, y);
                for (int i = 0; i < states; i++) {
                    double deviation = Math.sqrt(filter.covariance().getEntry(i, i));
                    assertThat(estimate[i]).isCloseTo(filter.estimate()[i], within(1e-5 * deviation));
                }
                assertThat(estimator.status()).isEqualTo(Status.SOLVED);
            }
        }
    }

    /** While the window fills, the estimate is the optimum over all measurements, which another solver can find. */
    @ParameterizedTest
    @MethodSource("org.stagewise.control.Plants#seeds")
    void keepsCombinationsInsideTheirLimitsWithAChangingModel(int seed) {
        Random random = Plants.seeded(seed);
        int window = 4;
        RealMatrix rows = Plants.gaussian(random, 2, 3);
        double[] least = {-0.2, 0.1};
        double[] most = {0.2, 0.3};
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(3);
        DenseQp qp = new DenseQp(3 * (window + 1));
        RealMatrix x = qp.unknowns(0, 3);
        qp.weigh(x, identity.scalarMultiply(0.25));
        qp.limit(rows.multiply(x), least, most);
        try (MovingHorizonEstimator estimator = MovingHorizonEstimator.builder(measured(random, 3, 1), window)
                .initialCovariance(4)
                .processCovariance(0.5)
                .measurementCovariance(1)
                .combinationBounds(rows.getData(), Bounds.of(least, most))
                .settings(Settings.defaults().withAbsoluteTolerance(1e-9))
                .build()) {
            double[] estimate = {};
            for (int step = 1; step <= window; step++) {
                LinearModel model = measured(random, 3, 1);
                double[] offset = Plants.gaussian(random, 3);
                double[] bias = Plants.gaussian(random, 1);
                double[] u = Plants.gaussian(random, 1);
                double[] y = Plants.gaussian(random, 1);
                estimator.setDynamics(model.stateMatrix(), model.inputMatrix(), offset);
                estimator.setOutputs(model.outputMatrix(), bias);
                estimate = estimator.update(u, y);

                RealMatrix predicted = matrix(model.stateMatrix())
                        .multiply(x)
                        .add(qp.constant(Plants.plus(offset, Plants.next(model, new double[3], u))));
                x = qp.unknowns(3 * step, 3);
                qp.weigh(x.subtract(predicted), identity.scalarMultiply(2));
                qp.weigh(matrix(model.outputMatrix()).multiply(x).add(qp.constant(bias[0] - y[0])), matrix(column(1)));
                qp.limit(rows.multiply(x), least, most);
            }
            assertThat(estimate).containsExactly(x.operate(qp.solve()), within(1e-6));
        }
    }

    private static LinearModel measured(Random random, int states, int outputs) {
        return Plants.random(random, states, 1)
                .withOutputs(Plants.gaussian(random, outputs, states).getData());
    }

    @Test
    void countsTheOperatingPointAndMeasuredDisturbances() {
        LinearModel tank = LinearModel.discrete(column(0.5), new double[][] {{1, 2}})
                .withOutputs(column(3))
                .withMeasuredDisturbances(1)
                .withOperatingPoint(vector(10, 20), vector(100))
                .withOperatingState(7);
        try (MovingHorizonEstimator estimator = MovingHorizonEstimator.builder(tank, 3)
                .initialCovariance(1)
                .processCovariance(1)
                .measurementCovariance(1)
                .build()) {
            assertThat(estimator.update(vector(10), vector(100))).containsExactly(vector(7), within(1e-12));
            estimator.setMeasuredDisturbance(21);
            assertThat(estimator.update(vector(11), vector(109))).containsExactly(vector(10), within(1e-12));
        }
    }

    /** x+ = x + w and y = x + v, with every variance 1: a first measurement y gives the estimate 2 y / 3. */
    private static MovingHorizonEstimator.Builder randomWalk() {
        return MovingHorizonEstimator.builder(LinearModel.discrete(column(1), new double[0][]), column(1), 3)
                .initialCovariance(1)
                .processCovariance(1)
                .measurementCovariance(1);
    }

    @Test
    void anEarlierStateAtItsLimitShapesTheEstimate() {
        try (MovingHorizonEstimator estimator =
                randomWalk().stateBounds(Bounds.of(0, FREE)).build()) {
            assertThat(estimator.update(NO_INPUT, vector(-9))).containsExactly(vector(0), within(1e-6));
            // With x1 = 0, x2^2 + (4 - x2)^2 is least at 2.
            assertThat(estimator.update(NO_INPUT, vector(4))).containsExactly(vector(2), within(1e-5));
        }
    }

    @Test
    void stateLimitsDoNotReachIntoTheUnfilledWindow() {
        LinearModel doubling = LinearModel.discrete(column(2), new double[0][]);
        try (MovingHorizonEstimator estimator = MovingHorizonEstimator.builder(doubling, column(1), 8)
                .initialCovariance(1)
                .processCovariance(0)
                .measurementCovariance(1)
                .stateBounds(Bounds.of(-1, 1))
                .build()) {
            assertThat(estimator.update(NO_INPUT, vector(1))).containsExactly(vector(0.8), within(1e-6));
        }
    }

    @Test
    void keepsTheProcessNoiseInsideItsLimits() {
        try (MovingHorizonEstimator estimator =
                randomWalk().processNoiseBounds(Bounds.of(-5, 1)).build()) {
            // With w = 1, x0^2 + (9 - x0 - 1)^2 is least at 4.
            assertThat(estimator.update(NO_INPUT, vector(9))).containsExactly(vector(5), within(1e-5));
        }
    }

    @Test
    void keepsTheMeasurementNoiseInsideItsLimits() {
        Bounds noise = Bounds.of(-2, 1).softLower(Penalty.of(0.5, 0));
        try (MovingHorizonEstimator estimator =
                randomWalk().measurementNoiseBounds(noise).build()) {
            assertThat(estimator.update(NO_INPUT, vector(9))).containsExactly(vector(8), within(1e-5));
            estimator.reset(0);
            // Past the soft side, x / 2 + (x + 9) + 1/2 = 0.
            assertThat(estimator.update(NO_INPUT, vector(-9))).containsExactly(vector(-19.0 / 3), within(1e-5));
        }
    }

    @Test
    void filtersThroughAnOutlierUntilItLeavesTheWindow() {
        try (MovingHorizonEstimator estimator = randomWalk()
                .stateBounds(Bounds.of(-5, 5))
                .measurementNoiseBounds(Bounds.of(-1, 1))
                .build()) {
            assertThat(estimator.update(NO_INPUT, vector(30))).containsExactly(5);
            assertThat(estimator.explanation())
                    .contains(
                            "upper bound on x[0] (5) at step 0",
                            "upper bound on the measurement noise of y[0] (1) at step 0");
            // The filter's variance is now 2/3 + 1, so its gain is 5/8.
            assertThat(estimator.update(NO_INPUT, vector(1))).containsExactly(vector(2.5), within(1e-12));
            estimator.update(NO_INPUT, vector(1));
            assertThat(estimator.status()).isEqualTo(Status.INFEASIBLE);

            assertThat(estimator.update(NO_INPUT, vector(1))[0]).isBetween(0.0, 2.0);
            assertThat(estimator.status()).isEqualTo(Status.SOLVED);
        }
    }

    @Test
    void refusalsAndWarmUpLeaveItAsItWas() {
        try (MovingHorizonEstimator estimator =
                        randomWalk().measurementCovariance(0.25).build();
                MovingHorizonEstimator untouched =
                        randomWalk().measurementCovariance(0.25).build()) {
            for (int step = 0; step < 6; step++) {
                assertThat(estimator.update(NO_INPUT, vector(step)))
                        .containsExactly(untouched.update(NO_INPUT, vector(step)), within(1e-7));
                assertRefused(estimator, vector(1), vector(1), "input: expected 0 entries, found 1");
                assertRefused(estimator, NO_INPUT, vector(1, 2), "measurement: expected 1 entries, found 2");
                assertRefused(estimator, NO_INPUT, vector(FREE), "measurement: entry [0] is Infinity");
                assertRefused(estimator, NO_INPUT, vector(1e308), "measurement: entry [0] is 1.0E308");
                assertThatIllegalArgumentException().isThrownBy(() -> estimator.reset(Double.NaN));
                Plants.assertRefused(() -> estimator.setModel(Plants.CART), "model: expected 1 states");
                Plants.assertRefused(
                        () -> estimator.setDynamics(column(9), new double[0][], vector(FREE)), "offset: entry [0]");
                Plants.assertRefused(() -> estimator.setOutputs(column(9), vector(1, 2)), "offset: expected 1");
                if (step == 1) {
                    estimator.warmUp();
                }
            }
        }
    }

    @Test
    void refusesAnUpdateThatOverflowsAndCarriesOn() {
        try (MovingHorizonEstimator estimator = randomWalk().build()) {
            estimator.setDynamics(column(1e100), new double[0][], vector(0));
            estimator.update(NO_INPUT, vector(Double.NaN));
            assertRefused(estimator, NO_INPUT, vector(Double.NaN), "the estimate overflows");
            estimator.setDynamics(column(0), new double[0][], vector(0));
            assertThat(estimator.update(NO_INPUT, vector(4))).containsExactly(vector(2), within(1e-12));
        }
    }

    @Test
    void startsAfreshAfterAResetAndStopsWhenClosed() {
        MovingHorizonEstimator estimator = randomWalk().build();
        for (int step = 0; step < 7; step++) {
            estimator.update(NO_INPUT, vector(step));
        }
        estimator.reset(3);
        assertThatIllegalStateException().isThrownBy(estimator::status);
        assertThat(estimator.update(NO_INPUT, vector(6))).containsExactly(vector(5), within(1e-6));

        estimator.close();
        assertThatIllegalStateException().isThrownBy(() -> estimator.update(NO_INPUT, vector(0)));
    }

    @Test
    void theBuilderRefusesByTheNameOfItsMethod() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> randomWalk().processCovariance(-1))
                .withMessageStartingWith("processCovariance: not positive semidefinite");
        assertThatIllegalArgumentException()
                .isThrownBy(randomWalk().measurementCovariance(0)::build)
                .withMessageStartingWith("measurementCovariance: is singular");
        assertThatIllegalStateException()
                .isThrownBy(MovingHorizonEstimator.builder(Plants.CART, Plants.POSITION, 3)::build)
                .withMessageEndingWith("Covariance has not been set");
    }

    private static void assertRefused(MovingHorizonEstimator estimator, double[] u, double[] y, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> estimator.update(u, y))
                .withMessageStartingWith(message);
    }
}

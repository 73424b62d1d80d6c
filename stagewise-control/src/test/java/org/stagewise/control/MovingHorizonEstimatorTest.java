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
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Status;

class MovingHorizonEstimatorTest {
    private static final double[] NO_INPUT = {};

    /** The textbook filter, which drops the rows of missing measurements. */
    private static final class TextbookFilter {
        private double[] x;
        private RealMatrix p;

        TextbookFilter(double[] x, RealMatrix p) {
            this.x = x;
            this.p = p;
        }

        void predict(LinearModel model, RealMatrix q, double[] u) {
            RealMatrix a = matrix(model.stateMatrix());
            x = Plants.next(model, x, u);
            p = a.multiply(p).multiplyTransposed(a).add(q);
        }

        void correct(RealMatrix fullC, RealMatrix fullR, double[] y) {
            int[] seen = IntStream.range(0, y.length)
                    .filter(i -> !Double.isNaN(y[i]))
                    .toArray();
            if (seen.length == 0) {
                return;
            }
            RealMatrix c = fullC.getSubMatrix(seen, IntStream.range(0, x.length).toArray());
            RealMatrix s = c.multiply(p).multiplyTransposed(c).add(fullR.getSubMatrix(seen, seen));
            RealMatrix gain = p.multiplyTransposed(c).multiply(MatrixUtils.inverse(s));
            double[] innovation = c.operate(x);
            Arrays.setAll(innovation, i -> y[seen[i]] - innovation[i]);
            x = Plants.plus(x, gain.operate(innovation));
            p = p.subtract(gain.multiply(s).multiplyTransposed(gain));
            p = p.add(p.transpose()).scalarMultiply(0.5);
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    /** Covariances are correlated and often singular, a fifth of the readings are missing, and no limit is reached. */
    @ParameterizedTest
    @MethodSource("seeds")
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
                .initialEstimate(filter.x)
                .initialCovariance(filter.p.getData())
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

                assertThat(estimator.update(u, y)).containsExactly(filter.x, within(1e-5));
                assertThat(estimator.status()).isEqualTo(Status.SOLVED);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"6e6, 1, 1", "0, 1e8, 1", "0, 1, 1e-10"})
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
                    assertThat(estimate[i]).isCloseTo(filter.x[i], within(1e-5 * Math.sqrt(filter.p.getEntry(i, i))));
                }
                assertThat(estimator.status()).isEqualTo(Status.SOLVED);
            }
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
                if (step == 1) {
                    estimator.warmUp();
                }
            }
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

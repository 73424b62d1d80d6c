package org.stagewise.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.control.Plants.FREE;
import static org.stagewise.control.Plants.POSITION;
import static org.stagewise.control.Plants.SPRING;
import static org.stagewise.control.Plants.vector;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stagewise.Bounds;
import org.stagewise.Status;

/** Long runs with disturbances, moving references and some steps without an answer. */
class ClosedLoopTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int STEPS = 10_000;
    private static final int HORIZON = 12;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theControllerAllocatesNothingAndAgreesWithColdSolves(boolean limitRates) {
        PredictiveController.Builder builder = PredictiveController.builder(SPRING, HORIZON)
                .stateCost(10, 1)
                .inputCost(0.1)
                .inputBounds(Bounds.of(-3, 3))
                .inputRateBounds(limitRates ? Bounds.of(-1, 1) : Bounds.none())
                .controlHorizon(limitRates ? 8 : HORIZON)
                .stateBounds(Bounds.of(vector(-FREE, -1), vector(FREE, 1)))
                .fallback(Fallback.FOLLOW_PLAN);
        try (PredictiveController controller = builder.build()) {
            controller.warmUp();
            assertNoBytesOnceWarm(() -> bytesToControl(controller, builder));
        }
    }

    @Test
    void aHundredThousandStepsThatChangeEverythingAllocateNothing() {
        try (ChangingLoop loop = new ChangingLoop()) {
            for (int step = 0; step < 5000; step++) {
                loop.step(step);
            }
            assertThat(loop.solved()).isEqualTo(5000);
            assertThat(loop.beyondASoftLimit()).isPositive();
            assertThat(loop.estimatesAtTheirLimit()).isPositive();

            // A late compilation allocates, and the count then starts again at once.
            int cleanInARow = 0;
            for (int step = 0; step < 500_000 && cleanInARow < 100_000; step++) {
                long before = THREADS.getCurrentThreadAllocatedBytes();
                loop.step(step);
                cleanInARow = THREADS.getCurrentThreadAllocatedBytes() == before ? cleanInARow + 1 : 0;
            }
            assertThat(cleanInARow).isEqualTo(100_000);
        }
    }

    @Test
    void theEstimatorAllocatesNothing() {
        try (MovingHorizonEstimator estimator = MovingHorizonEstimator.builder(SPRING, POSITION, 8)
                .initialCovariance(1)
                .processCovariance(0, 0.01)
                .measurementCovariance(0.01)
                .stateBounds(Bounds.of(-10, 10))
                .processNoiseBounds(Bounds.of(-0.2, 0.2))
                .measurementNoiseBounds(Bounds.of(-0.2, 0.2))
                .build()) {
            estimator.warmUp();
            assertNoBytesOnceWarm(() -> bytesToEstimate(estimator));
        }
    }

    /** The JVM allocates in a thread that sets off a late compilation, so the same run may have to be repeated. */
    private static void assertNoBytesOnceWarm(LongSupplier run) {
        long bytes = run.getAsLong();
        for (int repeat = 0; repeat < 4 && bytes > 0; repeat++) {
            bytes = run.getAsLong();
        }
        assertThat(bytes).isZero();
    }

    private static long bytesToControl(PredictiveController controller, PredictiveController.Builder builder) {
        controller.reset();
        Random random = new Random(1);
        double[][] reference = new double[HORIZON + 1][2];
        double[] x = new double[2];
        double[] previous = new double[1];
        long bytes = 0;
        int infeasible = 0;
        for (int step = 0; step < STEPS; step++) {
            for (int j = 0; j <= HORIZON; j++) {
                reference[j][0] = Math.sin(0.03 * (step + j));
            }
            double[] known = {0, 0.05 * Math.cos(0.01 * step)};
            double[] measured = step < 3 || step % 97 == 96 ? vector(x[0], 4) : x;

            long before = THREADS.getCurrentThreadAllocatedBytes();
            controller.setDisturbance(known);
            double[] u = controller.calculate(measured, reference);
            Status status = controller.status();
            bytes += THREADS.getCurrentThreadAllocatedBytes() - before;

            assertThat(status).isIn(Status.SOLVED, Status.INFEASIBLE);
            infeasible += status == Status.INFEASIBLE ? 1 : 0;
            if (step % 97 == 0 && status == Status.SOLVED) {
                try (PredictiveController cold = builder.build()) {
                    cold.setDisturbance(known);
                    cold.setPreviousInput(previous);
                    assertThat(u).containsExactly(cold.calculate(measured, reference), within(1e-4));
                }
            }
            previous[0] = u[0];
            x = Plants.plus(Plants.next(SPRING, x, u), vector(0, known[1] + 0.02 * random.nextGaussian()));
        }
        assertThat(infeasible).isBetween(STEPS / 97, STEPS / 50);
        return bytes;
    }

    private static long bytesToEstimate(MovingHorizonEstimator estimator) {
        Random random = new Random(2);
        double[] x = new double[2];
        estimator.reset(x);
        long bytes = 0;
        int infeasible = 0;
        for (int step = 0; step < STEPS; step++) {
            double[] u = {Math.sin(0.02 * step)};
            x = Plants.plus(Plants.next(SPRING, x, u), vector(0, random.nextDouble(-0.17, 0.17)));
            double noise = step % 500 == 499 ? 3 : random.nextDouble(-0.17, 0.17);
            double[] y = {step % 13 == 0 ? Double.NaN : x[0] + noise};

            long before = THREADS.getCurrentThreadAllocatedBytes();
            estimator.setModel(SPRING);
            estimator.update(u, y);
            bytes += THREADS.getCurrentThreadAllocatedBytes() - before;

            assertThat(estimator.status()).isIn(Status.SOLVED, Status.INFEASIBLE);
            infeasible += estimator.status() == Status.INFEASIBLE ? 1 : 0;
        }
        assertThat(infeasible).isBetween(STEPS / 500, 8 * STEPS / 500);
        return bytes;
    }
}
